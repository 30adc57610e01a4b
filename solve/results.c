/* Outcomes in the stream. A symbol's values are written only where they differ from the base. */
#include <stddef.h>

#include "solve/outcome.h"

static const struct {
    const char *name;
    size_t offset;
} lists[] = {{"closure", offsetof(Outcome, closure)}, {"shock", offsetof(Outcome, shocks)}, {"check", offsetof(Outcome, checks)},
             {"bound", offsetof(Outcome, bounds)}, {"warning", offsetof(Outcome, warnings)}};

static void write_values(Element *parent, const Instance *instance, const double *values, const double *unchanged) {
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *statement = &instance->model->statements.items[s];
        const Symbol *symbol = &instance->symbols[s];
        bool differs = false;
        for (int i = 0; (statement->kind == STATEMENT_PARAMETER || statement->kind == STATEMENT_VARIABLE) && i < symbol->extent->count; i++)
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
}

static Outcome read_outcome(Arena *arena, const Instance *instance, const Element *scenario) {
    int slots = instance->base.count;
    Outcome outcome = {0, element_need(scenario, "name"), element_get(scenario, "description"), element_get(scenario, "failure")};
    for (int i = 0; i < scenario->children.count; i++) {
        const Element *child = scenario->children.items[i];
        for (int l = 0; l < COUNT_OF(lists); l++)
            if (text_equal(child->name, lists[l].name))
                PUSH(arena, *(Texts *)((char *)&outcome + lists[l].offset), child->text.text);
        if (text_equal(child->name, "contribution"))
            PUSH(arena, outcome.contributions, (Contribution){element_need(child, "name"), read_values(child, instance, NEW(arena, double, slots))});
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

/* Everything that the shards of one run have in common. */
static const char *identity(Arena *arena, const Sam *sam, const Element *results) {
    Buffer text = buffer_new(arena);
    for (int i = 0; i < sam->study->children.count; i++)
        if (sam->study->children.items[i] != results)
            element_write(&text, sam->study->children.items[i], 0);
    buffer_format(&text, "%s %s %s %s", element_need(results, "fingerprint"), element_need(results, "shards"), element_need(results, "scenarios"),
                  text_list(arena, sam->history.items, sam->history.count, sam->history.count));
    return text.text;
}

Outcomes outcomes_read(Arena *arena, const Instance *instance, Sam *const *shards, int count) {
    enum { MOST = 1000000 };
    Outcomes outcomes = {0};
    const char **sources = NULL, *first = NULL;
    int expected = 0;
    for (int s = 0; s < count; s++) {
        const Element *results = element_child(shards[s]->study, "results");
        if (!results)
            fail(STATUS_BAD_INPUT, "%s holds no results; pass it through sam-solve first", shards[s]->source);
        if (s == 0) {
            first = count > 1 ? identity(arena, shards[s], results) : NULL;
            sources = NEW(arena, const char *, expected = count_in(results, "shards", MOST));
            outcomes.items = NEW(arena, Outcome, outcomes.count = outcomes.capacity = count_in(results, "scenarios", MOST));
        } else if (!text_equal(first, identity(arena, shards[s], results))) {
            fail(STATUS_BAD_INPUT, "%s and %s are not shards of one run; solve each from the same stream and scenarios", shards[0]->source, shards[s]->source);
        }
        int shard = count_in(results, "shard", expected);
        if (sources[shard - 1])
            fail(STATUS_BAD_INPUT, "%s and %s are both shard %d; give each once", sources[shard - 1], shards[s]->source, shard);
        sources[shard - 1] = shards[s]->source;
        for (int i = 0; i < results->children.count; i++) {
            int number = count_in(results->children.items[i], "number", outcomes.count);
            outcomes.items[number - 1] = read_outcome(arena, instance, results->children.items[i]);
        }
    }
    for (int s = 0; s < expected; s++)
        if (!sources[s])
            fail(STATUS_BAD_INPUT, "shard %d of %d is missing; name every shard's file", s + 1, expected);
    for (int i = 0; i < outcomes.count; i++)
        if (!outcomes.items[i].name)
            element_fail(element_child(shards[0]->study, "results"), "lacks scenario %d", i + 1);
    return outcomes;
}
