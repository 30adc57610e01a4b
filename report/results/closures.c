/* Reads back the lines in which outcomes record their closures, and compares them. */
#include "report/results/closures.h"

#include <string.h>

#include "solve/scenario/closure.h"

static const Statement *option_in(Arena *arena, const Model *model, const char *line, const char **colon) {
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *option = &model->statements.items[s];
        if (option->kind != STATEMENT_CLOSURE || strcspn(line, " :") != strlen(option->name) ||
            strncmp(line, option->name, strlen(option->name)) != 0)
            continue;
        const char *chosen = text_format(arena, ": %s", option->option);
        if (!(*colon = strstr(line, chosen)))
            continue;
        char next = (*colon)[strlen(chosen)];
        bool ends_there = option->arguments.count ? next == ',' : next == ' ' || next == '\0';
        if (ends_there && strstr(*colon, option->description))
            return option;
    }
    return NULL;
}

static Rule rule_of(Arena *arena, const Model *model, const char *line) {
    const char *colon;
    const Statement *option = option_in(arena, model, line, &colon);
    if (!option) {
        const char *comma = text_matches("overriding *, *", line) ? strstr(line, ", ") : NULL;
        return (Rule){
            .line = line, .family = "overrides", .members = "", .option = line, .words = comma ? comma + 2 : line};
    }
    const char *members = line + strlen(option->name);
    members += *members == ' ';
    Rule rule = {.line = line,
                 .family = option->name,
                 .members = text_slice(arena, members, (size_t)(colon - members)),
                 .option = colon + strlen(": ")};
    rule.words = *option->description && !option->arguments.count ? option->description : rule.option;
    if (*rule.members)
        rule.words =
            text_format(arena, "%s for %s%s", option->option, rule.members, rule.option + strlen(option->option));
    return rule;
}

static Rules rules_of(const Report *report, Texts lines) {
    Rules rules = {0};
    for (int i = 0; i < lines.count; i++)
        PUSH(report->arena, rules, rule_of(report->arena, report->instance->model, lines.items[i]));
    return rules;
}

static bool share_a_member(Arena *arena, const Rule *a, const Rule *b) {
    Texts these = text_split(arena, a->members, ','), those = text_split(arena, b->members, ',');
    for (int i = 0; i < these.count; i++)
        if (text_position(those.items, those.count, these.items[i]) >= 0)
            return true;
    return false;
}

/* Its option is a default of its family, and none of its members has another. */
static bool is_default(Arena *arena, const Rule *rule, Rules defaults) {
    bool offered = false;
    for (int i = 0; i < defaults.count; i++) {
        const Rule *usual = &defaults.items[i];
        if (!text_equal(usual->family, rule->family))
            continue;
        if (text_equal(usual->option, rule->option))
            offered = true;
        else if (share_a_member(arena, rule, usual))
            return false;
    }
    return offered;
}

/* A scenario whose closure could not be set up records none, and is not compared. */
static bool is_shared(const Report *report, const char *line) {
    for (int s = 0; s < report->outcomes.count; s++) {
        Texts closure = report->outcomes.items[s].closure;
        if (closure.count && text_position(closure.items, closure.count, line) < 0)
            return false;
    }
    return true;
}

Rules *closure_rules(const Report *report) {
    Arena *arena = report->arena;
    const System *usual = report->years.count ? system_over_years(arena, report->instance, NULL, NULL, NULL)
                                              : system_new(arena, report->instance, NULL);
    Rules defaults = rules_of(report, usual->words);
    Rules *all = NEW(arena, Rules, report->outcomes.count);
    for (int s = 0; s < report->outcomes.count; s++) {
        all[s] = rules_of(report, report->outcomes.items[s].closure);
        for (int i = 0; i < all[s].count; i++) {
            Rule *rule = &all[s].items[i];
            rule->is_default = is_default(arena, rule, defaults);
            rule->is_shared = is_shared(report, rule->line);
        }
    }
    return all;
}

/* A scenario's departures from the default in one family, or else its default. */
static const char *choice_in(Arena *arena, Rules rules, const char *family) {
    Buffer departures = buffer_new(arena);
    Texts defaults = {0};
    for (int i = 0; i < rules.count; i++) {
        const Rule *rule = &rules.items[i];
        if (text_equal(rule->family, family) && !rule->is_default)
            buffer_format(&departures, "%s%s", departures.length ? "; " : "", rule->words);
        else if (text_equal(rule->family, family))
            PUSH(arena, defaults, rule->words);
    }
    if (departures.length)
        return departures.text;
    return defaults.count == 1 ? text_format(arena, "%s, the default", *defaults.items) : "the default";
}

/* A line for each choice, with the scenarios that make it. Those that most make come last, as "The others". */
static Texts choices_in(const Report *report, const Rules *rules, const char *family) {
    Arena *arena = report->arena;
    Texts choices = {0}, *makers = NEW(arena, Texts, report->outcomes.count);
    int commonest = 0;
    for (int s = 0; s < report->outcomes.count; s++) {
        if (!rules[s].count)
            continue;
        const char *choice = choice_in(arena, rules[s], family);
        if (text_position(choices.items, choices.count, choice) < 0)
            PUSH(arena, choices, choice);
        int c = text_position(choices.items, choices.count, choice);
        PUSH(arena, makers[c], report->outcomes.items[s].name);
        commonest = makers[c].count > makers[commonest].count ? c : commonest;
    }
    Texts lines = {0};
    bool has_others = choices.count > 1 && makers[commonest].count > 2;
    for (int c = 0; c < choices.count; c++)
        if (c != commonest || !has_others)
            PUSH(arena, lines,
                 text_format(arena, "%s: %s", text_list(arena, makers[c].items, makers[c].count, makers[c].count),
                             choices.items[c]));
    if (has_others)
        PUSH(arena, lines, text_format(arena, "The others: %s", choices.items[commonest]));
    return lines;
}

void add_closure_differences(Document *document, const Report *report, const Rules *rules) {
    Arena *arena = report->arena;
    Texts families = {0};
    for (int s = 0; s < report->outcomes.count; s++)
        for (int i = 0; i < rules[s].count; i++)
            if (!rules[s].items[i].is_shared &&
                text_position(families.items, families.count, rules[s].items[i].family) < 0)
                PUSH(arena, families, rules[s].items[i].family);
    if (!families.count)
        return;
    Card *card = section_add_card(document_add_section(document, "Summary", NULL), "Where the closures differ");
    for (int k = 0; k < families.count; k++)
        card_add_lines(arena, card, families.items[k], choices_in(report, rules, families.items[k]));
}
