/* Shocks, and the elements that they and closures name. */
#include "solve/scenario/target.h"

#include <string.h>

#include "base/number.h"
#include "base/yaml_text.h"
#include "calibrate/evaluation/slots.h"

static const char *skip_spaces(const char *at) {
    return at + strspn(at, " \t\n");
}

/* Reads an index, which is quoted or else runs to a comma or the closing bracket. Returns its end. */
static const char *scan_selector(Arena *arena, const char *at, char bracket, const char **selector) {
    at = skip_spaces(at);
    const char *closing = *at == '"' || *at == '\'' ? strchr(at + 1, *at) : NULL;
    if (closing) {
        *selector = text_slice(arena, at + 1, (size_t)(closing - at - 1));
        return skip_spaces(closing + 1);
    }
    size_t length = strcspn(at, (const char[]){',', bracket, '\0'}), kept = length;
    while (kept && at[kept - 1] == ' ')
        kept--;
    *selector = text_slice(arena, at, kept);
    return at + length;
}

static void refuse_curly_quote(const char *at, const char *text, const char *place) {
    if (starts_with_curly_quote(at))
        fail(STATUS_BAD_INPUT, "%s: '%s' holds a word processor's quotation marks; " CURLY_QUOTE_REMEDY, place, text);
}

/* Reads the indices after a square bracket, or a round one as in GAMS. Returns their end, or NULL if they have none. */
static const char *scan_selectors(Arena *arena, const char *at, const char *text, Target *target) {
    char bracket = *at == '[' ? ']' : ')';
    do {
        refuse_curly_quote(skip_spaces(at + 1), text, target->place);
        at = scan_selector(arena, at + 1, bracket, &target->selectors[target->depth++]);
    } while (*at == ',' && target->depth < MOST_INDICES);
    return *at == bracket ? at + 1 : NULL;
}

static const char *scan_target(Arena *arena, const char *text, const char *place, Target *target) {
    const char *start = skip_spaces(text);
    refuse_curly_quote(start, text, place);
    size_t length = strspn(start, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_");
    *target = (Target){.place = place, .name = text_slice(arena, start, length)};
    const char *end = start + length, *next = skip_spaces(end);
    if (*next == '[' || *next == '(')
        end = scan_selectors(arena, next, text, target);
    if (!length || !end)
        fail(STATUS_BAD_INPUT, "%s: cannot read '%s'; name a symbol as in TMADJ or FD[flab,acrops]", place, text);
    target->text = text_slice(arena, start, (size_t)(end - start));
    return skip_spaces(end);
}

Target target_parse(Arena *arena, const char *text, const char *place) {
    Target target;
    if (*scan_target(arena, text, place, &target))
        fail(STATUS_BAD_INPUT, "%s: cannot read '%s'; give one variable, as in FD[flab,acrops]", place, text);
    return target;
}

/* Returns the end of the amount, or NULL if there is none. */
static const char *scan_amount(const char *at, bool drawn, double *amount) {
    if (!drawn)
        return number_scan(at, amount);
    return *at == 'x' ? at + 1 : NULL;
}

Shock shock_parse(Arena *arena, const char *text, const char *place, bool drawn) {
    Shock shock = {.text = text};
    const char *at = scan_target(arena, text, place, &shock.target);
    shock.operation = *at;
    if (*at && strchr("+-*/", *at))
        at++;
    const char *end = *at == '=' ? scan_amount(skip_spaces(at + 1), drawn, &shock.amount) : NULL;
    if (end && !*skip_spaces(end))
        return shock;
    fail(STATUS_BAD_INPUT, "%s: cannot read '%s'; write %s, then =, *=, /=, += or -=, then %s", place, text,
         shock.target.text, drawn ? "x" : "a number with a decimal point");
}

Ints target_slots(Arena *arena, const Instance *instance, const Target *target) {
    const Model *model = instance->model;
    const Statement *symbol = model_symbol(model, target->name);
    if (!symbol || symbol->kind < STATEMENT_INPUT)
        fail(STATUS_BAD_INPUT, "%s: %s has no variable or parameter %s%s; see sam-model %s --list variables",
             target->place, model->name, target->name, model_suggestion(arena, model, target->name), model->name);
    if (target->depth && target->depth != symbol->domain.arity)
        fail(STATUS_BAD_INPUT, "%s: %s takes %d %s, not %d; use * for every member, or no brackets", target->place,
             target->name, symbol->domain.arity, symbol->domain.arity == 1 ? "index" : "indices", target->depth);
    bool *chosen = NEW(arena, bool, instance->sam->accounts.count);
    for (int k = 0; k < target->depth; k++)
        if (!sam_select(instance->sam, target->selectors[k], chosen))
            fail(STATUS_BAD_INPUT, "%s: in %s, %s names no account%s; correct it", target->place, target->text,
                 target->selectors[k], sam_suggestion(arena, instance->sam, target->selectors[k]));
    Ints slots = select_slots(arena, instance, symbol, target->selectors, target->depth);
    if (!slots.count)
        fail(STATUS_BAD_INPUT,
             "%s: %s reaches no element, as this SAM has no such flow; check the indices and their order",
             target->place, target->text);
    return slots;
}
