/* Lists the cells under each line of headings as payments, if together the headings name just the rows' accounts. */
#include "sam/find/panels.h"

#include "base/label.h"
#include "sam/find/list.h"
#include "sam/find/thresholds.h"
#include "sam/find/words.h"

typedef struct {
    const Grid *grid;
    int label_column;
    Names row_keys, column_keys; /* the latter give each column's panel */
    int panels;                  /* one that is continued down the page counts once */
    int heading_row, panel;      /* being read */
    bool *is_joined;             /* by panel: it has a row that heads another, as a matrix of its own has not */
    PaymentList list;
} Reader;

/* A row's entries to the right of its label. */
typedef struct {
    int row;
    const Entry *first, *end;
} Stretch;

static const char *key_of(const Reader *reader, const char *label) {
    return label_key(reader->list.arena, label);
}

/* Of the column with this label, or -1. */
static int panel_of(const Reader *reader, const char *label) {
    return names_get(&reader->column_keys, key_of(reader, label));
}

static Stretch stretch_of(const Reader *reader, int row) {
    const Entry *entries = reader->grid->entries.items;
    return (Stretch){.row = row,
                     .first = entries + grid_seek(reader->grid, row, reader->label_column + 1),
                     .end = entries + grid_seek(reader->grid, row + 1, 0)};
}

static bool is_all_words(Stretch stretch) {
    for (const Entry *entry = stretch.first; entry < stretch.end; entry++)
        if (!entry_is_words(entry))
            return false;
    return true;
}

static bool is_heading(const Reader *reader, Stretch stretch) {
    if (stretch.first == stretch.end || !is_all_words(stretch))
        return false;
    for (const Entry *entry = stretch.first; entry < stretch.end; entry++) {
        const char *key = key_of(reader, entry->text);
        if (names_get(&reader->row_keys, key) < 0 && !key_suggests_total(key))
            return false;
    }
    return true;
}

/* Each read_ function returns false if the row cannot belong to panels. */
static bool read_heading(Reader *reader, Stretch stretch) {
    Names here = {0};
    int earlier = panel_of(reader, stretch.first->text);
    for (const Entry *entry = stretch.first; entry < stretch.end; entry++) {
        const char *key = key_of(reader, entry->text);
        if (names_get(&here, key) >= 0 || names_get(&reader->column_keys, key) != earlier)
            return false;
        names_put(reader->list.arena, &here, key, 0);
        names_put(reader->list.arena, &reader->column_keys, key, earlier < 0 ? reader->panels : earlier);
        party_named(&reader->list, entry->text);
    }
    reader->panels += earlier < 0;
    return reader->list.parties.count <= MOST_ACCOUNTS;
}

static bool read_cells(Reader *reader, Stretch stretch, Names *rows_in_panel) {
    PaymentList *list = &reader->list;
    const char *label = grid_text(reader->grid, stretch.row, reader->label_column);
    const char *key = label ? key_of(reader, label) : NULL;
    if (!key || names_get(rows_in_panel, key) >= 0)
        return false;
    names_put(list->arena, rows_in_panel, key, 0);
    int home = names_get(&reader->column_keys, key);
    if (home < 0 && !key_suggests_total(key))
        return false;
    if (home >= 0 && home != reader->panel)
        reader->is_joined[reader->panel] = true;
    for (const Entry *entry = stretch.first; entry < stretch.end; entry++) {
        const char *payer = grid_text(reader->grid, reader->heading_row, entry->column);
        if (!payer)
            return false;
        Payment payment = {.row = entry->row, .column = entry->column, .value = entry};
        payment.receiver = party_named(list, label);
        payment.payer = party_named(list, payer);
        list->parties.items[payment.receiver].receives = list->parties.items[payment.payer].pays = true;
        PUSH(list->arena, list->payments, payment);
    }
    return list->parties.count <= 2 * MOST_ACCOUNTS;
}

/* The headings come first, since a row's account may head a later panel. */
static bool read_panels(Reader *reader, Ints rows) {
    bool *heads = NEW(reader->list.arena, bool, rows.count);
    for (int i = 0; i < rows.count; i++) {
        Stretch stretch = stretch_of(reader, rows.items[i]);
        heads[i] = is_heading(reader, stretch);
        if (heads[i] && !read_heading(reader, stretch))
            return false;
    }
    if (reader->panels < 2)
        return false;
    reader->is_joined = NEW(reader->list.arena, bool, reader->panels);
    Names rows_in_panel = {0};
    int in_title = 0;
    for (int i = 0; i < rows.count; i++) {
        Stretch stretch = stretch_of(reader, rows.items[i]);
        const char *label = grid_text(reader->grid, stretch.row, reader->label_column);
        bool is_account = label && panel_of(reader, label) >= 0;
        if (heads[i]) {
            reader->heading_row = stretch.row;
            reader->panel = panel_of(reader, stretch.first->text);
            rows_in_panel = (Names){0};
        } else if (is_all_words(stretch) && !is_account) {
            continue; /* a title or a note */
        } else if (reader->heading_row < 0) {
            in_title += (int)(stretch.end - stretch.first);
        } else if (!read_cells(reader, stretch, &rows_in_panel)) {
            return false;
        }
    }
    for (int panel = 0; panel < reader->panels; panel++)
        if (!reader->is_joined[panel])
            return false;
    return in_title <= TITLE_NUMBERS && reader->list.payments.count;
}

/* The rows that have entries. Also notes their labels. */
static Ints list_rows(Reader *reader) {
    const Grid *grid = reader->grid;
    Ints rows = {0};
    for (int k = 0; k < grid->entries.count; k = grid_seek(grid, grid->entries.items[k].row + 1, 0)) {
        int row = grid->entries.items[k].row;
        const Entry *label = grid_at(grid, row, reader->label_column);
        if (label && label->kind == ENTRY_TEXT)
            names_put(reader->list.arena, &reader->row_keys, key_of(reader, label->text), row);
        PUSH(reader->list.arena, rows, row);
    }
    return rows;
}

static Candidate *candidate_of(Arena *arena, Reader *reader) {
    const Grid *grid = reader->grid;
    Candidate *candidate = candidate_new(arena, grid);
    candidate->is_list = true;
    candidate->area = grid_extent(grid);
    candidate->area.first_row = reader->list.payments.items[0].row;
    candidate->area.first_column = reader->label_column + 1;
    candidate_say(candidate, text_format(grid->arena, "%d panels", reader->panels));
    int totals = list_to_sam(&reader->list, candidate, false);
    if (totals)
        candidate_say(candidate, text_format(grid->arena, "%d total%s dropped", totals, plural(totals)));
    candidate_mark(candidate, candidate->area, USE_CELLS, "the panels of the matrix");
    return candidate;
}

Candidate *panels_candidate(Arena *arena, const Grid *grid, int label_column) {
    Reader reader = {
        .grid = grid, .label_column = label_column, .heading_row = -1, .list.arena = arena_new(grid->arena)};
    Candidate *candidate = read_panels(&reader, list_rows(&reader)) ? candidate_of(arena, &reader) : NULL;
    arena_free(reader.list.arena);
    return candidate;
}
