/* Finds a text file's separator and splits it into cells; quotes fields for writing. */
#include "table/csv.h"

#include <string.h>
#include <strings.h>

static bool needs_guard(const char *text) {
    text += strspn(text, "'");
    return *text && strchr("=+-@", *text);
}

void buffer_csv_quoted(Buffer *out, const char *text) {
    buffer_char(out, '"');
    for (; *text; text++)
        buffer_append(out, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    buffer_char(out, '"');
}

void buffer_csv_field(Buffer *out, const char *text) {
    if (needs_guard(text))
        text = text_format(out->arena, "'%s", text);
    (strpbrk(text, ",;|\"\t\r\n") ? buffer_csv_quoted : buffer_text)(out, text);
}

/* The separator that most lines have equally many of, outside quotes. A decimal comma's count varies by line; where
 * it does not, the other separator wins the tie. */
static char find_separator(const char *text) {
    enum { SAMPLE = 200 };
    char best = ',';
    int best_score = 0;
    for (const char *candidate = "\t;|,"; *candidate; candidate++) {
        int counts[SAMPLE] = {0}, line = 0;
        bool quoted = false;
        for (const char *at = text; *at && line < SAMPLE; at++) {
            quoted ^= *at == '"';
            counts[line] += !quoted && *at == *candidate;
            line += !quoted && (*at == '\n' || (*at == '\r' && at[1] != '\n'));
        }
        for (int i = 0; i < SAMPLE; i++) {
            int score = 0;
            for (int j = 0; counts[i] && j < SAMPLE; j++)
                score += counts[j] == counts[i] ? 2 : counts[j] > 0;
            if (score > best_score) {
                best_score = score;
                best = *candidate;
            }
        }
    }
    return best;
}

static const char *read_quoted(Grid *grid, const char *at, Entry place, Buffer *field) {
    for (at++;; at += 2) {
        size_t length = strcspn(at, "\"");
        buffer_append(field, at, length);
        at += length;
        if (!*at)
            grid_fail(grid, place.row, place.column, "this quotation never ends; close it, or the file was cut short");
        if (at[1] != '"')
            return at + 1;
        buffer_char(field, '"');
    }
}

Grid *csv_grid(Arena *arena, File text) {
    Grid *grid = grid_new(arena, text.name, NULL);
    const char *at = text.bytes;
    bool declared = strncasecmp(at, "sep=", 4) == 0 && at[4];
    grid->separator = (char)(declared ? at[4] : find_separator(at));
    at += declared ? strcspn(at, "\r\n") : 0;
    const char ends[] = {grid->separator, '\r', '\n', '\0'};
    Buffer field = buffer_new(arena);
    for (Entry entry = {0}; *at;) {
        buffer_clear(&field);
        at += strspn(at, " ");
        at += at[0] == '=' && at[1] == '"'; /* ="007" is how some programs keep a code as text */
        if (*at == '"')
            at = read_quoted(grid, at, entry, &field);
        size_t length = strcspn(at, ends);
        buffer_append(&field, at, length);
        at += length;
        size_t guard = *field.text == '\'' && needs_guard(field.text);
        entry.text = field.text + guard;
        grid_add(grid, entry, field.length - guard);
        bool same_row = *at == grid->separator;
        entry.row += !same_row;
        entry.column = same_row ? entry.column + 1 : 0;
        at += at[0] == '\r' && at[1] == '\n' ? 2 : *at != '\0';
    }
    return grid;
}
