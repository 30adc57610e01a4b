/* Reads a table's labels, and matches them with those of other tables: by text, by code, and last by order. */
#include "sam/assemble/axis.h"

#include <string.h>

#include "base/label.h"
#include "base/number.h"

enum { LONGEST_CODE = 16 };

const char *line_name(Arena *arena, bool is_column, int position) {
    if (!is_column)
        return text_format(arena, "row %d", position + 1);
    const char *cell = cell_reference(arena, 0, position);
    return text_format(arena, "column %.*s", (int)strlen(cell) - 1, cell);
}

const char *line_place(const Grid *grid, bool is_column, int position) {
    return text_format(grid->arena, "%s, %s", grid_name(grid), line_name(grid->arena, is_column, position));
}

static const Entry *entry_at(const Axis *axis, int position, int other_line) {
    return axis->down ? grid_at(axis->grid, position, other_line) : grid_at(axis->grid, other_line, position);
}

const Entry *axis_entry(const Axis *axis, int label, int other_line) {
    return entry_at(axis, axis->labels.items[label].position, other_line);
}

/* A range's extent along the labels, and across them. */
typedef struct {
    int first, last, near, far;
} Strip;

static Strip strip_of(const Axis *axis, Area area) {
    if (axis->down)
        return (Strip){
            .first = area.first_row, .last = area.last_row, .near = area.first_column, .far = area.last_column};
    return (Strip){.first = area.first_column, .last = area.last_column, .near = area.first_row, .far = area.last_row};
}

static bool is_words(const Entry *entry) {
    return entry && entry->kind == ENTRY_TEXT && strspn(entry->text, ".:") < strlen(entry->text);
}

/* The line beside the labels that holds words for most of them, or -1. */
static int line_of_names(const Axis *axis, Strip strip) {
    const int beside[] = {strip.far + 1, strip.near - 1};
    for (int side = 0; side < COUNT_OF(beside); side++) {
        int words = 0;
        for (int position = strip.first; beside[side] >= 0 && position <= strip.last; position++)
            words += is_words(entry_at(axis, position, beside[side]));
        if (2 * words > strip.last - strip.first + 1)
            return beside[side];
    }
    return -1;
}

/* The first text of the strip is the code for now, and the rest, or else the words beside it, the description. */
static Label read_label(Arena *arena, const Axis *axis, Strip strip, int position, int names) {
    Label label = {.position = position, .account = -1};
    for (int line = strip.near; line <= strip.far; line++) {
        const Entry *entry = entry_at(axis, position, line);
        const char *text = entry ? grid_text(axis->grid, entry->row, entry->column) : NULL;
        if (text && !label.code)
            label.code = text;
        else if (text)
            label.description = label.description ? text_format(arena, "%s %s", label.description, text) : text;
    }
    const Entry *name = names < 0 ? NULL : entry_at(axis, position, names);
    if (!label.description && is_words(name))
        label.description = name->text;
    if (!label.code)
        label.code = label.description;
    return label;
}

/* The length of the code that starts a text such as "0191 Agriculture" or "B - Mining", or 0. */
static size_t leading_code(const char *text) {
    size_t length = strcspn(text, " ");
    if (!text[length] || length > LONGEST_CODE)
        return 0;
    bool has_digit = strcspn(text, "0123456789") < length;
    bool is_capitals = length <= 2 && strspn(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == length;
    if (!has_digit && !is_capitals && !text_starts_with(text, "CPA_") && !text_starts_with(text + length, " - "))
        return 0;
    return length - (strchr(".:)", text[length - 1]) != NULL);
}

/* Only where most labels start with a code, so that a name such as "3D printing" stays whole. */
static void part_codes_from_names(Arena *arena, Labels *labels) {
    int coded = 0;
    for (int i = 0; i < labels->count; i++)
        coded += leading_code(labels->items[i].code) > 0;
    for (int i = 0; 2 * coded > labels->count && i < labels->count; i++) {
        Label *label = &labels->items[i];
        size_t length = leading_code(label->code);
        if (!length)
            continue;
        label->description = label->code + length + strspn(label->code + length, " .:)-");
        label->code = text_slice(arena, label->code, length);
    }
}

static void set_keys(Arena *arena, Label *label) {
    double number;
    if (text_starts_with(label->code, "CPA_") && label->code[strlen("CPA_")])
        label->code += strlen("CPA_");
    const char *description = label->description ? label->description : label->code;
    label->keys[KEY_TEXT] = label_key(arena, text_format(arena, "%s|%s", label->code, description));
    label->keys[KEY_CODE] = label_key(arena, label->code);
    if (number_parse(label->code, &number)) /* a spreadsheet turns 01.10 into 1.1 */
        label->keys[KEY_NUMBER] = text_format(arena, "%.15g", number);
    label->keys[KEY_DESCRIPTION] = label_key(arena, description);
}

static bool line_has_number(const Axis *axis, int position) {
    for (int k = 0; k < axis->grid->entries.count; k++) {
        const Entry *entry = &axis->grid->entries.items[k];
        if ((axis->down ? entry->row : entry->column) == position && entry->kind == ENTRY_NUMBER && entry->number != 0)
            return true;
    }
    return false;
}

static void read_strip(Arena *arena, Axis *axis, Area area, const Yaml *place) {
    Strip strip = strip_of(axis, area);
    if (strip.last - strip.first + axis->labels.count >= MOST_ACCOUNTS || strip.far - strip.near >= LONGEST_CODE)
        yaml_fail(place, "the range %s is too large for labels; give the cells of the labels alone",
                  area_reference(arena, area));
    int names = line_of_names(axis, strip), labelled = 0;
    for (int position = strip.first; position <= strip.last; position++) {
        Label label = read_label(arena, axis, strip, position, names);
        labelled += label.code != NULL;
        if (!label.code && line_has_number(axis, position))
            label.code =
                axis->down ? cell_reference(arena, position, strip.near) : cell_reference(arena, strip.near, position);
        if (label.code)
            PUSH(arena, axis->labels, label);
    }
    if (!labelled && strip.last > strip.first)
        yaml_fail(place, "%s has no labels in %s; correct the range or the sheet", grid_name(axis->grid),
                  area_reference(arena, area));
}

Axis axis_read(Arena *arena, const Grid *grid, const LabelRanges *ranges) {
    Axis axis = {.grid = grid, .down = ranges->down};
    for (int i = 0; i < ranges->areas.count; i++)
        read_strip(arena, &axis, ranges->areas.items[i], ranges->place);
    part_codes_from_names(arena, &axis.labels);
    for (int i = 0; i < axis.labels.count; i++)
        set_keys(arena, &axis.labels.items[i]);
    return axis;
}

/* Labels that repeat are matched in their order. Returns how many it matched. */
static int match_by(LabelKey key, Axis *axis, const Labels *known, bool *taken) {
    int matched = 0;
    for (int i = 0; i < axis->labels.count; i++) {
        Label *label = &axis->labels.items[i];
        for (int k = 0; label->account < 0 && label->keys[key] && k < known->count; k++)
            if (!taken[k] && text_equal(label->keys[key], known->items[k].keys[key])) {
                label->account = known->items[k].account;
                taken[k] = true;
                matched++;
            }
    }
    return matched;
}

static void match_in_order(Arena *arena, Axis *axis, const Labels *known, const bool *taken) {
    Texts pairs = {0};
    for (int i = 0, k = 0; i < axis->labels.count; i++) {
        Label *label = &axis->labels.items[i];
        if (label->account >= 0)
            continue;
        while (taken[k])
            k++;
        label->account = known->items[k].account;
        PUSH(arena, pairs, text_format(arena, "%s as %s", label->code, known->items[k].code));
        k++;
    }
    note("%s: labels that differ between tables are matched by their order: %s", grid_name(axis->grid),
         text_list(arena, pairs.items, pairs.count, 3));
}

void axis_match(Axis *axis, Labels *known, Ledger *ledger, Role role) {
    Arena *arena = ledger->arena;
    bool *taken = NEW(arena, bool, known->count);
    int matched = 0;
    for (int key = 0; key < LABEL_KEYS; key++)
        matched += match_by((LabelKey)key, axis, known, taken);
    if (matched < axis->labels.count && axis->labels.count == known->count)
        match_in_order(arena, axis, known, taken);
    for (int i = 0; i < axis->labels.count; i++) {
        Label *label = &axis->labels.items[i];
        if (label->account < 0) {
            label->account = ledger_add_producer(ledger, role, label->code, label->description);
            PUSH(arena, *known, *label);
        }
        Account *account = &ledger->sam->accounts.items[label->account];
        if (!account->description)
            account->description = label->description;
        ledger_place(ledger, label->account, line_place(axis->grid, !axis->down, label->position));
    }
}
