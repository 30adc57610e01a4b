/* A program that uses GLPK itself keeps its problems, hooks and settings while the library balances. */
#include <glpk.h>
#include <math.h>
#include <setjmp.h>

#include "balance/balance.h"
#include "balance/lp.h"
#include "tests/unit/unit.h"

static int lines_heard;
static jmp_buf host_landing;

static int hear(void *data, const char *text) {
    (void)data, (void)text;
    lines_heard++;
    return 1;
}

static void land(void *data) {
    (void)data;
    longjmp(host_landing, 1);
}

/* Two payments, of 4 and 9, meet at their geometric mean. */
static void balance_by_programs(Arena *arena) {
    Sam *sam = sam_new(arena, "pair");
    int a = sam_add_account(sam, "a"), b = sam_add_account(sam, "b");
    sam_add(sam, a, b, 4);
    sam_add(sam, b, a, 9);
    sam_tidy(sam);
    const Sam *balanced = sam_balance(arena, sam, &(BalanceSettings){.method = METHOD_ENTROPY_LP});
    CHECK(fabs(sam_cell(balanced, a, b) - 6) < 1e-5);
}

/* GLPK takes an entry given twice for an error. */
static void misuse_glpk(void *arena) {
    Lp lp = {0};
    PUSH(arena, lp.rows, (LpLine){.high = 1});
    PUSH(arena, lp.columns, (LpLine){.high = 1});
    for (int copy = 0; copy < 2; copy++)
        PUSH(arena, lp.entries, (Cell){.value = 1});
    lp_solve(arena, &lp);
}

static bool host_hears_its_errors(glp_prob *problem) {
    if (setjmp(host_landing))
        return true;
    glp_get_row_name(problem, 99);
    return false;
}

static void run_checks(Arena *arena) {
    balance_by_programs(arena);
    CHECK(glp_init_env() == 0); /* none was left behind */

    glp_prob *problem = glp_create_prob();
    glp_add_rows(problem, 3);
    glp_term_hook(hear, NULL);
    glp_error_hook(land, NULL);
    int blocks_before, blocks_after;
    glp_mem_usage(&blocks_before, NULL, NULL, NULL);

    balance_by_programs(arena);
    Failure failure;
    if (glp_config("TLS"))
        CHECK(!attempt(misuse_glpk, arena, &failure) && text_matches("*GLPK stopped*", failure.message));

    glp_mem_usage(&blocks_after, NULL, NULL, NULL);
    CHECK(blocks_after == blocks_before && glp_get_num_rows(problem) == 3);
    CHECK(lines_heard == 0);
    glp_printf("the host speaks\n");
    CHECK(lines_heard == 1);
    CHECK(host_hears_its_errors(problem));
    glp_free_env();
}
