#include "engine/parse/dialects/dialect.h"

static void (*const passes[]) (LacDraft *draft) = {
  lac_pass_markup,          lac_pass_characters,
  lac_pass_session,         lac_pass_tables,
  lac_pass_quotes,          lac_pass_wikipedia,
  lac_pass_copies,          lac_pass_spreadsheet,
  lac_pass_comments,        lac_pass_backslash_comments,
  lac_pass_continuations,   lac_pass_repeating,
  lac_pass_scripts,         lac_pass_latex_over,
  lac_pass_latex,           lac_pass_list_calls,
  lac_pass_flint,           lac_pass_lists,
  lac_pass_two_dimensional, lac_pass_braces,
  lac_pass_declarations,    lac_pass_notation,
  lac_pass_singular,        lac_pass_joined_lines,
};

gboolean
lac_dialect_translate (LacDraft *draft)
{
  for (guint i = 0; i < G_N_ELEMENTS (passes); i++)
    {
      passes[i](draft);
      if (!lac_fault_poll (draft->fault))
        return FALSE;
      lac_draft_commit (draft);
    }
  return TRUE;
}
