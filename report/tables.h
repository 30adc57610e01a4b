/* The tables that every form of report shows. */
#ifndef REPORT_TABLES_H
#define REPORT_TABLES_H

#include "report/report.h"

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
const char *row_base(Arena *arena, const Row *row);
const char *row_figure(Arena *arena, const Row *row, int column); /* such as +1.25% */

#endif
