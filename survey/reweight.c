/* Minimises the sum of w ln(w / w0) - w + w0 over households' weights w, subject to linear totals. That is the dual
 * problem of balancing by entropy, with a record in the place of each cell. */
#include "survey/reweight.h"

#include <limits.h>
#include <math.h>

#include "balance/newton.h"
#include "base/sum.h"

double target_sum(const WeightTarget *target, const double *people) {
    Sum sum = {0};
    for (int k = 0; k < target->terms.count; k++)
        sum_add(&sum, people[target->terms.items[k].record] * target->terms.items[k].per_person);
    return sum_value(sum);
}

static void store_terms(Dual *dual, const Records *records, WeightTargets targets) {
    size_t entries = 0;
    for (int t = 0; t < targets.count; t++)
        entries += (size_t)targets.items[t].terms.count;
    if (entries > INT_MAX)
        fail_out_of_memory();
    dual->starts = NEW(dual->arena, int, records->count + 1);
    dual->rows = NEW(dual->arena, int, entries);
    dual->weights = NEW(dual->arena, double, entries);
    for (int t = 0; t < targets.count; t++)
        for (int k = 0; k < targets.items[t].terms.count; k++)
            dual->starts[targets.items[t].terms.items[k].record + 1]++;
    for (int r = 0; r < records->count; r++)
        dual->starts[r + 1] += dual->starts[r];
    int *next = COPY(dual->arena, dual->starts, records->count);
    for (int t = 0; t < targets.count; t++)
        for (int k = 0; k < targets.items[t].terms.count; k++) {
            TargetTerm term = targets.items[t].terms.items[k];
            dual->rows[next[term.record]] = t;
            dual->weights[next[term.record]++] = term.per_person * record_size(records, term.record);
        }
}

static Dual dual_of(Arena *arena, const Records *records, const double *people, WeightTargets targets) {
    Dual dual = {.arena = arena,
                 .count = targets.count,
                 .target = NEW(arena, double, targets.count),
                 .held_size = NEW(arena, double, targets.count),
                 .multipliers = NEW(arena, double, targets.count)};
    for (int t = 0; t < targets.count; t++)
        dual.target[t] = targets.items[t].total;
    for (int r = 0; r < records->count; r++) {
        double weight = people[r] / record_size(records, r);
        PUSH(arena, dual.variables,
             (Variable){.shape = SHAPE_EXPONENTIAL, .prior = weight, .rate = 1, .value = weight, .cell = r});
    }
    store_terms(&dual, records, targets);
    return dual;
}

/* Those that the survey's own weights miss by most are named: once the solver has run away, every total is off. */
static _Noreturn void fail_to_meet(Arena *arena, const Records *records, const double *people, WeightTargets targets) {
    enum { MOST_NAMED = 3 };
    Dual dual = dual_of(arena, records, people, targets);
    double *gaps = NEW(arena, double, dual.count), *sizes = NEW(arena, double, dual.count);
    dual_residuals(&dual, gaps, sizes);
    Texts names = {0};
    while (names.count < MOST_NAMED && names.count < dual.count) {
        int worst = 0;
        for (int t = 1; t < dual.count; t++)
            if (fabs(gaps[t]) * sizes[worst] > fabs(gaps[worst]) * sizes[t])
                worst = t;
        if (names.count && gaps[worst] == 0)
            break;
        PUSH(arena, names, targets.items[worst].name);
        gaps[worst] = 0;
    }
    fail(STATUS_INVALID,
         CODE("survey-totals") PLACE("%s") ": no weights above 0 meet all the totals; the survey is furthest "
                                           "from %s" ADVICE "; check their units, or ask for fewer",
         records->survey.file, text_list(arena, names.items, names.count, MOST_NAMED));
}

double *reweighted(Arena *arena, const Records *records, const double *people, WeightTargets targets) {
    double *result = NEW(arena, double, records->count);
    Arena *scratch = arena_new(arena);
    Dual dual = dual_of(scratch, records, people, targets);
    bool is_met = solve_by_newton(&dual);
    for (int r = 0; r < records->count; r++) {
        result[r] = dual.variables.items[r].value * record_size(records, r);
        is_met &= result[r] > 0;
    }
    if (!is_met)
        fail_to_meet(scratch, records, people, targets);
    arena_free(scratch);
    return result;
}

/* How far weights moved, apart from growing together. */
typedef struct {
    double least_ratio, most_ratio;           /* of a record's share of the weight, after over before */
    double share_moved;                       /* of all the weight, from some records to others */
    double cross_entropy;                     /* the sum of p ln(p / q), with p and q the shares after and before */
    double effective_before, effective_after; /* Kish's effective number of records */
} WeightMoves;

static WeightMoves weight_moves(const Records *records, const double *before, const double *after) {
    double sum_before = 0, sum_after = 0, squares_before = 0, squares_after = 0;
    for (int r = 0; r < records->count; r++) {
        sum_before += before[r] / record_size(records, r);
        sum_after += after[r] / record_size(records, r);
    }
    WeightMoves moves = {.least_ratio = INFINITY};
    for (int r = 0; r < records->count; r++) {
        double q = before[r] / record_size(records, r) / sum_before, p = after[r] / record_size(records, r) / sum_after;
        moves.least_ratio = fmin(moves.least_ratio, p / q);
        moves.most_ratio = fmax(moves.most_ratio, p / q);
        moves.share_moved += fabs(p - q) / 2;
        moves.cross_entropy += p * log(p / q);
        squares_before += q * q;
        squares_after += p * p;
    }
    moves.effective_before = 1 / squares_before;
    moves.effective_after = 1 / squares_after;
    return moves;
}

void tell_of_weights(Records *records, const char *what, const double *before, const double *after) {
    static const double FAR = 5; /* survey offices commonly trim their adjustments well within this factor */
    WeightMoves moves = weight_moves(records, before, after);
    bool is_far = moves.most_ratio > FAR || moves.least_ratio < 1 / FAR;
    records_remark(
        records, is_far,
        CODE("survey-reweighted") "reweighting to %s moved %.2g%% of the weight, with a cross-entropy of %.2g. "
                                  "Each record has from %.3g to %.3g times its share of the weight, and the effective "
                                  "number of records "
                                  "goes from %.0f to %.0f%s",
        what, 100 * moves.share_moved, moves.cross_entropy, moves.least_ratio, moves.most_ratio, moves.effective_before,
        moves.effective_after, is_far ? ADVICE "; that is far, so check the totals, or ask for fewer" : "");
}

void reweight_records(Records *records, WeightTargets targets, const char *what) {
    if (!targets.count)
        return;
    double *people = reweighted(records->arena, records, records->people, targets);
    tell_of_weights(records, what, records->people, people);
    records->people = people;
}
