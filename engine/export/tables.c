/* The report's tables. */
#include "engine/export/page.h"
#include "engine/plot/build.h"
#include "engine/plot/numbers.h"
#include "engine/plot/primes.h"
#include "engine/text/spell.h"
#include "engine/trace/labels.h"

#include <glib/gi18n-lib.h>

#define MOST_ROWS 24
#define LAST_ROWS 6
#define CELL_DIGITS 20

/* A cell is prose. */
typedef void (*RowFunc) (GPtrArray *cells, const LacPage *page, guint index);

typedef struct
{
  const char *label;
  const char *caption;
  const char *columns;
  const char *const *headings; /* ends with NULL */
  RowFunc fill;
  GArray *indices; /* guint, one for each row */
} Table;

static void
add_math (GPtrArray *cells, char *markup)
{
  g_ptr_array_add (cells, markup != NULL ? g_strconcat ("$", markup, "$", NULL) : g_strdup ("–"));
  g_free (markup);
}

static void
add_word (GPtrArray *cells, gboolean known, slong value)
{
  add_math (cells, known ? g_strdup_printf ("%ld", value) : NULL);
}

static void
write_row (LacPage *page, const char *const *cells)
{
  for (guint i = 0; cells[i] != NULL; i++)
    lac_page_add_prose (page, i > 0 ? " & " : "  ", cells[i], "");
  g_string_append (page->out, " \\\\\n");
}

static void
write_rows (LacPage *page, const Table *table)
{
  guint count = table->indices->len;

  for (guint i = 0; i < count; i++)
    {
      g_autoptr (GPtrArray) cells = g_ptr_array_new_null_terminated (0, g_free, TRUE);

      if (count > MOST_ROWS && i == MOST_ROWS - LAST_ROWS - 1)
        {
          g_string_append (page->out, "  $\\vdots$ \\\\\n");
          i = count - LAST_ROWS;
        }
      table->fill (cells, page, g_array_index (table->indices, guint, i));
      write_row (page, (const char *const *) cells->pdata);
    }
}

/* Frees the indices. */
static gboolean
write_table (LacPage *page, const Table *table)
{
  g_autoptr (GArray) indices = table->indices;

  if (indices->len == 0)
    return FALSE;
  lac_page_add_prose (page, "\\begin{table}[!htbp]\n\\centering\n\\caption{", table->caption, "\n");
  if (indices->len > MOST_ROWS)
    lac_page_say (page,
                  g_dngettext (GETTEXT_PACKAGE,
                               "Of its %u row, only those at either end are shown.",
                               "Of its %u rows, only those at either end are shown.", indices->len),
                  indices->len);
  g_string_append_printf (
      page->out, "}\\label{tab:%s}\n\\begin{fit}\\small\n\\begin{tabular}{%s}\n\\toprule\n",
      table->label, table->columns);
  write_row (page, table->headings);
  g_string_append (page->out, "\\midrule\n");
  write_rows (page, table);
  g_string_append (page->out, "\\bottomrule\n\\end{tabular}\n\\end{fit}\n\\end{table}\n");
  return TRUE;
}

/* The primes of a phase that have added to its modulus. */
static GArray *
list_kept (const LacPage *page, LacPhase phase)
{
  LacScene scene = { page->summary, page->variables, LAC_SELECTION_INIT };

  return lac_scene_list_accepted (&scene, phase);
}

static void
fill_prime (GPtrArray *cells, const LacPage *page, guint index)
{
  const LacPrimeRow *row = lac_summary_get_row (page->summary, index);
  const LacVerdictEvent *judged = row->judged;
  ulong q = row->origin->q;

  add_math (cells, q != 0
                       ? g_strdup_printf ("%lu \\cdot %lu + 1 = %lu", (row->p - 1) / q, q, row->p)
                       : lac_spell_named_prime (row->p, index));
  g_ptr_array_add (cells, lac_row_dup_phase (row, page->variables));
  add_word (cells, row->image != NULL && row->image->degree >= 0 && row->phase != LAC_PHASE_TERMS,
            row->image != NULL ? row->image->degree : 0);
  add_word (cells, judged->terms >= 0, judged->terms);
  add_word (cells, judged->has_shift, lac_signed (judged->shift, row->p));
  g_ptr_array_add (cells, g_strdup (lac_row_get_label (row)));
  g_ptr_array_add (cells, row->origin->again ? lac_row_dup_return (row) : g_strdup (""));
}

gboolean
lac_page_add_primes_table (LacPage *page, const char *label)
{
  const char *const headings[] = { _ ("Prime $p$"), _ ("Phase"),   _ ("Degree"), _ ("Terms"),
                                   "$\\alpha_p$",   _ ("Verdict"), "",           NULL };
  GArray *indices = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < page->summary->rows->len; i++)
    if (lac_summary_get_row (page->summary, i)->judged != NULL)
      g_array_append_val (indices, i);
  return write_table (page, &(Table) { label, _ ("The primes, in the order drawn."), "rlrrrll",
                                       headings, fill_prime, indices });
}

static void
fill_rung (GPtrArray *cells, const LacPage *page, guint index)
{
  const LacPrimeRow *row = lac_summary_get_row (page->summary, index);
  const LacResidueEvent *residue = row->residue;

  add_word (cells, TRUE, row->p);
  add_word (cells, TRUE, lac_signed (row->judged->shift, row->p));
  add_math (cells, lac_spell_exponent (residue->modulus, CELL_DIGITS));
  add_math (cells, lac_spell_least (residue, CELL_DIGITS));
  if (row->outvoted)
    g_ptr_array_add (cells, g_strdup (lac_row_get_label (row)));
  else
    add_math (cells, lac_spell_ratio (residue->guess, CELL_DIGITS));
}

gboolean
lac_page_add_residues_table (LacPage *page, const char *label)
{
  const char *const headings[] = { _ ("Prime $p$"),      "$\\alpha_p$",           _ ("Modulus $P$"),
                                   "$\\alpha \\bmod P$", _ ("Simplest fraction"), NULL };

  /* One table cannot hold the shifts of several variables. */
  if (page->variables[1] != NULL)
    return FALSE;
  return write_table (
      page,
      &(Table) { label, _ ("Chinese remaindering: each good prime multiplies the modulus $P$."),
                 "rrrrr", headings, fill_rung, list_kept (page, LAC_PHASE_SHIFT) });
}

static void
fill_image (GPtrArray *cells, const LacPage *page, guint index)
{
  const LacPrimeRow *row = lac_summary_get_row (page->summary, index);

  add_math (cells, lac_spell_named_prime (row->p, index));
  add_math (cells, lac_spell_signed_terms (
                       row->image, row->p, lac_get_terms_variable (page->variables),
                       row->p < LAC_MAX_IMAGE_PRIME || row->image->terms->len <= 2 ? 4 : 2));
}

gboolean
lac_page_add_images_table (LacPage *page, const char *label)
{
  g_autofree char *image = lac_math_to_prose (lac_spell_phrase (LAC_PHRASE_IMAGE, page->variables));
  const char *const headings[] = { _ ("Prime $p$"), image, NULL };

  return write_table (page,
                      &(Table) { label, _ ("The terms modulo each prime that was kept."), "rl",
                                 headings, fill_image, list_kept (page, LAC_PHASE_TERMS) });
}

static void
fill_term (GPtrArray *cells, const LacPage *page, guint index)
{
  const LacForm *form = page->summary->result->form;
  const LacPart *part;

  add_word (cells, TRUE, index);
  add_math (cells, index > 0 ? lac_spell_exponents (form, index - 1, CELL_DIGITS) : g_strdup ("0"));
  add_math (cells, lac_spell_ratio (index > 0 ? lac_form_get_term (form, index - 1).coefficient
                                              : form->constant,
                                    CELL_DIGITS));
  if (form->n_parts == 1)
    return;
  part = index > 0 ? form->parts + lac_form_get_term (form, index - 1).part : NULL;
  add_math (cells, part != NULL ? lac_spell_ratio (part->shifts, CELL_DIGITS) : NULL);
}

gboolean
lac_page_add_terms_table (LacPage *page, const char *label)
{
  gboolean several = page->summary->result->form->n_parts > 1;
  const char *const headings[] = { "$i$", _ ("Exponent $e_i$"), _ ("Coefficient $c_i$"),
                                   several ? _ ("Shift $\\alpha$") : NULL, NULL };
  GArray *indices = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i <= lac_form_count_terms (page->summary->result->form); i++)
    g_array_append_val (indices, i);
  return write_table (page, &(Table) { label, _ ("The terms of the result."),
                                       several ? "rrrr" : "rrr", headings, fill_term, indices });
}
