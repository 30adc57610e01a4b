/* The SAM that a model's `cell` statements imply. */
#include "calibrate/calibration/implied.h"

#include <math.h>

#include "calibrate/evaluation/evaluate.h"
#include "calibrate/evaluation/sets.h"
#include "calibrate/language/lexer.h"

/* Base cells that cancel to within this share of their sizes give no proportions. */
static const double CANCELLING = 1e-9;

void gather_targets(Arena *arena, Frame *frame, const Statement *statement, Cells *targets) {
    const Instance *instance = frame->instance;
    targets->count = 0;
    int pair[MOST_INDICES] = {0};
    for (int r = 0; (pair[0] = set_next(frame, statement->row, &r)) >= 0;)
        for (int c = 0; (pair[1] = set_next(frame, statement->column, &c)) >= 0;) {
            int cell = extent_find(instance->cells, pair);
            if (cell >= 0 || !targets->count)
                PUSH(arena, *targets,
                     (Cell){.row = pair[0],
                            .column = pair[1],
                            .value = cell < 0 ? 0 : instance->sam->cells.items[cell].value});
        }
}

/* A cell's part of an amount, from its base value and the sum and the sum of sizes of all the base cells. */
static double part_of(double amount, double base, double total, double size) {
    if (fabs(total) > CANCELLING * size)
        return amount * (base / total);
    return base + (amount - total) * fabs(base) / size;
}

void spread_payment(Sam *implied, Cells targets, double amount) {
    double total = 0, size = 0;
    for (int i = 0; i < targets.count; i++) {
        total += targets.items[i].value;
        size += fabs(targets.items[i].value);
    }
    if (size == 0 && targets.count)
        sam_add(implied, targets.items[0].row, targets.items[0].column, amount);
    for (int i = 0; size != 0 && i < targets.count; i++) {
        Cell base = targets.items[i];
        sam_add(implied, base.row, base.column, part_of(amount, base.value, total, size));
    }
}

static double rest_of(Frame *frame, const Statement *statement, const Totals *totals) {
    double rest = 0;
    for (int position = 0, payer; (payer = set_next(frame, statement->column, &position)) >= 0;)
        rest += totals[payer].receipts - totals[payer].payments;
    return rest;
}

static void add_payments(Arena *arena, Frame *frame, const Statement *statement, Sam *implied, Cells *targets) {
    const Totals *totals = statement->body ? NULL : sam_totals(arena, implied);
    for (Walk each = {.domain = &statement->domain}; walk(frame, &each);) {
        double amount = totals ? rest_of(frame, statement, totals) : evaluate(frame, statement->body).value;
        gather_targets(arena, frame, statement, targets);
        if (!isfinite(amount) || (amount != 0 && !targets->count))
            place_fail(statement->place, STATUS_INVALID,
                       CODE("model-does-not-add-up") "the payment from %s to %s is %g, %s",
                       node_text(arena, frame, statement->column), node_text(arena, frame, statement->row), amount,
                       targets->count ? "which is no number" : "but the SAM has no such account");
        spread_payment(implied, *targets, amount);
    }
}

/* The statements that take the rest come after all others. */
Sam *implied_sam(Arena *arena, const Instance *instance, const double *values) {
    const Statement *statements = instance->model->statements.items;
    Sam *implied = sam_like(arena, instance->sam);
    Frame frame = frame_on(instance, values);
    Cells targets = {0};
    for (int s = 0; s < instance->model->statements.count; s++)
        if (statements[s].kind == STATEMENT_CELL && statements[s].body)
            add_payments(arena, &frame, &statements[s], implied, &targets);
    for (int s = 0; s < instance->model->statements.count; s++)
        if (statements[s].kind == STATEMENT_CELL && !statements[s].body)
            add_payments(arena, &frame, &statements[s], implied, &targets);
    sam_tidy(implied);
    return implied;
}
