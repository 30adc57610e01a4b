/* Pairs each industry with its product by their labels, and shares out the output that the pairs leave over. */
#include "sam/assemble/make_matrix.h"

#include <math.h>

#include "sam/assemble/end_of.h"

/* If more than this share of output is no industry's own product, the matrix would be mostly invention. */
static const double MOST_SHARED_OUT = 0.5;

/* The labels of all the tables' products, or industries, with each account once. */
static Axis all_labels(const Ledger *ledger, const Tables *tables, bool of_products) {
    Axis all = {0};
    bool *is_listed = NEW(ledger->arena, bool, ledger->sam->accounts.count);
    for (const Table *table = tables->items; table != END_OF(*tables); table++) {
        const Axis *axis = of_products ? &table->products : &table->industries;
        for (const Label *label = axis->labels.items; label != END_OF(axis->labels); label++)
            if (!label->is_adjustment && !is_listed[label->account]) {
                is_listed[label->account] = true;
                PUSH(ledger->arena, all.labels, *label);
                all.sheet = axis->sheet;
                all.by_code = axis->by_code;
            }
    }
    return all;
}

void add_make_matrix(Ledger *ledger, const Tables *tables, Cells outputs) {
    Arena *arena = ledger->arena;
    Axis products = all_labels(ledger, tables, true), industries = all_labels(ledger, tables, false), own = industries;
    own.labels.items = COPY(arena, industries.labels.items, industries.labels.count);
    for (int i = 0; i < own.labels.count; i++)
        own.labels.items[i].account = -1;
    axis_pair(arena, &own, &products.labels);

    const Totals *totals = ledger_totals(ledger);
    double *left = NEW(arena, double, ledger->sam->accounts.count), output = 0, spare = 0;
    for (int k = 0; k < outputs.count; k++) {
        left[outputs.items[k].column] += outputs.items[k].value;
        output += outputs.items[k].value;
    }
    double shared_out = output;
    for (int i = 0; i < industries.labels.count; i++) {
        int industry = industries.labels.items[i].account, product = own.labels.items[i].account;
        double made = product < 0 ? 0 : fmax(0, fmin(totals[industry].payments, left[product]));
        left[industry] = fmax(0, totals[industry].payments - made);
        spare += left[industry];
        if (product >= 0) {
            ledger_add(ledger, industry, product, made, DERIVED);
            left[product] -= made;
            shared_out -= made;
        }
    }
    if (shared_out > MOST_SHARED_OUT * output)
        fail(STATUS_INVALID,
             CODE("table-missing")
                 PLACE("%s") ": with no make matrix, each industry must have a product of the same code or name, but "
                             "%.0f%% of "
                             "output has none" ADVICE
                             "; add the make matrix as a table that holds output, or use the symmetric table",
             ledger->sam->source, 100 * shared_out / output);
    for (const Label *industry = industries.labels.items; spare > 0 && industry != END_OF(industries.labels);
         industry++)
        for (const Label *product = products.labels.items; product != END_OF(products.labels); product++)
            ledger_add(ledger, industry->account, product->account,
                       left[product->account] * left[industry->account] / spare, DERIVED);
    if (shared_out > 0)
        warning(CODE("make-matrix-estimated")
                    PLACE("%s") ": there is no make matrix, so each industry makes as much of "
                                "its own product as it can, and the other %.2g%% of output is "
                                "shared out in proportion. Who makes what is an estimate, and "
                                "the totals are as published",
                ledger->sam->source, 100 * shared_out / output);
}
