/* Sorts the rows under the block of sectors into primary inputs, subtotals and output, by their sums and their names.
 */
#include "sam/io_table.h"

#include <math.h>

#include "base/label.h"
#include "sam/io_block.h"
#include "table/headed.h"

/* Published tables are rounded, so a sum may miss its parts by this share of the column's largest figure. */
static const double ROUNDING = 0.002;

#define OUTPUT_NAMES "*output*, p1, p1*, production, total production, total input*, total outlay*, gross outlay*"
#define CONSUMPTION_NAMES "*household*, hfce, p3s14, p3s14*, *personal consumption*, private consumption"

typedef struct {
    Arena *arena;
    IoBlock block;
    int count;       /* of sectors */
    double *outputs; /* or NULL */
    IoLines inputs;  /* the primary ones */
    IoLines memoranda;
} Reader;

static bool is_named(Arena *arena, IoLine line, const char *names) {
    for (int i = 0; i < line.labels.count; i++)
        if (heading_is(arena, line.labels.items[i], names))
            return true;
    return false;
}

static double *column_sums(const Reader *reader) {
    double *sums = NEW(reader->arena, double, reader->count);
    for (int i = 0; i < reader->count; i++)
        for (int j = 0; j < reader->count; j++)
            sums[j] += reader->block.sectors.items[i].values[j];
    return sums;
}

static bool agree(const Reader *reader, const double *a, const double *b) {
    bool has_figures = false;
    for (int j = 0; j < reader->count; j++) {
        if (fabs(a[j] - b[j]) > ROUNDING * fmax(fabs(a[j]), fabs(b[j])))
            return false;
        has_figures = has_figures || a[j] != 0;
    }
    return has_figures;
}

static void add_to(const Reader *reader, double *sums, const double *values) {
    for (int j = 0; j < reader->count; j++)
        sums[j] += values[j];
}

/* Whether a row is the sum of the last inputs above it, or of all of them with the sectors' rows. */
static bool sums_rows_above(const Reader *reader, IoLine row) {
    double *sums = NEW(reader->arena, double, reader->count);
    for (int k = reader->inputs.count - 1; k >= 0; k--) {
        add_to(reader, sums, reader->inputs.items[k].values);
        if (k < reader->inputs.count - 1 && agree(reader, sums, row.values))
            return true;
    }
    add_to(reader, sums, column_sums(reader));
    return agree(reader, sums, row.values);
}

static bool sums_rows_below(const Reader *reader, int position) {
    IoLines rows = reader->block.rows_below;
    double *sums = NEW(reader->arena, double, reader->count);
    for (int k = position + 1; k < rows.count; k++) {
        add_to(reader, sums, rows.items[k].values);
        if (k > position + 1 && agree(reader, sums, rows.items[position].values))
            return true;
    }
    return false;
}

/* The last line named as output, else the last named as a total, that is beyond the sectors' own purchases. */
static int output_among(const Reader *reader, IoLines lines) {
    const char *const names[] = {OUTPUT_NAMES, "total*, sum"};
    const double *bought = column_sums(reader);
    for (int n = 0; n < COUNT_OF(names); n++)
        for (int k = lines.count - 1; k >= 0; k--) {
            bool is_beyond =
                is_named(reader->arena, lines.items[k], names[n]) && !agree(reader, lines.items[k].values, bought);
            for (int j = 0; is_beyond && n > 0 && j < reader->count; j++)
                is_beyond = lines.items[k].values[j] >= bought[j];
            if (is_beyond &&
                !is_named(reader->arena, lines.items[k], "*value added*, *employ*, *final*, *intermediate*, *supply*"))
                return k;
        }
    return -1;
}

static void sort_rows(Reader *reader) {
    IoLines rows = reader->block.rows_below;
    int output = output_among(reader, rows);
    for (int k = 0; k < rows.count; k++) {
        bool is_input = (output < 0 || k < output) &&
                        !is_named(reader->arena, rows.items[k], "of which*, total*, subtotal*") &&
                        !sums_rows_above(reader, rows.items[k]) && !sums_rows_below(reader, k);
        if (is_input)
            PUSH(reader->arena, reader->inputs, rows.items[k]);
        else
            PUSH(reader->arena, reader->memoranda, rows.items[k]);
    }
    int column = output < 0 ? output_among(reader, reader->block.columns_beside) : -1;
    if (output >= 0 || column >= 0)
        reader->outputs = output >= 0 ? rows.items[output].values : reader->block.columns_beside.items[column].values;
    else if (reader->inputs.count)
        reader->outputs = column_sums(reader);
    for (int k = 0; output < 0 && column < 0 && k < reader->inputs.count; k++)
        add_to(reader, reader->outputs, reader->inputs.items[k].values);
}

/* No table of flows has every sector buy less than one unit of money. */
static bool holds_coefficients(const Reader *reader) {
    const double *bought = column_sums(reader);
    for (int j = 0; j < reader->count; j++)
        if (bought[j] >= 1)
            return false;
    return true;
}

static void scale_to_outputs(Reader *reader, IoTable *table) {
    double *ones = NEW(reader->arena, double, reader->count);
    for (int j = 0; j < reader->count; j++)
        ones[j] = 1;
    table->lacks_outputs = !reader->outputs || agree(reader, reader->outputs, ones);
    if (table->lacks_outputs)
        reader->outputs = ones;
    IoLines parts[] = {reader->block.sectors, reader->inputs};
    for (int p = 0; p < COUNT_OF(parts); p++)
        for (int k = 0; k < parts[p].count; k++)
            for (int j = 0; j < reader->count; j++)
                parts[p].items[k].values[j] *= reader->outputs[j];
    note(CODE("io-table") "its cells are coefficients, per unit of each column's output");
}

/* A SAM that is out of balance also has a square block and a row of totals, but nothing is left over in its columns. */
static bool has_inputs_beyond_sectors(const Reader *reader) {
    static const double LEAST_VALUE_ADDED = 0.1; /* of all output */
    const double *bought = column_sums(reader);
    double left = 0, output = 0;
    for (int j = 0; j < reader->count; j++) {
        left += reader->outputs[j] - bought[j];
        output += reader->outputs[j];
    }
    return left > LEAST_VALUE_ADDED * output;
}

static Role role_of_input(Arena *arena, IoLine row) {
    if (is_named(arena, row, "*tax*, *subsid*, d21*, d29*, txs*"))
        return ROLE_TAX;
    if (is_named(arena, row, "*import*, p7, p7*, imp"))
        return ROLE_WORLD;
    if (is_named(arena, row, "*compensation*, *wage*, *labo*, *salar*, d1, d11, household*"))
        return ROLE_LABOUR;
    return is_named(arena, row, "*capital*, *surplus*, *profit*, *mixed*, *depreciation*, k1, b2*") ? ROLE_CAPITAL
                                                                                                    : ROLE_FACTOR;
}

static void add_sectors(const Reader *reader, Sam *sam) {
    for (int i = 0; i < reader->count; i++) {
        IoLine sector = reader->block.sectors.items[i];
        int account = sam_add_account(sam, sector.name);
        sam->accounts.items[account].role = ROLE_SECTOR;
        for (int j = 0; j < reader->count; j++)
            sam_add(sam, i, j, sector.values[j]);
    }
}

/* What the rows leave of a sector's output is one more input. */
static void add_inputs(const Reader *reader, Sam *sam) {
    Arena *arena = reader->arena;
    double *costs = column_sums(reader);
    Texts kinds = {0};
    for (int k = 0; k < reader->inputs.count; k++) {
        IoLine row = reader->inputs.items[k];
        int account = sam_add_new_account(sam, row.name, role_of_input(arena, row));
        PUSH(arena, kinds,
             text_format(arena, "%s (%s)", row.name,
                         sam_role(sam, account) == ROLE_WORLD ? "imports" : role_names[sam_role(sam, account)]));
        for (int j = 0; j < reader->count; j++)
            sam_add(sam, account, j, row.values[j]);
        add_to(reader, costs, row.values);
    }
    if (kinds.count)
        note(CODE("io-table") "primary inputs: %s", text_list(arena, kinds.items, kinds.count, kinds.count));
    if (!agree(reader, costs, reader->outputs) && kinds.count)
        warning(CODE("io-rows-miss-output") PLACE("%s") ": the rows of inputs do not add up to output, so the "
                                                        "multipliers of value added and income may be wrong" ADVICE
                                                        "; remove any row that is part of another",
                sam->source);
    int rest = sam_add_new_account(sam, "other inputs", kinds.count ? ROLE_WORLD : ROLE_FACTOR);
    if (!kinds.count)
        note(CODE("io-table") "it has no rows of primary inputs, so all that a sector does not buy from sectors "
                              "counts as value added");
    for (int j = 0; j < reader->count; j++)
        sam_add(sam, rest, j, reader->outputs[j] - costs[j]);
}

/* As in Miller and Blair, households earn the wages and buy what their column shows. */
static void add_households(const Reader *reader, Sam *sam) {
    IoLines columns = reader->block.columns_beside;
    int column = 0;
    while (column < columns.count && (!is_named(reader->arena, columns.items[column], CONSUMPTION_NAMES) ||
                                      is_named(reader->arena, columns.items[column], "*serving*, *npish*")))
        column++;
    if (column == columns.count || sam_first_with_role(sam, ROLE_LABOUR) < 0)
        return;
    sam_tidy(sam);
    const Totals *totals = sam_totals(reader->arena, sam);
    int accounts = sam->accounts.count,
        households = sam_add_new_account(sam, columns.items[column].name, ROLE_HOUSEHOLD);
    for (int i = 0; i < accounts; i++)
        if (sam_role(sam, i) == ROLE_LABOUR)
            sam_add(sam, households, i, totals[i].receipts);
    for (int i = 0; i < reader->count; i++)
        sam_add(sam, i, households, columns.items[column].values[i]);
}

/* One account takes whatever a primary input or a household has left, and buys whatever a sector has not sold. */
static void close_with_final_demand(const Reader *reader, Sam *sam) {
    sam_tidy(sam);
    const Totals *totals = sam_totals(reader->arena, sam);
    int accounts = sam->accounts.count, outside = sam_add_new_account(sam, "final demand", ROLE_SAVINGS);
    for (int i = 0; i < accounts; i++) {
        double left = totals[i].receipts - totals[i].payments;
        if (i < reader->count)
            sam_add(sam, i, outside, -left);
        else
            sam_add(sam, outside, i, left);
    }
    sam_tidy(sam);
}

static AmountTable memoranda_of(const Reader *reader, const Sam *sam) {
    AmountTable memoranda = {0};
    Texts names = {0};
    for (int k = 0; k < reader->memoranda.count; k++) {
        IoLine row = reader->memoranda.items[k];
        AmountSeries series = {.name = row.name, .by_account = NEW(reader->arena, double, sam->accounts.count)};
        add_to(reader, series.by_account, row.values);
        PUSH(reader->arena, memoranda, series);
        PUSH(reader->arena, names, row.name);
    }
    if (names.count)
        note(CODE("io-table") "these rows are not counted as inputs: %s" ADVICE
                              "; for the multipliers of one, name it with " SETTING("quantity"),
             text_list(reader->arena, names.items, names.count, names.count));
    return memoranda;
}

const IoTable *io_table_read(Arena *arena, File file, const ReadSettings *settings) {
    Reader reader = {.arena = arena, .block = io_block_find(arena, file, settings)};
    reader.count = reader.block.sectors.count;
    IoTable *table = NEW(arena, IoTable, 1);
    note(CODE("io-table") PLACE("%s") ": an input-output table of %d sectors, in %s", file.name, reader.count,
         reader.block.range);
    sort_rows(&reader);
    if (holds_coefficients(&reader))
        scale_to_outputs(&reader, table);
    if (!reader.outputs)
        fail(STATUS_BAD_INPUT,
             CODE("io-line-missing") PLACE("%s") " does not give the sectors' output" ADVICE
                                                 "; add a row or a column named output",
             file.name);
    for (int j = 0; j < reader.count; j++)
        if (reader.outputs[j] < 0)
            fail(STATUS_INVALID,
                 CODE("out-of-range") PLACE("%s") ": the output of %s is negative" ADVICE "; correct it", file.name,
                 reader.block.sectors.items[j].name);
    if (!has_inputs_beyond_sectors(&reader))
        fail(STATUS_INVALID,
             CODE("io-not-symmetric") PLACE(
                 "%s") ": the sectors pay for little but each other's goods, so this is no input-output table" ADVICE
                       "; if it is a SAM, balance it first",
             file.name);
    table->sam = sam_new(arena, file.name);
    add_sectors(&reader, table->sam);
    add_inputs(&reader, table->sam);
    add_households(&reader, table->sam);
    close_with_final_demand(&reader, table->sam);
    table->memoranda = memoranda_of(&reader, table->sam);
    return table;
}
