/* Reads a row of imports by the output that the sheet prints, and finds imports by product from their use. */
#include "sam/assemble/imports.h"

#include <math.h>

#include "base/number.h"
#include "sam/assemble/end_of.h"
#include "sam/assemble/gaps.h"

/* A printed line is a sum of ours if it is nearer than this share of the imports that are in doubt. */
static const double NEAR_SHARE = 0.1;
/* A table is of imported use if its rows, as imports, narrow the gaps by this share of their size. */
static const double CONVINCING = 0.9;
enum { NEARBY_LINES = 12 };

/* By account: each sector's costs with the doubtful rows, and those rows alone. */
typedef struct {
    double *costs, *imports;
    double size; /* the sum of the imports */
} SectorCosts;

static SectorCosts sector_costs(const Ledger *ledger, const ImportsRow *rows, int count) {
    int accounts = ledger->sam->accounts.count;
    SectorCosts sectors = {.costs = NEW(ledger->arena, double, accounts),
                           .imports = NEW(ledger->arena, double, accounts)};
    bool *is_doubtful = NEW(ledger->arena, bool, ledger->lines.count);
    for (int i = 0; i < count; i++)
        is_doubtful[rows[i].number] = true;
    for (const Figure *figure = ledger->figures.items; figure != END_OF(ledger->figures); figure++) {
        bool is_in_doubt = figure->line >= 0 && is_doubtful[figure->line];
        if (is_in_doubt || sam_role(ledger->sam, figure->cell.row) != ROLE_WORLD)
            sectors.costs[figure->cell.column] += figure->cell.value;
        if (is_in_doubt) {
            sectors.imports[figure->cell.column] += figure->cell.value;
            sectors.size += figure->cell.value;
        }
    }
    return sectors;
}

static bool comes_before_value_added(const ImportsRow *row) {
    const NamedLines *lines = &row->table->lines;
    for (const NamedLine *line = lines->items; line != END_OF(*lines); line++)
        if (role_is_factor(line->role) && line->is_column == row->line->is_column &&
            line->position > row->line->position)
            return true;
    return false;
}

/* The nearest line that prints each sector's costs, with or without the imports; or one at -1. */
static SheetLine line_printing(const ImportsRow *row, SectorCosts sectors, bool with_imports) {
    const Axis *industries = &row->table->industries;
    int last = row->line->position;
    for (int i = 0; i < row->table->lines.count; i++)
        if (row->table->lines.items[i].is_column == row->line->is_column && row->table->lines.items[i].position > last)
            last = row->table->lines.items[i].position;
    SheetLine line = {.is_column = row->line->is_column};
    for (line.position = industries->line_of_labels + 1; line.position <= last + NEARBY_LINES; line.position++) {
        double distance = 0;
        for (int i = 0; i < industries->labels.count; i++) {
            int sector = industries->labels.items[i].account;
            double ours = sectors.costs[sector] - (with_imports ? 0 : sectors.imports[sector]);
            distance += fabs(entry_number(axis_entry(industries, i, line.position)) - ours);
        }
        if (distance < NEAR_SHARE * sectors.size)
            return line;
    }
    return (SheetLine){.position = -1};
}

/* Why the rows are imported inputs, or NULL if nothing shows it. A table that adds imports to output to give supply
 * does so after value added. */
static const char *sign_of_inputs(const ImportsRow *row, SectorCosts sectors, const Words *words) {
    const Table *table = row->table;
    SheetLine total = line_printing(row, sectors, true);
    if (total.position >= 0 &&
        (comes_before_value_added(row) || heading_has(words, WORDS_OUTPUT, table_line_heading(table, total, 2))))
        return text_format(table->sheet->grid->arena, "the output in %s includes it", line_name(table->sheet, total));
    return heading_has(words, WORDS_INPUTS, table_line_heading(table, named_line(row->line), 2)) ? "its heading says so"
                                                                                                 : NULL;
}

static void book_as_inputs(Ledger *ledger, int line) {
    int good = ledger_imported_good(ledger);
    for (int k = ledger->figures.count - 1; k >= 0; k--) {
        Figure figure = ledger->figures.items[k];
        if (figure.line == line) {
            ledger->figures.items[k].cell.row = good;
            ledger_add(ledger, figure.cell.row, good, figure.cell.value, line);
        }
    }
}

void settle_imports_rows(Ledger *ledger, const ImportsRow *rows, int count, const Words *words) {
    if (!count)
        return;
    SectorCosts sectors = sector_costs(ledger, rows, count);
    const char *name = ledger->lines.items[rows->number].name;
    if (count > 1)
        name = text_format(ledger->arena, "%s, with %d more like it,", name, count - 1);
    bool is_outside_output = sectors.size <= 0 || line_printing(rows, sectors, false).position >= 0;
    const char *reason = is_outside_output ? NULL : sign_of_inputs(rows, sectors, words);
    for (int i = 0; reason && i < count; i++)
        book_as_inputs(ledger, rows[i].number);
    if (reason)
        note(CODE("imports-read") PLACE("%s") " is taken as each sector's imported inputs, since %s", name, reason);
    else if (!is_outside_output && comes_before_value_added(rows))
        warning(CODE("imports-in-doubt") PLACE("%s") " is taken as the imports of each sector's product, but it "
                                                     "lies where imported inputs do, and as those it would raise "
                                                     "output by %s" ADVICE
                                                     "; name it imported-inputs or competing-imports",
                name, number_readable(ledger->arena, sectors.size));
    else
        note(CODE("imports-read") PLACE("%s") " is taken as the imports of each sector's product, since no "
                                              "final buyer has a number on it",
             name);
}

static bool has_imports_by_product(const Ledger *ledger, const Tables *tables) {
    bool *is_product = NEW(ledger->arena, bool, ledger->sam->accounts.count);
    for (const Table *table = tables->items; table != END_OF(*tables); table++)
        for (int p = 0; p < table->products.labels.count; p++)
            is_product[table->products.labels.items[p].account] = !table->products.labels.items[p].is_adjustment;
    for (const Figure *figure = ledger->figures.items; figure != END_OF(ledger->figures); figure++)
        if (is_product[figure->cell.column] && sam_role(ledger->sam, figure->cell.row) == ROLE_WORLD)
            return true;
    return false;
}

static bool closes_gaps_as_imports(const Ledger *ledger, const Table *table) {
    Gaps gaps = gaps_measure(ledger);
    double narrowing = 0, size = 0;
    for (int p = 0; p < table->sales.count; p++) {
        narrowing += gap_narrowing(&gaps, table->products.labels.items[p].account, -table->sales.items[p]);
        size += fabs(table->sales.items[p]);
    }
    return narrowing > CONVINCING * size;
}

static void book_as_imports(Ledger *ledger, const Table *table) {
    int world = ledger_account(ledger, ROLE_WORLD, NULL);
    for (int p = 0; p < table->sales.count; p++)
        ledger_add(ledger, world, table->products.labels.items[p].account, table->sales.items[p], DERIVED);
}

void add_imports_from_their_use(Ledger *ledger, const Tables *tables) {
    if (has_imports_by_product(ledger, tables))
        return;
    int of_use = 0, of_imports = 0;
    for (const Table *table = tables->items; table != END_OF(*tables); table++) {
        of_use += table->recipe->holds == HOLDS_USE;
        of_imports += table->recipe->is_imported;
        if (table->recipe->is_imported)
            book_as_imports(ledger, table);
    }
    for (int t = tables->count - 1; of_use > 1 && !of_imports && t >= 0; t--) {
        const Table *table = &tables->items[t];
        if (table->recipe->holds != HOLDS_USE || !closes_gaps_as_imports(ledger, table))
            continue;
        book_as_imports(ledger, table);
        note(CODE("imports-read") "the table at " PLACE("%s") " is taken to hold imported-use, and the sum of "
                                                              "each of its rows as a product's imports, which "
                                                              "closes the gaps",
             yaml_place(ledger->arena, table->recipe->place));
        return;
    }
}

void tell_of_one_imported_good(const Sam *sam) {
    /* Below this share of imports, the one good is a remainder such as transport or purchases abroad. */
    static const double MOST_IMPORTS = 0.75;
    int good = sam_find(sam, IMPORTED_GOOD), world = sam_first_with_role(sam, ROLE_WORLD);
    if (good < 0 || world < 0)
        return;
    double lumped = sam_cell(sam, world, good), imports = sam_totals(sam->arena, sam)[world].receipts;
    if (lumped <= MOST_IMPORTS * imports) {
        note(CODE("imports-read") "imports by product are %s; the other %s are given only by user, and are the "
                                  "one good '" IMPORTED_GOOD "'",
             number_readable(sam->arena, imports - lumped), number_readable(sam->arena, lumped));
        return;
    }
    bool has_final_buyers = false;
    for (const Cell *cell = sam->cells.items; cell != END_OF(sam->cells); cell++)
        has_final_buyers = has_final_buyers || (cell->row == good && !role_is_producer(sam_role(sam, cell->column)));
    warning(CODE("one-imported-good")
                PLACE("%s") ": imports are not given by product, so they are the one good '" IMPORTED_GOOD
                            "', which competes "
                            "with no home good. A model will miss the switch to home goods when imports become dearer, "
                            "and may get even the sign of "
                            "the change in exports wrong%s" ADVICE
                            "; if imported use is published by product, add it as a table that holds imported-use",
            sam->source,
            has_final_buyers ? "" : ". Final buyers' imports are missing too, so imports and spending are too low");
}
