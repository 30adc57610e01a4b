/* Finds the sheet and the row that have the headings, and takes a record from each line below. */
#include "survey/read/sheet.h"

#include <limits.h>
#include <math.h>

#include "base/label.h"
#include "table/headed_file.h"

bool text_names_total(const char *text) {
    static const char *const words[] = {"total", "totals", "grand total", "sum", "totaux", "totales"};
    return text && label_position(words, COUNT_OF(words), text) != LABEL_ABSENT;
}

static Texts headings_in(Arena *arena, const Grid *grid, int row) {
    Texts headings = {0};
    for (int k = grid_seek(grid, row, 0); k < grid->entries.count && grid->entries.items[k].row == row; k++) {
        int column = grid->entries.items[k].column;
        while (headings.count < column)
            PUSH(arena, headings, "");
        const char *text = grid_text(grid, row, column);
        PUSH(arena, headings, text ? text : "");
    }
    return headings;
}

typedef struct {
    int row, lacking, width;
} HeadingRow;

/* The first row that lacks the fewest of the columns. If it has none of them, the widest serves to list the rest. */
static HeadingRow find_headings(const SurveyTable *survey, const Grid *grid) {
    HeadingRow best = {.lacking = INT_MAX};
    for (int k = 0, tried = 0; k < grid->entries.count && tried < MOST_TITLE_LINES && best.lacking; tried++) {
        int row = grid->entries.items[k].row;
        Texts headings = headings_in(survey->arena, grid, row);
        int lacking = survey_lacks(survey, headings);
        if (lacking < best.lacking || (lacking == best.lacking && headings.count > 2 * best.width))
            best = (HeadingRow){.row = row, .lacking = lacking, .width = headings.count};
        k = grid_seek(grid, row + 1, 0);
    }
    return best;
}

static Headed *open_table(const SurveyTable *survey, File file) {
    Arena *arena = survey->arena;
    Grids sheets;
    QUIETLY(sheets = headed_sheets(arena, file, HOLDS_NUMBERS));
    if (!sheets.count)
        fail(STATUS_BAD_INPUT, CODE("nothing-in-file") PLACE("%s") " is empty" ADVICE "; name the survey's file",
             file.name);
    int *fits = NEW(arena, int, sheets.count), closest = 0;
    HeadingRow *rows = NEW(arena, HeadingRow, sheets.count);
    for (int i = 0; i < sheets.count; i++) {
        rows[i] = find_headings(survey, sheets.items[i]);
        fits[i] = !rows[i].lacking;
        if (rows[i].lacking < rows[closest].lacking)
            closest = i;
    }
    headed_choose_sheet(arena, sheets, fits);
    return headed_open(arena, sheets.items[closest], rows[closest].row);
}

/* R's write.table gives the heading no field above the rows' names, so that every line has one field more. Otherwise
 * a line with more fields than headings has a stray separator, and one with fewer has been cut. */
static Texts aligned_headings(const Headed *table) {
    const Grid *grid = table->grid;
    Texts headings = headings_in(table->arena, grid, table->heading_row);
    if (!grid->fields.count || !table->lines.count)
        return headings;
    int width = grid->fields.items[table->heading_row], longer = 0, shorter = 0, first_shorter = 0;
    for (int i = 0; i < table->lines.count; i++) {
        int row = table->lines.items[i];
        longer += grid->fields.items[row] == width + 1;
        if (grid->fields.items[row] < headings.count && grid->fields.items[row] > 1 && !shorter++)
            first_shorter = row;
    }
    if (shorter)
        warning(CODE("short-line") PLACE("%s") ": %d line%s, from row %d, end%s before the last heading" ADVICE
                                               "; check that the file is whole",
                grid->file, shorter, plural(shorter), first_shorter + 1, shorter == 1 ? "s" : "");
    bool has_row_names = longer == table->lines.count && table->columns.items[table->columns.count - 1] == width;
    if (has_row_names) {
        Texts shifted = {0};
        for (int i = -1; i < headings.count; i++)
            PUSH(table->arena, shifted, i < 0 ? "" : headings.items[i]);
        return shifted;
    }
    for (int i = 0; i < table->lines.count; i++) {
        const Entry *last = headed_cells(table, table->lines.items[i]).end - 1;
        if (last->column >= width)
            grid_fail(grid, last->row, last->column,
                      CODE("too-many-fields") "this line has more fields than there are headings" ADVICE
                                              "; put quotes around any text or number that holds the separator");
    }
    return headings;
}

/* A line that is called a total is one only if it is the last, and no line above has the word in that column. */
static bool ends_with_total(const Headed *table) {
    RowCells cells = headed_cells(table, table->lines.items[table->lines.count - 1]);
    for (const Entry *cell = cells.first; cell < cells.end; cell++) {
        bool is_total = text_names_total(cell->text);
        for (int i = 0; is_total && i < table->lines.count - 1; i++) {
            const Entry *above = grid_at(table->grid, table->lines.items[i], cell->column);
            is_total = !above || !text_names_total(above->text);
        }
        if (is_total)
            return true;
    }
    return false;
}

static double amount_in(const Grid *grid, const Entry *entry, const SurveyColumn *column) {
    if (!entry || (entry->text && text_is_missing_amount(entry->text)))
        return NAN;
    if (entry->kind == ENTRY_TEXT && !column->setting)
        grid_fail(grid, entry->row, entry->column,
                  CODE("not-a-number") "%s has the name of an account, but holds text and no amounts" ADVICE
                                       "; rename the column, or add " REMEDY("group-only"),
                  column->heading);
    if (entry->kind == ENTRY_TEXT || entry->kind == ENTRY_ERROR)
        grid_fail(grid, entry->row, entry->column,
                  CODE("not-a-number") "%s is '%s', which is not a number" ADVICE
                                       "; correct it, or leave it empty if it is missing",
                  column->heading, entry->text);
    return grid_number(grid, entry);
}

static void read_line(SurveyTable *survey, Headed *table, int row, SurveyColumn *const *by_position) {
    for (int position = 0; position < survey->headings.count; position++)
        for (SurveyColumn *column = by_position[position]; column; column = column->twin) {
            const Entry *entry = grid_at(table->grid, row, position);
            if (column->kind == COLUMN_OF_AMOUNTS) {
                column->amounts[survey->count] = amount_in(table->grid, entry, column);
                continue;
            }
            bool is_missing = !entry || (entry->kind == ENTRY_ERROR && text_is_missing_amount(entry->text));
            column->labelled[survey->count] =
                is_missing ? NO_LABEL : column_label(survey->arena, column, headed_name(table, row, position));
        }
    survey->rows[survey->count++] = row + 1;
}

/* A note under the table is one text alone in the first column. */
static bool is_remark(const Headed *table, int row) {
    RowCells cells = headed_cells(table, row);
    return table->columns.count > 1 && cells.end - cells.first == 1 && cells.first->kind == ENTRY_TEXT &&
           cells.first->column == table->columns.items[0];
}

static void drop_last_line(Headed *table, const char *what) {
    warning(CODE("doubtful-line") PLACE("%s") ": row %d is taken for %s, and not for a record" ADVICE
                                              "; delete it if that is right",
            grid_name(table->grid), table->lines.items[--table->lines.count] + 1, what);
}

void survey_read_sheet(SurveyTable *survey, File file) {
    Headed *table = open_table(survey, file);
    while (table->lines.count && is_remark(table, table->lines.items[table->lines.count - 1]))
        drop_last_line(table, "a note");
    if (table->lines.count && ends_with_total(table))
        drop_last_line(table, "a total");
    SurveyColumn **by_position = survey_match(survey, aligned_headings(table));
    survey_reserve(survey, table->lines.count);
    survey->rows = NEW(survey->arena, int, table->lines.count);
    survey->count = 0;
    for (int i = 0; i < table->lines.count; i++) {
        stop_if_cancelled();
        read_line(survey, table, table->lines.items[i], by_position);
    }
    for (int c = 0; c < survey->columns.count; c++)
        if (survey->columns.items[c]->labelled)
            column_tidy_labels(survey, survey->columns.items[c]);
}
