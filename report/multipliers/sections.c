/* A summary, and then a section for each table that was asked for. With no injection, those of the multipliers. */
#include "report/multipliers/sections.h"

#include <math.h>

#include "report/multipliers/sentences.h"
#include "solve/multipliers/linkages.h"
#include "solve/multipliers/matrices.h"

enum { MOST_BARS = 12, RATIO_DECIMALS = 3 };

typedef struct {
    Arena *arena;
    const Analysis *analysis;
    Multipliers *multipliers;
    Document document;
} Author;

/* Rows that are accounts go by their descriptions. */
static const char **labels_of(const Author *author, Texts rows) {
    const Sam *sam = author->multipliers->sam;
    Ints accounts = {0};
    for (int i = 0; i < rows.count; i++) {
        if (sam_find(sam, rows.items[i]) < 0)
            return rows.items;
        PUSH(author->arena, accounts, sam_find(sam, rows.items[i]));
    }
    return account_labels(author->arena, sam, accounts);
}

static double figure(const Figures *figures, int row, int column) {
    return figures->values.items[row * figures->columns.count + column];
}

/* The headings are given as "a, b, c", or with NULL are the figures' own. */
static Table *table_of(const Author *author, const Figures *figures, const char *title, const char *unit,
                       const char *headings) {
    Table *table = table_new(author->arena, title, unit);
    const char **labels = labels_of(author, figures->rows);
    Texts given = text_split(author->arena, headings ? headings : "", ',');
    for (int j = 0; j < figures->columns.count; j++)
        table_add_column(table, (Column){.heading = j < given.count ? given.items[j] : figures->columns.items[j]});
    for (int i = 0; i < figures->rows.count; i++)
        table_add_row(table, labels[i], &figures->values.items[i * figures->columns.count])->key =
            figures->rows.items[i];
    for (int j = 0; j < figures->columns.count; j++)
        table_even_digits(table, j, 1);
    return table;
}

/* The rows of one group, or of one measure in every group, which are then labelled by their groups. */
static Figures part_of(Arena *arena, const Figures *all, const char *group, const char *measure) {
    Figures part = {.columns = all->columns};
    for (int i = 0; i < all->rows.count; i++) {
        if (group ? !text_equal(all->groups.items[i], group) : !text_equal(all->rows.items[i], measure))
            continue;
        PUSH(arena, part.rows, group ? all->rows.items[i] : all->groups.items[i]);
        for (int j = 0; j < all->columns.count; j++)
            PUSH(arena, part.values, figure(all, i, j));
    }
    return part;
}

static double largest_in_row(const Figures *figures, int row) {
    double largest = 0;
    for (int j = 0; j < figures->columns.count; j++)
        largest = fmax(largest, fabs(figure(figures, row, j)));
    return largest;
}

/* From the largest down. */
static Ints largest_rows(Arena *arena, const Figures *figures) {
    Ints rows = {0};
    bool *is_taken = NEW(arena, bool, figures->rows.count);
    while (rows.count < MOST_BARS && rows.count < figures->rows.count) {
        int best = -1;
        for (int i = 0; i < figures->rows.count; i++)
            if (!is_taken[i] && (best < 0 || largest_in_row(figures, i) > largest_in_row(figures, best)))
                best = i;
        is_taken[best] = true;
        PUSH(arena, rows, best);
    }
    return rows;
}

static void add_bars(const Author *author, Section *section, const Figures *figures, const char *unit) {
    Ints rows = largest_rows(author->arena, figures);
    if (!rows.count)
        return;
    Chart *chart = section_add_chart(section, CHART_BARS, NULL, unit);
    const char **labels = labels_of(author, figures->rows);
    Doubles shown = {0};
    chart->points = rows.count;
    chart->labels = NEW(author->arena, const char *, rows.count);
    for (int i = 0; i < rows.count; i++)
        chart->labels[i] = labels[rows.items[i]];
    for (int j = 0; j < figures->columns.count && j < CHART_COLOURS; j++) {
        Series series = {
            .name = figures->columns.items[j], .colour = j, .values = NEW(author->arena, double, rows.count)};
        for (int i = 0; i < rows.count; i++) {
            series.values[i] = figure(figures, rows.items[i], j);
            PUSH(author->arena, shown, series.values[i]);
        }
        PUSH(author->arena, chart->series, series);
    }
    chart->format = format_fitting(author->arena, (Format){0}, shown);
    if (rows.count < figures->rows.count)
        chart->note = text_format(author->arena, "The largest %d of %d.", rows.count, figures->rows.count);
}

static Table *breakdown_of(const Author *author, const Figures *parts, const char *title, const char *unit) {
    Table *table =
        table_of(author, parts, title, unit, "Direct, Indirect, Induced, Total, Type I ratio, Type II ratio");
    table_even_digits(table, PART_DIRECT, PART_TOTAL + 1);
    for (int j = RATIO_TYPE_1; j <= RATIO_TYPE_2; j++)
        table->columns.items[j] =
            (Column){.heading = table->columns.items[j].heading, .format.decimals = 2, .muted = true};
    return table;
}

static void add_injection(const Author *author, Section *summary, const Figures *breakdown, int number) {
    const Analysis *analysis = author->analysis;
    Injection injection = analysis->injections.items[number];
    Figures parts = part_of(author->arena, breakdown, injection.name, NULL);
    Card *card = section_add_card(summary, injection.name);
    card->coloured = analysis->injections.count > 1 && number < CHART_COLOURS;
    card->colour = number;
    PUSH(author->arena, card->sentences, injection_sentence(analysis, injection));
    const char *leakage = author->multipliers->reach == REACH_INDUCED ? leakage_sentence(analysis, injection) : NULL;
    if (leakage)
        PUSH(author->arena, card->remarks, leakage);
    for (int k = 0; k < parts.rows.count; k++) {
        double total = figure(&parts, k, PART_TOTAL);
        Format format =
            format_fitting(author->arena, (Format){.is_change = true}, (Doubles){.items = &total, .count = 1});
        PUSH(author->arena, card->figures,
             (KeyFigure){.label = indicator_label(analysis, k), .value = total, .format = format});
    }
}

static void add_summary(Author *author, const Figures *breakdown) {
    const Analysis *analysis = author->analysis;
    Section *summary = document_add_section(&author->document, "Summary", NULL);
    for (int s = 0; s < analysis->injections.count; s++)
        add_injection(author, summary, breakdown, s);
    if (!analysis->injections.count)
        section_add_text(summary, TONE_PLAIN,
                         "A multiplier is what follows from one more unit of demand for an account.");
    section_add_text(summary, TONE_PLAIN, assumption_sentence(analysis));
    section_add_text(summary, TONE_NOTE, "Where workers and machines are already busy, the true effects are smaller.");
    section_add_text(summary, TONE_NOTE, exogenous_sentence(analysis));
}

static void explain_parts(Section *section) {
    section_add_text(
        section, TONE_NOTE,
        "The direct effect is in the industries that meet the new demand. The indirect effect is in their suppliers, "
        "and the induced effect follows when incomes are spent. The Type I ratio is the sum of the first two, divided "
        "by the direct effect. The Type II ratio is the total divided by the direct effect.");
}

/* A column for each injection: an indicator's change in each account that has any of it. */
static Figures changes_by_account(const Author *author, int indicator, double *const *effects) {
    const Analysis *analysis = author->analysis;
    const double *weights = analysis->indicators.items[indicator].weights;
    Ints accounts = {0};
    Texts names = {0};
    double **columns = NEW(author->arena, double *, analysis->injections.count);
    for (int i = 0; i < author->multipliers->size; i++)
        if (weights[i] != 0 &&
            (author->multipliers->reach == REACH_INDUCED || circuit_of(author->multipliers, i) != CIRCUIT_INSTITUTIONS))
            PUSH(author->arena, accounts, i);
    for (int s = 0; s < analysis->injections.count; s++) {
        PUSH(author->arena, names, analysis->injections.items[s].name);
        columns[s] = COPY(author->arena, effects[s], author->multipliers->size);
        for (int i = 0; i < author->multipliers->size; i++)
            columns[s][i] *= weights[i];
    }
    return figures_by_account(author->multipliers, accounts, names, columns);
}

static void add_effects(Author *author, const Figures *breakdown) {
    const Analysis *analysis = author->analysis;
    int count = analysis->injections.count;
    double **effects = NEW(author->arena, double *, count), **net_exports = NEW(author->arena, double *, count);
    Texts names = {0};
    Section *section = document_add_section(&author->document, "Effects", "Direct, indirect and induced effects");
    for (int s = 0; s < count; s++) {
        Injection injection = analysis->injections.items[s];
        Response response =
            respond(author->multipliers, author->multipliers->reach, injection.amounts, &analysis->fixed);
        effects[s] = response.effect;
        net_exports[s] = response.net_exports;
        PUSH(author->arena, names, injection.name);
        Figures parts = part_of(author->arena, breakdown, injection.name, NULL);
        Table *table = breakdown_of(author, &parts, count > 1 ? injection.name : NULL, NULL);
        for (int k = 0; k < table->rows.count; k++)
            table->rows.items[k].label = indicator_label(analysis, k);
        section_add_table(section, table);
    }
    explain_parts(section);
    if (analysis->fixed.accounts.count) {
        Figures given_way = figures_by_account(author->multipliers, analysis->fixed.accounts, names, net_exports);
        section_add_table(section,
                          table_of(author, &given_way, "Net exports of the accounts in fixed supply", "change", NULL));
    }
    for (int k = 0; k < analysis->indicators.count; k++) {
        if (k == INDICATOR_INCOME || k == INDICATOR_GDP)
            continue; /* the section on incomes has their accounts */
        Figures changes = changes_by_account(author, k, effects);
        const char *title = text_format(author->arena, "%s by account", indicator_label(analysis, k));
        section = document_add_section(&author->document, "By account", title);
        add_bars(author, section, &changes, "change");
        section_add_table(section, table_of(author, &changes, NULL, "change", NULL));
    }
}

static void add_multipliers(Author *author, const Figures *breakdown) {
    const Analysis *analysis = author->analysis;
    for (int k = 0; k < analysis->indicators.count; k++) {
        Figures parts = part_of(author->arena, breakdown, NULL, analysis->indicators.items[k].name),
                totals = {.rows = parts.rows};
        PUSH(author->arena, totals.columns, "Total");
        bool moves = false;
        for (int i = 0; i < parts.rows.count; i++) {
            PUSH(author->arena, totals.values, figure(&parts, i, PART_TOTAL));
            moves = moves || totals.values.items[i] != 0;
        }
        if (!moves)
            continue;
        Section *section = document_add_section(&author->document, "Multipliers", indicator_label(analysis, k));
        add_bars(author, section, &totals, "for a unit of demand");
        section_add_table(section, breakdown_of(author, &parts, NULL, "for a unit of demand"));
        if (k == INDICATOR_OUTPUT)
            explain_parts(section);
    }
}

static void add_incomes(Author *author) {
    static const char *const titles[] = {"Factors", "Households and enterprises", "Leakages"};
    Figures all = leakages_table(author->analysis);
    Section *section = document_add_section(&author->document, "Incomes", "Who receives it, and what leaks out");
    if (!author->analysis->injections.count) {
        section_add_table(section, table_of(author, &all, NULL, "for a unit of demand in each row", NULL));
        return;
    }
    for (int i = 0; i < all.rows.count; i++) {
        int account = sam_find(author->multipliers->sam, all.rows.items[i]);
        PUSH(author->arena, all.groups,
             titles[!author->multipliers->spends[account]
                        ? 2
                        : circuit_of(author->multipliers, account) == CIRCUIT_INSTITUTIONS]);
    }
    for (int t = 0; t < COUNT_OF(titles); t++) {
        Figures part = part_of(author->arena, &all, titles[t], NULL);
        if (part.rows.count)
            section_add_table(section, table_of(author, &part, titles[t], "change in receipts", NULL));
    }
}

/* Each linkage over its mean, so that the lines at 1 part the four kinds of industry. */
static void add_key_sectors(const Author *author, Section *section, const Figures *linkages) {
    enum { MOST_NAMED = 8 };
    int count = linkages->rows.count;
    double *indices[] = {NEW(author->arena, double, count), NEW(author->arena, double, count)};
    for (int j = LINKAGE_BACKWARD; j <= LINKAGE_FORWARD; j++) {
        double mean = 0;
        for (int i = 0; i < count; i++)
            mean += figure(linkages, i, j) / count;
        for (int i = 0; i < count; i++)
            indices[j][i] = figure(linkages, i, j) / mean;
    }
    Texts keys = {0};
    const char **labels = labels_of(author, linkages->rows);
    for (int i = 0; i < count; i++) {
        if (indices[LINKAGE_BACKWARD][i] > 1 && indices[LINKAGE_FORWARD][i] > 1)
            PUSH(author->arena, keys, labels[i]);
    }
    section_add_text(section, TONE_PLAIN,
                     text_format(author->arena, "A key sector is above the average in both directions. %s%s.",
                                 keys.count ? "The key sectors are " : "There is none",
                                 text_list(author->arena, keys.items, keys.count, MOST_NAMED)));
    Chart *chart = section_add_chart(section, CHART_POINTS, "Key sectors", "forward linkage over its mean");
    chart->format.decimals = 2;
    chart->points = count;
    chart->labels = linkages->rows.items;
    chart->positions = indices[LINKAGE_BACKWARD];
    chart->axis = "Backward linkage over its mean";
    chart->note = "The key sectors are above and to the right of the lines at 1.";
    PUSH(author->arena, chart->series,
         (Series){.name = "Forward linkage over its mean", .values = indices[LINKAGE_FORWARD]});
}

static void add_linkages(Author *author) {
    Figures linkages = linkages_of(author->multipliers);
    Section *section = document_add_section(&author->document, "Linkages", "Linkages among industries");
    add_key_sectors(author, section, &linkages);
    section_add_table(section, table_of(author, &linkages, NULL, NULL,
                                        "Backward, Forward, Without its purchases %, Without its sales %"));
    section_add_text(section, TONE_NOTE,
                     "These linkages assume that new incomes are not spent. The backward linkage is a column sum of "
                     "Leontief's inverse, and the forward linkage a row sum of Ghosh's. The last two columns give the "
                     "fall in all output if the industry bought no inputs at home, or sold none.");
}

static void add_paths(Author *author) {
    const Paths *paths = author->analysis->paths;
    Section *section = document_add_section(&author->document, "Paths",
                                            text_format(author->arena, "Paths from %s to %s",
                                                        sam_name(author->multipliers->sam, paths->from),
                                                        sam_name(author->multipliers->sam, paths->to)));
    section_add_text(section, TONE_PLAIN, paths_coverage(author->multipliers, paths));
    if (!paths->strongest.rows.count)
        return;
    Table *table = table_of(author, &paths->strongest, NULL, NULL, "Direct, Multiplier, Total, Share");
    table->columns.items[PATH_SHARE].format = (Format){.decimals = 1, .percent = true};
    for (int i = 0; i < table->rows.count; i++)
        table->rows.items[i].entries[PATH_SHARE].value *= 100;
    section_add_table(section, table);
}

static void add_bare_table(Author *author, Figures figures, const char *name, const char *title) {
    Table *table = table_of(author, &figures, NULL, NULL, NULL);
    for (int j = 0; j < table->columns.count; j++)
        table->columns.items[j].format = (Format){.decimals = RATIO_DECIMALS};
    section_add_table(document_add_section(&author->document, name, title), table);
}

Document multipliers_document(const Analysis *analysis, const char *command) {
    static const char *const matrices[] = {"The matrix of multipliers", "M1: within each circuit",
                                           "M2: from one circuit to the others", "M3: round the whole circle"};
    Multipliers *multipliers = analysis->multipliers;
    const Sam *sam = multipliers->sam;
    Author author = {.arena = multipliers->arena, .analysis = analysis, .multipliers = multipliers};
    author.document = (Document){
        .arena = author.arena,
        .title = "Multipliers",
        .subtitle = text_format(author.arena, "%s, in %s.", sam->title ? sam->title : sam->source, money_unit(sam))};
    bool asks_for_a_table = analysis->wants_linkages || analysis->paths || analysis->cost_rises ||
                            analysis->wants_matrix || analysis->wants_leakages;
    Figures breakdown = breakdown_table(analysis);
    add_summary(&author, &breakdown);
    if (analysis->injections.count)
        add_effects(&author, &breakdown);
    else if (!asks_for_a_table || analysis->wants_breakdown || analysis->indicators.count > FIRST_SATELLITE)
        add_multipliers(&author, &breakdown);
    if (analysis->injections.count || analysis->wants_leakages)
        add_incomes(&author);
    if (analysis->wants_linkages)
        add_linkages(&author);
    if (analysis->paths)
        add_paths(&author);
    if (analysis->cost_rises)
        add_bare_table(&author, prices_table(analysis), "Prices", "The rise in each account's price");
    if (analysis->wants_matrix)
        add_bare_table(&author, multiplier_matrix(multipliers, analysis->matrix_factor), "Matrix",
                       matrices[analysis->matrix_factor]);
    document_add_commands(&author.document, "Method", sam->history, command);
    return author.document;
}
