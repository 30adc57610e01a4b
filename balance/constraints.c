/* Gathers the constraints from the accounts, the caller, a constraints file and a control, and checks that the method
 * can take them. */
#include "balance/constraints.h"

#include <math.h>

#include "balance/constraints_file.h"
#include "balance/control.h"
#include "balance/mean_totals.h"

/* For each account, receipts less payments are zero. */
static void add_balances(Problem *problem) {
    const Sam *sam = problem->sam;
    int first = problem->constraints.count;
    for (int i = 0; i < sam->accounts.count; i++) {
        const char *name = text_format(problem->arena, "the balance of %s", sam_name(sam, i));
        Constraint *balance = problem_add_constraint(problem, name, 0);
        balance->sum_of = SUM_OF_BALANCE;
        balance->account = i;
    }
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (cell.row == cell.column)
            continue;
        PUSH(problem->arena, problem->constraints.items[first + cell.row].parts, (Part){.cell = k, .weight = 1});
        PUSH(problem->arena, problem->constraints.items[first + cell.column].parts, (Part){.cell = k, .weight = -1});
    }
}

static void add_grand_total(Problem *problem) {
    double sum = 0;
    for (int k = 0; k < problem->sam->cells.count; k++)
        sum += problem->sam->cells.items[k].value;
    Constraint *total = problem_add_constraint(problem, "the grand total", sum);
    problem_add_block(problem, &total->parts, NULL, NULL, 1);
}

static void add_callers_constraints(Problem *problem) {
    const BalanceSettings *settings = problem->settings;
    for (int k = 0; settings->reliabilities && k < problem->sam->cells.count; k++)
        problem->variance[k] = settings->reliabilities[k] * settings->reliabilities[k];
    for (int i = 0; i < settings->sums.count; i++) {
        const CellSum *sum = &settings->sums.items[i];
        PUSH(problem->arena, problem->constraints,
             (Constraint){.name = sum->name,
                          .parts = sum->parts,
                          .low = sum->low,
                          .high = sum->high,
                          .standard_error = sum->standard_error});
    }
}

static bool suits_ras(const Problem *problem) {
    const BalanceSettings *settings = problem->settings;
    if (settings->control || settings->keep_total || settings->sums.count)
        return false;
    if (settings->constraints &&
        (yaml_get(settings->constraints, "sums") || yaml_get(settings->constraints, "reliability")))
        return false;
    for (int c = 0; c < problem->constraints.count; c++)
        if (!constraint_is_exact(&problem->constraints.items[c]))
            return false;
    return true;
}

/* Whether anything stops the whole matrix from being multiplied by a number. */
static bool has_scale(const Problem *problem) {
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        if (constraint->low == constraint->high && constraint->low != 0)
            return true;
    }
    for (int k = 0; k < problem->sam->cells.count; k++)
        if (problem->variance[k] == 0 && problem->prior[k] != 0)
            return true;
    return problem->settings->keep_total;
}

static void check_method(const Problem *problem) {
    if (problem->settings->method == METHOD_RAS && !suits_ras(problem))
        fail(STATUS_BAD_INPUT,
             CODE("method-cannot-take") "ras takes only exact row and column targets and fixed cells" ADVICE
                                        "; " REMEDY_WITH("method", "entropy") " honours sums, bounds, reliabilities, "
                                                                              "soft targets, " SETTING(
                                                                                  "control") " and " SETTING("keep-"
                                                                                                             "total"));
    if (problem->settings->method == METHOD_COEFFICIENT_ENTROPY && !has_scale(problem))
        fail(STATUS_BAD_INPUT,
             CODE("method-cannot-take") "coefficient-entropy needs a total to set the scale" ADVICE "; add " REMEDY(
                 "keep-total") " or a constraint, or use " REMEDY_WITH("method", "entropy"));
}

void problem_constrain(Problem *problem) {
    const BalanceSettings *settings = problem->settings;
    if (!problem->rectangular)
        add_balances(problem);
    add_callers_constraints(problem);
    if (settings->constraints)
        add_constraints_file(problem);
    bool control_is_partial = settings->control && !add_control_totals(problem);
    if (settings->growth > 0)
        grow_prior(problem, settings->growth);
    else if (control_is_partial && !settings->keep_total)
        grow_prior(problem, growth_of_known_totals(problem));
    if (settings->method == METHOD_RAS && !problem->rectangular)
        add_mean_totals(problem);
    if (settings->keep_total)
        add_grand_total(problem);
    check_method(problem);
}
