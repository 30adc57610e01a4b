/* Lists the lines that draws keep, and works them out. */
#include "solve/studies/headlines.h"

#include <math.h>
#include <string.h>

#include "calibrate/evaluation/sets.h"
#include "calibrate/evaluation/slots.h"
#include "solve/studies/formulas.h"
#include "solve/studies/lines.h"

static const double ROUNDING = 1e-11; /* of the base: a smaller change is the solver's */

static void add_headlines(Arena *arena, const Instance *instance, const Statement *table, const TableLine *line,
                          Headlines *headlines) {
    const char *prefix = table->ranked || table->detail ? text_format(arena, "%s: ", table->name) : "";
    const char *label = text_format(arena, "%s%s%s", prefix, line->label, line->show == SHOW_PERCENT ? ", %" : "");
    Headline headline = {.table = table, .line = *line, .from_zero = line_starts_at_zero(instance, table, line)};
    Frame frame = frame_on(instance, NULL);
    for (Walk each = {.domain = &table->domain}; walk(&frame, &each);) {
        headline.label = element_name(arena, instance, label, frame.indices, table->domain.arity);
        memcpy(headline.indices, frame.indices, sizeof headline.indices);
        PUSH(arena, *headlines, headline);
    }
}

Headlines draws_headlines(Arena *arena, const Instance *instance, bool everything) {
    Headlines headlines = {0};
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *table = &instance->model->statements.items[s];
        if (table->kind != STATEMENT_TABLE || (!everything && (table->ranked || table->detail)))
            continue;
        for (int l = 0; l < (table->chart ? 1 : table->lines.count); l++)
            add_headlines(arena, instance, table, &table->lines.items[l], &headlines);
    }
    return headlines;
}

static double figure_of(const Headline *headline, double base, double level, bool has_baseline) {
    double change = fabs(level - base) < ROUNDING * fabs(base) ? 0 : level - base;
    if (headline->line.show == SHOW_PERCENT)
        return 100 * change / base;
    return headline->line.show == SHOW_CHANGE || (has_baseline && headline->from_zero) ? change : level;
}

void headline_figures(const Instance *instance, Headlines headlines, const double *values, const double *baseline,
                      double *figures) {
    for (int h = 0; h < headlines.count; h++) {
        const Headline *headline = &headlines.items[h];
        const double *own_base = baseline && line_follows_baseline(headline->table, &headline->line) ? baseline : NULL;
        double base = line_level(instance, &headline->line, headline->indices, baseline, own_base);
        double level = line_level(instance, &headline->line, headline->indices, values, own_base);
        figures[h] = figure_of(headline, base, level, baseline != NULL);
    }
}

HeadlineFormulas headline_formulas(Arena *arena, const Instance *instance, Headlines headlines) {
    HeadlineFormulas formulas = {.headlines = headlines,
                                 .levels = NEW(arena, Formula, headlines.count),
                                 .bases = NEW(arena, double, headlines.count),
                                 .slots = instance->base.count};
    Compiler compiler = compiler_new(arena, instance);
    Frame frame = frame_on(instance, NULL);
    for (int h = 0; h < headlines.count; h++) {
        const Headline *headline = &headlines.items[h];
        if (!can_compile(instance->model, headline->line.value))
            return (HeadlineFormulas){0};
        memcpy(frame.indices, headline->indices, sizeof headline->indices);
        formulas.levels[h] = compile_number(&compiler, frame, headline->line.value);
        formulas.bases[h] = line_level(instance, &headline->line, headline->indices, NULL, NULL);
        if (formulas.levels[h].count > formulas.longest_formula)
            formulas.longest_formula = formulas.levels[h].count;
    }
    return formulas;
}

bool headline_figures_by_formula(Arena *arena, const HeadlineFormulas *formulas, const double *values,
                                 double *figures) {
    double *work = arena_resize(arena, NULL, (size_t)formulas->slots + (size_t)formulas->longest_formula, sizeof *work);
    memcpy(work, values, (size_t)formulas->slots * sizeof *work);
    for (int h = 0; h < formulas->headlines.count; h++) {
        double level = formula_value(&formulas->levels[h], work);
        if (!isfinite(level))
            return false;
        figures[h] = figure_of(&formulas->headlines.items[h], formulas->bases[h], level, false);
    }
    return true;
}
