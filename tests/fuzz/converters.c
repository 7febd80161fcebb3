#include "tests/fuzz/fuzz.h"

/* The C library loads and unloads a module for each conversion, unless a converter stays open. */
int
LLVMFuzzerInitialize (int *argc, char ***argv)
{
  static const char *const encodings[] = { "WINDOWS-1252", "IBM850",   "MACINTOSH",
                                           "ISO-8859-1",   "UTF-16LE", "UTF-32LE" };
  static volatile GIConv converters[G_N_ELEMENTS (encodings)];

  for (guint i = 0; i < G_N_ELEMENTS (converters); i++)
    converters[i] = g_iconv_open ("UTF-8", encodings[i]);
  return 0;
}
