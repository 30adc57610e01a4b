/* Outcomes in the stream. A symbol's values are written only where they differ from the base. */
#include <stddef.h>

#include "solve/outcome.h"

enum { MOST_NUMBERED = 1000000 };

static const struct {
    const char *name;
    size_t offset;
} lists[] = {{"closure", offsetof(Outcome, closure)},
             {"shock", offsetof(Outcome, shocks)},
             {"check", offsetof(Outcome, checks)},
             {"bound", offsetof(Outcome, bounds)},
             {"warning", offsetof(Outcome, warnings)}};

static void write_values(Element *parent, const Instance *instance, const double *values, const double *unchanged) {
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *statement = &instance->model->statements.items[s];
        const Symbol *symbol = &instance->symbols[s];
        bool differs = false;
        for (int i = 0; (statement->kind == STATEMENT_PARAMETER || statement->kind == STATEMENT_VARIABLE) &&
                        i < symbol->extent->count;
             i++)
            differs |= values[symbol->first_slot + i] != (unchanged ? unchanged[symbol->first_slot + i] : 0);
        if (!differs)
            continue;
        Element *element = element_add(parent, "values");
        element_set(element, "name", statement->name);
        element_append_numbers(element, values + symbol->first_slot, symbol->extent->count);
    }
}

static double *read_values(const Element *parent, const Instance *instance, double *values) {
    for (int i = 0; i < parent->children.count; i++) {
        const Element *element = parent->children.items[i];
        if (!text_equal(element->name, "values"))
            continue;
        const Statement *statement = model_symbol(instance->model, element_need(element, "name"));
        if (!statement || statement->kind < STATEMENT_PARAMETER)
            element_fail(element, "names nothing in the model");
        const Symbol *symbol = symbol_of(instance, statement);
        element_read_numbers(element, values + symbol->first_slot, symbol->extent->count);
    }
    return values;
}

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
        element_set(draw, "failure", draws->draws[d].failure);
        element_append_numbers(draw, draws->draws[d].numbers, draws->amounts.count + draws->headlines.count);
    }
}

void outcome_write(Element *results, const Instance *instance, const Outcome *outcome) {
    Element *scenario = element_add(results, "scenario");
    element_set_number(scenario, "number", outcome->number);
    element_set(scenario, "name", outcome->name);
    element_set(scenario, "description", outcome->description);
    element_set(scenario, "failure", outcome->failure);
    for (int l = 0; l < COUNT_OF(lists); l++) {
        const Texts *texts = (const Texts *)((const char *)outcome + lists[l].offset);
        for (int i = 0; i < texts->count; i++)
            element_add_text(scenario, lists[l].name, texts->items[i]);
    }
    if (outcome->values)
        write_values(scenario, instance, outcome->values, instance->base.items);
    for (int g = 0; g < outcome->contributions.count; g++) {
        Element *part = element_add(scenario, "contribution");
        element_set(part, "name", outcome->contributions.items[g].name);
        write_values(part, instance, outcome->contributions.items[g].changes, NULL);
    }
    if (outcome->draws)
        write_draws(scenario, outcome->draws);
}

static Outcome read_outcome(Arena *arena, const Instance *instance, const Element *scenario) {
    int slots = instance->base.count;
    Outcome outcome = {0, element_need(scenario, "name"), element_get(scenario, "description"),
                       element_get(scenario, "failure")};
    for (int i = 0; i < scenario->children.count; i++) {
        const Element *child = scenario->children.items[i];
        for (int l = 0; l < COUNT_OF(lists); l++)
            if (text_equal(child->name, lists[l].name))
                PUSH(arena, *(Texts *)((char *)&outcome + lists[l].offset), child->text.text);
        if (text_equal(child->name, "contribution"))
            PUSH(arena, outcome.contributions,
                 (Contribution){element_need(child, "name"), read_values(child, instance, NEW(arena, double, slots))});
    }
    if (!outcome.failure)
        outcome.values = read_values(scenario, instance, COPY(arena, instance->base.items, slots));
    return outcome;
}

static int count_in(const Element *element, const char *attribute, int most) {
    double number = element_number(element, attribute);
    if (!(number >= 1 && number <= most))
        element_fail(element, "has a %s out of range", attribute);
    return (int)number;
}

/* Adds a shard's draws to those read so far, which may be NULL. */
static Draws *read_draws(Arena *arena, const Element *list, Draws *draws) {
    bool is_first = !draws;
    if (is_first) {
        int design = text_position(design_names, DESIGN_SWEEP + 1, element_need(list, "design"));
        if (design <= DESIGN_NONE || !element_child(list, "amount"))
            element_fail(list, "has no design or no amounts");
        draws = NEW(arena, Draws, 1);
        draws->design = (Design)design;
        draws->draws = NEW(arena, Draw, draws->count = count_in(list, "count", MOST_NUMBERED));
    }
    for (int i = 0; is_first && i < list->children.count; i++)
        if (text_equal(list->children.items[i]->name, "amount"))
            PUSH(arena, draws->amounts, list->children.items[i]->text.text);
        else if (text_equal(list->children.items[i]->name, "result"))
            PUSH(arena, draws->headlines, (Headline){list->children.items[i]->text.text});
    for (int i = 0, size = draws->amounts.count + draws->headlines.count; i < list->children.count; i++) {
        const Element *element = list->children.items[i];
        if (!text_equal(element->name, "draw"))
            continue;
        Draw *draw = &draws->draws[count_in(element, "number", draws->count) - 1];
        *draw = (Draw){element_get(element, "failure"), true, NEW(arena, double, size)};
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
static const char *identity(Arena *arena, const Sam *sam, const Element *results) {
    Buffer text = buffer_new(arena);
    for (int i = 0; i < sam->study->children.count; i++)
        if (sam->study->children.items[i] != results)
            element_write(&text, sam->study->children.items[i], 0);
    buffer_format(&text, "%s %s %s %s", element_need(results, "fingerprint"), element_need(results, "shards"),
                  element_need(results, "scenarios"),
                  text_list(arena, sam->history.items, sam->history.count, sam->history.count));
    return text.text;
}

Outcomes outcomes_read(Arena *arena, const Instance *instance, Sam *const *shards, int count) {
    Outcomes outcomes = {0};
    const char **sources = NULL, *first = NULL;
    int expected = 0;
    for (int s = 0; s < count; s++) {
        const Element *results = element_child(shards[s]->study, "results");
        if (!results)
            fail(STATUS_BAD_INPUT, "%s holds no results; pass it through sam-solve first", shards[s]->source);
        if (s == 0) {
            first = count > 1 ? identity(arena, shards[s], results) : NULL;
            sources = NEW(arena, const char *, expected = count_in(results, "shards", MOST_NUMBERED));
            outcomes.items =
                NEW(arena, Outcome, outcomes.count = outcomes.capacity = count_in(results, "scenarios", MOST_NUMBERED));
        } else if (!text_equal(first, identity(arena, shards[s], results))) {
            fail(STATUS_BAD_INPUT, "%s and %s are not shards of one run; solve each from the same stream and scenarios",
                 shards[0]->source, shards[s]->source);
        }
        int shard = count_in(results, "shard", expected);
        if (sources[shard - 1])
            fail(STATUS_BAD_INPUT, "%s and %s are both shard %d; give each once", sources[shard - 1], shards[s]->source,
                 shard);
        sources[shard - 1] = shards[s]->source;
        for (int i = 0; i < results->children.count; i++) {
            int number = count_in(results->children.items[i], "number", outcomes.count);
            const Element *list = element_child(results->children.items[i], "draws");
            Draws *draws = list ? read_draws(arena, list, outcomes.items[number - 1].draws) : NULL;
            outcomes.items[number - 1] = read_outcome(arena, instance, results->children.items[i]);
            outcomes.items[number - 1].draws = draws;
        }
    }
    for (int s = 0; s < expected; s++)
        if (!sources[s])
            fail(STATUS_BAD_INPUT, "shard %d of %d is missing; name every shard's file", s + 1, expected);
    for (int i = 0; i < outcomes.count; i++)
        if (!is_whole(&outcomes.items[i]))
            element_fail(element_child(shards[0]->study, "results"), "lacks all or part of scenario %d", i + 1);
        else if (draws_failure(arena, outcomes.items[i].draws))
            PUSH(arena, outcomes.items[i].warnings, draws_failure(arena, outcomes.items[i].draws));
    return outcomes;
}
