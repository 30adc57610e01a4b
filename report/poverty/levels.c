/* Each table has a column for each measure. A row of standard errors follows any row that has them. */
#include "report/poverty/levels.h"

#include <math.h>

typedef struct {
    const char *label;
    const GroupMeasures *measures;
    bool is_total;
} MeasuredRow;

typedef VECTOR(MeasuredRow) MeasuredRows;

typedef enum { AS_PERCENT, AS_POINTS, AS_PEOPLE, AS_MONEY, AS_INDEX } Shown;

typedef struct {
    const char *heading;
    int measure;
    Shown shown;
} MeasureColumn;

static const MeasureColumn poverty_columns[] = {{"Headcount", POVERTY_HEADCOUNT, AS_PERCENT},
                                                {"Gap", POVERTY_GAP, AS_PERCENT},
                                                {"Severity", POVERTY_SEVERITY, AS_PERCENT},
                                                {"Poor", POVERTY_POOR, AS_PEOPLE}};
static const MeasureColumn crossing_columns[] = {{"Entering", POVERTY_ENTERING, AS_PEOPLE},
                                                 {"Leaving", POVERTY_LEAVING, AS_PEOPLE},
                                                 {"Headcount, in points", POVERTY_HEADCOUNT_CHANGE, AS_POINTS}};
static const MeasureColumn welfare_columns[] = {
    {"People", SPREAD_PEOPLE, AS_PEOPLE}, {"Mean", SPREAD_MEAN, AS_MONEY}, {"Median", SPREAD_MEDIAN, AS_MONEY}};
static const MeasureColumn inequality_columns[] = {{"Gini", SPREAD_GINI, AS_INDEX},
                                                   {"GE(0)", SPREAD_GE0, AS_INDEX},
                                                   {"GE(1)", SPREAD_GE1, AS_INDEX},
                                                   {"GE(2)", SPREAD_GE2, AS_INDEX},
                                                   {"A(0.5)", SPREAD_ATKINSON_HALF, AS_INDEX},
                                                   {"A(1)", SPREAD_ATKINSON_ONE, AS_INDEX}};

enum { NO_LINE = -1 };

typedef struct {
    const char *title, *unit;
    const MeasureColumn *columns;
    int count, line;
} MeasureTable;

static Format format_of(const PovertyView *view, Shown shown) {
    const Format formats[] = {[AS_PERCENT] = {.decimals = 2, .percent = true},
                              [AS_POINTS] = {.decimals = 2, .is_change = true},
                              [AS_PEOPLE] = people_format(view),
                              [AS_INDEX] = {.decimals = 4}};
    double mean = view->reference->measures[0][0].spread[SPREAD_MEAN].value;
    return shown == AS_MONEY ? format_fitting(view->arena, (Format){0}, (Doubles){.items = &mean, .count = 1})
                             : formats[shown];
}

static void add_rows(Table *table, MeasureTable layout, MeasuredRow row) {
    const Estimate *estimates = layout.line == NO_LINE ? row.measures->spread : row.measures->poverty[layout.line];
    double *values = NEW(table->arena, double, layout.count), *errors = NEW(table->arena, double, layout.count);
    bool has_errors = false;
    for (int c = 0; c < layout.count; c++) {
        MeasureColumn column = layout.columns[c];
        double scale = column.shown == AS_PERCENT || column.shown == AS_POINTS ? 100 : 1;
        values[c] = scale * estimates[column.measure].value;
        errors[c] = scale * estimates[column.measure].error;
        has_errors |= isfinite(errors[c]);
    }
    table_add_row(table, row.label, values)->total = row.is_total;
    Row *below = has_errors ? table_add_row(table, "± standard error", NULL) : NULL;
    for (int c = 0; below && c < layout.count; c++) {
        Format unsigned_format = table->columns.items[c].format;
        unsigned_format.is_change = false;
        if (isfinite(errors[c]))
            below->entries[c] = (TableEntry){.value = errors[c],
                                             .text = table->columns.items[c].format.is_change
                                                         ? format_number(table->arena, unsigned_format, errors[c])
                                                         : NULL};
    }
}

static void add_table(Section *section, const PovertyView *view, MeasureTable layout, MeasuredRows rows,
                      bool is_detail) {
    Table *table = table_new(view->arena, layout.title, layout.unit);
    for (int c = 0; c < layout.count; c++)
        table_add_column(
            table, (Column){.heading = layout.columns[c].heading, .format = format_of(view, layout.columns[c].shown)});
    for (int i = 0; i < rows.count; i++)
        add_rows(table, layout, rows.items[i]);
    section_add(section, (Block){.kind = BLOCK_TABLE, .detail = is_detail, .table = table});
}

static MeasureTable poverty_layout(const PovertyView *view, int line, const char *ending) {
    return (MeasureTable){.title = text_format(view->arena, "Poverty at %s%s", line_words(view, line), ending),
                          .columns = poverty_columns,
                          .count = COUNT_OF(poverty_columns),
                          .line = line};
}

static void add_spread_tables(Section *section, const PovertyView *view, MeasuredRows rows, const char *ending,
                              bool is_detail) {
    const MeasureTable welfare = {.title = text_format(view->arena, "Welfare per person%s", ending),
                                  .columns = welfare_columns,
                                  .count = COUNT_OF(welfare_columns),
                                  .line = NO_LINE};
    const MeasureTable inequality = {.title = text_format(view->arena, "Inequality%s", ending),
                                     .unit = "GE is generalised entropy, and A is Atkinson's index",
                                     .columns = inequality_columns,
                                     .count = COUNT_OF(inequality_columns),
                                     .line = NO_LINE};
    add_table(section, view, welfare, rows, is_detail);
    add_table(section, view, inequality, rows, is_detail);
}

static MeasuredRow row_of_case(const PovertyView *view, const PovertyCase *shown) {
    const char *label =
        shown->year == NO_YEAR ? shown->scenario : text_format(view->arena, "%s, %d", shown->scenario, shown->year);
    return (MeasuredRow){.label = label, .measures = shown->measures[0]};
}

void add_overall_tables(Section *section, const PovertyView *view) {
    MeasuredRows rows = {0}, scenarios = {0};
    if (view->reference->reference)
        PUSH(view->arena, rows, row_of_case(view, view->reference->reference));
    PUSH(view->arena, rows, row_of_case(view, view->reference));
    for (int s = 0; s < view->scenarios.count; s++) {
        PUSH(view->arena, rows, row_of_case(view, view->scenarios.items[s]));
        PUSH(view->arena, scenarios, row_of_case(view, view->scenarios.items[s]));
    }
    for (int line = 0; line < view->poverty->population->lines.count; line++) {
        add_table(section, view, poverty_layout(view, line, ""), rows, false);
        const MeasureTable crossing = {
            .title = text_format(view->arena, "People who cross %s", line_words(view, line)),
            .unit = text_format(view->arena, "into and out of poverty, against %s", view->against),
            .columns = crossing_columns,
            .count = COUNT_OF(crossing_columns),
            .line = line};
        if (scenarios.count)
            add_table(section, view, crossing, scenarios, false);
    }
    add_spread_tables(section, view, rows, "", false);
}

void add_group_tables(Section *section, const PovertyView *view, int grouping) {
    const Population *population = view->poverty->population;
    const Grouping *groups = &population->groupings.items[grouping];
    MeasuredRows rows = {0};
    for (int g = 0; g < groups->groups.count; g++)
        if (!groups->groups.items[g].is_withheld)
            PUSH(view->arena, rows,
                 (MeasuredRow){.label = groups->groups.items[g].name,
                               .measures = &view->reference->measures[grouping][g]});
    PUSH(view->arena, rows, (MeasuredRow){.label = "All", .measures = view->reference->measures[0], .is_total = true});
    bool has_scenarios = view->scenarios.count > 0;
    const char *ending = text_format(view->arena, ", by %s%s%s", grouping_words(view, grouping),
                                     has_scenarios ? ", in " : "", has_scenarios ? view->against : "");
    for (int line = 0; line < population->lines.count; line++)
        add_table(section, view, poverty_layout(view, line, ending), rows, has_scenarios && line > 0);
    add_spread_tables(section, view, rows, ending, has_scenarios);
}
