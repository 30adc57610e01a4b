/* Sums each account's cells by role, and builds the portrait's tables and charts from such sums. */
#include "report/portrait/subject.h"

#include <math.h>

#include "sam/macro.h"

enum { MOST_CHARTED = 15, PERCENT_DECIMALS = 1 };

Subject subject_new(Arena *arena, const Sam *sam) {
    Ledger *ledgers = NEW(arena, Ledger, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        ledgers[cell.column].to[sam_role(sam, cell.row)] += cell.value;
        ledgers[cell.row].from[sam_role(sam, cell.column)] += cell.value;
    }
    return (Subject){.arena = arena,
                     .sam = sam,
                     .totals = sam_totals(arena, sam),
                     .ledgers = ledgers,
                     .gdp = sam_macro(sam).values[MACRO_GDP_INCOME]};
}

double sum_of_group(const double *by_role, Group group) {
    double sum = 0;
    for (int role = 0; role < ROLE_COUNT; role++)
        sum += group_of((Role)role) == group ? by_role[role] : 0;
    return sum;
}

double sum_where(const double *by_role, bool (*chosen)(Role role)) {
    double sum = 0;
    for (int role = 0; role < ROLE_COUNT; role++)
        sum += chosen((Role)role) ? by_role[role] : 0;
    return sum;
}

double percent_of(double part, double whole) {
    return whole > 1e-12 * fabs(part) && whole > 0 ? 100 * part / whole : NAN;
}

Column money_column(const char *heading) {
    return (Column){.heading = heading};
}

Column percent_column(const char *heading, const char *subheading) {
    return (Column){
        .heading = heading, .subheading = subheading, .format = {.decimals = PERCENT_DECIMALS, .percent = true}};
}

Table *table_by_account(const Subject *subject, Table heading, Ints accounts, const Column *columns, int count,
                        const double *values) {
    Table *table = table_new(subject->arena, heading.title, heading.unit);
    table->name = heading.name;
    Ints kept = {0};
    for (int k = 0; k < count; k++) {
        int i = 0;
        while (i < accounts.count && !(fabs(values[i * count + k]) > 0))
            i++;
        if (i < accounts.count || !k) {
            PUSH(subject->arena, kept, k);
            table_add_column(table, columns[k]);
        }
    }
    const char **labels = account_labels(subject->arena, subject->sam, accounts);
    for (int i = 0; i < accounts.count; i++) {
        Row *row = table_add_row(table, labels[i], NULL);
        row->key = sam_name(subject->sam, accounts.items[i]);
        for (int k = 0; k < kept.count; k++)
            row->entries[k] = (TableEntry){.value = values[i * count + kept.items[k]]};
    }
    for (int k = 0; k < kept.count; k++)
        if (!table->columns.items[k].format.percent)
            table_even_digits(table, k, 1);
    return table;
}

Table *statement_new(const Subject *subject, const char *name, const char *title) {
    Table *table = table_new(subject->arena, title, text_format(subject->arena, "in %s", money_unit(subject->sam)));
    table->name = name;
    double sizes[] = {subject->gdp, subject->gdp / 100};
    Column amount = money_column("Amount");
    amount.format = format_fitting(subject->arena, amount.format, (Doubles){.items = sizes, .count = 2});
    table_add_column(table, amount);
    table_add_column(table, percent_column("Share of GDP", NULL));
    return table;
}

void statement_add(const Subject *subject, Table *statement, const char *label, double amount) {
    if (fabs(amount) > 1e-10 * fabs(subject->gdp))
        table_add_row(statement, label, (double[]){amount, percent_of(amount, subject->gdp)});
}

void statement_add_total(const Subject *subject, Table *statement, const char *label, double amount) {
    table_add_row(statement, label, (double[]){amount, percent_of(amount, subject->gdp)})->total = true;
}

static Ints largest_rows(const Table *table, Ints columns) {
    double *sizes = NEW(table->arena, double, table->rows.count);
    for (int i = 0; i < table->rows.count; i++)
        for (int k = 0; k < columns.count; k++)
            sizes[i] += fmax(table->rows.items[i].entries[columns.items[k]].value, 0);
    Ints rows = {0};
    while (rows.count < MOST_CHARTED && rows.count < table->rows.count) {
        int largest = 0;
        for (int i = 0; i < table->rows.count; i++)
            largest = sizes[i] > sizes[largest] ? i : largest;
        if (!(sizes[largest] > 0))
            break;
        sizes[largest] = 0;
        PUSH(table->arena, rows, largest);
    }
    return rows;
}

void add_chart_of_largest(Section *section, const Table *table, const char *title, Texts headings) {
    Arena *arena = section->arena;
    Ints columns = {0};
    for (int k = 0; k < table->columns.count; k++)
        if (text_position(headings.items, headings.count, table->columns.items[k].heading) >= 0)
            PUSH(arena, columns, k);
    Ints rows = largest_rows(table, columns);
    if (rows.count < 2)
        return;
    Chart *chart = section_add_chart(section, CHART_BARS, title, NULL);
    chart->format = table->columns.items[columns.items[0]].format;
    chart->points = rows.count;
    chart->labels = NEW(arena, const char *, rows.count);
    if (rows.count < table->rows.count)
        chart->note = text_format(arena, "The chart has the largest %d of %d.", rows.count, table->rows.count);
    for (int k = 0; k < columns.count; k++) {
        Series series = {.name = table->columns.items[columns.items[k]].heading,
                         .colour = k,
                         .values = NEW(arena, double, rows.count)};
        for (int i = 0; i < rows.count; i++) {
            chart->labels[i] = table->rows.items[rows.items[i]].label;
            series.values[i] = table->rows.items[rows.items[i]].entries[columns.items[k]].value;
        }
        PUSH(arena, chart->series, series);
    }
}
