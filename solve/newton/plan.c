/* Orders the definitions, picks the core's unknowns, and works out the Jacobian's pattern. */
#include "solve/newton/plan.h"

/* A definition with n unknowns and u users adds n u entries if substituted, and n + u if kept. */
enum { FILL_ALLOWED = 8 };

typedef enum { UNSEEN, OPEN, DONE } Visit;

typedef struct {
    int slot, next;
} Step;

typedef struct {
    Arena *arena, *scratch;
    const System *system;
    Plan *plan;
    int *definition; /* by slot: its equation, or -1 */
    int *users;      /* by slot: equations that read it */
    bool *torn;      /* by slot: defined, but kept as an unknown */
    char *visit;
    int *mark;
    int *depth; /* by slot: the longest chain of definitions that ends in it, or 0 if it has none */
    VECTOR(Step) stack;
} Planner;

static void make_unknown(Planner *planner, int slot) {
    planner->plan->column[slot] = planner->plan->unknowns.count;
    PUSH(planner->arena, planner->plan->unknowns, slot);
    if (planner->definition[slot] >= 0)
        PUSH(planner->arena, planner->plan->residuals, planner->definition[slot]);
}

static int deepest_read(const Planner *planner, const Equation *equation) {
    int deepest = 0;
    for (int i = 0; i < equation->variable_count; i++)
        if (planner->depth[equation->variables[i]] > deepest)
            deepest = planner->depth[equation->variables[i]];
    return deepest;
}

/* Depth first, so each definition is deeper than those it reads. One met again while open closes a cycle: it is torn.
 */
static void order_from(Planner *planner, int slot) {
    for (;;) {
        if (slot >= 0 && planner->definition[slot] >= 0) {
            if (planner->visit[slot] == OPEN)
                planner->torn[slot] = true;
            if (planner->visit[slot] == UNSEEN) {
                planner->visit[slot] = OPEN;
                PUSH(planner->scratch, planner->stack, (Step){slot, 0});
            }
        }
        if (!planner->stack.count)
            return;
        Step *top = &planner->stack.items[planner->stack.count - 1];
        const Equation *equation = &planner->system->equations.items[planner->definition[top->slot]];
        slot = top->next < equation->variable_count ? equation->variables[top->next++] : -1;
        if (slot < 0) {
            planner->visit[top->slot] = DONE;
            planner->depth[top->slot] = 1 + deepest_read(planner, equation);
            planner->stack.count--;
        }
    }
}

/* By depth, then slot. Equations of one form then run together, which the processor predicts and fetches best. */
static Ints definitions_in_order(const Planner *planner) {
    int slots = planner->system->instance->base.count, deepest = 0;
    for (int slot = 0; slot < slots; slot++)
        deepest = planner->depth[slot] > deepest ? planner->depth[slot] : deepest;
    int *next = NEW(planner->scratch, int, deepest + 2);
    for (int slot = 0; slot < slots; slot++)
        next[planner->depth[slot] + 1] += planner->depth[slot] > 0;
    for (int depth = 0; depth <= deepest; depth++)
        next[depth + 1] += next[depth];
    Ints order = {NEW(planner->scratch, int, next[deepest + 1]), next[deepest + 1], next[deepest + 1]};
    for (int slot = 0; slot < slots; slot++)
        if (planner->depth[slot])
            order.items[next[planner->depth[slot]]++] = slot;
    return order;
}

static inline void add_column(Planner *planner, int column, int stamp) {
    if (planner->mark[column] != stamp) {
        planner->mark[column] = stamp;
        PUSH(planner->arena, planner->plan->columns, column);
    }
}

static inline void add_dependence(Planner *planner, int slot, int stamp) {
    const Plan *plan = planner->plan;
    int row = plan->row[slot];
    if (row >= 0)
        for (int k = plan->starts.items[row], end = plan->starts.items[row + 1]; k < end; k++)
            add_column(planner, plan->columns.items[k], stamp);
    else if (plan->column[slot] >= 0)
        add_column(planner, plan->column[slot], stamp);
}

/* Appends the unknowns that an equation depends on, and returns how many. */
static int add_row(Planner *planner, const Equation *equation, bool with_defined, int stamp) {
    int first = planner->plan->columns.count;
    if (with_defined && equation->defined >= 0)
        add_dependence(planner, equation->defined, stamp);
    for (int i = 0; i < equation->variable_count; i++)
        add_dependence(planner, equation->variables[i], stamp);
    return planner->plan->columns.count - first;
}

static void place_definition(Planner *planner, int slot) {
    Plan *plan = planner->plan;
    int number = planner->definition[slot];
    long long length = add_row(planner, &planner->system->equations.items[number], false, number + 1);
    long long users = planner->users[slot];
    if (!length) {
        PUSH(planner->arena, plan->before, number);
    } else if (length * users > FILL_ALLOWED * (length + users)) {
        plan->columns.count -= (int)length;
        make_unknown(planner, slot);
    } else {
        plan->row[slot] = plan->during.count;
        PUSH(planner->arena, plan->during, number);
        PUSH(planner->arena, plan->starts, plan->columns.count);
    }
}

/* Marks the definitions that feed the core, by counting each slot's readers among those that do. */
static void count_users(Planner *planner) {
    const Equation *equations = planner->system->equations.items;
    Ints pending = {0};
    for (int i = 0; i < planner->plan->residuals.count; i++)
        PUSH(planner->scratch, pending, planner->plan->residuals.items[i]);
    while (pending.count) {
        int number = pending.items[--pending.count];
        const Equation *equation = &equations[number];
        for (int i = -1; i < equation->variable_count; i++) {
            int slot = i < 0 ? equation->defined : equation->variables[i];
            if (slot < 0 || planner->definition[slot] == number)
                continue;
            if (!planner->users[slot]++ && planner->definition[slot] >= 0 && !planner->torn[slot])
                PUSH(planner->scratch, pending, planner->definition[slot]);
        }
    }
}

static void find_definitions(Planner *planner) {
    const System *system = planner->system;
    for (int slot = 0; slot < system->instance->base.count; slot++)
        planner->definition[slot] = planner->plan->column[slot] = planner->plan->row[slot] = -1;
    for (int e = 0; e < system->equations.count; e++) {
        int slot = system->equations.items[e].defined;
        if (slot >= 0 && system->is_free[slot] && planner->definition[slot] < 0)
            planner->definition[slot] = e;
        else
            PUSH(planner->arena, planner->plan->residuals, e);
    }
}

const Plan *plan_new(Arena *arena, const System *system) {
    int slots = system->instance->base.count;
    Arena *scratch = arena_new(arena);
    Plan *plan = NEW(arena, Plan, 1);
    plan->column = NEW(arena, int, slots);
    plan->row = NEW(arena, int, slots);
    Planner planner = {.arena = arena,
                       .scratch = scratch,
                       .system = system,
                       .plan = plan,
                       .definition = NEW(scratch, int, slots),
                       .users = NEW(scratch, int, slots),
                       .torn = NEW(scratch, bool, slots),
                       .visit = NEW(scratch, char, slots),
                       .mark = NEW(scratch, int, slots),
                       .depth = NEW(scratch, int, slots)};
    find_definitions(&planner);
    for (int slot = 0; slot < slots; slot++)
        if (planner.definition[slot] >= 0)
            order_from(&planner, slot);
    for (int slot = 0; slot < slots; slot++)
        if (system->is_free[slot] && (planner.definition[slot] < 0 || planner.torn[slot]))
            make_unknown(&planner, slot);
    count_users(&planner);
    PUSH(arena, plan->starts, 0);
    Ints order = definitions_in_order(&planner);
    for (int i = 0; i < order.count; i++) {
        int slot = order.items[i];
        if (!planner.torn[slot] && planner.users[slot])
            place_definition(&planner, slot);
        else if (!planner.torn[slot])
            PUSH(arena, plan->after, planner.definition[slot]);
    }
    for (int i = 0; i < plan->residuals.count; i++) {
        add_row(&planner, &system->equations.items[plan->residuals.items[i]], true, -1 - i);
        PUSH(arena, plan->starts, plan->columns.count);
    }
    arena_free(scratch);
    return plan;
}
