/* Matches a symbol of one model to those of another, by name and by the words of their descriptions. */
#include "study/run_hints.h"

#include <string.h>

#include "calibrate/language/load.h"

enum { STEM = 4 }; /* the letters by which two words are taken to be the same, as in rate and rates */

static Texts stems_of(Arena *arena, const char *text) {
    Texts stems = {0};
    for (const char *at = text_lower(arena, text); *at;) {
        size_t length = strspn(at, LETTERS_AND_DIGITS);
        if (length >= STEM - 1)
            PUSH(arena, stems, text_slice(arena, at, length < STEM ? length : STEM));
        at += length ? length : 1;
    }
    return stems;
}

/* The share of their words that two descriptions have in common, from 0 to 1. */
static double shared_words(Arena *arena, const char *one, const char *other) {
    Texts a = stems_of(arena, one), b = stems_of(arena, other);
    int shared = 0;
    for (int i = 0; i < a.count; i++)
        shared += text_position(b.items, b.count, a.items[i]) >= 0;
    return shared ? 2.0 * shared / (a.count + b.count) : 0;
}

static bool can_be_shocked(const Statement *statement) {
    return statement->kind == STATEMENT_VARIABLE || statement->kind == STATEMENT_PARAMETER;
}

/* The symbol that fits best, or NULL. The same name in another case counts most; one within the other, a little. */
static const Statement *closest_symbol(Arena *arena, const Model *model, const char *name, const char *description) {
    static const double SAME_NAME = 1, PART_OF_NAME = 0.15, ENOUGH = 0.5;
    const char *wanted = text_lower(arena, name);
    const Statement *best = NULL;
    double best_score = ENOUGH;
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *symbol = &model->statements.items[s];
        if (!can_be_shocked(symbol))
            continue;
        const char *own = text_lower(arena, symbol->name);
        double score = shared_words(arena, description, symbol->description);
        if (text_equal(own, wanted))
            score += SAME_NAME;
        else if (*name && (strstr(own, wanted) || strstr(wanted, own)))
            score += PART_OF_NAME;
        if (score > best_score) {
            best = symbol;
            best_score = score;
        }
    }
    return best;
}

static void refuse_if_foreign(Arena *arena, const Model *model, const Target *target, const char *other) {
    const Statement *foreign = model_symbol(model_load(arena, other), target->name);
    if (!foreign || !can_be_shocked(foreign))
        return;
    const Statement *own = closest_symbol(arena, model, foreign->name, foreign->description);
    const char *advice = text_format(arena, "see sam-model %s --list variables", model->name);
    if (own)
        advice = text_format(arena, "the nearest in %s is %s (%s)", model->name, own->name, own->description);
    fail(STATUS_BAD_INPUT, "%s: %s has no %s, which is %s's name (%s); %s", target->place, model->name, target->name,
         other, foreign->description, advice);
}

static void check_shocks(Arena *arena, const Model *model, Shocks shocks) {
    for (int i = 0; i < shocks.count; i++) {
        const Target *target = &shocks.items[i].target;
        if (model_symbol(model, target->name))
            continue;
        refuse_if_foreign(arena, model, target, DEFAULT_MODEL);
        Texts others = model_built_in_names(arena);
        for (int m = 0; m < others.count; m++)
            refuse_if_foreign(arena, model, target, others.items[m]);
    }
}

void refuse_foreign_names(Arena *arena, const Model *model, Scenarios scenarios) {
    if (scenarios.baseline)
        check_shocks(arena, model, scenarios.baseline->shocks);
    for (int s = 0; s < scenarios.count; s++)
        check_shocks(arena, model, scenarios.items[s].shocks);
}

const char *symbol_for(Arena *arena, const Model *model, const char *meaning) {
    const Statement *symbol = closest_symbol(arena, model, "", meaning);
    return symbol ? symbol->name : NULL;
}

static bool has_imports(const Sam *sam) {
    for (int k = 0; k < sam->cells.count; k++)
        if (sam_role(sam, sam->cells.items[k].row) == ROLE_WORLD)
            return true;
    return false;
}

const char *example_shock(Arena *arena, const Model *model, const Sam *sam) {
    const char *name = has_imports(sam) ? symbol_for(arena, model, "world price of imports") : NULL;
    if (!name)
        name = symbol_for(arena, model, "factor supply");
    return text_format(arena, "%s *= 1.1", name ? name : "VARIABLE");
}
