/* Damped Newton steps, with Broyden updates between factorisations for as long as they make progress. */
#include "solve/newton/newton.h"

#include <math.h>

#include "base/sum.h"

/* Scaled residuals: the aim, and what will do when rounding stops further progress. */
static const double CONVERGED = 2e-14, GOOD_ENOUGH = 2e-11;
/* No unknown in logarithms moves by more than this in a step. */
static const double LONGEST_STEP = 3;
/* A full step must shorten the squared correction to this share. */
static const double LEAST_PROGRESS = 0.9;
/* An unknown that has shrunk below this share of its scale needs a new one. */
static const double STALE_SCALE = 0.02;
enum { MOST_FACTORISATIONS = 16, MOST_HALVINGS = 9, MOST_RESTARTS = 3 };

static double largest_residual(const Newton *newton) {
    double largest = 0;
    for (int i = 0; i < newton->size; i++)
        if (fabs(newton->residuals[i] * newton->row_scale[i]) > largest)
            largest = fabs(newton->residuals[i] * newton->row_scale[i]);
    return largest;
}

/* The step that the factors give for the present residuals. Returns its squared length. */
static double correction(Newton *newton, double *step) {
    for (int i = 0; i < newton->size; i++)
        step[i] = -newton->residuals[i] * newton->row_scale[i];
    lu_solve(newton->lu, step);
    return dot(step, step, newton->size);
}

static bool move(Newton *newton, const double *step, double length) {
    for (int j = 0; j < newton->size; j++)
        newton->values[newton->plan->unknowns.items[j]] =
            newton->logarithmic[j] ? newton->origin[j] * exp(length * step[j])
                                   : newton->origin[j] + length * step[j] * newton->column_scale[j];
    return newton_evaluate(newton);
}

/* Notes where a step starts, and returns the share of it that may be taken. */
static double begin_step(Newton *newton, const double *step) {
    double length = 1;
    for (int j = 0; j < newton->size; j++) {
        newton->origin[j] = newton->values[newton->plan->unknowns.items[j]];
        if (newton->logarithmic[j] && fabs(step[j]) * length > LONGEST_STEP)
            length = LONGEST_STEP / fabs(step[j]);
    }
    return length;
}

static void undo_step(Newton *newton) {
    for (int j = 0; j < newton->size; j++)
        newton->values[newton->plan->unknowns.items[j]] = newton->origin[j];
    newton_evaluate(newton);
}

/* Turns the plain correction in steps[count] into Broyden's step (Kelley 1995, section 7.3). */
static void update_step(Newton *newton, int count) {
    double *next = newton->steps[count];
    int size = newton->size;
    for (int k = 0; k + 1 < count; k++) {
        const double *following = newton->steps[k + 1];
        double weight = dot(newton->steps[k], next, size) / newton->squared_lengths[k];
        for (int j = 0; j < size; j++)
            next[j] += weight * following[j];
    }
    const double *last = newton->steps[count - 1];
    newton->squared_lengths[count - 1] = dot(last, last, size);
    double stretch = 1 / (1 - dot(last, next, size) / newton->squared_lengths[count - 1]);
    for (int j = 0; j < size; j++)
        next[j] *= stretch;
}

/* Full steps on the factors at hand. A step is kept if it shortens the correction, which is Deuflhard's natural
 * monotonicity test. Returns how many were kept. */
static int take_full_steps(Newton *newton) {
    double before = correction(newton, newton->steps[0]);
    for (int count = 0; count < MOST_UPDATES; count++) {
        if (largest_residual(newton) <= CONVERGED || begin_step(newton, newton->steps[count]) < 1)
            return count;
        double after = move(newton, newton->steps[count], 1) ? correction(newton, newton->steps[count + 1]) : NAN;
        if (!(after < LEAST_PROGRESS * before) && !(isfinite(after) && largest_residual(newton) <= CONVERGED)) {
            undo_step(newton);
            return count;
        }
        before = after;
        update_step(newton, count + 1);
    }
    return MOST_UPDATES;
}

static bool take_damped_step(Newton *newton) {
    double *step = newton->steps[0], before = correction(newton, step), residual = largest_residual(newton);
    double length = fmin(begin_step(newton, step), 0.5);
    for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2)
        if (move(newton, step, length) && (correction(newton, newton->steps[1]) < (1 - length / 2) * before ||
                                           largest_residual(newton) < (1 - length / 2) * residual))
            return true;
    undo_step(newton);
    return false;
}

/* The scales date from the last factorisation, and say little about an unknown that has since shrunk far. */
static bool scales_hold(const Newton *newton) {
    for (int j = 0; j < newton->size; j++)
        if (newton->logarithmic[j] &&
            newton->values[newton->plan->unknowns.items[j]] < STALE_SCALE * newton->column_scale[j])
            return false;
    return true;
}

bool newton_solve(Newton *newton) {
    if (!newton_evaluate(newton))
        return false;
    for (int round = 0; round < MOST_FACTORISATIONS; round++) {
        bool fresh = !newton->factored;
        if (fresh && !newton_factor(newton))
            return false;
        int taken = take_full_steps(newton);
        double residual = largest_residual(newton);
        if (residual <= (fresh && !taken ? GOOD_ENOUGH : 10 * CONVERGED) && scales_hold(newton))
            return newton_define(newton);
        newton->factored = false;
        if (!taken && !take_damped_step(newton) && fresh)
            return false;
    }
    return false;
}

bool newton_solve_on_factors(Newton *newton) {
    if (!newton->factored || !newton_evaluate(newton))
        return false;
    for (int round = 0, taken = MOST_UPDATES; round < MOST_RESTARTS && taken; round++) {
        taken = take_full_steps(newton);
        if (largest_residual(newton) <= 10 * CONVERGED)
            return scales_hold(newton) && newton_define(newton);
    }
    return false;
}
