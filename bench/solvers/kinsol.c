#include <kinsol/kinsol.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_klu.h>
#include <sunmatrix/sunmatrix_sparse.h>

#include "bench/solvers/whole.h"

static int residuals(N_Vector unknowns, N_Vector result, void *whole) {
    return !whole_residuals(whole, NV_DATA_S(unknowns), NV_DATA_S(result));
}

static int jacobian(N_Vector unknowns, N_Vector result, SUNMatrix matrix, void *data, N_Vector one, N_Vector two) {
    (void)result, (void)one, (void)two;
    const Whole *whole = data;
    for (int i = 0; i < whole->starts.count; i++)
        SM_INDEXPTRS_S(matrix)[i] = whole->starts.items[i];
    for (int k = 0; k < whole->columns.count; k++)
        SM_INDEXVALS_S(matrix)[k] = whole->columns.items[k];
    whole_jacobian(whole, NV_DATA_S(unknowns), SM_DATA_S(matrix));
    return 0;
}

/* The set-up's bits choose COLAMD over AMD, no block triangular form, and a new Jacobian in every step. */
void solve_by_kinsol(Arena *arena, const Whole *whole, int setup) {
    (void)arena;
    int size = whole->slots.count;
    SUNContext context;
    SUNContext_Create(NULL, &context);
    N_Vector unknowns = N_VNew_Serial(size, context), ones = N_VNew_Serial(size, context);
    N_VConst(1, ones);
    whole_start(whole, NV_DATA_S(unknowns));
    SUNMatrix matrix = SUNSparseMatrix(size, size, whole->columns.count, CSR_MAT, context);
    SUNLinearSolver factors = SUNLinSol_KLU(unknowns, matrix, context);
    SUNLinSol_KLUSetOrdering(factors, setup & 1);
    SUNLinSol_KLUGetCommon(factors)->btf = !(setup & 2);
    void *solver = KINCreate(context);
    KINInit(solver, residuals, unknowns);
    KINSetUserData(solver, (void *)whole);
    KINSetLinearSolver(solver, factors, matrix);
    KINSetJacFn(solver, jacobian);
    KINSetMaxSetupCalls(solver, setup & 4 ? 1 : 50);
    KINSetFuncNormTol(solver, PEER_TOLERANCE);
    KINSetScaledStepTol(solver, 1e-16);
    int outcome = KINSol(solver, unknowns, KIN_NONE, ones, ones);
    whole_set(whole, NV_DATA_S(unknowns));
    KINFree(&solver);
    SUNLinSolFree(factors);
    SUNMatDestroy(matrix);
    N_VDestroy(unknowns);
    N_VDestroy(ones);
    SUNContext_Free(&context);
    if (outcome != KIN_SUCCESS)
        fail(STATUS_INVALID, "KINSOL ended with status %d", outcome);
}
