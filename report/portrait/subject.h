/* The SAM that a portrait describes, and the kinds of table that its parts share. */
#ifndef REPORT_PORTRAIT_SUBJECT_H
#define REPORT_PORTRAIT_SUBJECT_H

#include "report/portrait/groups.h"

/* An account's payments to each role, and its receipts from each. */
typedef struct {
    double to[ROLE_COUNT], from[ROLE_COUNT];
} Ledger;

typedef struct {
    Arena *arena;
    const Sam *sam;
    const Totals *totals;
    const Ledger *ledgers; /* by account */
    double gdp;            /* from incomes */
} Subject;

Subject subject_new(Arena *arena, const Sam *sam);

double sum_of_group(const double *by_role, Group group);
double sum_where(const double *by_role, bool (*chosen)(Role role));
/* NaN unless the whole is above zero. */
double percent_of(double part, double whole);

Column money_column(const char *heading);
Column percent_column(const char *heading, const char *subheading);

/* A row for each account, from values given account by account. A column with nothing but zeros is left out. */
Table *table_by_account(const Subject *subject, Table heading, Ints accounts, const Column *columns, int count,
                        const double *values);

/* Amounts beside their shares of GDP. */
Table *statement_new(const Subject *subject, const char *name, const char *title);
void statement_add(const Subject *subject, Table *statement, const char *label, double amount); /* unless it is zero */
void statement_add_total(const Subject *subject, Table *statement, const char *label, double amount);

/* Bars for some of a table's columns, in the rows where their sum is largest. Call it before adding the table. */
void add_chart_of_largest(Section *section, const Table *table, const char *title, Texts headings);

#endif
