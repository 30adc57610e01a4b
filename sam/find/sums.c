/* Compares each line with the sums of the lines before it, after it and around it. Agreement is counted place by
 * place, so that neither rounding, a stale total nor one wrong cell hides a sum. */
#include "sam/find/sums.h"

#include <math.h>

#include "base/sum.h"
#include "sam/find/thresholds.h"

enum { MOST_SAMPLED = 60, LONGEST_RUN = 1000, MOST_ROUNDS = 4, MOST_GRAND_TESTS = 200 };

typedef struct {
    GridMatrix *matrix;
    int side;
    int first, last;     /* the lines that count */
    int last_account;    /* the last pair, or `last` if few lines are paired */
    int accounts;        /* the lines up to there that hold numbers */
    double size;         /* of all those lines */
    int *visited, visit; /* by line of this side, when it is the other: see count_missing() */
    int grand_tests;
    const MatrixLine *totals; /* of all the accounts, and not stale; or NULL */
} Survey;

/* How a line compares with the sum of a span. Places are lines of the other side. */
typedef struct {
    int members;
    int own, exact, close, stale, loose; /* places where the line has a number, and those of them that agree */
    double missing, at_edge; /* places where only the sum has one, and those of them beyond the line's numbers */
    bool is_varied;          /* it is not just a multiple of its largest member, as a like account would be */
} Fit;

static bool is_member(const MatrixLine *line) {
    return line_counts(line) && line->size > 0;
}

static Sum sum_at(const Survey *survey, const MatrixLine *place, Span span, int except) {
    Sum sum = {0};
    for (int k = line_seek(place, span.first); k < place->count && place->cells[k].column <= span.last; k++) {
        int member = place->cells[k].column;
        if (member != except && line_counts(line_at(survey->matrix, survey->side, member)))
            sum_add(&sum, place->cells[k].value);
    }
    return sum;
}

/* What rounding to whole numbers can add up to, unless the numbers are so small that this would hide all. */
static double rounding_slack(const MatrixLine *line) {
    return fmin(MOST_ROUNDING_SLACK, CLOSE_ERROR * line->size / line->count);
}

static const MatrixLine *largest_member(const Survey *survey, Span span, int except, int *members) {
    const MatrixLine *largest = NULL;
    for (int m = span.first; m <= span.last; m++) {
        const MatrixLine *member = line_at(survey->matrix, survey->side, m);
        if (m == except || !is_member(member))
            continue;
        ++*members;
        if (!largest || member->size > largest->size)
            largest = member;
    }
    return largest;
}

static void count_missing(Survey *survey, Survey *other, int i, Span span, Fit *fit) {
    const MatrixLine *line = line_at(survey->matrix, survey->side, i);
    int stride = 1 + line->count / MOST_SAMPLED;
    other->visit++;
    for (int m = span.first; m <= span.last; m++) {
        const MatrixLine *member = line_at(survey->matrix, survey->side, m);
        for (int k = 0; m != i && line_counts(member) && k < member->count; k++) {
            int p = member->cells[k].column;
            if (other->visited[p] == other->visit)
                continue;
            other->visited[p] = other->visit;
            const MatrixLine *place = line_at(survey->matrix, other->side, p);
            if (p == line->partner || !line_counts(place) || line_value(line, p) != 0 ||
                fabs(sum_value(sum_at(survey, place, span, i))) <= rounding_slack(line))
                continue;
            fit->missing += 1.0 / stride;
            if (p == other->first || (p > other->last - EDGE_LINES && p > line->cells[line->count - 1].column))
                fit->at_edge += 1.0 / stride;
        }
    }
}

static Fit fit_to(Survey *survey, Survey *other, int i, Span span) {
    const MatrixLine *line = line_at(survey->matrix, survey->side, i);
    Fit fit = {0};
    const MatrixLine *largest = largest_member(survey, span, i, &fit.members);
    double slack = rounding_slack(line), least_share = INFINITY, most_share = -INFINITY;
    for (int k = 0; largest && k < line->count; k += 1 + line->count / MOST_SAMPLED) {
        Cell cell = line->cells[k];
        const MatrixLine *place = line_at(survey->matrix, other->side, cell.column);
        if (cell.column == line->partner || !line_counts(place))
            continue;
        Sum sum = sum_at(survey, place, span, i);
        double size = fmax(sum.size, fabs(cell.value)), error = fabs(cell.value - sum_value(sum));
        if (size <= slack)
            continue;
        fit.own++;
        fit.exact += error <= EXACT * size;
        fit.close += error <= fmax(CLOSE_ERROR * size, slack);
        fit.stale += error <= fmax(STALE_ERROR * size, slack);
        fit.loose += error <= fmax(LOOSE_ERROR * size, slack);
        least_share = fmin(least_share, line_value(largest, cell.column) / cell.value);
        most_share = fmax(most_share, line_value(largest, cell.column) / cell.value);
        if (!line->says_total && fit.own >= FEWEST_TO_OUTVOTE && fit.loose < REJECTING_SHARE * fit.own)
            return fit;
    }
    fit.is_varied = most_share - least_share > VARIED_SHARE;
    if (fit.own && (line->says_total || 2 * fit.loose >= fit.own))
        count_missing(survey, other, i, span, &fit);
    return fit;
}

static bool agrees(int places, double among) {
    return places > 0 && places >= AGREEING_PLACES * among;
}

/* A matrix's total of all the accounts often has no number under the other totals and the checks. */
static double places_of_grand(const GridMatrix *matrix, const MatrixLine *line, Fit fit) {
    bool has_edges = fit.own >= 2 && (line->says_total || !matrix->is_list);
    return fit.own + fit.missing - (has_edges ? fit.at_edge : 0);
}

/* In a small SAM, an account that deals with all the others comes near their sum in most places by chance. */
static SumGrade grade_as_grand(const MatrixLine *line, Fit fit, double places) {
    if (line->says_total)
        return agrees(fit.loose, places) ? SUM_YES : SUM_NO;
    bool is_stale_sum = places < FEWEST_TO_OUTVOTE ? fit.stale >= places : agrees(fit.loose, places);
    if (fit.members >= FEWEST_IN_PATTERN && fit.own >= FEWEST_IN_PATTERN && (is_stale_sum || agrees(fit.close, places)))
        return SUM_YES;
    if (fit.members < 2 || fit.own < 2 || !agrees(fit.close, places))
        return SUM_NO;
    return line->partner < 0 && (fit.is_varied || !line->label) ? SUM_YES : SUM_PERHAPS;
}

/* With the word total on it, it is enough to have a number wherever the sums do, or to agree where it has one. */
static bool has_shape_of_total(Fit fit) {
    bool is_complete = fit.own >= 2 && fit.own >= NEARLY_ALL * (fit.own + fit.missing - fit.at_edge);
    return is_complete || (fit.own > 0 && 2 * fit.loose >= fit.own);
}

static bool may_be_grand(Survey *survey, int i) {
    const MatrixLine *line = line_at(survey->matrix, survey->side, i);
    bool is_at_edge = i <= survey->first + 1 || i >= survey->last_account - EDGE_LINES;
    return (is_at_edge || line->says_total || line->size >= GRAND_TOTAL_SIZE * survey->size) &&
           survey->grand_tests++ < MOST_GRAND_TESTS;
}

/* The best of the spans before, after and around the line. With SUM_NO, its members are 0 unless it has the shape. */
static SumEvidence as_grand_total(Survey *survey, Survey *other, int i) {
    const MatrixLine *line = line_at(survey->matrix, survey->side, i);
    const Span spans[] = {{survey->first, i - 1}, {i + 1, survey->last_account}, {survey->first, survey->last_account}};
    bool is_inside = i > survey->first && i < survey->last_account;
    SumEvidence best = {0};
    int most_exact = 0;
    for (int s = 0; s < (is_inside ? 3 : 2); s++) {
        if (2 * (spans[s].last - spans[s].first + 1) < survey->accounts)
            continue;
        Fit fit = fit_to(survey, other, i, spans[s]);
        double places = places_of_grand(survey->matrix, line, fit);
        SumGrade grade = grade_as_grand(line, fit, places);
        if (2 * fit.members < survey->accounts || (grade == SUM_NO && !(line->says_total && has_shape_of_total(fit))))
            continue;
        bool is_close = agrees(fit.close, fit.own);
        bool is_exact = fit.exact > most_exact && agrees(fit.exact, fit.own);
        if (!best.members || grade > best.grade ||
            (grade == best.grade && (is_exact || (is_close && !best.is_close)))) {
            best = (SumEvidence){.grade = grade,
                                 .span = spans[s],
                                 .members = fit.members,
                                 .is_grand = true,
                                 .is_close = is_close,
                                 .is_whole = fit.close >=
                                             places - (places >= FEWEST_TO_OUTVOTE ? 1 + SLIPPED_PLACES * places : 0)};
            most_exact = fit.exact;
        }
    }
    return best;
}

/* The run of lines next to line i, on the side that `step` points to, whose totals add up nearest to its own. */
static Span likeliest_run(const Survey *survey, int i, int step) {
    const MatrixLine *line = line_at(survey->matrix, survey->side, i);
    Span best = {.first = 0, .last = -1};
    double total = 0, size = 0, least_error = LOOSE_ERROR * line->size;
    for (int m = i + step, length = 0; m >= survey->first && m <= survey->last && length < LONGEST_RUN;
         m += step, length++) {
        const MatrixLine *member = line_at(survey->matrix, survey->side, m);
        if (!is_member(member))
            continue;
        total += member->total;
        size += member->size;
        if (size > LONGEST_RUN_SIZE * line->size)
            break;
        if (fabs(total - line->total) < least_error) {
            least_error = fabs(total - line->total);
            best = step < 0 ? (Span){.first = m, .last = i - 1} : (Span){.first = i + 1, .last = m};
        }
    }
    return best;
}

static SumEvidence as_sum_of_run(Survey *survey, Survey *other, int i, int step) {
    const MatrixLine *line = line_at(survey->matrix, survey->side, i);
    SumEvidence evidence = {.span = likeliest_run(survey, i, step)};
    Fit fit = fit_to(survey, other, i, evidence.span);
    evidence.members = fit.members;
    evidence.is_close = agrees(fit.close, fit.own + fit.missing);
    evidence.is_whole = fit.close >= fit.own + fit.missing;
    evidence.is_grand =
        fit.members >= 2 && fit.members >= survey->accounts - 2 && fit.members >= SUBTOTAL_OF_ALL * survey->accounts;
    if (!agrees(fit.loose, fit.own + fit.missing))
        evidence.grade = SUM_NO;
    else if (line->says_total || (evidence.is_close && fit.members >= 2 && fit.is_varied))
        evidence.grade = SUM_YES;
    else if (evidence.is_close || fit.members >= 2)
        evidence.grade = SUM_PERHAPS;
    return evidence;
}

static SumEvidence evidence_on(Survey surveys[2], int side, int i) {
    Survey *survey = &surveys[side], *other = &surveys[!side];
    if (line_at(survey->matrix, side, i)->size == 0)
        return (SumEvidence){0};
    SumEvidence grand = may_be_grand(survey, i) ? as_grand_total(survey, other, i) : (SumEvidence){0};
    SumEvidence best = grand;
    for (int step = -1; step <= 1 && best.grade != SUM_YES; step += 2) {
        SumEvidence run = as_sum_of_run(survey, other, i, step);
        if (run.grade > best.grade)
            best = run;
    }
    if (best.grade == SUM_NO && grand.members)
        best.grade = SUM_YES;
    return best;
}

/* An account is a sum only if both its lines are. One that is empty does not tell against a named or a grand total. */
static SumGrade grade_of_pair(const MatrixLine *line, const MatrixLine *partner) {
    SumEvidence own = line->sum, its = partner->sum;
    if (partner->size == 0 && (line->says_total || (own.is_grand && own.is_close)))
        return own.grade;
    if (line->says_total && own.is_grand && own.is_close && own.members >= FEWEST_IN_PATTERN)
        return SUM_YES;
    if (own.grade == SUM_NO || its.grade == SUM_NO)
        return SUM_NO;
    if (own.grade == SUM_PERHAPS && its.grade == SUM_PERHAPS && (own.members == 1) != (its.members == 1))
        return SUM_NO;
    bool both_close = own.is_close && its.is_close;
    if (own.grade == its.grade || both_close)
        return own.grade > its.grade ? own.grade : its.grade;
    return SUM_PERHAPS;
}

static void record(const GridMatrix *matrix, MatrixLine *line, SumGrade grade) {
    const SumEvidence *sum = &line->sum;
    bool is_beyond_doubt =
        line->says_total || !line->label || (sum->is_grand && sum->is_close && sum->members >= FEWEST_IN_PATTERN);
    if (matrix->is_rectangular && !is_beyond_doubt) /* there is no balance to overrule a coincidence */
        grade = SUM_NO;
    line->sum.grade = grade;
    if (grade == SUM_YES && sum->is_grand)
        line_set_aside(line, USE_TOTALS, sum->is_close ? "the sums of the accounts" : "stale sums of the accounts");
    else if (grade == SUM_YES)
        line_set_aside(line, USE_SUBTOTALS, "the sums of the lines next to it");
}

/* Whether totals that are already known take the line in, as they would not if it were a sum too. */
static bool is_counted_in_totals(const Survey surveys[2], int side, int i) {
    const GridMatrix *matrix = surveys[side].matrix;
    const MatrixLine *line = line_at(matrix, side, i), *totals = surveys[side].totals;
    if (!totals || line->says_total || i < totals->sum.span.first || i > totals->sum.span.last)
        return false;
    int places = 0, counted = 0;
    for (int k = 0; k < line->count; k += 1 + line->count / MOST_SAMPLED) {
        Cell cell = line->cells[k];
        const MatrixLine *place = line_at(matrix, !side, cell.column);
        if (!line_counts(place))
            continue;
        double sum = sum_value(sum_at(&surveys[side], place, totals->sum.span, -1));
        places++;
        counted += fabs(line_value(totals, cell.column) - sum) < LOOSE_ERROR * fabs(cell.value);
    }
    return agrees(counted, places);
}

/* Returns whether the line was set aside. */
static bool examine(Survey surveys[2], int side, int i) {
    const GridMatrix *matrix = surveys[side].matrix;
    MatrixLine *line = line_at(matrix, side, i);
    MatrixLine *partner = line->partner >= 0 ? line_at(matrix, !side, line->partner) : NULL;
    if (line->use != USE_CELLS || line->is_confirmed || line->size == 0)
        return false;
    line->sum = evidence_on(surveys, side, i);
    if (line->sum.grade != SUM_NO && is_counted_in_totals(surveys, side, i))
        line->sum = (SumEvidence){0};
    SumGrade grade = line->sum.grade;
    if (partner) {
        partner->sum = grade == SUM_NO ? (SumEvidence){0} : evidence_on(surveys, !side, line->partner);
        grade = grade_of_pair(line, partner);
    }
    record(matrix, line, grade);
    if (partner)
        record(matrix, partner, line->sum.grade);
    if (partner && line->use != USE_CELLS && partner->use == USE_CELLS)
        line_set_aside(partner, line->use, line->reason);
    return line->use != USE_CELLS;
}

static void take_stock(Survey *survey) {
    const GridMatrix *matrix = survey->matrix;
    int counting = 0, paired = 0, last_paired = -1;
    survey->first = line_count(matrix, survey->side);
    survey->last = -1;
    for (int i = 0; i < line_count(matrix, survey->side); i++) {
        const MatrixLine *line = line_at(matrix, survey->side, i);
        if (!line_counts(line))
            continue;
        survey->first = counting++ ? survey->first : i;
        survey->last = i;
        paired += line->partner >= 0;
        last_paired = line->partner >= 0 ? i : last_paired;
    }
    survey->last_account = paired >= 2 && paired >= PAIRED_LINES * counting ? last_paired : survey->last;
    survey->accounts = survey->grand_tests = 0;
    survey->size = 0;
    survey->totals = NULL;
    for (int i = 0; i < line_count(matrix, survey->side) && !survey->totals; i++) {
        const MatrixLine *line = line_at(matrix, survey->side, i);
        survey->totals = line->use == USE_TOTALS && line->sum.is_close ? line : NULL;
    }
    for (int i = survey->first; i <= survey->last_account; i++) {
        const MatrixLine *line = line_at(matrix, survey->side, i);
        survey->accounts += is_member(line) && !line->says_total;
        survey->size += is_member(line) ? line->size : 0;
    }
}

static void survey_again(Survey surveys[2]) {
    matrix_measure(surveys[ROWS].matrix);
    take_stock(&surveys[ROWS]);
    take_stock(&surveys[COLUMNS]);
}

/* The totals at the end are looked for first, so that they can speak for the accounts that look like sums. */
static void examine_closing_totals(Survey surveys[2], int side) {
    Survey *survey = &surveys[side];
    for (int i = survey->last; !survey->totals && i > survey->first && i >= survey->last_account - EDGE_LINES &&
                               i > survey->last - MOST_GRAND_TESTS;
         i--) {
        const MatrixLine *line = line_at(survey->matrix, side, i);
        if (!is_member(line))
            continue;
        SumEvidence sum = as_grand_total(survey, &surveys[!side], i);
        if (sum.grade == SUM_YES && sum.is_whole && sum.span.last < i && examine(surveys, side, i))
            survey_again(surveys);
    }
}

/* A sum that is found is left out of the others, so each round can find sums of sums. */
void find_sums(GridMatrix *matrix) {
    Survey surveys[2];
    for (int side = ROWS; side <= COLUMNS; side++)
        surveys[side] =
            (Survey){.matrix = matrix, .side = side, .visited = NEW(matrix->arena, int, line_count(matrix, side))};
    survey_again(surveys);
    examine_closing_totals(surveys, ROWS);
    examine_closing_totals(surveys, COLUMNS);
    bool found = true;
    for (int round = 0; found && round < MOST_ROUNDS; round++) {
        found = false;
        if (round)
            survey_again(surveys);
        for (int side = ROWS; side <= COLUMNS; side++)
            for (int i = 0; i < line_count(matrix, side); i++)
                if (examine(surveys, side, i))
                    found = true;
    }
}
