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
 * it does not, the other separator wins the tie. 0 if there is none. */
static char find_separator(const char *text) {
    enum { SAMPLE = 200 };
    char best = '\0';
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
            grid_fail(grid, place.row, place.column,
                      CODE("damaged-file") "this quotation never ends" ADVICE "; close it, or the file was cut short");
        if (at[1] != '"')
            return at + 1;
        buffer_char(field, '"');
    }
}

/* Reads one field into the grid, and returns the separator or line end after it. */
static const char *read_field(Grid *grid, const char *at, Entry entry, Buffer *field) {
    const char ends[] = {grid->separator, '\r', '\n', '\0'};
    buffer_clear(field);
    while (*at == ' ')
        at++;
    if (*at == grid->separator)
        return at;
    at += at[0] == '=' && at[1] == '"'; /* ="007" is how some programs keep a code as text */
    if (*at == '"')
        at = read_quoted(grid, at, entry, field);
    size_t length = strcspn(at, ends);
    if (!field->length && *at != '\'') { /* it stands in the file as it is */
        entry.text = at;
        grid_add(grid, entry, length);
        return at + length;
    }
    buffer_append(field, at, length);
    size_t guard = *field->text == '\'' && needs_guard(field->text);
    entry.text = field->text + guard;
    grid_add(grid, entry, field->length - guard);
    return at + length;
}

static void read_rows(Grid *grid, const char *at) {
    Buffer field = buffer_new(grid->arena);
    for (Entry entry = {0}; *at; entry.row++) {
        for (entry.column = 0;; entry.column++, at++) {
            at = read_field(grid, at, entry, &field);
            if (*at != grid->separator || (*at == ' ' && strchr("\r\n", at[strspn(at, " ")])))
                break;
        }
        if (entry.row < MOST_ROWS)
            PUSH(grid->arena, grid->fields, entry.column + 1);
        at += strspn(at, " ");
        at += at[0] == '\r' && at[1] == '\n' ? 2 : *at != '\0';
    }
}

/* How many fields each row after the first has, if they all have as many; else 0. Empty lines do not count. */
static int fields_in_body(const Grid *grid) {
    int fields = grid->fields.count > 2 ? grid->fields.items[1] : 0;
    for (int row = 2; row < grid->fields.count; row++)
        if (grid->fields.items[row] != fields && grid->fields.items[row] != 1)
            return 0;
    return fields;
}

/* R's write.table gives the heading no field above the rows' names. */
static void align_heading(Grid *grid) {
    const Entry *first_across = grid_at(grid, 0, 0), *first_down = grid_at(grid, 1, 0);
    if (!first_across || !first_down || fields_in_body(grid) != grid->fields.items[0] + 1)
        return;
    int matches = 0, labels = grid->fields.items[0];
    for (int column = 0; column < labels; column++)
        matches += text_equal(grid_text(grid, 0, column), grid_text(grid, column + 1, 0));
    if (2 * matches < labels)
        return;
    for (int k = 0; grid->entries.items[k].row == 0; k++)
        grid->entries.items[k].column++;
    grid->fields.items[0]++;
}

static Grid *split_at(Arena *arena, const char *name, const char *text, char separator) {
    Grid *grid = grid_new(arena, name, NULL);
    grid->separator = separator;
    read_rows(grid, text);
    align_heading(grid);
    return grid;
}

/* As R and pandas print. Spaces cannot show an empty field, so every row must be full; else NULL.
 */
static Grid *split_at_spaces(Arena *arena, File text) {
    size_t first_line = strcspn(text.bytes, "\r\n");
    if (!memchr(text.bytes, ' ', first_line))
        return NULL;
    Grid *grid = split_at(arena, text.name, text.bytes, ' ');
    return fields_in_body(grid) >= 3 && fields_in_body(grid) == grid->fields.items[0] ? grid : NULL;
}

Grid *csv_grid(Arena *arena, File text) {
    if (strncasecmp(text.bytes, "sep=", 4) == 0 && text.bytes[4])
        return split_at(arena, text.name, text.bytes + strcspn(text.bytes, "\r\n"), text.bytes[4]);
    char separator = find_separator(text.bytes);
    Grid *grid = separator ? NULL : split_at_spaces(arena, text);
    return grid ? grid : split_at(arena, text.name, text.bytes, (char)(separator ? separator : ','));
}
