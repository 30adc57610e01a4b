/* Outcomes in the stream. A symbol's values are written only where they differ from the base. Over years, the
 * baseline's are written where they differ from the year before, and a scenario's where they differ from the baseline.
 */
#include "study/stream_results.h"

#include <stddef.h>

#include "base/message.h"
#include "study/stream_values.h"
#include "study/stream_variants.h"

enum { MOST_NUMBERED = 1000000 };

static const struct {
    const char *name;
    size_t offset;
} lists[] = {{"closure", offsetof(Outcome, closure)},
             {"shock", offsetof(Outcome, shocks)},
             {"check", offsetof(Outcome, checks)},
             {"bound", offsetof(Outcome, bounds)},
             {"warning", offsetof(Outcome, warnings)}};

static void write_draws(Element *scenario, const Draws *draws) {
    Element *list = element_add(scenario, "draws");
    element_set(list, "design", design_names[draws->design]);
    element_set_number(list, "count", draws->count);
    for (int i = 0; i < draws->amounts.count; i++)
        element_add_text(list, "amount", draws->amounts.items[i]);
    for (int h = 0; h < draws->headlines.count; h++)
        element_add_text(list, "result", draws->headlines.items[h].label);
    for (int d = 0; d < draws->count; d++) {
        if (!draws->draws[d].made)
            continue;
        Element *draw = element_add(list, "draw");
        element_set_number(draw, "number", d + 1);
        element_set(draw, "failure", worded(draw->arena, draws->draws[d].failure));
        element_append_numbers(draw, draws->draws[d].numbers, draws_size(draws));
    }
}

/* What year y of an outcome is written against. The baseline's own years may be those read so far. */
static const double *values_before(const Instance *instance, const Outcome *baseline, bool is_baseline, int y) {
    if (!is_baseline)
        return baseline->years.items[y];
    return y ? baseline->years.items[y - 1] : instance->base.items;
}

static void write_years(Element *scenario, const Instance *instance, const Results *results, const Outcome *outcome) {
    const Outcome *baseline = results->outcomes.items;
    for (int y = 0; y < outcome->years.count; y++) {
        Element *year = element_add(scenario, "year");
        element_set_number(year, "number", results->years.first + y);
        values_write(year, instance, outcome->years.items[y],
                     values_before(instance, baseline, outcome == baseline, y));
    }
}

static void write_outcome(Element *parent, const Instance *instance, const Results *results, const Outcome *outcome) {
    Element *scenario = element_add(parent, "scenario");
    element_set_number(scenario, "number", outcome->number);
    element_set(scenario, "name", outcome->name);
    element_set(scenario, "description", outcome->description);
    element_set(scenario, "failure", worded(scenario->arena, outcome->failure));
    for (int l = 0; l < COUNT_OF(lists); l++) {
        const Texts *texts = (const Texts *)((const char *)outcome + lists[l].offset);
        for (int i = 0; i < texts->count; i++)
            element_add_text(scenario, lists[l].name, worded(scenario->arena, texts->items[i]));
    }
    if (results->years.count)
        write_years(scenario, instance, results, outcome);
    else if (outcome->values)
        values_write(scenario, instance, outcome->values, instance->base.items);
    for (int g = 0; g < outcome->contributions.count; g++) {
        Element *part = element_add(scenario, "contribution");
        element_set(part, "name", outcome->contributions.items[g].name);
        values_write(part, instance, outcome->contributions.items[g].changes, NULL);
    }
    if (outcome->draws)
        write_draws(scenario, outcome->draws);
    slots_write(scenario, "adjusts", instance, outcome->adjusting);
    variants_write(scenario, instance, results, outcome);
}

void results_write(Element *parts, const Instance *instance, const Results *results) {
    Element *element = element_add(parts, "results");
    element_set_number(element, "scenarios", results->scenarios);
    element_set_number(element, "shard", results->shard);
    element_set_number(element, "shards", results->shards);
    element_set(element, "fingerprint", results->fingerprint);
    if (results->years.count) {
        element_set_number(element, "from", results->years.first);
        element_set_number(element, "to", years_last(results->years));
        element_set_number(element, "discount", results->years.discount);
    }
    element_set(element, "ranges", results->has_ranges ? "true" : NULL);
    if (results->range_seconds > 0)
        element_set_number(element, "range-seconds", results->range_seconds);
    for (int i = 0; i < results->outcomes.count; i++)
        write_outcome(element, instance, results, &results->outcomes.items[i]);
}

static Outcome read_outcome(Arena *arena, const Instance *instance, const Element *scenario) {
    int slots = instance->base.count;
    Outcome outcome = {.name = element_need(scenario, "name"),
                       .description = element_get(scenario, "description"),
                       .failure = element_get(scenario, "failure"),
                       .adjusting = slots_read(arena, scenario, "adjusts", instance)};
    for (int i = 0; i < scenario->children.count; i++) {
        const Element *child = scenario->children.items[i];
        for (int l = 0; l < COUNT_OF(lists); l++)
            if (text_equal(child->name, lists[l].name))
                PUSH(arena, *(Texts *)((char *)&outcome + lists[l].offset), child->text.text);
        if (text_equal(child->name, "contribution"))
            PUSH(arena, outcome.contributions,
                 (Contribution){.name = element_need(child, "name"),
                                .changes = values_read(child, instance, NEW(arena, double, slots))});
    }
    if (!outcome.failure)
        outcome.values = values_read(scenario, instance, COPY(arena, instance->base.items, slots));
    return outcome;
}

/* Fills an outcome that is in its place among the results, after the baseline has been read. */
static void read_years(Arena *arena, const Instance *instance, const Element *scenario, const Results *results,
                       Outcome *outcome) {
    const Outcome *baseline = results->outcomes.items;
    for (int i = 0; i < scenario->children.count; i++) {
        const Element *year = scenario->children.items[i];
        if (!text_equal(year->name, "year"))
            continue;
        int y = outcome->years.count, most = outcome == baseline ? results->years.count : baseline->years.count;
        if (y >= most || element_number(year, "number") != results->years.first + y)
            element_fail(year, "is out of order");
        const double *before = values_before(instance, baseline, outcome == baseline, y);
        const double *values = values_read(year, instance, COPY(arena, before, instance->base.count));
        PUSH(arena, outcome->years, values);
    }
    if ((outcome->years.count == results->years.count) == (outcome->failure != NULL))
        element_fail(scenario, "has a number of years that does not fit its verdict");
    if (!baseline->years.count)
        element_fail(scenario, "has no baseline");
    if (!outcome->failure)
        outcome->values = outcome->years.items[outcome->years.count - 1];
}

static Years years_of(const Element *results) {
    if (!element_get(results, "from"))
        return (Years){0};
    double first = element_number(results, "from"), last = element_number(results, "to");
    double discount = element_number(results, "discount");
    if (!(first >= 0 && first <= last && last <= LATEST_YEAR && discount >= 0 && discount < 1))
        element_fail(results, "has years out of range");
    return (Years){.first = (int)first, .count = (int)last - (int)first + 1, .discount = discount};
}

static int count_in(const Element *element, const char *attribute, int most) {
    double number = element_number(element, attribute);
    if (!(number >= 1 && number <= most))
        element_fail(element, "has a %s out of range", attribute);
    return (int)number;
}

/* Adds a shard's draws to those read so far, which may be NULL. */
static Draws *read_draws(Arena *arena, const Element *list, Years years, Draws *draws) {
    bool is_first = !draws;
    if (is_first) {
        int design = text_position(design_names, DESIGN_SWEEP + 1, element_need(list, "design"));
        if (design <= DESIGN_NONE || !element_child(list, "amount"))
            element_fail(list, "has no design or no amounts");
        draws = NEW(arena, Draws, 1);
        draws->design = (Design)design;
        draws->years = years.count;
        draws->draws = NEW(arena, Draw, draws->count = count_in(list, "count", MOST_NUMBERED));
    }
    for (int i = 0; is_first && i < list->children.count; i++)
        if (text_equal(list->children.items[i]->name, "amount"))
            PUSH(arena, draws->amounts, list->children.items[i]->text.text);
        else if (text_equal(list->children.items[i]->name, "result"))
            PUSH(arena, draws->headlines, (Headline){.label = list->children.items[i]->text.text});
    for (int i = 0, size = draws_size(draws); i < list->children.count; i++) {
        const Element *element = list->children.items[i];
        if (!text_equal(element->name, "draw"))
            continue;
        Draw *draw = &draws->draws[count_in(element, "number", draws->count) - 1];
        *draw = (Draw){.failure = element_get(element, "failure"), .made = true, .numbers = NEW(arena, double, size)};
        element_read_numbers(element, draw->numbers, size);
    }
    return draws;
}

static bool is_whole(const Outcome *outcome) {
    for (int d = 0; outcome->draws && d < outcome->draws->count; d++)
        if (!outcome->draws->draws[d].made)
            return false;
    return outcome->name != NULL;
}

/* Everything that the shards of one run have in common. */
static const char *identity(Arena *arena, const Study *shard) {
    const Element *results = element_child(shard->stored, "results");
    Texts history = shard->sam->history;
    Buffer text = buffer_new(arena);
    for (int i = 0; i < shard->stored->children.count; i++)
        if (shard->stored->children.items[i] != results)
            element_write(&text, shard->stored->children.items[i], 0);
    buffer_format(&text, "%s %s %s %s", element_need(results, "fingerprint"), element_need(results, "shards"),
                  element_need(results, "scenarios"), text_list(arena, history.items, history.count, history.count));
    return text.text;
}

static const Element *stored_results(const Study *study) {
    const Element *results = study->stored ? element_child(study->stored, "results") : NULL;
    if (!results)
        fail(STATUS_BAD_INPUT, CODE("no-results") "%s holds no results" ADVICE "; pass it through sam-solve first",
             study->sam->source);
    return results;
}

/* Fails unless the streams are the shards of one run, each once. */
static void check_shards(Arena *arena, const Study *shards, int count) {
    int expected = count_in(stored_results(&shards[0]), "shards", MOST_NUMBERED);
    const char **sources = NEW(arena, const char *, expected);
    const char *first = count > 1 ? identity(arena, &shards[0]) : NULL;
    for (int s = 0; s < count; s++) {
        const Element *results = stored_results(&shards[s]);
        const char *source = shards[s].sam->source;
        if (s > 0 && !text_equal(first, identity(arena, &shards[s])))
            fail(STATUS_BAD_INPUT,
                 CODE("bad-shards") "%s and %s are not shards of one run" ADVICE
                                    "; solve each from the same stream and scenarios",
                 shards[0].sam->source, source);
        int shard = count_in(results, "shard", expected);
        if (sources[shard - 1])
            fail(STATUS_BAD_INPUT, CODE("bad-shards") "%s and %s are both shard %d" ADVICE "; give each once",
                 sources[shard - 1], source, shard);
        sources[shard - 1] = source;
    }
    for (int s = 0; s < expected; s++)
        if (!sources[s])
            fail(STATUS_BAD_INPUT, CODE("bad-shards") "shard %d of %d is missing" ADVICE "; name every shard's file",
                 s + 1, expected);
}

static void read_shard(Arena *arena, const Instance *instance, const Element *shard, const Results *results) {
    Outcomes outcomes = results->outcomes;
    for (int i = 0; i < shard->children.count; i++) {
        const Element *scenario = shard->children.items[i], *list = element_child(scenario, "draws");
        int number = count_in(scenario, "number", outcomes.count);
        Outcome *outcome = &outcomes.items[number - 1];
        if (results->years.count && number == 1 && outcome->name)
            continue; /* every shard has the baseline */
        Draws *draws = list ? read_draws(arena, list, results->years, outcome->draws) : NULL;
        *outcome = read_outcome(arena, instance, scenario);
        outcome->number = number;
        outcome->draws = draws;
        if (results->years.count)
            read_years(arena, instance, scenario, results, outcome);
        outcome->variants = variants_read(arena, scenario, instance, results, outcome);
    }
}

Results *results_read(Arena *arena, const Instance *instance, const Study *shards, int count) {
    check_shards(arena, shards, count);
    const Element *first = stored_results(&shards[0]);
    int scenarios = count_in(first, "scenarios", MOST_NUMBERED);
    Results *results = NEW(arena, Results, 1);
    *results =
        (Results){.outcomes = {.items = NEW(arena, Outcome, scenarios), .count = scenarios, .capacity = scenarios},
                  .years = years_of(first),
                  .scenarios = scenarios,
                  .shard = 1,
                  .shards = 1,
                  .fingerprint = element_get(first, "fingerprint"),
                  .has_ranges = element_get(first, "ranges") != NULL,
                  .range_seconds = element_get(first, "range-seconds") ? element_number(first, "range-seconds") : 0};
    for (int s = 0; s < count; s++)
        read_shard(arena, instance, stored_results(&shards[s]), results);
    for (int i = 0; i < scenarios; i++)
        if (!is_whole(&results->outcomes.items[i]))
            element_fail(first, "lacks all or part of scenario %d", i + 1);
    return results;
}
