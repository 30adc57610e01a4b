/* Gives a study's tables by column, with their types, so that no caller parses CSV. Each is first written as CSV, so it
 * has the columns and digits that the commands give. */
#include <math.h>

#include "api/run.h"
#include "base/names.h"
#include "base/number.h"
#include "calibrate/evaluation/slots.h"
#include "table/csv.h"

/* The first line names the separator, so the headings are on the second. */
#define SEPARATOR_LINE "sep=,\n"
enum { HEADING_ROW = 1, FIRST_ROW = 2 };

static void put_line(Buffer *out, const char *const *fields, int count) {
    for (int i = 0; i < count; i++) {
        buffer_csv_field(out, fields[i] ? fields[i] : "");
        buffer_char(out, i + 1 < count ? ',' : '\n');
    }
}

static void list_accounts(Call *call, Buffer *out) {
    const Sam *sam = call_sam(call);
    buffer_text(out, "account,role,of,source,description\n");
    for (int i = 0; i < sam->accounts.count; i++) {
        const Account *account = &sam->accounts.items[i];
        bool has_role = account->role != ROLE_NONE;
        const char *source = account->guessed ? "guessed" : "given";
        const char *fields[] = {account->name, has_role ? role_names[account->role] : NULL,
                                account->subject >= 0 ? sam_name(sam, account->subject) : NULL,
                                has_role ? source : NULL, account->description};
        put_line(out, fields, COUNT_OF(fields));
    }
}

static void list_scenarios(Call *call, Buffer *out) {
    Outcomes outcomes = call_results(call)->outcomes;
    buffer_text(out, "scenario,description,failure\n");
    for (const Outcome *outcome = outcomes.items; outcome < outcomes.items + outcomes.count; outcome++) {
        const char *fields[] = {outcome->name, outcome->description, worded(call->arena, outcome->failure)};
        put_line(out, fields, COUNT_OF(fields));
    }
}

static void list_symbols(Call *call, Buffer *out) {
    const Instance *instance = call_instance(call);
    buffer_text(out, "symbol,kind,description\n");
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *statement = &instance->model->statements.items[s];
        const char *fields[] = {statement->name, symbol_kind(statement), statement->description};
        if (symbol_kind(statement) && instance->symbols[s].extent)
            put_line(out, fields, COUNT_OF(fields));
    }
}

static void list_parameters(Call *call, Buffer *out) {
    const Instance *instance = call_instance(call);
    int indices = 0;
    for (int slot = 0; slot < instance->base.count; slot++)
        if (slot_statement(instance, slot)->domain.arity > indices)
            indices = slot_statement(instance, slot)->domain.arity;
    buffer_text(out, "symbol,kind");
    for (int k = 1; k <= indices; k++)
        buffer_format(out, ",index%d", k);
    buffer_text(out, ",value\n");
    for (int slot = 0; slot < instance->base.count; slot++) {
        const Statement *symbol = slot_statement(instance, slot);
        if (symbol->kind != STATEMENT_INPUT && symbol->kind != STATEMENT_PARAMETER)
            continue;
        buffer_format(out, "%s,%s,", symbol->name, symbol_kind(symbol));
        for (int k = 0; k < indices; k++) {
            if (k < symbol->domain.arity)
                buffer_csv_field(out, sam_name(instance->sam, slot_accounts(instance, slot)[k]));
            buffer_char(out, ',');
        }
        buffer_format(out, "%.17g\n", instance->base.items[slot]);
    }
}

static bool is_among(const char *heading, const char *const *headings, int count) {
    return text_position(headings, count, heading) >= 0;
}

/* A label stays text even if it looks like a number, as the code 01 does. */
static bool heads_labels(const char *heading) {
    static const char *const headings[] = {"",     "account", "description", "failure", "group",    "headline",
                                           "name", "of",      "path",        "role",    "scenario", "source"};
    return is_among(heading, headings, COUNT_OF(headings)) || text_matches("index?", heading);
}

static bool heads_whole_numbers(const char *heading) {
    static const char *const headings[] = {"year", "draw"};
    return is_among(heading, headings, COUNT_OF(headings));
}

static bool read_number(const char *text, double *number) {
    if (text_equal(text, "inf") || text_equal(text, "-inf"))
        *number = *text == '-' ? -INFINITY : INFINITY;
    else if (!*text)
        *number = NAN;
    else
        return number_parse(text, number);
    return true;
}

/* NULL if a cell is no number. */
static const double *numbers_of(Arena *arena, const char *const *cells, int lines) {
    double *numbers = NEW(arena, double, lines + 1);
    for (int k = 0; k < lines; k++)
        if (!read_number(cells[k], &numbers[k]))
            return NULL;
    return numbers;
}

static SamkitColumn text_column(Arena *arena, const char *name, const char *const *cells, int lines) {
    Names known = {0};
    Texts texts = {0};
    int *codes = NEW(arena, int, lines + 1);
    for (int k = 0; k < lines; k++) {
        codes[k] = names_get(&known, cells[k]);
        if (codes[k] < 0) {
            codes[k] = texts.count;
            names_put(arena, &known, cells[k], texts.count);
            PUSH(arena, texts, cells[k]);
        }
    }
    return (SamkitColumn){.name = name, .codes = codes, .texts = texts.items, .text_count = texts.count};
}

/* Labels come first in a table. After them a heading may be the user's own word, such as an account's name. */
static SamkitTable table_of(Arena *arena, const Grid *grid) {
    int count = grid->fields.count > HEADING_ROW ? grid->fields.items[HEADING_ROW] : 0;
    int lines = count ? grid->fields.count - FIRST_ROW : 0;
    SamkitColumn *columns = NEW(arena, SamkitColumn, count);
    const char **cells = NEW(arena, const char *, (size_t)count *(size_t)(lines + 1));
    for (size_t k = 0; k < (size_t)count * (size_t)(lines + 1); k++)
        cells[k] = "";
    for (const Entry *entry = grid->entries.items; entry < grid->entries.items + grid->entries.count; entry++)
        if (entry->column < count)
            cells[(size_t)entry->column * (size_t)(lines + 1) + (size_t)(entry->row - HEADING_ROW)] = entry->text;
    bool is_past_labels = false;
    for (int c = 0; c < count; c++, cells += lines + 1) {
        const char *name = cells[0];
        const double *numbers = !is_past_labels && heads_labels(name) ? NULL : numbers_of(arena, cells + 1, lines);
        columns[c] = numbers ? (SamkitColumn){.name = name, .numbers = numbers, .is_whole = heads_whole_numbers(name)}
                             : text_column(arena, name, cells + 1, lines);
        for (int k = 0; numbers && k < lines; k++)
            columns[c].is_whole = columns[c].is_whole && (isnan(numbers[k]) || numbers[k] == floor(numbers[k]));
        is_past_labels = is_past_labels || (numbers && !columns[c].is_whole && lines);
    }
    return (SamkitTable){.columns = columns, .column_count = count, .line_count = lines};
}

static void give_table(Call *call) {
    static const char *const names[] = {"accounts", "scenarios", "symbols", "parameters"};
    static void (*const lists[])(Call *, Buffer *) = {list_accounts, list_scenarios, list_symbols, list_parameters};
    const char *name =
        call_choice(call, 0, "table", "csv, draws, ranges, poverty, accounts, scenarios, symbols, parameters");
    int list = text_position(names, COUNT_OF(names), name);
    Buffer csv = buffer_new(call->arena);
    buffer_text(&csv, SEPARATOR_LINE);
    (list < 0 ? call_report : lists[list])(call, &csv);
    *(SamkitTable *)call_output(call) =
        table_of(call->arena, csv_grid(call->arena, (File){name, csv.text, csv.length}));
}

SamkitStatus samkit_table(SamkitStudy *study, const char *name, SamkitTable *table) {
    return call_run(study, give_table, (Call){.keeps = ANSWER_TABLE, .texts = {name}, .output = table});
}
