/* Tests each suspect against the gaps that would remain, names those that chance cannot explain, and says what the
 * remaining gaps are. Among thousands of cells some correction always fits, so a good fit alone convicts none. */
#include "sam/check/diagnose.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "sam/check/suspects.h"

/* In an account's deviations: a gap that is no noise, one that may be, and the most that is put down to rounding. */
static const double STANDS_OUT = 6, CLOSED = 4, ROUNDING_AT_MOST = 10;
static const double DWARFS = 10, EXCEEDS = 2; /* times the largest gap that remains */
static const double MATERIAL = 1e-6;          /* of the SAM's flows */
static const double MEMO_LEAVES = 1e-3;       /* of the largest gap */
static const double DISAGREEMENT_QUANTILE = 0.75;

/* The SAM as it would be with every suspect corrected. */
typedef struct {
    double *gaps;
    const double *deviations;
    double largest_gap, most_deviations, flows;
} Remainder;

static Remainder remainder_after(const Check *check, const Noise *noise, Suspects suspects) {
    Remainder rest = {.gaps = gaps_of(check->arena, check->totals, noise->count)};
    bool *corrected = NEW(check->arena, bool, noise->count);
    for (int s = 0; s < suspects.count; s++) {
        const Proposal *proposal = &suspects.items[s].best;
        rest.gaps[proposal->raised] += proposal->shift;
        rest.gaps[proposal->lowered] -= proposal->shift;
        corrected[proposal->raised] = corrected[proposal->lowered] = true;
    }
    rest.deviations = noise_deviations(check->arena, noise, rest.gaps, corrected, DISAGREEMENT_QUANTILE);
    for (int i = 0; i < noise->count; i++) {
        rest.largest_gap = fmax(rest.largest_gap, fabs(rest.gaps[i]));
        rest.most_deviations = fmax(rest.most_deviations, fabs(rest.gaps[i]) / rest.deviations[i]);
        rest.flows += check->totals[i].flows;
    }
    return rest;
}

/* Without the correction, both its accounts must be far out of balance. It must then dwarf every gap that remains; or
 * close both gaps, stand out more than any other account does, and be large enough to matter. */
static bool is_convincing(const Remainder *rest, const Proposal *proposal) {
    double raised = rest->gaps[proposal->raised], raised_deviation = rest->deviations[proposal->raised];
    double lowered = rest->gaps[proposal->lowered], lowered_deviation = rest->deviations[proposal->lowered];
    double before =
        fmin(fabs(raised - proposal->shift) / raised_deviation, fabs(lowered + proposal->shift) / lowered_deviation);
    double after = fmax(fabs(raised) / raised_deviation, fabs(lowered) / lowered_deviation);
    double size = fabs(proposal->shift);
    if (!(before >= STANDS_OUT))
        return false;
    return size >= DWARFS * rest->largest_gap ||
           (after <= CLOSED && before >= EXCEEDS * rest->most_deviations && size >= MATERIAL * rest->flows);
}

/* Drops the last unconvincing suspect, and judges the rest afresh, until all that are left convince. */
static Suspects convincing(const Check *check, const Noise *noise, Suspects suspects) {
    for (;;) {
        Remainder rest = remainder_after(check, noise, suspects);
        int weak = suspects.count - 1;
        while (weak >= 0 && is_convincing(&rest, &suspects.items[weak].best))
            weak--;
        if (weak < 0)
            return suspects;
        suspects.count--;
        memmove(suspects.items + weak, suspects.items + weak + 1, (size_t)(suspects.count - weak) * sizeof(Suspect));
    }
}

static void add_proposal(Arena *arena, Finding *finding, const Proposal *proposal) {
    Cell cell = {.row = proposal->correction.row, .column = proposal->correction.column, .value = proposal->old_value};
    PUSH(arena, finding->corrections, proposal->correction);
    if (!finding->cells.count || finding->cells.items->row != cell.row || finding->cells.items->column != cell.column)
        PUSH(arena, finding->cells, cell);
}

static const char *largest_gap_text(Arena *arena, const Sam *sam) {
    return number_readable(arena, largest_gap(sam_totals(arena, sam), sam->accounts.count));
}

/* Adds the finding, and makes its correction in the SAM. */
static void name_mistake(Check *check, Sam *sam, const Suspect *suspect) {
    Arena *arena = check->arena;
    Correction correction = suspect->best.correction;
    Cell cell = {.row = correction.row, .column = correction.column, .value = suspect->best.old_value};
    Buffer message = buffer_new(arena);
    buffer_format(&message, "%s probably %s; ", cell_text(arena, sam, cell), suspect->best.kind->cause);
    if (correction.kind == CORRECTION_MOVE)
        buffer_format(&message, "in [%s, %s]", sam_name(sam, correction.to_row), sam_name(sam, correction.to_column));
    else
        buffer_format(&message, "at %s", number_readable(arena, correction.value));
    buffer_format(&message, ", the largest gap goes from %s", largest_gap_text(arena, sam));
    correction_apply(sam, correction);
    buffer_format(&message, " to %s", largest_gap_text(arena, sam));
    if (suspect->rival.kind)
        buffer_format(&message, "; the gaps cannot choose between this and %s",
                      correction_command(arena, sam, suspect->rival.correction));
    Texts accounts = {0};
    PUSH(arena, accounts, sam_name(check->sam, cell.row));
    PUSH(arena, accounts, sam_name(check->sam, cell.column));
    Finding *finding = check_add(check, suspect->best.kind->code, SEVERITY_WARNING, accounts, message.text,
                                 correction_command(arena, sam, correction));
    add_proposal(arena, finding, &suspect->best);
    if (suspect->rival.kind)
        add_proposal(arena, finding, &suspect->rival);
}

static void explain_the_rest(Check *check, const Noise *noise, const Sam *sam, const char *which) {
    Arena *arena = check->arena;
    const Totals *totals = sam_totals(arena, sam);
    const double *gaps = gaps_of(arena, totals, noise->count);
    Texts beyond = {0};
    for (int i = 0; i < noise->count; i++)
        if (fabs(gaps[i]) > ROUNDING_AT_MOST * noise->rounding[i])
            PUSH(arena, beyond, sam_name(check->sam, i));
    if (beyond.count)
        check_add(check, "unexplained", SEVERITY_NOTE, beyond,
                  text_format(arena,
                              "neither rounding nor a single cell clearly explains the %s of %s; the sources may "
                              "simply disagree",
                              which, text_list(arena, beyond.items, beyond.count, FINDING_MOST_NAMED)),
                  "sam-balance");
    else if (noise->rounded_to && largest_gap(totals, noise->count) > 0)
        check_add(check, "rounding", SEVERITY_NOTE, (Texts){0},
                  text_format(arena, "the %s are what rounding the cells to %s would leave", which, noise->rounded_to),
                  "sam-balance");
}

/* Lines such as "of which exports" receive and pay nothing out, or the reverse, and the rest balances without them.
 * Returns whether it found such lines. */
static bool name_memo_lines(Check *check) {
    Arena *arena = check->arena;
    const Sam *sam = check->sam;
    Texts names = {0};
    int *target = NEW(arena, int, sam->accounts.count), kept = 0;
    for (int i = 0; i < sam->accounts.count; i++) {
        target[i] = totals_are_one_sided(check->totals[i]) ? -1 : kept++;
        if (target[i] < 0)
            PUSH(arena, names, sam_name(sam, i));
    }
    if (!names.count || !kept)
        return false;
    const Sam *rest = sam_regroup(arena, sam, target, kept);
    if (!rest->cells.count || largest_gap(sam_totals(arena, rest), kept) > MEMO_LEAVES * check->largest_gap)
        return false;
    check_add(check, "memo-lines", SEVERITY_NOTE, names,
              text_format(arena, "without %s, the largest gap goes from %s to %s, so %s only for information",
                          text_list(arena, names.items, names.count, FINDING_MOST_NAMED), largest_gap_text(arena, sam),
                          largest_gap_text(arena, rest), names.count == 1 ? "that line may be" : "those lines may be"),
              OF_COMMAND("sam-balance") REMEDY("drop-stranded"));
    return true;
}

void diagnose(Check *check) {
    if (name_memo_lines(check))
        return;
    Noise noise = noise_new(check->arena, check->sam, check->totals, check->tolerance);
    Suspects mistakes = convincing(check, &noise, find_suspects(check->arena, check->sam, &noise));
    Sam *corrected = sam_copy(check->arena, check->sam);
    for (int i = 0; i < mistakes.count; i++)
        name_mistake(check, corrected, &mistakes.items[i]);
    explain_the_rest(check, &noise, corrected, mistakes.count ? "remaining gaps" : "gaps");
}
