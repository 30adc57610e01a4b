/* Presenting the outcomes of a study. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "solve/outcome.h"

typedef struct {
    Arena *arena;
    const Instance *instance;
    Texts history;
    Outcomes outcomes;
    Texts patterns; /* of the variables to show, in place of the model's tables */
} Report;

typedef struct {
    const char *label;
    Show show;
    double base;
    double *shown;      /* by column: the percent change, change or level; NaN if there is none */
    const char *remark; /* or NULL */
} Row;

typedef struct {
    const char *name, *title;
    Texts columns; /* the solved scenarios, each followed by its groups of shocks */
    VECTOR(Row) rows;
    bool chart, ranked, detail;
    double *positions; /* of a sweep: each column's amount */
} Table;

typedef VECTOR(Table) Tables;

/* A table with a domain gives one for each of its lines. */
Tables report_tables(const Report *report);
Table spread_table(Arena *arena, const Outcome *outcome); /* of an outcome with draws */
const char *row_base(Arena *arena, const Row *row);
bool report_selects(const Report *report, const Statement *variable);
const char *row_figure(Arena *arena, const Row *row, int column); /* such as +1.25% */

void report_text(Buffer *out, const Report *report);
void report_csv(Buffer *out, const Report *report);
void report_draws(Buffer *out, const Report *report); /* every draw, as CSV */
void report_html(Buffer *out, const Report *report);
void report_workbook(Buffer *out, const Report *report);

/* The SAM that a scenario's solution implies. */
Sam *report_sam(const Report *report, const char *scenario);

#endif
