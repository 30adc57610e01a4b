/* Tells from the cells' last digits whether they were rounded to a decimal place, to a number of significant digits, or
 * to both. A cell rounded to a unit u errs uniformly, with variance u^2 / 12, and an account's gap sums such errors. */
#include "sam/check/rounding.h"

#include <math.h>

enum { SAMPLE_SIZE = 4000, COARSEST_PLACE = -3, FINEST_PLACE = 9, FEWEST_DIGITS = 3, MOST_DIGITS = 12 };
enum { FEWEST_WITNESSES = 3 }; /* one or two cells may end in zero by chance */
static const double NEARLY_ALL = 0.95;
/* A SAM may join sources that were rounded differently. By chance, a tenth of the cells end in one zero more. */
static const double MANY = 1.0 / 3;

typedef struct {
    double unit;         /* that nearly all cells are multiples of, or 0 */
    double partial_unit; /* that many are, or 0 */
    int digits;          /* that nearly all the cells large enough to show it are rounded to, or 0 */
    int partial_digits;  /* that many are, or 0 */
} Habit;

static bool is_multiple(double value, double unit) {
    double units = fabs(value / unit);
    return units > 0.5 && fabs(units - round(units)) < 1e-6 + 1e-15 * units;
}

static double last_digit(double value, int digits) {
    return pow(10, floor(log10(fabs(value))) - digits + 1);
}

static Doubles sample_of(Arena *arena, const Sam *sam) {
    Doubles sample = {0};
    for (int k = 0; k < sam->cells.count; k += 1 + sam->cells.count / SAMPLE_SIZE)
        PUSH(arena, sample, sam->cells.items[k].value);
    return sample;
}

/* The largest power of ten, from the given decimal place on, that this share of the cells are multiples of; or 0. */
static double shared_unit(Doubles sample, int coarsest_place, double share) {
    for (int place = coarsest_place; place <= FINEST_PLACE; place++) {
        double unit = pow(10, -place);
        int multiples = 0;
        for (int k = 0; k < sample.count; k++)
            multiples += is_multiple(sample.items[k], unit);
        if (multiples >= share * sample.count)
            return unit;
    }
    return 0;
}

/* The fewest significant digits that this share of the cells have, among those that the unit would leave more; or 0. */
static int shared_digits(Doubles sample, double unit, double share) {
    for (int digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
        int large = 0, cut = 0;
        for (int k = 0; k < sample.count; k++) {
            double digit = last_digit(sample.items[k], digits);
            if (digit > 2 * unit) {
                large++;
                cut += is_multiple(sample.items[k], digit);
            }
        }
        if (cut > 0 && (cut == large || (cut >= FEWEST_WITNESSES && cut >= share * large)))
            return digits;
    }
    return 0;
}

/* The place of the cell's last digit other than zero, but none coarser than many cells are rounded to. */
static double unit_of(const Habit *habit, double value) {
    double coarsest = fmax(habit->partial_unit, habit->partial_digits ? last_digit(value, habit->partial_digits) : 0);
    for (int finer = 0; finer < MOST_DIGITS && coarsest > 2 * habit->unit; finer++) {
        if (is_multiple(value, coarsest))
            return coarsest;
        coarsest /= 10;
    }
    return habit->unit;
}

/* Names the digits where they, and not the unit, are what cut a good part of the cells short. */
static const char *describe(Arena *arena, const Habit *habit, Doubles sample) {
    int digits = habit->digits ? habit->digits : habit->partial_digits, cut = 0;
    for (int k = 0; digits && k < sample.count; k++)
        cut += last_digit(sample.items[k], digits) > 2 * habit->unit;
    if (digits && cut >= MANY * sample.count)
        return text_format(arena, "%d significant digits", digits);
    double unit = habit->unit > 0 ? habit->unit : habit->partial_unit;
    return unit > 0 ? text_format(arena, "%g", unit) : NULL;
}

Rounding sam_rounding(Arena *arena, const Sam *sam) {
    Doubles sample = sample_of(arena, sam);
    Habit habit = {.unit = shared_unit(sample, COARSEST_PLACE, NEARLY_ALL),
                   .partial_unit = shared_unit(sample, 0, MANY)};
    habit.digits = shared_digits(sample, habit.unit, NEARLY_ALL);
    habit.partial_digits = shared_digits(sample, habit.unit, MANY);
    int count = sam->accounts.count;
    double *squares = NEW(arena, double, count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        double unit = cell.row == cell.column ? 0 : unit_of(&habit, cell.value);
        squares[cell.row] += unit * unit;
        squares[cell.column] += unit * unit;
    }
    Rounding rounding = {.words = describe(arena, &habit, sample), .deviations = NEW(arena, double, count)};
    double vanished = count / 2.0 * habit.unit * habit.unit; /* a quarter of an account's cells may have become zero */
    for (int i = 0; i < count; i++)
        rounding.deviations[i] = sqrt((squares[i] + vanished) / 12);
    return rounding;
}
