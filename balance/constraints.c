/* The constraints that the SAM, the settings and a constraints file put on the cells. */
#include "balance/constraints.h"

#include <math.h>

#include "base/sum.h"

bool constraints_are_rectangular(const Yaml *constraints) {
    return constraints && (yaml_get(constraints, "rows") || yaml_get(constraints, "columns"));
}

double constraint_sum(const Constraint *constraint, const double *cells, double *size) {
    Sum sum = {0};
    for (int i = 0; i < constraint->parts.count; i++)
        sum_add(&sum, constraint->parts.items[i].weight * cells[constraint->parts.items[i].cell]);
    *size = sum.size;
    return sum_value(sum);
}

static Constraint *add(Problem *problem, const char *name, double target) {
    PUSH(problem->arena, problem->constraints, (Constraint){name, .low = target, .high = target});
    return &problem->constraints.items[problem->constraints.count - 1];
}

/* NULL stands for every account. */
static void add_block(Problem *problem, Constraint *constraint, const bool *rows, const bool *columns, double weight) {
    for (int k = 0; k < problem->sam->cells.count; k++)
        if ((!rows || rows[problem->sam->cells.items[k].row]) &&
            (!columns || columns[problem->sam->cells.items[k].column]))
            PUSH(problem->arena, constraint->parts, (Part){k, weight});
}

static bool *selected(const Problem *problem, const Yaml *node) {
    bool *chosen = NEW(problem->arena, bool, problem->sam->accounts.count);
    if (!sam_select(problem->sam, yaml_text(node, "an account"), chosen))
        yaml_fail(node, "%s names no account%s; correct it, or give --accounts if it is a role or set", node->text,
                  sam_suggestion(problem->arena, problem->sam, node->text));
    return chosen;
}

static void read_target(Constraint *constraint, const Yaml *node) {
    const Yaml *value = node->kind == YAML_MAP ? yaml_get(node, "value") : node, *error = yaml_get(node, "stderr");
    const Yaml *low = yaml_get(node, "min"), *high = yaml_get(node, "max");
    if (!value == !(low || high) || (error && !value))
        yaml_fail(node, "give a value, perhaps with a stderr, or else a min or a max");
    constraint->low = value ? yaml_number(value, "a target") : low ? yaml_number_or_infinity(low, "min") : -INFINITY;
    constraint->high = value ? constraint->low : high ? yaml_number_or_infinity(high, "max") : INFINITY;
    constraint->standard_error = error ? yaml_number(error, "stderr") : 0;
    if (constraint->standard_error < 0 || constraint->low > constraint->high || constraint->low == INFINITY ||
        constraint->high == -INFINITY)
        yaml_fail(node, "a stderr cannot be negative, nor a min above its max; correct it");
}

/* Marks in `covered` the accounts given a target. */
static void read_margins(Problem *problem, const char *key, Side side, bool *covered) {
    const Yaml *map = yaml_get(problem->settings->constraints, key);
    int *of_account = NEW(problem->arena, int, problem->sam->accounts.count);
    for (int i = 0; map && i < yaml_map(map, key)->count; i++) {
        if (map->items[i]->kind == YAML_MAP)
            yaml_map_of(problem->arena, map->items[i], "a target", "value, stderr, min, max");
        const char *name = map->keys[i]->text;
        Constraint *constraint = add(problem,
                                     text_format(problem->arena, "%s %s",
                                                 side == SIDE_BOTH  ? "the total of"
                                                 : side == SIDE_ROW ? "row"
                                                                    : "column",
                                                 name),
                                     0);
        read_target(constraint, map->items[i]);
        int account = constraint->account = sam_find(problem->sam, name);
        if (account >= 0) {
            of_account[account] = problem->constraints.count;
            covered[account] = true;
            constraint->sum_of = side == SIDE_COLUMN ? SUM_OF_COLUMN : SUM_OF_ROW;
        } else {
            const bool *group = selected(problem, map->keys[i]);
            add_block(problem, constraint, side == SIDE_COLUMN ? NULL : group, side == SIDE_COLUMN ? group : NULL, 1);
        }
    }
    for (int k = 0; k < problem->sam->cells.count; k++) {
        Cell cell = problem->sam->cells.items[k];
        int number = of_account[side == SIDE_COLUMN ? cell.column : cell.row];
        if (number)
            PUSH(problem->arena, problem->constraints.items[number - 1].parts, (Part){k, 1});
    }
}

/* A block written [row, column] or [row, column, number]. */
static void read_block(Problem *problem, const Yaml *node, Constraint *constraint, int least, int most) {
    if (node->kind != YAML_LIST || node->count < least || node->count > most)
        yaml_fail(node, "write this as [row, column%s], within a list",
                  most == 2    ? ""
                  : least == 3 ? ", relative standard error"
                               : ", sign");
    int before = constraint->parts.count;
    add_block(problem, constraint, selected(problem, node->items[0]), selected(problem, node->items[1]),
              node->count == 3 ? yaml_number(node->items[2], "the third item") : 1);
    if (constraint->parts.count == before)
        warning("%s: this block has no cell that is not zero", yaml_place(problem->arena, node));
}

static void read_variances(Problem *problem, const char *key, int items) {
    const Yaml *list = yaml_list(problem->arena, yaml_get(problem->settings->constraints, key), key);
    for (int i = 0; i < list->count; i++) {
        Constraint block = {0};
        read_block(problem, list->items[i], &block, items, items);
        for (int k = 0; k < block.parts.count; k++) {
            double error = items == 2 ? 0 : block.parts.items[k].weight;
            if (error < 0 || error > 1e6)
                yaml_fail(list->items[i], "a relative standard error lies from 0 to 1e6; correct it");
            problem->variance[block.parts.items[k].cell] = error * error;
        }
    }
}

static void read_sums(Problem *problem) {
    Arena *arena = problem->arena;
    const Yaml *list = yaml_list(arena, yaml_get(problem->settings->constraints, "sums"), "sums");
    for (int i = 0; i < list->count; i++) {
        const Yaml *sum = yaml_map_of(arena, list->items[i], "a sum", "name, cells, value, stderr, min, max"),
                   *name = yaml_get(sum, "name");
        const Yaml *blocks = yaml_list(arena, yaml_get(sum, "cells"), "cells");
        if (!blocks->count)
            yaml_fail(sum, "this sum has no cells; add cells: [[row, column]]");
        Constraint *constraint =
            add(problem, text_format(arena, "the sum %s", name ? yaml_text(name, "name") : yaml_place(arena, sum)), 0);
        read_target(constraint, sum);
        for (int k = 0; k < blocks->count; k++)
            read_block(problem, blocks->items[k], constraint, 2, 3);
    }
}

static void add_control_totals(Problem *problem) {
    const Sam *macro = problem->settings->control, *sam = problem->sam;
    int *group = NEW(problem->arena, int, sam->accounts.count), count = macro->accounts.count;
    for (int pass = 0; pass < 2; pass++) /* `factor` takes only the factors that no other account names */
        for (int g = 0; g < count; g++) {
            bool *chosen = NEW(problem->arena, bool, sam->accounts.count);
            if (!sam_select(sam, sam_name(macro, g), chosen))
                fail(STATUS_BAD_INPUT,
                     "%s: %s names no account, set, role or pattern of %s; rename it, or define it in --accounts",
                     macro->source, sam_name(macro, g), sam->source);
            for (int i = 0; text_equal(sam_name(macro, g), "factor") == pass && i < sam->accounts.count; i++)
                group[i] = chosen[i] && !group[i] ? g + 1 : group[i];
        }
    int first = problem->constraints.count;
    for (int k = 0; k < count * count; k++)
        add(problem,
            text_format(problem->arena, "the control total from %s to %s", sam_name(macro, k % count),
                        sam_name(macro, k / count)),
            sam_cell(macro, k / count, k % count));
    for (int k = 0; k < sam->cells.count; k++) {
        int row = group[sam->cells.items[k].row], column = group[sam->cells.items[k].column];
        if (row && column)
            PUSH(problem->arena, problem->constraints.items[first + (row - 1) * count + column - 1].parts,
                 (Part){k, 1});
    }
}

/* For each account, receipts less payments; or with `means`, receipts, where the account has no target. */
static void add_account_sums(Problem *problem, const bool *covered, bool means) {
    const Sam *sam = problem->sam;
    const Totals *totals = sam_totals(problem->arena, sam);
    int *number = NEW(problem->arena, int, sam->accounts.count);
    for (int i = 0; i < sam->accounts.count; i++)
        if (!means || !covered[i]) {
            Constraint *sum =
                add(problem,
                    text_format(problem->arena, "the %s of %s", means ? "mean total" : "balance", sam_name(sam, i)),
                    means ? (totals[i].receipts + totals[i].payments) / 2 : 0);
            sum->sum_of = means ? SUM_OF_ROW : SUM_OF_BALANCE;
            sum->account = i;
            number[i] = problem->constraints.count;
        }
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (number[cell.row] && (means || cell.row != cell.column))
            PUSH(problem->arena, problem->constraints.items[number[cell.row] - 1].parts, (Part){k, 1});
        if (!means && cell.row != cell.column)
            PUSH(problem->arena, problem->constraints.items[number[cell.column] - 1].parts, (Part){k, -1});
    }
}

static void check_method(const Problem *problem) {
    const BalanceSettings *settings = problem->settings;
    bool plain = !settings->control && !settings->keep_total, has_scale = settings->keep_total;
    for (int i = 0; i < problem->constraints.count; i++) {
        const Constraint *constraint = &problem->constraints.items[i];
        plain &= constraint_is_exact(constraint);
        has_scale |= constraint->low == constraint->high && constraint->low != 0;
    }
    for (int k = 0; k < problem->sam->cells.count; k++)
        has_scale |= problem->variance[k] == 0 && problem->prior[k] != 0;
    if (settings->constraints)
        plain &= !yaml_get(settings->constraints, "sums") && !yaml_get(settings->constraints, "reliability");
    if (settings->method == METHOD_RAS && !plain)
        fail(STATUS_BAD_INPUT,
             "ras takes only exact row and column targets and fixed cells; --method entropy honours sums, bounds, "
             "reliabilities, soft targets, --control and --keep-total");
    if (settings->method == METHOD_COEFFICIENT_ENTROPY && !has_scale)
        fail(STATUS_BAD_INPUT, "coefficient-entropy needs a total to set the scale; add --keep-total or a constraint, "
                               "or use --method entropy");
}

void problem_constrain(Problem *problem) {
    const BalanceSettings *settings = problem->settings;
    bool *covered = NEW(problem->arena, bool, problem->sam->accounts.count),
         rectangular = constraints_are_rectangular(settings->constraints);
    if (!rectangular)
        add_account_sums(problem, covered, false);
    if (settings->constraints) {
        yaml_map_of(problem->arena, settings->constraints, "a constraints file",
                    "totals, rows, columns, fixed, reliability, sums");
        read_margins(problem, "totals", rectangular ? SIDE_ROW : SIDE_BOTH, covered);
        if (rectangular)
            read_margins(problem, "totals", SIDE_COLUMN, covered);
        read_margins(problem, "rows", SIDE_ROW, covered);
        read_margins(problem, "columns", SIDE_COLUMN, covered);
        read_variances(problem, "reliability", 3);
        read_variances(problem, "fixed", 2);
        read_sums(problem);
    }
    if (settings->method == METHOD_RAS && !rectangular)
        add_account_sums(problem, covered, true);
    if (settings->control)
        add_control_totals(problem);
    if (settings->keep_total) {
        Constraint *total = add(problem, "the grand total", 0);
        add_block(problem, total, NULL, NULL, 1);
        for (int k = 0; k < problem->sam->cells.count; k++)
            total->low = total->high += problem->sam->cells.items[k].value;
    }
    check_method(problem);
}
