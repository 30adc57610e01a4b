/* Tells a table's headings from its lines, and finds its column of accounts, by the names in a SAM. */
#include "sam/account_table.h"

#include "base/label.h"

bool heads_accounts(Arena *arena, const char *heading) {
    if (!heading || heading_is_remark(arena, heading))
        return false;
    return heading_is(arena, heading,
                      "account*, code, index*, commodities, activities, households, factors, sectors") ||
           role_named(label_fold(arena, heading)) != ROLE_NONE;
}

typedef struct {
    bool has_heading;   /* one of those sought */
    bool names_account; /* by a cell that could be no heading */
    bool starts_with_selector;
} RowSigns;

static RowSigns signs_of(const Headed *whole, const Sam *sam, int row, const char *headings) {
    RowSigns signs = {0};
    RowCells cells = headed_cells(whole, row);
    for (const Entry *cell = cells.first; cell < cells.end; cell++) {
        const char *text = grid_text(whole->grid, row, cell->column);
        bool selects = text && sam_select(sam, text, NULL);
        if (heading_is(whole->arena, text, headings))
            signs.has_heading = true;
        else if (selects && !heads_accounts(whole->arena, text))
            signs.names_account = true;
        if (cell == cells.first && text)
            signs.starts_with_selector = selects || *sam_suggestion(whole->arena, sam, text);
    }
    return signs;
}

Headed *account_table_open(Arena *arena, const Sam *sam, const Grid *grid, const char *headings) {
    Headed *whole = headed_open(arena, grid, -1);
    int first_wide = -1;
    bool lines_began = false;
    for (int i = 0; i < whole->lines.count && i < MOST_TITLE_LINES; i++) {
        int row = whole->lines.items[i];
        RowCells cells = headed_cells(whole, row);
        if (cells.end - cells.first < 2)
            continue;
        RowSigns signs = signs_of(whole, sam, row, headings);
        if (signs.names_account)
            break;
        if (signs.has_heading)
            return headed_open(arena, grid, row);
        if (!lines_began && first_wide < 0 && !signs.starts_with_selector)
            first_wide = row;
        lines_began = true;
    }
    return first_wide < 0 ? whole : headed_open(arena, grid, first_wide);
}

int account_table_column(const Headed *table, const Sam *sam, int other) {
    const Grid *grid = table->grid;
    bool *names_account = NEW(table->arena, bool, MOST_COLUMNS);
    for (int k = grid_seek(grid, table->heading_row + 1, 0); k < grid->entries.count; k++) {
        const Entry *entry = &grid->entries.items[k];
        const char *text = names_account[entry->column] ? NULL : grid_text(grid, entry->row, entry->column);
        if (text && sam_select(sam, text, NULL))
            names_account[entry->column] = true;
    }
    enum { UNFIT, REMARK, UNHEADED, HEADED };
    int best = -1, best_fit = UNFIT;
    for (int i = 0; i < table->columns.count; i++) {
        int column = table->columns.items[i];
        if (column == other || !names_account[column])
            continue;
        const char *heading = headed_heading(table, column);
        int fit = heading_is_remark(table->arena, heading) ? REMARK : UNHEADED;
        if (other >= 0 && heads_accounts(table->arena, heading))
            fit = HEADED; /* without `other`, a heading such as sector may be that of the groups */
        if (fit > best_fit) {
            best = column;
            best_fit = fit;
        }
    }
    return best;
}
