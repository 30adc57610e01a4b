/* Finds the rows of a text file whose count of fields is odd and whose account is out of balance. */
#include "sam/find/fields.h"

#include <ctype.h>
#include <string.h>

#include "sam/find/lines.h"
#include "sam/find/pairing.h"
#include "sam/find/thresholds.h"

/* The first entry of a row that may be the start of a number cut at its comma, as 1 is of 1,200.5; or NULL. A row
 * that ends in a note has none. */
static const Entry *split_number(const Grid *grid, int row, int first_column, int heading_fields) {
    const Entry *entries = grid->entries.items;
    int first = grid_seek(grid, row, first_column), end = grid_seek(grid, row + 1, 0);
    if (first == end || (entries[end - 1].kind == ENTRY_TEXT && entries[end - 1].column >= heading_fields))
        return NULL;
    for (int k = first; k + 1 < end; k++) {
        const char *digits = entries[k].text + (*entries[k].text == '-');
        if (entries[k + 1].column == entries[k].column + 1 && *digits && !digits[strspn(digits, "0123456789")] &&
            isdigit((unsigned char)*entries[k + 1].text))
            return &entries[k];
    }
    return NULL;
}

/* Whether a full line ends in an empty field, as none would if the file's writer left such fields out. */
static bool ends_in_empty_field(const Grid *grid, int row, int heading_fields) {
    return grid->fields.items[row] >= heading_fields && !grid_at(grid, row, heading_fields - 1);
}

void check_field_counts(const GridBlock *block, Candidate *candidate) {
    const GridMatrix *matrix = &block->matrix;
    const Grid *grid = block->grid;
    if (!grid->fields.count || block->is_exact)
        return;
    int heading = grid->fields.items[block->corner.row], rows = 0, longer = 0, shorter = 0;
    bool keeps_empty_fields = false;
    for (int i = 0; i < line_count(matrix, ROWS); i++) {
        const MatrixLine *row = line_at(matrix, ROWS, i);
        rows += row->use == USE_CELLS;
        longer += row->use == USE_CELLS && grid->fields.items[row->position] == heading + 1;
        shorter += row->use == USE_CELLS && grid->fields.items[row->position] < heading;
        keeps_empty_fields |= row->use == USE_CELLS && ends_in_empty_field(grid, row->position, heading);
    }
    const MatrixLine *totals = printed_totals(matrix, COLUMNS);
    int last_column = candidate->area.last_column;
    last_column = totals && totals->position > last_column ? totals->position : last_column;
    int usual = longer == rows ? heading + 1 : heading; /* some programs end each line with a separator */
    for (int i = 0; i < line_count(matrix, ROWS); i++) {
        const MatrixLine *row = line_at(matrix, ROWS, i);
        int fields = grid->fields.items[row->position];
        if (row->use != USE_CELLS || fields == usual ||
            (row->partner >= 0 && lines_gap(row, line_at(matrix, COLUMNS, row->partner)) < WHOLE_LINE_GAP))
            continue;
        const Entry *split = fields > usual && grid->separator == ','
                                 ? split_number(grid, row->position, candidate->area.first_column, heading)
                                 : NULL;
        if (split) { /* it is the cause of any other fault */
            candidate->fault = grid_message(grid, split->row, split->column,
                                            CODE("too-many-fields") "this line has %d fields and the heading %d" ADVICE
                                                                    "; quote numbers that hold a comma",
                                            fields, heading);
            return;
        }
        if ((shorter == 1 || keeps_empty_fields) && fields < heading && fields <= last_column)
            candidate_warn(
                candidate,
                grid_message(grid, row->position, fields,
                             CODE("short-line") "this line%s stops short, so the rest of it is read as empty" ADVICE
                                                "; see whether it lacks a field, or the file was cut",
                             shorter == 1 ? " alone" : ""));
    }
}
