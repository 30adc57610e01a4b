/* Makes a SAM of a block's lines, and records each line that is set aside or stands in the way. */
#include "sam/find/square.h"

#include "base/names.h"
#include "sam/find/caption.h"
#include "sam/find/cells.h"
#include "sam/find/fields.h"
#include "sam/find/label_faults.h"
#include "sam/find/lines.h"
#include "sam/find/row_words.h"

static const char *line_name(Arena *arena, int side, const MatrixLine *line) {
    return line->label ? text_format(arena, "%s '%s'", side_name(side), line->label)
                       : text_format(arena, "%s with no label", side_name(side));
}

/* The first and last positions of a side's lines that are not set aside. */
static Span extent_of(const GridMatrix *matrix, int side) {
    Span extent = {.first = 0, .last = -1};
    for (int i = 0; i < line_count(matrix, side); i++) {
        const MatrixLine *line = line_at(matrix, side, i);
        if (line->use != USE_CELLS)
            continue;
        extent.first = extent.last < 0 ? line->position : extent.first;
        extent.last = line->position;
    }
    return extent;
}

/* `uses` counts the times that each label has been given. */
static int add_account(Sam *sam, Arena *scratch, Names *uses, const char *label) {
    const char *name = label;
    for (int number = names_get(uses, label) < 0 ? 2 : names_get(uses, label); sam_find(sam, name) >= 0; number++) {
        name = text_format(scratch, "%s (%d)", label, number);
        names_put(scratch, uses, label, number + 1);
    }
    return sam_add_account(sam, name);
}

static void add_accounts(const GridBlock *block, Candidate *candidate) {
    const GridMatrix *matrix = &block->matrix;
    Sam *sam = candidate->sam;
    const RowWords *row_words = words_beside_rows(block, candidate->area.first_column);
    Names uses = {0};
    for (int side = ROWS; side <= COLUMNS; side++) {
        const MatrixLine *totals = printed_totals(matrix, !side);
        for (int i = 0; i < line_count(matrix, side); i++) {
            MatrixLine *line = line_at(matrix, side, i);
            if (!line_is_account(matrix, line))
                continue;
            RowWords words = side == ROWS ? row_words[i] : (RowWords){0};
            if (side == COLUMNS && line->partner >= 0)
                line->account = line_at(matrix, ROWS, line->partner)->account;
            else
                line->account = add_account(sam, matrix->arena, &uses, words.name ? words.name : line->label);
            Account *account = &sam->accounts.items[line->account];
            if (line->partner < 0)
                account->side = side == ROWS ? SIDE_ROW : SIDE_COLUMN;
            if (side == ROWS) {
                account->description = text_copy(sam->arena, words.description);
                account->heading = text_copy(sam->arena, words.heading);
            }
            const Entry *total = totals ? entry_at(block->grid, side, line->position, totals->position) : NULL;
            if (total && total->kind == ENTRY_NUMBER)
                *(side == ROWS ? &account->printed_row_total : &account->printed_column_total) = total->number;
        }
    }
}

static void add_cells(const GridBlock *block, Candidate *candidate) {
    const GridMatrix *matrix = &block->matrix;
    const Grid *grid = block->grid;
    CellReader reader = {.candidate = candidate};
    int rows = 0, columns = 0;
    for (int j = 0; j < line_count(matrix, COLUMNS); j++)
        columns += line_at(matrix, COLUMNS, j)->account >= 0;
    for (int i = 0; i < line_count(matrix, ROWS); i++) {
        const MatrixLine *row = line_at(matrix, ROWS, i);
        rows += row->account >= 0;
        for (int k = grid_seek(grid, row->position, candidate->area.first_column);
             row->use == USE_CELLS && k < grid->entries.count; k++) {
            const Entry *entry = &grid->entries.items[k];
            if (entry->row != row->position || entry->column > candidate->area.last_column)
                break;
            const MatrixLine *column = line_at(matrix, COLUMNS, entry->column - block->bounds.first_column);
            candidate->numbers += column->use == USE_CELLS && entry->kind == ENTRY_NUMBER && entry->number != 0;
            if (row->account >= 0 && column->account >= 0)
                cells_take(&reader, row->account, column->account, entry);
        }
    }
    cells_finish(&reader, (double)rows * columns);
}

static void say_pairs(const GridBlock *block, Candidate *candidate) {
    const GridMatrix *matrix = &block->matrix;
    Arena *arena = block->grid->arena;
    Texts pairs = {0};
    for (int i = 0; i < line_count(matrix, ROWS); i++) {
        const MatrixLine *row = line_at(matrix, ROWS, i);
        const MatrixLine *column = row->partner < 0 ? row : line_at(matrix, COLUMNS, row->partner);
        if (row->account >= 0 && !text_equal(row->label, column->label))
            PUSH(matrix->arena, pairs, text_format(matrix->arena, "%s = %s", row->label, column->label));
    }
    if (pairs.count)
        candidate_say(candidate, text_format(arena, "paired row and column labels: %s",
                                             text_list(arena, pairs.items, pairs.count, 8)));
}

/* The area that lines have across the block, the other side's totals and checks included. */
static Area area_of_line(const GridBlock *block, int side, const MatrixLine *line) {
    const GridMatrix *matrix = &block->matrix;
    int first = line_at(matrix, !side, 0)->position, last = first;
    for (int j = 0; j < line_count(matrix, !side); j++)
        if (line_at(matrix, !side, j)->use != USE_OUTSIDE)
            last = line_at(matrix, !side, j)->position;
    if (side == ROWS)
        return (Area){
            .first_row = line->position, .last_row = line->position, .first_column = first, .last_column = last};
    return (Area){.first_row = first, .last_row = last, .first_column = line->position, .last_column = line->position};
}

static void record_lines(const GridBlock *block, Candidate *candidate, int side) {
    const GridMatrix *matrix = &block->matrix;
    Arena *arena = block->grid->arena;
    Texts dropped = {0};
    for (int i = 0; i < line_count(matrix, side); i++) {
        const MatrixLine *line = line_at(matrix, side, i);
        if (line->doubt)
            candidate_warn(candidate, line_message(block, side, line, CODE("doubtful-line") "the %s %s",
                                                   line_name(arena, side, line), line->doubt));
        if (line->use == USE_CELLS || line->use == USE_OUTSIDE)
            continue;
        candidate_mark(candidate, area_of_line(block, side, line), line->use,
                       text_format(arena, "%s: %s", line_name(arena, side, line), line->reason));
        if (line->use != USE_LABELS && (line->label || line->numbers))
            PUSH(arena, dropped, line->label ? text_format(arena, "'%s'", line->label) : "one with no label");
    }
    if (dropped.count)
        candidate_say(candidate, text_format(arena, "dropped as totals or checks: %s%s %s", side_name(side),
                                             plural(dropped.count), text_list(arena, dropped.items, dropped.count, 6)));
}

static void mark_cells_and_labels(const GridBlock *block, Candidate *candidate) {
    const Area area = candidate->area;
    candidate_mark(candidate, area, USE_CELLS, "the matrix");
    Area above = area, beside = area;
    above.first_row = above.last_row = block->corner.row;
    beside.first_column = beside.last_column = block->corner.column;
    candidate_mark(candidate, above, USE_LABELS, "the columns' labels");
    candidate_mark(candidate, beside, USE_LABELS, "the rows' labels");
}

Candidate *square_candidate(Arena *arena, GridBlock *block) {
    GridMatrix *matrix = &block->matrix;
    const Grid *grid = block->grid;
    Candidate *candidate = candidate_new(arena, grid);
    sort_lines(matrix);
    Span rows = extent_of(matrix, ROWS), columns = extent_of(matrix, COLUMNS);
    if (rows.last < 0 || columns.last < 0)
        return candidate;
    candidate->area = (Area){
        .first_row = rows.first, .first_column = columns.first, .last_row = rows.last, .last_column = columns.last};
    check_labels(block, candidate);
    add_accounts(block, candidate);
    add_cells(block, candidate);
    check_positions(block, candidate);
    check_field_counts(block, candidate);
    read_caption(candidate, block->corner);
    if (!grid->is_symbol && (grid->sheet || grid->separator))
        candidate_say(candidate, text_format(grid->arena, "range %s", area_reference(grid->arena, candidate->area)));
    say_pairs(block, candidate);
    record_lines(block, candidate, COLUMNS);
    record_lines(block, candidate, ROWS);
    mark_cells_and_labels(block, candidate);
    return candidate;
}
