/* A x = b for a known x, on matrices that take the sparse steps, the dense ones, and UMFPACK. */
#include "solve/newton/lu.h"

#include <math.h>

#include "base/random.h"
#include "tests/unit/unit.h"

/* Rows in a shuffled order, each with one large entry, so that the pivots are off the diagonal. */
static Cells random_cells(Arena *arena, int size, int short_length, int long_rows, uint64_t *seed) {
    Cells cells = {0};
    for (int row = 0; row < size; row++) {
        int length = row < long_rows ? size / 2 : short_length;
        PUSH(arena, cells, (Cell){row, (7 * row + 3) % size, 1.5});
        for (int k = 0; k < length; k++)
            PUSH(arena, cells, (Cell){row, (int)(random_bits(seed) % (uint64_t)size), random_uniform(seed) / length});
    }
    return cells;
}

static void check_solution(Arena *arena, int size, Cells cells) {
    double *b = NEW(arena, double, size);
    for (int k = 0; k < cells.count; k++)
        b[cells.items[k].row] += cells.items[k].value * sin(cells.items[k].column);
    double *c = NEW(arena, double, size);
    for (int k = 0; k < cells.count; k++)
        c[cells.items[k].column] += cells.items[k].value * cos(cells.items[k].row);
    Lu *lu = lu_new(arena, sparse_rows(arena, size, cells));
    CHECK(lu_factor(lu) && lu_factor(lu) && lu_inverse_norm(lu) < 100);
    lu_solve(lu, b);
    for (int i = 0; i < size; i++)
        CHECK(fabs(b[i] - sin(i)) < 1e-11);
    lu_solve_transposed(lu, c);
    for (int i = 0; i < size; i++)
        CHECK(fabs(c[i] - cos(i)) < 1e-11);
}

static bool is_singular(Arena *arena, int size, Cells cells) {
    Lu *lu = lu_new(arena, sparse_rows(arena, size, cells));
    return !lu_factor(lu) || lu_inverse_norm(lu) > 1e12;
}

static void run_checks(Arena *arena) {
    uint64_t seed = 1;
    static const int shapes[][3] = {{1, 0, 0}, {5, 2, 0}, {200, 0, 0}, {400, 2, 0}, {400, 3, 40}, {150, 0, 150}};
    for (int i = 0; i < COUNT_OF(shapes); i++)
        check_solution(arena, shapes[i][0], random_cells(arena, shapes[i][0], shapes[i][1], shapes[i][2], &seed));

    /* Every row crosses the same full columns, so the first have no cheap pivot, and the rest is too large. */
    enum { LARGE = 6500, WIDE = 300 };
    Cells cells = {0};
    for (int row = 0; row < LARGE; row++) {
        PUSH(arena, cells, (Cell){row, row, row < WIDE ? 2 : 1});
        for (int k = 0; k < WIDE; k++)
            PUSH(arena, cells, (Cell){row, k, random_uniform(&seed) / WIDE});
    }
    check_solution(arena, LARGE, cells);

    cells = random_cells(arena, 100, 3, 5, &seed);
    for (int k = 0, count = cells.count; k < count; k++) /* row 100 is the sum of rows 10 and 20 */
        if (cells.items[k].row == 10 || cells.items[k].row == 20)
            PUSH(arena, cells, (Cell){100, cells.items[k].column, cells.items[k].value});
    PUSH(arena, cells, (Cell){30, 100, 1});
    CHECK(is_singular(arena, 101, cells));
    CHECK(is_singular(arena, 3, (Cells){0}));
}
