/* Eliminates short rows sparsely, then factors the dense Schur complement. */
#include "solve/newton/schur.h"

#include <math.h>
#include <stdint.h>

#include "base/dense.h"

/* A pivot is at least this share of the largest entry in its row. */
static const double PIVOT_THRESHOLD = 0.1;
/* The time of a dense pivot, per entry left, in units of one sparse multiply-add. */
static const double DENSE_COST = 0.03;
enum {
    MOST_REFUSED = 16,   /* after this many rows running with no cheap pivot, the longer ones are not tried */
    LARGEST_DENSE = 6000 /* 288 MB */
};

typedef struct {
    Ints starts, places;
    Doubles values;
} Triangle;

/* Step s eliminates columns[s] with rows[s]. The first `sparse` steps are sparse; the rest are LAPACK's. */
struct Schur {
    Arena *arena;
    SparseRows matrix;
    int *by_length;     /* the rows, shortest first */
    int *column_counts; /* estimates, with the fill so far */
    int sparse, *rows, *columns;
    int *step_of;          /* by column, or -1 */
    Triangle lower, upper; /* by step: the multiples of earlier steps taken off, and what is left over its pivot */
    double *pivots, *dense;
    int *swaps, dense_capacity;
    double *work; /* by column, and zero between rows */
    double *by_step;
    Ints touched;      /* the columns of the row in `work` */
    bool *is_touched;  /* by column */
    uint64_t *pending; /* a bit for each step whose column is touched */
};

static int *rows_by_length(Arena *arena, SparseRows matrix) {
    int *first_of_length = NEW(arena, int, matrix.size + 2), *rows = NEW(arena, int, matrix.size);
    for (int i = 0; i < matrix.size; i++)
        first_of_length[matrix.starts[i + 1] - matrix.starts[i] + 1]++;
    for (int length = 0; length < matrix.size; length++)
        first_of_length[length + 1] += first_of_length[length];
    for (int i = 0; i < matrix.size; i++)
        rows[first_of_length[matrix.starts[i + 1] - matrix.starts[i]]++] = i;
    return rows;
}

Schur *schur_new(Arena *arena, SparseRows matrix) {
    int size = matrix.size;
    Schur *schur = NEW(arena, Schur, 1);
    *schur = (Schur){.arena = arena,
                     .matrix = matrix,
                     .by_length = rows_by_length(arena, matrix),
                     .column_counts = NEW(arena, int, size),
                     .rows = NEW(arena, int, size),
                     .columns = NEW(arena, int, size),
                     .step_of = NEW(arena, int, size),
                     .pivots = NEW(arena, double, size),
                     .swaps = NEW(arena, int, size),
                     .work = NEW(arena, double, size),
                     .by_step = NEW(arena, double, size),
                     .touched = {.items = NEW(arena, int, size), .capacity = size},
                     .is_touched = NEW(arena, bool, size),
                     .pending = NEW(arena, uint64_t, size / 64 + 1)};
    return schur;
}

static inline void append(Arena *arena, Triangle *triangle, int place, double value) {
    PUSH(arena, triangle->places, place);
    PUSH(arena, triangle->values, value);
}

static void end_line(Arena *arena, Triangle *triangle) {
    PUSH(arena, triangle->starts, triangle->places.count);
}

static inline void touch(Schur *schur, int column) {
    if (schur->is_touched[column])
        return;
    schur->is_touched[column] = true;
    schur->touched.items[schur->touched.count++] = column;
    int step = schur->step_of[column];
    if (step >= 0)
        schur->pending[step / 64] |= 1ULL << step % 64;
}

/* Clears a step's column from the row in `work`. */
static inline void eliminate(Schur *schur, int step) {
    double *work = schur->work, multiple = work[schur->columns[step]];
    if (multiple == 0)
        return;
    work[schur->columns[step]] = 0;
    append(schur->arena, &schur->lower, step, multiple);
    const int *columns = schur->upper.places.items;
    const double *values = schur->upper.values.items;
    for (int k = schur->upper.starts.items[step], end = schur->upper.starts.items[step + 1]; k < end; k++)
        work[columns[k]] -= multiple * values[k];
}

static void reduce_short_row(Schur *schur, int row) {
    SparseRows a = schur->matrix;
    for (int k = a.starts[row]; k < a.starts[row + 1]; k++) {
        schur->work[a.columns[k]] = a.values[k];
        touch(schur, a.columns[k]);
    }
    for (int word = 0; word <= schur->sparse / 64; word++)
        while (schur->pending[word]) {
            int step = 64 * word + __builtin_ctzll(schur->pending[word]);
            schur->pending[word] &= schur->pending[word] - 1;
            for (int k = schur->upper.starts.items[step]; k < schur->upper.starts.items[step + 1]; k++)
                touch(schur, schur->upper.places.items[k]);
            eliminate(schur, step);
        }
}

/* The emptiest column among the large entries, or -1 if its fill (Markowitz's count) costs more than a dense step. */
static int choose_pivot(const Schur *schur) {
    double largest = 0, left = schur->matrix.size - schur->sparse;
    int length = 0, best = -1;
    for (int i = 0; i < schur->touched.count; i++) {
        double size = fabs(schur->work[schur->touched.items[i]]);
        length += size > 0;
        largest = size > largest ? size : largest;
    }
    for (int i = 0; length && i < schur->touched.count; i++) {
        int column = schur->touched.items[i];
        if (fabs(schur->work[column]) >= PIVOT_THRESHOLD * largest &&
            (best < 0 || schur->column_counts[column] < schur->column_counts[best]))
            best = column;
    }
    return best >= 0 && (length - 1.0) * schur->column_counts[best] <= DENSE_COST * left * left ? best : -1;
}

static void take_pivot(Schur *schur, int row, int pivot) {
    int step = schur->sparse++, left = schur->matrix.size - schur->sparse;
    schur->rows[step] = row;
    schur->columns[step] = pivot;
    schur->step_of[pivot] = step;
    schur->pivots[step] = schur->work[pivot];
    for (int i = 0; i < schur->touched.count; i++) {
        int column = schur->touched.items[i];
        if (column == pivot || schur->work[column] == 0)
            continue;
        append(schur->arena, &schur->upper, column, schur->work[column] / schur->pivots[step]);
        int count = schur->column_counts[column] + schur->column_counts[pivot] - 2;
        schur->column_counts[column] = count < 1 ? 1 : count < left ? count : left;
    }
    end_line(schur->arena, &schur->upper);
    end_line(schur->arena, &schur->lower);
}

static void take_sparse_steps(Schur *schur) {
    SparseRows a = schur->matrix;
    for (int i = 0, last = a.size, refused = 0; i < a.size; i++) {
        int row = schur->by_length[i];
        if (refused < MOST_REFUSED)
            reduce_short_row(schur, row);
        int pivot = choose_pivot(schur);
        refused = pivot < 0 ? refused + 1 : 0;
        if (pivot >= 0) {
            take_pivot(schur, row, pivot);
        } else {
            schur->rows[--last] = row;
            schur->lower.places.count = schur->lower.values.count = schur->lower.starts.items[schur->sparse];
        }
        while (schur->touched.count) {
            int column = schur->touched.items[--schur->touched.count];
            schur->work[column] = 0;
            schur->is_touched[column] = false;
        }
    }
}

static void form_complement(Schur *schur) {
    SparseRows a = schur->matrix;
    for (int column = 0, step = schur->sparse; column < a.size; column++)
        if (schur->step_of[column] < 0)
            schur->columns[step++] = column;
    double *entry = schur->dense;
    for (int i = schur->sparse; i < a.size; i++) {
        for (int k = a.starts[schur->rows[i]]; k < a.starts[schur->rows[i] + 1]; k++)
            schur->work[a.columns[k]] = a.values[k];
        const double *work = schur->work;
        const int *pivot_columns = schur->columns;
        for (int step = 0, steps = schur->sparse; step < steps; step++)
            if (work[pivot_columns[step]] != 0)
                eliminate(schur, step);
        end_line(schur->arena, &schur->lower);
        for (int j = schur->sparse; j < a.size; j++) {
            *entry++ = schur->work[schur->columns[j]];
            schur->work[schur->columns[j]] = 0;
        }
    }
}

static void restart(Schur *schur) {
    SparseRows a = schur->matrix;
    schur->sparse = 0;
    for (int column = 0; column < a.size; column++) {
        schur->step_of[column] = -1;
        schur->column_counts[column] = 0;
    }
    for (int k = 0; k < a.starts[a.size]; k++)
        schur->column_counts[a.columns[k]] += a.values[k] != 0;
    Triangle *triangles[] = {&schur->lower, &schur->upper};
    for (int i = 0; i < COUNT_OF(triangles); i++) {
        triangles[i]->starts.count = triangles[i]->places.count = triangles[i]->values.count = 0;
        end_line(schur->arena, triangles[i]);
    }
}

SchurOutcome schur_factor(Schur *schur) {
    restart(schur);
    take_sparse_steps(schur);
    int size = schur->matrix.size - schur->sparse;
    if (size > LARGEST_DENSE)
        return SCHUR_TOO_LARGE;
    if (size > schur->dense_capacity) {
        schur->dense = arena_resize(schur->arena, schur->dense, (size_t)size * (size_t)size, sizeof(double));
        schur->dense_capacity = size;
    }
    form_complement(schur);
    return dense_factor(size, schur->dense, schur->swaps) ? SCHUR_FACTORED : SCHUR_SINGULAR;
}

/* Two sums at once, so that no addition waits for the one before. */
static double line_times(const Triangle *triangle, int line, const double *vector) {
    const double *values = triangle->values.items;
    const int *places = triangle->places.items;
    int k = triangle->starts.items[line], end = triangle->starts.items[line + 1];
    double even = 0, odd = 0;
    for (; k + 1 < end; k += 2) {
        even += values[k] * vector[places[k]];
        odd += values[k + 1] * vector[places[k + 1]];
    }
    return even + (k < end ? odd + values[k] * vector[places[k]] : odd);
}

void schur_solve(Schur *schur, double *b) {
    int size = schur->matrix.size;
    double *y = schur->by_step;
    for (int step = 0; step < size; step++) {
        y[step] = b[schur->rows[step]] - line_times(&schur->lower, step, y);
        if (step < schur->sparse)
            y[step] /= schur->pivots[step];
    }
    dense_solve(size - schur->sparse, schur->dense, schur->swaps, y + schur->sparse);
    for (int step = size - 1; step >= 0; step--)
        b[schur->columns[step]] = y[step] - (step < schur->sparse ? line_times(&schur->upper, step, b) : 0);
}

static void subtract_line(const Triangle *triangle, int line, double multiple, double *vector) {
    for (int k = triangle->starts.items[line]; k < triangle->starts.items[line + 1]; k++)
        vector[triangle->places.items[k]] -= multiple * triangle->values.items[k];
}

void schur_solve_transposed(Schur *schur, double *b) {
    int size = schur->matrix.size;
    double *y = schur->by_step;
    for (int step = 0; step < size; step++) {
        y[step] = b[schur->columns[step]];
        if (step < schur->sparse)
            subtract_line(&schur->upper, step, y[step], b);
    }
    dense_solve_transposed(size - schur->sparse, schur->dense, schur->swaps, y + schur->sparse);
    for (int step = size - 1; step >= 0; step--) {
        if (step < schur->sparse)
            y[step] /= schur->pivots[step];
        subtract_line(&schur->lower, step, y[step], y);
        b[schur->rows[step]] = y[step];
    }
}
