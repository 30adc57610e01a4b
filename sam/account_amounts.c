/* Finds the line of a sheet that names the most accounts, and reads the amounts across it. */
#include "sam/account_amounts.h"

#include <math.h>

#include "base/label.h"
#include "sam/find/words.h"
#include "table/headed_file.h"
#include "table/read.h"
#include "table/workbook/workbook.h"

typedef struct {
    Arena *arena;
    const Sam *sam;
    Names by_letters; /* each account by its name less punctuation; MOST_ACCOUNTS where several share that */
    Headed *table;
    AmountTable amounts;
} Reader;

static char *letters_of(Arena *arena, const char *label) {
    char *key = label_key(arena, label), *end = key;
    for (const char *at = key; *at; at++)
        if (*at != '-' && *at != '.' && *at != '_')
            *end++ = *at;
    *end = '\0';
    return key;
}

static void index_accounts(Reader *reader) {
    for (int i = 0; i < reader->sam->accounts.count; i++) {
        const char *key = letters_of(reader->arena, sam_name(reader->sam, i));
        names_put(reader->arena, &reader->by_letters, key, names_get(&reader->by_letters, key) < 0 ? i : MOST_ACCOUNTS);
    }
}

/* R and GAMS change a name's punctuation, so S01-A is S01.A unless two accounts differ in that alone. */
static int account_named(const Reader *reader, const char *label) {
    int account = label ? sam_match(reader->sam, label) : -1;
    if (label && account < 0)
        account = names_get(&reader->by_letters, letters_of(reader->arena, label));
    return account < MOST_ACCOUNTS ? account : -1;
}

typedef struct {
    int line, accounts;
} Axis;

/* The column, or else the row, that names the most accounts. */
static Axis best_axis(const Reader *reader, const Grid *grid, bool is_row) {
    int *named = NEW(reader->arena, int, MOST_COLUMNS);
    Axis best = {0};
    for (int k = 0; k < grid->entries.count; k++) {
        const Entry *entry = &grid->entries.items[k];
        int line = is_row ? entry->row : entry->column;
        bool may_be_label = entry->kind == ENTRY_TEXT || line == 0;
        if (line < MOST_TITLE_LINES && may_be_label &&
            account_named(reader, grid_text(grid, entry->row, entry->column)) >= 0 && ++named[line] > best.accounts)
            best = (Axis){line, named[line]};
    }
    return best;
}

static bool has_figures(const Grid *grid) {
    for (int k = 0; k < grid->entries.count; k++)
        if (grid->entries.items[k].kind == ENTRY_NUMBER)
            return true;
    return false;
}

/* The SAM's own sheet names most accounts both ways. */
static bool gives_amounts(const Reader *reader, const Grid *grid) {
    int down = best_axis(reader, grid, false).accounts, along = best_axis(reader, grid, true).accounts;
    bool is_matrix = 2 * down > reader->sam->accounts.count && 2 * along > reader->sam->accounts.count;
    return !is_matrix && has_figures(grid) && (down || along);
}

static AmountSeries *series_named(Reader *reader, const char *name) {
    for (int s = 0; s < reader->amounts.count; s++)
        if (label_same(reader->amounts.items[s].name, name))
            return &reader->amounts.items[s];
    int accounts = reader->sam->accounts.count;
    PUSH(reader->arena, reader->amounts,
         (AmountSeries){text_copy(reader->arena, name), NEW(reader->arena, double, accounts),
                        NEW(reader->arena, const char *, accounts)});
    return &reader->amounts.items[reader->amounts.count - 1];
}

/* The cell's account is named in the cell `label`. A line of totals is passed over. */
static void take_amount(Reader *reader, int row, int column, const char *series_name, int label_row, int label_column) {
    Headed *table = reader->table;
    const char *label = headed_name(table, label_row, label_column);
    double amount;
    if (!headed_number(table, row, column, &amount))
        return;
    int account = account_named(reader, label);
    if (account < 0 && label && key_suggests_total(label_key(reader->arena, label)))
        return;
    if (account < 0)
        grid_fail(table->grid, label_row, label_column,
                  CODE("unknown-account") "%s is no account of %s%s" ADVICE "; correct the name, or remove its amounts",
                  label ? label : "an empty cell", reader->sam->source,
                  label ? sam_suggestion(reader->arena, reader->sam, label) : "");
    if (!isfinite(amount))
        grid_fail(table->grid, row, column, CODE("not-a-number") "an amount must be finite" ADVICE "; correct it");
    AmountSeries *series = series_named(reader, series_name);
    if (series->places[account])
        grid_fail(table->grid, row, column,
                  CODE("given-twice") "%s of %s is given twice, also in %s" ADVICE "; keep one", series->name,
                  sam_name(reader->sam, account), series->places[account]);
    series->by_account[account] = amount;
    series->places[account] = headed_place(table, row, column);
}

static bool holds_figures(const Headed *table, int column) {
    for (int i = 0; i < table->lines.count; i++) {
        const Entry *entry = grid_at(table->grid, table->lines.items[i], column);
        if (entry && entry_is_figure(entry))
            return true;
    }
    return false;
}

/* The last row of words above the first line of an account, or -1. */
static int heading_row_of(const Reader *reader, const Grid *grid, int accounts) {
    int heading = -1;
    for (int k = 0; k < grid->entries.count; k++) {
        const Entry *entry = &grid->entries.items[k];
        if (account_named(reader, grid_text(grid, entry->row, accounts)) >= 0)
            break;
        bool has_a_name = grid_at(grid, entry->row, accounts) != NULL;
        if (entry->column != accounts &&
            !(heading >= 0 && heading != entry->row && has_a_name && entry_is_figure(entry)))
            heading = entry->row;
    }
    return heading;
}

static void read_down(Reader *reader, const Grid *grid, int accounts) {
    Headed *table = reader->table = headed_open(reader->arena, grid, heading_row_of(reader, grid, accounts));
    int names = headed_column(table, "scenario, programme, program, series, variable, indicator");
    for (int c = 0; c < table->columns.count; c++) {
        int column = table->columns.items[c];
        const char *heading = headed_heading(table, column);
        if (column == accounts || column == names || heading_is_remark(reader->arena, heading) ||
            !holds_figures(table, column))
            continue;
        for (int i = 0; i < table->lines.count; i++) {
            int row = table->lines.items[i];
            const char *name = names < 0 ? heading : headed_name(table, row, names);
            if (!name && names >= 0 && grid_at(grid, row, column))
                grid_fail(grid, row, names, CODE("incomplete-line") "this line has no %s" ADVICE "; give it one",
                          headed_heading(table, names));
            take_amount(reader, row, column, name ? name : text_format(reader->arena, "column %d", column + 1), row,
                        accounts);
        }
    }
}

static void read_along(Reader *reader, const Grid *grid, int accounts) {
    Headed *table = reader->table = headed_open(reader->arena, grid, accounts);
    for (int i = 0; i < table->lines.count; i++) {
        int row = table->lines.items[i];
        RowCells cells = headed_cells(table, row);
        bool has_name = account_named(reader, headed_heading(table, cells.first->column)) < 0;
        const char *name =
            has_name ? headed_name(table, row, cells.first->column) : text_format(reader->arena, "row %d", row + 1);
        for (const Entry *cell = cells.first + has_name; cell < cells.end; cell++) {
            const char *heading = headed_heading(table, cell->column);
            if (account_named(reader, heading) >= 0 ||
                (entry_is_figure(cell) && !heading_is_remark(reader->arena, heading)))
                take_amount(reader, row, cell->column, name, accounts, cell->column);
        }
    }
}

/* NULL if no sheet has amounts. A lone sheet is taken whatever it names, so that its first wrong name is told. */
static const Grid *sheet_of_amounts(const Reader *reader, File file, const char *sheet) {
    Arena *arena = reader->arena;
    Grids all = sheet ? grids_read(arena, file, (GridSettings){.sheet = sheet})
                      : headed_sheets(arena, file, HOLDS_NUMBERS),
          fitting = {0};
    Texts names = {0};
    for (int s = 0; s < all.count; s++)
        if (all.count == 1 ? has_figures(all.items[s]) : gives_amounts(reader, all.items[s])) {
            PUSH(arena, fitting, all.items[s]);
            PUSH(arena, names, all.items[s]->sheet);
        }
    if (fitting.count > 1)
        fail(STATUS_BAD_INPUT,
             CODE("several-sheets") PLACE("%s") ": the sheets %s each give amounts by account" ADVICE
                                                "; name one with " SETTING("amounts-sheet"),
             file.name, text_list(arena, names.items, names.count, names.count));
    if (all.count == 1 || fitting.count)
        headed_take_sheet(arena, fitting.count ? fitting.items[0] : all.items[0]);
    return fitting.count ? fitting.items[0] : NULL;
}

AmountTable account_amounts_read(Arena *arena, const Sam *sam, File file, const char *sheet) {
    Reader reader = {.arena = arena, .sam = sam};
    index_accounts(&reader);
    const Grid *grid = sheet_of_amounts(&reader, file, file_is_workbook(file) ? sheet : NULL);
    if (grid) {
        Axis down = best_axis(&reader, grid, false), along = best_axis(&reader, grid, true);
        bool heads_the_table =
            along.accounts && along.line == grid_extent(grid).first_row && grid_extent(grid).last_row > along.line;
        if (along.accounts > down.accounts || (along.accounts == down.accounts && heads_the_table && down.line > 0))
            read_along(&reader, grid, along.line);
        else
            read_down(&reader, grid, down.line);
        headed_finish(reader.table);
    }
    if (!reader.amounts.count)
        fail(STATUS_BAD_INPUT,
             CODE("nothing-in-file")
                 PLACE("%s") " gives no amount for any account" ADVICE
                             "; write the accounts down its first column, and head each other column "
                             "with the name of its amounts",
             file.name);
    return reader.amounts;
}
