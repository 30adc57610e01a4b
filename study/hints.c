/* Matches a symbol of one model to those of another, by name and by the words of their descriptions. */
#include "study/hints.h"

#include <string.h>

#include "calibrate/language/load.h"
#include "calibrate/language/model.h"
#include "solve/scenario/shock.h"
#include "study/run.h"

enum { STEM = 4 }; /* the letters by which two words are taken to be the same, as in rate and rates */

/* Of the words before any comma, after which a description gives details. */
static Texts stems_of(Arena *arena, const char *text) {
    static const char *const idle[] = {"the", "base", "chan"};
    Texts stems = {0};
    for (const char *at = text_lower(arena, text); *at && *at != ',';) {
        size_t length = strspn(at, LETTERS_AND_DIGITS);
        const char *stem = text_slice(arena, at, length < STEM ? length : STEM);
        if (length >= STEM - 1 && text_position(idle, COUNT_OF(idle), stem) < 0)
            PUSH(arena, stems, stem);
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
    return statement->kind == STATEMENT_VARIABLE || symbol_can_move(statement);
}

/* The symbol that fits best, or NULL. The same name in another case counts most; one within the other, or as many
 * indices, a little. */
static const Statement *closest_symbol(Arena *arena, const Model *model, const Statement *like) {
    static const double SAME_NAME = 1, PART_OF_NAME = 0.15, SAME_INDICES = 0.15, ENOUGH = 0.6;
    const char *wanted = text_lower(arena, like->name);
    const Statement *best = NULL;
    double best_score = ENOUGH;
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *symbol = &model->statements.items[s];
        if (!can_be_shocked(symbol))
            continue;
        const char *own = text_lower(arena, symbol->name);
        double score = shared_words(arena, like->description, symbol->description);
        if (symbol->domain.arity == like->domain.arity)
            score += SAME_INDICES;
        if (text_equal(own, wanted))
            score += SAME_NAME;
        else if (*wanted && (strstr(own, wanted) || strstr(wanted, own)))
            score += PART_OF_NAME;
        if (score > best_score) {
            best = symbol;
            best_score = score;
        }
    }
    return best;
}

/* An adjuster that "scales every TM" means what TM does. */
static const Statement *adjusted_symbol(const Model *model, const Statement *symbol) {
    const char *last_word = strrchr(symbol->description, ' ');
    const Statement *adjusted = last_word && !symbol->domain.arity ? model_symbol(model, last_word + 1) : NULL;
    return adjusted && can_be_shocked(adjusted) ? adjusted : symbol;
}

static void refuse_if_foreign(Arena *arena, const Model *model, const Target *target, const char *other) {
    const Model *other_model = model_load(arena, other);
    const Statement *foreign = model_symbol(other_model, target->name);
    if (!foreign || !can_be_shocked(foreign))
        return;
    const Statement *own = closest_symbol(arena, model, adjusted_symbol(other_model, foreign));
    const char *advice = text_format(arena, "see sam-model %s " SETTING_WITH("list", "variables"), model->name);
    if (own)
        advice = text_format(arena, "the nearest in %s is %s (%s)", model->name, own->name, own->description);
    fail(STATUS_BAD_INPUT, CODE("unknown-variable") PLACE("%s") ": %s has no %s, which is %s's name (%s)" ADVICE "; %s",
         target->place, model->name, target->name, other, foreign->description, advice);
}

static void check_shocks(Arena *arena, const Model *model, Shocks shocks) {
    for (int i = 0; i < shocks.count; i++) {
        const Target *target = &shocks.items[i].target;
        if (model_symbol(model, target->name) || target_group(model, target))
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
    const Statement *symbol =
        closest_symbol(arena, model, &(Statement){.name = "", .description = meaning, .domain.arity = 1});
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
