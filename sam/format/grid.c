#include "sam/format/grid.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/encoding.h"
#include "base/number.h"
#include "sam/format/workbook/workbook.h"

Grid *grid_new(Arena *arena, const char *file, const char *sheet) {
    Grid *grid = NEW(arena, Grid, 1);
    *grid = (Grid){arena, file, text_copy(arena, sheet), .last_found = NEW(arena, int, 1)};
    return grid;
}

/* The length of the space, control character or malformed byte here, or 0. */
static size_t blank_length(const char *at) {
    static const char *const wide[] = {"\xC2\xA0",     "\xE2\x80\xAF", "\xE2\x80\x89",
                                       "\xE2\x80\x8B", "\xE3\x80\x80", "\xEF\xBB\xBF"};
    if ((unsigned char)*at < 0x80)
        return *at <= ' ' || *at == 0x7F;
    for (int i = 0; i < COUNT_OF(wide); i++)
        if (strncmp(at, wide[i], strlen(wide[i])) == 0)
            return strlen(wide[i]);
    return !utf8_length(at);
}

static char *tidy_text(Arena *arena, const char *text, size_t length) {
    char *tidy = text_slice(arena, text, length), *to = tidy;
    for (const char *at = tidy, *end = tidy + length; at < end;) {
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
        fail(STATUS_BAD_INPUT, "%s: past the limit of %d cells or %d columns in a sheet; save the matrix alone",
             grid->file, MOST_ENTRIES, MOST_COLUMNS);
    PUSH(grid->arena, grid->entries, entry);
}

void grid_add(Grid *grid, Entry entry, size_t text_length) {
    if (entry.text)
        entry.text = text_length ? tidy_text(grid->arena, entry.text, text_length) : "";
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

static void finish(Grid *grid, const char *decimal) {
    Entry *entries = grid->entries.items;
    for (int i = 1; i < grid->entries.count; i++)
        if (compare_entries(&entries[i - 1], &entries[i]) > 0) {
            qsort(entries, (size_t)grid->entries.count, sizeof *entries, compare_entries);
            break;
        }
    for (int i = 1; i < grid->entries.count; i++)
        if (compare_entries(&entries[i - 1], &entries[i]) == 0)
            grid_fail(grid, entries[i].row, entries[i].column, "this cell is given twice; keep one");
    grid_read_numbers(grid, decimal);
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

void grid_fail(const Grid *grid, int row, int column, const char *format, ...) {
    Buffer cause = buffer_new(grid->arena);
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&cause, format, arguments);
    va_end(arguments);
    const char *place = grid->sheet       ? text_format(grid->arena, ": sheet '%s',", grid->sheet)
                        : grid->separator ? text_format(grid->arena, ":%d:", row + 1)
                                          : ":";
    fail(STATUS_BAD_INPUT, "%s%s cell %s: %s", grid->file, place, cell_reference(grid->arena, row, column), cause.text);
}

double grid_number(const Grid *grid, const Entry *entry) {
    if (entry->kind == ENTRY_FORMULA_WITHOUT_VALUE)
        grid_fail(grid, entry->row, entry->column, "a formula with no value; recalculate the workbook and save it");
    if (entry->kind != ENTRY_NUMBER)
        grid_fail(grid, entry->row, entry->column,
                  "'%s' is %s, not a number; correct it, or give --range if it is outside the matrix, or --decimal",
                  entry->text, entry->kind == ENTRY_ERROR ? "an error" : "text");
    return entry->number;
}

char *label_key(Arena *arena, const char *label) {
    char *key = text_copy(arena, label), *to = key;
    for (const char *at = label; *at; at++) {
        bool latin_capital = at > label && at[-1] == '\xC3' && (unsigned char)*at < 0x9F;
        if (*at != ' ')
            *to++ = (char)((*at >= 'A' && *at <= 'Z') || latin_capital ? *at | 0x20 : *at);
    }
    *to = '\0';
    return key;
}

static bool starts_with(File file, const char *mark, size_t length) {
    return file.length >= length && memcmp(file.bytes, mark, length) == 0;
}

bool file_is_table(Arena *arena, File *file) {
    if (file_is_workbook(*file))
        return true;
    *file = file_decode(arena, *file, NULL);
    for (const char *line = file->bytes; *(line += strspn(line, " \t\r\n")); line += strcspn(line, "\r\n")) {
        char first_mark = line[strcspn(line, ":{,;\t#\r\n")];
        if (first_mark && strchr(":{,;\t", first_mark))
            return first_mark != ':' && first_mark != '{';
    }
    return false;
}

static Grids sheets_of(Arena *arena, File file, GridSettings settings) {
    if (file_is_workbook(file))
        return workbook_grids(arena, file, settings);
    for (size_t at = 0; at < 40 && at + 7 < file.length; at++)
        if (memcmp(file.bytes + at, "GAMSGDX", 7) == 0)
            fail(STATUS_BAD_INPUT, "%s is a GDX file; export the SAM with: gdxdump FILE symb=SAM format=csv",
                 file.name);
    if (starts_with(file, "\4\0\0\0", 4) || text_matches("*.har", label_key(arena, file.name)))
        fail(STATUS_BAD_INPUT, "%s is a HAR file; export the SAM's header to CSV with ViewHAR or har2csv", file.name);
    File text = file_decode(arena, file, settings.encoding);
    Grid *grid = gams_grid(arena, text);
    Grids grids = {0};
    PUSH(arena, grids, grid ? grid : csv_grid(arena, text));
    return grids;
}

Grids grids_read(Arena *arena, File file, GridSettings settings) {
    Grids all = sheets_of(arena, file, settings), chosen = {0};
    Texts names = {0};
    for (int i = 0; i < all.count; i++) {
        const char *name = all.items[i]->sheet;
        PUSH(arena, names, name ? name : "none, as it is a text file");
        if (!settings.sheet || (name && strcasecmp(name, settings.sheet) == 0)) {
            finish(all.items[i], settings.decimal);
            PUSH(arena, chosen, all.items[i]);
        }
    }
    if (!chosen.count)
        fail(STATUS_BAD_INPUT, "%s has no sheet %s; its sheets are %s", file.name,
             settings.sheet ? settings.sheet : "at all", text_list(arena, names.items, names.count, 20));
    return chosen;
}
