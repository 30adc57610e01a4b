/* Names the rows and columns of a slice, puts them in order with their element texts, and lists its cells. */
#include "table/symbols/matrix.h"

#include <math.h>
#include <stdlib.h>

enum { ROW_SIDE, COLUMN_SIDE, NO_GROUP = -1 };

/* A row, a column, or both. */
typedef struct {
    int group, label;
    int rank; /* its place among the symbol's headings, or past them all */
    bool on_side[2];
    const char *name;
} Member;

typedef struct {
    int members[2];
    int record;
} Crossing;

typedef struct {
    Arena *scratch;
    const SymbolSlice *slice;
    Grid *grid;
    int group_dimensions[2], label_dimensions[2];
    VECTOR(Member) members;
    Names member_numbers;
    Crossing *crossings; /* one for each record of the slice */
} Layout;

static const char *element_key(Arena *arena, const DataSymbol *set, int label) {
    return text_format(arena, "%d %s", label, set->name);
}

static void add_element_text(ElementTexts *texts, const DataSymbol *set, int label, const char *text) {
    Arena *arena = texts->file->arena;
    if (!texts->first[label]) {
        texts->first[label] = text;
    } else if (!text_equal(texts->first[label], text)) {
        names_put(arena, &texts->other_numbers, element_key(arena, set, label), texts->others.count);
        PUSH(arena, texts->others, text);
    }
}

ElementTexts element_texts(SymbolFile *file) {
    ElementTexts texts = {.file = file, .first = NEW(file->arena, const char *, file->labels.count)};
    for (int i = 0; i < file->symbols.count; i++) {
        const DataSymbol *set = file->symbols.items[i];
        for (int k = 0; set->kind == SYMBOL_SET && set->dimensions == 1 && k < set->values.count; k++)
            if (set->values.items[k].text)
                add_element_text(&texts, set, set->keys.items[k], set->values.items[k].text);
    }
    return texts;
}

static const char *label_text(const Layout *layout, int label) {
    return layout->slice->file->labels.items[label];
}

/* The set over which the rows or columns run, or NULL. */
static const DataSymbol *domain_set(const Layout *layout, int side) {
    const char *name = layout->slice->symbol->domain[layout->label_dimensions[side]];
    const DataSymbol *set = name ? symbol_find(layout->slice->file, name) : NULL;
    if (set && set->target)
        set = set->target;
    return set && set->kind == SYMBOL_SET && set->dimensions == 1 ? set : NULL;
}

enum { KEY_SIZE = 16, KEY_DIGITS = 4, KEY_BITS = 6 };

/* Two numbers below 2^24 as a text, by which to look them up. */
static void pair_key(char key[KEY_SIZE], int first, int second) {
    for (int i = 0; i < KEY_DIGITS; i++) {
        key[i] = (char)('0' + ((first + 1) >> KEY_BITS * i & ((1 << KEY_BITS) - 1)));
        key[KEY_DIGITS + i] = (char)('0' + (second >> KEY_BITS * i & ((1 << KEY_BITS) - 1)));
    }
    key[2 * KEY_DIGITS] = '\0';
}

static int member_for(Layout *layout, int group, int label, int rank) {
    char key[KEY_SIZE];
    pair_key(key, group, label);
    int number = names_get(&layout->member_numbers, key);
    if (number >= 0)
        return number;
    names_put(layout->scratch, &layout->member_numbers, text_copy(layout->scratch, key), layout->members.count);
    PUSH(layout->scratch, layout->members, (Member){.group = group, .label = label, .rank = rank});
    return layout->members.count - 1;
}

/* The accounts that need no record: a table's headings, and the set of a SAM that samkit wrote. In other GDX files a
 * set often has members that the matrix does not use. */
static void add_headings(Layout *layout) {
    const DataSymbol *symbol = layout->slice->symbol;
    for (int i = 0; i < symbol->headings.count; i++) {
        SymbolHeading heading = symbol->headings.items[i];
        if (heading.dimension == layout->label_dimensions[ROW_SIDE] ||
            heading.dimension == layout->label_dimensions[COLUMN_SIDE])
            member_for(layout, NO_GROUP, heading.label, layout->members.count);
    }
    const DataSymbol *set = domain_set(layout, ROW_SIDE);
    if (layout->slice->file->from_samkit && text_equal(symbol->name, "SAM") && set)
        for (int i = 0; i < set->keys.count; i++)
            member_for(layout, NO_GROUP, set->keys.items[i], layout->members.count);
}

static void add_records(Layout *layout) {
    const SymbolSlice *slice = layout->slice;
    layout->crossings = NEW(layout->scratch, Crossing, slice->records.count);
    for (int i = 0; i < slice->records.count; i++) {
        Crossing *crossing = &layout->crossings[i];
        crossing->record = slice->records.items[i];
        const int *keys = symbol_keys(slice->symbol, crossing->record);
        for (int side = ROW_SIDE; side <= COLUMN_SIDE; side++) {
            int group = layout->group_dimensions[side] < 0 ? NO_GROUP : keys[layout->group_dimensions[side]];
            crossing->members[side] = member_for(layout, group, keys[layout->label_dimensions[side]], MOST_LABELS);
            layout->members.items[crossing->members[side]].on_side[side] = true;
        }
    }
}

/* In a symbol such as sam(region, row, column, year), no pair of labels is both a row and a column. */
static bool groups_make_sense(const Layout *layout) {
    int both = 0;
    for (int i = 0; i < layout->members.count; i++)
        both += layout->members.items[i].on_side[ROW_SIDE] && layout->members.items[i].on_side[COLUMN_SIDE];
    return 3 * both >= layout->members.count;
}

static bool labels_repeat(const Layout *layout) {
    Names seen = {0};
    for (int i = 0; i < layout->members.count; i++) {
        const char *label = label_text(layout, layout->members.items[i].label);
        if (names_get(&seen, label) >= 0)
            return true;
        names_put(layout->scratch, &seen, label, i);
    }
    return false;
}

static void set_fault(const Layout *layout, const char *cause) {
    layout->grid->fault = text_format(layout->grid->arena, CODE("repeated-label") PLACE("%s: symbol %s") ": %s",
                                      layout->grid->file, layout->grid->sheet, cause);
}

/* As on a sheet with two levels of labels, the group is part of a name only if labels repeat. */
static void name_members(Layout *layout) {
    bool with_groups = layout->group_dimensions[ROW_SIDE] >= 0 && labels_repeat(layout);
    Names seen = {0};
    for (int i = 0; i < layout->members.count && !layout->grid->fault; i++) {
        Member *member = &layout->members.items[i];
        member->name = label_text(layout, member->label);
        if (with_groups)
            member->name = text_format(layout->grid->arena, "%s.%s", label_text(layout, member->group), member->name);
        if (!*member->name)
            set_fault(layout, "one of its labels is empty" ADVICE "; give it a name");
        else if (names_get(&seen, member->name) >= 0)
            set_fault(layout, text_format(layout->scratch, "two accounts would be named %s" ADVICE "; rename one",
                                          member->name));
        names_put(layout->scratch, &seen, member->name, i);
    }
}

static int compare_crossings(const void *first, const void *second) {
    const int *a = ((const Crossing *)first)->members, *b = ((const Crossing *)second)->members;
    return a[ROW_SIDE] != b[ROW_SIDE] ? a[ROW_SIDE] - b[ROW_SIDE] : a[COLUMN_SIDE] - b[COLUMN_SIDE];
}

static void list_cells(Layout *layout) {
    Grid *grid = layout->grid;
    int count = layout->slice->records.count;
    qsort(layout->crossings, (size_t)count, sizeof *layout->crossings, compare_crossings);
    for (int i = 0; i < count; i++) {
        const Crossing *crossing = &layout->crossings[i];
        const char *row = layout->members.items[crossing->members[ROW_SIDE]].name;
        const char *column = layout->members.items[crossing->members[COLUMN_SIDE]].name;
        if (i && compare_crossings(crossing - 1, crossing) == 0) {
            set_fault(layout, text_format(layout->scratch, "the cell [%s, %s] is given twice" ADVICE "; keep one", row,
                                          column));
            grid->entries.count = 0;
            return;
        }
        SymbolValue value = layout->slice->symbol->values.items[crossing->record];
        Entry number = {.row = i, .column = 2, .kind = ENTRY_NUMBER, .number = value.number};
        if (isnan(value.number))
            number = (Entry){.row = i, .column = 2, .kind = ENTRY_ERROR, .text = value.text};
        PUSH(grid->arena, grid->entries, (Entry){.row = i, .column = 0, .kind = ENTRY_TEXT, .text = row});
        PUSH(grid->arena, grid->entries, (Entry){.row = i, .column = 1, .kind = ENTRY_TEXT, .text = column});
        PUSH(grid->arena, grid->entries, number);
    }
}

static int compare_members(const void *first, const void *second) {
    const Member *a = first, *b = second;
    if (a->rank != b->rank)
        return a->rank - b->rank;
    return a->group != b->group ? a->group - b->group : a->label - b->label;
}

/* The element text in the symbol's own sets, else in any set. */
static const char *description_of(const Layout *layout, const ElementTexts *texts, int label) {
    for (int side = ROW_SIDE; texts->others.count && side <= COLUMN_SIDE; side++) {
        const DataSymbol *set = domain_set(layout, side);
        int own = set ? names_get(&texts->other_numbers, element_key(layout->scratch, set, label)) : -1;
        if (own >= 0)
            return texts->others.items[own];
    }
    return texts->first[label];
}

static void list_labels(Layout *layout, const ElementTexts *texts) {
    qsort(layout->members.items, (size_t)layout->members.count, sizeof *layout->members.items, compare_members);
    for (int i = 0; i < layout->members.count; i++) {
        const Member *member = &layout->members.items[i];
        PUSH(layout->grid->arena, layout->grid->labels,
             (GridLabel){.name = member->name, .description = description_of(layout, texts, member->label)});
    }
}

void slice_to_grid(const SymbolSlice *slice, const ElementTexts *texts, Grid *grid) {
    const int *open = slice->open.items;
    bool grouped = slice->open.count == 4;
    if (slice->open.count != 2 && !grouped) {
        grid->fault = slice_advice(slice);
        return;
    }
    Layout layout = {.scratch = arena_new(grid->arena), .slice = slice, .grid = grid};
    for (int side = ROW_SIDE; side <= COLUMN_SIDE; side++) {
        layout.group_dimensions[side] = grouped ? open[2 * side] : -1;
        layout.label_dimensions[side] = grouped ? open[2 * side + 1] : open[side];
    }
    if (!grouped)
        add_headings(&layout);
    add_records(&layout);
    if (grouped && !groups_make_sense(&layout))
        grid->fault = slice_advice(slice);
    name_members(&layout);
    if (!grid->fault)
        list_cells(&layout);
    if (grid->entries.count && layout.members.count)
        list_labels(&layout, texts);
    arena_free(layout.scratch);
}
