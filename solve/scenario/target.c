/* Shocks, and the elements that they and closures name. */
#include "solve/scenario/target.h"

#include <string.h>

#include "base/number.h"
#include "base/yaml_text.h"
#include "calibrate/evaluation/amount.h"
#include "calibrate/evaluation/slots.h"

static bool is_space(char character) {
    return character == ' ' || character == '\t' || character == '\n';
}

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
        fail(STATUS_BAD_INPUT,
             CODE("bad-shock") PLACE("%s") ": '%s' holds a word processor's quotation marks" ADVICE
                                           "; " CURLY_QUOTE_REMEDY,
             place, text);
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
    size_t length = strspn(start, LETTERS_AND_DIGITS "_");
    *target = (Target){.place = place, .name = text_slice(arena, start, length)};
    const char *end = start + length, *next = skip_spaces(end);
    if (*next == '[' || *next == '(')
        end = scan_selectors(arena, next, text, target);
    if (!length || !end)
        fail(STATUS_BAD_INPUT,
             CODE("bad-shock") PLACE("%s") ": cannot read '%s'" ADVICE "; name a symbol as in TMADJ or FD[flab,acrops]",
             place, text);
    target->text = text_slice(arena, start, (size_t)(end - start));
    return skip_spaces(end);
}

Target target_parse(Arena *arena, const char *text, const char *place) {
    Target target;
    if (*scan_target(arena, text, place, &target))
        fail(STATUS_BAD_INPUT,
             CODE("bad-shock") PLACE("%s") ": cannot read '%s'" ADVICE "; give one variable, as in FD[flab,acrops]",
             place, text);
    return target;
}

const char *expression_with_x(Arena *arena, const char *expression, double x) {
    Buffer text = buffer_new(arena);
    int brackets = 0; /* within which x would be an account */
    for (const char *at = expression; *at;) {
        size_t length = strspn(at, LETTERS_AND_DIGITS "_");
        brackets += (*at == '[') - (*at == ']');
        if (length == 1 && *at == 'x' && !brackets)
            buffer_format(&text, "(%.17g)", x);
        else
            buffer_append(&text, at, length ? length : 1);
        at += length ? length : 1;
    }
    return text.text;
}

/* Takes any ending, such as "from 2025", off the text after the operator, and returns what is left. */
static const char *split_timing(Arena *arena, const char *text, Timing *timing) {
    size_t length = 0;
    while (text[length] && !(is_space(text[length]) && timing_parse(text + length, timing)))
        length++;
    while (length && is_space(text[length - 1]))
        length--;
    return text_slice(arena, text, length);
}

typedef struct {
    Arena *arena;
    Shock *shock;
    const char *text;
} AmountReading;

static void read_expression(void *data) {
    const AmountReading *reading = data;
    Shock *shock = reading->shock;
    const char *text = reading->text, *place = shock->target.place;
    if (shock->has_x && text_equal(expression_with_x(reading->arena, text, 0), text))
        fail(STATUS_BAD_INPUT,
             CODE("bad-shock") PLACE("%s") ": it has no x" ADVICE "; write x where the amount goes, as in PWM *= x",
             place);
    if (!amount_is_constant(reading->arena, text, place, &shock->amount))
        shock->expression = text;
}

/* Returns why the text is no amount, or NULL if it is one. */
static const char *read_amount(Arena *arena, Shock *shock, const char *text) {
    if (shock->has_x ? text_equal(text, "x") : number_parse(text, &shock->amount))
        return NULL;
    Failure failure;
    if (attempt(read_expression, &(AmountReading){.arena = arena, .shock = shock, .text = text}, &failure))
        return NULL;
    fail_if_fatal(&failure);
    const char *place = text_format(arena, "%s: ", shock->target.place);
    return text_copy(arena, failure.message + (text_starts_with(failure.message, place) ? strlen(place) : 0));
}

Shock shock_parse(Arena *arena, const char *text, const char *place, bool has_x) {
    Shock shock = {.text = text, .has_x = has_x};
    const char *start = skip_spaces(text);
    if (*start && strchr("0123456789.+-*/=", *start))
        fail(STATUS_BAD_INPUT,
             CODE("shock-does-nothing")
                 PLACE("%s") ": cannot read '%s', as it does not say what changes" ADVICE
                             "; name a symbol first, as in PWM *= 1.1 for import prices 10%% higher",
             place, text);
    const char *at = scan_target(arena, text, place, &shock.target);
    shock.operation = *at;
    if (*at && strchr("+-*/", *at))
        at++;
    const char *fault = "it has no =";
    if (*at == '=')
        fault = read_amount(arena, &shock, split_timing(arena, skip_spaces(at + 1), &shock.timing));
    if (fault)
        fail(STATUS_BAD_INPUT,
             CODE("bad-shock") PLACE("%s") ": cannot read '%s'" ADVICE
                                           "; write %s, then =, *=, /=, += or -=, then %s\n  %s\n  over years, a shock "
                                           "may end with from 2025, in 2025, over 2022 to 2026, or each year",
             place, text, shock.target.text,
             has_x ? "x or an expression in x" : "a number with a decimal point, or an expression", fault);
    return shock;
}

Ints target_slots(Arena *arena, const Instance *instance, const Target *target) {
    const Model *model = instance->model;
    const Statement *symbol = model_symbol(model, target->name);
    if (!symbol || symbol->kind < STATEMENT_INPUT)
        fail(STATUS_BAD_INPUT,
             CODE("unknown-variable") PLACE("%s") ": %s has no variable or parameter %s%s" ADVICE
                                                  "; see " OF_COMMAND("sam-model %s") SETTING_WITH("list", "variables"),
             target->place, model->name, target->name, model_suggestion(arena, model, target->name), model->name);
    if (target->depth && target->depth != symbol->domain.arity)
        fail(STATUS_BAD_INPUT,
             CODE("wrong-indices") PLACE("%s") ": %s takes %d %s, not %d" ADVICE
                                               "; use * for every member, or no brackets",
             target->place, target->name, symbol->domain.arity, symbol->domain.arity == 1 ? "index" : "indices",
             target->depth);
    bool *chosen = NEW(arena, bool, instance->sam->accounts.count);
    const char *selectors[MOST_INDICES] = {0};
    for (int k = 0; k < target->depth; k++) {
        selectors[k] = selector_is_index(instance, symbol, k, target->selectors[k]) ? "*" : target->selectors[k];
        if (!sam_select(instance->sam, selectors[k], chosen))
            fail(STATUS_BAD_INPUT,
                 CODE("unknown-account") PLACE("%s") ": in %s, %s names no account%s" ADVICE "; correct it",
                 target->place, target->text, target->selectors[k],
                 sam_suggestion(arena, instance->sam, target->selectors[k]));
    }
    Ints slots = select_slots(arena, instance, symbol, selectors, target->depth);
    if (!slots.count)
        fail(STATUS_BAD_INPUT,
             CODE("shock-does-nothing") PLACE("%s") ": %s reaches no element, as this SAM has no such flow" ADVICE
                                                    "; check the indices and their order",
             target->place, target->text);
    return slots;
}
