/* A session is a row of records: inputs after a prompt, and outputs with or without a label. */
#include "engine/parse/dialects/dialect.h"

#include "engine/parse/dialects/patterns.h"
#include "engine/parse/language/lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* An input this long may have been wrapped by a terminal. */
#define FULL_LINE 72

typedef enum
{
  LINE_PLAIN,
  LINE_PROMPT,            /* its input ends with the line, unless it is plainly incomplete */
  LINE_TERMINATED_PROMPT, /* its input runs on to a terminator */
  LINE_MORE,              /* the prompt of an input's later lines */
  LINE_LABEL,
  LINE_REPLY, /* a label only after a prompt, and a definition elsewhere */
  LINE_NOISE,
} LineKind;

static const LacPattern marks[] = {
  { "%", "%\\d+ *=", LINE_LABEL },
  { "(%", "(\\(%i\\d+\\) *)*\\(%[ot]\\d+\\)( */R/)?", LINE_LABEL },
  { "Out", "(In\\[\\d+\\]:= *)*Out *\\[\\d+\\] *(// *\\w+ *)?[=:]", LINE_LABEL },
  { "$$", "(\\(%i\\d+\\) *)+(?=\\$\\$)", LINE_LABEL },
  { "(%i", "( *\\(%i\\d+\\))+", LINE_TERMINATED_PROMPT },
  { "In", "In *\\[[\\d ]*\\] *:=?", LINE_PROMPT },
  { "?", "\\?(\\s|$)", LINE_PROMPT },
  { ">", "(\\(\\d\\d:\\d\\d(:\\d\\d)?\\) *)?(gp|julia|break(\\[\\d+\\])?) *>", LINE_PROMPT },
  { "octave", "octave(:\\d+)?>", LINE_PROMPT },
  { ">", "(gap|brk(_\\d+)?)>", LINE_TERMINATED_PROMPT },
  { ">>", "\\d+>>", LINE_PROMPT },
  { " :", "i\\d+ :( |$)", LINE_PROMPT },
  { " = ", "o\\d+ =", LINE_REPLY },
  { " : ", "o\\d+ : [A-Z]", LINE_NOISE },
  { "//", "// (Time|Success|Parsing|compiling|\\*\\*)", LINE_NOISE },
  { "#I", "#I ", LINE_NOISE },
  { ">>", ">>>?(\\s|$)", LINE_PROMPT },
  { "sage:", "sage:(\\s|$)", LINE_PROMPT },
  { ">", ">(\\s|$)", LINE_TERMINATED_PROMPT },
  { "...", "\\.{3,4}:(\\s|$)", LINE_MORE },
  { "ime", "((cpu )?time = [\\d, hmins]+(, real time = [\\d, hmins]+)?\\.|Time: [\\d.]+)\\s*$",
    LINE_NOISE },
  { "Evaluation took", "Evaluation took [\\d.]+ seconds", LINE_NOISE },
  { "memory used", "memory used *= *[\\d.]+", LINE_NOISE },
  { "Warning", "\\*\\*\\* .*Warning: (increasing|new) stack size", LINE_NOISE },
};

/* What may follow a mark and mean nothing. A prompt that ends the session is a LINE_PROMPT. */
static const LacPattern fillers[] = {
  { "", "\\s*(quit|exit|Quit|Exit|\\\\q)(\\(\\)|\\[\\])?\\s*[;$:]?\\s*$", LINE_PROMPT },
  { "", "\\s*(done|false|true|Null)\\s*$", LINE_LABEL },
};

typedef struct
{
  const char *start;
  const char *body; /* after its mark */
  const char *end;
  LineKind kind;
} Line;

typedef struct
{
  LineKind kind;     /* of its marked line; LINE_PLAIN for an output without a label */
  const char *start; /* of its first line */
  const char *end;   /* of its last line that is not blank */
  const char *name;  /* the first word of an input */
  gboolean assigns;
  gboolean complete; /* nothing is left hanging, and an input's brackets are closed */
  int depth;
} Record;

typedef struct
{
  LacDraft *draft;
  LacPatterns marks;
  LacPatterns fillers;
  GArray *records;   /* Record */
  GArray *lines;     /* Line: those with a mark */
  const char *above; /* the start of the indented lines just read, or NULL */
  gboolean prompted;
  gboolean mathematica;
} Session;

static gboolean
is_input (const Record *record)
{
  return record->kind == LINE_PROMPT || record->kind == LINE_TERMINATED_PROMPT;
}

static Record *
last_record (const Session *session)
{
  return &g_array_index (session->records, Record, session->records->len - 1);
}

/* Qalculate answers after an empty line, with "  input = result", which makes all up to the last
 * "=" a label. */
static gboolean
find_result (const Session *session, Line *line)
{
  const Record *input = last_record (session);
  const char *sign;

  if (input->kind != LINE_TERMINATED_PROMPT || *input->start != '>' || input->complete
      || input->assigns || input->depth != 0 || line->start != input->end + 2
      || strspn (line->start, " ") != 2)
    return FALSE;
  sign = g_strrstr_len (line->start, line->end - line->start, " = ");
  if (sign != NULL)
    *line = (Line) { line->start, sign + 2, line->end, LINE_LABEL };
  return sign != NULL;
}

static Line
read_line (Session *session, const char *start)
{
  const char *first = lac_skip_blanks (start);
  Line line = { start, start, lac_skip_line (start), LINE_PLAIN };
  LacMatch match;

  if (find_result (session, &line)
      || (!lac_is_one_of (*first, "%(?>.*/#OIEGTbcgijmost")
          && first[strspn (first, LAC_DIGITS)] != '>'))
    return line;
  if (lac_patterns_match (&session->marks, &match, first, "\n")
      && (match.pattern->kind != LINE_REPLY || session->prompted))
    {
      line.kind = match.pattern->kind == LINE_REPLY ? LINE_LABEL : match.pattern->kind;
      line.body = line.kind == LINE_NOISE ? line.end : match.end;
      session->mathematica |= line.kind == LINE_LABEL && lac_is_one_of (*first, "IO");
    }
  /* Magma and Mathematica start later lines with ">", and Python with dots, which elsewhere mean
   * that something is left out. */
  if (*first == '>' && line.kind == LINE_TERMINATED_PROMPT
      && (session->mathematica || !last_record (session)->complete))
    line.kind = LINE_MORE;
  else if (line.kind == LINE_PLAIN && g_str_has_prefix (start, "...")
           && g_str_has_prefix (last_record (session)->start, ">>>"))
    line = (Line) { start, start + 3, line.end, LINE_MORE };
  return line;
}

static gboolean
is_filler (Session *session, const Line *line, LineKind kind)
{
  LacMatch match;

  return lac_patterns_match (&session->fillers, &match, line->body, "\n")
         && match.pattern->kind == (int) kind;
}

/* Where a line's trailing comment starts, or its end. */
static const char *
end_of_code (const Line *line)
{
  const char *at = line->body;

  while (at < line->end && *at != '#' && !(at[0] == '/' && lac_is_one_of (at[1], "/*"))
         && !(at[0] == '\\' && at[1] == '\\'))
    at++;
  return lac_rewind_spaces (line->body, at);
}

static void
extend (Record *record, const Line *line)
{
  const char *end;

  if (lac_skip_blanks (line->body) >= line->end || record->kind == LINE_NOISE)
    return;
  record->end = line->end;
  end = is_input (record) ? end_of_code (line) : lac_rewind_spaces (line->body, line->end);
  if (end == line->body)
    return;
  if (!is_input (record))
    {
      record->complete = !lac_is_one_of (end[-1], "+-*/")
                         && !(end[-1] == '\\' && end - 1 > line->body && end[-2] != ' ');
      return;
    }
  for (const char *at = line->body; at < end; at++)
    {
      record->depth += lac_is_one_of (*at, "([{") - lac_is_one_of (*at, ")]}");
      record->assigns |= record->depth == 0 && lac_is_one_of (*at, "=:");
    }
  if (lac_is_one_of (end[-1], ";$"))
    record->complete = record->depth <= 0;
  else if (record->kind == LINE_TERMINATED_PROMPT)
    record->complete = end[-1] == ':';
  else
    record->complete = record->depth <= 0 && !lac_is_one_of (end[-1], "+-*/^=,\\")
                       && !(record->assigns && line->end - line->start >= FULL_LINE);
}

static void
begin (Session *session, const Line *line, const char *start)
{
  Record record = { line->kind, start, NULL, .complete = TRUE };

  if (is_input (&record))
    record.name = lac_skip_spaces (line->body);
  extend (&record, line);
  g_array_append_val (session->records, record);
}

static gboolean
continues_input (const Record *record, const Line *line)
{
  const char *first = lac_skip_blanks (line->start);

  return !record->complete || lac_is_one_of (*first, "+^")
         || (*first == '-' && first[1] == ' ' && first > line->start);
}

/* In two-dimensional output, exponents and numerators stand above the label. They are kept with
 * it, to be refused: without them the line would read as another polynomial. */
static void
note_above (Session *session, const Line *line)
{
  const char *first = lac_skip_blanks (line->start);
  gboolean only_digits = line->start + strspn (line->start, LAC_DIGITS " \t") == line->end;

  if (line->kind != LINE_PLAIN || first == line->start || first == line->end
      || (last_record (session)->kind != LINE_PLAIN && !only_digits))
    session->above = NULL;
  else if (session->above == NULL)
    session->above = line->start;
}

/* When input is piped in, it is not shown, and those lines follow the prompt in its place. */
static gboolean
is_piped_output (const Record *record)
{
  return is_input (record) && !record->complete && record->name - record->start >= 4
         && strspn (record->name - 4, " ") == 4;
}

static void
take_line (Session *session, Line *line)
{
  Record *record = last_record (session);

  switch (line->kind)
    {
    case LINE_PROMPT:
    case LINE_TERMINATED_PROMPT:
      session->prompted = TRUE;
      /* After "quit" come a farewell and the shell. */
      if (is_filler (session, line, LINE_PROMPT))
        line->kind = LINE_NOISE;
      begin (session, line, line->start);
      break;
    case LINE_LABEL:
      if (is_filler (session, line, LINE_LABEL))
        *line = (Line) { line->start, line->end, line->end, LINE_NOISE };
      else if (is_piped_output (record))
        {
          record->kind = LINE_LABEL;
          record->complete = TRUE;
          extend (record, line);
        }
      else
        begin (session, line, session->above != NULL ? session->above : line->start);
      break;
    case LINE_PLAIN:
      if (is_input (record) && lac_skip_blanks (line->start) < line->end
          && !continues_input (record, line))
        begin (session, line, line->start);
      else
        extend (record, line);
      break;
    default:
      extend (record, line);
    }
  if (line->kind != LINE_PLAIN)
    g_array_append_val (session->lines, *line);
  note_above (session, line);
}

/* Takes the marks off the lines from the record to `end`. A label leaves its width in spaces, so
 * that columns stay aligned, and a prompt ends the statement before it. */
static void
strip_marks (Session *session, guint *next, const Record *record, const char *end)
{
  for (; *next < session->lines->len && lac_fault_tick (session->draft->fault); ++*next)
    {
      const Line *line = &g_array_index (session->lines, Line, *next);
      g_autofree char *blanks = NULL;

      if (line->start >= end)
        return;
      if (line->start < record->start)
        continue;
      blanks = g_strnfill (line->body - line->start, ' ');
      if (is_input (record) && line->start == record->start)
        blanks[0] = ';';
      lac_draft_replace (session->draft, line->start, line->body, blanks);
    }
}

/* As x = symbols('x') and x = polygen(QQ) do. */
static gboolean
declares_variable (const Record *input)
{
  gsize length = input->end - input->name;

  return lac_is_one_of (input->name[strcspn (input->name, "'\"\n")], "'\"")
         || g_strstr_len (input->name, length, "gen") != NULL
         || g_strstr_len (input->name, length, "Rationals") != NULL;
}

/* A real output is evaluated. One that uses a name from an input is an input without a prompt. */
static gboolean
uses_inputs (const Session *session, const Record *output)
{
  const char *text = session->draft->text;
  g_autoptr (GHashTable) defined = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  const char *first = lac_skip_spaces (output->start), *head = lac_skip_name (first);

  for (const Record *record = (const Record *) session->records->data; record < output; record++)
    if (record->name != NULL && record->assigns && !declares_variable (record))
      g_hash_table_add (defined,
                        g_strndup (record->name, lac_skip_name (record->name) - record->name));
  /* Maple repeats the name that it assigns to. */
  if (lac_is_one_of (*lac_skip_blanks (head), ":="))
    first = head;
  for (LacToken token = lac_token_at (text, first - text);
       text + token.span.start < output->end && lac_fault_tick (session->draft->fault);
       token = lac_token_at (text, token.span.end))
    if (token.kind == LAC_TOKEN_NAME)
      {
        g_autofree char *name =
            g_strndup (text + token.span.start, token.span.end - token.span.start);

        if (g_hash_table_contains (defined, name))
          return TRUE;
      }
  return FALSE;
}

static gboolean
is_kept (const Session *session, guint index, guint last, gboolean inputs_count)
{
  const Record *record = &g_array_index (session->records, Record, index);

  if (record->end == NULL || index == last)
    return index == last;
  /* Without a prompt, what stands before the first label is no banner. */
  if (!session->prompted)
    return index == 0;
  return inputs_count && is_input (record) && (record->assigns || is_input (record + 1));
}

static void
keep_what_counts (Session *session)
{
  LacDraft *draft = session->draft;
  const Record *records = (const Record *) session->records->data;
  const char *dropped = draft->text;
  guint last = session->records->len - 1, next_line = 0;
  gboolean inputs_count;
  g_auto (LacPatterns) declarations;

  lac_declarations_init (&declarations);
  while (last > 0 && records[last].end == NULL && records[last].kind != LINE_LABEL)
    last--;
  inputs_count = is_input (&records[last])
                 || (last > 0 && records[last].kind == LINE_PLAIN && records[last].end != NULL
                     && uses_inputs (session, &records[last]));
  for (guint i = 0; i <= last; i++)
    if (is_kept (session, i, last, inputs_count))
      {
        const char *stop = i + 1 < session->records->len ? records[i + 1].start : draft->end;

        lac_draft_replace (draft, dropped, records[i].start, "");
        strip_marks (session, &next_line, &records[i], stop);
        dropped = stop;
      }
    else if (records[i].end != NULL && is_input (&records[i]))
      lac_declarations_recall (draft, &declarations, records[i].name, records[i].end);
    else if (records[i].end != NULL && i > 0 && !inputs_count)
      lac_draft_note (draft, N_ ("Only the last output of the session was read."));
  lac_draft_replace (draft, dropped, draft->end, "");
}

void
lac_pass_session (LacDraft *draft)
{
  g_autoptr (GArray) records = g_array_new (FALSE, FALSE, sizeof (Record));
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (Line));
  Session session = { .draft = draft, .records = records, .lines = lines };
  Record opening = { LINE_PLAIN, draft->text, .complete = TRUE };
  const char *at = draft->text;

  lac_patterns_init (&session.marks, marks, G_N_ELEMENTS (marks));
  lac_patterns_init (&session.fillers, fillers, G_N_ELEMENTS (fillers));
  g_array_append_val (records, opening);
  while (lac_draft_continues (draft, at))
    {
      Line line = read_line (&session, at);

      take_line (&session, &line);
      at = line.end + (line.end < draft->end);
    }
  if (lines->len > 0)
    keep_what_counts (&session);
  lac_patterns_clear (&session.marks);
  lac_patterns_clear (&session.fillers);
}
