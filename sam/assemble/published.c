/* Collects the figures that may be the publisher's GDP, and judges the nearest of them. */
#include "sam/assemble/published.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "sam/assemble/end_of.h"
#include "sam/macro.h"

/* Shares of a published total: what five digits leave open, the most that is put down to rounding, and what is grave.
 */
static const double SAME_SHARE = 1e-4, ROUNDED_SHARE = 5e-3, GRAVE_SHARE = 0.01;
/* A figure under a heading of GDP that is further from ours than this factor is something else, such as a rate. */
static const double FURTHEST_FACTOR = 2;
enum { LONGEST_HEADING = 80 }; /* a longer text is a sentence that speaks of GDP */

static bool agrees(const Aggregates *ours, double own, double published) {
    double size = fabs(published);
    return fabs(own - published) <= fmax(SAME_SHARE * size, fmin(ours->rounding, ROUNDED_SHARE * size));
}

/* The measures differ by the tables' gaps, and the publisher may have taken either. */
static double nearer_gdp(const Macro *macro, double published) {
    double incomes = macro->values[MACRO_GDP_INCOME], spending = macro->values[MACRO_GDP_SPENDING];
    return fabs(incomes - published) <= fabs(spending - published) ? incomes : spending;
}

typedef struct {
    const char *name, *place;
    double own, published;
    bool is_vouched_for;
} PublishedTotal;

static void judge(const Aggregates *ours, PublishedTotal total) {
    Arena *arena = ours->sam->arena;
    const char *published = number_readable(arena, total.published);
    if (agrees(ours, total.own, total.published)) {
        note(CODE("totals-agree") "%s agrees with the published %s, in " PLACE("%s"), total.name, published,
             total.place);
        return;
    }
    const char *text =
        text_format(arena,
                    CODE("total-differs")
                        PLACE("%s") " gives %s as %s, but what was read gives %s (%+.2g%%)" ADVICE
                                    "; look for a line that is left out, counted twice or given the wrong meaning",
                    total.place, total.name, published, number_readable(arena, total.own),
                    100 * (total.own - total.published) / fmax(fabs(total.published), fabs(total.own) / 10));
    if (total.is_vouched_for && !ours->only_warns &&
        fabs(total.own - total.published) > GRAVE_SHARE * fabs(total.published))
        fail(STATUS_INVALID, "%s, or add " REMEDY("keep-gaps"), text);
    warning("%s", text);
}

static double sum_across(const Table *table, SheetLine line) {
    const Axis *crossed = table_axis(table, !line.is_column);
    double sum = 0;
    for (int i = 0; i < crossed->labels.count; i++)
        sum += entry_number(axis_entry(crossed, i, line.position));
    return sum;
}

typedef struct {
    const Macro *macro;
    PublishedTotal nearest; /* it has no place until one is found */
} GdpSearch;

static bool consider(GdpSearch *search, double figure) {
    double own = nearer_gdp(search->macro, figure);
    bool is_plausible = figure > 0 && own < FURTHEST_FACTOR * figure && figure < FURTHEST_FACTOR * own;
    if (!is_plausible ||
        (search->nearest.place && fabs(own - figure) >= fabs(search->nearest.own - search->nearest.published)))
        return false;
    search->nearest = (PublishedTotal){.name = "GDP", .own = own, .published = figure};
    return true;
}

/* The figure is after its heading or below it, or it is the sum of the line that the heading starts. */
static void consider_heading(GdpSearch *search, const Table *table, const Entry *heading) {
    const Sheet *sheet = table->sheet;
    for (int is_column = false; is_column <= true; is_column++) {
        SheetLine line = {.is_column = is_column, .position = is_column ? heading->column : heading->row};
        int start = is_column ? heading->row : heading->column;
        const Labels *crossed = &table_axis(table, !is_column)->labels;
        bool heads_line = crossed->count && start < crossed->items[0].position;
        if (heads_line && consider(search, sum_across(table, line)))
            search->nearest.place = line_place(sheet, line);
        const Entry *figure = NULL;
        for (int at = start + 1; at < sheet->lines[!is_column] && (heads_line || !figure); at++) {
            const Entry *entry = line_entry(sheet, line, at);
            figure = entry_number(entry) != 0 ? entry : NULL;
            bool is_known = figure && (entry_is_taken(sheet, figure) ||
                                       (heads_line && at <= crossed->items[crossed->count - 1].position));
            if (figure && !is_known && consider(search, figure->number))
                search->nearest.place = entry_place(sheet, figure);
        }
    }
}

/* Publishers also put the name of GDP on value added at basic prices, or at factor cost. */
static void check_headings_of_gdp(const Aggregates *ours, const Macro *macro, const Tables *tables,
                                  const Words *words) {
    GdpSearch search = {.macro = macro};
    for (const Table *table = tables->items; table != END_OF(*tables); table++) {
        const Grid *grid = table->sheet->grid;
        for (const Entry *entry = grid->entries.items; entry != END_OF(grid->entries); entry++)
            if (entry_has_words(entry) && strlen(entry->text) <= LONGEST_HEADING &&
                heading_has(words, WORDS_GDP, entry->text))
                consider_heading(&search, table, entry);
    }
    double basic = macro->values[MACRO_GDP_INCOME] - macro->parts[PART_PRODUCT_TAXES],
           figure = search.nearest.published;
    double factor_cost = macro->parts[PART_LABOUR] + macro->parts[PART_OTHER_INCOME];
    int input_tax = sam_find(ours->sam, INPUT_TAX);
    if (input_tax >= 0)
        basic -= sam_totals(ours->sam->arena, ours->sam)[input_tax].receipts;
    bool is_value_added = agrees(ours, basic, figure) || agrees(ours, factor_cost, figure);
    if (search.nearest.place && (agrees(ours, search.nearest.own, figure) || !is_value_added))
        judge(ours, search.nearest);
}

void check_published(const Aggregates *ours, const Recipe *recipe, const Tables *tables, const Words *words) {
    static const char *const names[PUBLISHED_ITEMS] = {"output", "the sum of imports", "the sum of exports", "GDP"};
    const Macro macro = sam_macro(ours->sam);
    for (int i = 0; i < PUBLISHED_ITEMS; i++) {
        if (!recipe->published[i])
            continue;
        double published = yaml_number(recipe->published[i], "a published total");
        const double own[] = {macro.parts[PART_OUTPUT], macro.values[MACRO_IMPORTS], macro.values[MACRO_EXPORTS],
                              nearer_gdp(&macro, published)};
        judge(ours, (PublishedTotal){.name = names[i],
                                     .place = yaml_place(ours->sam->arena, recipe->published[i]),
                                     .own = own[i],
                                     .published = published,
                                     .is_vouched_for = true});
    }
    bool has_gdp = recipe->published[PUBLISHED_GDP] != NULL;
    for (const Table *table = tables->items; table != END_OF(*tables); table++)
        for (const NamedLine *line = table->lines.items; line != END_OF(table->lines); line++) {
            double published = line->kind == LINE_GDP ? sum_across(table, named_line(line)) : 0;
            if (published == 0)
                continue;
            has_gdp = true;
            judge(ours, (PublishedTotal){.name = "GDP",
                                         .place = line_place(table->sheet, named_line(line)),
                                         .own = nearer_gdp(&macro, published),
                                         .published = published,
                                         .is_vouched_for = true});
        }
    if (!has_gdp)
        check_headings_of_gdp(ours, &macro, tables, words);
}
