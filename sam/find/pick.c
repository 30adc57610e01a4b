/* Takes the candidate with the most points, unless something unreadable is likelier to be the SAM, and names its
 * rivals.
 */
#include "sam/find/pick.h"

#include <math.h>
#include <string.h>

#include "sam/find/corners.h"
#include "sam/find/score.h"
#include "sam/find/thresholds.h"

enum { MOST_NAMED = 6 };

static bool is_copy(const Sam *a, const Sam *b) {
    if (a->accounts.count != b->accounts.count || a->cells.count != b->cells.count)
        return false;
    for (int k = 0; k < a->cells.count; k++) {
        Cell cell = a->cells.items[k];
        int row = sam_find(b, sam_name(a, cell.row)), column = sam_find(b, sam_name(a, cell.column));
        if (row < 0 || column < 0 || fabs(sam_cell(b, row, column) - cell.value) > COPY_ERROR * fabs(cell.value))
            return false;
    }
    return true;
}

static double grand_total(const Sam *sam) {
    double total = 0;
    for (int k = 0; k < sam->cells.count; k++)
        total += sam->cells.items[k].value;
    return total;
}

/* Far fewer accounts and much the same total, perhaps in larger units: a macro SAM. */
static bool is_summary(const Sam *small, const Sam *large) {
    double thousands = log10(fabs(grand_total(large) / grand_total(small))) / 3;
    return small->accounts.count < SIMILAR_SIZE * large->accounts.count &&
           fabs(thousands - round(thousands)) < SAME_TOTAL;
}

/* A larger and roughly square table that could not be read, so that its points say little. */
static bool is_larger_but_unread(const Candidate *rival, const Candidate *taken) {
    double rows = rival->area.last_row - rival->area.first_row + 1;
    double columns = rival->area.last_column - rival->area.first_column + 1;
    return rival->fault && !rival->score.oddity && rival->numbers > taken->numbers && !rival->is_list &&
           fmin(rows, columns) >= SIMILAR_SIZE * fmax(rows, columns);
}

Rivalry rivalry(const Candidate *taken, const Candidate *rival) {
    double lead = taken->score.points - rival->score.points;
    if (!rival->fault && is_copy(rival->sam, taken->sam))
        return RIVAL_COPY;
    if (is_larger_but_unread(rival, taken) && rival->score.name_points >= taken->score.name_points)
        return RIVAL_CLOSE;
    bool is_similar = rival->sam->accounts.count >= SIMILAR_SIZE * taken->sam->accounts.count;
    if (!rival->score.is_plausible) {
        bool is_called_sam = is_similar && !rival->score.oddity && rival->score.name_points > taken->score.name_points;
        bool is_as_bad = !taken->score.is_plausible && !rival->fault && lead < POINTS_CLOSE;
        return is_called_sam || is_as_bad ? RIVAL_CLOSE : RIVAL_UNLIKE;
    }
    if (rival->grid->hidden && !taken->grid->hidden && rival->sam->accounts.count <= taken->sam->accounts.count)
        return RIVAL_LESSER;
    if (is_summary(rival->sam, taken->sam))
        return RIVAL_LESSER;
    if (rival->fault && rival->matched < MATCHED_LABELS)
        return RIVAL_UNLIKE;
    return is_similar || lead < POINTS_CLOSE ? RIVAL_CLOSE : RIVAL_LESSER;
}

/* Passes over faulty candidates if `must_be_sound`. */
static Pick best_of(const FileSearch *search, bool must_be_sound) {
    Pick best = {0};
    for (int s = 0; s < search->sheets.count; s++)
        for (int i = 0; i < search->sheets.items[s].candidates.count; i++) {
            Candidate *candidate = search->sheets.items[s].candidates.items[i];
            if (!(must_be_sound && candidate->fault) && (!best.candidate || candidate_beats(candidate, best.candidate)))
                best = (Pick){.sheet = &search->sheets.items[s], .candidate = candidate};
        }
    return best;
}

/* The fault of a sheet or candidate that cannot be scored fairly, and is better named than the best; or NULL. */
static const char *likelier_fault(const FileSearch *search, const Candidate *best) {
    const char *fault = NULL;
    bool is_poor = !best || (!best->score.is_plausible && best->score.name_points <= 0);
    double best_name = is_poor ? -INFINITY : fmax(0, best->score.name_points);
    for (int s = 0; s < search->sheets.count; s++) {
        const Sheet *sheet = &search->sheets.items[s];
        double points = sheet->grid->fault ? name_points(sheet->grid, NULL) : -INFINITY;
        if (points > best_name) {
            best_name = points;
            fault = sheet->grid->fault;
        }
        for (int i = 0; best && i < sheet->candidates.count; i++) {
            const Candidate *rival = sheet->candidates.items[i];
            if (is_larger_but_unread(rival, best) && rival->score.name_points > fmax(best_name, 0)) {
                best_name = rival->score.name_points;
                fault = rival->fault;
            }
        }
    }
    return fault;
}

static _Noreturn void refuse(const FileSearch *search, const char *fault) {
    Pick other = best_of(search, true);
    if (!other.candidate || !other.candidate->score.is_plausible)
        fail(STATUS_BAD_INPUT, "%s", fault);
    fail(STATUS_BAD_INPUT, "%s. Another SAM, of %d accounts, is read with %s", fault,
         other.candidate->sam->accounts.count, options_for(search, other.sheet, other.candidate));
}

/* A file of symbols may hold anything, so one that is neither like a SAM nor called one must be asked for. */
static void refuse_odd_symbol(const FileSearch *search, const Candidate *best) {
    const ReadSettings *settings = search->settings;
    if (best->score.is_derived && best->score.name_points <= 0 && !settings->symbol && !settings->sheet &&
        !settings->rectangular)
        fail(STATUS_BAD_INPUT,
             CODE("no-sam") PLACE("%s") ": found no SAM, as %s" ADVICE
                                        "; if this is the table meant, name it with " REMEDY_WITH("symbol", "%s"),
             grid_name(best->grid), best->score.oddity, best->grid->sheet);
}

/* Such a table is no candidate, or a poor guess at one. */
static void refuse_misplaced_labels(const FileSearch *search) {
    for (int s = 0; s < search->sheets.count; s++) {
        const Grid *grid = search->sheets.items[s].grid;
        const char *fault = grid->is_symbol || grid->fault ? NULL : misplaced_labels(grid);
        if (fault)
            refuse(search, fault);
    }
}

Pick pick(const FileSearch *search) {
    Pick best = best_of(search, false);
    const char *fault = likelier_fault(search, best.candidate);
    if (fault)
        refuse(search, fault);
    if (!best.candidate ||
        (best.candidate->fault && !best.candidate->is_list && best.candidate->matched < MATCHED_LABELS))
        refuse_misplaced_labels(search);
    bool has_symbols = search->sheets.items[0].grid->is_symbol;
    if (!best.candidate && search->settings->where.count && !has_symbols)
        fail(STATUS_BAD_INPUT,
             CODE("setting-not-used")
                 PLACE("%s") " is not a long table, so " SETTING("where") " has nothing to pick" ADVICE
                                                                          "; leave it out",
             search->file);
    if (!best.candidate && has_symbols)
        fail(STATUS_BAD_INPUT,
             CODE("no-sam") PLACE("%s") ": found no SAM" ADVICE "; " OF_COMMAND("sam-read")
                 SETTING("list") " shows the symbols",
             search->file);
    if (!best.candidate)
        fail(STATUS_BAD_INPUT,
             CODE("no-sam") PLACE("%s") ": found no SAM" ADVICE "; it needs numbers under the same labels down and "
                                        "across, or columns named row, column and value",
             search->file);
    if (best.candidate->fault)
        refuse(search, best.candidate->fault);
    if (has_symbols)
        refuse_odd_symbol(search, best.candidate);
    return best;
}

static const char *rival_text(const FileSearch *search, const Sheet *sheet, const Candidate *rival) {
    return text_format(
        search->arena, "%s (%d accounts%s%s)", (rival->fault ? options_spoken_of : options_for)(search, sheet, rival),
        rival->sam->accounts.count, sheet->grid->hidden ? ", hidden" : "", rival->fault ? ", with a fault" : "");
}

void tell_of_rivals(const FileSearch *search, Pick choice) {
    Arena *arena = search->arena;
    Texts close = {0}, lesser = {0}, unread = {0};
    for (int s = 0; s < search->sheets.count; s++) {
        const Sheet *sheet = &search->sheets.items[s];
        if (sheet->grid->fault && name_points(sheet->grid, NULL) >= choice.candidate->score.name_points)
            PUSH(arena, unread, sheet->grid->sheet);
        for (int i = 0; i < sheet->candidates.count; i++) {
            const Candidate *rival = sheet->candidates.items[i];
            Rivalry kind = rival == choice.candidate ? RIVAL_COPY : rivalry(choice.candidate, rival);
            if (kind == RIVAL_CLOSE)
                PUSH(arena, close, rival_text(search, sheet, rival));
            else if (kind == RIVAL_LESSER && !rival->fault)
                PUSH(arena, lesser, rival_text(search, sheet, rival));
        }
    }
    if (close.count)
        warning(CODE("several-sams") PLACE("%s") " holds more than one SAM. The one read is %s" ADVICE
                                                 "; for another give %s",
                search->file, options_spoken_of(search, choice.sheet, choice.candidate),
                text_list(arena, close.items, close.count, MOST_NAMED));
    if (unread.count)
        warning(CODE("several-sams") PLACE("%s") ": the SAM may instead be in %s, which could not be read" ADVICE
                                                 "; " OF_COMMAND("sam-read") SETTING("explain") " says why",
                search->file, text_list(arena, unread.items, unread.count, MOST_NAMED));
    if (lesser.count)
        note(CODE("another-sam") "also a SAM: %s", text_list(arena, lesser.items, lesser.count, MOST_NAMED));
}
