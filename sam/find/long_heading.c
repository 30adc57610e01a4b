/* Recognises a long table by the words of its heading, or by its having just two labels and a number on each line. */
#include "sam/find/long_heading.h"

#include <string.h>

#include "base/label.h"
#include "sam/find/dimensions.h"
#include "sam/find/thresholds.h"
#include "sam/find/words.h"

static int part_named(const char *key) {
    static const char *const patterns[PARTS][20] = {
        [RECEIVER] = {"row*", "receiv*", "recipient*", "to", "to_*", "payee*", "destination*", "fila*", "ligne*",
                      "linha*", "zeile*", "i", "dim1", "ac", "var1"},
        [PAYER] = {"col*", "spend*", "payer*", "paying*", "from", "from_*", "source*", "spalte*", "sender*", "j",
                   "dim2", "acp", "var2"},
        [VALUE] = {"val", "value*", "amount*", "flow*", "valor*", "valeur*", "wert", "obs_value", "sam", "payment*",
                   "data", "level", "freq"}};
    for (int part = 0; part < PARTS; part++)
        for (int i = 0; patterns[part][i]; i++)
            if (text_matches(patterns[part][i], key))
                return part;
    return -1;
}

bool key_names_panel(const char *key) {
    static const char *const panels[] = {"year", "country", "region", "period", "time", "geo", "iso3", "scenario"};
    return text_position(panels, COUNT_OF(panels), key) >= 0;
}

static LongHeading heading_at(int row) {
    return (LongHeading){
        .row = row, .body_row = row + 1, .columns = {-1, -1, -1}, .descriptions = {-1, -1}, .groups = {-1, -1}};
}

static bool key_names_groups(const char *key) {
    return strstr(key, "group") || strstr(key, "type") || strstr(key, "categor") || strstr(key, "class");
}

/* Of two columns for one side, that of codes names the accounts and the other describes them. */
static void take_side(LongHeading *heading, int side, int column, const char *key) {
    bool holds_codes = strstr(key, "code") != NULL;
    if (key_names_groups(key) && heading->groups[side] < 0) {
        heading->groups[side] = column;
        return;
    }
    if (heading->columns[side] >= 0)
        heading->descriptions[side] = holds_codes ? heading->columns[side] : column;
    if (heading->columns[side] < 0 || holds_codes)
        heading->columns[side] = column;
}

/* gdxdump heads a parameter with its sets' names and Val, and the first set is the row's whatever it is called. */
static void follow_gdxdump(const Grid *grid, LongHeading *heading) {
    static const char *const sets[] = {"i", "j", "ac", "acp"};
    int receiver = heading->columns[RECEIVER], payer = heading->columns[PAYER];
    const char *first = label_key(grid->arena, grid_text(grid, heading->row, payer));
    if (payer < receiver && text_equal(grid_text(grid, heading->row, heading->columns[VALUE]), "Val") &&
        text_position(sets, COUNT_OF(sets), first) >= 0) {
        heading->columns[RECEIVER] = payer;
        heading->columns[PAYER] = receiver;
    }
}

static bool read_dimensions(const Grid *grid, int row, LongHeading *heading) {
    Dimensions found;
    if (!find_dimensions(grid, row, &found))
        return false;
    *heading = heading_at(row);
    for (int side = RECEIVER; side <= PAYER; side++) {
        heading->columns[side] = found.labels[side];
        heading->groups[side] = found.groups[side];
    }
    heading->columns[VALUE] = found.value;
    heading->slices = found.slices;
    return true;
}

static bool holds_words(const Grid *grid, int row, int column) {
    const Entry *entry = grid_at(grid, row, column);
    return entry && entry_is_words(entry);
}

static const char *heading_key(const Grid *grid, const Entry *entry) {
    return entry->kind == ENTRY_TEXT ? label_key(grid->arena, entry->text) : "";
}

/* `first` and `end` bound a row's entries. Returns whether they name both sides. */
static bool read_sides(const Grid *grid, int first, int end, LongHeading *heading) {
    for (int k = first; k < end; k++) {
        const char *key = heading_key(grid, &grid->entries.items[k]);
        int part = part_named(key);
        if (part == RECEIVER || part == PAYER)
            take_side(heading, part, grid->entries.items[k].column, key);
    }
    for (int side = RECEIVER; side <= PAYER; side++)
        if (heading->columns[side] < 0) { /* the groups are all there is */
            heading->columns[side] = heading->groups[side];
            heading->groups[side] = -1;
        }
    return heading->columns[RECEIVER] >= 0 && heading->columns[PAYER] >= 0;
}

static bool occurs_from(const Grid *grid, int first, const char *text) {
    for (int k = first; text && k < grid->entries.count; k++)
        if (text_equal(grid->entries.items[k].text, text))
            return true;
    return false;
}

/* Whether the row from entry `first` on is as in "code, code, million": all words, and no account among them. */
static bool holds_units(const Grid *grid, const LongHeading *heading, int first) {
    int row = grid->entries.items[first].row, end = grid_seek(grid, row + 1, 0), beside_labels = 0;
    for (int k = first; k < end; k++) {
        const Entry *entry = &grid->entries.items[k];
        if (!entry_is_words(entry))
            return false;
        beside_labels += entry->column != heading->columns[RECEIVER] && entry->column != heading->columns[PAYER];
    }
    return beside_labels && end < grid->entries.count &&
           !occurs_from(grid, end, grid_text(grid, row, heading->columns[RECEIVER])) &&
           !occurs_from(grid, end, grid_text(grid, row, heading->columns[PAYER]));
}

/* `first` and `end` bound a row's entries, and another row follows. */
static bool read_words(const Grid *grid, int first, int end, LongHeading *heading) {
    const Entry *entries = grid->entries.items;
    *heading = heading_at(entries[first].row);
    if (!read_sides(grid, first, end, heading))
        return false;
    if (holds_units(grid, heading, end))
        heading->body_row = entries[end].row + 1;
    int next_row = entries[grid_seek(grid, heading->body_row, 0)].row, first_named = -1;
    Ints unnamed = {0};
    for (int k = first; k < end; k++) {
        const char *key = heading_key(grid, &entries[k]);
        int part = part_named(key), column = entries[k].column;
        if (part == VALUE && first_named < 0)
            first_named = column;
        if (part == VALUE && !holds_words(grid, next_row, column))
            PUSH(grid->arena, heading->values, column);
        else if (part < 0 && !key_names_panel(key) && !holds_words(grid, next_row, column))
            PUSH(grid->arena, unnamed, column);
    }
    heading->names_sides = true;
    heading->names_value = first_named >= 0;
    if (!heading->names_value && holds_words(grid, next_row, heading->columns[PAYER]))
        heading->values = unnamed;
    heading->columns[VALUE] = heading->values.count ? heading->values.items[0] : first_named;
    const Entry *receiver = grid_at(grid, next_row, heading->columns[RECEIVER]);
    if (heading->columns[VALUE] < 0 || !receiver || (receiver->kind != ENTRY_TEXT && end - first >= FEWEST_IN_SQUARE))
        return false;
    follow_gdxdump(grid, heading);
    return true;
}

/* Whether a row starts with two labels side by side at this column, and has at most one more entry, next to them. */
static bool is_payment(const Entry *row, int count, int column) {
    for (int k = 0; k < count; k++)
        if (row[k].column != column + k || (k < VALUE && row[k].kind != ENTRY_TEXT))
            return false;
    return count == PARTS || count == VALUE;
}

/* As in "receiver, payer, 2015": a year after two labels that are used nowhere else. */
static bool is_headed_by_year(const Grid *grid, int first) {
    const Entry *row = &grid->entries.items[first];
    if (row[VALUE].number < FIRST_YEAR || row[VALUE].number > LAST_YEAR)
        return false;
    return !occurs_from(grid, first + PARTS, row[RECEIVER].text) && !occurs_from(grid, first + PARTS, row[PAYER].text);
}

static bool read_positions(const Grid *grid, LongHeading *heading) {
    const Entry *entries = grid->entries.items;
    int start = -1, rows = 0;
    for (int k = 0, end; k < grid->entries.count; k = end) {
        end = grid_seek(grid, entries[k].row + 1, 0);
        bool has_value = end - k == PARTS && entries[k + VALUE].kind != ENTRY_TEXT;
        if (start < 0 && has_value && is_payment(&entries[k], PARTS, entries[k].column))
            start = k;
        bool is_text = end - k <= PARTS && entries[end - 1].kind == ENTRY_TEXT;
        if (start < 0 ? !is_text : end - k > 1 && !is_payment(&entries[k], end - k, entries[start].column))
            return false;
        rows += end - k == PARTS;
    }
    if (start < 0 || rows < 2)
        return false;
    *heading = heading_at(is_headed_by_year(grid, start) ? entries[start].row : entries[start].row - 1);
    for (int part = 0; part < PARTS; part++)
        heading->columns[part] = entries[start].column + part;
    /* Only the first line can be a heading: any other with a label for a value is a payment, and a fault. */
    for (int k = 0, headings = 0; k + VALUE < start; k++)
        if (entries[k].row == entries[k + VALUE].row && headings++ && !holds_units(grid, heading, k))
            heading->row = entries[k].row - 1 < heading->row ? entries[k].row - 1 : heading->row;
    heading->body_row = heading->row + 1;
    return true;
}

bool find_long_heading(const Grid *grid, LongHeading *heading) {
    if (grid->is_cell_list) {
        *heading = heading_at(-1);
        for (int part = 0; part < PARTS; part++)
            heading->columns[part] = part;
        return true;
    }
    for (int k = 0, tried = 0, end; k < grid->entries.count && tried < PREAMBLE_LINES; k = end, tried++) {
        end = grid_seek(grid, grid->entries.items[k].row + 1, 0);
        const Entry *last = &grid->entries.items[end - 1];
        bool is_body = end - k >= FEWEST_IN_SQUARE && last->kind == ENTRY_NUMBER && last[-1].kind == ENTRY_NUMBER &&
                       grid->entries.items[k + 2].kind == ENTRY_NUMBER &&
                       grid->entries.items[k + 1].kind == ENTRY_NUMBER;
        if (end == grid->entries.count || end - k < PARTS || is_body)
            continue;
        bool has_words = read_words(grid, k, end, heading);
        /* gdxdump calls a dimension that has no set Dim1, Dim2 and so on, so those words say little. */
        int row = last->row;
        bool words_tell = has_words && !label_same(grid_text(grid, row, heading->columns[RECEIVER]), "Dim1");
        if (words_tell || read_dimensions(grid, row, heading) || has_words)
            return true;
    }
    return read_positions(grid, heading);
}
