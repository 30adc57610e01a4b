/* Fails each of the library's own allocations in turn, on a run from text to a verified solution. Each must end in
 * the out-of-memory failure, and under ASan must leak nothing. The build wraps malloc, calloc and realloc. */
#include <string.h>

#include "balance/balance.h"
#include "calibrate/calibration/calibrate.h"
#include "calibrate/language/load.h"
#include "sam/file/read.h"
#include "sam/roles/accounts.h"
#include "solve/studies/outcome.h"
#include "solve/studies/run.h"
#include "tests/unit/unit.h"

static long allocations_left = -1;

// NOLINTBEGIN(bugprone-reserved-identifier)
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);

void *__wrap_malloc(size_t size) {
    return allocations_left-- ? __real_malloc(size) : NULL;
}

void *__wrap_calloc(size_t count, size_t size) {
    return allocations_left-- ? __real_calloc(count, size) : NULL;
}

void *__wrap_realloc(void *block, size_t size) {
    return allocations_left-- ? __real_realloc(block, size) : NULL;
}
// NOLINTEND(bugprone-reserved-identifier)

static File file_of(const char *text) {
    return (File){"text", text, strlen(text)};
}

static void small_run(void *data) {
    Arena *arena = data;
    Sam *sam = sam_read(arena, file_of(",s,h\ns,,9\nh,11,\n"), &(ReadSettings){0});
    accounts_apply(sam, file_of("roles: {sector: s, household: h}"));
    const Model *model =
        model_from_text(arena, "tiny",
                        file_of("price P = 1\nquantity Q = SAM[sector, household]\nvalue Y = Q\nfix Y, Q\n"
                                "free P\nequation E: P * Q = Y\ncell [sector, household] = P * Q\n"
                                "cell [household, sector] = Y\n"));
    const Instance *instance = calibrate(arena, model, sam_balance(arena, sam, &(BalanceSettings){0}), (Inputs){0});
    Scenarios scenarios = scenarios_read(arena, file_of("scenarios: [{name: s, shocks: Y *= 2}]"));
    CHECK(solve_scenario(arena, instance, &scenarios.items[0]).values != NULL);
}

static void run_checks(Arena *arena) {
    for (long failing = 0;; failing++) {
        Arena *scratch = arena_new(arena);
        Failure failure;
        allocations_left = failing;
        bool finished = attempt(small_run, scratch, &failure), all_granted = allocations_left >= 0;
        allocations_left = -1;
        arena_free(scratch);
        CHECK(finished ? all_granted : failure.is_fatal);
        if (finished)
            return;
    }
}
