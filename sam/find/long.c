/* Lists the payments of a table that has one on each line, and passes over its notes and repeated headings. */
#include "sam/find/long.h"

#include "base/label.h"
#include "sam/find/list.h"
#include "sam/find/long_filter.h"
#include "sam/find/thresholds.h"
#include "sam/find/words.h"

typedef struct {
    const Grid *grid;
    Candidate *candidate;
    LongHeading heading;
    PaymentList list;
    int last_value_row;
    bool names_groups; /* some label stands in two groups, so each name starts with its group */
    int totals;        /* lines set aside as such */
} Reader;

static void mark_line(Reader *reader, int row, Use use, const char *reason) {
    Area line = {.first_row = row, .last_row = row, .last_column = MOST_COLUMNS};
    candidate_mark(reader->candidate, line, use, reason);
}

static void mark_total(Reader *reader, int row) {
    reader->totals++;
    mark_line(reader, row, USE_TOTALS, "lines that sum others");
}

static void line_fault(Reader *reader, int row, int part, const char *cause) {
    if (!reader->candidate->fault)
        reader->candidate->fault = grid_message(reader->grid, row, reader->heading.columns[part], "%s", cause);
}

static int party_at(Reader *reader, int row, int side, const char *name) {
    const char *group = reader->names_groups ? grid_text(reader->grid, row, reader->heading.groups[side]) : NULL;
    if (group)
        name = text_format(reader->list.arena, "%s.%s", group, name);
    int known = reader->list.parties.count, number = party_named(&reader->list, name);
    Party *party = &reader->list.parties.items[number];
    if (number == known && reader->heading.descriptions[side] >= 0)
        party->description = grid_text(reader->grid, row, reader->heading.descriptions[side]);
    *(side == RECEIVER ? &party->receives : &party->pays) = true;
    return number;
}

/* A comma inside a number pushes its end into the next field, and the last field beyond the heading. */
static bool has_split_number(const Reader *reader, int row, const Entry *last) {
    const Grid *grid = reader->grid;
    int after_value = reader->heading.columns[VALUE] + 1;
    if (grid->sheet || last->column < after_value || grid_at(grid, reader->heading.row, last->column))
        return false;
    const Entry *next = grid_at(grid, row, after_value);
    return next && (next->kind == ENTRY_NUMBER || next == last);
}

/* Most lines are full, so that a column's entry is found without a search. */
static const Entry *entry_in(const Grid *grid, const Entry *first, const Entry *last, int column) {
    int offset = column - first->column;
    if (offset >= 0 && offset <= last - first && first[offset].column == column)
        return &first[offset];
    return grid_at(grid, first->row, column);
}

static const char *label_in(const Grid *grid, const Entry *first, const Entry *last, int column) {
    const Entry *entry = entry_in(grid, first, last, column);
    return entry && entry->text ? entry->text : grid_text(grid, first->row, column);
}

/* As at the top of each page, or where files have been joined. */
static bool repeats_heading(const Reader *reader, const Entry *value) {
    const Grid *grid = reader->grid;
    if (!value || value->kind != ENTRY_TEXT)
        return false;
    for (int part = 0; part < PARTS; part++) {
        int column = reader->heading.columns[part];
        if (!text_equal(grid_text(grid, value->row, column), grid_text(grid, reader->heading.row, column)))
            return false;
    }
    return true;
}

/* Text below the last value, which names no account. */
static bool is_footnote(const Reader *reader, int row, const char *receiver, const char *payer) {
    const Names *known = &reader->list.numbers;
    return row > reader->last_value_row && !reader->names_groups && !(receiver && names_get(known, receiver) >= 0) &&
           !(payer && names_get(known, payer) >= 0);
}

static void read_line(Reader *reader, const Entry *first, const Entry *last) {
    const Grid *grid = reader->grid;
    const int *columns = reader->heading.columns;
    int row = first->row;
    const char *receiver = label_in(grid, first, last, columns[RECEIVER]);
    const char *payer = label_in(grid, first, last, columns[PAYER]);
    if (is_footnote(reader, row, receiver, payer))
        return;
    if (!receiver != !payer && key_suggests_total(label_key(reader->list.arena, receiver ? receiver : payer))) {
        mark_total(reader, row);
    } else if (!receiver || !payer) {
        line_fault(reader, row, receiver ? PAYER : RECEIVER,
                   receiver ? CODE("incomplete-line") "this line names no payer" ADVICE "; add it"
                            : CODE("incomplete-line") "this line names no receiver" ADVICE "; add it");
    } else {
        Payment payment = {.row = row, .column = columns[VALUE], .value = entry_in(grid, first, last, columns[VALUE])};
        payment.receiver = party_at(reader, row, RECEIVER, receiver);
        payment.payer = party_at(reader, row, PAYER, payer);
        PUSH(reader->list.arena, reader->list.payments, payment);
    }
    if (has_split_number(reader, row, last))
        line_fault(reader, row, VALUE,
                   CODE("too-many-fields") "this line has too many fields" ADVICE "; quote numbers that hold a comma");
}

static int last_row_with_value(const Reader *reader) {
    const Grid *grid = reader->grid;
    int k = grid->entries.count - 1;
    while (k > 0 && grid->entries.items[k].column != reader->heading.columns[VALUE])
        k--;
    return k < 0 ? -1 : grid->entries.items[k].row;
}

/* As agr may be both an activity and a commodity. */
static bool label_has_two_groups(const Reader *reader) {
    const Grid *grid = reader->grid;
    const LongHeading *heading = &reader->heading;
    Names numbers = {0};
    Texts groups = {0};
    for (int k = grid_seek(grid, heading->body_row, 0); k < grid->entries.count; k++) {
        const Entry *entry = &grid->entries.items[k];
        int side = entry->column == heading->columns[RECEIVER] ? RECEIVER : PAYER;
        const char *group =
            entry->column == heading->columns[side] ? grid_text(grid, entry->row, heading->groups[side]) : NULL;
        if (!group)
            continue;
        const char *label = grid_text(grid, entry->row, entry->column);
        int number = label ? names_get(&numbers, label) : -1;
        if (number >= 0 && !label_same(groups.items[number], group))
            return true;
        if (label && number < 0) {
            names_put(reader->list.arena, &numbers, label, groups.count);
            PUSH(reader->list.arena, groups, group);
        }
    }
    return false;
}

static void read_lines(Reader *reader, Filters filters) {
    const Grid *grid = reader->grid;
    const LongHeading *heading = &reader->heading;
    reader->last_value_row = last_row_with_value(reader);
    reader->names_groups =
        heading->groups[RECEIVER] >= 0 && heading->groups[PAYER] >= 0 && label_has_two_groups(reader);
    for (int i = 0; i < grid->labels.count; i++) {
        int party = party_named(&reader->list, grid->labels.items[i].name);
        reader->list.parties.items[party].description = grid->labels.items[i].description;
    }
    for (int k = grid_seek(grid, heading->body_row, 0), end; k < grid->entries.count; k = end) {
        const Entry *first = &grid->entries.items[k];
        end = k + 1;
        while (end < grid->entries.count && grid->entries.items[end].row == first->row)
            end++;
        if (end == k + 1 && first->column != reader->heading.columns[VALUE])
            continue; /* a note */
        const Entry *last = &grid->entries.items[end - 1];
        if (repeats_heading(reader, entry_in(grid, first, last, heading->columns[VALUE])))
            continue;
        if (line_passes(reader->candidate, filters, first->row))
            read_line(reader, first, last);
        else
            mark_line(reader, first->row, USE_UNPICKED, "lines that " SETTING("where") " leaves out");
        if (reader->list.parties.count > 2 * MOST_ACCOUNTS)
            fail(STATUS_BAD_INPUT,
                 CODE("past-limit") PLACE("%s") ": more than the limit of %d accounts" ADVICE "; aggregate it",
                 grid->file, MOST_ACCOUNTS);
    }
}

static void mark_columns(Reader *reader) {
    const Grid *grid = reader->grid;
    Candidate *candidate = reader->candidate;
    Area body = {.first_row = reader->heading.body_row, .last_row = grid->entries.items[grid->entries.count - 1].row};
    for (int part = VALUE; part >= RECEIVER; part--) {
        body.first_column = body.last_column = reader->heading.columns[part];
        if (part == VALUE)
            candidate->area = body;
        candidate_mark(candidate, body, part == VALUE ? USE_CELLS : USE_LABELS,
                       part == VALUE ? "the payments" : "the accounts' codes");
    }
    body.first_row = reader->heading.row < 0 ? 0 : reader->heading.row;
    body.first_column = 0;
    body.last_column = MOST_COLUMNS;
    candidate_mark(candidate, body, USE_EXTRA, "the table's heading and other columns");
}

/* A list that does not say what it is must show it, unless the user asked for this very one. */
static void check_sides(Reader *reader, const ReadSettings *settings) {
    const Grid *grid = reader->grid;
    bool is_asked_for = grid->is_symbol && (settings->symbol || settings->sheet);
    bool is_named = reader->heading.names_sides || name_hints(grid->arena, grid->sheet).says_sam;
    if (reader->candidate->matched >= MATCHED_IN_LIST || settings->rectangular)
        return;
    if (grid->is_symbol && is_named && !is_asked_for)
        candidate_warn(reader->candidate,
                       text_format(grid->arena,
                                   CODE("unlike-a-sam")
                                       PLACE("%s") ": this may be no SAM, as few labels here both receive and pay",
                                   grid_name(grid)));
    else if (!is_named && !is_asked_for)
        candidate_fault(
            reader->candidate,
            text_format(grid->arena,
                        CODE("no-sam") PLACE("%s") ": found no SAM, as few labels here both receive and pay" ADVICE
                                                   "; if this is the table meant, %s",
                        grid_name(grid),
                        grid->is_symbol
                            ? text_format(grid->arena, "name it with " REMEDY_WITH("symbol", "%s"), grid->sheet)
                            : "head it row, column, value"));
}

/* The first column is taken for the receiver's by its place alone, so its heading may speak against that. */
static void doubt_direction(const Reader *reader) {
    const Grid *grid = reader->grid;
    const char *first = grid_text(grid, reader->heading.row, reader->heading.columns[RECEIVER]);
    const char *second = grid_text(grid, reader->heading.row, reader->heading.columns[PAYER]);
    if (first && second && words_put_payer_first(grid->arena, first, second))
        reader->candidate->payer_first = text_format(grid->arena, "%s, %s", first, second);
}

Candidate *long_candidate(Arena *arena, const Grid *grid, const ReadSettings *settings) {
    LongHeading heading;
    if (!find_long_heading(grid, &heading))
        return NULL;
    Arena *scratch = arena_new(grid->arena);
    Candidate *candidate = candidate_new(arena, grid);
    candidate->is_list = true;
    Filters filters = grid->is_cell_list ? (Filters){0} : find_filters(candidate, &heading, settings->where);
    Reader reader = {.grid = grid, .candidate = candidate, .heading = heading, .list.arena = scratch};
    if (!candidate->fault || !settings->where.count)
        read_lines(&reader, filters);
    if (!reader.list.payments.count)
        candidate_fault(candidate,
                        text_format(grid->arena, CODE("no-sam") PLACE("%s") ": no line holds a payment%s",
                                    grid_name(grid),
                                    settings->where.count ? ADVICE "; check the values in " SETTING("where") : ""));
    if (!grid->is_symbol)
        candidate_say(candidate, "long format");
    if (heading.slices.count)
        candidate_say(candidate, text_format(grid->arena, "%s receives and %s pays",
                                             grid_text(grid, heading.row, heading.columns[RECEIVER]),
                                             grid_text(grid, heading.row, heading.columns[PAYER])));
    reader.totals += list_to_sam(&reader.list, candidate, settings->rectangular);
    if (!heading.names_sides && heading.row >= 0)
        doubt_direction(&reader);
    check_sides(&reader, settings);
    mark_columns(&reader);
    if (reader.totals)
        candidate_say(candidate, text_format(grid->arena, "%d total%s dropped", reader.totals, plural(reader.totals)));
    arena_free(scratch);
    return candidate;
}
