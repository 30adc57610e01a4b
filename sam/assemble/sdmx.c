/* Fills a cube line by line, adding each code as it is met. The period is the dimension `time`, as in JSON-stat. */
#include "sam/assemble/sdmx.h"

#include <math.h>
#include <string.h>

#include "base/label.h"
#include "base/number.h"

static void choose_code(Cube *cube, int d, const char *code, const char *label) {
    Dimension *dimension = &cube->dimensions.items[d];
    dimension->chosen = dimension_add_code(cube->arena, dimension, code, label);
}

/* A heading or code may be followed by its label, as in "NL:Netherlands". */
static const char *before_label(Arena *arena, const char *text) {
    return strchr(text, ':') ? text_slice(arena, text, strcspn(text, ":")) : text;
}

static int column_headed(const Grid *grid, const char *heading) {
    for (int k = 0; k < grid->entries.count && grid->entries.items[k].row == grid->entries.items[0].row; k++) {
        const Entry *entry = &grid->entries.items[k];
        if (entry->text && text_equal(before_label(grid->arena, entry->text), heading))
            return entry->column;
    }
    return -1;
}

bool grid_is_sdmx_csv(const Grid *grid) {
    return !grid->fault && column_headed(grid, "TIME_PERIOD") >= 0 && column_headed(grid, "OBS_VALUE") >= 0;
}

/* Where the parts of a line of SDMX-CSV are. */
typedef struct {
    int codes[MOST_DIMENSIONS], labels[MOST_DIMENSIONS]; /* a label's column is -1 if there is none */
    int value, flag, confidentiality;
} CsvColumns;

/* Eurostat names its dimensions in lower case. A heading in mixed case after one heads its labels. */
static CsvColumns read_headings(Cube *cube, const Grid *grid) {
    static const char LOWER_CASE[] = "abcdefghijklmnopqrstuvwxyz0123456789_";
    CsvColumns columns = {.value = column_headed(grid, "OBS_VALUE"),
                          .flag = column_headed(grid, "OBS_FLAG"),
                          .confidentiality = column_headed(grid, "CONF_STATUS")};
    int time = column_headed(grid, "TIME_PERIOD");
    for (int k = 0; k < grid_seek(grid, grid->entries.items[0].row + 1, 0); k++) {
        const Entry *entry = &grid->entries.items[k];
        const char *name = entry->text ? before_label(cube->arena, entry->text) : "";
        int count = cube->dimensions.count;
        if (entry->column == time || (*name && !name[strspn(name, LOWER_CASE)])) {
            cube_add_dimension(cube, entry->column == time ? "time" : name);
            columns.codes[count] = entry->column;
            columns.labels[count] = -1;
        } else if (count && columns.codes[count - 1] == entry->column - 1 && strpbrk(name, "aeiou")) {
            columns.labels[count - 1] = entry->column;
        }
    }
    return columns;
}

static void read_csv_line(Cube *cube, const Grid *grid, const CsvColumns *columns, int row) {
    for (int d = 0; d < cube->dimensions.count; d++) {
        const char *text = grid_text(grid, row, columns->codes[d]);
        if (!text)
            grid_fail(grid, row, columns->codes[d],
                      CODE("damaged-file") "the code of %s is missing" ADVICE "; download the file again",
                      cube->dimensions.items[d].name);
        const char *colon = strchr(text, ':');
        choose_code(cube, d, before_label(cube->arena, text),
                    colon ? colon + 1 + strspn(colon + 1, " ") : grid_text(grid, row, columns->labels[d]));
    }
    const Entry *value = grid_at(grid, row, columns->value);
    if (value && !text_equal(value->text, ":") && !label_same(value->text, "NaN")) {
        cube_store(cube, grid_number(grid, value));
        return;
    }
    const char *flag = grid_text(grid, row, columns->flag), *status = grid_text(grid, row, columns->confidentiality);
    if ((flag && flags_say_withheld(before_label(cube->arena, flag))) ||
        (status && flags_say_withheld(before_label(cube->arena, status))))
        cube_store(cube, NAN);
}

Cube sdmx_csv_read(Arena *arena, const Grid *grid) {
    Cube cube = {.arena = arena, .file = grid->file};
    CsvColumns columns = read_headings(&cube, grid);
    for (int row = grid->entries.items[0].row, next; (next = grid_seek(grid, row + 1, 0)) < grid->entries.count;) {
        stop_if_cancelled();
        row = grid->entries.items[next].row;
        read_csv_line(&cube, grid, &columns, row);
    }
    return cube;
}

/* The first heading is like "freq,unit,geo\TIME_PERIOD", or ends in "\time" in older files. */
bool text_is_eurostat_tsv(const char *text) {
    text += strspn(text, "\r\n");
    const char *slash = text + strcspn(text, "\\\t\r\n");
    return (text_starts_with(slash, "\\TIME_PERIOD") || text_starts_with(slash, "\\time")) &&
           slash[strcspn(slash, "\t\r\n")] == '\t';
}

/* The next line's fields, without the quotes that a spreadsheet adds. Empty fields are kept. */
static Texts next_fields(Arena *arena, const char **at) {
    static const char PADDING[] = " \"";
    Texts fields = {0};
    for (bool more = true; more;) {
        const char *start = *at + strspn(*at, PADDING), *end = start + strcspn(start, "\t\r\n");
        more = *end == '\t';
        *at = end + (text_starts_with(end, "\r\n") ? 2 : *end != '\0');
        while (end > start && strchr(PADDING, end[-1]))
            end--;
        PUSH(arena, fields, text_slice(arena, start, (size_t)(end - start)));
    }
    while (fields.count && !*fields.items[fields.count - 1])
        fields.count--;
    return fields;
}

static _Noreturn void fail_on_line(const Cube *cube, int line, const char *cause) {
    fail(STATUS_BAD_INPUT, CODE("damaged-file") PLACE("%s:%d") ": %s" ADVICE "; download the file again", cube->file,
         line, cause);
}

/* A figure is a number, or a colon for none, and then a space and any flags. */
static void read_tsv_line(Cube *cube, Texts fields, Texts headings, int line) {
    Texts codes = text_split(cube->arena, fields.items[0], ',');
    if (codes.count != cube->dimensions.count - 1 || fields.count > headings.count)
        fail_on_line(cube, line, "this line does not have the codes and years of the heading");
    for (int d = 0; d < codes.count; d++)
        choose_code(cube, d, codes.items[d], NULL);
    for (int i = 1; i < fields.count; i++) {
        const char *field = fields.items[i];
        choose_code(cube, codes.count, headings.items[i], NULL);
        double value;
        const char *end = number_scan(field, &value);
        if (end && (!*end || (*end == ' ' && !strpbrk(end, "0123456789"))))
            cube_store(cube, value);
        else if (*field && *field != ':')
            fail_on_line(cube, line, text_format(cube->arena, "'%s' is not a number", field));
        else if (flags_say_withheld(field))
            cube_store(cube, NAN);
    }
}

Cube eurostat_tsv_read(Arena *arena, File text) {
    Cube cube = {.arena = arena, .file = text.name};
    Texts headings = {0};
    int line = 1;
    for (const char *at = text.bytes; *at; line++) {
        stop_if_cancelled();
        Texts fields = next_fields(arena, &at);
        if (fields.count && headings.count) {
            read_tsv_line(&cube, fields, headings, line);
        } else if (fields.count) {
            headings = fields;
            Texts names = text_split(arena, text_slice(arena, fields.items[0], strcspn(fields.items[0], "\\")), ',');
            for (int d = 0; d < names.count; d++)
                cube_add_dimension(&cube, text_lower(arena, names.items[d]));
            cube_add_dimension(&cube, "time");
        }
    }
    return cube;
}
