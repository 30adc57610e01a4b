/* Chooses between one bare table and a whole report. */
#include "report/multipliers/write.h"

#include <math.h>

#include "base/number.h"
#include "report/multipliers/sections.h"
#include "report/multipliers/sentences.h"
#include "solve/multipliers/linkages.h"
#include "solve/multipliers/matrices.h"
#include "table/csv.h"

static void put_label(Buffer *out, const char *label, bool as_csv) {
    if (as_csv)
        buffer_csv_field(out, label);
    else
        buffer_format(out, "%-19s", label);
}

/* Row -1 holds the headings. */
static void put_row(Buffer *out, const Figures *figures, int row, bool as_csv) {
    if (figures->group_heading) {
        put_label(out, row < 0 ? figures->group_heading : figures->groups.items[row], as_csv);
        buffer_char(out, as_csv ? ',' : ' ');
    }
    put_label(out, row < 0 ? figures->row_heading : figures->rows.items[row], as_csv);
    for (int j = 0; j < figures->columns.count; j++) {
        double value = row < 0 ? 0 : figures->values.items[row * figures->columns.count + j];
        buffer_char(out, as_csv ? ',' : ' ');
        if (row < 0 && as_csv)
            buffer_csv_field(out, figures->columns.items[j]);
        else if (row < 0)
            buffer_format(out, "%11s", figures->columns.items[j]);
        else if (!as_csv)
            buffer_format(out, "%11.4f", value);
        else if (!isnan(value))
            buffer_number(out, value);
    }
    buffer_char(out, '\n');
}

static void refuse_several_tables(Arena *arena, const Analysis *analysis) {
    bool shows_effects = analysis->injections.count && !analysis->wants_breakdown && !analysis->wants_leakages;
    const struct {
        bool is_wanted;
        const char *setting;
    } tables[] = {{analysis->wants_matrix, analysis->matrix_factor ? SETTING("decomposition") : SETTING("matrix")},
                  {analysis->cost_rises != NULL, SETTING("cost")},
                  {analysis->paths != NULL, SETTING("paths")},
                  {analysis->wants_linkages, SETTING("linkages")},
                  {analysis->wants_breakdown, SETTING("breakdown")},
                  {analysis->wants_leakages, SETTING("leakages")},
                  {shows_effects, analysis->names_injections ? SETTING("injections") : SETTING("inject")}};
    Texts wanted = {0};
    for (int i = 0; i < COUNT_OF(tables); i++)
        if (tables[i].is_wanted)
            PUSH(arena, wanted, tables[i].setting);
    if (wanted.count > 1)
        fail(STATUS_BAD_INPUT,
             CODE("settings-conflict") "%s and %s each give their own table" ADVICE
                                       "; keep one, or write a page or a workbook",
             wanted.items[0], wanted.items[1]);
}

static Figures only_table(const Analysis *analysis) {
    Multipliers *multipliers = analysis->multipliers;
    refuse_several_tables(multipliers->arena, analysis);
    bool has_no_satellites = analysis->wants_matrix || analysis->cost_rises || analysis->paths ||
                             analysis->wants_linkages || analysis->wants_leakages;
    if (has_no_satellites && analysis->indicators.count > FIRST_SATELLITE)
        warning(CODE("setting-not-used") "this table has no column for %s" ADVICE
                                         "; write a page or a workbook to see it",
                analysis->indicators.items[FIRST_SATELLITE].name);
    if (analysis->wants_matrix)
        return multiplier_matrix(multipliers, analysis->matrix_factor);
    if (analysis->cost_rises)
        return prices_table(analysis);
    if (analysis->paths) {
        note(CODE("paths-coverage") "%s", paths_coverage(multipliers, analysis->paths));
        return analysis->paths->strongest;
    }
    if (analysis->wants_linkages)
        return linkages_of(multipliers);
    if (analysis->wants_breakdown || analysis->wants_leakages)
        return analysis->wants_breakdown ? breakdown_table(analysis) : leakages_table(analysis);
    if (analysis->injections.count == 1 && sam_first_with_role(multipliers->sam, ROLE_NONE) < 0)
        note(CODE("injection-effect") "%s %s", injection_sentence(analysis, analysis->injections.items[0]),
             assumption_sentence(analysis));
    return analysis->injections.count ? effects_table(analysis) : summary_table(analysis);
}

void multipliers_write(Buffer *out, const Analysis *analysis, const ReportSettings *settings) {
    Texts formats = text_split(out->arena, MULTIPLIER_FORMATS, ',');
    if (text_position(formats.items, formats.count, settings->format) < 0)
        fail(STATUS_BAD_INPUT,
             CODE("unknown-format") "multipliers cannot be written as %s" ADVICE "; choose from " MULTIPLIER_FORMATS,
             settings->format);
    Multipliers multipliers = *analysis->multipliers;
    Analysis own = *analysis;
    multipliers.arena = out->arena; /* so that writing again does not grow the study */
    own.multipliers = &multipliers;
    bool as_csv = text_equal(settings->format, "csv");
    if (as_csv || (own.is_plain && text_equal(settings->format, "text"))) {
        Figures figures = only_table(&own);
        for (int row = -1; row < figures.rows.count; row++)
            put_row(out, &figures, row, as_csv);
        return;
    }
    Document document = multipliers_document(&own, settings->command);
    report_set_out(out, &document, settings);
}
