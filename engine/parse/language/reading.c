#include "engine/parse/language/reading.h"

#include "engine/parse/language/calls.h"
#include "engine/parse/language/lexer.h"
#include "engine/parse/language/rounding.h"
#include "engine/text/spell.h"

#include <string.h>

/* Past ROOM bytes, sums and products skip to their last operand. Past twice that, all is dots. */
#define ROOM 220
#define MAX_DEPTH 24
#define MAX_DIGITS 24
#define MAX_DEFINITIONS 8

typedef enum
{
  LEVEL_SUM,
  LEVEL_SIGNED, /* a product that may start with a minus sign */
  LEVEL_PRODUCT,
  LEVEL_POWER,
  LEVEL_ATOM,
} Level;

typedef struct
{
  const LacTree *tree;
  GString *out;
  guint depth;
  GPtrArray *used; /* LacName: the defined names that were written */
} Writer;

static void write_node (Writer *writer, guint32 index, Level least);

static const LacNode *
node_at (const Writer *writer, guint32 index)
{
  return lac_tree_node (writer->tree, index);
}

static void
put (Writer *writer, const char *markup)
{
  g_string_append (writer->out, markup);
}

static void
put_owned (Writer *writer, char *markup)
{
  put (writer, markup);
  g_free (markup);
}

static LacBuiltin
builtin_of (const Writer *writer, const LacNode *node)
{
  return node->kind == LAC_NODE_CALL ? lac_call_get_builtin (writer->tree, node) : LAC_BUILTIN_NONE;
}

static guint32
argument (const Writer *writer, const LacNode *call, guint32 position)
{
  return lac_tree_item (writer->tree, node_at (writer, call->right), position);
}

/* The node, or the operator that a call is another spelling of. */
static LacNode
plain_node (const Writer *writer, guint32 index)
{
  for (;;)
    {
      const LacNode *node = node_at (writer, index);
      LacBuiltin builtin = builtin_of (writer, node);
      guint32 count = builtin != LAC_BUILTIN_NONE ? node_at (writer, node->right)->right : 0;

      if (builtin == LAC_BUILTIN_SAME
          || (builtin == LAC_BUILTIN_POLY
              && node_at (writer, argument (writer, node, 0))->kind != LAC_NODE_LIST)
          || (builtin == LAC_BUILTIN_QUOTIENT && count == 1))
        index = argument (writer, node, 0);
      else if (builtin == LAC_BUILTIN_FACTORIAL)
        return (LacNode) { LAC_NODE_FACTORIAL, argument (writer, node, 0) };
      else if (count == 2 && (builtin == LAC_BUILTIN_QUOTIENT || builtin == LAC_BUILTIN_POWER))
        return (LacNode) { builtin == LAC_BUILTIN_POWER ? LAC_NODE_POWER : LAC_NODE_DIVIDE,
                           argument (writer, node, 0), argument (writer, node, 1) };
      else
        return *node;
    }
}

static gboolean
is_sum (const LacNode *node)
{
  return node->kind == LAC_NODE_ADD || node->kind == LAC_NODE_SUBTRACT;
}

/* The factor that a product, or the base that a power, starts with. */
static LacNode
leading_node (const Writer *writer, LacNode node, LacNodeKind through)
{
  while (node.kind == LAC_NODE_MULTIPLY || node.kind == through)
    node = plain_node (writer, node.left);
  return node;
}

/* The sign of a numerator is written before the fraction. */
static gboolean
is_signed (const Writer *writer, LacNode node)
{
  return (node.kind == LAC_NODE_DIVIDE ? plain_node (writer, node.left) : node).kind
         == LAC_NODE_NEGATE;
}

/* Whether a number is read as a fraction that differs from it. */
static gboolean
is_unrounded (const Writer *writer, const LacNode *number, fmpq_t fraction)
{
  g_auto (fmpz_t) mantissa = LAC_FMPZ_INIT;
  g_auto (fmpz_t) exponent = LAC_FMPZ_INIT;
  LacFault fault = { 0 };
  gboolean read = writer->tree->rounded
                  && lac_number_read (mantissa, exponent, writer->tree->text,
                                      (LacSpan) { number->left, number->right }, &fault);

  g_clear_error (&fault.error);
  return read && lac_unround (fraction, mantissa, exponent);
}

static Level
level_of_number (const Writer *writer, const LacNode *node)
{
  g_auto (fmpq_t) fraction = LAC_FMPQ_INIT;

  if (is_unrounded (writer, node, fraction))
    return LEVEL_POWER;
  for (guint32 i = node->left; i < node->right; i++)
    if (g_ascii_isalpha (writer->tree->text[i]))
      return LEVEL_PRODUCT;
  return LEVEL_ATOM;
}

static Level
level_of (const Writer *writer, const LacNode *node)
{
  LacBuiltin builtin = builtin_of (writer, node);

  if (is_sum (node) || builtin == LAC_BUILTIN_SUM || builtin == LAC_BUILTIN_PRODUCT)
    return LEVEL_SUM;
  switch (node->kind)
    {
    case LAC_NODE_NEGATE:
      return LEVEL_SIGNED;
    case LAC_NODE_MULTIPLY:
      return is_signed (writer, leading_node (writer, *node, LAC_NODE_MULTIPLY)) ? LEVEL_SIGNED
                                                                                 : LEVEL_PRODUCT;
    case LAC_NODE_DIVIDE:
      return is_signed (writer, *node) ? LEVEL_SIGNED : LEVEL_POWER;
    case LAC_NODE_POWER:
    case LAC_NODE_FACTORIAL:
      return LEVEL_POWER;
    case LAC_NODE_NUMBER:
      return level_of_number (writer, node);
    default:
      return LEVEL_ATOM;
    }
}

static void
write_digits (Writer *writer, const char *digits, gsize length)
{
  if (length <= MAX_DIGITS)
    g_string_append_len (writer->out, digits, length);
  else
    g_string_append_printf (writer->out, "%.8s\\ldots %.8s", digits, digits + length - 8);
}

static void
write_number (Writer *writer, const LacNode *node)
{
  g_autofree char *text = g_strndup (writer->tree->text + node->left, node->right - node->left);
  gsize mantissa = strcspn (text, "eE");
  g_auto (fmpq_t) fraction = LAC_FMPQ_INIT;

  if (is_unrounded (writer, node, fraction))
    {
      put_owned (writer, lac_spell_rational (fraction, MAX_DIGITS));
      return;
    }
  write_digits (writer, text, mantissa);
  if (text[mantissa] != '\0')
    {
      put (writer, " \\cdot 10^{");
      write_digits (writer, text + mantissa + 1, strlen (text + mantissa + 1));
      put (writer, "}");
    }
}

static void
write_symbol (Writer *writer, LacName *symbol)
{
  g_autofree char *name = lac_name_quote (symbol->name);

  put_owned (writer, lac_spell_variable (name));
  if (symbol->body != LAC_NONE && !g_ptr_array_find (writer->used, symbol, NULL))
    g_ptr_array_add (writer->used, symbol);
}

static void
write_group (Writer *writer, const char *before, guint32 index)
{
  put (writer, before);
  put (writer, "{");
  write_node (writer, index, LEVEL_SUM);
  put (writer, "}");
}

/* Writes the operator of a sum or product, and its right operand. */
static void
write_link (Writer *writer, const LacNode *link)
{
  LacNode right = plain_node (writer, link->right);
  LacNodeKind start = leading_node (writer, right, LAC_NODE_POWER).kind;

  if (is_sum (link))
    put (writer, link->kind == LAC_NODE_ADD ? " + " : " - ");
  else if (start == LAC_NODE_NUMBER || start == LAC_NODE_DIVIDE || start == LAC_NODE_FACTORIAL)
    put (writer, " \\cdot ");
  else
    put (writer, " ");
  write_node (writer, link->right, LEVEL_PRODUCT);
}

/* A sum or product leans to the left, and may be millions of operands long. */
static void
write_chain (Writer *writer, const LacNode *last)
{
  const LacNode *links[ROOM / 2]; /* a ring that keeps the leftmost */
  const LacNode *link = last;
  gboolean sum = is_sum (last);
  guint32 count = 0, written = 0, first;

  do
    {
      links[count++ % G_N_ELEMENTS (links)] = link;
      first = link->left;
      if (node_at (writer, first)->kind == LAC_NODE_LOWERED)
        first = node_at (writer, first)->left;
      link = node_at (writer, first);
    }
  while (sum ? is_sum (link) : link->kind == LAC_NODE_MULTIPLY);

  write_node (writer, first, LEVEL_SIGNED);
  while (written + 1 < count && written < G_N_ELEMENTS (links)
         && (writer->out->len < ROOM || written + 2 == count))
    write_link (writer, links[(count - ++written) % G_N_ELEMENTS (links)]);
  if (written + 1 < count)
    put (writer, sum ? " + \\cdots" : " \\cdots");
  write_link (writer, last);
}

static void
write_list (Writer *writer, const LacNode *list, const char *open, const char *close)
{
  put (writer, open);
  for (guint32 i = 0; i < list->right; i++)
    {
      if (i > 0)
        put (writer, ", ");
      if (i > 0 && writer->out->len > ROOM)
        {
          put (writer, "\\ldots ");
          break;
        }
      write_node (writer, lac_tree_item (writer->tree, list, i), LEVEL_SUM);
    }
  put (writer, close);
}

static void
write_operator_name (Writer *writer, const char *name)
{
  put (writer, "\\operatorname{");
  for (; *name != '\0'; name++)
    g_string_append_printf (writer->out, *name == '_' ? "\\%c" : "%c", *name);
  put (writer, "}");
}

static void
write_call (Writer *writer, const LacNode *call)
{
  LacBuiltin builtin = builtin_of (writer, call);
  LacName *symbol = lac_tree_symbol (writer->tree, call->left);
  const LacNode *arguments = node_at (writer, call->right);
  LacLoop loop;

  if ((builtin == LAC_BUILTIN_SUM || builtin == LAC_BUILTIN_PRODUCT)
      && lac_call_get_loop (&loop, writer->tree, call->right))
    {
      put (writer, builtin == LAC_BUILTIN_SUM ? "\\sum_{" : "\\prod_{");
      write_node (writer, loop.index, LEVEL_SUM);
      put (writer, " = ");
      write_node (writer, loop.first, LEVEL_SUM);
      write_group (writer, "}^", loop.last);
      put (writer, " ");
      write_node (writer, loop.term, LEVEL_PRODUCT);
    }
  else if (builtin == LAC_BUILTIN_BINOMIAL && arguments->right == 2)
    {
      write_group (writer, "\\binom", argument (writer, call, 0));
      write_group (writer, "", argument (writer, call, 1));
    }
  else
    {
      if (builtin == LAC_BUILTIN_NONE)
        write_symbol (writer, symbol);
      else if (builtin == LAC_BUILTIN_DET)
        put (writer, "\\det");
      else
        write_operator_name (writer, symbol->name);
      write_list (writer, arguments, "\\left(", "\\right)");
    }
}

static void
write_bare (Writer *writer, const LacNode *node)
{
  switch (node->kind)
    {
    case LAC_NODE_NUMBER:
      write_number (writer, node);
      break;
    case LAC_NODE_NAME:
      write_symbol (writer, g_ptr_array_index (writer->tree->symbols, node->left));
      break;
    case LAC_NODE_NEGATE:
      put (writer, "-");
      write_node (writer, node->left, LEVEL_PRODUCT);
      break;
    case LAC_NODE_FACTORIAL:
      write_node (writer, node->left, LEVEL_ATOM);
      put (writer, "!");
      break;
    case LAC_NODE_DIVIDE:
      if (is_signed (writer, *node))
        write_group (writer, "-\\frac", plain_node (writer, node->left).left);
      else
        write_group (writer, "\\frac", node->left);
      write_group (writer, "", node->right);
      break;
    case LAC_NODE_POWER:
      write_node (writer, node->left, LEVEL_ATOM);
      write_group (writer, "^", node->right);
      break;
    case LAC_NODE_LIST:
      write_list (writer, node, "\\left[", "\\right]");
      break;
    case LAC_NODE_CALL:
      write_call (writer, node);
      break;
    case LAC_NODE_ADD:
    case LAC_NODE_SUBTRACT:
    case LAC_NODE_MULTIPLY:
      write_chain (writer, node);
      break;
    default:
      put (writer, "\\ldots ");
    }
}

/* In brackets, if the node binds less tightly than `least`. */
static void
write_node (Writer *writer, guint32 index, Level least)
{
  LacNode node = plain_node (writer, index);
  gboolean bracketed;

  if (writer->depth == MAX_DEPTH || writer->out->len > 2 * ROOM)
    {
      put (writer, "\\ldots ");
      return;
    }
  bracketed = level_of (writer, &node) < least;
  writer->depth++;
  put (writer, bracketed ? "\\left(" : "");
  write_bare (writer, &node);
  put (writer, bracketed ? "\\right)" : "");
  writer->depth--;
}

char *
lac_reading_write (const LacTree *tree, guint32 root)
{
  g_autoptr (GPtrArray) used = g_ptr_array_new ();
  Writer writer = { tree, g_string_new (NULL), 0, used };

  if (lac_tree_node (tree, root)->kind == LAC_NODE_NAME
      && lac_tree_symbol (tree, root)->body != LAC_NONE)
    root = lac_tree_symbol (tree, root)->body;
  write_node (&writer, root, LEVEL_SUM);
  for (guint i = 0; i < used->len; i++)
    {
      LacName *symbol = g_ptr_array_index (used, i);

      put (&writer, ",\\quad ");
      if (i == MAX_DEFINITIONS || writer.out->len > ROOM)
        {
          put (&writer, "\\ldots");
          break;
        }
      write_symbol (&writer, symbol);
      if (symbol->parameters != LAC_NONE)
        write_list (&writer, lac_tree_node (tree, symbol->parameters), "\\left(", "\\right)");
      put (&writer, " = ");
      write_node (&writer, symbol->body, LEVEL_SUM);
    }
  return g_string_free (writer.out, FALSE);
}
