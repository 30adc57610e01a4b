/* Computes A P = L U in place, where P swaps columns and U has a diagonal of ones.
 *
 * Rows are taken in blocks. Nearly all the work is to subtract a block's multiples from the rows below it, which is
 * done in tiles of four rows by four columns that stay in registers. */
#include "base/blocked_lu.h"

#include <math.h>
#include <stddef.h>

#include "base/sum.h"

/* BLOCK rows by STRIP columns of U fit the nearest cache. */
enum { BLOCK = 32, STRIP = 128, TILE = 4 };

/* Two doubles: one register of SSE2, NEON or WebAssembly. */
typedef double Pair __attribute__((vector_size(16), aligned(8), may_alias));

typedef struct {
    double *entries;
    int size;
} Square;

typedef struct {
    int first, end;
} Span;

static double *row_of(Square matrix, int row) {
    return matrix.entries + (ptrdiff_t)row * matrix.size;
}

static Span span_from(int first, int length, int limit) {
    return (Span){.first = first, .end = first + length < limit ? first + length : limit};
}

/* Subtracts from a row, in these columns, its multiples of the pivot rows. */
static void subtract_rows(Square matrix, int row, Span pivots, Span columns) {
    double *target = row_of(matrix, row);
    for (int k = pivots.first; k < pivots.end; k++) {
        const double *pivot_row = row_of(matrix, k), multiple = target[k];
        int j = columns.first > k ? columns.first : k + 1;
        for (; j + 1 < columns.end; j += 2)
            *(Pair *)&target[j] -= multiple * *(const Pair *)&pivot_row[j];
        if (j < columns.end)
            target[j] -= multiple * pivot_row[j];
    }
}

/* The same for the tile with this corner. */
static void subtract_in_tile(Square matrix, int row, Span pivots, int column) {
    Pair left[TILE] = {{0}}, right[TILE] = {{0}};
    for (int k = pivots.first; k < pivots.end; k++) {
        const Pair *pivot_row = (const Pair *)&row_of(matrix, k)[column];
#pragma GCC unroll 4
        for (int i = 0; i < TILE; i++) {
            left[i] += row_of(matrix, row + i)[k] * pivot_row[0];
            right[i] += row_of(matrix, row + i)[k] * pivot_row[1];
        }
    }
#pragma GCC unroll 4
    for (int i = 0; i < TILE; i++) {
        Pair *target = (Pair *)&row_of(matrix, row + i)[column];
        target[0] -= left[i];
        target[1] -= right[i];
    }
}

static void subtract_in_strip(Square matrix, Span pivots, Span strip) {
    Span rest = {.first = strip.end - (strip.end - strip.first) % TILE, .end = strip.end};
    int row = pivots.end;
    for (; row + TILE <= matrix.size; row += TILE) {
        for (int column = strip.first; column < rest.first; column += TILE)
            subtract_in_tile(matrix, row, pivots, column);
        for (int i = 0; i < TILE && rest.first < rest.end; i++)
            subtract_rows(matrix, row + i, pivots, rest);
    }
    for (; row < matrix.size; row++)
        subtract_rows(matrix, row, pivots, strip);
}

static void swap(double *a, double *b) {
    double kept = *a;
    *a = *b;
    *b = kept;
}

/* Brings the largest of the row's remaining entries to the diagonal, and divides the others by it. */
static bool take_pivot(Square matrix, int k, int *swapped) {
    double *row = row_of(matrix, k);
    int largest = k;
    for (int j = k + 1; j < matrix.size; j++)
        if (fabs(row[j]) > fabs(row[largest]))
            largest = j;
    *swapped = largest;
    for (int i = 0; i < matrix.size && largest != k; i++)
        swap(&row_of(matrix, i)[k], &row_of(matrix, i)[largest]);
    if (row[k] == 0)
        return false;
    for (int j = k + 1; j < matrix.size; j++)
        row[j] /= row[k];
    return true;
}

bool blocked_lu_factor(int size, double *entries, int *swaps) {
    const Square matrix = {.entries = entries, .size = size};
    for (int first = 0; first < size; first += BLOCK) {
        const Span block = span_from(first, BLOCK, size);
        for (int k = first; k < block.end; k++) {
            subtract_rows(matrix, k, (Span){.first = first, .end = k}, (Span){.first = first, .end = size});
            if (!take_pivot(matrix, k, &swaps[k]))
                return false;
        }
        for (int row = block.end; row < size; row++)
            subtract_rows(matrix, row, block, block);
        for (int column = block.end; column < size; column += STRIP)
            subtract_in_strip(matrix, block, span_from(column, STRIP, size));
    }
    return true;
}

void blocked_lu_solve(int size, const double *factors, const int *swaps, double *b) {
    for (int i = 0; i < size; i++) {
        const double *row = factors + (ptrdiff_t)i * size;
        b[i] = (b[i] - dot(row, b, i)) / row[i];
    }
    for (int i = size - 1; i >= 0; i--)
        b[i] -= dot(factors + (ptrdiff_t)i * size + i + 1, b + i + 1, size - i - 1);
    for (int i = size - 1; i >= 0; i--)
        swap(&b[i], &b[swaps[i]]);
}

void blocked_lu_solve_transposed(int size, const double *factors, const int *swaps, double *b) {
    for (int i = 0; i < size; i++)
        swap(&b[i], &b[swaps[i]]);
    for (int i = 0; i < size; i++)
        for (int j = i + 1; j < size; j++)
            b[j] -= factors[(ptrdiff_t)i * size + j] * b[i];
    for (int i = size - 1; i >= 0; i--) {
        const double *row = factors + (ptrdiff_t)i * size;
        b[i] /= row[i];
        for (int j = 0; j < i; j++)
            b[j] -= row[j] * b[i];
    }
}
