/* A table with one cell on each line. */
#include "sam/find/long.h"

#include <string.h>

#include "base/label.h"
#include "sam/find/total_label.h"

enum { RECEIVER, PAYER, VALUE, PARTS, LONGEST_PREAMBLE = 40, MOST_FILTERS = 32 };

typedef struct {
    int row;
    int columns[PARTS];
    int names[2]; /* the columns of long names, where there are codes too; else -1 */
} Heading;

static int part_named(const char *key) {
    static const char *const patterns[PARTS][12] = {
        {"row", "rows", "row?*", "receiv*", "recipient*", "to", "to_*", "payee*", "i", "dim1", "ac", "destination*"},
        {"col", "cols", "col?*", "spend*", "payer*", "paying*", "from", "from_*", "j", "dim2", "acp", "source*"},
        {"val", "value*", "amount*", "flow*", "valor*", "valeur*", "wert", "obs_value", "sam", "payment*", "data",
         "level"}};
    for (int part = 0; part < PARTS; part++)
        for (int i = 0; i < COUNT_OF(patterns[part]); i++)
            if (text_matches(patterns[part][i], key))
                return part;
    return -1;
}

static bool read_heading(const Grid *grid, int first, Heading *heading) {
    *heading = (Heading){grid->entries.items[first].row, {-1, -1, -1}, {-1, -1}};
    for (int k = first; k < grid->entries.count && grid->entries.items[k].row == heading->row; k++) {
        const Entry *entry = &grid->entries.items[k];
        const char *key = entry->kind == ENTRY_TEXT ? label_key(grid->arena, entry->text) : "";
        int part = part_named(key), *column = part < 0 ? NULL : &heading->columns[part];
        if (column && part != VALUE && *column >= 0)
            heading->names[part] = strstr(key, "code") ? *column : entry->column;
        if (column && (*column < 0 || strstr(key, "code")))
            *column = entry->column;
    }
    int next = grid_seek(grid, heading->row + 1, 0);
    if (heading->columns[RECEIVER] < 0 || heading->columns[PAYER] < 0 || heading->columns[VALUE] < 0 ||
        next == grid->entries.count)
        return false;
    const Entry *receiver = grid_at(grid, grid->entries.items[next].row, heading->columns[RECEIVER]);
    return receiver && (receiver->kind == ENTRY_TEXT || next - first < 10); /* not a square SAM with such accounts */
}

static bool find_heading(const Grid *grid, bool by_names, Heading *heading) {
    const Entry *entries = grid->entries.items;
    if (grid->is_cell_list) {
        *heading = (Heading){-1, {0, 1, 2}, {-1, -1}};
        return grid->entries.count > 0;
    }
    for (int k = 0, tried = 0; by_names && k < grid->entries.count && tried < LONGEST_PREAMBLE; tried++) {
        if (read_heading(grid, k, heading))
            return true;
        k = grid_seek(grid, entries[k].row + 1, 0);
    }
    int count = grid->entries.count;
    if (by_names || count < 6 || count % 3)
        return false;
    for (int k = 0; k < count; k++)
        if (entries[k].column != k % 3 || (k > 2 && (entries[k].kind == ENTRY_TEXT) != (k % 3 < 2)))
            return false;
    *heading = (Heading){entries[0].row - (entries[2].kind == ENTRY_NUMBER), {0, 1, 2}, {-1, -1}};
    return true;
}

typedef struct {
    int column;
    const char *name, *value;
    bool asked; /* by --where; otherwise every line must have the same value */
} Filter;

typedef VECTOR(Filter) Filters;

static Filters find_filters(const Grid *grid, const Heading *heading, Texts where) {
    static const char *const panels[] = {"year", "country", "region", "period", "time", "geo", "iso3", "scenario"};
    Arena *arena = grid->arena;
    Filters filters = {0};
    int asked = 0;
    for (int k = grid_seek(grid, heading->row, 0);
         k < grid->entries.count && grid->entries.items[k].row == heading->row; k++) {
        Filter filter = {grid->entries.items[k].column, grid_text(grid, heading->row, grid->entries.items[k].column)};
        const char *key = label_key(arena, filter.name ? filter.name : "");
        for (int i = 0; i < where.count; i++) {
            size_t length = strcspn(where.items[i], "=");
            if (where.items[i][length] && text_equal(key, label_key(arena, text_slice(arena, where.items[i], length))))
                filter = (Filter){filter.column, filter.name, where.items[i] + length + 1, true};
        }
        asked += filter.asked;
        if (filter.asked || text_position(panels, COUNT_OF(panels), key) >= 0)
            PUSH(arena, filters, filter);
        if (filters.count > MOST_FILTERS)
            grid_fail(grid, heading->row, filter.column,
                      "more than the limit of %d columns pick lines, as year and country do; remove some",
                      MOST_FILTERS);
    }
    if (asked != where.count)
        fail(STATUS_BAD_INPUT, "%s: --where must name a column of the table, once, as in --where Year=2015",
             grid->file);
    return filters;
}

static bool passes(const Grid *grid, int row, Filters filters) {
    for (int asked = 1; asked >= 0; asked--)
        for (Filter *filter = filters.items; filter && filter < filters.items + filters.count; filter++) {
            const char *value = filter->asked == asked ? grid_text(grid, row, filter->column) : filter->value;
            filter->value = filter->value ? filter->value : value;
            if (filter->asked != asked || text_equal(value, filter->value) || (!value && !asked))
                continue;
            if (asked)
                return false;
            grid_fail(grid, row, filter->column, "%s is %s here and %s above; pick one, as in --where '%s=%s'",
                      filter->name, value, filter->value, filter->name, value);
        }
    return true;
}

/* The account, added if it is new, or -1 for a total. Labels that differ only in case or spacing are one account
 * when one is only a row and the other only a column; see merge_spellings(). */
static int account_at(Sam *sam, const Grid *grid, const Heading *heading, int row, int part) {
    const char *name = grid_text(grid, row, heading->columns[part]);
    if (!name)
        grid_fail(grid, row, heading->columns[part], "this line names no %s; add it",
                  part == PAYER ? "payer" : "receiver");
    int number = sam_find(sam, name);
    Side side = part == PAYER ? SIDE_COLUMN : SIDE_ROW;
    if (number < 0 && label_is_total(grid->arena, name))
        return -1;
    if (number < 0) {
        number = sam_add_account(sam, name);
        sam->accounts.items[number].side = side;
        sam->accounts.items[number].description = text_copy(sam->arena, grid_text(grid, row, heading->names[part]));
    }
    if (sam->accounts.items[number].side != side)
        sam->accounts.items[number].side = SIDE_BOTH;
    return number;
}

static Sam *merge_spellings(Arena *arena, Sam *sam, bool rectangular, Texts *said) {
    Names one_sided = {0};
    int *target = NEW(arena, int, sam->accounts.count), count = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        const char *key = label_key(arena, sam_name(sam, i));
        Side side = sam->accounts.items[i].side;
        int twin = side == SIDE_BOTH ? -1 : names_get(&one_sided, key);
        bool merges =
            twin >= 0 && sam->accounts.items[twin].side != side && sam->accounts.items[twin].side != SIDE_BOTH;
        target[i] = merges ? target[twin] : count++;
        if (merges) {
            sam->accounts.items[twin].side = SIDE_BOTH;
            PUSH(arena, *said, text_format(arena, "paired labels: %s = %s", sam_name(sam, twin), sam_name(sam, i)));
        } else if (side != SIDE_BOTH) {
            names_put(arena, &one_sided, key, i);
        }
    }
    for (int i = 0; !rectangular && i < sam->accounts.count; i++)
        sam->accounts.items[i].side = SIDE_BOTH;
    return count < sam->accounts.count ? sam_regroup(arena, sam, target, count) : sam;
}

/* `lines` has each payment with its line's number. Tidying adds those up, so a repeated payment's no longer matches. */
static void refuse_repeats(const Sam *sam, const Grid *grid, Cells lines, int value_column) {
    Sam sums = {.cells = {COPY(grid->arena, lines.items, lines.count), lines.count, lines.count}};
    cells_tidy(grid->arena, &sums.cells, sam->accounts.count);
    for (int first = 0; sums.cells.count < lines.count && first < lines.count; first++) {
        Cell cell = lines.items[first];
        for (int k = first + 1; sam_cell(&sums, cell.row, cell.column) != cell.value && k < lines.count; k++)
            if (lines.items[k].row == cell.row && lines.items[k].column == cell.column)
                grid_fail(grid, (int)lines.items[k].value - 1, value_column,
                          "the payment from %s to %s is already on line %.0f; keep one, or pick lines with --where",
                          sam_name(sam, cell.column), sam_name(sam, cell.row), cell.value);
    }
}

Sam *long_sam(Arena *arena, const Grid *grid, bool by_names, const ReadSettings *settings, Texts *said) {
    Heading heading;
    if (!find_heading(grid, by_names, &heading))
        return NULL;
    Filters filters = grid->is_cell_list ? (Filters){0} : find_filters(grid, &heading, settings->where);
    Sam *sam = sam_new(arena, grid->file);
    for (int i = 0; i < grid->labels.count; i++) {
        GridLabel label = grid->labels.items[i];
        if (label_is_total(grid->arena, label.name))
            continue;
        int account = sam_add_account(sam, label.name);
        sam->accounts.items[account].description = text_copy(arena, label.description);
    }
    Cells lines = {0};
    int totals = 0;
    for (int k = grid_seek(grid, heading.row + 1, 0), next; k < grid->entries.count; k = next) {
        int row = grid->entries.items[k].row;
        next = grid_seek(grid, row + 1, 0);
        const Entry *value = grid_at(grid, row, heading.columns[VALUE]);
        if ((!value && next == k + 1) || !passes(grid, row, filters))
            continue; /* a note, or another year */
        int receiver = account_at(sam, grid, &heading, row, RECEIVER);
        bool is_sum = receiver < 0 && !grid_at(grid, row, heading.columns[PAYER]);
        int payer = is_sum ? -1 : account_at(sam, grid, &heading, row, PAYER);
        if (!value || (!grid->sheet && grid_at(grid, row, heading.columns[VALUE] + 1) &&
                       !grid_at(grid, heading.row, heading.columns[VALUE] + 1)))
            grid_fail(grid, row, heading.columns[VALUE], "this line has %s",
                      value ? "too many fields; quote numbers that hold a comma" : "no value; give it one, or 0");
        double number = grid_number(grid, value);
        if (receiver >= 0 && payer >= 0) {
            PUSH(grid->arena, lines, (Cell){receiver, payer, row + 1});
            sam_add(sam, receiver, payer, number);
        } else if (totals++, receiver >= 0) {
            sam->accounts.items[receiver].printed_row_total = number;
        } else if (payer >= 0) {
            sam->accounts.items[payer].printed_column_total = number;
        }
    }
    if (!sam->accounts.count)
        fail(STATUS_BAD_INPUT, "%s: no line holds a payment%s", grid->file,
             settings->where.count ? "; check the values in --where" : "");
    refuse_repeats(sam, grid, lines, heading.columns[VALUE]);
    sam_tidy(sam);
    PUSH(arena, *said,
         totals ? text_format(arena, "long format, %d total%s dropped", totals, plural(totals)) : "long format");
    return merge_spellings(arena, sam, settings->rectangular, said);
}
