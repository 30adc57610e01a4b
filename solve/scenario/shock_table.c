/* Reads a table whose years run across or down, or which has one column of values, into a series of amounts for each
 * account, and makes a shock of each series. */
#include "solve/scenario/shock_table.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "table/headed_file.h"

static const char CHANGE[] = "change, shock", YEAR[] = "year, period", VALUE[] = "value, amount, x";

/* The amounts that a table gives to one shock. */
typedef struct {
    Shock shock;
    Ints years;
    Doubles amounts;
    bool is_doubted; /* it has had a warning of its percentages */
} Forecast;

typedef struct {
    Arena *arena;
    Headed *table;
    Years years;
    const char *change; /* for the lines that have none of their own, or NULL */
    bool interpolates;
    int change_column, year_column, value_column; /* or -1 */
    Ints account_columns, amount_columns;
    VECTOR(Forecast) forecasts;
    Names numbers; /* of the forecasts, by change and accounts */
} Reader;

static int year_in(const Entry *entry) {
    double number = entry ? entry->number : NAN;
    if (!entry || (entry->kind != ENTRY_NUMBER && (entry->kind != ENTRY_TEXT || !number_parse(entry->text, &number))))
        return NO_YEAR;
    return number >= 0 && number <= LATEST_YEAR && number == floor(number) ? (int)number : NO_YEAR;
}

static bool heads_amounts(Arena *arena, const Entry *entry, Years years) {
    int year = year_in(entry);
    if (year != NO_YEAR)
        return year >= years.first && year <= years_last(years);
    return entry->kind == ENTRY_TEXT && (heading_is(arena, entry->text, YEAR) || heading_is(arena, entry->text, VALUE));
}

/* The first row that has one of the study's years, or a heading for years or values, beside something else. */
static int find_heading_row(Arena *arena, const Grid *grid, Years years) {
    const Entry *entries = grid->entries.items;
    for (int i = 0; i < grid->entries.count && entries[i].row < MOST_TITLE_LINES; i++) {
        bool has_neighbour = (i > 0 && entries[i - 1].row == entries[i].row) ||
                             (i + 1 < grid->entries.count && entries[i + 1].row == entries[i].row);
        if (has_neighbour && heads_amounts(arena, &entries[i], years))
            return entries[i].row;
    }
    return -1;
}

static const Grid *choose_sheet(Arena *arena, const Yaml *entry, File file, Years years) {
    const Yaml *wanted = yaml_get(entry, "sheet");
    Grids sheets = headed_sheets(arena, file, HOLDS_NUMBERS);
    Texts names = {0}, fitting = {0};
    const Grid *chosen = NULL;
    for (int s = 0; s < sheets.count; s++) {
        const char *name = sheets.items[s]->sheet ? sheets.items[s]->sheet : "";
        PUSH(arena, names, name);
        if (wanted ? text_equal(name, yaml_text(wanted, "sheet"))
                   : find_heading_row(arena, sheets.items[s], years) >= 0) {
            chosen = sheets.items[s];
            PUSH(arena, fitting, name);
        }
    }
    if (wanted && !chosen)
        yaml_fail(wanted, CODE("unknown-sheet") "%s has no sheet %s%s" ADVICE "; correct or remove it", file.name,
                  wanted->text, text_suggestion(arena, wanted->text, names.items, names.count));
    if (fitting.count > 1)
        yaml_fail(entry, CODE("several-sheets") "%s has several tables of amounts" ADVICE "; add sheet: with one of %s",
                  file.name, text_list(arena, fitting.items, fitting.count, fitting.count));
    if (!chosen || find_heading_row(arena, chosen, years) < 0)
        yaml_fail(entry, CODE("no-headings") "%s has no row of headings with %s" ADVICE "; add one, as in account,%s",
                  file.name,
                  years.count ? "any of the study's years, or year or value" : "value, and the study has no years",
                  years.count ? text_format(arena, "%d,%d", years.first, years.first + 1) : "value");
    headed_take_sheet(arena, chosen);
    return chosen;
}

static int year_heading(const Reader *reader, int column) {
    return year_in(grid_at(reader->table->grid, reader->table->heading_row, column));
}

/* With a column of years and none of values, each other heading is an account. */
static bool accounts_run_across(const Reader *reader) {
    return reader->year_column >= 0 && reader->value_column < 0;
}

static void sort_columns(Reader *reader) {
    Headed *table = reader->table;
    reader->change_column = headed_column(table, CHANGE);
    reader->year_column = headed_column(table, YEAR);
    reader->value_column = headed_column(table, VALUE);
    for (int k = 0; k < table->columns.count; k++) {
        int column = table->columns.items[k];
        const char *heading = headed_heading(table, column);
        if (column == reader->change_column || column == reader->year_column || column > table->last_headed ||
            (heading && heading_is_remark(reader->arena, heading)))
            continue;
        bool holds_amounts =
            reader->value_column >= 0 ? column == reader->value_column : year_heading(reader, column) != NO_YEAR;
        if (holds_amounts || (heading && accounts_run_across(reader)))
            PUSH(reader->arena, reader->amount_columns, column);
        else if (!heading || !strspn(heading, "0123456789"))
            PUSH(reader->arena, reader->account_columns, column);
        else
            grid_fail(table->grid, table->heading_row, column,
                      CODE("bad-year") "the heading %s is no year" ADVICE
                                       "; write it as a whole number, or call it note",
                      heading);
    }
}

/* The accounts take the places of the target's stars, or of all its indices if it has no brackets. */
static void fill_target(Arena *arena, Target *target, Texts accounts) {
    int stars = 0;
    for (int k = 0; k < target->depth; k++)
        stars += text_equal(target->selectors[k], "*");
    if (accounts.count > (target->depth ? stars : MOST_INDICES))
        fail(STATUS_BAD_INPUT,
             CODE("wrong-indices") PLACE("%s") ": %s has no place for %s" ADVICE
                                               "; write * for each index that the table gives",
             target->place, target->text, text_list(arena, accounts.items, accounts.count, accounts.count));
    if (!accounts.count)
        return;
    bool has_brackets = target->depth > 0;
    target->depth = has_brackets ? target->depth : accounts.count;
    Buffer text = buffer_new(arena);
    for (int k = 0, next = 0; k < target->depth; k++) {
        if (next < accounts.count && (!has_brackets || text_equal(target->selectors[k], "*")))
            target->selectors[k] = accounts.items[next++];
        buffer_format(&text, "%s%s", k ? "," : "", target->selectors[k]);
    }
    target->text = text_format(arena, "%s[%s]", target->name, text.text);
}

/* A change may stop at its operator, as in "FS *=". */
static Shock parse_change(Arena *arena, const char *change, const char *place) {
    size_t length = strlen(change);
    Shock shock = shock_parse(arena, length && change[length - 1] == '=' ? text_format(arena, "%s x", change) : change,
                              place, true);
    Timing timing = shock.timing;
    if (timing.kind != TIMING_ALWAYS &&
        (timing.kind != TIMING_REPEATED || timing.first != NO_YEAR || timing.last != NO_YEAR))
        fail(STATUS_BAD_INPUT,
             CODE("bad-year") PLACE("%s") ": the table gives the years of '%s'" ADVICE
                                          "; end it with each year, or with nothing",
             place, change);
    return shock;
}

static Forecast *forecast_at(Reader *reader, int row, int column) {
    Arena *arena = reader->arena;
    Headed *table = reader->table;
    const char *change = headed_name(table, row, reader->change_column), *place = headed_place(table, row, column);
    change = change ? change : reader->change;
    if (!change)
        fail(STATUS_BAD_INPUT,
             CODE("missing-key")
                 PLACE("%s") ": nothing says what this number changes" ADVICE
                             "; add change: \"FS *= x\" or the like beside table:, or a column headed change",
             place);
    Texts accounts = {0};
    for (int k = 0; k < reader->account_columns.count; k++) {
        const char *account = headed_name(table, row, reader->account_columns.items[k]);
        if (account)
            PUSH(arena, accounts, account);
        else if (reader->change_column < 0)
            grid_fail(table->grid, row, reader->account_columns.items[k],
                      CODE("incomplete-line") "no account is named" ADVICE "; add it, or * for all");
    }
    if (accounts_run_across(reader))
        PUSH(arena, accounts, headed_heading(table, column));
    const char *key =
        text_format(arena, "%s\n%s", change, text_list(arena, accounts.items, accounts.count, accounts.count));
    if (names_get(&reader->numbers, key) < 0) {
        Shock shock = parse_change(arena, change, place);
        fill_target(arena, &shock.target, accounts);
        shock.text = text_format(arena, "%s, with x from %s", shock.text, sheet_place(arena, table->grid));
        names_put(arena, &reader->numbers, key, reader->forecasts.count);
        PUSH(arena, reader->forecasts, (Forecast){.shock = shock});
    }
    return &reader->forecasts.items[names_get(&reader->numbers, key)];
}

static int year_of_amount(const Reader *reader, int row, int column) {
    if (reader->year_column < 0)
        return reader->value_column < 0 ? year_heading(reader, column) : NO_YEAR;
    const Grid *grid = reader->table->grid;
    int year = year_in(grid_at(grid, row, reader->year_column));
    if (year == NO_YEAR || !reader->years.count)
        grid_fail(grid, row, reader->year_column, "%s",
                  year == NO_YEAR ? CODE("bad-year") "this is no year" ADVICE "; write a whole number, such as 2025"
                                  : CODE("bad-year") "the table has years, but the study has none" ADVICE
                                                     "; add years: to the scenarios");
    headed_name(reader->table, row, reader->year_column);
    return year;
}

/* Whether an expression takes x for a number of percent, as 1 + x / 100 and 0.01 * x do. */
static bool divides_by_hundred(const char *expression) {
    char before = '\0';
    for (const char *at = expression; at && *at;) {
        double number;
        const char *end = strchr("0123456789.", *at) ? number_scan(at, &number) : NULL;
        if (end && (before == '/' ? number == 100 : number == 0.01 && (before == '*' || end[strspn(end, " ")] == '*')))
            return true;
        if (*at != ' ')
            before = *at;
        size_t word = strspn(at, LETTERS_AND_DIGITS "_");
        at = end ? end : at + (word ? word : 1);
    }
    return false;
}

/* A cell shown as 10% holds 0.1. The change must neither divide that by 100 again, nor take it for the whole factor. */
static void check_percentage(const Grid *grid, const Entry *cell, Forecast *forecast) {
    static const double LEAST_LIKELY_FACTOR = 0.5; /* few shocks take away more than half */
    const Shock *shock = &forecast->shock;
    if (divides_by_hundred(shock->expression))
        grid_fail(grid, cell->row, cell->column,
                  CODE("doubtful-percentage") "this cell shows %g%%, which is %g, and %s divides it by 100 again" ADVICE
                                              "; take the 100 out of the change, or write %g with no percent sign",
                  100 * cell->number, cell->number, shock->expression, 100 * cell->number);
    bool is_factor = !shock->expression && (shock->operation == '*' || shock->operation == '/');
    if (is_factor && cell->number < LEAST_LIKELY_FACTOR && !forecast->is_doubted) {
        warning("%s",
                grid_message(grid, cell->row, cell->column,
                             CODE("doubtful-percentage") "this cell shows %g%%, so %s is %s by %g" ADVICE
                                                         "; for a change of %g%%, write 1 + x in place of x",
                             100 * cell->number, shock->target.text, shock->operation == '*' ? "multiplied" : "divided",
                             cell->number, 100 * cell->number));
        forecast->is_doubted = true;
    }
}

static void read_amount(Reader *reader, int row, int column) {
    const Grid *grid = reader->table->grid;
    const Entry *entry = grid_at(grid, row, column);
    double amount;
    if (entry && entry_is_dash(entry))
        grid_fail(grid, row, column,
                  CODE("doubtful-dash") "a dash could mean zero or no change" ADVICE
                                        "; write the number, or leave the cell empty");
    if (!entry || !headed_number(reader->table, row, column, &amount))
        return;
    if (!isfinite(amount))
        grid_fail(grid, row, column, CODE("not-a-number") "an amount must be finite" ADVICE "; correct it");
    int year = year_of_amount(reader, row, column);
    Forecast *forecast = forecast_at(reader, row, column);
    if (entry->is_percent && amount != 0)
        check_percentage(grid, entry, forecast);
    for (int i = 0; i < forecast->years.count; i++)
        if (forecast->years.items[i] == year)
            grid_fail(grid, row, column, CODE("given-twice") "%s has an amount%s already" ADVICE "; remove one",
                      forecast->shock.target.text, year == NO_YEAR ? "" : text_format(reader->arena, " for %d", year));
    PUSH(reader->arena, forecast->years, year);
    PUSH(reader->arena, forecast->amounts, amount);
}

/* NaN before the forecast's first year. A later gap is on the line between its neighbours, or level after the last. */
static double amount_in(const Reader *reader, const Forecast *forecast, int year) {
    const int *years = forecast->years.items;
    const double *amounts = forecast->amounts.items;
    int before = -1, after = -1;
    for (int i = 0; i < forecast->years.count; i++) {
        if (years[i] <= year && (before < 0 || years[i] > years[before]))
            before = i;
        if (years[i] > year && (after < 0 || years[i] < years[after]))
            after = i;
    }
    if (before < 0)
        return NAN;
    if (years[before] != year && !reader->interpolates)
        fail(STATUS_BAD_INPUT,
             CODE("incomplete-line") PLACE("%s") ": %s has no amount for %d" ADVICE
                                                 "; add it, or add interpolate: true beside table:",
             forecast->shock.target.place, forecast->shock.target.text, year);
    if (after < 0)
        return amounts[before];
    double share = (double)(year - years[before]) / (years[after] - years[before]);
    return amounts[before] + share * (amounts[after] - amounts[before]);
}

static Shock shock_of(const Reader *reader, const Forecast *forecast) {
    Shock shock = forecast->shock;
    if (forecast->years.items[0] == NO_YEAR) {
        shock.amount = forecast->amounts.items[0];
        return shock;
    }
    double *by_year = NEW(reader->arena, double, reader->years.count);
    for (int y = 0; y < reader->years.count; y++)
        by_year[y] = amount_in(reader, forecast, reader->years.first + y);
    if (isnan(by_year[reader->years.count - 1]))
        warning(CODE("line-not-used") PLACE("%s") ": the amounts of %s all come after the last year, %d",
                shock.target.place, shock.target.text, years_last(reader->years));
    shock.by_year = by_year;
    return shock;
}

Shocks shock_table_read(Arena *arena, const Yaml *entry, Years years) {
    yaml_map_of(arena, entry, "a table of shocks", "table, sheet, change, interpolate");
    const Yaml *path = yaml_get(entry, "table"), *change = yaml_get(entry, "change");
    const Yaml *interpolate = yaml_get(entry, "interpolate");
    if (!path)
        yaml_fail(entry,
                  CODE("missing-key") "this entry names no table" ADVICE "; add table: with the name of its file");
    File file = file_read(arena, path_beside(arena, entry->file, yaml_text(path, "table")));
    const Grid *sheet = choose_sheet(arena, entry, file, years);
    Reader reader = {.arena = arena,
                     .table = headed_open(arena, sheet, find_heading_row(arena, sheet, years)),
                     .years = years,
                     .change = change ? yaml_text(change, "change") : NULL,
                     .interpolates = interpolate && yaml_boolean(interpolate, "interpolate")};
    sort_columns(&reader);
    for (int i = 0; i < reader.table->lines.count; i++)
        for (int k = 0; k < reader.amount_columns.count; k++)
            read_amount(&reader, reader.table->lines.items[i], reader.amount_columns.items[k]);
    headed_finish(reader.table);
    if (!reader.forecasts.count)
        yaml_fail(entry, CODE("incomplete-line") "%s has no amounts" ADVICE "; add them under its headings",
                  sheet_place(arena, sheet));
    Shocks shocks = {0};
    for (int f = 0; f < reader.forecasts.count; f++)
        PUSH(arena, shocks, shock_of(&reader, &reader.forecasts.items[f]));
    return shocks;
}
