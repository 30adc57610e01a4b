/* Adds numbers to a candidate's SAM, and accepts marks such as .. as zeros only where the table shows that they are. */
#include "sam/find/cells.h"

#include <strings.h>

#include "sam/find/thresholds.h"
#include "sam/find/words.h"

static void add_blank(CellReader *reader, int receiver, int payer, Entry entry) {
    if (!reader->blanks.count)
        reader->first_blank = entry;
    PUSH(reader->candidate->grid->arena, reader->blanks, (Cell){.row = receiver, .column = payer});
}

void cells_take(CellReader *reader, int receiver, int payer, const Entry *entry) {
    Candidate *candidate = reader->candidate;
    if (entry->kind == ENTRY_NUMBER) {
        reader->numbers++;
        reader->zeros += entry->number == 0;
        sam_add(candidate->sam, receiver, payer, entry->number);
    } else if (entry_is_placeholder(entry)) {
        add_blank(reader, receiver, payer, *entry);
    } else if (entry->kind != ENTRY_TEXT || strcasecmp(entry->text, "eps") != 0) { /* GAMS's stored zero */
        reader->words += entry_is_words(entry);
        candidate->unread += !entry_is_words(entry);
        if (!candidate->fault)
            candidate->fault = grid_why_no_number(candidate->grid, entry);
    }
}

void cells_take_missing(CellReader *reader, int receiver, int payer, int row, int column) {
    add_blank(reader, receiver, payer, (Entry){.row = row, .column = column});
}

/* Whether each account that has a placeholder balances without it. */
static bool blanks_balance(const CellReader *reader) {
    const Totals *totals = sam_totals(reader->candidate->grid->arena, reader->candidate->sam);
    for (int k = 0; k < reader->blanks.count; k++) {
        Cell cell = reader->blanks.items[k];
        if (relative_gap(totals[cell.row]) > EXACT || relative_gap(totals[cell.column]) > EXACT)
            return false;
    }
    return true;
}

void cells_finish(CellReader *reader, double places) {
    Candidate *candidate = reader->candidate;
    const Grid *grid = candidate->grid;
    const Entry *first = &reader->first_blank;
    int blanks = reader->blanks.count;
    sam_tidy(candidate->sam);
    if (reader->words <= reader->numbers) /* else it is a table of words */
        candidate->unread += reader->words;
    if (!blanks)
        return;
    /* A table that has no other way to show an empty cell, and shows many so. */
    double empty = places - reader->numbers - blanks + reader->zeros;
    bool is_convention =
        blanks >= FEWEST_IN_PATTERN && blanks >= PLACEHOLDER_CELLS * places && empty <= OTHER_EMPTY_CELLS * blanks;
    bool balances = blanks_balance(reader);
    const char *what = text_format(grid->arena, "%d cell%s with %s read as zero", blanks, plural(blanks),
                                   first->text ? text_format(grid->arena, "'%s'", first->text) : "no value");
    if (is_convention && balances)
        candidate_say(candidate, what);
    else if (is_convention || balances)
        candidate_warn(candidate, grid_message(grid, first->row, first->column,
                                               CODE("taken-as-zero") "%s, %s" ADVICE "; fill in any that is not zero",
                                               what, balances ? "as the accounts then balance" : "from here on"));
    else if (first->text)
        candidate_fault(candidate, grid_why_no_number(grid, first));
    else
        candidate_fault(candidate,
                        grid_message(grid, first->row, first->column,
                                     CODE("incomplete-line") "this line has no value" ADVICE "; give it one, or 0"));
}
