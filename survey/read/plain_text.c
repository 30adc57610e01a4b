/* Splits lines into fields in one pass, and converts only those that are asked for. */
#include "survey/read/plain_text.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include "base/encoding.h"
#include "base/number.h"
#include "survey/read/sheet.h"

enum { LONGEST_FIELD = 255, RECORDS_BETWEEN_CHECKS = 1 << 16 };

typedef struct {
    SurveyTable *survey;
    char separator;
    bool ends_field[UCHAR_MAX + 1];
    SurveyColumn **by_position;
    bool has_point, proves_point; /* a number has a point; and one has a point that cannot part thousands */
} PlainReader;

typedef struct {
    const char *start, *end; /* within any quotes */
    const char *next;        /* the separator or line end after it; NULL if a quotation never ends */
} Field;

static Field field_at(const PlainReader *reader, const char *at) {
    Field field = {.start = at};
    if (*at != '"') {
        while (!reader->ends_field[(unsigned char)*at])
            at++;
        field.end = field.next = at;
        return field;
    }
    field.start = ++at;
    while (*at && (*at != '"' || *++at == '"'))
        at++;
    field.end = at - 1;
    field.next = at > field.start && *field.end == '"' ? at : NULL;
    return field;
}

/* False if it is too long, or has a doubled quote or one of the guards that keep a text from being a formula. */
static bool copy_field(Field field, char text[LONGEST_FIELD + 1]) {
    if (field.end - field.start > LONGEST_FIELD || *field.start == '\'' || *field.start == '=')
        return false;
    for (const char *at = field.start; at < field.end; at++)
        if ((*text++ = *at) == '"')
            return false;
    *text = '\0';
    return true;
}

/* Beside any separator but a comma, 1.250 may be 1250. */
static void note_point(PlainReader *reader, const char *start, const char *end) {
    enum { GROUP = 3 };
    const char *point = memchr(start, '.', (size_t)(end - start));
    if (!point)
        return;
    reader->has_point = true;
    reader->proves_point = end - point - 1 != GROUP || point - start > GROUP + (*start == '-');
}

/* These three return the end of the field, or NULL if it is not plain. */
static const char *read_amount(PlainReader *reader, const char *at, double *amount) {
    const char *end = number_scan(at, amount);
    Field field = {.start = at, .end = end, .next = end};
    if (!end || !reader->ends_field[(unsigned char)*end]) {
        char text[LONGEST_FIELD + 1];
        field = field_at(reader, at);
        if (!field.next || !copy_field(field, text))
            return NULL;
        if (!number_parse(text, amount)) {
            *amount = NAN;
            return !*text || text_is_missing_amount(text) ? field.next : NULL;
        }
    }
    if (!reader->proves_point)
        note_point(reader, field.start, field.end);
    return field.next;
}

static const char *read_name(const PlainReader *reader, const char *at, SurveyColumn *column) {
    char text[LONGEST_FIELD + 1];
    Field field = field_at(reader, at);
    if (!field.next || !copy_field(field, text))
        return NULL;
    column->labelled[reader->survey->count] = column_label(reader->survey->arena, column, text);
    return field.next;
}

static const char *read_field(PlainReader *reader, const char *at, SurveyColumn *column) {
    const char *end = column ? at : field_at(reader, at).next;
    for (; column && end; column = column->twin)
        end = column->kind == COLUMN_OF_AMOUNTS ? read_amount(reader, at, &column->amounts[reader->survey->count])
                                                : read_name(reader, at, column);
    return end;
}

static bool ends_line(char character) {
    return character == '\n' || character == '\r' || !character;
}

static const char *next_line(const char *end) {
    return end + (end[0] == '\r' && end[1] == '\n' ? 2 : *end != '\0');
}

static const char *read_record(PlainReader *reader, const char *at) {
    for (int position = 0, last = reader->survey->headings.count - 1;; position++, at++) {
        at = read_field(reader, at, reader->by_position[position]);
        if (!at || position == last)
            return at && ends_line(*at) ? at : NULL;
        if (*at != reader->separator)
            return NULL;
    }
}

static bool is_utf8(const char *text) {
    for (size_t length; *text; text += length)
        if (!(length = utf8_length(text)))
            return false;
    return true;
}

/* The only one in the first line; 0 if that has several kinds. */
static char separator_of(const char *line) {
    char found = '\0';
    for (bool quoted = false; !ends_line(*line); line++) {
        quoted ^= *line == '"';
        if (quoted || !strchr(",;\t|", *line))
            continue;
        if (found && found != *line)
            return '\0';
        found = *line;
    }
    return (char)(found ? found : ',');
}

static const char *read_headings(PlainReader *reader, const char *at) {
    SurveyTable *survey = reader->survey;
    Texts headings = {0};
    for (;; at++) {
        char text[LONGEST_FIELD + 1];
        Field field = field_at(reader, at);
        if (!field.next || !copy_field(field, text) || !is_utf8(text))
            return NULL;
        PUSH(survey->arena, headings, text_copy(survey->arena, text));
        at = field.next;
        if (*at != reader->separator)
            break;
    }
    if (!ends_line(*at) || survey_lacks(survey, headings))
        return NULL;
    reader->by_position = survey_match(survey, headings);
    return next_line(at);
}

static int count_lines(const char *at, const char *end) {
    char line_end = memchr(at, '\n', (size_t)(end - at)) ? '\n' : '\r';
    int lines = 1;
    for (; (at = memchr(at, line_end, (size_t)(end - at))); at++)
        lines++;
    return lines;
}

static bool line_is_total(const PlainReader *reader, const char *at) {
    for (;; at++) {
        char text[LONGEST_FIELD + 1];
        Field field = field_at(reader, at);
        if (copy_field(field, text) && text_names_total(text))
            return true;
        at = field.next;
        if (*at != reader->separator)
            return false;
    }
}

static bool read_records(PlainReader *reader, const char *at, const char *end) {
    SurveyTable *survey = reader->survey;
    int most = count_lines(at, end);
    survey_reserve(survey, most);
    survey->rows = NEW(survey->arena, int, most);
    survey->count = 0;
    const char *last_line = NULL;
    for (int row = 2; *at; row++, at = next_line(at)) {
        const char *line = at;
        while (*at == reader->separator)
            at++;
        if (ends_line(*at))
            continue;
        if (survey->count == most || !(at = read_record(reader, line)))
            return false;
        last_line = line;
        survey->rows[survey->count++] = row;
        if (survey->count % RECORDS_BETWEEN_CHECKS == 0)
            stop_if_cancelled();
    }
    return at == end && last_line && !line_is_total(reader, last_line);
}

static bool labels_are_utf8(const SurveyTable *survey) {
    for (int c = 0; c < survey->columns.count; c++)
        for (int i = 0; i < survey->columns.items[c]->labels.count; i++)
            if (!is_utf8(survey->columns.items[c]->labels.items[i].name))
                return false;
    return true;
}

bool survey_read_plain_text(SurveyTable *survey, File file) {
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    const char *at = file.bytes + (text_starts_with(file.bytes, byte_order_mark) ? strlen(byte_order_mark) : 0);
    PlainReader reader = {.survey = survey, .separator = separator_of(at)};
    reader.proves_point = reader.separator == ',';
    reader.ends_field['\0'] = reader.ends_field['\r'] = reader.ends_field['\n'] = true;
    reader.ends_field[(unsigned char)reader.separator] = true;
    at = reader.separator ? read_headings(&reader, at) : NULL;
    if (!at || !read_records(&reader, at, file.bytes + file.length))
        return false;
    if ((reader.has_point && !reader.proves_point) || !labels_are_utf8(survey))
        return false;
    for (int c = 0; c < survey->columns.count; c++)
        if (survey->columns.items[c]->labelled)
            column_tidy_labels(survey, survey->columns.items[c]);
    return true;
}
