/* The syntax tree of a text, and the names in it. */
#pragma once

#include "engine/circuit/push.h"
#include "engine/parse/language/fault.h"

typedef enum
{
  LAC_NODE_NUMBER,    /* the text's bytes [left, right) */
  LAC_NODE_STRING,    /* the same, without the quotes */
  LAC_NODE_NAME,      /* symbols[left] */
  LAC_NODE_NEGATE,    /* −left */
  LAC_NODE_FACTORIAL, /* left! */
  LAC_NODE_ADD,
  LAC_NODE_SUBTRACT,
  LAC_NODE_MULTIPLY,
  LAC_NODE_DIVIDE,
  LAC_NODE_POWER,
  LAC_NODE_EQUALS,  /* left = right, inside brackets */
  LAC_NODE_RANGE,   /* left .. right */
  LAC_NODE_LOWERED, /* a long sum that starts with the sum `left`, and has the gate `right` */
  LAC_NODE_LIST,    /* `right` nodes, from items[left] on */
  LAC_NODE_CALL,    /* the name `left` applied to the list `right` */
} LacNodeKind;

typedef struct
{
  LacNodeKind kind;
  guint32 left;
  guint32 right;
  LacSpan span; /* with its brackets */
} LacNode;

typedef enum
{
  LAC_BUILTIN_NONE,
  LAC_BUILTIN_SUM,
  LAC_BUILTIN_PRODUCT,
  LAC_BUILTIN_DET,
  LAC_BUILTIN_MATRIX,
  LAC_BUILTIN_BINOMIAL,
  LAC_BUILTIN_FACTORIAL,
  LAC_BUILTIN_QUOTIENT,
  LAC_BUILTIN_POWER,
  LAC_BUILTIN_ADD,
  LAC_BUILTIN_MULTIPLY,
  LAC_BUILTIN_SAME,       /* changes only how its argument is written */
  LAC_BUILTIN_POLY,       /* the same, but may go on to name a variable and a domain */
  LAC_BUILTIN_DESCENDING, /* the polynomial with a list of coefficients, highest first */
  LAC_BUILTIN_ASCENDING,
  LAC_BUILTIN_DERIVATIVE,
  LAC_BUILTIN_CHEBYSHEV, /* of the kind that an argument gives */
  LAC_BUILTIN_CHEBYSHEV_T,
  LAC_BUILTIN_CHEBYSHEV_U,
  LAC_BUILTIN_LEGENDRE,
  LAC_BUILTIN_HERMITE,
  LAC_BUILTIN_HERMITE_E, /* the probabilists' */
  LAC_BUILTIN_CYCLOTOMIC,
  LAC_BUILTIN_SERIES, /* this and the following are known only to be refused by name */
  LAC_BUILTIN_MODULAR,
  LAC_BUILTIN_TRANSCENDENTAL,
} LacBuiltin;

typedef struct
{
  char *name;
  LacBuiltin builtin;
  gboolean called;       /* as a built-in function */
  gboolean stands_alone; /* somewhere with no bracket after it, so it is no unknown function */
  gboolean mentioned;    /* in the text, and not only within a run of letters */
  gboolean bound;        /* somewhere, by a definition or as a parameter or an index */
  gboolean applied;      /* somewhere to a lone name, as the p of p(x) */
  gboolean apart;        /* somewhere from another operand by just a blank, as a word is */
  gboolean split;        /* into letters, which are its factors */
  gboolean running;      /* as a function that is being written out */
  guint32 first_at;      /* the offsets of its first mention and its latest */
  guint32 last_at;
  guint32 body;       /* of its latest definition, or LAC_NONE */
  guint32 parameters; /* a list of names if that defines a function, or LAC_NONE */
} LacName;

/* Ways of writing that some people mean otherwise than the grammar reads them. */
typedef enum
{
  LAC_DOUBT_DIVISOR, /* 1/2x */
  LAC_DOUBT_ROOT,    /* x^1/2 */
  LAC_DOUBT_TOWER,   /* x^2^3 */
  LAC_DOUBT_FACTOR,  /* u(x + 1), after u = x − 3 */
  LAC_DOUBT_SMALL_E, /* 2e+1 */
  LAC_DOUBT_CAPITAL_E,
  LAC_N_DOUBTS,
} LacDoubt;

typedef struct
{
  const char *text;
  GArray *nodes;       /* LacNode, each after its operands */
  GArray *items;       /* guint32 */
  GPtrArray *symbols;  /* LacName */
  GHashTable *indices; /* name → index in `symbols` */
  GString *key;
  guint32 x;                    /* a node for the variable that a list of coefficients implies */
  guint32 parameters;           /* of the function that the text stands for, or LAC_NONE */
  gboolean has_runs;            /* whether any symbol is split */
  gboolean rounded;             /* as in LacReadOptions */
  LacSpan doubts[LAC_N_DOUBTS]; /* the first of each kind, or an empty span */
} LacTree;

void lac_tree_init (LacTree *tree, const char *text, const char *implied_variable);
void lac_tree_clear (LacTree *tree);

/* Forgets the nodes and the definitions, so that the text can be read again. */
void lac_tree_rewind (LacTree *tree);

/* Each returns the index of the new node. */
guint32 lac_tree_add (LacTree *tree, LacNodeKind kind, guint32 left, guint32 right, LacSpan span);
guint32 lac_tree_add_name (LacTree *tree, LacSpan span);
guint32 lac_tree_add_list (LacTree *tree, const guint32 *items, guint32 count, LacSpan span);

/* The index of the symbol with this name, or LAC_NONE. */
guint32 lac_tree_find (const LacTree *tree, const char *name);

/* The symbol that a piece of text spells, or NULL. */
LacName *lac_tree_find_symbol (const LacTree *tree, const char *start, const char *end);

/* Fails at a node with a message that has one %s, for its text. Returns LAC_NONE. */
guint32 lac_tree_refuse (const LacTree *tree, guint32 node, const char *format, LacFault *fault)
    G_GNUC_PRINTF (3, 0);

/* A name, or that of a name node, abridged for a message. */
char *lac_name_quote (const char *name);
char *lac_tree_quote_name (const LacTree *tree, guint32 name);

static inline LacNode *
lac_tree_node (const LacTree *tree, guint32 index)
{
  return &g_array_index (tree->nodes, LacNode, index);
}

static inline guint32
lac_tree_item (const LacTree *tree, const LacNode *list, guint32 position)
{
  return g_array_index (tree->items, guint32, list->left + position);
}

/* The symbol of a name node. */
static inline LacName *
lac_tree_symbol (const LacTree *tree, guint32 name)
{
  return g_ptr_array_index (tree->symbols, lac_tree_node (tree, name)->left);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LacTree, lac_tree_clear)
