/* Finds the null vectors of a closure's Jacobian, on its core, which is padded with zeros to a square.
 *
 * Matching comes first. It gives the parts that have too many variables or equations whatever the numbers, and a part
 * of one is the answer. Otherwise a tiny amount is added to each matched pair, which makes the matrix regular, and one
 * solution with it is dominated by the null vector. That costs what one Newton step does. */
#include "solve/newton/defect.h"

#include <math.h>

#include "base/random.h"
#include "solve/newton/lu.h"
#include "solve/newton/matching.h"
#include "solve/newton/slopes.h"

static const double NUDGE = 1e-12;
static const double VANISHING = 1e-6; /* the most that J x may be, where x is at most 1 */

/* The core, or its transpose. */
typedef struct {
    Cells cells;
    int size, width; /* with the padding, and the columns without it */
    Ints spare;      /* the columns that have too few rows between them */
    bool transposed;
} Matrix;

/* The core with a nudge on each matched pair. It is factored when first needed, and serves its transpose too. */
typedef struct {
    Cells cells;
    bool tried;
    Lu *factors; /* NULL if it is singular all the same */
} Nudged;

/* Scales a vector to a largest entry of 1, and returns what it was. */
static double normalise(double *vector, int size) {
    double largest = 0;
    for (int i = 0; i < size; i++)
        largest = isnan(vector[i]) ? INFINITY : fmax(largest, fabs(vector[i]));
    for (int i = 0; largest > 0 && i < size; i++)
        vector[i] /= largest;
    return largest;
}

static bool is_null(Arena *arena, const Matrix *matrix, const double *vector) {
    double *product = NEW(arena, double, matrix->size);
    for (int k = 0; k < matrix->cells.count; k++)
        product[matrix->cells.items[k].row] += matrix->cells.items[k].value * vector[matrix->cells.items[k].column];
    return normalise(product, matrix->size) <= VANISHING;
}

static Nudged nudge(Arena *arena, Cells core, const int *partners, int size) {
    uint64_t seed = 1;
    Nudged nudged = {0};
    for (int k = 0; k < core.count; k++)
        PUSH(arena, nudged.cells, core.items[k]);
    for (int row = 0; row < size; row++)
        PUSH(arena, nudged.cells,
             (Cell){.row = row, .column = partners[row], .value = NUDGE * (1 + random_uniform(&seed))});
    return nudged;
}

static double *by_solving(Arena *arena, const Matrix *matrix, Nudged *nudged) {
    if (!nudged->tried) {
        Lu *lu = lu_new(arena, sparse_rows(arena, matrix->size, nudged->cells));
        nudged->factors = lu_factor(lu) ? lu : NULL;
        nudged->tried = true;
    }
    if (!nudged->factors)
        return NULL;
    uint64_t seed = 2;
    double *vector = NEW(arena, double, matrix->size);
    for (int i = 0; i < matrix->size; i++)
        vector[i] = 1 + random_uniform(&seed);
    if (matrix->transposed)
        lu_solve_transposed(nudged->factors, vector);
    else
        lu_solve(nudged->factors, vector);
    double largest = normalise(vector, matrix->width);
    return largest > 0 && isfinite(largest) && is_null(arena, matrix, vector) ? vector : NULL;
}

/* x with A x = 0, or NULL. Should the numbers fail, it marks the whole of the under-determined part. */
static double *null_vector(Arena *arena, const Matrix *matrix, Nudged *nudged) {
    double *vector = matrix->spare.count == 1 ? NULL : by_solving(arena, matrix, nudged);
    if (vector || !matrix->spare.count)
        return vector;
    vector = NEW(arena, double, matrix->size);
    for (int i = 0; i < matrix->spare.count; i++)
        vector[matrix->spare.items[i]] = 1;
    return vector;
}

static Ints below(Arena *arena, Ints numbers, int limit) {
    Ints kept = {0};
    for (int i = 0; i < numbers.count; i++)
        if (numbers.items[i] < limit)
            PUSH(arena, kept, numbers.items[i]);
    return kept;
}

static void transpose(Cells cells) {
    for (int k = 0; k < cells.count; k++)
        cells.items[k] = (Cell){cells.items[k].column, cells.items[k].row, cells.items[k].value};
}

Defect find_defect(Arena *arena, const System *system, const Plan *plan, const double *values) {
    int rows = plan->residuals.count, columns = plan->unknowns.count, size = rows > columns ? rows : columns;
    Slopes slopes = slopes_at(arena, system, plan, values);
    Cells core = core_slopes(arena, &slopes);
    Matching matching = match_pattern(arena, sparse_rows(arena, size, core));
    Nudged nudged = nudge(arena, core, matching.partner, size);
    Defect defect = {0};

    Matrix matrix = {
        .cells = core, .size = size, .width = columns, .spare = below(arena, matching.spare_columns, columns)};
    const double *unknowns = columns >= rows || matrix.spare.count ? null_vector(arena, &matrix, &nudged) : NULL;
    if (unknowns) {
        defect.variables = spread_to_slots(arena, &slopes, unknowns);
        normalise(defect.variables, system->instance->base.count);
    }

    transpose(core);
    matrix = (Matrix){.cells = core,
                      .size = size,
                      .width = rows,
                      .spare = below(arena, matching.spare_rows, rows),
                      .transposed = true};
    const double *residuals = rows >= columns || matrix.spare.count ? null_vector(arena, &matrix, &nudged) : NULL;
    if (residuals) {
        defect.effects = NEW(arena, double, system->instance->base.count);
        defect.equations = spread_to_equations(arena, &slopes, residuals, defect.effects);
        double largest = normalise(defect.equations, system->equations.count);
        for (int slot = 0; slot < system->instance->base.count; slot++)
            defect.effects[slot] /= largest;
    }
    return defect;
}
