/* Orders a portrait, and gives its overview, GDP three ways, and the roles that it all rests on. */
#include "report/portrait/portrait.h"

#include <math.h>

#include "base/number.h"
#include "report/portrait/cleaning.h"
#include "report/portrait/institutions.h"
#include "report/portrait/sectors.h"
#include "sam/clean/relays.h"
#include "sam/macro.h"

enum { MOST_NAMED = 150 };                 /* accounts of one role */
static const double NOTICEABLE_GAP = 1e-4; /* of an account's flows */

static void warn_of_gaps(Card *card, const Subject *subject) {
    int worst = -1, count = 0;
    double largest = 0;
    for (int i = 0; i < subject->sam->accounts.count; i++) {
        double gap = fabs(subject->totals[i].receipts - subject->totals[i].payments);
        if (relative_gap(subject->totals[i]) <= NOTICEABLE_GAP)
            continue;
        count++;
        if (gap > largest) {
            worst = i;
            largest = gap;
        }
    }
    if (worst < 0)
        return;
    const char *text = text_format(
        subject->arena,
        "%d account%s out of balance, by up to %s (%s), so totals that should agree may not; see sam-check", count,
        count == 1 ? " is" : "s are", number_readable(subject->arena, largest), sam_name(subject->sam, worst));
    warning(CODE("unbalanced") "%s", text);
    PUSH(subject->arena, card->warnings, text_format(subject->arena, "WARNING: %s.", text));
}

static void add_share(Card *card, const Subject *subject, const char *label, double amount) {
    if (amount != 0)
        PUSH(subject->arena, card->figures,
             (KeyFigure){.label = text_format(subject->arena, "%s, share of GDP", label),
                         .value = percent_of(amount, subject->gdp),
                         .format = percent_column(NULL, NULL).format});
}

static void add_overview(Document *document, const Subject *subject, const Macro *macro) {
    Arena *arena = subject->arena;
    Card *card = section_add_card(document_add_section(document, "Summary", NULL), NULL);
    warn_of_gaps(card, subject);
    double gdp = subject->gdp;
    PUSH(arena, card->figures,
         (KeyFigure){.label = text_format(arena, "GDP at market prices, in %s", money_unit(subject->sam)),
                     .value = gdp,
                     .format = format_fitting(arena, (Format){0}, (Doubles){.items = &gdp, .count = 1})});
    add_share(card, subject, "Private consumption", macro->values[MACRO_CONSUMPTION]);
    add_share(card, subject, "Government consumption", macro->values[MACRO_GOVERNMENT]);
    add_share(card, subject, "Investment", macro->values[MACRO_INVESTMENT]);
    add_share(card, subject, "Exports", macro->values[MACRO_EXPORTS]);
    add_share(card, subject, "Imports", macro->values[MACRO_IMPORTS]);
    add_share(card, subject, "Labour income", macro->parts[PART_LABOUR]);
    Budget government = government_budget(subject->sam);
    add_share(card, subject, "Government revenue", government.receipts);
    add_share(card, subject, "Government saving", government.saving);
    add_share(card, subject, "Foreign saving", world_budget(subject->sam).saving);
}

static void add_gdp(Document *document, const Subject *subject, const Macro *macro) {
    const double *values = macro->values, *parts = macro->parts;
    Section *section = document_add_section(document, "gdp", "GDP three ways");
    Table *table = statement_new(subject, "gdp-spending", "From spending");
    statement_add(subject, table, "Private consumption", values[MACRO_CONSUMPTION]);
    statement_add(subject, table, "Government consumption", values[MACRO_GOVERNMENT]);
    statement_add(subject, table, "Investment, with stocks", values[MACRO_INVESTMENT]);
    statement_add(subject, table, "Exports", values[MACRO_EXPORTS]);
    statement_add(subject, table, "Less imports", -values[MACRO_IMPORTS]);
    statement_add_total(subject, table, "GDP", values[MACRO_GDP_SPENDING]);
    section_add_table(section, table);

    table = statement_new(subject, "gdp-production", "From production");
    statement_add(subject, table, "Output", parts[PART_OUTPUT]);
    statement_add(subject, table, "Less intermediate use", -parts[PART_INTERMEDIATE]);
    statement_add(subject, table, "Net taxes on products", parts[PART_PRODUCT_TAXES]);
    statement_add_total(subject, table, "GDP", values[MACRO_GDP_PRODUCTION]);
    section_add_table(section, table);

    table = statement_new(subject, "gdp-income", "From incomes");
    statement_add(subject, table, "Labour", parts[PART_LABOUR]);
    statement_add(subject, table, "Capital and other income", parts[PART_OTHER_INCOME]);
    statement_add(subject, table, "Net taxes on production", parts[PART_PRODUCTION_TAXES]);
    statement_add(subject, table, "Net taxes on products", parts[PART_PRODUCT_TAXES]);
    statement_add_total(subject, table, "GDP", values[MACRO_GDP_INCOME]);
    section_add_table(section, table);
}

static void add_roles(Document *document, const Sam *sam) {
    Arena *arena = document->arena;
    Section *section = document_add_section(document, "roles", "The accounts, by role");
    section_add_text(section, TONE_NOTE,
                     "Every figure above depends on these roles. If a figure looks odd, check them first.");
    Card *card = section_add_card(section, NULL);
    for (int role = 0; role < ROLE_COUNT; role++) {
        Texts names = {0};
        for (int i = 0; i < sam->accounts.count; i++)
            if (sam_role(sam, i) == (Role)role)
                PUSH(arena, names, sam_name(sam, i));
        if (names.count)
            PUSH(arena, card->facts,
                 (Fact){.label = names.count > 1 ? text_format(arena, "%s (%d)", role_names[role], names.count)
                                                 : role_names[role],
                        .text = text_list(arena, names.items, names.count, MOST_NAMED)});
    }
}

Document portrait_document(Arena *arena, const Sam *latest, const char *command) {
    const Sam *sam = sam_uncleaned(latest);
    Document document = {.arena = arena, .title = "Portrait of the economy"};
    document.subtitle =
        text_format(arena, "%s%sFrom a SAM of %d accounts%s.", sam->title ? sam->title : "", sam->title ? ". " : "",
                    sam->accounts.count,
                    latest->cleaning && latest->cleaning->moves.count && sam != latest ? ", before cleaning" : "");
    Subject subject = subject_new(arena, sam_without_relays(arena, sam));
    Macro macro = sam_macro(subject.sam);
    add_overview(&document, &subject, &macro);
    add_macro_sam(&document, subject.sam);
    add_gdp(&document, &subject, &macro);
    add_production(&document, &subject);
    add_trade(&document, &subject);
    add_households(&document, &subject);
    add_government(&document, &subject);
    add_world(&document, &subject);
    add_cleaning_moves(&document, latest);
    add_roles(&document, sam);
    document_add_commands(&document, "roles", latest->history, command);
    return document;
}
