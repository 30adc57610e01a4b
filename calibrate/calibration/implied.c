/* The SAM that a model's `cell` statements imply. */
#include "calibrate/calibration/implied.h"

#include <math.h>

#include "calibrate/evaluation/evaluate.h"
#include "calibrate/evaluation/sets.h"
#include "calibrate/language/lexer.h"

/* Base cells that cancel to within this share of their sizes give no proportions. */
static const double CANCELLING = 1e-9;

static void gather_targets(Arena *arena, Frame *frame, const Statement *statement, Cells *targets) {
    const Instance *instance = frame->instance;
    targets->count = 0;
    int pair[MOST_INDICES] = {0};
    for (int r = 0; (pair[0] = set_next(frame, statement->row, &r)) >= 0;)
        for (int c = 0; (pair[1] = set_next(frame, statement->column, &c)) >= 0;) {
            int cell = extent_find(instance->cells, pair);
            if (cell >= 0 || !targets->count)
                PUSH(arena, *targets, (Cell){pair[0], pair[1], cell < 0 ? 0 : instance->sam->cells.items[cell].value});
        }
}

static void spread(Sam *implied, Cells targets, double amount) {
    double total = 0, size = 0;
    for (int i = 0; i < targets.count; i++) {
        total += targets.items[i].value;
        size += fabs(targets.items[i].value);
    }
    for (int i = 0; i < targets.count; i++) {
        Cell base = targets.items[i];
        double share = size == 0                         ? amount * (i == 0)
                       : fabs(total) > CANCELLING * size ? amount * (base.value / total)
                                                         : base.value + (amount - total) * fabs(base.value) / size;
        sam_add(implied, base.row, base.column, share);
    }
}

static double rest_of(Frame *frame, const Statement *statement, const Totals *totals) {
    double rest = 0;
    for (int position = 0, payer; (payer = set_next(frame, statement->column, &position)) >= 0;)
        rest += totals[payer].receipts - totals[payer].payments;
    return rest;
}

Sam *implied_sam(Arena *arena, const Instance *instance, const double *values) {
    Sam *implied = sam_like(arena, instance->sam);
    Frame frame = frame_on(instance, values);
    Cells targets = {0};
    for (int pass = 0; pass < 2; pass++)
        for (int s = 0; s < instance->model->statements.count; s++) {
            const Statement *statement = &instance->model->statements.items[s];
            if (statement->kind != STATEMENT_CELL || (statement->body == NULL) != pass)
                continue;
            const Totals *totals = statement->body ? NULL : sam_totals(arena, implied);
            for (Walk each = {&statement->domain}; walk(&frame, &each);) {
                double amount = totals ? rest_of(&frame, statement, totals) : evaluate(&frame, statement->body).value;
                gather_targets(arena, &frame, statement, &targets);
                if (!isfinite(amount) || (amount != 0 && !targets.count))
                    place_fail(statement->place, STATUS_INVALID, "the payment from %s to %s is %g, %s",
                               node_text(arena, &frame, statement->column), node_text(arena, &frame, statement->row),
                               amount, targets.count ? "which is no number" : "but the SAM has no such account");
                spread(implied, targets, amount);
            }
        }
    sam_tidy(implied);
    return implied;
}
