/* A finished run as text for other programs. Numbers of the result keep every digit. */
#pragma once

#include "engine/trace/summary.h"

typedef enum
{
  LAC_FORMAT_TEXT,
  LAC_FORMAT_JSON,
  LAC_FORMAT_LATEX,
  LAC_FORMAT_LATEX_REPORT,
  LAC_FORMAT_BEAMER,
  LAC_FORMAT_PARI,
  LAC_FORMAT_MAXIMA,
  LAC_FORMAT_MAPLE,
  LAC_FORMAT_MATHEMATICA,
  LAC_FORMAT_SYMPY,
  LAC_FORMAT_CSV, /* the table of primes */
  LAC_N_FORMATS,
} LacFormat;

typedef struct
{
  const char *name;      /* as `--format` spells it */
  const char *label;     /* to be translated with _() */
  const char *extension; /* without the dot */
  gboolean needs_result; /* FALSE if it can tell of a failed run too */
} LacFormatInfo;

/* What the trace does not know of the problem. Only `variables` is required. */
typedef struct
{
  LacNames variables;
  const char *title;
  const char *note;
  const char *reading; /* LacExpression's, when the box was an expression */
  const char *command; /* when the box was a program */
  const GArray *roots; /* LacRealRoot, when they were asked for and found */
} LacSubject;

const LacFormatInfo *lac_format_get_info (LacFormat format);

/* On any thread. The trace must be finished, and have a result if the format needs one. */
char *lac_export (LacFormat format, LacTrace *trace, const LacSubject *subject);

/* The form alone on one line, as an expression that Lacuna reads back. */
char *lac_export_text (const LacForm *form, LacNames variables);
