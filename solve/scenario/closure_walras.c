/* Tells equations that follow from each other whatever is fixed, and writes one of them out with a slack. */
#include "solve/scenario/closure_walras.h"

#include <math.h>

#include "calibrate/evaluation/slots.h"

static const double NEGLIGIBLE = 1e-7, INVOLVED = 1e-5;

/* What makes an equation the natural home of a slack. */
enum { IS_NO_DEFINITION = 8, HAS_NO_INDEX = 4, IS_NO_PRICE = 2, IS_POSSIBLE = 1 };

/* A variable that the model holds at zero, such as a loss, may be one that would break the law by making up money. */
static bool fixed_values_matter(const System *system, const double *effects, bool but_zeros) {
    for (int slot = 0; slot < system->instance->base.count; slot++) {
        bool is_excused = but_zeros && system->instance->base.items[slot] == 0 && !system->named[slot];
        if (!is_excused && !(fabs(effects[slot]) <= NEGLIGIBLE))
            return true;
    }
    return false;
}

/* `definitions` counts, by slot, the equations that have it alone on the left. */
static int fitness(const System *system, const Equation *equation, const int *definitions) {
    const Statement *statement = equation->statement;
    if (!statement || statement->kind != STATEMENT_EQUATION || equation_is_bound(equation) ||
        equation->relation->parts.items[0]->kind == NODE_AT)
        return 0;
    int slot = equation->defined;
    if (slot >= 0 && slot_statement(system->instance, slot)->measure == MEASURE_PRICE)
        return IS_POSSIBLE;
    bool is_definition = slot >= 0 && system->is_free[slot] && definitions[slot] == 1;
    return IS_POSSIBLE + IS_NO_PRICE + (statement->domain.arity ? 0 : HAS_NO_INDEX) +
           (is_definition ? 0 : IS_NO_DEFINITION);
}

/* The last of the fittest, or NULL. */
static const Equation *home_of_slack(Arena *arena, const System *system, const double *weights) {
    int *definitions = NEW(arena, int, system->instance->base.count), best = IS_POSSIBLE;
    for (int e = 0; e < system->equations.count; e++)
        if (system->equations.items[e].defined >= 0)
            definitions[system->equations.items[e].defined]++;
    const Equation *home = NULL;
    for (int e = 0; e < system->equations.count; e++) {
        int fit = fabs(weights[e]) > INVOLVED ? fitness(system, &system->equations.items[e], definitions) : 0;
        if (fit >= best) {
            best = fit;
            home = &system->equations.items[e];
        }
    }
    return home;
}

static void append_tokens(Buffer *text, const Token *first, const Token *last) {
    for (const Token *token = first; token <= last; token++) {
        if (token > first && token->start > token[-1].end)
            buffer_char(text, ' ');
        buffer_append(text, token->start, (size_t)(token->end - token->start));
    }
}

/* The statement with the slack added to the right side of this one element. */
static void append_with_slack(Buffer *text, const Instance *instance, const Equation *equation, const char *slack) {
    const Statement *statement = equation->statement;
    const Token *equals = equation->relation->token;
    append_tokens(text, statement->first, equals);
    for (int k = 0; k < statement->domain.arity; k++)
        buffer_format(text, " %s %s in '%s'", k ? "and" : "(if", index_name(statement, k),
                      sam_name(instance->sam, equation->indices[k]));
    buffer_format(text, statement->domain.arity ? " then %s) + " : " %s + ", slack);
    append_tokens(text, equals + 1, statement->last);
}

const char *walras_advice(Arena *arena, const System *system, const double *weights, const double *effects) {
    int involved = 0;
    for (int e = 0; e < system->equations.count; e++)
        involved += fabs(weights[e]) > INVOLVED;
    bool is_repeat = involved <= 2;
    if (fixed_values_matter(system, effects, !is_repeat))
        return NULL;
    if (is_repeat)
        return "one of these says nothing new, whatever is fixed or freed; remove it, or narrow its domain";
    const Equation *home = home_of_slack(arena, system, weights);
    if (!home)
        return NULL;
    const char *slack = "WALRAS";
    for (int number = 2; model_symbol(system->instance->model, slack); number++)
        slack = text_format(arena, "WALRAS%d", number);
    Buffer text = buffer_new(arena);
    buffer_format(&text,
                  "each of these follows from the others, since by Walras' law the last market "
                  "clears by itself\n  keep one price fixed, and give %s a slack, which will be zero in every solution:"
                  "\n    value %s = 0\n    ",
                  equation_name(arena, system->instance, home), slack);
    append_with_slack(&text, system->instance, home, slack);
    return text.text;
}
