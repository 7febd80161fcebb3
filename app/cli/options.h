/* The command line, read and checked. */
#pragma once

#include "engine/document/document.h"
#include "engine/export/export.h"

/* Strings are the bytes of the command line, and NULL when not given. */
typedef struct
{
  char *reply; /* the answer to --help or --version, in which case nothing else counts */

  /* Exactly one of these three. */
  char *expression;
  char *file;
  char *command;
  gboolean allow_program;

  /* The settings stay text, so that only those given override a document's. */
  char *method;
  char *bounds;
  char *primes;
  char *max_terms;
  char *seed;
  char *threads;
  char *shifts;
  char *about;
  char *variables;
  char *coefficients;
  gboolean rounded;

  gboolean roots;
  LacFormat format;
  double time_limit; /* in seconds, 0 for none */
} CliOptions;

/* `options` must start as zeros, and needs clearing even after a failure. */
gboolean cli_options_parse (CliOptions *options, char **argv, GError **error);
void cli_options_clear (CliOptions *options);

/* Overrides the settings that were given. Cannot fail once the options have been parsed. */
gboolean cli_options_apply (const CliOptions *options, LacDocument *document, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CliOptions, cli_options_clear)
