/* Finds a table's headings and lines, reads its cells as names or numbers, and accounts for those not read. */
#include "table/headed.h"

#include <math.h>
#include <string.h>

#include "base/label.h"

enum { MOST_PLACES_SHOWN = 6 };

char *heading_key(Arena *arena, const char *text) {
    char *key = label_fold(arena, text), *to = key;
    for (const char *at = key; *at; at++)
        if (!strchr(" -_", *at))
            *to++ = *at;
    *to = '\0';
    return key;
}

bool heading_is(Arena *arena, const char *text, const char *headings) {
    if (!text)
        return false;
    Arena *scratch = arena_new(arena);
    char *key = heading_key(scratch, text);
    key[strcspn(key, "([")] = '\0';
    Texts alternatives = text_split(scratch, headings, ',');
    bool found = false;
    for (int i = 0; i < alternatives.count && !found; i++)
        found = text_matches(heading_key(scratch, alternatives.items[i]), key);
    arena_free(scratch);
    return found;
}

bool heading_is_remark(Arena *arena, const char *text) {
    return heading_is(arena, text,
                      "*descri*, meaning, title, long name, full name, libellé, note, notes, comment*, remark*, "
                      "source, sources, reference*, unit, units, year, page, no, no., nr, nr., #");
}

static RowCells cells_of(const Grid *grid, int row) {
    static const Entry none;
    if (!grid->entries.count)
        return (RowCells){.first = &none, .end = &none};
    const Entry *first = grid->entries.items + grid_seek(grid, row, 0);
    return (RowCells){.first = first, .end = grid->entries.items + grid_seek(grid, row + 1, 0)};
}

RowCells headed_cells(const Headed *table, int row) {
    return cells_of(table->grid, row);
}

static bool *used_flag(const Headed *table, const Entry *entry) {
    return &table->used[entry - table->grid->entries.items];
}

void headed_pass_over(Headed *table, int row) {
    RowCells cells = headed_cells(table, row);
    for (const Entry *cell = cells.first; cell < cells.end; cell++)
        *used_flag(table, cell) = true;
}

/* As at the top of each printed page. */
static bool repeats_headings(RowCells headings, RowCells line) {
    if (line.end - line.first != headings.end - headings.first)
        return false;
    for (const Entry *cell = line.first, *heading = headings.first; cell < line.end; cell++, heading++)
        if (cell->column != heading->column || cell->kind != ENTRY_TEXT || !label_same(cell->text, heading->text))
            return false;
    return true;
}

Headed *headed_open(Arena *arena, const Grid *grid, int heading_row) {
    Headed *table = NEW(arena, Headed, 1);
    *table = (Headed){.arena = arena,
                      .grid = grid,
                      .heading_row = heading_row,
                      .last_headed = -1,
                      .used = NEW(arena, bool, grid->entries.count)};
    RowCells headings = cells_of(grid, heading_row);
    if (headings.first < headings.end)
        table->last_headed = headings.end[-1].column;
    Arena *scratch = arena_new(arena);
    bool *filled = NEW(scratch, bool, MOST_COLUMNS);
    for (int k = grid_seek(grid, heading_row, 0); k < grid->entries.count; k++) {
        const Entry *entry = &grid->entries.items[k];
        filled[entry->column] = true;
        if (k && entry[-1].row == entry->row)
            continue;
        if (entry->row == heading_row || repeats_headings(headings, cells_of(grid, entry->row)))
            headed_pass_over(table, entry->row);
        else
            PUSH(arena, table->lines, entry->row);
    }
    for (int column = 0; column < MOST_COLUMNS; column++)
        if (filled[column])
            PUSH(arena, table->columns, column);
    arena_free(scratch);
    return table;
}

static bool has_headings(Arena *arena, RowCells cells, const char *const *needed) {
    for (; *needed; needed++) {
        const Entry *cell = cells.first;
        while (cell < cells.end && !(cell->kind == ENTRY_TEXT && heading_is(arena, cell->text, *needed)))
            cell++;
        if (cell == cells.end)
            return false;
    }
    return true;
}

Headed *headed_find(Arena *arena, const Grid *grid, const char *const *needed) {
    for (int k = 0, tried = 0; k < grid->entries.count && tried < MOST_TITLE_LINES; tried++) {
        int row = grid->entries.items[k].row;
        if (has_headings(arena, cells_of(grid, row), needed))
            return headed_open(arena, grid, row);
        k = grid_seek(grid, row + 1, 0);
    }
    return NULL;
}

const char *headed_heading(const Headed *table, int column) {
    return grid_text(table->grid, table->heading_row, column);
}

int headed_column(const Headed *table, const char *headings) {
    const Entry *found = NULL;
    RowCells cells = headed_cells(table, table->heading_row);
    for (const Entry *cell = cells.first; cell < cells.end; cell++) {
        if (!heading_is(table->arena, cell->text, headings))
            continue;
        if (found)
            grid_fail(table->grid, cell->row, cell->column,
                      CODE("repeated-label") "the heading %s means the same as %s in %s" ADVICE
                                             "; rename or remove one of the columns",
                      cell->text, found->text, cell_reference(table->arena, found->row, found->column));
        found = cell;
    }
    return found ? found->column : -1;
}

/* The cell, now counted as read, or NULL. Fails unless it is a text or a number. */
static const Entry *take(Headed *table, int row, int column, const char *wanted) {
    const Entry *entry = grid_at(table->grid, row, column);
    if (!entry)
        return NULL;
    *used_flag(table, entry) = true;
    if (entry->kind == ENTRY_DATE)
        grid_fail(table->grid, row, column,
                  CODE("not-a-number") "%s is a date, not a %s" ADVICE "; format the cell as %s and type it again",
                  entry->text, wanted, text_equal(wanted, "name") ? "text" : "a number");
    if (entry->kind == ENTRY_ERROR)
        grid_fail(table->grid, row, column, CODE("not-a-number") "'%s' is an error, not a %s" ADVICE "; correct it",
                  entry->text, wanted);
    if (entry->kind != ENTRY_TEXT)
        grid_number(table->grid, entry); /* which refuses a formula with no value */
    return entry;
}

const char *headed_name(Headed *table, int row, int column) {
    return take(table, row, column, "name") ? grid_text(table->grid, row, column) : NULL;
}

static bool is_infinity(const char *text) {
    text += *text == '+' || *text == '-';
    text += *text == '.';
    return label_same(text, "inf") || label_same(text, "infinity") || text_equal(text, "∞");
}

bool entry_is_figure(const Entry *entry) {
    if (entry->kind != ENTRY_TEXT)
        return true;
    bool has_digit = strpbrk(entry->text, "0123456789") != NULL;
    return is_infinity(entry->text) || (has_digit && !entry->text[strspn(entry->text, "0123456789+-.,%*/<>=~() ")]);
}

bool entry_is_dash(const Entry *entry) {
    return entry->kind == ENTRY_NUMBER && entry->number == 0 && entry->text && !strchr(entry->text, '0');
}

static bool is_digits(const char *text) {
    return text && *text && !text[strspn(text, "0123456789")];
}

/* Between commas, 1,5 is two cells, and pushes the line's last number past the headings. */
static void refuse_split_number(const Headed *table, const Entry *entry) {
    const Entry *last = headed_cells(table, entry->row).end - 1;
    if (table->grid->separator != ',' || table->heading_row < 0 || entry->column > table->last_headed ||
        last->column <= table->last_headed || last->kind != ENTRY_NUMBER)
        return;
    const Entry *next = entry + 1;
    if (next->column == entry->column + 1 && is_digits(entry->text + (*entry->text == '-')) &&
        next->kind == ENTRY_NUMBER && strspn(next->text, "0123456789"))
        grid_fail(
            table->grid, entry->row, entry->column,
            CODE("too-many-fields") "the line has more cells than headings, as if a comma had split %s,%s in two" ADVICE
                                    "; write numbers as 1234.5, or separate the cells with semicolons",
            entry->text, next->text);
}

bool headed_number(Headed *table, int row, int column, double *value) {
    const Entry *entry = take(table, row, column, "number");
    if (!entry)
        return false;
    if (entry->kind == ENTRY_TEXT && !is_infinity(entry->text))
        grid_fail(table->grid, row, column,
                  CODE("not-a-number") "'%s' is text, not a number" ADVICE
                                       "; write it as 0.8, with one decimal mark throughout, or empty the cell",
                  entry->text);
    if (entry->kind == ENTRY_TEXT) {
        *value = *entry->text == '-' ? -INFINITY : INFINITY;
        return true;
    }
    refuse_split_number(table, entry);
    if (entry_is_dash(entry))
        warning(CODE("doubtful-dash") PLACE("%s") ": the dash is read as 0" ADVICE
                                                  "; leave the cell empty for the default",
                headed_place(table, row, column));
    if (entry->is_percent && entry->number != 0 && !table->percentage)
        table->percentage = entry;
    *value = entry->number;
    return true;
}

int headed_repeats(Headed *table, int row, const char *identity) {
    int earlier = names_get(&table->first_rows, identity);
    if (earlier < 0)
        names_put(table->arena, &table->first_rows, identity, row);
    return earlier;
}

const char *sheet_place(Arena *arena, const Grid *grid) {
    return grid->sheet ? text_format(arena, "%s:%s", grid->file, grid->sheet) : grid->file;
}

const char *headed_place(const Headed *table, int row, int column) {
    if (table->grid->is_symbol)
        return sheet_place(table->arena, table->grid);
    return text_format(table->arena, "%s%c%s", sheet_place(table->arena, table->grid), table->grid->sheet ? '!' : ':',
                       cell_reference(table->arena, row, column));
}

static bool line_was_read(const Headed *table, RowCells cells) {
    for (const Entry *cell = cells.first; cell < cells.end; cell++)
        if (*used_flag(table, cell))
            return true;
    return false;
}

/* Only the first few are ever shown, so only they are spelt out. */
static void list_cell(const Headed *table, Texts *list, const Entry *cell) {
    const char *shown = "";
    if (list->count < MOST_PLACES_SHOWN) {
        const char *text = grid_text(table->grid, cell->row, cell->column);
        shown = text_format(table->arena, "%s (%s)", cell_reference(table->arena, cell->row, cell->column),
                            text ? text : "a formula");
    }
    PUSH(table->arena, *list, shown);
}

static void warn_of(const Headed *table, Texts cells, const char *what, const char *remedy) {
    if (cells.count)
        warning(CODE("cells-not-used") PLACE("%s") ": %d %s%s not used: %s" ADVICE "; %s",
                sheet_place(table->arena, table->grid), cells.count, what, cells.count == 1 ? " is" : "s are",
                text_list(table->arena, cells.items, cells.count, MOST_PLACES_SHOWN), remedy);
}

static void tell_of_percentages(const Headed *table) {
    const Entry *cell = table->percentage;
    if (cell)
        (table->holds_amounts ? warning : note)(
            CODE("doubtful-percentage") PLACE("%s") ": %g%% is read as %g, and other percentages likewise%s",
            headed_place(table, cell->row, cell->column), 100 * cell->number, cell->number,
            table->holds_amounts ? ADVICE "; this table holds amounts, so write the amount" : "");
}

void headed_finish(const Headed *table) {
    const Grid *grid = table->grid;
    Texts lines = {0}, numbers = {0}, beyond = {0};
    for (int k = 0; k < grid->entries.count;) {
        int row = grid->entries.items[k].row;
        RowCells cells = cells_of(grid, row);
        k += (int)(cells.end - cells.first);
        if (row > table->heading_row && !line_was_read(table, cells)) {
            if (!cells.first->text || *cells.first->text != '#')
                list_cell(table, &lines, cells.first);
            continue;
        }
        for (const Entry *cell = cells.first; cell < cells.end; cell++) {
            if (*used_flag(table, cell) || entry_is_dash(cell))
                continue;
            if (cell->kind == ENTRY_NUMBER)
                list_cell(table, &numbers, cell);
            else if (grid->separator && table->heading_row >= 0 && row > table->heading_row &&
                     cell->column > table->last_headed)
                list_cell(table, &beyond, cell);
        }
    }
    tell_of_percentages(table);
    warn_of(table, lines, "line", "complete such a line, or start it with # if it is a remark");
    warn_of(table, numbers, "number", "check the headings");
    warn_of(table, beyond, "unheaded cell", "head the column, or put quotes round a text that holds the separator");
}
