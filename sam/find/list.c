/* Tells a list's totals from its accounts as a matrix's are told, and adds up the rest as a SAM. */
#include "sam/find/list.h"

#include "sam/find/cells.h"
#include "sam/find/lines.h"

typedef struct {
    Candidate *candidate;
    PaymentList *list;
    GridMatrix matrix;
    int totals; /* payments set aside as such */
} Reader;

static void mark_total(Reader *reader, const Payment *payment) {
    Area place = {.first_row = payment->row,
                  .last_row = payment->row,
                  .first_column = payment->column,
                  .last_column = payment->column};
    reader->totals++;
    candidate_mark(reader->candidate, place, USE_TOTALS, "lines that sum others");
}

static void sort_parties(Reader *reader) {
    GridMatrix *matrix = &reader->matrix;
    const PaymentList *list = reader->list;
    for (int i = 0; i < list->parties.count; i++) {
        MatrixLine line = {.position = i, .partner = i, .account = -1};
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
    const GridMatrix *matrix = &reader->matrix;
    Candidate *candidate = reader->candidate;
    Sam *sam = candidate->sam;
    int whole = 0, used = 0;
    for (int i = 0; i < reader->list->parties.count; i++) {
        const Party *party = &reader->list->parties.items[i];
        MatrixLine *line = line_at(matrix, ROWS, i);
        if (line->doubt)
            candidate_warn(candidate,
                           text_format(reader->candidate->grid->arena, CODE("doubtful-line") PLACE("%s") ": '%s' %s",
                                       grid_name(reader->candidate->grid), party->name, line->doubt));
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
    for (int k = 0; k < reader->list->payments.count; k++) {
        const Payment *payment = &reader->list->payments.items[k];
        int receiver = line_at(&reader->matrix, ROWS, payment->receiver)->account;
        int payer = line_at(&reader->matrix, ROWS, payment->payer)->account;
        if (receiver < 0 || payer < 0) {
            mark_total(reader, payment);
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
            cells_take_missing(&cells, receiver, payer, payment->row, payment->column);
    }
    cells_finish(&cells, places);
    candidate->numbers = candidate->sam->cells.count;
}

/* Each payment is listed with its place in the list. Tidying adds those up, so a repeated payment's no longer matches.
 */
static void check_repeats(Reader *reader) {
    const PaymentList *list = reader->list;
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
        candidate_fault(reader->candidate,
                        grid_message(reader->candidate->grid, again->row, again->column,
                                     CODE("given-twice") "the payment from %s to %s is already on line %d" ADVICE
                                                         "; keep one, or pick lines with " SETTING("where"),
                                     list->parties.items[payment->payer].name,
                                     list->parties.items[payment->receiver].name, payment->row + 1));
        return;
    }
}

int list_to_sam(PaymentList *list, Candidate *candidate, bool is_rectangular) {
    Reader reader = {.candidate = candidate,
                     .list = list,
                     .matrix = {.arena = list->arena, .is_list = true, .is_rectangular = is_rectangular}};
    merge_spellings(list, candidate, is_rectangular);
    sort_parties(&reader);
    add_accounts(&reader);
    add_cells(&reader);
    if (candidate->sam->cells.count < list->payments.count)
        check_repeats(&reader);
    return reader.totals;
}
