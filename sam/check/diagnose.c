/* Finding mistakes from the gaps. An error of e in the cell [i, j] adds e to i's gap and takes it from j's, and shows
 * in the printed totals of that row and column. Each plausible correction is scored by how much it shrinks the gaps,
 * on a logarithmic scale so that one mistake is found beside another; the best is applied, and the search repeats. */
#include "sam/check/diagnose.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "table/csv.h"

enum { MOST_MISTAKES = 8, MOST_SUSPECTS = 12 };
static const double LEAST_GAIN = 5; /* in logarithms: about two gaps shrunk twelvefold */
static const double TIE = 0.3;

typedef enum { SIGN, TRANSPOSED, DECIMAL, DOUBLED, SHIFTED, MISSING, WRONG } Kind;

static const struct {
    const char *code, *cause;
    double cost; /* a correction that fits any gap must fit better to be chosen */
} kinds[] = {{"wrong-sign", "has the wrong sign", 0},
             {"transposed-cell", "belongs in its mirror cell", 0.1},
             {"decimal-point", "has its decimal point misplaced", 0},
             {"doubled-cell", "is counted twice", 0},
             {"shifted-cell", "belongs in the next row or column", 0.1},
             {"missing-cell", "is missing", 2.5},
             {"wrong-value", "has a wrong value", 3}};

typedef struct {
    Kind kind;
    Cell cell;  /* with its proposed value */
    Cell moved; /* where the old value goes, if it moves */
    double score;
} Fix;

typedef struct {
    Check *check;
    Sam *sam; /* with the corrections so far */
    Totals *totals;
    double *noise;  /* by account: the gap that rounding could leave */
    int *negatives; /* by account: in its row */
    Fix best, second;
} Doctor;

static double gap_of(const Doctor *doctor, int account) {
    return doctor->totals[account].receipts - doctor->totals[account].payments;
}

static double misfit(const Doctor *doctor, int account) {
    const Account *printed = &doctor->sam->accounts.items[account];
    double noise = doctor->noise[account], row = printed->printed_row_total - doctor->totals[account].receipts;
    double column = printed->printed_column_total - doctor->totals[account].payments;
    return log1p(fabs(gap_of(doctor, account)) / noise) +
           0.25 * ((isnan(row) ? 0 : log1p(fabs(row) / noise)) + (isnan(column) ? 0 : log1p(fabs(column) / noise)));
}

/* How much better the accounts fit with this added to a cell. */
static double add_to_cell(Doctor *doctor, int row, int column, double amount) {
    double before = misfit(doctor, row) + misfit(doctor, column);
    doctor->totals[row].receipts += amount;
    doctor->totals[column].payments += amount;
    return before - misfit(doctor, row) - misfit(doctor, column);
}

/* How far a cell lies among others: like accounts are listed together, so payments come in blocks. */
static double familiarity(const Doctor *doctor, int row, int column) {
    const Sam *sam = doctor->sam;
    int alike = 0;
    for (int near = -2; near <= 2; near++)
        alike += near && (sam_cell(sam, row + near, column) != 0 || sam_cell(sam, row, column + near) != 0);
    return alike / 4.0;
}

static void consider(Doctor *doctor, Kind kind, Cell old, double value, int row, int column) {
    int count = doctor->sam->accounts.count;
    if (row < 0 || column < 0 || row >= count || column >= count || old.row == old.column)
        return;
    Fix fix = {
        kind, {old.row, old.column, value}, {row, column, kind == TRANSPOSED || kind == SHIFTED ? old.value : 0}};
    const int touched[] = {old.row, old.column, row, column};
    const Totals saved[] = {doctor->totals[old.row], doctor->totals[old.column], doctor->totals[row],
                            doctor->totals[column]};
    fix.score = add_to_cell(doctor, old.row, old.column, value - old.value) - kinds[kind].cost;
    fix.score += fix.moved.value != 0 ? add_to_cell(doctor, row, column, old.value) : 0;
    for (int i = 0; i < COUNT_OF(touched); i++)
        doctor->totals[touched[i]] = saved[i];
    if (fix.score < doctor->second.score - 2)
        return;
    /* Between corrections that fit alike, prefer a cell in an empty place among others, and positive unless its row
     * has other negative cells. */
    bool odd_sign = value + fix.moved.value < 0 && doctor->negatives[row] <= (old.value < 0 && old.row == row);
    fix.score += (odd_sign ? -0.8 : 0) + (kind == SIGN ? 0.2 : 0) + 0.8 * familiarity(doctor, row, column) - 0.4;
    fix.score -= fix.moved.value != 0 && sam_cell(doctor->sam, row, column) != 0 ? 1 : 0;
    if (fix.score > doctor->second.score)
        doctor->second = fix.score > doctor->best.score ? doctor->best : fix;
    if (fix.score > doctor->best.score)
        doctor->best = fix;
}

static void consider_cell(Doctor *doctor, Cell cell) {
    int i = cell.row, j = cell.column;
    consider(doctor, SIGN, cell, -cell.value, i, j);
    consider(doctor, TRANSPOSED, cell, 0, j, i);
    consider(doctor, DOUBLED, cell, cell.value / 2, i, j);
    for (int step = -1; step <= 1; step += 2) {
        consider(doctor, SHIFTED, cell, 0, i + step, j);
        consider(doctor, SHIFTED, cell, 0, i, j + step);
        for (int places = 1; places <= 3; places++)
            consider(doctor, DECIMAL, cell, cell.value * pow(10, step * places), i, j);
    }
}

static void search(Doctor *doctor) {
    const Sam *sam = doctor->sam;
    bool *suspect = NEW(doctor->check->arena, bool, sam->accounts.count);
    Ints suspects = {0};
    while (suspects.count < MOST_SUSPECTS) {
        int worst = -1;
        for (int i = 0; i < sam->accounts.count; i++)
            if (!suspect[i] && fabs(gap_of(doctor, i)) > (worst < 0 ? 0 : fabs(gap_of(doctor, worst))) &&
                fabs(gap_of(doctor, i)) > doctor->noise[i])
                worst = i;
        if (worst < 0)
            break;
        suspect[worst] = true;
        PUSH(doctor->check->arena, suspects, worst);
    }
    doctor->best = doctor->second = (Fix){0};
    for (int k = 0; k < sam->cells.count; k++)
        if (suspect[sam->cells.items[k].row] || suspect[sam->cells.items[k].column])
            consider_cell(doctor, sam->cells.items[k]);
    for (int k = 0; k < suspects.count * suspects.count; k++) {
        Cell cell = {suspects.items[k / suspects.count], suspects.items[k % suspects.count], 0};
        cell.value = sam_cell(sam, cell.row, cell.column);
        double from_row = -gap_of(doctor, cell.row), from_column = gap_of(doctor, cell.column);
        if (fabs(from_row - from_column) <= 3 * (doctor->noise[cell.row] + doctor->noise[cell.column]))
            consider(doctor, cell.value == 0 ? MISSING : WRONG, cell,
                     cell.value + (doctor->noise[cell.row] < doctor->noise[cell.column] ? from_row : from_column),
                     cell.row, cell.column);
    }
}

/* A name as sam-clean's corrections take it. */
static const char *field(Arena *arena, const char *name) {
    Buffer quoted = buffer_new(arena);
    buffer_csv_quoted(&quoted, name);
    return strpbrk(name, ",=\"") ? quoted.text : name;
}

static const char *fix_command(const Doctor *doctor, Fix fix) {
    Arena *arena = doctor->check->arena;
    const Sam *sam = doctor->sam;
    const char *what = text_format(arena, "%s,%s", field(arena, sam_name(sam, fix.cell.row)),
                                   field(arena, sam_name(sam, fix.cell.column)));
    if (fix.moved.value != 0)
        what = text_format(arena, "%s,%s,%s", what, field(arena, sam_name(sam, fix.moved.row)),
                           field(arena, sam_name(sam, fix.moved.column)));
    else if (fix.kind != SIGN)
        what = text_format(arena, "%s=%.14g", what, fix.cell.value);
    return text_format(arena, "sam-clean --%s %s",
                       fix.moved.value != 0 ? "move"
                       : fix.kind == SIGN   ? "negate"
                                            : "set",
                       text_for_shell(arena, what));
}

static double gap_left(const Doctor *doctor) {
    return largest_gap(doctor->totals, doctor->sam->accounts.count);
}

static void apply_best(Doctor *doctor) {
    Arena *arena = doctor->check->arena;
    Sam *sam = doctor->sam;
    Fix fix = doctor->best;
    double old = sam_cell(sam, fix.cell.row, fix.cell.column), before = gap_left(doctor);
    sam_add(sam, fix.cell.row, fix.cell.column, fix.cell.value - old);
    sam_add(sam, fix.moved.row, fix.moved.column, fix.moved.value);
    sam_tidy(sam);
    doctor->totals = sam_totals(arena, sam);
    Texts accounts = {0};
    PUSH(arena, accounts, sam_name(sam, fix.cell.row));
    PUSH(arena, accounts, sam_name(sam, fix.cell.column));
    const char *rival =
        doctor->second.score > fix.score - TIE
            ? text_format(arena, "; the gaps cannot choose between this and %s", fix_command(doctor, doctor->second))
            : "";
    check_add(doctor->check, kinds[fix.kind].code, SEVERITY_WARNING, accounts,
              text_format(arena, "[%s, %s] = %s probably %s; at %s, the largest gap goes from %s to %s%s",
                          accounts.items[0], accounts.items[1], number_readable(arena, old), kinds[fix.kind].cause,
                          number_readable(arena, fix.cell.value), number_readable(arena, before),
                          number_readable(arena, gap_left(doctor)), rival),
              fix_command(doctor, fix));
}

/* The last decimal place that nearly all cells are rounded to, or 0 if there is none. */
static double rounding_unit(const Sam *sam) {
    for (int places = -3; places <= 9; places++) {
        double unit = pow(10, -places);
        int rounded = 0;
        for (int k = 0; k < sam->cells.count; k++) {
            double units = fabs(sam->cells.items[k].value / unit);
            rounded += units > 0.5 && fabs(units - round(units)) < 1e-6 + 1e-15 * units;
        }
        if (rounded >= 0.95 * sam->cells.count)
            return unit;
    }
    return 0;
}

void diagnose(Check *check) {
    Arena *arena = check->arena;
    int count = check->sam->accounts.count;
    Doctor doctor = {check, sam_copy(arena, check->sam), sam_totals(arena, check->sam), NEW(arena, double, count),
                     NEW(arena, int, count)};
    double unit = rounding_unit(check->sam), *cells = NEW(arena, double, count);
    for (int k = 0; k < check->sam->cells.count; k++) {
        doctor.negatives[check->sam->cells.items[k].row] += check->sam->cells.items[k].value < 0;
        cells[check->sam->cells.items[k].row]++;
        cells[check->sam->cells.items[k].column]++;
    }
    /* A rounded cell errs by unit / sqrt(12), and some have been rounded to nothing. */
    for (int i = 0; i < count; i++) {
        doctor.sam->accounts.items[i] = check->sam->accounts.items[i];
        doctor.noise[i] = unit * sqrt((cells[i] + count / 2.0) / 12) +
                          fmax(0.1 * check->tolerance, 1e-12) * check->totals[i].flows + 1e-300;
    }
    int found = 0;
    for (search(&doctor); found < MOST_MISTAKES && doctor.best.score > LEAST_GAIN; search(&doctor), found++) {
        Fix best = doctor.best;
        double moved = fabs(best.cell.value - sam_cell(doctor.sam, best.cell.row, best.cell.column));
        if (moved < 0.2 * gap_left(&doctor))
            break; /* among many unexplained gaps, some small cell always fits by chance */
        apply_best(&doctor);
    }
    bool rounding = true;
    for (int i = 0; i < count; i++)
        rounding &= fabs(gap_of(&doctor, i)) <= 10 * doctor.noise[i];
    if (rounding && gap_left(&doctor) > 0 && unit > 0)
        check_add(check, "rounding", SEVERITY_NOTE, (Texts){0},
                  text_format(arena, "the %sgaps are what rounding the cells to %g would leave",
                              found ? "remaining " : "", unit),
                  "sam-balance");
    else if (!rounding)
        check_add(check, "unexplained", SEVERITY_NOTE, (Texts){0},
                  text_format(arena, "no single cell explains the %sgaps; the sources may simply disagree",
                              found ? "remaining " : ""),
                  "sam-balance");
}
