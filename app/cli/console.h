/* What the command says and how it ends. */
#pragma once

#include "engine/parse/parse.h"

typedef enum
{
  CLI_SOLVED,
  CLI_NO_FORM,
  CLI_BAD_INPUT,
  CLI_BOX_FAILED,
} CliStatus;

/* An argument as UTF-8, whatever the locale. */
char *cli_decode_argument (const char *argument);

/* Writes UTF-8 text to standard error as it stands. */
void cli_write_error (const char *text);

/* One message on standard error, after the command's name. */
void cli_say (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* The same for prose (engine/text/markup.h). NULL says nothing. */
void cli_say_prose (const char *prose);

/* Shows the line of `text` that holds the place, with the place underlined. */
void cli_show_excerpt (const char *text, const LacPlace *place);

/* FALSE, with a message, if standard output is closed: the next file opened would take its place.
 */
gboolean cli_check_output (void);

/* Writes to standard output at once, and closes it after the last text. Says why, if that fails. */
gboolean cli_print (const char *text, gboolean last);
