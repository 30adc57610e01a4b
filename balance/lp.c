/* Solves a linear program with GLPK, which is kept from printing or aborting. */
#include "balance/lp.h"

#include <glpk.h>
#include <math.h>
#include <setjmp.h>

static int swallow(void *data, const char *text) {
    (void)data, (void)text;
    return 1;
}

static void escape(void *landing) {
    longjmp(*(jmp_buf *)landing, 1);
}

static int bound_kind(LpLine line) {
    if (isinf(line.low))
        return isinf(line.high) ? GLP_FR : GLP_UP;
    return isinf(line.high) ? GLP_LO : line.low < line.high ? GLP_DB : GLP_FX;
}

static bool run_simplex(Lp *lp, const int *rows, const int *columns, const double *values) {
    glp_prob *problem = glp_create_prob();
    glp_add_rows(problem, lp->rows.count);
    glp_add_cols(problem, lp->columns.count);
    for (int i = 0; i < lp->rows.count; i++)
        glp_set_row_bnds(problem, i + 1, bound_kind(lp->rows.items[i]), lp->rows.items[i].low, lp->rows.items[i].high);
    for (int j = 0; j < lp->columns.count; j++) {
        LpLine column = lp->columns.items[j];
        glp_set_col_bnds(problem, j + 1, bound_kind(column), column.low, column.high);
        glp_set_obj_coef(problem, j + 1, column.cost);
    }
    glp_load_matrix(problem, lp->entries.count, rows, columns, values);
    if (lp->scaled)
        glp_scale_prob(problem, GLP_SF_EQ | GLP_SF_2N);
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = GLP_DUALP;
    settings.r_test = GLP_RT_FLIP;
    settings.it_lim = 100000 + 100 * lp->rows.count;
    bool solved = glp_simplex(problem, &settings) == 0 && glp_get_status(problem) == GLP_OPT;
    for (int i = 0; i < lp->rows.count; i++)
        lp->rows.items[i].dual = glp_get_row_dual(problem, i + 1);
    for (int j = 0; j < lp->columns.count; j++)
        lp->columns.items[j].value = glp_get_col_prim(problem, j + 1);
    return solved;
}

/* GLPK aborts on an error unless its hook jumps out. */
static int guarded_simplex(Lp *lp, const int *rows, const int *columns, const double *values) {
    jmp_buf landing;
    if (glp_init_env() > 1)
        return -1;
    if (setjmp(landing)) {
        glp_free_env();
        return -1;
    }
    glp_term_hook(swallow, NULL);
    glp_error_hook(escape, &landing);
    bool solved = run_simplex(lp, rows, columns, values);
    glp_free_env();
    return solved;
}

bool lp_solve(Arena *arena, Lp *lp) {
    Arena *scratch = arena_new(arena);
    int count = lp->entries.count, *rows = NEW(scratch, int, count + 1), *columns = NEW(scratch, int, count + 1);
    double *values = NEW(scratch, double, count + 1);
    bool finite = lp->rows.count && lp->columns.count;
    for (int k = 0; k < count; k++) {
        rows[k + 1] = lp->entries.items[k].row + 1;
        columns[k + 1] = lp->entries.items[k].column + 1;
        values[k + 1] = lp->entries.items[k].value;
        finite &= isfinite(values[k + 1]) != 0;
    }
    int outcome = finite ? guarded_simplex(lp, rows, columns, values) : 0;
    if (outcome < 0)
        fail(STATUS_BAD_INPUT, "GLPK stopped, for lack of memory or on numbers too far apart; try --method entropy");
    arena_free(scratch);
    return outcome;
}
