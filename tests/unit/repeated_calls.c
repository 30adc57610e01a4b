/* Repeating the public functions holds no more memory than calling them once. The build wraps the allocator, so that
 * the library's own blocks can be counted. Under ASan this also shows that no step uses what an earlier call freed. */
#include <string.h>

#include "api/samkit.h"
#include "tests/unit/unit.h"

static long blocks_held;

// NOLINTBEGIN(bugprone-reserved-identifier)
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);

void *__wrap_malloc(size_t size) {
    blocks_held++;
    return __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size) {
    blocks_held++;
    return __real_calloc(count, size);
}

void *__wrap_realloc(void *block, size_t size) {
    blocks_held += !block;
    return __real_realloc(block, size);
}

void __wrap_free(void *block) {
    blocks_held -= block != NULL;
    __real_free(block);
}
// NOLINTEND(bugprone-reserved-identifier)

#define DONE(call)                                                                                                     \
    ((call) == SAMKIT_OK ? (void)checks_held++ : fail(STATUS_INVALID, "%s: %s", #call, samkit_error(study)))

static const char sam[] = ",act,com,lab,hhd,gov,sav,row\n"
                          "act,,100,,,,,\ncom,,,,71,10,20,30\nlab,100,,,,,,\nhhd,,,100,,,,\n"
                          "gov,,,,15,,,\nsav,,,,15,5,,\nrow,,30,,,,,\n";
static const char roles[] = "roles: {activity: act, commodity: com, labour: lab, household: hhd, government: gov, "
                            "savings: sav, world: row}";

static void give(SamkitStudy *study, const char *path, const char *text) {
    DONE(samkit_give_file(study, path, text, strlen(text)));
}

static void single_steps(SamkitStudy *study) {
    DONE(samkit_balance(study, "entropy", NULL));
    DONE(samkit_clean(study, "stage"));
    DONE(samkit_calibrate(study, "stage", NULL));
    DONE(samkit_solve(study, NULL, (const char *const[]){"PWM *= 1.1", NULL}));
}

static void whole_run(SamkitStudy *study) {
    const char *bytes;
    SamkitArray array;
    SamkitMatrix matrix;
    DONE(samkit_set(study, "method", "least-squares"));
    DONE(samkit_run(study, "balance"));
    DONE(samkit_matrix(study, &matrix));
    DONE(samkit_run(study, NULL));
    give(study, "p.yaml", "armington: 3");
    DONE(samkit_report(study, "html", &bytes, NULL));
    DONE(samkit_report(study, "csv", &bytes, NULL));
    DONE(samkit_set(study, "closure", "foreign: no-such-option"));
    CHECK(samkit_run(study, NULL) == SAMKIT_BAD_INPUT);
    DONE(samkit_unset(study, "closure"));
    DONE(samkit_run(study, "solve"));
    DONE(samkit_array(study, "QM", "shock", 0, &array));
    CHECK(array.count == 1 && array.values[0] < array.base[0] && matrix.account_count == 7);
}

static void jobs_and_loops(SamkitStudy *study) {
    const char *const *elements;
    double figures[3];
    SamkitTable table;
    DONE(samkit_open(study, "sam.csv"));
    DONE(samkit_do(study, "run"));
    DONE(samkit_table(study, "ranges", &table));
    DONE(samkit_vary(study, NULL, (const char *const[]){"armington", NULL}, (const char *const[]){"QM", NULL},
                     &elements, NULL));
    DONE(samkit_unset(study, NULL));
    DONE(samkit_set(study, "accounts", "roles.yaml"));
    DONE(samkit_do(study, "balance"));
    DONE(samkit_table(study, "accounts", &table));
    CHECK(samkit_respond(study, &(double){-1}, figures) != SAMKIT_OK);
    DONE(samkit_respond(study, &(double){3}, figures));
    CHECK(strcmp(elements[0], "QM[com]") == 0 && figures[1] < figures[0] && table.line_count == 7);
    DONE(samkit_set(study, "keep-suspects", "yes"));
    DONE(samkit_set(study, "shock", "PWM *= 1.1"));
}

static void check_steady(SamkitStudy *study, void (*calls)(SamkitStudy *study)) {
    enum { WARMING = 4, REPEATS = 3 };
    for (int i = 0; i < WARMING; i++)
        calls(study);
    long before = blocks_held;
    for (int i = 0; i < REPEATS; i++)
        calls(study);
    CHECK(blocks_held <= before);
}

static void free_study(void *study) {
    samkit_free(study);
}

static void run_checks(Arena *arena) {
    SamkitStudy *study = samkit_new();
    arena_defer(arena, free_study, study);
    give(study, "sam.csv", sam);
    give(study, "roles.yaml", roles);
    give(study, "p.yaml", "armington: 2");
    DONE(samkit_read(study, "sam.csv", NULL, "roles.yaml"));
    check_steady(study, single_steps);
    DONE(samkit_open(study, "sam.csv"));
    DONE(samkit_set(study, "accounts", "roles.yaml"));
    DONE(samkit_set(study, "keep-suspects", "yes"));
    DONE(samkit_set(study, "parameters", "p.yaml"));
    DONE(samkit_set(study, "shock", "PWM *= 1.1"));
    check_steady(study, whole_run);
    check_steady(study, jobs_and_loops);
}
