/* Writes and reads the record of a cleaning. Of the SAM before cleaning, only the cells that differ are kept. */
#include "sam/file/stream_cleaning.h"

#include <math.h>

static const char *const kind_names[REWRITE_KINDS] = {[REWRITES_NOTHING] = "other",
                                                      [REWRITES_TRANSFERS] = "transfers",
                                                      [REWRITES_HOME_CONSUMPTION] = "home-consumption",
                                                      [REWRITES_BUYERS_TAXES] = "buyers-taxes",
                                                      [REWRITES_TAXES] = "taxes"};

enum { ROW, COLUMN, VALUE, NUMBERS_IN_A_CELL };

/* The cleaned cells whose accounts the uncleaned SAM has too, by its numbers. */
static Sam *cells_in_common(Arena *arena, const Sam *cleaned, const Sam *uncleaned) {
    Sam *common = sam_like(arena, uncleaned);
    int *number = NEW(arena, int, cleaned->accounts.count);
    for (int i = 0; i < cleaned->accounts.count; i++)
        number[i] = sam_find(uncleaned, sam_name(cleaned, i));
    for (int k = 0; k < cleaned->cells.count; k++) {
        Cell cell = cleaned->cells.items[k];
        if (number[cell.row] >= 0 && number[cell.column] >= 0)
            sam_add(common, number[cell.row], number[cell.column], cell.value);
    }
    sam_tidy(common);
    return common;
}

static Cells differing_cells(Arena *arena, const Sam *sam, const Sam *uncleaned) {
    const Sam *common = cells_in_common(arena, sam, uncleaned);
    Cells differing = {0};
    for (int k = 0; k < uncleaned->cells.count; k++) {
        Cell cell = uncleaned->cells.items[k];
        if (sam_cell(common, cell.row, cell.column) != cell.value)
            PUSH(arena, differing, cell);
    }
    for (int k = 0; k < common->cells.count; k++) {
        Cell cell = common->cells.items[k];
        if (sam_cell(uncleaned, cell.row, cell.column) == 0)
            PUSH(arena, differing, (Cell){cell.row, cell.column, 0});
    }
    return differing;
}

static bool has_same_accounts(const Sam *sam, const Sam *uncleaned) {
    bool same = sam->accounts.count == uncleaned->accounts.count;
    for (int i = 0; same && i < sam->accounts.count; i++)
        same = text_equal(sam_name(sam, i), sam_name(uncleaned, i)) && sam_role(sam, i) == sam_role(uncleaned, i);
    return same;
}

static void put_uncleaned(Element *cleaning, const Sam *sam, const Sam *uncleaned) {
    Cells differing = differing_cells(cleaning->arena, sam, uncleaned);
    if (!differing.count && has_same_accounts(sam, uncleaned))
        return;
    for (int i = 0; i < uncleaned->accounts.count; i++) {
        const Account *account = &uncleaned->accounts.items[i];
        Element *element = element_add(cleaning, "former-account");
        element_set(element, "name", account->name);
        element_set(element, "role", role_names[account->role]);
        element_set(element, "description", account->description);
        element_set(element, "heading", account->heading);
    }
    Element *cells = element_add(cleaning, "former-cells");
    element_set_number(cells, "count", differing.count);
    for (int k = 0; k < differing.count; k++) {
        Cell cell = differing.items[k];
        element_append_numbers(cells, (double[]){[ROW] = cell.row, [COLUMN] = cell.column, [VALUE] = cell.value},
                               NUMBERS_IN_A_CELL);
    }
}

Element *cleaning_element(Arena *arena, const Sam *sam) {
    const CleaningRecord *record = sam->cleaning;
    if (!record)
        return NULL;
    Element *cleaning = element_new(arena, "cleaning");
    for (int i = 0; i < record->moves.count; i++) {
        Element *move = element_add(cleaning, "move");
        element_set(move, "step", record->moves.items[i].step);
        element_set(move, "aggregate", record->moves.items[i].aggregate);
        element_set_number(move, "before", record->moves.items[i].before);
        element_set_number(move, "after", record->moves.items[i].after);
    }
    for (int i = 0; i < record->rewritten.count; i++) {
        const RewrittenCell *cell = &record->rewritten.items[i];
        Element *element = element_add(cleaning, "rewritten");
        element_set(element, "kind", kind_names[cell->kind]);
        element_set(element, "step", cell->step);
        element_set(element, "receiver", cell->row);
        element_set(element, "payer", cell->column);
        element_set_number(element, "change", cell->change);
    }
    if (record->uncleaned)
        put_uncleaned(cleaning, sam, record->uncleaned);
    return cleaning->children.count ? cleaning : NULL;
}

static void take_former_account(Sam *uncleaned, const Element *element) {
    int number = sam_add_account(uncleaned, element_need(element, "name"));
    Account *account = &uncleaned->accounts.items[number];
    account->role = role_named(element_need(element, "role"));
    account->description = element_get(element, "description");
    account->heading = element_get(element, "heading");
}

static bool is_count_below(double number, double limit) {
    return number >= 0 && number < limit && number == floor(number);
}

static Sam *with_former_cells(const Sam *sam, const Sam *accounts, const Element *element) {
    double count = element_number(element, "count");
    if (!is_count_below(count, (double)element->text.length + 1))
        element_fail(element, "has a count that is not that of its cells");
    double *numbers = NEW(sam->arena, double, ((int)count * NUMBERS_IN_A_CELL));
    element_read_numbers(element, numbers, (int)count * NUMBERS_IN_A_CELL);
    Sam *uncleaned = cells_in_common(sam->arena, sam, accounts);
    Cells added = {0};
    for (const double *cell = numbers; cell < numbers + (size_t)count * NUMBERS_IN_A_CELL; cell += NUMBERS_IN_A_CELL) {
        if (!is_count_below(cell[ROW], accounts->accounts.count) ||
            !is_count_below(cell[COLUMN], accounts->accounts.count) || !isfinite(cell[VALUE]))
            element_fail(element, "has a cell that the SAM cannot have had");
        int position = sam_cell_position(uncleaned, (int)cell[ROW], (int)cell[COLUMN]);
        if (position >= 0)
            uncleaned->cells.items[position].value = cell[VALUE];
        else
            PUSH(sam->arena, added, (Cell){(int)cell[ROW], (int)cell[COLUMN], cell[VALUE]});
    }
    for (int k = 0; k < added.count; k++)
        sam_add(uncleaned, added.items[k].row, added.items[k].column, added.items[k].value);
    sam_tidy(uncleaned);
    return uncleaned;
}

/* What a later release may add is passed over. */
void cleaning_take(Sam *sam, const Element *cleaning) {
    Arena *arena = sam->arena;
    CleaningRecord *record = sam->cleaning = NEW(arena, CleaningRecord, 1);
    Sam *accounts = sam_new(arena, sam->source);
    accounts->title = sam->title;
    accounts->units = sam->units;
    for (int i = 0; i < cleaning->children.count; i++) {
        const Element *child = cleaning->children.items[i];
        if (text_equal(child->name, "move")) {
            PUSH(arena, record->moves,
                 (AggregateMove){element_need(child, "step"), element_need(child, "aggregate"),
                                 element_number(child, "before"), element_number(child, "after")});
        } else if (text_equal(child->name, "rewritten")) {
            int kind = text_position(kind_names, REWRITE_KINDS, element_need(child, "kind"));
            PUSH(arena, record->rewritten,
                 (RewrittenCell){kind < 0 ? REWRITES_NOTHING : (RewriteKind)kind, element_need(child, "step"),
                                 element_need(child, "receiver"), element_need(child, "payer"),
                                 element_number(child, "change")});
        } else if (text_equal(child->name, "former-account")) {
            take_former_account(accounts, child);
        } else if (text_equal(child->name, "former-cells") && accounts->accounts.count) {
            record->uncleaned = with_former_cells(sam, accounts, child);
        }
    }
}
