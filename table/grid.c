/* Stores a sheet's cells in reading order, finds them, and names their places. */
#include "table/grid.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/encoding.h"
#include "base/number.h"

Grid *grid_new(Arena *arena, const char *file, const char *sheet) {
    Grid *grid = NEW(arena, Grid, 1);
    *grid = (Grid){.arena = arena, .file = file, .sheet = text_copy(arena, sheet), .last_found = NEW(arena, int, 1)};
    return grid;
}

/* Whether this third byte ends one of the noncharacters with which messages are marked. */
static bool is_mark(char last) {
    return ((unsigned char)last & 0xF0) == 0x90;
}

/* The length of the space, control character, message's mark or malformed byte here, or 0. */
static size_t blank_length(const char *at) {
    static const char *const wide[] = {"\xC2\xA0",     "\xE2\x80\xAF", "\xE2\x80\x89",
                                       "\xE2\x80\x8B", "\xE3\x80\x80", "\xEF\xBB\xBF"};
    if ((unsigned char)*at < 0x80)
        return *at <= ' ' || *at == 0x7F;
    for (int i = 0; i < COUNT_OF(wide); i++)
        if (strncmp(at, wide[i], strlen(wide[i])) == 0)
            return strlen(wide[i]);
    return text_starts_with(at, MARK_START) && is_mark(at[2]) ? sizeof MARK_END - 1 : !utf8_length(at);
}

static char *store_text(Grid *grid, const char *text, size_t length) {
    enum { BLOCK = 4000 };
    if (!grid->room || length >= (size_t)(grid->room_end - grid->room)) {
        size_t size = length < BLOCK ? BLOCK : length + 1;
        grid->room = arena_resize(grid->arena, NULL, size, 1);
        grid->room_end = grid->room + size;
    }
    char *copy = memcpy(grid->room, text, length);
    copy[length] = '\0';
    grid->room += length + 1;
    return copy;
}

static char *tidy_text(Grid *grid, const char *text, size_t length) {
    char *tidy = store_text(grid, text, length), *to = tidy;
    while (*to > ' ' && *to <= '~') /* as all of most texts is */
        to++;
    for (const char *at = to, *end = tidy + length; at < end;) {
        size_t blank = blank_length(at);
        if (blank && to > tidy && to[-1] != ' ')
            *to++ = ' ';
        at += blank;
        for (size_t left = blank ? 0 : utf8_length(at); left; left--)
            *to++ = *at++;
    }
    to[to > tidy && to[-1] == ' ' ? -1 : 0] = '\0';
    return tidy;
}

static void append(Grid *grid, Entry entry) {
    if (grid->entries.count == MOST_ENTRIES || entry.row < 0 || entry.row >= MOST_ROWS || entry.column < 0 ||
        entry.column >= MOST_COLUMNS)
        fail(STATUS_BAD_INPUT,
             CODE("past-limit") PLACE("%s") ": past the limit of %d cells or %d columns in a sheet" ADVICE
                                            "; save the matrix alone",
             grid->file, MOST_ENTRIES, MOST_COLUMNS);
    PUSH(grid->arena, grid->entries, entry);
}

void grid_add(Grid *grid, Entry entry, size_t text_length) {
    if (entry.text)
        entry.text = text_length ? tidy_text(grid, entry.text, text_length) : "";
    if (!entry.text || *entry.text)
        append(grid, entry);
}

void grid_repeat(Grid *grid, int entry, int rows_down, int columns_across) {
    Entry copy = grid->entries.items[entry];
    copy.row += rows_down;
    copy.column += columns_across;
    append(grid, copy);
}

static int compare_entries(const void *first, const void *second) {
    const Entry *a = first, *b = second;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

void grid_finish(Grid *grid) {
    Entry *entries = grid->entries.items;
    for (int i = 1; i < grid->entries.count; i++)
        if (compare_entries(&entries[i - 1], &entries[i]) > 0) {
            qsort(entries, (size_t)grid->entries.count, sizeof *entries, compare_entries);
            break;
        }
    for (int i = 1; i < grid->entries.count; i++)
        if (compare_entries(&entries[i - 1], &entries[i]) == 0)
            grid_fail(grid, entries[i].row, entries[i].column,
                      CODE("given-twice") "this cell is given twice" ADVICE "; keep one");
}

int grid_seek(const Grid *grid, int row, int column) {
    enum { NEARBY = 8 };
    const Entry wanted = {.row = row, .column = column};
    int low = 0, high = grid->entries.count, near = *grid->last_found;
    if (near >= NEARBY && near - NEARBY < high && compare_entries(&grid->entries.items[near - NEARBY], &wanted) < 0)
        low = near - NEARBY + 1;
    if (near + NEARBY < high && compare_entries(&grid->entries.items[near + NEARBY], &wanted) >= 0)
        high = near + NEARBY;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (compare_entries(&grid->entries.items[middle], &wanted) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return *grid->last_found = low;
}

const Entry *grid_at(const Grid *grid, int row, int column) {
    int position = grid_seek(grid, row, column);
    const Entry *entry = position < grid->entries.count ? &grid->entries.items[position] : NULL;
    return entry && entry->row == row && entry->column == column ? entry : NULL;
}

const char *grid_text(const Grid *grid, int row, int column) {
    const Entry *entry = grid_at(grid, row, column);
    if (!entry || entry->text || entry->kind != ENTRY_NUMBER)
        return entry ? entry->text : NULL;
    return text_format(grid->arena, "%.15g", entry->number);
}

char *cell_reference(Arena *arena, int row, int column) {
    char letters[8] = "", *first = letters + sizeof letters - 1;
    for (column++; column > 0; column = (column - 1) / 26)
        *--first = (char)('A' + (column - 1) % 26);
    return text_format(arena, "%s%d", first, row + 1);
}

const char *scan_cell_reference(const char *text, int *row, int *column) {
    *row = *column = 0;
    for (text += *text == '$'; (*text | 0x20) >= 'a' && (*text | 0x20) <= 'z' && *column < MOST_COLUMNS; text++)
        *column = 26 * *column + (*text | 0x20) - 'a' + 1;
    for (text += *text == '$'; *text >= '0' && *text <= '9' && *row < MOST_ROWS; text++)
        *row = 10 * *row + *text - '0';
    return --*row >= 0 && --*column >= 0 ? text : NULL;
}

Area read_range(const char *range) {
    Area area = {0};
    const char *at = scan_cell_reference(range, &area.first_row, &area.first_column);
    at = at && *at == ':' ? scan_cell_reference(at + 1, &area.last_row, &area.last_column) : NULL;
    if (!at || *at || area.last_row < area.first_row || area.last_column < area.first_column ||
        area.last_column >= MOST_COLUMNS)
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting") SETTING("range") " cannot be %s" ADVICE
                                                  "; give the top left and bottom right cells, as in B8:GN202",
             range);
    return area;
}

char *area_reference(Arena *arena, Area area) {
    return text_format(arena, "%s:%s", cell_reference(arena, area.first_row, area.first_column),
                       cell_reference(arena, area.last_row, area.last_column));
}

Area grid_extent(const Grid *grid) {
    const Entry *entries = grid->entries.items;
    Area area = {
        .first_row = entries[0].row, .last_row = entries[grid->entries.count - 1].row, .first_column = MOST_COLUMNS};
    for (int k = 0; k < grid->entries.count; k++) {
        area.first_column = entries[k].column < area.first_column ? entries[k].column : area.first_column;
        area.last_column = entries[k].column > area.last_column ? entries[k].column : area.last_column;
    }
    return area;
}

Area area_shared(Area a, Area b) {
    return (Area){.first_row = a.first_row > b.first_row ? a.first_row : b.first_row,
                  .first_column = a.first_column > b.first_column ? a.first_column : b.first_column,
                  .last_row = a.last_row < b.last_row ? a.last_row : b.last_row,
                  .last_column = a.last_column < b.last_column ? a.last_column : b.last_column};
}

/* A symbol has no cell references, so its cells go by their labels. */
static const char *place_in_symbol(const Grid *grid, int row, int column) {
    const char *receiver = grid_text(grid, row, 0);
    const char *payer = grid->is_cell_list ? grid_text(grid, row, 1) : grid_text(grid, 0, column);
    return receiver && payer ? text_format(grid->arena, ", cell [%s, %s]", receiver, payer) : "";
}

const char *grid_name(const Grid *grid) {
    if (!grid->sheet)
        return grid->file;
    return text_format(grid->arena, grid->is_symbol ? "%s: symbol %s" : "%s: sheet '%s'", grid->file, grid->sheet);
}

static const char *message_at(const Grid *grid, int row, int column, const char *format, va_list arguments) {
    Buffer message = buffer_new(grid->arena);
    buffer_format(&message, MARK_PLACE "%s", grid_name(grid));
    if (grid->is_symbol)
        buffer_text(&message, place_in_symbol(grid, row, column));
    else if (grid->separator)
        buffer_format(&message, ":%d: cell %s", row + 1, cell_reference(grid->arena, row, column));
    else
        buffer_format(&message, "%c cell %s", grid->sheet ? ',' : ':', cell_reference(grid->arena, row, column));
    buffer_text(&message, MARK_END ": ");
    buffer_vformat(&message, format, arguments);
    return message.text;
}

const char *grid_message(const Grid *grid, int row, int column, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = message_at(grid, row, column, format, arguments);
    va_end(arguments);
    return message;
}

void grid_fail(const Grid *grid, int row, int column, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = message_at(grid, row, column, format, arguments);
    va_end(arguments);
    fail(STATUS_BAD_INPUT, "%s", message);
}

const char *grid_why_no_number(const Grid *grid, const Entry *entry) {
    int row = entry->row, column = entry->column;
    if (entry->kind == ENTRY_FORMULA_WITHOUT_VALUE)
        return grid_message(grid, row, column,
                            CODE("not-a-number") "a formula with no value" ADVICE
                                                 "; recalculate the workbook and save it");
    if (entry->kind == ENTRY_DATE)
        return grid_message(grid, row, column,
                            CODE("not-a-number") "this is the date or time %s, not a number" ADVICE
                                                 "; format the cell as a number and type it again",
                            entry->text);
    if (grid->is_symbol)
        return grid_message(grid, row, column,
                            CODE("not-a-number") "%s is not a number" ADVICE "; give the cell a value", entry->text);
    return grid_message(grid, row, column,
                        CODE("not-a-number") "'%s' is %s, not a number" ADVICE "; correct it, or give " SETTING(
                            "range") " if it is outside the matrix, or " SETTING("decimal"),
                        entry->text, entry->kind == ENTRY_ERROR ? "an error" : "text");
}

double grid_number(const Grid *grid, const Entry *entry) {
    if (entry->kind != ENTRY_NUMBER)
        fail(STATUS_BAD_INPUT, "%s", grid_why_no_number(grid, entry));
    return entry->number;
}
