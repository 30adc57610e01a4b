/* Why a closure determines no solution. With J the scaled Jacobian of the whole system, a vector x with J x = 0 names
 * variables that can move unchecked, and y with y'J = 0 names equations that say the same thing or conflict. */
#include "solve/newton/explain.h"

#include <math.h>

#include "base/random.h"
#include "calibrate/evaluation/equation.h"
#include "calibrate/evaluation/slots.h"
#include "solve/newton/path.h"

/* Inverse iteration on [d I, J; J', -d I] finds both, for J of any shape: they grow by 1 / d. */
static const double DAMPING = 1e-8, NEGLIGIBLE = 1e-5;
enum { MOST_NAMED = 6 };

typedef struct {
    int equation, slot;
    double value;
} Entry;

typedef struct {
    Arena *arena;
    const System *system;
    VECTOR(Entry) entries; /* for fixed variables too */
    int rows, size;        /* of J, and of the whole matrix, which has a place for every slot */
} Analysis;

static void add_equation(Analysis *analysis, int number, double *work, double *adjoints) {
    const Equation *equation = &analysis->system->equations.items[number];
    for (int i = 0; i < equation->variable_count; i++)
        adjoints[equation->variables[i]] = 0;
    formula_value(&equation->formula, work);
    formula_differentiate(&equation->formula, work, adjoints);
    for (int i = equation->defined < 0 ? 0 : -1; i < equation->variable_count; i++) {
        int slot = i < 0 ? equation->defined : equation->variables[i];
        double value = i < 0 ? -1 : adjoints[slot];
        if (value != 0 && isfinite(value))
            PUSH(analysis->arena, analysis->entries, (Entry){number, slot, value});
    }
}

static void find_entries(Analysis *analysis, const double *values) {
    const Instance *instance = analysis->system->instance;
    int length = work_size(instance, analysis->system->equations);
    double *work = NEW(analysis->arena, double, length), *adjoints = NEW(analysis->arena, double, length);
    double *largest = NEW(analysis->arena, double, analysis->rows), typical_flow = 0;
    for (int slot = 0; slot < instance->base.count; slot++)
        work[slot] = values[slot];
    for (int e = 0; e < analysis->rows; e++)
        add_equation(analysis, e, work, adjoints);
    for (int i = 0; i < instance->sam->accounts.count; i++)
        typical_flow += instance->totals[i].flows / instance->sam->accounts.count;
    for (int k = 0; k < analysis->entries.count; k++) {
        Entry *entry = &analysis->entries.items[k];
        Measure measure = slot_statement(instance, entry->slot)->measure;
        double size = fabs(values[entry->slot]);
        entry->value *= measure == MEASURE_RATE || (measure == MEASURE_PRICE && size == 0) ? fmax(size, 1)
                        : size > 1e-12 * typical_flow                                      ? size
                                                                                           : typical_flow;
        largest[entry->equation] = fmax(largest[entry->equation], fabs(entry->value));
    }
    for (int k = 0; k < analysis->entries.count; k++)
        analysis->entries.items[k].value /= largest[analysis->entries.items[k].equation];
}

static Lu *factor_damped(const Analysis *analysis) {
    Arena *arena = analysis->arena;
    Cells cells = {0};
    for (int i = 0; i < analysis->size; i++) {
        double diagonal = i < analysis->rows ? DAMPING : analysis->system->is_free[i - analysis->rows] ? -DAMPING : 1;
        PUSH(arena, cells, (Cell){i, i, diagonal});
    }
    for (int k = 0; k < analysis->entries.count; k++) {
        Entry entry = analysis->entries.items[k];
        if (analysis->system->is_free[entry.slot]) {
            PUSH(arena, cells, (Cell){entry.equation, analysis->rows + entry.slot, entry.value});
            PUSH(arena, cells, (Cell){analysis->rows + entry.slot, entry.equation, entry.value});
        }
    }
    Lu *lu = lu_new(arena, sparse_rows(arena, analysis->size, cells));
    return lu_factor(lu) ? lu : NULL;
}

/* The sizes of a null vector's entries from first to last, the largest being 1, or NULL if there is none. */
static double *null_vector(const Analysis *analysis, Lu *lu, int first, int last) {
    double *vector = NEW(analysis->arena, double, analysis->size), growth = 0;
    uint64_t seed = 1;
    for (int i = first; i < last; i++)
        vector[i] = 1 + random_uniform(&seed);
    for (int round = 0; lu && round < 3; round++) {
        lu_solve(lu, vector);
        growth = 0;
        for (int i = first; i < last; i++)
            growth = fmax(growth, fabs(vector[i]));
        for (int i = 0; i < analysis->size; i++)
            vector[i] = i >= first && i < last && growth > 0 ? vector[i] / growth : 0;
    }
    return growth > 0.1 / DAMPING ? vector + first : NULL;
}

/* The heaviest items, one of each statement. An item is an equation or a slot. */
static const char *heaviest(const Analysis *analysis, const double *weights, bool of_equations) {
    const Instance *instance = analysis->system->instance;
    const Equation *equations = analysis->system->equations.items;
    int count = of_equations ? analysis->rows : instance->base.count, involved = 0;
    bool *named = NEW(analysis->arena, bool, instance->model->statements.count + 1);
    Texts names = {0};
    while (names.count < MOST_NAMED) {
        int best = -1;
        long best_statement = 0;
        involved = 0;
        for (int i = 0; i < count; i++) {
            const Statement *statement = of_equations ? equations[i].statement : slot_statement(instance, i);
            long number = statement ? 1 + statement - instance->model->statements.items : 0;
            involved += fabs(weights[i]) > NEGLIGIBLE;
            if (!named[number] && fabs(weights[i]) > (best < 0 ? NEGLIGIBLE : 1.0001 * fabs(weights[best]))) {
                best = i;
                best_statement = number;
            }
        }
        if (best < 0)
            break;
        named[best_statement] = true;
        PUSH(analysis->arena, names,
             of_equations ? equation_name(analysis->arena, instance, &equations[best])
                          : slot_name(analysis->arena, instance, best));
        if (involved <= MOST_NAMED) { /* few enough to name them all */
            double *rest = COPY(analysis->arena, weights, count);
            rest[best] = 0;
            return involved == 1
                       ? names.items[0]
                       : text_format(analysis->arena, "%s, %s", names.items[0], heaviest(analysis, rest, of_equations));
        }
    }
    const char *list = text_list(analysis->arena, names.items, names.count, MOST_NAMED);
    return involved > names.count ? text_format(analysis->arena, "%s and %d more", list, involved - names.count) : list;
}

/* Weights that favour what a modeller would swap: variables that closures name, whole ones and adjusters first. */
static const char *swap_candidates(const Analysis *analysis, const double *effects, bool to_free) {
    const Instance *instance = analysis->system->instance;
    bool *in_closure = NEW(analysis->arena, bool, instance->model->statements.count);
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *statement = &instance->model->statements.items[s];
        for (int i = 0; i < statement->actions.count; i++)
            if (statement->actions.items[i].kind != ACTION_HOLD)
                in_closure[statement->actions.items[i].target->reference] = true;
    }
    double *weights = NEW(analysis->arena, double, instance->base.count), best = 0;
    for (int slot = 0; slot < instance->base.count; slot++) {
        const Statement *variable = slot_statement(instance, slot);
        bool named = analysis->system->named[slot];
        if (fabs(effects[slot]) < (to_free ? NEGLIGIBLE : 0.1) || analysis->system->is_free[slot] == to_free ||
            (named && to_free))
            continue;
        weights[slot] = (named ? 8 : 0) + (in_closure[instance->owner.items[slot]] ? 4 : 0) +
                        (variable->domain.arity ? 0 : 2) +
                        (to_free && (variable->measure == MEASURE_RATE) != (variable->domain.arity > 0)) +
                        0.5 * fmin(fabs(effects[slot]), 1);
        best = fmax(best, weights[slot]);
    }
    for (int slot = 0; slot < instance->base.count; slot++)
        weights[slot] *= weights[slot] > fmin(best, 6) - 1;
    return heaviest(analysis, weights, false);
}

static void explain_equations(Buffer *text, const Analysis *analysis, const double *equations) {
    double *effects = NEW(analysis->arena, double, analysis->system->instance->base.count);
    for (int k = 0; k < analysis->entries.count; k++) {
        Entry entry = analysis->entries.items[k];
        effects[entry.slot] += equations[entry.equation] * entry.value;
    }
    buffer_format(text, "\n  equations in conflict: %s", heaviest(analysis, equations, true));
    const char *candidates = swap_candidates(analysis, effects, true);
    if (*candidates)
        buffer_format(text, "\n  free one of: %s", candidates);
}

void explain_closure(Arena *arena, const System *system, const double *values) {
    int rows = system->equations.count, excess = system->free_count - rows;
    Analysis analysis = {arena, system, .rows = rows, .size = rows + system->instance->base.count};
    find_entries(&analysis, values);
    Lu *lu = factor_damped(&analysis);
    const double *equations = null_vector(&analysis, lu, 0, rows);
    const double *variables = null_vector(&analysis, lu, rows, analysis.size);
    Buffer text = buffer_new(arena);
    if (excess)
        buffer_format(&text, "the closure has %d equations for %d free variables; %s %d more", rows, system->free_count,
                      excess > 0 ? "fix" : "free", excess > 0 ? excess : -excess);
    else
        buffer_format(&text, "the closure is singular: its %d equations do not determine its %d free variables", rows,
                      rows);
    if (variables)
        buffer_format(&text, "\n  left undetermined: %s\n  fix one of: %s", heaviest(&analysis, variables, false),
                      swap_candidates(&analysis, variables, false));
    if (equations)
        explain_equations(&text, &analysis, equations);
    if (!equations && !variables)
        buffer_text(&text, "\n  it is nearly so: an instrument has almost no effect on its target; choose another");
    fail(STATUS_INVALID, "%s", text.text);
}
