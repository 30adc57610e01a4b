/* Reads back the shocks that an outcome records as "PWM *= 1.1 (world price of imports)", and words them. */
#include "report/results/shock_words.h"

#include <string.h>

#include "calibrate/language/model.h"
#include "report/document/document.h"
#include "solve/scenario/shock.h"

enum { MOST_WORDED = 3 };

typedef struct {
    Arena *arena;
    const char *text;
    Shock shock;
} Reading;

static void read_shock(void *data) {
    Reading *reading = data;
    reading->shock = shock_parse(reading->arena, reading->text, "a stored shock", false);
}

/* A name may hold a bracket too, so each is tried as the start of the description. */
static bool find_shock(Reading *reading, const char *line) {
    for (const char *bracket = strstr(line, " ("); bracket; bracket = strstr(bracket + 1, " (")) {
        Failure failure;
        reading->text = text_slice(reading->arena, line, (size_t)(bracket - line));
        if (attempt(read_shock, reading, &failure))
            return true;
        fail_if_fatal(&failure);
    }
    return false;
}

/* Prices, quantities and values are described by nouns. A rate's description may say what it does. */
static const char *subject_of(Arena *arena, const Statement *symbol) {
    const char *words = symbol->description;
    if (!*words)
        return symbol->name;
    if (symbol->kind != STATEMENT_VARIABLE || symbol->measure == MEASURE_RATE)
        return text_format(arena, "%s (%s)", symbol->name, words);
    bool has_article = text_matches("the *", words) || text_matches("a *", words) || text_matches("an *", words);
    bool needs_article = !has_article && text_matches("* of *", words);
    return text_format(arena, "%s%s (%s)", needs_article ? "the " : "", words, symbol->name);
}

static const char *members_of(const Report *report, const Target *target) {
    Buffer words = buffer_new(report->arena);
    for (int k = 0; k < target->depth; k++) {
        const char *name = target->selectors[k];
        int account = sam_find(report->instance->sam, name);
        if (account >= 0)
            name = *account_labels(report->arena, report->instance->sam, (Ints){.items = &account, .count = 1});
        if (!text_equal(name, "*"))
            buffer_format(&words, "%s%s", words.length ? ", " : " for ", name);
    }
    return words.text;
}

static const char *change_in_words(Arena *arena, const Shock *shock, const char *subject) {
    double amount = shock->amount;
    if (shock->operation == '+' || shock->operation == '-') {
        bool rises = (amount >= 0) == (shock->operation == '+');
        return text_format(arena, "%s %s by %.6g", rises ? "raises" : "lowers", subject, amount < 0 ? -amount : amount);
    }
    double factor = shock->operation == '/' ? 1 / amount : amount;
    if (shock->operation == '=' || factor == 0)
        return text_format(arena, "sets %s to %.6g", subject, amount);
    if (factor < 0 || factor > 2)
        return text_format(arena, "multiplies %s by %.6g", subject, factor);
    if (factor < 1)
        return text_format(arena, "cuts %s by %.4g%%", subject, 100 * (1 - factor));
    return text_format(arena, "raises %s by %.4g%%", subject, 100 * (factor - 1));
}

static const char *timing_in_words(Arena *arena, Timing timing) {
    if (timing.kind == TIMING_PHASED)
        return text_format(arena, " in steps over %d to %d", timing.first, timing.last);
    if (timing.kind == TIMING_DURING && timing.first == timing.last)
        return text_format(arena, " in %d", timing.first);
    return text_format(arena, "%s%s%s", timing.kind == TIMING_REPEATED ? " each year" : "",
                       timing.first == NO_YEAR ? "" : text_format(arena, " from %d", timing.first),
                       timing.last == NO_YEAR ? "" : text_format(arena, " to %d", timing.last));
}

static const char *shock_in_words(const Report *report, const char *line) {
    Arena *arena = report->arena;
    const Model *model = report->instance->model;
    Reading reading = {.arena = arena};
    const Shock *shock = &reading.shock;
    const Statement *symbol = NULL;
    if (find_shock(&reading, line) && !shock->expression) {
        symbol = target_group(model, &shock->target);
        symbol = symbol ? symbol : model_symbol(model, shock->target.name);
    }
    if (!symbol)
        return text_format(arena, "applies %s", line);
    return text_format(arena, "%s%s%s", change_in_words(arena, shock, subject_of(arena, symbol)),
                       members_of(report, &shock->target),
                       shock->timing.kind == TIMING_ALWAYS ? "" : timing_in_words(arena, shock->timing));
}

const char *shocks_in_words(const Report *report, const Outcome *outcome) {
    int count = outcome->shocks.count, worded = count > MOST_WORDED ? MOST_WORDED - 1 : count;
    if (!count)
        return NULL;
    Buffer sentence = buffer_new(report->arena);
    for (int i = 0; i < worded; i++) {
        if (i)
            buffer_text(&sentence, i == count - 1 ? ", and " : ", ");
        buffer_text(&sentence, shock_in_words(report, outcome->shocks.items[i]));
    }
    if (worded < count)
        buffer_format(&sentence, ", and makes %d more changes", count - worded);
    buffer_char(&sentence, '.');
    sentence.text[0] = (char)(sentence.text[0] - 'a' + 'A');
    return sentence.text;
}
