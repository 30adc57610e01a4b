/* Lists the steps, each of which is a file in study/steps/. */
#include "study/steps.h"

extern const Step build_step, read_step, roles_step, correct_step, check_step, balance_step, split_step, merge_step,
    guess_step, multipliers_step, clean_step, calibrate_step, solve_step;

/* report/run.h does its work, as reports are made above this folder. */
static const Step report_step = {.name = "report", .command = "sam-report"};

const Step *const study_steps[STEPS] = {[STEP_BUILD] = &build_step, [STEP_READ] = &read_step,
                                        [STEP_ROLES] = &roles_step, [STEP_CORRECT] = &correct_step,
                                        [STEP_CHECK] = &check_step, [STEP_BALANCE] = &balance_step,
                                        [STEP_SPLIT] = &split_step, [STEP_MERGE] = &merge_step,
                                        [STEP_GUESS] = &guess_step, [STEP_MULTIPLIERS] = &multipliers_step,
                                        [STEP_CLEAN] = &clean_step, [STEP_CALIBRATE] = &calibrate_step,
                                        [STEP_SOLVE] = &solve_step, [STEP_REPORT] = &report_step};

bool step_has_settings(const Run *run, const Settings *settings) {
    (void)run;
    return settings->given.count > 0;
}

StepNumber step_named(Arena *arena, const char *name) {
    const char *names[STEPS];
    for (StepNumber step = 0; step < STEPS; step++) {
        names[step] = study_steps[step]->name;
        if (text_equal(names[step], name))
            return step;
    }
    fail(STATUS_BAD_INPUT, CODE("unknown-choice") "there is no step %s" ADVICE "; choose from %s", name,
         text_list(arena, names, STEPS, STEPS));
}
