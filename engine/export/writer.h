/* The writers behind lac_export (). Not for use outside this folder. */
#pragma once

#include "engine/export/export.h"

typedef void (*LacWriter) (GString *out, LacSummary *summary, const LacSubject *subject);

void lac_write_json (GString *out, LacSummary *summary, const LacSubject *subject);
void lac_write_csv (GString *out, LacSummary *summary, const LacSubject *subject);
void lac_write_latex (GString *out, LacSummary *summary, const LacSubject *subject);
void lac_write_report (GString *out, LacSummary *summary, const LacSubject *subject);
void lac_write_slides (GString *out, LacSummary *summary, const LacSubject *subject);

/* `format` is LAC_FORMAT_TEXT or one of the five systems. */
void lac_write_expression (GString *out, LacFormat format, const LacForm *form, LacNames variables);
