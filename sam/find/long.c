/* Makes a SAM of a table with one payment on each line. Its totals are told from its accounts as a matrix's are. */
#include "sam/find/long.h"

#include "base/label.h"
#include "sam/find/cells.h"
#include "sam/find/lines.h"
#include "sam/find/long_filter.h"
#include "sam/find/long_names.h"
#include "sam/find/words.h"

static const double FEWEST_MATCHED = 0.25; /* the share of labels on both sides, below which a bare list is no SAM */

typedef struct {
    const Grid *grid;
    Candidate *candidate;
    LongHeading heading;
    PaymentList list;
    Matrix matrix;
    int totals; /* lines set aside as such */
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

static void read_line(Reader *reader, const Entry *first, const Entry *last) {
    const Grid *grid = reader->grid;
    const int *columns = reader->heading.columns;
    int row = first->row;
    const char *receiver = label_in(grid, first, last, columns[RECEIVER]);
    const char *payer = label_in(grid, first, last, columns[PAYER]);
    if (receiver && !payer && key_suggests_total(label_key(reader->list.arena, receiver))) {
        mark_total(reader, row);
    } else if (!receiver || !payer) {
        line_fault(reader, row, receiver ? PAYER : RECEIVER,
                   receiver ? "this line names no payer; add it" : "this line names no receiver; add it");
    } else {
        Payment payment = {.row = row, .value = entry_in(grid, first, last, columns[VALUE])};
        payment.receiver = party_at(reader, row, RECEIVER, receiver);
        payment.payer = party_at(reader, row, PAYER, payer);
        PUSH(reader->list.arena, reader->list.payments, payment);
    }
    if (has_split_number(reader, row, last))
        line_fault(reader, row, VALUE, "this line has too many fields; quote numbers that hold a comma");
}

static void read_lines(Reader *reader, Filters filters) {
    const Grid *grid = reader->grid;
    for (int i = 0; i < grid->labels.count; i++) {
        int party = party_named(&reader->list, grid->labels.items[i].name);
        reader->list.parties.items[party].description = grid->labels.items[i].description;
    }
    for (int k = grid_seek(grid, reader->heading.row + 1, 0), end; k < grid->entries.count; k = end) {
        const Entry *first = &grid->entries.items[k];
        end = k + 1;
        while (end < grid->entries.count && grid->entries.items[end].row == first->row)
            end++;
        if (end == k + 1 && first->column != reader->heading.columns[VALUE])
            continue; /* a note */
        if (line_passes(reader->candidate, filters, first->row))
            read_line(reader, first, &grid->entries.items[end - 1]);
        else
            mark_line(reader, first->row, USE_UNPICKED, "lines that --where leaves out");
        if (reader->list.parties.count > 2 * MOST_ACCOUNTS)
            fail(STATUS_BAD_INPUT, "%s: more than the limit of %d accounts; aggregate it", grid->file, MOST_ACCOUNTS);
    }
}

static void sort_parties(Reader *reader) {
    Matrix *matrix = &reader->matrix;
    const PaymentList *list = &reader->list;
    for (int i = 0; i < list->parties.count; i++) {
        Line line = {.position = i, .partner = i, .account = -1};
        line_set_label(matrix, &line, list->parties.items[i].name);
        PUSH(matrix->arena, matrix->axes[ROWS].lines, line);
        PUSH(matrix->arena, matrix->axes[COLUMNS].lines, line);
    }
    Cells cells = {.items = NEW(matrix->arena, Cell, list->payments.count), .count = list->payments.count};
    for (int k = 0; k < cells.count; k++) {
        const Payment *payment = &list->payments.items[k];
        cells.items[k] = (Cell){.row = payment->receiver, .column = payment->payer, .value = payment_amount(payment)};
    }
    cells_tidy(matrix->arena, &cells, list->parties.count);
    matrix_fill(matrix, cells);
    sort_lines(matrix);
}

static void add_accounts(Reader *reader) {
    const Matrix *matrix = &reader->matrix;
    Candidate *candidate = reader->candidate;
    Sam *sam = candidate->sam;
    int whole = 0, used = 0;
    for (int i = 0; i < reader->list.parties.count; i++) {
        const Party *party = &reader->list.parties.items[i];
        Line *line = line_at(matrix, ROWS, i);
        if (line->doubt)
            candidate_warn(candidate, text_format(reader->grid->arena, "%s: '%s' %s", grid_name(reader->grid),
                                                  party->name, line->doubt));
        if (line->use != USE_CELLS)
            continue;
        line->account = sam_add_account(sam, party->name);
        Account *account = &sam->accounts.items[line->account];
        account->description = text_copy(sam->arena, party->description);
        if (matrix->is_rectangular && party->receives != party->pays)
            account->side = party->receives ? SIDE_ROW : SIDE_COLUMN;
        whole += party->receives && party->pays;
        used += party->receives || party->pays;
    }
    candidate->matched = used ? (double)whole / used : 0;
}

static bool is_grand_total(const Reader *reader, int side, int party) {
    return line_at(&reader->matrix, side, party)->use == USE_TOTALS;
}

static void add_cells(Reader *reader) {
    Candidate *candidate = reader->candidate;
    Account *accounts = candidate->sam->accounts.items;
    CellReader cells = {.candidate = candidate};
    int places = 0;
    for (int k = 0; k < reader->list.payments.count; k++) {
        const Payment *payment = &reader->list.payments.items[k];
        int receiver = line_at(&reader->matrix, ROWS, payment->receiver)->account;
        int payer = line_at(&reader->matrix, ROWS, payment->payer)->account;
        if (receiver < 0 || payer < 0) {
            mark_total(reader, payment->row);
            if (receiver >= 0 && is_grand_total(reader, COLUMNS, payment->payer))
                accounts[receiver].printed_row_total = payment_amount(payment);
            if (payer >= 0 && is_grand_total(reader, ROWS, payment->receiver))
                accounts[payer].printed_column_total = payment_amount(payment);
            continue;
        }
        places++;
        if (payment->value)
            cells_take(&cells, receiver, payer, payment->value);
        else
            cells_take_missing(&cells, receiver, payer, payment->row, reader->heading.columns[VALUE]);
    }
    cells_finish(&cells, places);
    candidate->numbers = candidate->sam->cells.count;
}

/* Each payment is listed with its place in the list. Tidying adds those up, so a repeated payment's no longer matches.
 */
static void check_repeats(Reader *reader) {
    const PaymentList *list = &reader->list;
    Sam places = {0};
    for (int k = 0; k < list->payments.count; k++) {
        const Payment *payment = &list->payments.items[k];
        if (line_at(&reader->matrix, ROWS, payment->receiver)->account >= 0 &&
            line_at(&reader->matrix, ROWS, payment->payer)->account >= 0)
            PUSH(list->arena, places.cells, (Cell){.row = payment->receiver, .column = payment->payer, .value = k + 1});
    }
    int listed = places.cells.count;
    cells_tidy(list->arena, &places.cells, list->parties.count);
    for (int first = 0; places.cells.count < listed && first < list->payments.count; first++) {
        const Payment *payment = &list->payments.items[first];
        if (sam_cell(&places, payment->receiver, payment->payer) <= first + 1)
            continue;
        const Payment *again = payment + 1;
        while (again->receiver != payment->receiver || again->payer != payment->payer)
            again++;
        line_fault(reader, again->row, VALUE,
                   text_format(list->arena,
                               "the payment from %s to %s is already on line %d; keep one, or pick lines with --where",
                               list->parties.items[payment->payer].name, list->parties.items[payment->receiver].name,
                               payment->row + 1));
        return;
    }
}

static void mark_columns(Reader *reader) {
    const Grid *grid = reader->grid;
    Candidate *candidate = reader->candidate;
    Area body = {.first_row = reader->heading.row + 1, .last_row = grid->entries.items[grid->entries.count - 1].row};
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
    if (reader->candidate->matched < FEWEST_MATCHED && !is_named && !is_asked_for && !settings->rectangular)
        candidate_fault(
            reader->candidate,
            text_format(grid->arena,
                        "%s: found no SAM, as few labels here both receive and pay; if this is the table meant, %s",
                        grid_name(grid), grid->is_symbol ? "name it with --symbol" : "head it row, column, value"));
}

Candidate *long_candidate(Arena *arena, const Grid *grid, const ReadSettings *settings) {
    LongHeading heading;
    if (!find_long_heading(grid, &heading))
        return NULL;
    Arena *scratch = arena_new(grid->arena);
    Candidate *candidate = candidate_new(arena, grid);
    candidate->is_list = true;
    Filters filters = grid->is_cell_list ? (Filters){0} : find_filters(candidate, &heading, settings->where);
    Reader reader = {.grid = grid,
                     .candidate = candidate,
                     .heading = heading,
                     .list.arena = scratch,
                     .matrix = {.arena = scratch, .is_list = true, .is_rectangular = settings->rectangular}};
    if (!candidate->fault || !settings->where.count)
        read_lines(&reader, filters);
    if (!reader.list.payments.count)
        candidate_fault(candidate, text_format(grid->arena, "%s: no line holds a payment%s", grid_name(grid),
                                               settings->where.count ? "; check the values in --where" : ""));
    if (!grid->is_symbol)
        candidate_say(candidate, "long format");
    merge_spellings(&reader.list, candidate, settings->rectangular);
    sort_parties(&reader);
    add_accounts(&reader);
    add_cells(&reader);
    if (candidate->sam->cells.count < reader.list.payments.count)
        check_repeats(&reader);
    check_sides(&reader, settings);
    mark_columns(&reader);
    if (reader.totals)
        candidate_say(candidate, text_format(grid->arena, "%d total%s dropped", reader.totals, plural(reader.totals)));
    arena_free(scratch);
    return candidate;
}
