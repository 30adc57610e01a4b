/* Orders the sections: who becomes poor, the tables for everyone, those by group, and last what they rest on. */
#include "report/poverty/sections.h"

#include <math.h>

#include "base/number.h"
#include "report/poverty/changes.h"
#include "report/poverty/levels.h"

static const Format PERCENT = {.decimals = 2, .percent = true}, INDEX = {.decimals = 4};
static const Format POINTS = {.decimals = 2, .is_change = true};

static void describe_base(Section *section, const PovertyView *view) {
    Arena *arena = view->arena;
    const PovertyCase *base = view->poverty->cases.items[0];
    Card *card = section_add_card(section, "The survey");
    if (view->poverty->population->lines.count) {
        const Estimate *poverty = poverty_of_all(base, 0);
        PUSH(arena, card->sentences,
             text_format(arena, "At %s, %s of people are poor: %s of %s.", line_words(view, 0),
                         format_number(arena, PERCENT, 100 * poverty[POVERTY_HEADCOUNT].value),
                         format_number(arena, people_format(view), poverty[POVERTY_POOR].value),
                         format_number(arena, people_format(view), base->measures[0][0].spread[SPREAD_PEOPLE].value)));
    }
    PUSH(arena, card->sentences,
         text_format(arena, "The Gini index is %s.",
                     format_number(arena, INDEX, base->measures[0][0].spread[SPREAD_GINI].value)));
    const Records *records = view->poverty->population->records;
    int warnings = 0;
    for (int i = 0; i < records->remarks.count; i++)
        warnings += records->remarks.items[i].is_warning;
    if (warnings)
        PUSH(arena, card->warnings,
             text_format(arena, "The survey gave %d warning%s: see how it was used, below.", warnings,
                         plural(warnings)));
}

static void describe_scenario(Section *section, const PovertyView *view, const PovertyCase *scenario) {
    Arena *arena = view->arena;
    Card *card = section_add_card(section, scenario->scenario);
    card->coloured = true;
    card->colour = scenario->outcome;
    card->warnings = view->poverty->outcomes.items[scenario->outcome].warnings;
    if (view->poverty->population->lines.count) {
        const Estimate *now = poverty_of_all(scenario, 0), *before = poverty_of_all(view->reference, 0);
        PUSH(arena, card->sentences,
             text_format(arena, "Against %s, %s people become poor and %s leave poverty.", view->against,
                         format_number(arena, people_format(view), now[POVERTY_ENTERING].value),
                         format_number(arena, people_format(view), now[POVERTY_LEAVING].value)));
        PUSH(arena, card->sentences,
             text_format(arena, "The headcount goes from %s to %s.",
                         format_number(arena, PERCENT, 100 * before[POVERTY_HEADCOUNT].value),
                         format_number(arena, PERCENT, 100 * now[POVERTY_HEADCOUNT].value)));
        if (!isnan(scenario->least_change))
            PUSH(arena, card->sentences,
                 text_format(arena, "Under other assumptions, the change is from %s to %s points.",
                             format_number(arena, POINTS, 100 * scenario->least_change),
                             format_number(arena, POINTS, 100 * scenario->most_change)));
    }
    PUSH(arena, card->sentences,
         text_format(arena, "The Gini index goes from %s to %s.",
                     format_number(arena, INDEX, view->reference->measures[0][0].spread[SPREAD_GINI].value),
                     format_number(arena, INDEX, scenario->measures[0][0].spread[SPREAD_GINI].value)));
}

static void add_fact(Arena *arena, Card *card, const char *label, const char *text) {
    PUSH(arena, card->facts, (Fact){.label = label, .text = text});
}

static void add_method(Document *document, const Population *population) {
    Arena *arena = document->arena;
    const Records *records = population->records;
    const SurveySettings *settings = records->settings;
    Card *card =
        section_add_card(document_add_section(document, "Survey", "How the survey was used"), records->survey.file);
    add_fact(arena, card, "Records",
             text_format(arena, "%s of %s", number_readable(arena, records->count),
                         number_readable(arena, records->survey.count)));
    add_fact(arena, card, "Welfare",
             text_format(arena, "%s, %s", settings->welfare,
                         settings->per_household ? text_format(arena, "divided by %s", settings->size) : "per person"));
    add_fact(arena, card, "People in a record",
             settings->weight && settings->size ? text_format(arena, "%s times %s", settings->weight, settings->size)
             : settings->weight                 ? settings->weight
             : settings->size                   ? settings->size
                                                : "one");
    const Sampling *sampling = population->cells[0].sampling;
    if (sampling)
        add_fact(
            arena, card, "Standard errors",
            text_format(arena,
                        "of sampling alone, from %s clusters in %s %s, with the lines and the weights taken as known",
                        number_readable(arena, sampling->clusters), number_readable(arena, sampling->strata),
                        sampling->strata == 1 ? "stratum" : "strata"));
    bool has_budget =
        population->budgets[BUDGET_SPENDING].items.count + population->budgets[BUDGET_INCOME].items.count > 0;
    if (population->link.instance)
        add_fact(arena, card, "Each record moves",
                 has_budget ? "with its account's welfare per head, adjusted for its own shares"
                            : "with its account's welfare per head, so inequality within an account does not change");
    for (int i = 0; i < records->remarks.count; i++) {
        Remark remark = records->remarks.items[i];
        PUSH(arena, card->facts,
             (Fact){.label = remark.is_warning ? "Warning" : "Note",
                    .text = remark.text,
                    .tone = remark.is_warning ? TONE_WARNING : TONE_PLAIN});
    }
}

void add_poverty_sections(Document *document, const Poverty *poverty, int year) {
    const Population *population = poverty->population;
    PovertyView view = poverty_view(document->arena, poverty, year);
    Section *section = document_add_section(document, "Poverty", "Poverty and inequality");
    describe_base(section, &view);
    for (int s = 0; view.scenarios.count <= CHART_COLOURS && s < view.scenarios.count; s++)
        describe_scenario(section, &view, view.scenarios.items[s]);
    for (int s = 0; s < poverty->outcomes.count; s++)
        if (poverty->outcomes.items[s].failure)
            section_add_text(section, TONE_WARNING,
                             text_format(document->arena, "%s was not solved%s, so figures are missing for it.",
                                         poverty->outcomes.items[s].name,
                                         poverty->years.count ? " in every year" : ""));
    add_overall_tables(section, &view);
    if (view.scenarios.count)
        add_incidence(section, &view);
    if (poverty->years.count)
        add_poverty_paths(section, &view);
    if (population->groupings.count > 1)
        section = document_add_section(document, "Poverty by group", "Poverty by group");
    for (int grouping = 1; grouping < population->groupings.count; grouping++) {
        add_group_tables(section, &view, grouping);
        if (view.scenarios.count)
            add_group_changes(section, &view, grouping);
    }
    add_method(document, population);
}
