/* Books each number that a recipe names as a payment, once. */
#include "sam/assemble/booking.h"

#include <string.h>

#include "sam/assemble/corner.h"
#include "sam/assemble/end_of.h"
#include "sam/assemble/eurostat.h"
#include "sam/assemble/imports.h"
#include "sam/assemble/make_matrix.h"
#include "sam/macro.h"

enum { MOST_WITHHELD_SHOWN = 10 };

typedef struct {
    Arena *arena;
    Ledger *ledger;
    const Recipe *recipe;
    const Tables *tables;
    Texts marks;    /* cells that hold a mark for no figure */
    Texts withheld; /* the places of confidential figures */
    Cells outputs;  /* each has a product for its column, and no row yet */
    VECTOR(ImportsRow) doubtful;
} Booking;

/* The number in a cell, which no other part of the recipe may name. */
static double take_number(Booking *booking, const Table *table, const Entry *entry) {
    if (!entry)
        return 0;
    const Grid *grid = table->sheet->grid;
    if (entry_is_taken(table->sheet, entry))
        grid_fail(grid, entry->row, entry->column,
                  CODE("given-twice") "the recipe names this cell twice, the second time at %s" ADVICE "; keep one",
                  yaml_place(booking->arena, table->recipe->place));
    table->sheet->taken[entry - grid->entries.items] = true;
    if (entry->kind != ENTRY_TEXT && entry->kind != ENTRY_ERROR)
        return grid_number(grid, entry);
    if (text_position(booking->recipe->zeros.items, booking->recipe->zeros.count, entry->text) >= 0)
        return 0;
    if (table->sheet->is_data_set && text_equal(entry->text, WITHHELD))
        PUSH(booking->arena, booking->withheld, entry_place(table->sheet, entry));
    else if (strspn(entry->text, ".:") == strlen(entry->text) || text_equal(entry->text, "…"))
        PUSH(booking->arena, booking->marks, grid_message(grid, entry->row, entry->column, "'%s'", entry->text));
    else
        grid_fail(grid, entry->row, entry->column,
                  CODE("not-a-number") "'%s' is not a number" ADVICE
                                       "; correct it, or the table at %s if that should not take this cell in",
                  entry->text, yaml_place(booking->arena, table->recipe->place));
    return 0;
}

static double with_sign(const NamedLine *line, double printed) {
    return line->sign < 0 ? -printed : printed;
}

static double take_from_line(Booking *booking, const Table *table, const NamedLine *line, const Label *crossing) {
    return with_sign(line, take_number(booking, table, table_entry(table, line, crossing->position)));
}

static void book_crossing(Booking *booking, Table *table) {
    const Axis *products = &table->products, *industries = &table->industries;
    for (int p = 0; p < products->labels.count; p++) {
        stop_if_cancelled();
        for (int i = 0; i < industries->labels.count; i++) {
            const Label *industry = &industries->labels.items[i];
            int product = products->labels.items[p].account;
            double value = take_number(booking, table, axis_entry(products, p, industry->position));
            if (table->recipe->holds == HOLDS_OUTPUT) {
                ledger_add(booking->ledger, industry->account, product, value, NO_LINE);
            } else {
                ledger_add(booking->ledger, product, industry->account, value, NO_LINE);
                table->sales.items[p] += value;
            }
        }
    }
}

static void book_output_line(Booking *booking, const Table *table, const NamedLine *line) {
    for (int p = 0; p < table->products.labels.count; p++) {
        const Label *product = &table->products.labels.items[p];
        PUSH(booking->arena, booking->outputs,
             (Cell){.column = product->account, .value = take_from_line(booking, table, line, product)});
    }
}

static void book_product_line(Booking *booking, Table *table, const NamedLine *line, int number) {
    Ledger *ledger = booking->ledger;
    if (line_is_value_added(line) && !booking->recipe->symmetric)
        yaml_fail(line->place,
                  CODE("bad-recipe") "industries pay %s, but this line crosses products" ADVICE
                                     "; a tax on products is a sales-tax",
                  line->meaning);
    int account = line->role == ROLE_VALUE_ADDED_TAX /* which as a role is a tax on activities */
                      ? ledger_described_account(ledger, ROLE_SALES_TAX, "vat", "Value added tax on products")
                      : ledger_account(ledger, line->role == ROLE_TAX ? ROLE_SALES_TAX : line->role, NULL);
    ledger_place(ledger, account, line_place(table->sheet, named_line(line)));
    for (int p = 0; p < table->products.labels.count; p++) {
        const Label *product = &table->products.labels.items[p];
        double value = take_from_line(booking, table, line, product);
        if (line_is_final_use(line)) {
            ledger_add(ledger, product->account, account, value, number);
            table->sales.items[p] += value;
        } else {
            ledger_add(ledger, account, product->account, value, number);
        }
    }
}

/* Who receives what industries pay on a line. */
static int cost_account(Booking *booking, const NamedLine *line, bool final_buyers_pay) {
    Ledger *ledger = booking->ledger;
    if (is_tax_on_products(line->role))
        return ledger_described_account(ledger, ROLE_PRODUCTION_TAX, INPUT_TAX, "Taxes less subsidies on inputs");
    bool is_by_user = final_buyers_pay || !booking->recipe->symmetric || line->kind == LINE_IMPORTED_INPUTS;
    if (line_is_imports(line) && is_by_user)
        return ledger_imported_good(ledger);
    if (line->role == ROLE_FACTOR_USE_TAX)
        return ledger_described_account(ledger, ROLE_PRODUCTION_TAX, "factor-tax", "Taxes on the use of factors");
    return ledger_account(ledger, line->role == ROLE_TAX ? ROLE_PRODUCTION_TAX : line->role, NULL);
}

static void book_cost(Ledger *ledger, int receiver, Cell payment, int number) {
    ledger_add(ledger, receiver, payment.column, payment.value, number);
    if (sam_role(ledger->sam, receiver) == ROLE_COMMODITY)
        ledger_add(ledger, ledger_account(ledger, ROLE_WORLD, NULL), receiver, payment.value, number);
}

static void book_industry_line(Booking *booking, const Table *table, const NamedLine *line, int number) {
    Ledger *ledger = booking->ledger;
    bool is_of_products = line_is_final_use(line) || line->kind == LINE_COMPETING_IMPORTS;
    if (is_of_products && !booking->recipe->symmetric)
        yaml_fail(line->place,
                  CODE("bad-recipe") "%s %s products, but this line crosses industries" ADVICE
                                     "; correct its meaning or the ranges",
                  line->meaning, line_is_imports(line) ? "are" : "buys");
    CornerFigures finals =
        is_of_products ? (CornerFigures){0} : corner_figures(booking->arena, booking->tables, table, line);
    int account = cost_account(booking, line, finals.count > 0);
    ledger_place(ledger, account, line_place(table->sheet, named_line(line)));
    if (line->kind == LINE_IMPORTS && sam_role(ledger->sam, account) == ROLE_WORLD)
        PUSH(booking->arena, booking->doubtful, (ImportsRow){.table = table, .line = line, .number = number});
    for (int i = 0; i < table->industries.labels.count; i++) {
        const Label *industry = &table->industries.labels.items[i];
        double value = take_from_line(booking, table, line, industry);
        if (line_is_final_use(line))
            ledger_add(ledger, industry->account, account, value, number);
        else
            book_cost(ledger, account, (Cell){.column = industry->account, .value = value}, number);
    }
    if (finals.count && role_is_tax(line->role))
        account = ledger_account(ledger, is_tax_on_products(line->role) ? line->role : ROLE_SALES_TAX, NULL);
    for (const CornerFigure *figure = finals.items; figure != END_OF(finals); figure++) {
        double value = with_sign(line, take_number(booking, table, figure->entry));
        book_cost(ledger, account, (Cell){.column = ledger_account(ledger, figure->buyer->role, NULL), .value = value},
                  number);
    }
}

static void book_line(Booking *booking, Table *table, NamedLine *line) {
    Ledger *ledger = booking->ledger;
    bool publishers_differ = role_is_tax(line->role) || line_is_imports(line) || role_is_margin(line->role);
    PUSH(booking->arena, ledger->lines,
         (Line){.name =
                    text_format(booking->arena, "%s (%s)", line_place(table->sheet, named_line(line)), line->meaning),
                .either_sign = publishers_differ && !line->sign,
                .is_imports = line_is_imports(line),
                .is_turned = &line->is_turned});
    if (line->kind == LINE_OUTPUT)
        book_output_line(booking, table, line);
    else if (line_crosses_products(table->recipe, line))
        book_product_line(booking, table, line, ledger->lines.count - 1);
    else
        book_industry_line(booking, table, line, ledger->lines.count - 1);
}

static void warn_of_marks(const Booking *booking) {
    Texts marks = booking->marks, withheld = booking->withheld;
    if (marks.count)
        warning(CODE("taken-as-zero") "%s is taken as zero; there %s %d such mark%s", marks.items[0],
                marks.count == 1 ? "is" : "are", marks.count, plural(marks.count));
    if (!withheld.count)
        return;
    Buffer list = buffer_new(booking->arena);
    for (int i = 0; i < withheld.count && i < MOST_WITHHELD_SHOWN; i++)
        buffer_format(&list, "\n  " PLACE("%s"), withheld.items[i]);
    if (withheld.count > MOST_WITHHELD_SHOWN)
        buffer_format(&list, "\n  and %d more", withheld.count - MOST_WITHHELD_SHOWN);
    warning(CODE("taken-as-zero") "%d figure%s withheld as confidential and taken as zero, so the gaps may not be "
                                  "rounding:%s",
            withheld.count, withheld.count == 1 ? " is" : "s are", list.text);
}

void tables_book(Ledger *ledger, const Recipe *recipe, Tables *tables, const Words *words) {
    Booking booking = {.arena = ledger->arena, .ledger = ledger, .recipe = recipe, .tables = tables};
    for (Table *table = tables->items; table != END_OF(*tables); table++) {
        table->sales.count = table->products.labels.count;
        table->sales.items = NEW(ledger->arena, double, table->sales.count);
        if (table->recipe->holds != HOLDS_LINES_ALONE)
            book_crossing(&booking, table);
        for (int i = 0; i < table->lines.count; i++)
            if (line_is_booked(&table->lines.items[i]))
                book_line(&booking, table, &table->lines.items[i]);
    }
    warn_of_marks(&booking);
    settle_imports_rows(ledger, booking.doubtful.items, booking.doubtful.count, words);
    if (booking.outputs.count)
        add_make_matrix(ledger, tables, booking.outputs);
    add_imports_from_their_use(ledger, tables);
}
