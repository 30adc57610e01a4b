/* Recomputes every equation and the implied SAM's balance at a solution, and notes signs and binding bounds. */
#include "solve/studies/verify.h"

#include <math.h>
#include <string.h>

#include "calibrate/calibration/calibrate.h"
#include "calibrate/calibration/error.h"
#include "calibrate/calibration/implied.h"
#include "calibrate/calibration/rules.h"
#include "calibrate/evaluation/equation.h"
#include "calibrate/evaluation/slots.h"
#include "sam/clean/by_products.h"
#include "solve/scenario/stops.h"
#include "solve/studies/outcome.h"

static const double BALANCE = 1e-8, BINDING = 1e-8;
enum { MOST_NAMED = 6 };

static double *work_array(Arena *arena, int length, Doubles slots) {
    double *work = arena_resize(arena, NULL, (size_t)length, sizeof *work);
    memcpy(work, slots.items, (size_t)slots.count * sizeof *work);
    return work;
}

static double largest_error(Arena *arena, const System *system, const double *values) {
    const Instance *instance = system->instance;
    int length = work_size(instance, system->equations);
    double *work = work_array(arena, length, (Doubles){.items = (double *)values, .count = instance->base.count});
    double *base = work_array(arena, length, instance->base), *adjoints = NEW(arena, double, length), largest = 0;
    for (int e = 0; e < system->equations.count; e++) {
        const Equation *equation = &system->equations.items[e];
        double error = floored_error(instance, equation, work, base, adjoints);
        if (!(error <= EQUATION_TOLERANCE))
            fail(STATUS_INVALID,
                 CODE("solution-refused") "the solver's result is refused: %s is off by %.2g of its largest term" ADVICE
                                          "; try a smaller shock",
                 equation_name(arena, instance, equation), error);
        largest = error > largest ? error : largest;
    }
    return largest;
}

/* The first account that is out of balance, or -1; and the largest gap before it, as a share of an account's flows. */
static int first_unbalanced(const Instance *instance, const Totals *totals, double *largest) {
    *largest = 0;
    for (int i = 0; i < instance->sam->accounts.count; i++) {
        double flows = fmax(fmax(totals[i].flows, instance->totals[i].flows), 1e-5 * instance->largest_flows);
        double gap = fabs(totals[i].receipts - totals[i].payments) / flows;
        if (!(gap <= BALANCE))
            return i;
        *largest = fmax(*largest, gap);
    }
    return -1;
}

/* The formulas set the stricter test, so the SAM itself is made only if they fail. */
static double largest_implied_gap(Arena *arena, const Instance *instance, const CompiledCells *cells,
                                  const double *values) {
    double largest;
    if (cells && first_unbalanced(instance, compiled_totals(arena, cells, values), &largest) < 0)
        return largest;
    const Totals *totals = sam_totals(arena, implied_sam(arena, instance, values));
    int i = first_unbalanced(instance, totals, &largest);
    if (i >= 0)
        fail(STATUS_INVALID,
             CODE("solution-refused") "the solution is refused: in the SAM that it implies, %s receives %.10g and "
                                      "pays %.10g" ADVICE "; a shock to "
                                      "shares must keep their sum, and a new payment needs a cell statement",
             sam_name(instance->sam, i), totals[i].receipts, totals[i].payments);
    return largest;
}

static void check_signs(Arena *arena, const Instance *instance, const double *values, Outcome *outcome) {
    Texts negative = {0};
    for (int slot = 0; slot < instance->base.count; slot++) {
        if (values[slot] >= 0)
            continue;
        const Statement *variable = slot_statement(instance, slot);
        double base = instance->base.items[slot];
        if (variable->kind != STATEMENT_VARIABLE || variable->measure > MEASURE_QUANTITY || base < 0 ||
            values[slot] >= -EQUATION_TOLERANCE * fmax(base, least_size(instance, slot)))
            continue;
        if (variable->measure == MEASURE_PRICE)
            fail(STATUS_INVALID,
                 CODE("no-solution") "no solution: the price %s would be %.3g" ADVICE "; try a smaller shock",
                 slot_name(arena, instance, slot), values[slot]);
        PUSH(arena, negative, text_format(arena, "%s = %.4g", slot_name(arena, instance, slot), values[slot]));
    }
    if (negative.count)
        PUSH(arena, outcome->warnings,
             text_format(arena, CODE("negative-quantities") "negative quantities: %s",
                         text_list(arena, negative.items, negative.count, MOST_NAMED)));
    else
        PUSH(arena, outcome->checks, "no price or quantity has turned negative");
}

/* A price of next to nothing solves the model, but comes more of its fixed shares than of the economy. */
static const char *glut_warning(Arena *arena, const Sam *sam, int good) {
    return text_format(
        arena,
        CODE("glut") "more of %s is made than is wanted at any price, so some is left unsold: it is made in fixed "
                     "shares with other goods, and its buyers hardly respond to its price" ADVICE "; to avoid that, %s",
        sam_name(sam, good), merging_advice(arena, sam, good));
}

/* Of a bound that is a stop, only the stop is news. */
static void find_binding(Arena *arena, const System *system, const double *values, Outcome *outcome) {
    const Sam *sam = system->instance->sam;
    for (int e = 0; system->has_bounds && e < system->equations.count; e++) {
        const Equation *equation = &system->equations.items[e];
        if (!equation_is_bound(equation))
            continue;
        Frame frame = equation_frame(system->instance, equation, values);
        int stopped = stopped_slot(&frame, equation->statement, equation->relation);
        for (int side = 0; side < (stopped >= 0 ? 1 : 2); side++) {
            const Node *bound = equation->relation->parts.items[side];
            if (!(bound_slack(&frame, bound).value <= BINDING))
                continue;
            const char *text = node_text(arena, &frame, bound);
            if (stopped >= 0 && stops_a_price(system->instance, stopped))
                PUSH(arena, outcome->warnings, glut_warning(arena, sam, frame.indices[0]));
            else if (stopped >= 0)
                text = text_format(arena, "%s shuts down (%s)", sam_name(sam, frame.indices[0]), text);
            PUSH(arena, outcome->bounds, text);
        }
    }
}

/* A rule's name tells a reader nothing, unless it comes with the members that break it. */
static void refuse_impossible(Arena *arena, const Instance *instance, const double *values) {
    Texts broken = broken_rules(arena, instance, values, STATEMENT_ENSURE);
    if (!broken.count)
        return;
    const char *line = broken.items[0], *name_end = line + strcspn(line, "[:");
    fail(STATUS_INVALID, CODE("no-solution") "there is no equilibrium: %s",
         *name_end == ':' ? name_end + strlen(": ") : line);
}

void verify_with_cells(Arena *arena, const System *system, const CompiledCells *cells, const double *values,
                       Outcome *outcome) {
    const Instance *instance = system->instance;
    Arena *scratch = arena_new(arena);
    double error = largest_error(scratch, system, values);
    PUSH(arena, outcome->checks,
         text_format(arena, "all %d equations hold, to %.0e", system->equations.count, fmax(error, 1e-14)));
    Texts broken = broken_rules(scratch, instance, values, STATEMENT_CHECK);
    if (broken.count)
        fail(STATUS_INVALID, CODE("solution-refused") "the solution is refused: %s", broken.items[broken.count - 1]);
    double gap = largest_implied_gap(scratch, instance, cells, values);
    PUSH(arena, outcome->checks,
         text_format(arena, "Walras' law holds: every account of the implied SAM balances, to %.0e", gap));
    refuse_impossible(scratch, instance, values);
    Texts unexpected = broken_rules(scratch, instance, values, STATEMENT_EXPECT);
    for (int i = 0; i < unexpected.count; i++)
        PUSH(arena, outcome->warnings, text_format(arena, CODE("model-warning") "%s", unexpected.items[i]));
    check_signs(arena, instance, values, outcome);
    find_binding(arena, system, values, outcome);
    arena_free(scratch);
}

void verify_solution(Arena *arena, const System *system, const double *values, Outcome *outcome) {
    verify_with_cells(arena, system, NULL, values, outcome);
}
