/* Turns a constraints file into constraints on the cells and variances for them. */
#include "balance/constraints_file.h"

#include <math.h>

static const double LARGEST_RELIABILITY = 1e6;

/* How a block of cells is written: [row, column], with a third item that may or must be there. */
typedef struct {
    int least, most;
    const char *form;
} BlockForm;

static const BlockForm fixed_block = {.least = 2, .most = 2, .form = "[row, column]"};
static const BlockForm reliability_block = {.least = 3, .most = 3, .form = "[row, column, relative standard error]"};
static const BlockForm summed_block = {.least = 2, .most = 3, .form = "[row, column, sign]"};

static bool *selected(const Problem *problem, const Yaml *node) {
    bool *chosen = NEW(problem->arena, bool, problem->sam->accounts.count);
    if (!sam_select(problem->sam, yaml_text(node, "an account"), chosen))
        yaml_fail(node,
                  CODE("unknown-account") "%s names no account%s" ADVICE
                                          "; correct it, or give " SETTING("accounts") " if it is a role or set",
                  node->text, sam_suggestion(problem->arena, problem->sam, node->text));
    return chosen;
}

/* A number, or a map with a value and perhaps a stderr, or with a min or a max. */
static void read_target(Constraint *constraint, const Yaml *node) {
    const Yaml *value = node->kind == YAML_MAP ? yaml_get(node, "value") : node;
    const Yaml *error = yaml_get(node, "stderr"), *low = yaml_get(node, "min"), *high = yaml_get(node, "max");
    bool bounded = low || high;
    if ((value && bounded) || (!value && !bounded) || (error && !value))
        yaml_fail(node, CODE("wrong-kind-of-value") "give a value, perhaps with a stderr, or else a min or a max");
    if (value) {
        constraint->low = constraint->high = yaml_number(value, "a target");
        constraint->standard_error = error ? yaml_number(error, "stderr") : 0;
    } else {
        constraint->low = low ? yaml_number_or_infinity(low, "min") : -INFINITY;
        constraint->high = high ? yaml_number_or_infinity(high, "max") : INFINITY;
    }
    if (constraint->standard_error < 0 || constraint->low > constraint->high || constraint->low == INFINITY ||
        constraint->high == -INFINITY)
        yaml_fail(node,
                  CODE("out-of-range") "a stderr cannot be negative, nor a min above its max" ADVICE "; correct it");
}

/* Targets for rows or for columns, each of one account or of a group. `noun` starts their names. */
static void read_line_targets(Problem *problem, const char *key, SumKind line, const char *noun) {
    const Yaml *map = yaml_get(problem->settings->constraints, key);
    if (!map)
        return;
    Arena *arena = problem->arena;
    const Sam *sam = problem->sam;
    int *number_of = NEW(arena, int, sam->accounts.count); /* each account's constraint, from 1 */
    for (int i = 0; i < yaml_map(map, key)->count; i++) {
        const char *name = map->keys[i]->text;
        if (map->items[i]->kind == YAML_MAP)
            yaml_map_of(arena, map->items[i], "a target", "value, stderr, min, max");
        Constraint *constraint = problem_add_constraint(problem, text_format(arena, "%s %s", noun, name), 0);
        read_target(constraint, map->items[i]);
        int account = sam_selected_account(sam, name);
        if (account < 0) {
            const bool *group = selected(problem, map->keys[i]);
            problem_add_block(problem, &constraint->parts, line == SUM_OF_ROW ? group : NULL,
                              line == SUM_OF_COLUMN ? group : NULL, 1);
            continue;
        }
        if (number_of[account])
            yaml_fail(map->keys[i], CODE("given-twice") "%s already has a target under %s" ADVICE "; give it once",
                      sam_name(sam, account), key);
        number_of[account] = problem->constraints.count;
        constraint->account = account;
        constraint->sum_of = line;
    }
    for (int k = 0; k < sam->cells.count; k++) {
        int number = number_of[line == SUM_OF_ROW ? sam->cells.items[k].row : sam->cells.items[k].column];
        if (number)
            PUSH(arena, problem->constraints.items[number - 1].parts, (Part){.cell = k, .weight = 1});
    }
}

/* Appends a block's cells, with its third item, or else 1, as their weight. */
static void read_block(const Problem *problem, const Yaml *node, BlockForm form, Parts *parts) {
    if (node->kind != YAML_LIST || node->count < form.least || node->count > form.most)
        yaml_fail(node, CODE("wrong-kind-of-value") "write this as %s, within a list", form.form);
    const bool *rows = selected(problem, node->items[0]), *columns = selected(problem, node->items[1]);
    double weight = node->count == 3 ? yaml_number(node->items[2], "the third item") : 1;
    int before = parts->count;
    problem_add_block(problem, parts, rows, columns, weight);
    if (parts->count == before)
        warning(CODE("line-not-used") PLACE("%s") ": this block has no cell that is not zero",
                yaml_place(problem->arena, node));
}

static const Yaml *list_under(const Problem *problem, const char *key) {
    return yaml_list(problem->arena, yaml_get(problem->settings->constraints, key), key);
}

static void read_reliabilities(Problem *problem) {
    const Yaml *list = list_under(problem, "reliability");
    for (int i = 0; i < list->count; i++) {
        Parts block = {0};
        read_block(problem, list->items[i], reliability_block, &block);
        for (int k = 0; k < block.count; k++) {
            double error = block.items[k].weight;
            if (error < 0 || error > LARGEST_RELIABILITY)
                yaml_fail(list->items[i],
                          CODE("out-of-range") "a relative standard error lies from 0 to 1e6" ADVICE "; correct it");
            problem->variance[block.items[k].cell] = error * error;
        }
    }
}

static void read_fixed_cells(Problem *problem) {
    const Yaml *list = list_under(problem, "fixed");
    Parts fixed = {0};
    for (int i = 0; i < list->count; i++)
        read_block(problem, list->items[i], fixed_block, &fixed);
    for (int k = 0; k < fixed.count; k++)
        problem->variance[fixed.items[k].cell] = 0;
}

static void read_sums(Problem *problem) {
    Arena *arena = problem->arena;
    const Yaml *list = list_under(problem, "sums");
    for (int i = 0; i < list->count; i++) {
        const Yaml *sum = yaml_map_of(arena, list->items[i], "a sum", "name, cells, value, stderr, min, max");
        const Yaml *name = yaml_get(sum, "name"), *blocks = yaml_list(arena, yaml_get(sum, "cells"), "cells");
        if (!blocks->count)
            yaml_fail(sum, CODE("wrong-kind-of-value") "this sum has no cells" ADVICE "; add cells: [[row, column]]");
        const char *title = name ? yaml_text(name, "name") : yaml_place(arena, sum);
        Constraint *constraint = problem_add_constraint(problem, text_format(arena, "the sum %s", title), 0);
        read_target(constraint, sum);
        for (int k = 0; k < blocks->count; k++)
            read_block(problem, blocks->items[k], summed_block, &constraint->parts);
    }
}

void add_constraints_file(Problem *problem) {
    const Yaml *file = yaml_map_of(problem->arena, problem->settings->constraints, "a constraints file",
                                   "totals, rows, columns, fixed, reliability, sums");
    if (file->kind == YAML_MAP && !file->count) /* the reader has warned of a file with nothing in it */
        warning(CODE("nothing-in-file") PLACE("%s") " holds no constraints", problem->settings->constraints->file);
    if (problem->rectangular) {
        read_line_targets(problem, "totals", SUM_OF_ROW, "row");
        read_line_targets(problem, "totals", SUM_OF_COLUMN, "column");
    } else { /* the account's balance takes the total to its column */
        read_line_targets(problem, "totals", SUM_OF_ROW, "the total of");
    }
    read_line_targets(problem, "rows", SUM_OF_ROW, "row");
    read_line_targets(problem, "columns", SUM_OF_COLUMN, "column");
    read_reliabilities(problem);
    read_fixed_cells(problem);
    read_sums(problem);
}
