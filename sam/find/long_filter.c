/* Applies --where to a long table, and notices one that holds several years, places or columns of values. */
#include "sam/find/long_filter.h"

#include <string.h>

#include "base/label.h"
#include "base/number.h"
#include "sam/find/thresholds.h"

enum { MOST_FILTERS = 32 };

/* The column with this heading, or -1. */
static int column_headed(const Grid *grid, const LongHeading *heading, const char *name) {
    const char *key = label_key(grid->arena, name);
    for (int k = grid_seek(grid, heading->row, 0);
         k < grid->entries.count && grid->entries.items[k].row == heading->row; k++) {
        const char *text = grid_text(grid, heading->row, grid->entries.items[k].column);
        if (text && text_equal(label_key(grid->arena, text), key))
            return grid->entries.items[k].column;
    }
    return -1;
}

static void doubt_values(Candidate *candidate, const LongHeading *heading) {
    const Grid *grid = candidate->grid;
    Texts names = {0};
    for (int i = 0; i < heading->values.count; i++) {
        const char *name = grid_text(grid, heading->row, heading->values.items[i]);
        PUSH(grid->arena, names, name ? name : "");
    }
    const char *message =
        grid_message(grid, heading->row, heading->columns[VALUE],
                     CODE("several-slices") "the columns %s may each hold the values%s" ADVICE
                                            "; pick one, as in " REMEDY_WITH("where", "value=%s"),
                     text_list(grid->arena, names.items, names.count, 12),
                     heading->names_value ? ", and the first is read" : "", names.items[names.count - 1]);
    if (heading->names_value)
        candidate_warn(candidate, message);
    else
        candidate_fault(candidate, message);
}

static bool is_filtered(Filters filters, int column) {
    for (int i = 0; i < filters.count; i++)
        if (filters.items[i].column == column)
            return true;
    return false;
}

static void add_panels(Candidate *candidate, const LongHeading *heading, Filters *filters) {
    const Grid *grid = candidate->grid;
    for (int k = grid_seek(grid, heading->row, 0);
         k < grid->entries.count && grid->entries.items[k].row == heading->row; k++) {
        const Entry *entry = &grid->entries.items[k];
        const char *key = entry->kind == ENTRY_TEXT ? label_key(grid->arena, entry->text) : "";
        bool is_unit = text_equal(key, "unit") || text_equal(key, "units") || text_equal(key, "currency");
        bool picks_lines = is_unit || key_names_panel(key);
        for (int i = 0; i < heading->slices.count; i++)
            picks_lines = picks_lines || heading->slices.items[i] == entry->column;
        if (!picks_lines || is_filtered(*filters, entry->column) || entry->column == heading->columns[RECEIVER] ||
            entry->column == heading->columns[PAYER])
            continue;
        if (filters->count == MOST_FILTERS)
            grid_fail(grid, heading->row, entry->column,
                      CODE("past-limit") "more than the limit of %d columns pick lines, as year and country do" ADVICE
                                         "; remove some",
                      MOST_FILTERS);
        PUSH(grid->arena, *filters, (Filter){.column = entry->column, .name = entry->text, .is_unit = is_unit});
    }
}

Filters find_filters(Candidate *candidate, LongHeading *heading, Texts where) {
    const Grid *grid = candidate->grid;
    Filters filters = {0};
    bool is_value_picked = false;
    for (int i = 0; i < where.count; i++) {
        size_t length = strcspn(where.items[i], "=");
        const char *name = text_slice(grid->arena, where.items[i], length);
        const char *value = where.items[i][length] ? where.items[i] + length + 1 : NULL;
        int column = column_headed(grid, heading, name);
        bool may_pick_value = value && !is_value_picked && (column < 0 || label_same(name, "value"));
        int picked = may_pick_value ? column_headed(grid, heading, value) : -1;
        if (picked >= 0) {
            heading->columns[VALUE] = picked;
            is_value_picked = true;
        } else if (value && column >= 0 && !is_filtered(filters, column)) {
            PUSH(grid->arena, filters, (Filter){.column = column, .name = name, .value = value, .is_asked = true});
        } else {
            candidate_fault(
                candidate,
                text_format(
                    grid->arena,
                    CODE("bad-setting") PLACE("%s") ": " SETTING(
                        "where") " must name a column of the table, once, as in " SETTING_WITH("where", "Year=2015"),
                    grid->file));
        }
    }
    int kept = 0;
    for (int i = 0; i < heading->values.count; i++)
        if (!is_filtered(filters, heading->values.items[i]))
            heading->values.items[kept++] = heading->values.items[i];
    heading->values.count = kept;
    if (kept && !is_value_picked)
        heading->columns[VALUE] = heading->values.items[0];
    if (kept > 1 && !is_value_picked)
        doubt_values(candidate, heading);
    add_panels(candidate, heading, &filters);
    return filters;
}

static void doubt_unit(Candidate *candidate, Filter *filter, int row, const char *value) {
    if (!filter->is_told)
        candidate_warn(
            candidate,
            grid_message(candidate->grid, row, filter->column,
                         CODE("mixed-units") "%s is %s here and %s above, but all values are read as they stand" ADVICE
                                             "; put them in one unit",
                         filter->name, value, filter->value));
    filter->is_told = true;
}

/* A year may have been saved as 2019.0. */
static bool is_same_year(const Entry *entry, const char *text) {
    double number;
    return entry && entry->kind == ENTRY_NUMBER && number_parse(text, &number) && number == entry->number &&
           number >= FIRST_YEAR && number <= LAST_YEAR && !strchr(text, '.');
}

/* Those asked for come first, so the others see only the lines that are picked. */
bool line_passes(Candidate *candidate, Filters filters, int row) {
    const Grid *grid = candidate->grid;
    for (int i = 0; i < filters.count; i++) {
        Filter *filter = &filters.items[i];
        const char *value = grid_text(grid, row, filter->column);
        if (!filter->value)
            filter->value = value;
        if (text_equal(value, filter->value) || label_same(value, filter->value) || (!value && !filter->is_asked))
            continue;
        if (filter->is_asked && filter->value && is_same_year(grid_at(grid, row, filter->column), filter->value))
            continue;
        if (filter->is_unit) {
            doubt_unit(candidate, filter, row, value);
            continue;
        }
        if (!filter->is_asked && !candidate->fault)
            candidate->fault = grid_message(grid, row, filter->column,
                                            CODE("several-slices") "%s is %s here and %s above" ADVICE
                                                                   "; pick one, as in " REMEDY_WITH("where", "%s=%s"),
                                            filter->name, value, filter->value, filter->name, value);
        return false;
    }
    return true;
}
