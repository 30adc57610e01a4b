/* Orders a report: the answers first, then the tables and the draws, and last how they were reached. */
#include "report/results/results.h"

#include "report/results/elasticities.h"
#include "report/results/paths.h"
#include "report/results/pivots.h"
#include "report/results/present_value.h"
#include "report/results/ranges.h"
#include "report/results/spread.h"
#include "report/results/summary.h"
#include "report/results/tables.h"

static Texts closure_lines(Arena *arena, Rules rules, bool shared) {
    Texts lines = {0};
    for (int i = 0; i < rules.count; i++)
        if (rules.items[i].is_shared == shared)
            PUSH(arena, lines, rules.items[i].line);
    return lines;
}

static void add_method(Document *document, const Report *report, const Rules *rules) {
    Arena *arena = document->arena;
    Section *section = document_add_section(document, "Study", "Shocks, closures and checks");
    Texts shared = {0};
    for (int s = 0; s < report->outcomes.count; s++) {
        const Outcome *outcome = &report->outcomes.items[s];
        Card *card = section_add_card(section, text_format(arena, "%s: %s", outcome->name, outcome_verdict(outcome)));
        if (outcome->failure)
            card_add_lines(arena, card, "Cause", text_split(arena, outcome->failure, '\n'));
        card_add_lines(arena, card, "Shocks", outcome->shocks);
        card_add_lines(arena, card, "Closure, where scenarios differ", closure_lines(arena, rules[s], false));
        card_add_lines(arena, card, "Checks passed", outcome->checks);
        if (!shared.count)
            shared = closure_lines(arena, rules[s], true);
    }
    if (shared.count)
        card_add_lines(arena, section_add_card(section, "Closure"), "In every scenario", shared);
}

Document results_document(const Report *report, const char *command) {
    Arena *arena = report->arena;
    const Sam *sam = report->instance->sam;
    const Model *model = report->instance->model;
    Document document = {.arena = arena, .title = "Scenario results"};
    document.subtitle = text_format(arena, "%s%sModel: %s.", sam->title ? sam->title : "", sam->title ? ". " : "",
                                    *model->title ? model->title : model->name);
    const char *defaults = defaults_in_words(report);
    if (defaults)
        document.subtitle = text_format(arena, "%s %s", document.subtitle, defaults);
    if (report->years.count)
        document.title =
            text_format(arena, "Scenario results, %d to %d", report->years.first, years_last(report->years));
    Listings listings = report_listings(report);
    const Rules *rules = closure_rules(report);
    Section *summary = document_add_section(&document, "Summary", NULL);
    Listings baseline = report->years.count ? baseline_listings(report) : (Listings){0};
    add_summary(summary, &listings, report->years.count ? &baseline : NULL, rules);
    if (report->results->range_seconds > 0)
        section_add_text(summary, TONE_NOTE,
                         text_format(arena, "The %s.", results_without_ranges(arena, report->results)));
    add_closure_differences(&document, report, rules);
    if (report->years.count) {
        add_path_sections(&document, &listings);
        add_present_value_section(&document, &listings);
    }
    add_table_sections(&document, &listings);
    add_pivot_sections(&document, &listings);
    for (int a = 0; a < report->additions.count; a++)
        if (report->additions.items[a].add_sections)
            report->additions.items[a].add_sections(&document, report, report->additions.items[a].data);
    add_ranges_section(&document, &listings);
    if (report->years.count)
        add_baseline_section(&document, &baseline);
    for (int s = 0; !report->patterns.count && s < report->outcomes.count; s++)
        if (report->outcomes.items[s].draws)
            add_spread_section(&document, &listings, &report->outcomes.items[s]);
    add_elasticities_section(&document, report);
    add_method(&document, report, rules);
    document_add_commands(&document, "Study", report->history, command);
    return document;
}
