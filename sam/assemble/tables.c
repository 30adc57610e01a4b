/* Opens a recipe's sheets, and books each number that it names as a payment. */
#include "sam/assemble/tables.h"

#include <string.h>

#include "base/label.h"
#include "sam/macro.h"
#include "table/read.h"

typedef struct {
    const char *path;
    Grids sheets;
} Book;

typedef struct {
    Arena *arena;
    Ledger *ledger;
    const Recipe *recipe;
    const TableSource *source;
    VECTOR(Book) books;
    Tables tables;
    Texts marks; /* cells that hold a mark for no figure */
} Reader;

static Grids sheets_of(Reader *reader, const RecipeTable *table) {
    Arena *arena = reader->arena;
    const char *path = path_beside(arena, reader->recipe->name, table->file);
    for (int i = 0; i < reader->books.count; i++)
        if (text_equal(reader->books.items[i].path, path))
            return reader->books.items[i].sheets;
    File file = reader->source->open(arena, path, reader->source->data);
    Book book = {.path = path, .sheets = grids_read(arena, file, reader->source->settings)};
    PUSH(arena, reader->books, book);
    return book.sheets;
}

static const Grid *choose_sheet(Reader *reader, const RecipeTable *table) {
    Arena *arena = reader->arena;
    Grids sheets = sheets_of(reader, table), fitting = {0};
    Texts names = {0};
    for (int i = 0; i < sheets.count; i++) {
        Grid *grid = sheets.items[i];
        if (!grid->sheet || text_equal(grid->sheet, table->sheet))
            return grid;
        PUSH(arena, names, grid->sheet);
        bool has_content = !grid->hidden && (grid->entries.count || grid->fault);
        if (table->sheet ? text_equal(label_key(arena, grid->sheet), label_key(arena, table->sheet)) : has_content)
            PUSH(arena, fitting, grid);
    }
    if (fitting.count == 1)
        return fitting.items[0];
    const char *list = text_list(arena, names.items, names.count, 20);
    if (!table->sheet)
        yaml_fail(table->place, "say which sheet of %s holds this table; its sheets are %s", table->file, list);
    yaml_fail(yaml_get(table->place, "sheet"), "%s has no sheet %s%s; its sheets are %s", table->file, table->sheet,
              text_suggestion(arena, table->sheet, names.items, names.count), list);
}

static Table open_table(Reader *reader, const RecipeTable *recipe) {
    const Grid *grid = choose_sheet(reader, recipe);
    if (grid->fault)
        fail(STATUS_BAD_INPUT, "%s", grid->fault);
    Table table = {.recipe = recipe,
                   .grid = grid,
                   .products = axis_read(reader->arena, grid, &recipe->products),
                   .industries = axis_read(reader->arena, grid, &recipe->industries)};
    for (int i = 0; i < reader->tables.count; i++)
        if (reader->tables.items[i].grid == grid)
            table.taken = reader->tables.items[i].taken;
    if (table.taken)
        return table;
    table.taken = NEW(reader->arena, bool, grid->entries.count);
    for (int i = 0; i < grid->warnings.count; i++)
        warning("%s", grid->warnings.items[i]);
    if (grid->hidden)
        warning("%s is hidden; check that it is not out of date", grid_name(grid));
    return table;
}

/* The number in a cell, which no other part of the recipe may name. */
static double take_number(Reader *reader, const Table *table, const Entry *entry) {
    if (!entry)
        return 0;
    const Grid *grid = table->grid;
    bool *taken = &table->taken[entry - grid->entries.items];
    if (*taken)
        grid_fail(grid, entry->row, entry->column, "the recipe names this cell twice, the second time at %s; keep one",
                  yaml_place(reader->arena, table->recipe->place));
    *taken = true;
    if (entry->kind != ENTRY_TEXT && entry->kind != ENTRY_ERROR)
        return grid_number(grid, entry);
    if (strspn(entry->text, ".:") < strlen(entry->text) && !text_equal(entry->text, "…"))
        grid_fail(grid, entry->row, entry->column,
                  "'%s' is not a number; correct it, or the table at %s if that should not take this cell in",
                  entry->text, yaml_place(reader->arena, table->recipe->place));
    PUSH(reader->arena, reader->marks, grid_message(grid, entry->row, entry->column, "'%s'", entry->text));
    return 0;
}

static void book_crossing(Reader *reader, const Table *table) {
    const Axis *products = &table->products, *industries = &table->industries;
    for (int p = 0; p < products->labels.count; p++)
        for (int i = 0; i < industries->labels.count; i++) {
            const Label *industry = &industries->labels.items[i];
            int product = products->labels.items[p].account;
            double value = take_number(reader, table, axis_entry(products, p, industry->position));
            if (table->recipe->holds == HOLDS_OUTPUT)
                ledger_add(reader->ledger, industry->account, product, value, NO_LINE);
            else
                ledger_add(reader->ledger, product, industry->account, value, NO_LINE);
        }
}

const Axis *axis_crossed(const Table *table, const NamedLine *line) {
    return table->products.down == line->is_column ? &table->products : &table->industries;
}

static int described_account(Ledger *ledger, Role role, const char *name, const char *description) {
    int account = ledger_account(ledger, role, name);
    ledger->sam->accounts.items[account].description = description;
    return account;
}

static void book_product_line(Reader *reader, const Table *table, const NamedLine *line, int number) {
    Ledger *ledger = reader->ledger;
    bool is_cost = role_is_factor(line->role) || line->role == ROLE_PRODUCTION_TAX || line->role == ROLE_FACTOR_USE_TAX;
    if (is_cost && !reader->recipe->symmetric)
        yaml_fail(line->place, "industries pay %s, but this line crosses products; a tax on products is a sales-tax",
                  line->meaning);
    int account = line->role == ROLE_VALUE_ADDED_TAX /* which as a role is a tax on activities */
                      ? described_account(ledger, ROLE_SALES_TAX, "vat", "Value added tax on products")
                      : ledger_account(ledger, line->role == ROLE_TAX ? ROLE_SALES_TAX : line->role, NULL);
    ledger_place(ledger, account, line_place(table->grid, line->is_column, line->position));
    for (int p = 0; p < table->products.labels.count; p++) {
        int product = table->products.labels.items[p].account;
        double value = take_number(reader, table, axis_entry(&table->products, p, line->position));
        if (line_is_final_use(line))
            ledger_add(ledger, product, account, value, number);
        else
            ledger_add(ledger, account, product, value, number);
    }
}

static bool same_start(const Axis *a, const Axis *b) {
    return a->grid == b->grid && a->down == b->down && a->labels.count && b->labels.count &&
           a->labels.items[0].position == b->labels.items[0].position;
}

/* Whether one table's industries and another's products are two sides of a single use table. Of those stacked on a
 * sheet with the same industries, it is the one that the industries' labels head. */
static bool are_one_use_table(const Reader *reader, const Table *with_industries, const Table *with_products) {
    for (int t = 0; t < reader->tables.count; t++) {
        const Table *use = &reader->tables.items[t];
        if (use->recipe->holds != HOLDS_USE || !same_start(&use->industries, &with_industries->industries) ||
            !same_start(&use->products, &with_products->products))
            continue;
        Area own = use->recipe->industries.areas.items[0], other = with_industries->recipe->industries.areas.items[0];
        if (own.first_row == other.first_row && own.first_column == other.first_column)
            return true;
    }
    return false;
}

/* What final buyers pay on a line that crosses the industries: at basic prices their taxes, and in a table of home
 * output their imports. The cells have no row yet. */
static Cells final_payments(Reader *reader, const Table *table, const NamedLine *line) {
    Cells payments = {0};
    for (int t = 0; t < reader->tables.count; t++) {
        const Table *other = &reader->tables.items[t];
        if (other != table && !are_one_use_table(reader, table, other))
            continue;
        for (int i = 0; i < other->recipe->lines.count; i++) {
            const NamedLine *use = &other->recipe->lines.items[i];
            if (use->is_column == line->is_column || !line_is_final_use(use))
                continue;
            const Entry *entry = line->is_column ? grid_at(table->grid, use->position, line->position)
                                                 : grid_at(table->grid, line->position, use->position);
            double value = entry && entry->kind == ENTRY_NUMBER ? take_number(reader, table, entry) : 0;
            int buyer = ledger_account(reader->ledger, use->role, NULL);
            if (value != 0)
                PUSH(reader->arena, payments, (Cell){.column = buyer, .value = value});
        }
    }
    return payments;
}

/* Who receives what industries pay on a line. */
static int cost_account(Reader *reader, const NamedLine *line, bool final_buyers_pay) {
    Ledger *ledger = reader->ledger;
    if (is_tax_on_products(line->role))
        return described_account(ledger, ROLE_PRODUCTION_TAX, "input-tax", "Taxes less subsidies on inputs");
    if (line->is_imports && (final_buyers_pay || !reader->recipe->symmetric))
        return described_account(ledger, ROLE_COMMODITY, "imported", "Imported goods and services");
    if (line->role == ROLE_FACTOR_USE_TAX)
        return described_account(ledger, ROLE_PRODUCTION_TAX, "factor-tax", "Taxes on the use of factors");
    return ledger_account(ledger, line->role == ROLE_TAX ? ROLE_PRODUCTION_TAX : line->role, NULL);
}

static void book_cost(Ledger *ledger, int receiver, Cell payment, int number) {
    ledger_add(ledger, receiver, payment.column, payment.value, number);
    if (sam_role(ledger->sam, receiver) == ROLE_COMMODITY)
        ledger_add(ledger, ledger_account(ledger, ROLE_WORLD, NULL), receiver, payment.value, number);
}

static void book_industry_line(Reader *reader, const Table *table, const NamedLine *line, int number) {
    Ledger *ledger = reader->ledger;
    if (line_is_final_use(line) && !reader->recipe->symmetric)
        yaml_fail(line->place, "%s buys products, but this line crosses industries; correct its meaning or the ranges",
                  line->meaning);
    Cells finals = line_is_final_use(line) ? (Cells){0} : final_payments(reader, table, line);
    int account = cost_account(reader, line, finals.count > 0);
    ledger_place(ledger, account, line_place(table->grid, line->is_column, line->position));
    if (line->is_imports && sam_role(ledger->sam, account) == ROLE_WORLD)
        note("%s is taken as the imports of each sector's product, since no final buyer has a number on it",
             ledger->lines.items[number].name);
    for (int i = 0; i < table->industries.labels.count; i++) {
        int industry = table->industries.labels.items[i].account;
        double value = take_number(reader, table, axis_entry(&table->industries, i, line->position));
        if (line_is_final_use(line))
            ledger_add(ledger, industry, account, value, number);
        else
            book_cost(ledger, account, (Cell){.column = industry, .value = value}, number);
    }
    if (finals.count && role_is_tax(line->role))
        account = ledger_account(ledger, is_tax_on_products(line->role) ? line->role : ROLE_SALES_TAX, NULL);
    for (int k = 0; k < finals.count; k++)
        book_cost(ledger, account, finals.items[k], number);
}

static void book_lines(Reader *reader, const Table *table) {
    Ledger *ledger = reader->ledger;
    for (int i = 0; i < table->recipe->lines.count; i++) {
        const NamedLine *line = &table->recipe->lines.items[i];
        const char *place = line_place(table->grid, line->is_column, line->position);
        PUSH(reader->arena, ledger->lines,
             (Line){.name = text_format(reader->arena, "%s (%s)", place, line->meaning),
                    .either_sign = role_is_tax(line->role) || line->is_imports || role_is_margin(line->role)});
        if (axis_crossed(table, line) == &table->products)
            book_product_line(reader, table, line, ledger->lines.count - 1);
        else
            book_industry_line(reader, table, line, ledger->lines.count - 1);
    }
}

Tables tables_read(Ledger *ledger, const Recipe *recipe, const TableSource *source) {
    Reader reader = {.arena = ledger->arena, .ledger = ledger, .recipe = recipe, .source = source};
    Labels products = {0}, industries = {0};
    for (Holding holds = HOLDS_OUTPUT; holds <= HOLDS_LINES_ALONE; holds++) /* the first to name a thing is fullest */
        for (int i = 0; i < recipe->tables.count; i++) {
            if (recipe->tables.items[i].holds != holds)
                continue;
            Table table = open_table(&reader, &recipe->tables.items[i]);
            axis_match(&table.products, &products, ledger, recipe->symmetric ? ROLE_SECTOR : ROLE_COMMODITY);
            axis_match(&table.industries, recipe->symmetric ? &products : &industries, ledger,
                       recipe->symmetric ? ROLE_SECTOR : ROLE_ACTIVITY);
            PUSH(reader.arena, reader.tables, table);
        }
    for (int i = 0; i < reader.tables.count; i++) {
        if (reader.tables.items[i].recipe->holds != HOLDS_LINES_ALONE)
            book_crossing(&reader, &reader.tables.items[i]);
        book_lines(&reader, &reader.tables.items[i]);
    }
    if (reader.marks.count)
        warning("%s is taken as zero; there %s %d such mark%s", reader.marks.items[0],
                reader.marks.count == 1 ? "is" : "are", reader.marks.count, plural(reader.marks.count));
    ledger->sam->title = recipe->title;
    ledger->sam->units = recipe->units;
    return reader.tables;
}
