/* Works a model out over a SAM, and proves that its cells and equations hold at the base. */
#include "calibrate/calibration/calibrate.h"

#include <math.h>
#include <string.h>

#include "balance/balance.h"
#include "calibrate/calibration/error.h"
#include "calibrate/calibration/implied.h"
#include "calibrate/calibration/rules.h"
#include "calibrate/calibration/work_out.h"
#include "calibrate/evaluation/equation.h"
#include "calibrate/evaluation/slots.h"
#include "calibrate/language/roles.h"
#include "sam/clean/clean.h"

static const double BALANCED = 1e-12;
static const double ROUNDING = 1e-14; /* of the largest account */

static const Sam *without_gaps(Arena *arena, const Sam *sam) {
    const Totals *totals = sam_totals(arena, sam);
    int worst = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        if (relative_gap(totals[i]) > relative_gap(totals[worst]))
            worst = i;
    double gap = relative_gap(totals[worst]);
    if (!(gap <= LARGEST_GAP_REMOVED))
        fail(STATUS_INVALID,
             CODE("unbalanced") PLACE("%s") ": the SAM is not balanced: %s receives %.10g and pays %.10g" ADVICE
                                            "; run sam-check, then sam-balance",
             sam->source, sam_name(sam, worst), totals[worst].receipts, totals[worst].payments);
    if (gap <= BALANCED)
        return sam;
    const Sam *balanced;
    QUIETLY(balanced = sam_balance(arena, sam, &(BalanceSettings){0}));
    note(CODE("gaps-balanced") "removed gaps of up to %.1e of an account's flows (%s), by entropy", gap,
         sam_name(sam, worst));
    return balanced;
}

static Texts cells_not_reproduced(Arena *arena, const Instance *instance) {
    const Sam *sam = instance->sam;
    Sam *difference = implied_sam(arena, instance, NULL);
    for (int k = 0; k < sam->cells.count; k++)
        sam_add(difference, sam->cells.items[k].row, sam->cells.items[k].column, -sam->cells.items[k].value);
    sam_tidy(difference);
    Texts faults = {0};
    for (int k = 0; k < difference->cells.count; k++) {
        Cell cell = difference->cells.items[k];
        double row = instance->totals[cell.row].flows, column = instance->totals[cell.column].flows;
        /* A balancing item, such as net lending, has the rounding of the large flows that it is the difference of. */
        double rounding = fmax(10 * BALANCED * fmax(row, column), ROUNDING * instance->largest_flows);
        if (fabs(cell.value) <= EQUATION_TOLERANCE * fmin(row, column) + rounding)
            continue;
        double data = sam_cell(sam, cell.row, cell.column);
        PUSH(arena, faults,
             text_format(arena, "%s pays %s %.10g in the SAM and %.10g in the model", sam_name(sam, cell.column),
                         sam_name(sam, cell.row), data, data + cell.value));
    }
    return faults;
}

static Texts equations_not_satisfied(Arena *arena, const Instance *instance) {
    int size = work_size(instance, instance->equations);
    double *work = NEW(arena, double, size), *adjoints = NEW(arena, double, size);
    if (instance->base.count)
        memcpy(work, instance->base.items, (size_t)instance->base.count * sizeof *work);
    Texts faults = {0};
    for (int e = 0; e < instance->equations.count; e++) {
        const Equation *equation = &instance->equations.items[e];
        double error = floored_error(instance, equation, work, work, adjoints);
        Place place = equation->statement->place;
        if (!(error <= EQUATION_TOLERANCE))
            PUSH(arena, faults,
                 text_format(arena, "%s:%d:%d: %s is off by %.3g of its largest term (%s)", place.file, place.line,
                             place.column, equation_name(arena, instance, equation), error,
                             equation->statement->description));
    }
    return faults;
}

static void work_out_and_prove(void *data) {
    Instance *instance = data;
    work_out(instance);
    Arena *scratch = arena_new(instance->arena);
    refuse_faults(instance, cells_not_reproduced(scratch, instance), CODE("base-not-reproduced"),
                  "does not give back these cells");
    refuse_faults(instance, equations_not_satisfied(scratch, instance), CODE("base-not-reproduced"),
                  "has equations that fail at the base");
    refuse_faults(instance, broken_rules(scratch, instance, NULL, STATEMENT_CHECK), CODE("base-not-reproduced"),
                  "fails its own checks at the base");
    arena_free(scratch);
}

/* A `require` statement gives its own remedy. Other failures may lie in the data or in a model that a user wrote. */
const Instance *calibrate(Arena *arena, const Model *model, const Sam *sam, Inputs inputs) {
    model_need_cells(model);
    Instance *instance = instance_new(arena, model, without_gaps(arena, sam), inputs);
    work_out_data(instance);
    refuse_broken_requirements(instance);
    Failure failure;
    if (attempt(work_out_and_prove, instance, &failure))
        return instance;
    if (failure.status != STATUS_INVALID)
        fail_again(&failure);
    ModelNeeds needs = model_needs(arena, model);
    fail(STATUS_INVALID, "%s" ADVICE "\n  remedy: %s%s", failure.message, cleaning_remedy(arena, sam, &needs),
         strstr(model->name, ".model") ? "; or else correct the model's equations and base values" : "");
}
