/* A square system with no objective and no bounds. Its multipliers are zero, so an empty Hessian is exact. */
#include <coin/IpStdCInterface.h>
#include <string.h>

#include "bench/solvers/whole.h"

static Bool objective(Index size, Number *unknowns, Bool moved, Number *value, UserDataPtr whole) {
    (void)size, (void)unknowns, (void)moved, (void)whole;
    *value = 0;
    return TRUE;
}

static Bool gradient(Index size, Number *unknowns, Bool moved, Number *slopes, UserDataPtr whole) {
    (void)unknowns, (void)moved, (void)whole;
    memset(slopes, 0, (size_t)size * sizeof *slopes);
    return TRUE;
}

static Bool residuals(Index size, Number *unknowns, Bool moved, Index rows, Number *result, UserDataPtr whole) {
    (void)size, (void)moved, (void)rows;
    return whole_residuals(whole, unknowns, result);
}

static Bool jacobian(Index size, Number *unknowns, Bool moved, Index equations, Index count, Index *rows,
                     Index *columns, Number *entries, UserDataPtr data) {
    (void)size, (void)moved, (void)count;
    const Whole *whole = data;
    if (entries)
        whole_jacobian(whole, unknowns, entries);
    for (int e = 0; !entries && e < equations; e++)
        for (int k = whole->starts.items[e]; k < whole->starts.items[e + 1]; k++) {
            rows[k] = e;
            columns[k] = whole->columns.items[k];
        }
    return TRUE;
}

static Bool hessian(Index size, Number *unknowns, Bool moved, Number weight, Index equations, Number *multipliers,
                    Bool changed, Index count, Index *rows, Index *columns, Number *entries, UserDataPtr whole) {
    (void)size, (void)unknowns, (void)moved, (void)weight, (void)equations, (void)multipliers, (void)changed;
    (void)count, (void)rows, (void)columns, (void)entries, (void)whole;
    return TRUE;
}

/* The set-up chooses MUMPS's ordering: automatic, AMD, AMF or QAMD. */
void solve_by_ipopt(Arena *arena, const Whole *whole, int setup) {
    static const int orderings[] = {7, 0, 2, 6};
    int size = whole->slots.count;
    double *low = NEW(arena, double, size), *high = NEW(arena, double, size), *zeros = NEW(arena, double, size),
           *unknowns = NEW(arena, double, size);
    for (int j = 0; j < size; j++)
        low[j] = -(high[j] = 1e20);
    IpoptProblem problem = CreateIpoptProblem(size, low, high, size, zeros, zeros, whole->columns.count, 0, 0,
                                              objective, residuals, gradient, jacobian, hessian);
    AddIpoptStrOption(problem, "sb", "yes");
    AddIpoptIntOption(problem, "print_level", 0);
    AddIpoptStrOption(problem, "nlp_scaling_method", "none");
    AddIpoptStrOption(problem, "hessian_constant", "yes");
    AddIpoptNumOption(problem, "constr_mult_init_max", 0);
    AddIpoptNumOption(problem, "constr_viol_tol", PEER_TOLERANCE);
    AddIpoptIntOption(problem, "mumps_pivot_order", orderings[setup % COUNT_OF(orderings)]);
    whole_start(whole, unknowns);
    int outcome = IpoptSolve(problem, unknowns, NULL, NULL, NULL, NULL, NULL, (void *)whole);
    FreeIpoptProblem(problem);
    whole_set(whole, unknowns);
    if (outcome != Solve_Succeeded)
        fail(STATUS_INVALID, "Ipopt ended with status %d", outcome);
}
