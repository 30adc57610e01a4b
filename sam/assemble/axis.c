/* Reads a table's labels, and matches them with those of other tables: by text, by code, and last by order. */
#include "sam/assemble/axis.h"

#include <string.h>

#include "base/label.h"
#include "base/number.h"
#include "sam/assemble/codes.h"

enum { LONGEST_CODE = 16 };

SheetLine axis_line(const Axis *axis, int label) {
    return (SheetLine){.is_column = !axis->down, .position = axis->labels.items[label].position};
}

static const Entry *entry_at(const Axis *axis, int position, int other_line) {
    return line_entry(axis->sheet, (SheetLine){.is_column = !axis->down, .position = position}, other_line);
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

/* The line beside the labels that holds words for most of them, or -1. */
static int line_of_names(const Axis *axis, Strip strip, Ints positions) {
    const int beside[] = {strip.far + 1, strip.near - 1};
    for (int side = 0; side < COUNT_OF(beside); side++) {
        int words = 0;
        for (int i = 0; beside[side] >= 0 && i < positions.count; i++)
            words += entry_has_words(entry_at(axis, positions.items[i], beside[side]));
        if (2 * words > positions.count)
            return beside[side];
    }
    return -1;
}

/* The first text of the strip is the code for now, and the rest, or else the words beside it, the description. */
static Label read_label(Arena *arena, const Axis *axis, Strip strip, int position, int names) {
    Label label = {.position = position, .account = -1};
    for (int line = strip.near; line <= strip.far; line++) {
        const Entry *entry = entry_at(axis, position, line);
        const char *text = entry ? grid_text(axis->sheet->grid, entry->row, entry->column) : NULL;
        if (text && !label.code)
            label.code = text;
        else if (text)
            label.description = label.description ? text_format(arena, "%s %s", label.description, text) : text;
    }
    const Entry *name = names < 0 ? NULL : entry_at(axis, position, names);
    if (!label.description && entry_has_words(name))
        label.description = name->text;
    if (!label.code)
        label.code = label.description;
    return label;
}

/* The length of the code that starts a text such as "0191 Agriculture" or "B - Mining", or 0. */
static size_t leading_code(const char *text) {
    size_t length = strcspn(text, " ");
    if (!length || !text[length] || length > LONGEST_CODE)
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
    for (int k = 0; k < axis->sheet->grid->entries.count; k++) {
        const Entry *entry = &axis->sheet->grid->entries.items[k];
        if ((axis->down ? entry->row : entry->column) == position && entry->kind == ENTRY_NUMBER && entry->number != 0)
            return true;
    }
    return false;
}

static void read_strip(Arena *arena, Axis *axis, Area area, const Yaml *place) {
    Strip strip = strip_of(axis, area);
    if (strip.last - strip.first + axis->labels.count >= MOST_ACCOUNTS || strip.far - strip.near >= LONGEST_CODE)
        yaml_fail(place,
                  CODE("bad-recipe") "the range %s is too large for labels" ADVICE
                                     "; give the cells of the labels alone",
                  area_reference(arena, area));
    Ints positions = {0};
    for (int position = strip.first; position <= strip.last; position++)
        PUSH(arena, positions, position);
    int names = line_of_names(axis, strip, positions), labelled = 0;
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
        yaml_fail(place, CODE("line-not-found") "%s has no labels in %s" ADVICE "; correct the range or the sheet",
                  grid_name(axis->sheet->grid), area_reference(arena, area));
}

static void finish_labels(Arena *arena, Labels *labels) {
    part_codes_from_names(arena, labels);
    for (int i = 0; i < labels->count; i++)
        set_keys(arena, &labels->items[i]);
}

Axis axis_read(Arena *arena, const Sheet *sheet, const LabelRanges *ranges) {
    Axis axis = {.sheet = sheet, .down = ranges->down};
    if (ranges->areas.count)
        axis.line_of_labels = strip_of(&axis, ranges->areas.items[0]).near;
    for (int i = 0; i < ranges->areas.count; i++)
        read_strip(arena, &axis, ranges->areas.items[i], ranges->place);
    finish_labels(arena, &axis.labels);
    return axis;
}

const char *code_without_prefix(Texts patterns, const char *code) {
    const char *pattern = pattern_matching(patterns, code);
    size_t length = pattern ? strcspn(pattern, "*?[") : 0;
    return length && pattern[length] && pattern[length - 1] == '_' && code[length] ? code + length : code;
}

Axis axis_of_codes(Arena *arena, const Sheet *sheet, const LabelRanges *ranges, int line_of_labels, Ints positions) {
    Axis axis = {.sheet = sheet, .down = ranges->down, .by_code = true, .line_of_labels = line_of_labels};
    Strip strip = {.near = line_of_labels, .far = line_of_labels};
    int names = sheet->is_data_set ? line_of_labels + 1 : line_of_names(&axis, strip, positions);
    for (int i = 0; i < positions.count; i++) {
        Label label = read_label(arena, &axis, strip, positions.items[i], names);
        label.code = code_without_prefix(ranges->codes, label.code);
        const char *digits = strpbrk(label.code, "0123456789");
        label.keys[KEY_DIGITS] = digits && !ranges->is_nace ? label_key(arena, digits) : NULL;
        PUSH(arena, axis.labels, label);
    }
    finish_labels(arena, &axis.labels);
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
    note(CODE("matched-by-order") PLACE("%s") ": labels that differ between tables are matched by their order: %s",
         grid_name(axis->sheet->grid), text_list(arena, pairs.items, pairs.count, 3));
}

void axis_pair(Arena *arena, Axis *axis, const Labels *known) {
    bool *taken = NEW(arena, bool, known->count);
    int matched = 0;
    for (int key = 0; key < LABEL_KEYS; key++)
        matched += match_by((LabelKey)key, axis, known, taken);
    if (matched < axis->labels.count && axis->labels.count == known->count && !axis->by_code)
        match_in_order(arena, axis, known, taken);
}

void axis_match(Axis *axis, Labels *known, Ledger *ledger, Role role) {
    Arena *arena = ledger->arena;
    axis_pair(arena, axis, known);
    for (int i = 0; i < axis->labels.count; i++) {
        Label *label = &axis->labels.items[i];
        if (label->account < 0) {
            label->account = ledger_add_producer(ledger, role, label->code, label->description);
            PUSH(arena, *known, *label);
        }
        Account *account = &ledger->sam->accounts.items[label->account];
        if (!account->description)
            account->description = label->description;
        ledger_place(ledger, label->account, line_place(axis->sheet, axis_line(axis, i)));
    }
}
