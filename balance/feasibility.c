/* Finds payments on no cycle, targets out of their cells' reach, and row and column targets that differ in sum. */
#include "balance/feasibility.h"

#include <math.h>

#include "balance/forest.h"
#include "base/number.h"
#include "base/sum.h"

enum { MOST_NAMED = 10 };

/* Marks what can be reached from a node among those with no component yet, along payments or against them. */
static void spread(Arena *arena, const Ints *links, const int *component, int start, int *mark) {
    Ints pending = {0};
    PUSH(arena, pending, start);
    mark[start] = start + 1;
    while (pending.count) {
        Ints next = links[pending.items[--pending.count]];
        for (int i = 0; i < next.count; i++)
            if (!component[next.items[i]] && mark[next.items[i]] != start + 1) {
                mark[next.items[i]] = start + 1;
                PUSH(arena, pending, next.items[i]);
            }
    }
}

/* A balanced SAM is a circulation, so each payment lies within a strongly connected component. */
void find_cells_on_no_cycle(const Problem *problem, bool *stranded) {
    Arena *arena = arena_new(problem->arena);
    const Sam *sam = problem->sam;
    int count = sam->accounts.count;
    int *component = NEW(arena, int, count); /* named, like the marks, by its first account counted from 1 */
    int *ahead = NEW(arena, int, count), *behind = NEW(arena, int, count);
    Ints *pays = NEW(arena, Ints, count), *paid_by = NEW(arena, Ints, count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        int from = problem->prior[k] > 0 ? cell.column : cell.row;
        int to = problem->prior[k] > 0 ? cell.row : cell.column;
        if (problem->prior[k] != 0) {
            PUSH(arena, pays[from], to);
            PUSH(arena, paid_by[to], from);
        }
    }
    for (int start = 0; start < count; start++) {
        if (component[start])
            continue;
        spread(arena, pays, component, start, ahead);
        spread(arena, paid_by, component, start, behind);
        for (int i = start; i < count; i++)
            if (ahead[i] == start + 1 && behind[i] == start + 1)
                component[i] = start + 1;
    }
    for (int k = 0; k < sam->cells.count; k++)
        stranded[k] =
            problem->prior[k] != 0 && component[sam->cells.items[k].row] != component[sam->cells.items[k].column];
    arena_free(arena);
}

/* What a sum can be: its fixed cells' sum, and anything above or below that if a free cell lies on that side. */
typedef struct {
    Sum fixed;
    bool can_rise, can_fall;
} Reach;

static Reach reach_of(const Problem *problem, const Constraint *constraint) {
    Reach reach = {0};
    for (int p = 0; p < constraint->parts.count; p++) {
        Part part = constraint->parts.items[p];
        double term = part.weight * problem->prior[part.cell];
        if (!cell_is_free(problem, part.cell))
            sum_add(&reach.fixed, term);
        else if (term > 0)
            reach.can_rise = true;
        else if (term < 0)
            reach.can_fall = true;
    }
    return reach;
}

bool leaves_no_room(const Problem *problem, const Constraint *constraint) {
    Reach reach = reach_of(problem, constraint);
    double limit = reach.can_rise ? constraint->high : constraint->low;
    return constraint->standard_error == 0 && reach.can_rise != reach.can_fall && limit == sum_value(reach.fixed);
}

static const char *limit_of_reach(Arena *arena, Reach reach, double fixed) {
    if (!reach.can_rise && !reach.can_fall)
        return text_format(arena, "has no cell that may move, and stands at %s", number_readable(arena, fixed));
    const char *sign = reach.can_rise ? "positive" : "negative", *side = reach.can_rise ? "below" : "above";
    return text_format(arena, "has only %s %s, so it cannot be %s %s", sign,
                       reach.fixed.size > 0 ? "terms besides its fixed cells" : "terms", side,
                       number_readable(arena, fixed));
}

/* The smallest conflict of all is a single constraint. */
static void check_reach(const Problem *problem, const Constraint *constraint) {
    Arena *arena = problem->arena;
    Reach reach = reach_of(problem, constraint);
    double fixed = sum_value(reach.fixed), rounding = BALANCE_TOLERANCE * reach.fixed.size;
    bool too_high = !reach.can_rise && constraint->low > fixed + rounding;
    bool too_low = !reach.can_fall && constraint->high < fixed - rounding;
    if (constraint->standard_error > 0 || (!too_high && !too_low))
        return;
    double target = too_high ? constraint->low : constraint->high;
    const char *stated = number_readable(arena, target - constraint->shift);
    if (!constraint->parts.count)
        fail(STATUS_INVALID,
             CODE("targets-conflict") PLACE("%s") ": %s is empty, but its target is %s" ADVICE
                                                  "; give it a cell, or a target of 0",
             problem->sam->source, constraint->name, stated);
    const char *remedy = "correct the target or the sign of a cell, or give the target a stderr";
    if (reach.fixed.size > 0)
        remedy = constraint->sum_of == SUM_OF_BALANCE ? "release a fixed cell"
                                                      : "move the target by that much, or release a fixed cell";
    fail(STATUS_INVALID,
         CODE("targets-conflict")
             PLACE("%s") ": infeasible: %s %s, but its target is %s; the cells fall short by %s" ADVICE "; %s",
         problem->sam->source, constraint->name, limit_of_reach(arena, reach, fixed - constraint->shift), stated,
         number_readable(arena, fabs(target - fixed)), remedy);
}

/* Rows and columns that cells connect. */
typedef struct {
    double row_sum, column_sum, size; /* of their exact targets */
    int lines;
    Texts target_names;
} Block;

typedef struct {
    int *parent;   /* a forest of the rows, and after them the columns */
    Block *blocks; /* by root */
    int count;     /* of those with a cell */
} Blocks;

static Blocks connected_blocks(Arena *arena, const Sam *sam) {
    int accounts = sam->accounts.count;
    Blocks found = {.parent = forest_new(arena, 2 * accounts), .blocks = NEW(arena, Block, 2 * accounts)};
    for (int k = 0; k < sam->cells.count; k++)
        forest_join(found.parent, sam->cells.items[k].row, accounts + sam->cells.items[k].column);
    for (int line = 0; line < 2 * accounts; line++) {
        Block *block = &found.blocks[forest_root(found.parent, line)];
        if (++block->lines == 2)
            found.count++;
    }
    return found;
}

/* NULL unless the constraint is an exact total of one row or column. */
static Block *block_of(const Problem *problem, Blocks found, const Constraint *target) {
    if (!constraint_is_exact(target) || (target->sum_of != SUM_OF_ROW && target->sum_of != SUM_OF_COLUMN))
        return NULL;
    int line = target->account + (target->sum_of == SUM_OF_COLUMN ? problem->sam->accounts.count : 0);
    return &found.blocks[forest_root(found.parent, line)];
}

static _Noreturn void fail_on_unequal_sums(const Problem *problem, const Block *block, bool one_of_several) {
    const char *place = "over the whole matrix";
    if (one_of_several)
        place =
            text_format(problem->arena, "in the separate block of %s",
                        text_list(problem->arena, block->target_names.items, block->target_names.count, MOST_NAMED));
    fail(STATUS_INVALID,
         CODE("targets-conflict")
             PLACE("%s") ": %s, the row targets sum to %.12g and the column targets to %.12g" ADVICE
                         "; move them by %.6g, or add " REMEDY("rescale-targets") " to scale the columns' to the rows'",
         problem->sam->source, place, block->row_sum, block->column_sum, fabs(block->row_sum - block->column_sum));
}

/* In each block whose rows and columns all have targets, the two sets of targets must have one sum. Returns a block
 * in which they differ and cannot be rescaled, or NULL. */
static const Block *match_row_and_column_sums(Problem *problem, Blocks found) {
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *target = &problem->constraints.items[c];
        Block *block = block_of(problem, found, target);
        if (!block)
            continue;
        if (target->sum_of == SUM_OF_ROW)
            block->row_sum += target->low;
        else
            block->column_sum += target->low;
        block->size += fabs(target->low);
        PUSH(problem->arena, block->target_names, target->name);
    }
    const Block *unequal = NULL;
    for (int c = 0; c < problem->constraints.count; c++) {
        Constraint *target = &problem->constraints.items[c];
        const Block *block = block_of(problem, found, target);
        if (!block || block->target_names.count != block->lines ||
            fabs(block->row_sum - block->column_sum) <= BALANCE_TOLERANCE * block->size)
            continue;
        bool can_rescale = problem->settings->rescale_targets && block->row_sum * block->column_sum > 0;
        if (!can_rescale && !unequal)
            unequal = block;
        if (can_rescale && target->sum_of == SUM_OF_COLUMN)
            target->low = target->high = target->low * (block->row_sum / block->column_sum);
    }
    return unequal;
}

void check_target_sums(Problem *problem) {
    Blocks found = connected_blocks(problem->arena, problem->sam);
    const Block *unequal = match_row_and_column_sums(problem, found);
    for (int c = 0; c < problem->constraints.count; c++)
        check_reach(problem, &problem->constraints.items[c]);
    if (unequal)
        fail_on_unequal_sums(problem, unequal, found.count > 1);
}
