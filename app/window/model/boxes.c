#include "config.h"

#include "app/window/model/boxes.h"

#include "app/install.h"
#include "app/window/model/statement.h"

#include <glib/gi18n.h>

static const struct
{
  const char *name;
  const char *title;
  const char *variables;
} boxes[] = {
  { "colourings.py", N_ ("Colourings of a Ring (Python)"), "" },
  { "bipartite.py", N_ ("Colourings of a Bipartite Graph (Python)"), "" },
  { "lucas.py", N_ ("A Recurrence in Two Variables (Python)"), "x,y" },
  { "iterate.gp", N_ ("An Iterated Map (PARI/GP)"), "" },
  { "determinant.c", N_ ("A Characteristic Polynomial (C)"), "" },
};

static const struct
{
  const char *extension;
  const char *interpreter;
} interpreters[] = {
  { ".py", "python3" },
  { ".gp", "gp -q -f" },
  { ".sage", "sage" },
  { ".jl", "julia" },
  { ".sh", "sh" },
  { ".c", "sh -c 'b=$(mktemp) && cc -O2 \"$0\" -o \"$b\" && exec 3<\"$b\" && rm \"$b\" && "
          "exec /dev/fd/3'" },
};

char *
lac_command_for_file (const char *path)
{
  g_autofree char *word = g_regex_match_simple ("^[-+./\\w]+$", path, G_REGEX_RAW, 0)
                              ? g_strdup (path)
                              : g_shell_quote (path);

  for (gsize i = 0; i < G_N_ELEMENTS (interpreters); i++)
    if (g_str_has_suffix (path, interpreters[i].extension))
      return g_strconcat (interpreters[i].interpreter, " ", word, NULL);
  return g_steal_pointer (&word);
}

static char *
find_folder (void)
{
  g_autofree char *built = lac_dup_nearby_path ("resources/boxes");
  g_autofree char *installed = lac_dup_nearby_path ("share/lacuna/boxes");
  g_autofree char *own = g_build_filename (g_get_user_data_dir (), "lacuna", "boxes", NULL);
  const char *folders[] = { built, installed, own };

  for (gsize i = 0; i < G_N_ELEMENTS (folders); i++)
    if (g_file_test (folders[i], G_FILE_TEST_IS_DIR))
      return g_canonicalize_filename (folders[i], NULL);
  return g_strdup (DATADIR "/lacuna/boxes");
}

char *
lac_command_for_bundled_box (const char *name)
{
  g_autofree char *folder = find_folder ();
  g_autofree char *path = g_build_filename (folder, name, NULL);

  return lac_command_for_file (path);
}

LacDocument *
lac_bundled_box_load (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (boxes); i++)
    if (g_str_equal (boxes[i].name, name))
      {
        LacDocument *document = lac_document_new_blank ();

        g_free (document->title);
        g_free (document->command);
        document->title = g_strdup (_ (boxes[i].title));
        document->command = lac_command_for_bundled_box (name);
        document->source = LAC_SOURCE_PROGRAM;
        lac_read_options_parse_variables (&document->reading, boxes[i].variables, NULL);
        return document;
      }
  return NULL;
}

GMenuModel *
lac_bundled_boxes_menu_new (void)
{
  GMenu *menu = g_menu_new ();

  for (gsize i = 0; i < G_N_ELEMENTS (boxes); i++)
    {
      g_autofree char *action = g_strconcat ("win.box::", boxes[i].name, NULL);

      g_menu_append (menu, _ (boxes[i].title), action);
    }
  return G_MENU_MODEL (menu);
}
