/* Picks a file's SAM, and says what was taken, what was left and what is in doubt. */
#include "sam/find/find.h"

#include <math.h>

#include "base/number.h"
#include "sam/find/ledger.h"
#include "sam/find/thresholds.h"

enum { MOST_WARNINGS = 6 };

static void say_what_was_taken(const FileSearch *search, const Candidate *taken) {
    const Grid *grid = taken->grid;
    Buffer line = buffer_new(search->arena);
    buffer_format(&line, PLACE("%s") ": %d accounts, %d cells", search->file, taken->sam->accounts.count,
                  taken->sam->cells.count);
    if (grid->sheet)
        buffer_format(&line, "; %s '%s'", grid->is_symbol ? "symbol" : "sheet", grid->sheet);
    if (grid->origin)
        buffer_format(&line, "; %s", grid->origin);
    for (int i = 0; i < taken->said.count; i++)
        buffer_format(&line, "; %s", taken->said.items[i]);
    note(CODE("sam-read") "%s", line.text);
}

static void warn_of_doubts(const FileSearch *search, const Candidate *taken) {
    const Grid *grid = taken->grid;
    for (int i = 0; i < grid->warnings.count; i++)
        warning("%s", grid->warnings.items[i]);
    for (int i = 0; i < taken->warnings.count && i < MOST_WARNINGS; i++)
        warning("%s", taken->warnings.items[i]);
    if (taken->warnings.count > MOST_WARNINGS)
        warning(CODE("doubtful-line") PLACE("%s") ": %d more lines are in doubt" ADVICE "; " OF_COMMAND("sam-read")
                    SETTING("explain") " shows what was read",
                search->file, taken->warnings.count - MOST_WARNINGS);
    if (grid->hidden && !search->settings->sheet)
        warning(CODE("hidden-sheet") PLACE("%s") " is hidden, but is read as the likeliest SAM" ADVICE
                                                 "; " OF_COMMAND("sam-read") SETTING("list") " shows the others",
                grid_name(grid));
    if (taken->payer_first && !search->settings->transpose)
        warning(CODE("transposed-matrix")
                    PLACE("%s") " is headed '%s', but the first of each pair of accounts is read as the receiver" ADVICE
                                "; if it is the payer, give " REMEDY("transpose"),
                grid_name(grid), taken->payer_first);
    if (taken->score.is_derived && !search->settings->rectangular)
        warning(CODE("unlike-a-sam") PLACE("%s") ": this may be no SAM, as %s", grid_name(grid), taken->score.oddity);
}

/* Numbers in no matrix matter if they outnumber the SAM's own, or are many and it does not balance without them. */
static void warn_of_leftovers(const FileSearch *search, Pick choice, const Explanation *explanation) {
    const Region *largest = NULL;
    int used = 0, left = 0;
    for (int i = 0; i < explanation->regions.count; i++) {
        const Region *region = &explanation->regions.items[i];
        used += region->use == USE_CELLS ? region->numbers : 0;
        left += region->use == USE_OUTSIDE ? region->numbers : 0;
        if (region->use == USE_OUTSIDE && (!largest || region->numbers > largest->numbers))
            largest = region;
    }
    bool is_unbalanced = choice.candidate->score.gap > INCOMPLETE_GAP && !search->settings->rectangular;
    if (largest && left >= FEWEST_LEFT_OUT && left >= (is_unbalanced ? used / 2 : 2 * used))
        warning(CODE("cells-not-used")
                    PLACE("%s") ": %d numbers are read and %d are left out, most of them in %s" ADVICE
                                "; see " OF_COMMAND("sam-read")
                                    SETTING("explain") ", or give the matrix's " SETTING("range"),
                grid_name(choice.sheet->grid), used, left, largest->range);
}

static void compare_printed_totals(Arena *arena, const Sam *sam) {
    const Totals *totals = sam_totals(arena, sam);
    double largest = 0;
    int worst = -1;
    for (int i = 0; i < sam->accounts.count; i++) {
        const Account *account = &sam->accounts.items[i];
        double gap = fmax(fabs(account->printed_row_total - totals[i].receipts),
                          fabs(account->printed_column_total - totals[i].payments));
        if (gap > largest && gap > SINGLE_PRECISION * totals[i].flows) {
            largest = gap;
            worst = i;
        }
    }
    if (worst >= 0)
        note(CODE("printed-totals-differ") "the printed totals differ from the cells' sums by up to %s (%s)" ADVICE
                                           "; sam-check says why",
             number_readable(arena, largest), sam_name(sam, worst));
}

static void explain(Arena *arena, Explanation *explanation, const FileSearch *search, Pick choice) {
    const Sam *sam = choice.candidate->sam;
    *explanation = (Explanation){
        .file = text_copy(arena, search->file), .accounts = sam->accounts.count, .cells = sam->cells.count};
    account_for_sheet(arena, explanation, search, choice.sheet, choice);
    for (int s = 0; s < search->sheets.count; s++)
        if (&search->sheets.items[s] != choice.sheet)
            account_for_sheet(arena, explanation, search, &search->sheets.items[s], choice);
}

Sam *find_sam(Arena *arena, Arena *scratch, File file, const ReadSettings *settings, Explanation *explanation) {
    FileSearch search = search_file(arena, scratch, file, settings);
    Pick choice = pick(&search);
    say_what_was_taken(&search, choice.candidate);
    warn_of_doubts(&search, choice.candidate);
    tell_of_rivals(&search, choice);
    if (!choice.candidate->is_list) {
        Explanation own_sheet = {0};
        account_for_sheet(scratch, &own_sheet, &search, choice.sheet, choice);
        warn_of_leftovers(&search, choice, &own_sheet);
    }
    compare_printed_totals(scratch, choice.candidate->sam);
    if (explanation)
        explain(arena, explanation, &search, choice);
    for (int s = 0; s < search.sheets.count; s++)
        for (int i = 0; i < search.sheets.items[s].candidates.count; i++)
            if (search.sheets.items[s].candidates.items[i] != choice.candidate)
                candidate_discard(search.sheets.items[s].candidates.items[i]);
    return choice.candidate->sam;
}
