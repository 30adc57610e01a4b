/* Finds a model's elasticities, and traces each value to the default, the user or a published source. */
#include "report/results/elasticities.h"

#include <math.h>

#include "calibrate/evaluation/slots.h"
#include "calibrate/language/remarks.h"
#include "calibrate/published/defaults.h"
#include "calibrate/published/sources.h"

static const char DEFAULT[] = "default", GIVEN[] = "given";

/* Marks the inputs that stand as the elasticity of a nest, so that a model with no tags has its own listed too. */
static void mark_nest_inputs(const Node *node, bool is_in_elasticity, bool *marked) {
    if (is_in_elasticity && node->kind == NODE_SYMBOL)
        marked[node->reference] = true;
    bool is_nest = node->kind >= NODE_CES && node->kind <= NODE_SUPPLY;
    for (int i = 0; i < node->parts.count; i++)
        mark_nest_inputs(node->parts.items[i], is_in_elasticity || (is_nest && !i), marked);
}

static void mark_tagged(const Report *report, Tag tag, bool *marked) {
    const Model *model = report->instance->model;
    Statements tagged = tagged_symbols(report->arena, model, tag);
    for (int i = 0; i < tagged.count; i++)
        marked[tagged.items[i] - model->statements.items] = true;
}

static Statements marked_inputs(const Report *report, const bool *marked) {
    const Model *model = report->instance->model;
    Statements inputs = {0};
    for (int s = 0; s < model->statements.count; s++)
        if (marked[s] && model->statements.items[s].kind == STATEMENT_INPUT &&
            report->instance->symbols[s].extent->count)
            PUSH(report->arena, inputs, &model->statements.items[s]);
    return inputs;
}

static Statements elasticities_of(const Report *report) {
    const Model *model = report->instance->model;
    bool *marked = NEW(report->arena, bool, model->statements.count);
    for (Tag tag = TAG_TRADE_ELASTICITY; tag <= TAG_OTHER_ELASTICITY; tag++)
        mark_tagged(report, tag, marked);
    for (int s = 0; s < model->statements.count; s++)
        if (model->statements.items[s].kind == STATEMENT_EQUATION)
            mark_nest_inputs(model->statements.items[s].body, false, marked);
    return marked_inputs(report, marked);
}

/* Only a run over years uses them. */
static Statements capital_parameters_of(const Report *report) {
    bool *marked = NEW(report->arena, bool, report->instance->model->statements.count);
    if (report->years.count)
        mark_tagged(report, TAG_CAPITAL_PARAMETER, marked);
    return marked_inputs(report, marked);
}

/* By element: DEFAULT, GIVEN or a published value's source. */
static const char **sources_of(const Report *report, const Statement *input) {
    const Instance *instance = report->instance;
    const Symbol *symbol = symbol_of(instance, input);
    const char **sources = NEW(report->arena, const char *, symbol->extent->count);
    for (int element = 0; element < symbol->extent->count; element++)
        sources[element] = DEFAULT;
    Arena *scratch = arena_new(report->arena);
    for (int i = 0; i < instance->inputs.count; i++) {
        const Assignment *assignment = &instance->inputs.items[i];
        if (!text_equal(assignment->key, input->name))
            continue;
        Ints slots = select_slots(scratch, instance, input, assignment->selectors, assignment->depth);
        const char *source = restates_default(instance->model, assignment) ? DEFAULT : GIVEN;
        for (int k = 0; k < slots.count; k++)
            sources[slots.items[k] - symbol->first_slot] = assignment->source ? assignment->source : source;
    }
    arena_free(scratch);
    return sources;
}

static Texts left_at_defaults(const Report *report, Statements inputs) {
    Texts names = {0};
    for (int i = 0; i < inputs.count; i++) {
        const Symbol *symbol = symbol_of(report->instance, inputs.items[i]);
        const char **sources = sources_of(report, inputs.items[i]);
        int element = 0;
        while (element < symbol->extent->count && sources[element] == DEFAULT)
            element++;
        if (element == symbol->extent->count)
            PUSH(report->arena, names, inputs.items[i]->name);
    }
    return names;
}

const char *defaults_in_words(const Report *report) {
    Arena *arena = report->arena;
    Statements elasticities = elasticities_of(report), capital = capital_parameters_of(report);
    Texts plain = left_at_defaults(report, elasticities), plain_capital = left_at_defaults(report, capital);
    bool is_all_plain = plain.count == elasticities.count && plain_capital.count == capital.count;
    if (is_all_plain && plain.count)
        return text_format(arena, "The elasticities%s are only the model's defaults, not estimates for this economy.",
                           capital.count ? " and the capital parameters" : "");
    for (int i = 0; i < plain_capital.count; i++)
        PUSH(arena, plain, plain_capital.items[i]);
    return plain.count ? text_format(arena, "Left at the model's defaults: %s.",
                                     text_list(arena, plain.items, plain.count, plain.count))
                       : NULL;
}

/* Some elements of an input. */
typedef struct {
    double low, high;
    int count, defaults, given;
    const char *source; /* of the last published one */
} Tally;

static void tally_add(Tally *tally, double value, const char *source) {
    tally->low = tally->count ? fmin(tally->low, value) : value;
    tally->high = tally->count ? fmax(tally->high, value) : value;
    tally->count++;
    tally->defaults += source == DEFAULT;
    tally->given += source == GIVEN;
    if (source != DEFAULT && source != GIVEN)
        tally->source = source;
}

static const char *sources_in_words(Arena *arena, Tally tally, const char *published) {
    const char *const names[] = {published, GIVEN, DEFAULT};
    const int counts[] = {tally.count - tally.given - tally.defaults, tally.given, tally.defaults};
    Buffer words = buffer_new(arena);
    for (int k = 0; k < COUNT_OF(counts); k++)
        if (counts[k] == tally.count)
            buffer_text(&words, names[k]);
        else if (counts[k])
            buffer_format(&words, "%s%d %s", words.length ? ", " : "", counts[k], names[k]);
    return words.text;
}

static Table *tally_table(Arena *arena, const char *title, bool has_one_value) {
    Table *table = table_new(arena, title, NULL);
    table_add_column(table, (Column){.heading = has_one_value ? "Value" : "Lowest"});
    if (!has_one_value)
        table_add_column(table, (Column){.heading = "Highest"});
    table_add_column(table, (Column){.heading = "Source", .words = true});
    return table;
}

static void add_tally(Table *table, const char *label, Tally tally, const char *published) {
    Row *row = table_add_row(table, label, NULL);
    int last = table->columns.count - 1;
    for (int k = 0; k < last; k++) {
        double value = k ? tally.high : tally.low;
        row->entries[k] = (TableEntry){.value = value, .text = isinf(value) ? "inf" : NULL};
    }
    row->entries[last].text = sources_in_words(table->arena, tally, published);
}

static const char *title_of(Arena *arena, const Statement *input) {
    return *input->description ? text_format(arena, "%s: %s", input->name, input->description) : input->name;
}

/* A row for each member of the first index. */
static Table *table_by_member(const Report *report, const Statement *input, const char **sources) {
    Arena *arena = report->arena;
    const Instance *instance = report->instance;
    const Symbol *symbol = symbol_of(instance, input);
    Tally *tallies = NEW(arena, Tally, instance->sam->accounts.count);
    Ints members = {0};
    bool has_one_value = true;
    for (int element = 0; element < symbol->extent->count; element++) {
        int member = extent_element(symbol->extent, element)[0];
        if (!tallies[member].count)
            PUSH(arena, members, member);
        tally_add(&tallies[member], instance->base.items[symbol->first_slot + element], sources[element]);
        has_one_value = has_one_value && tallies[member].low == tallies[member].high;
    }
    Table *table = tally_table(arena, title_of(arena, input), has_one_value);
    const char **labels = account_labels(arena, instance->sam, members);
    for (int i = 0; i < members.count; i++)
        add_tally(table, labels[i], tallies[members.items[i]], tallies[members.items[i]].source);
    table_even_digits(table, 0, table->columns.count - 1);
    return table;
}

void add_elasticities_section(Document *document, const Report *report) {
    Arena *arena = report->arena;
    const Instance *instance = report->instance;
    Statements inputs = elasticities_of(report), capital = capital_parameters_of(report);
    for (int i = 0; i < capital.count; i++)
        PUSH(arena, inputs, capital.items[i]);
    if (!inputs.count)
        return;
    Section *section = document_add_section(document, "Elasticities",
                                            capital.count ? "Elasticities and capital parameters" : "Elasticities");
    Table *overview = tally_table(arena, NULL, false);
    section_add_table(section, overview);
    for (int i = 0; i < inputs.count; i++) {
        const Symbol *symbol = symbol_of(instance, inputs.items[i]);
        const char **sources = sources_of(report, inputs.items[i]);
        Tally tally = {0};
        for (int element = 0; element < symbol->extent->count; element++)
            tally_add(&tally, instance->base.items[symbol->first_slot + element], sources[element]);
        add_tally(overview, title_of(arena, inputs.items[i]), tally, "published");
        if (symbol->extent->arity && (tally.low != tally.high || tally.source))
            section_add_table(section, table_by_member(report, inputs.items[i], sources));
    }
    table_even_digits(overview, 0, 2);
    Texts citations = published_citations(arena, instance->inputs);
    for (int i = 0; i < citations.count; i++)
        section_add_text(section, TONE_NOTE, citations.items[i]);
}
