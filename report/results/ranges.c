/* Compares a scenario with its variants, in a sentence and in tables. */
#include "report/results/ranges.h"

#include <math.h>

#include "report/results/leads.h"
#include "report/results/movers.h"

/* A headline, or one household's welfare. */
typedef struct {
    Lead lead;
    const double *figures; /* the scenario's, then each variant's */
} Compared;

typedef VECTOR(Compared) Comparisons;

typedef struct {
    Arena *arena;
    const Listings *listings;
    Variants variants;
    Comparisons headlines, households;
    const Listing *welfare; /* or NULL */
} Comparison;

static Comparison comparison_of(const Listings *listings, int column) {
    Arena *arena = listings->report->arena;
    Comparison comparison = {.arena = arena,
                             .listings = listings,
                             .variants =
                                 listings->report->outcomes.items[listings->cases.items[column].outcome].variants};
    Leads leads = all_leads(listings);
    for (int i = 0; i < leads.count; i++)
        PUSH(arena, comparison.headlines, (Compared){leads.items[i], lead_figures(listings, leads.items[i], column)});
    for (int t = 0; !comparison.welfare && t < listings->all.count; t++)
        if (listing_is_welfare(&listings->all.items[t]))
            comparison.welfare = &listings->all.items[t];
    for (int i = 0; comparison.welfare && i < comparison.welfare->items.count; i++) {
        Lead lead = {.listing = comparison.welfare, .item = &comparison.welfare->items.items[i]};
        PUSH(arena, comparison.households, (Compared){lead, lead_figures(listings, lead, column)});
    }
    return comparison;
}

static int count_solved(Variants variants) {
    int solved = 0;
    for (int v = 0; v < variants.count; v++)
        solved += !variants.items[v].left_out;
    return solved;
}

/* Over the variants of one assumption, or of all if it is NULL. */
static FigureRange range_of(Variants variants, const double *figures, const char *assumption) {
    FigureRange range = {0};
    for (int v = 0; v < variants.count; v++)
        if (!assumption || text_equal(variants.items[v].assumption, assumption))
            range_take_in(&range, figures[0], figures[1 + v]);
    return range;
}

/* The sum, over some figures, of the share of each one's range that the assumption alone spans. */
static double shares_spanned(Variants variants, Comparisons rows, const char *assumption) {
    double sum = 0;
    for (int i = 0; i < rows.count; i++) {
        FigureRange whole = range_of(variants, rows.items[i].figures, NULL);
        FigureRange part = range_of(variants, rows.items[i].figures, assumption);
        if (!format_shows_zero(lead_format(rows.items[i].lead), whole.high - whole.low))
            sum += (part.high - part.low) / (whole.high - whole.low);
    }
    return sum;
}

/* Each headline counts once, and so do the households together. NULL if nothing moves. */
static const char *weightiest_assumption(const Comparison *comparison) {
    Variants variants = comparison->variants;
    const char *weightiest = NULL;
    double most = 0;
    for (int v = 0; v < variants.count; v++) {
        const char *assumption = variants.items[v].assumption;
        double weight =
            shares_spanned(variants, comparison->headlines, assumption) +
            shares_spanned(variants, comparison->households, assumption) / fmax(1, comparison->households.count);
        if (weight > most) {
            most = weight;
            weightiest = assumption;
        }
    }
    return weightiest;
}

/* A figure that is shown as zero has no sign. */
static bool changes_sign(Variants variants, Compared row) {
    FigureRange range = range_of(variants, row.figures, NULL);
    Format format = lead_format(row.lead);
    return range.low < 0 && range.high > 0 && !format_shows_zero(format, range.low) &&
           !format_shows_zero(format, range.high);
}

static const char *name_in_sentence(Arena *arena, Lead lead) {
    return lead.is_present_value ? "the present value of welfare" : in_sentence(arena, lead_name(lead));
}

static const char *signs_in_words(const Comparison *comparison) {
    Arena *arena = comparison->arena;
    Texts changing = {0}, households = {0};
    for (int i = 0; i < comparison->headlines.count; i++)
        if (changes_sign(comparison->variants, comparison->headlines.items[i]))
            PUSH(arena, changing, name_in_sentence(arena, comparison->headlines.items[i].lead));
    for (int i = 0; i < comparison->households.count; i++)
        if (changes_sign(comparison->variants, comparison->households.items[i]))
            PUSH(arena, households, lead_name(comparison->households.items[i].lead));
    if (households.count)
        PUSH(arena, changing,
             households.count == 1 ? text_format(arena, "the welfare of %s", *households.items)
                                   : text_format(arena, "the welfare of %d of the %d household groups",
                                                 households.count, comparison->households.count));
    return changing.count ? text_format(arena, "the sign changes for %s", joined_with_and(arena, changing))
                          : "no headline changes sign";
}

/* Whether some variant turns the order of two households, by more than the table's last digit on each side. */
static bool changes_ranking(const Comparison *comparison) {
    Comparisons rows = comparison->households;
    for (int i = 0; i < rows.count; i++)
        for (int k = 0; k < i; k++) {
            double own_gap = rows.items[i].figures[0] - rows.items[k].figures[0];
            for (int v = 1; v <= comparison->variants.count; v++) {
                double gap = rows.items[i].figures[v] - rows.items[k].figures[v];
                if (own_gap * gap < 0 &&
                    !format_shows_zero(comparison->welfare->format, fmin(fabs(own_gap), fabs(gap))))
                    return true;
            }
        }
    return false;
}

static const char *verdict_in_words(const Comparison *comparison) {
    const char *weightiest = weightiest_assumption(comparison), *ranking = "";
    if (!weightiest)
        return "None of the assumptions that were varied moves these figures.";
    if (comparison->households.count > 1)
        ranking =
            changes_ranking(comparison) ? "; the ranking of households changes" : "; the ranking of households holds";
    return text_format(comparison->arena, "The assumption that matters most is %s; within the ranges, %s%s.",
                       weightiest, signs_in_words(comparison), ranking);
}

void add_range_remarks(const Listings *listings, Card *card, int column) {
    Arena *arena = listings->report->arena;
    Variants variants = listings->report->outcomes.items[listings->cases.items[column].outcome].variants;
    if (!variants.count || listings->report->patterns.count)
        return;
    Comparison comparison = comparison_of(listings, column);
    if (count_solved(variants))
        PUSH(arena, card->remarks, verdict_in_words(&comparison));
    Texts left_out = {0}, warned = {0};
    for (int v = 0; v < variants.count; v++)
        if (variants.items[v].left_out)
            PUSH(arena, left_out, variant_left_out(arena, &variants.items[v]));
        else if (variants.items[v].warning)
            PUSH(arena, warned, variants.items[v].name);
    if (left_out.count)
        PUSH(arena, card->remarks, text_format(arena, "The ranges leave out %s.", joined_with_and(arena, left_out)));
    if (warned.count)
        PUSH(arena, card->remarks,
             text_format(arena, "The ranges include %s in spite of a warning; see the section on ranges.",
                         joined_with_and(arena, warned)));
}

static Row *add_row_of(Table *table, const char *label, Comparisons headlines, int position) {
    Row *row = table_add_row(table, label, NULL);
    for (int i = 0; i < headlines.count; i++)
        row->entries[i] = (TableEntry){.value = headlines.items[i].figures[position]};
    return row;
}

/* The headlines have unlike units, so each is a column. */
static Table *headline_table(const Comparison *comparison, const char *scenario) {
    Arena *arena = comparison->arena;
    Comparisons headlines = comparison->headlines;
    Table *table = table_new(arena, text_format(arena, "%s: headlines", scenario),
                             text_format(arena, "against %s", comparison->listings->against));
    for (int i = 0; i < headlines.count; i++)
        table_add_column(table, (Column){.heading = lead_label(comparison->listings->report, headlines.items[i].lead),
                                         .format = lead_format(headlines.items[i].lead)});
    add_row_of(table, "central", headlines, 0)->total = true;
    for (int v = 0; v < comparison->variants.count; v++)
        if (!comparison->variants.items[v].left_out)
            add_row_of(table, comparison->variants.items[v].name, headlines, 1 + v);
    return table;
}

static Table *welfare_table(const Comparison *comparison, const char *scenario) {
    Arena *arena = comparison->arena;
    const Listing *welfare = comparison->welfare;
    Table *table = table_new(arena, text_format(arena, "%s: %s", scenario, in_sentence(arena, welfare->title)),
                             listing_unit(comparison->listings, welfare));
    Ints positions = {0};
    for (int v = 0; v <= comparison->variants.count; v++) {
        if (v && comparison->variants.items[v - 1].left_out)
            continue;
        PUSH(arena, positions, v);
        table_add_column(table, (Column){.heading = v ? comparison->variants.items[v - 1].name : "central",
                                         .format = welfare->format});
    }
    for (int i = 0; i < comparison->households.count; i++) {
        Compared household = comparison->households.items[i];
        Row *row = table_add_row(table, lead_name(household.lead), NULL);
        for (int k = 0; k < positions.count; k++)
            row->entries[k] = (TableEntry){.value = household.figures[positions.items[k]]};
    }
    return table;
}

static void add_scenario_ranges(Section *section, const Listings *listings, int column, const char *scenario) {
    Arena *arena = section->arena;
    Comparison comparison = comparison_of(listings, column);
    if (count_solved(comparison.variants) && comparison.headlines.count)
        section_add_table(section, headline_table(&comparison, scenario));
    if (count_solved(comparison.variants) && comparison.welfare)
        section_add_table(section, welfare_table(&comparison, scenario));
    for (int v = 0; v < comparison.variants.count; v++) {
        const Variant *variant = &comparison.variants.items[v];
        if (variant->left_out)
            section_add_text(section, TONE_NOTE,
                             text_format(arena, "%s: the ranges leave out %s: %s.", scenario,
                                         variant_left_out(arena, variant), variant->left_out));
        else if (variant->warning)
            section_add_text(
                section, TONE_NOTE,
                text_format(arena, "%s: %s has a warning: %s.", scenario, variant->name, variant->warning));
    }
}

static Section *open_section(Document *document, const Listings *listings, Variants variants) {
    Arena *arena = document->arena;
    const char *title = listings->year == NO_YEAR ? "Ranges" : text_format(arena, "Ranges, %d", listings->year);
    Section *section = document_add_section(document, "Ranges", title);
    section_add_text(
        section, TONE_PLAIN,
        "Each variant changes one assumption, and solves the scenario again. A range runs from the lowest to the "
        "highest result. It is not a confidence interval, and two changes together could go beyond it.");
    Texts meanings = {0};
    for (int v = 0; v < variants.count; v++)
        PUSH(arena, meanings, text_format(arena, "%s: %s", variants.items[v].name, variants.items[v].condition));
    card_add_lines(arena, section_add_card(section, NULL), "Variants", meanings);
    return section;
}

void add_ranges_section(Document *document, const Listings *listings) {
    const Report *report = listings->report;
    Section *section = NULL;
    for (int k = 0; !report->patterns.count && k < listings->cases.count; k++) {
        const Outcome *outcome = &report->outcomes.items[listings->cases.items[k].outcome];
        if (listings->cases.items[k].group || !outcome->variants.count)
            continue;
        section = section ? section : open_section(document, listings, outcome->variants);
        add_scenario_ranges(section, listings, k, outcome->name);
    }
}
