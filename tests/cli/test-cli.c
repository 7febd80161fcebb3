#include "tests/cli/command.h"

#include "config.h"

#include <signal.h>
#include <stdlib.h>

#define SILENT "^$"
#define SQUARE "(x - 3)^2 + 2\n"
#define ENDLESS "--method paper --bounds 32,10,64,64 '(x - 1)^100 + 1'"

/* It leaves a file behind to show that it ran. */
#define SQUARE_BOX                                                                                 \
  "import sys\n"                                                                                   \
  "open('started', 'w').close()\n"                                                                 \
  "for line in sys.stdin:\n"                                                                       \
  "    p, *points = map(int, line.split())\n"                                                      \
  "    print(*((t * t - 6 * t + 11) % p for t in points), flush=True)\n"
#define HANGING_BOX "echo $$ > pid.new; mv pid.new pid; exec sleep 600\n"

static void
test_expressions (Command *command, gconstpointer data)
{
  command_expect (command, "lacuna-cli 'x^2 - 6x + 11'", 0, SQUARE, SILENT);
  command_expect (command, "lacuna-cli '-h^2 + 2h' --seed 5", 0, "-(h - 1)^2 + 1\n", SILENT);
  command_expect (command, "lacuna-cli --format=latex -x", 0, "\\[ f(x) = -x \\]\n", SILENT);
  command_expect (command, "lacuna-cli -- -h", 0, "-h\n", SILENT);
  command_expect (command, "lacuna-cli -3", 0, "-3\n", SILENT);
  command_expect (command, "lacuna-cli 'x^3 - 3x'", 0, "x^3 - 3*x\n",
                  "The shifts −1, 1 are just as sparse");
}

static void
test_next_questions (Command *command, gconstpointer data)
{
  command_expect (
      command, "lacuna-cli --roots 'x^2 (x^2 - 2)'", 0,
      "x^4 - 2*x^2\nReal roots:\n  between -1.4142135623730951 and -1.4142135623730950\n"
      "  0 (multiplicity 2)\n  between 1.4142135623730950 and 1.4142135623730951\n",
      "^$");
  command_expect (command, "lacuna-cli --roots --format pari 'x^2 + 1'", 0, "x^2 + 1\n",
                  "No real roots");
  command_expect (command, "lacuna-cli --roots 0", 0, "0\n", "Every number is a root");
  /* The form is out before the search for roots says anything. */
  command_expect (command, "lacuna-cli --roots 0 2>&1 | head -n 1", 0, "0\n", "^$");
  command_expect (command, "lacuna-cli --roots x > /dev/full", 2, "", "Could not write");
  command_expect (command, "lacuna-cli --max-terms 9 '(x + 1)^(10^9) + x^(10^8)'", 1, "",
                  "add --shifts auto");
  command_expect (command, "lacuna-cli '(x + 1)^2000 + x^1500'", 1, "", "add --shifts auto");
  command_expect (command, "lacuna-cli --method paper --shifts auto x", 2, "",
                  "keeps to one shift");
  command_expect (command, "lacuna-cli --method paper 'x + y'", 2, "", "keeps to one variable");
  command_expect (command, "lacuna-cli --shifts 2 'x + y'", 2, "", "in one variable only");
  command_expect (command, "lacuna-cli --shifts 2 --about 1 x", 2, "", "cannot be combined");
  command_expect (command, "lacuna-cli --about 1,2 x", 2, "", "one number for each variable");
}

static void
test_any_locale (Command *command, gconstpointer data)
{
  command_expect (command, "LC_ALL=C lacuna-cli 'θ² − 2θ'", 0, "(θ - 1)^2 - 1\n", SILENT);
  command_expect (command, "LC_ALL=C lacuna-cli \"$(printf 'x\\262 - 6x + 11')\"", 0, SQUARE,
                  SILENT);
  command_expect (command, "LC_ALL=C lacuna-cli --format é x", 2, "", "“é” is not a format");
  command_write (command, "é.txt", "x² − 6x + 11");
  command_expect (command, "LC_ALL=C lacuna-cli --file é.txt", 0, SQUARE, SILENT);
}

static void
test_usage (Command *command, gconstpointer data)
{
  static const char *const cases[][2] = {
    { "", "Give an expression" },
    { "x + 1", "second expression" },
    { "x --file a", "only one" },
    { "x --bound 4", "no option “--bound”" },
    { "x --seed", "--seed" },
    { "x --seed -1", "whole number" },
    { "x --max-terms 0", "whole number" },
    { "x --threads many", "whole number" },
    { "x --time-limit 0", "positive number" },
    { "x --time-limit nan", "positive number" },
    { "x --method slow", "not a method" },
    { "x --bounds 1,2,3", "four bounds" },
    { "x --primes 7,9", "prime" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *line = g_strconcat ("lacuna-cli ", cases[i][0], NULL);
      g_autofree char *pattern = g_strconcat (cases[i][1], ".*--help", NULL);

      command_expect (command, line, 2, "", pattern);
    }
  command_expect (command, "lacuna-cli --version", 0, "lacuna-cli " VERSION "\n", SILENT);
  command_expect (command, "lacuna-cli --primes random x", 0, "x\n", "only .small. has an effect");
}

/* The manual page and the reference name every option that the help does. */
static void
test_help (Command *command, gconstpointer data)
{
  g_autoptr (GRegex) option = g_regex_new ("^  (--[a-z-]+)", G_REGEX_MULTILINE, 0, NULL);
  static const char *const pages[] = { "lacuna-cli.1", "command-line.md" };

  command_expect (command, "lacuna-cli -h", 0, NULL, SILENT);
  g_assert_nonnull (strstr (command->out, "  --box-command"));
  for (gsize i = 0; i < G_N_ELEMENTS (pages); i++)
    {
      g_autoptr (GMatchInfo) match = NULL;
      g_autofree char *text = NULL;
      g_autoptr (GString) page = NULL;

      g_assert_true (g_file_get_contents (
          g_test_get_filename (G_TEST_DIST, "..", "docs", pages[i], NULL), &text, NULL, NULL));
      page = g_string_new (text);
      g_string_replace (page, "\\-", "-", 0);
      for (g_regex_match (option, command->out, 0, &match); g_match_info_matches (match);
           g_match_info_next (match, NULL))
        {
          g_autofree char *name = g_match_info_fetch (match, 1);

          if (strstr (page->str, name) == NULL)
            g_test_fail_printf ("%s lacks %s", pages[i], name);
        }
    }
}

static void
test_bad_input (Command *command, gconstpointer data)
{
  command_write (command, "f.txt", "u = x − 1\nu² + sin(x)\n");
  command_expect (
      command, "lacuna-cli --file f.txt", 2, "",
      "^lacuna-cli: f.txt: line 2, column 6: .*sin.*\n  u² \\+ sin\\(x\\)\n       \\^+\n$");
  command_expect (command, "lacuna-cli f.txt", 2, "", "put --file before");
  command_expect (command, "lacuna-cli --file missing.txt", 2, "", "missing.txt");
  command_expect (command, "lacuna-cli --file .", 2, "", "directory|folder");
  command_expect (command, "lacuna-cli --file -", 2, "", "standard input: .*empty");
  command_expect (command, "lacuna-cli \"$(seq -s+ 500) + sin(x) + $(seq -s+ 500)\"", 2, "",
                  "\n  ….{68}…\n {37}\\^+\n$");
}

static void
test_documents (Command *command, gconstpointer data)
{
  command_write (command, "f.lacuna",
                 "[Lacuna]\nVersion=1\nMethod=paper\nBounds=4,1,4,4\nPrimes=small\n"
                 "Expression=(x - 3)^15 - 2(x - 3)^5\n");
  command_expect (command, "lacuna-cli --file f.lacuna", 1, "", "bound");
  command_expect (command, "lacuna-cli --file f.lacuna --bounds 4,2,4,4 --format csv | sed -n 2p",
                  0, "shift,7,,5,2,3,good\n", SILENT);
  command_expect (command, "lacuna-cli --bounds ,,, --file - < f.lacuna", 0,
                  "(x - 3)^15 - 2*(x - 3)^5\n", SILENT);
  command_expect (command, "echo 'x^2 - 6x + 11' | lacuna-cli --file -", 0, SQUARE, SILENT);
  command_expect (command, "lacuna-cli --file f.lacuna --format json", 1, NULL, "bound");
  g_assert_nonnull (strstr (command->out, "\"error\""));
}

static void
test_csv_variables (Command *command, gconstpointer data)
{
  command_expect (command,
                  "lacuna-cli --format csv '(x - 1)^100 + (y - 2)^200' | cut -d, -f1,8 | uniq", 0,
                  "phase,variable\nshift,0\nshift,1\nterms,\n", "variables");
}

static void
test_programs (Command *command, gconstpointer data)
{
  g_autofree char *elsewhere =
      g_strdup_printf ("cd / && lacuna-cli --allow-program --file '%s/f.lacuna'", command->folder);

  command_write (command, "box.py", SQUARE_BOX);
  command_write (command, "f.lacuna",
                 "[Lacuna]\nVersion=1\nSource=program\nCommand=python3 box.py\n");
  command_expect (command, "lacuna-cli --file f.lacuna", 2, "", "python3 box.py.*--allow-program");
  command_expect (command, "lacuna-cli --file - < f.lacuna", 2, "", "--allow-program");
  g_assert_null (command_read (command, "started"));
  command_expect (command, elsewhere, 0, SQUARE, SILENT);
  command_expect (command, "lacuna-cli --box-command 'python3 box.py'", 0, SQUARE, SILENT);
  command_expect (command, "lacuna-cli --box-command no-such-program", 3, "", "no-such-program");
  command_expect (command, "lacuna-cli --box-command \"'open\"", 2, "", ".");
}

static int
wait_for_box (Command *command)
{
  g_autofree char *pid = NULL;

  for (int tries = 0; tries < 6000 && (pid = command_read (command, "pid")) == NULL; tries++)
    g_usleep (10000);
  g_assert_nonnull (pid);
  return (int) g_ascii_strtoll (pid, NULL, 10);
}

/* A process that has been killed may linger as a zombie until something reaps it. */
static void
assert_dies (int pid)
{
  g_autofree char *path = g_strdup_printf ("/proc/%d/stat", pid);

  for (int tries = 0; tries < 1000; tries++)
    {
      g_autofree char *stat = NULL;

      if (!g_file_get_contents (path, &stat, NULL, NULL) || strstr (stat, ") Z ") != NULL)
        return;
      g_usleep (10000);
    }
  kill (pid, SIGKILL);
  g_test_fail_printf ("The box outlived the command.");
}

static void
test_signal (Command *command, gconstpointer data)
{
  int box;

  command_write (command, "box.sh", HANGING_BOX);
  command_start (command, "lacuna-cli --box-command 'sh box.sh'");
  box = wait_for_box (command);
  g_subprocess_send_signal (command->process, GPOINTER_TO_INT (data));
  command_finish (command, "");
  g_assert_cmpint (command->status, ==, -GPOINTER_TO_INT (data));
  g_assert_cmpstr (command->out, ==, "");
  assert_dies (box);
}

static void
test_time_limit (Command *command, gconstpointer data)
{
  command_write (command, "box.sh", HANGING_BOX);
  command_expect (command, "lacuna-cli --time-limit 1 --box-command 'sh box.sh'", 1, "",
                  "time limit");
  assert_dies (wait_for_box (command));
  command_expect (command, "lacuna-cli --time-limit 0.6 " ENDLESS, 1, "",
                  "^[^\r]*probes[^\r]*time limit[^\r]*$");

  command_start (command, "lacuna-cli --time-limit 0.1 --file -");
  command_finish (command, NULL);
  g_assert_cmpint (command->status, ==, 1);
  g_assert_nonnull (strstr (command->err, "time limit"));
}

static void
test_progress_on_terminal (Command *command, gconstpointer data)
{
  command_write (command, "terminal.py", "import pty, sys\npty.spawn(sys.argv[1:])\n");
  command_expect (command, "TERM=xterm python3 terminal.py lacuna-cli --time-limit 1 " ENDLESS, 0,
                  NULL, SILENT);
  g_assert_true (g_regex_match_simple (
      "\r\033\\[KShift · primes: .*\r\033\\[Klacuna-cli: ", command->out, G_REGEX_DOTALL, 0));
}

static void
test_failed_write (Command *command, gconstpointer data)
{
  command_expect (command, "lacuna-cli x > /dev/full", 2, "", "Could not write.*No space");
  command_expect (command, "lacuna-cli x >&-", 2, "", "Could not write");
  command_expect (command, "lacuna-cli --help > /dev/full", 2, "", "Could not write");
}

static void
add (const char *path, void (*test) (Command *, gconstpointer), int number)
{
  g_test_add (path, Command, GINT_TO_POINTER (number), command_set_up, test, command_tear_down);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add ("/cli/expressions", test_expressions, 0);
  add ("/cli/any-locale", test_any_locale, 0);
  add ("/cli/next-questions", test_next_questions, 0);
  add ("/cli/usage", test_usage, 0);
  add ("/cli/help", test_help, 0);
  add ("/cli/bad-input", test_bad_input, 0);
  add ("/cli/documents", test_documents, 0);
  add ("/cli/csv-variables", test_csv_variables, 0);
  add ("/cli/programs", test_programs, 0);
  add ("/cli/sigint", test_signal, SIGINT);
  add ("/cli/sigterm", test_signal, SIGTERM);
  add ("/cli/time-limit", test_time_limit, 0);
  add ("/cli/progress-on-terminal", test_progress_on_terminal, 0);
  add ("/cli/failed-write", test_failed_write, 0);
  return g_test_run ();
}
