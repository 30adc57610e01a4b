/* Solves a linear program with GLPK, which is kept from printing, from aborting, and from touching what a host program
 * has in it. GLPK keeps problems, hooks and limits in one environment for each thread. Its hooks cannot be read back,
 * and after an error it can only be freed whole. So the work is done in an environment of our own. */
#include "balance/lp.h"

#include <glpk.h>
#include <math.h>
#include <setjmp.h>

#include "base/parallel.h"

static const double FINE_COST_TOLERANCE = 1e-12;
enum { SPARE_ITERATIONS = 100000, ITERATIONS_PER_ROW = 100 };
enum { ENVIRONMENT_IS_NEW = 0, ENVIRONMENT_EXISTS = 1 }; /* from glp_init_env() */

typedef enum { RUN_STOPPED, RUN_NO_OPTIMUM, RUN_OPTIMAL, RUN_IN_ANOTHERS_ENVIRONMENT } RunOutcome;

typedef struct {
    Lp *lp;
    int *rows, *columns; /* of the entries; like the values, counted from 1 and stored from 1 */
    double *values;
    RunOutcome outcome;
} Run;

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
    if (isinf(line.high))
        return GLP_LO;
    return line.low < line.high ? GLP_DB : GLP_FX;
}

static glp_prob *load(const Run *run) {
    const Lp *lp = run->lp;
    glp_prob *problem = glp_create_prob();
    glp_add_rows(problem, lp->rows.count);
    glp_add_cols(problem, lp->columns.count);
    for (int i = 0; i < lp->rows.count; i++) {
        LpLine row = lp->rows.items[i];
        glp_set_row_bnds(problem, i + 1, bound_kind(row), row.low, row.high);
    }
    for (int j = 0; j < lp->columns.count; j++) {
        LpLine column = lp->columns.items[j];
        glp_set_col_bnds(problem, j + 1, bound_kind(column), column.low, column.high);
        glp_set_obj_coef(problem, j + 1, column.cost);
    }
    glp_load_matrix(problem, lp->entries.count, run->rows, run->columns, run->values);
    if (lp->scaled)
        glp_scale_prob(problem, GLP_SF_EQ | GLP_SF_2N);
    return problem;
}

/* The dual simplex method, whose long steps pass many boxed columns at once. */
static void run_simplex(Run *run) {
    Lp *lp = run->lp;
    glp_prob *problem = load(run);
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = GLP_DUALP;
    settings.r_test = GLP_RT_FLIP;
    settings.it_lim = SPARE_ITERATIONS + ITERATIONS_PER_ROW * lp->rows.count;
    if (lp->unlike_costs)
        settings.tol_dj = FINE_COST_TOLERANCE;
    bool optimal = glp_simplex(problem, &settings) == 0 && glp_get_status(problem) == GLP_OPT;
    for (int i = 0; i < lp->rows.count; i++)
        lp->rows.items[i].dual = glp_get_row_dual(problem, i + 1);
    for (int j = 0; j < lp->columns.count; j++)
        lp->columns.items[j].value = glp_get_col_prim(problem, j + 1);
    glp_delete_prob(problem);
    run->outcome = optimal ? RUN_OPTIMAL : RUN_NO_OPTIMUM;
}

/* Does nothing if this thread has an environment already. GLPK aborts on an error unless its hook jumps out. */
static void run_in_new_environment(void *data) {
    Run *run = data;
    int environment = glp_init_env();
    run->outcome = environment == ENVIRONMENT_EXISTS ? RUN_IN_ANOTHERS_ENVIRONMENT : RUN_STOPPED;
    if (environment != ENVIRONMENT_IS_NEW)
        return;
    jmp_buf landing;
    if (!setjmp(landing)) {
        glp_term_hook(swallow, NULL);
        glp_error_hook(escape, &landing);
        run_simplex(run);
    }
    glp_free_env();
}

/* Where there are no threads, or GLPK was built with one environment for all, an error goes to the host's hook. */
static void run_as_guest(Run *run) {
    int printing = glp_term_out(GLP_OFF);
    run_simplex(run);
    glp_term_out(printing);
}

/* GLPK accepts NaN, and aborts on a program with no rows or columns. */
static bool is_sound(const Lp *lp) {
    for (int k = 0; k < lp->entries.count; k++)
        if (!isfinite(lp->entries.items[k].value))
            return false;
    return lp->rows.count && lp->columns.count;
}

bool lp_solve(Arena *arena, Lp *lp) {
    if (!is_sound(lp))
        return false;
    Arena *scratch = arena_new(arena);
    int count = lp->entries.count;
    Run run = {.lp = lp,
               .rows = NEW(scratch, int, count + 1),
               .columns = NEW(scratch, int, count + 1),
               .values = NEW(scratch, double, count + 1)};
    for (int k = 0; k < count; k++) {
        run.rows[k + 1] = lp->entries.items[k].row + 1;
        run.columns[k + 1] = lp->entries.items[k].column + 1;
        run.values[k + 1] = lp->entries.items[k].value;
    }
    run_in_new_environment(&run);
    if (run.outcome == RUN_IN_ANOTHERS_ENVIRONMENT)
        run_on_new_thread(run_in_new_environment, &run);
    if (run.outcome == RUN_IN_ANOTHERS_ENVIRONMENT)
        run_as_guest(&run);
    if (run.outcome == RUN_STOPPED)
        fail(STATUS_BAD_INPUT,
             CODE("balancing-not-converged") "GLPK stopped, for lack of memory or on numbers too far apart" ADVICE
                                             "; try " REMEDY_WITH("method", "entropy"));
    arena_free(scratch);
    return run.outcome == RUN_OPTIMAL;
}
