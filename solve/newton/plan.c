/* Orders the definitions, picks the core's unknowns, and works out the Jacobian's pattern. */
#include "solve/newton/plan.h"

#include <string.h>

/* A definition with n unknowns and u users adds n u entries if substituted, and n + u if kept. */
enum { FILL_ALLOWED = 8 };

/* The depth of a definition that the search has not yet finished. */
enum { UNSEEN = -1, OPEN = -2 };

/* A definition under search: the variables that it has still to read, and the deepest of those that it has read. */
typedef struct {
    int slot, deepest;
    const int *next, *end;
} Visit;

typedef struct {
    Arena *arena, *scratch;
    const System *system;
    Plan *plan;
    Ints defined;    /* the slots that have a definition, in order */
    int *definition; /* by slot: its equation, or -1 */
    int *users;      /* by slot: equations that read it */
    bool *torn;      /* by slot: defined, but kept as an unknown */
    int *depth;      /* by slot: the longest chain of definitions that ends in it, or 0 if it has none */
    int *last_row;   /* by unknown: the stamp of the last row that took it */
    int stamp;
    VECTOR(Visit) stack;
} Planner;

static const Equation *definition_of(const Planner *planner, int slot) {
    return &planner->system->equations.items[planner->definition[slot]];
}

static void make_unknown(Planner *planner, int slot) {
    planner->plan->column[slot] = planner->plan->unknowns.count;
    PUSH(planner->arena, planner->plan->unknowns, slot);
    if (planner->definition[slot] >= 0)
        PUSH(planner->arena, planner->plan->residuals, planner->definition[slot]);
}

static Visit open_visit(Planner *planner, int slot) {
    const Equation *equation = definition_of(planner, slot);
    planner->depth[slot] = OPEN;
    return (Visit){.slot = slot, .next = equation->variables, .end = equation->variables + equation->variable_count};
}

/* Depth first, so each definition is deeper than those it reads. One met again while open closes a cycle: it is torn.
 */
static void find_depths_from(Planner *planner, int slot) {
    for (Visit visit = open_visit(planner, slot);;) {
        while (visit.next < visit.end) {
            int read = *visit.next, depth = planner->depth[read];
            if (depth == UNSEEN) { /* it is read again once it has a depth */
                PUSH(planner->scratch, planner->stack, visit);
                visit = open_visit(planner, read);
                continue;
            }
            if (depth == OPEN)
                planner->torn[read] = true;
            visit.deepest = depth > visit.deepest ? depth : visit.deepest;
            visit.next++;
        }
        planner->depth[visit.slot] = visit.deepest + 1;
        if (!planner->stack.count)
            return;
        visit = planner->stack.items[--planner->stack.count];
    }
}

/* The defined slots by depth, then slot. Equations of one form then run together, which the processor predicts and
 * fetches best. */
static int *definitions_in_order(const Planner *planner) {
    const Ints defined = planner->defined;
    int *first_at_depth = NEW(planner->scratch, int, defined.count + 2),
        *order = NEW(planner->scratch, int, defined.count);
    for (int i = 0; i < defined.count; i++)
        first_at_depth[planner->depth[defined.items[i]] + 1]++;
    for (int depth = 0; depth <= defined.count; depth++)
        first_at_depth[depth + 1] += first_at_depth[depth];
    for (int i = 0; i < defined.count; i++)
        order[first_at_depth[planner->depth[defined.items[i]]]++] = defined.items[i];
    return order;
}

/* Appends the unknowns that a slot depends on and the row lacks, at `end`, and returns the new end. Each is written
 * before it is known to be new, which spares a branch that cannot be predicted. */
static inline int *add_dependence(const Planner *planner, int slot, int *end) {
    const Plan *plan = planner->plan;
    int row = plan->row[slot], *last_row = planner->last_row, stamp = planner->stamp;
    const int *next = row >= 0 ? plan->columns.items + plan->starts.items[row] : &plan->column[slot];
    const int *stop = row >= 0 ? plan->columns.items + plan->starts.items[row + 1] : next + (*next >= 0);
    for (; next < stop; next++) {
        int column = *end = *next;
        end += last_row[column] != stamp;
        last_row[column] = stamp;
    }
    return end;
}

/* Appends the unknowns that an equation depends on, and returns how many. */
static int add_row(Planner *planner, const Equation *equation, bool with_defined) {
    Ints *columns = &planner->plan->columns;
    while (columns->capacity - columns->count <= planner->plan->unknowns.count)
        columns->items = vector_grow(planner->arena, columns->items, &columns->capacity, sizeof(int));
    int *start = columns->items + columns->count, *end = start;
    planner->stamp++;
    if (with_defined && equation->defined >= 0)
        end = add_dependence(planner, equation->defined, end);
    for (int i = 0; i < equation->variable_count; i++)
        end = add_dependence(planner, equation->variables[i], end);
    columns->count += (int)(end - start);
    return (int)(end - start);
}

static void place_definition(Planner *planner, int slot) {
    Plan *plan = planner->plan;
    int number = planner->definition[slot];
    long long length = add_row(planner, definition_of(planner, slot), false);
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

static void count_reads(Planner *planner, const Equation *equation) {
    for (int i = 0; i < equation->variable_count; i++)
        planner->users[equation->variables[i]]++;
}

/* Marks the definitions that feed the core, by counting each slot's readers among those that do, deepest first. */
static void count_users(Planner *planner, const int *order) {
    const Ints residuals = planner->plan->residuals;
    for (int i = 0; i < residuals.count; i++) {
        const Equation *equation = &planner->system->equations.items[residuals.items[i]];
        count_reads(planner, equation);
        if (equation->defined >= 0 && planner->definition[equation->defined] != residuals.items[i])
            planner->users[equation->defined]++;
    }
    for (int i = planner->defined.count - 1; i >= 0; i--)
        if (planner->users[order[i]] && !planner->torn[order[i]])
            count_reads(planner, definition_of(planner, order[i]));
}

static int *none_by_slot(Arena *arena, int slots) {
    int *numbers = arena_resize(arena, NULL, (size_t)slots, sizeof(int));
    memset(numbers, -1, (size_t)slots * sizeof(int));
    return numbers;
}

/* The first equation with a free variable alone on its left defines it. The other equations are residuals. */
static void find_definitions(Planner *planner) {
    const System *system = planner->system;
    for (int e = 0; e < system->equations.count; e++) {
        int slot = system->equations.items[e].defined;
        if (slot >= 0 && system->is_free[slot] && planner->definition[slot] < 0) {
            planner->definition[slot] = e;
            planner->depth[slot] = UNSEEN;
        } else {
            PUSH(planner->arena, planner->plan->residuals, e);
        }
    }
}

/* The unknowns are the free variables that have no definition, or one that closes a cycle. */
static void find_unknowns(Planner *planner) {
    const System *system = planner->system;
    for (int slot = 0; slot < system->instance->base.count; slot++) {
        if (!system->is_free[slot])
            continue;
        if (planner->depth[slot] == UNSEEN)
            find_depths_from(planner, slot);
        if (planner->definition[slot] >= 0)
            PUSH(planner->scratch, planner->defined, slot);
        if (planner->definition[slot] < 0 || planner->torn[slot])
            make_unknown(planner, slot);
    }
}

static void find_pattern(Planner *planner, const int *order) {
    Plan *plan = planner->plan;
    PUSH(planner->arena, plan->starts, 0);
    for (int i = 0; i < planner->defined.count; i++) {
        int slot = order[i];
        if (!planner->torn[slot] && planner->users[slot])
            place_definition(planner, slot);
        else if (!planner->torn[slot])
            PUSH(planner->arena, plan->after, planner->definition[slot]);
    }
    for (int i = 0; i < plan->residuals.count; i++) {
        add_row(planner, &planner->system->equations.items[plan->residuals.items[i]], true);
        PUSH(planner->arena, plan->starts, plan->columns.count);
    }
}

const Plan *plan_new(Arena *arena, const System *system) {
    int slots = system->instance->base.count;
    Arena *scratch = arena_new(arena);
    Plan *plan = NEW(arena, Plan, 1);
    plan->column = none_by_slot(arena, slots);
    plan->row = none_by_slot(arena, slots);
    Planner planner = {.arena = arena,
                       .scratch = scratch,
                       .system = system,
                       .plan = plan,
                       .definition = none_by_slot(scratch, slots),
                       .users = NEW(scratch, int, slots),
                       .torn = NEW(scratch, bool, slots),
                       .depth = NEW(scratch, int, slots),
                       .last_row = NEW(scratch, int, system->free_count)};
    find_definitions(&planner);
    find_unknowns(&planner);
    const int *order = definitions_in_order(&planner);
    count_users(&planner, order);
    find_pattern(&planner, order);
    arena_free(scratch);
    return plan;
}

static bool have_same_variables(const Equation *one, const Equation *other) {
    if (one->defined != other->defined || one->variable_count != other->variable_count)
        return false;
    return one->variables == other->variables ||
           memcmp(one->variables, other->variables, (size_t)one->variable_count * sizeof(int)) == 0;
}

bool share_a_plan(const System *one, const System *other) {
    int slots = one->instance->base.count;
    if (slots != other->instance->base.count || one->equations.count != other->equations.count ||
        memcmp(one->is_free, other->is_free, (size_t)slots * sizeof(bool)) != 0)
        return false;
    for (int e = 0; e < one->equations.count; e++)
        if (!have_same_variables(&one->equations.items[e], &other->equations.items[e]))
            return false;
    return true;
}
