/* Writes each step that a run would do as its command, with the settings that the run would give it. */
#include "study/pipeline.h"

#include "study/stream.h"

static void put_files(Buffer *out, const Run *run) {
    for (int i = 0; i < run->files.count; i++)
        if (!text_equal(run->files.items[i].name, STANDARD_INPUT_NAME))
            buffer_format(out, " %s", text_for_shell(out->arena, run->files.items[i].name));
}

/* These steps change nothing unless they are given a setting. */
static bool is_idle(const Run *run, StepNumber step, const Settings *settings) {
    bool is_done_already = step == STEP_CALIBRATE && run_is_prepared(run);
    return !settings->given.count && (step == STEP_ROLES || step == STEP_GUESS || is_done_already);
}

void pipeline_write(Buffer *out, Run *run, StepNumber last) {
    run_open(run);
    if (!run_quietly(run, STEP_ROLES, NULL)) { /* the pipeline will say what is wrong */
        run_rewind(run, run->next);
        run_open(run);
    }
    if (study_holds(&run->states[STEP_READ].study, "calibration") && !run_is_prepared(run))
        warning(CODE("parameters-dropped") "these commands change the SAM, and so drop the stream's parameters, which "
                                           "a run keeps" ADVICE "; give them again with " SETTING("parameters"));
    if (run->states[STEP_READ].study.io_table) { /* which only this command reads */
        Settings settings = settings_of_steps(out->arena, &run->settings,
                                              STEP_BIT(STEP_READ) | STEP_BIT(STEP_ROLES) | STEP_BIT(STEP_MULTIPLIERS));
        buffer_text(out, study_steps[STEP_MULTIPLIERS]->command);
        put_files(out, run);
        settings_as_options(out, &settings);
        return;
    }
    StepNumber before = STEPS;
    for (StepNumber step = 0; step <= last; step++) {
        if (!study_steps[step]->command || !run_wants(run, step))
            continue;
        Settings settings = run_settings_of(run, step);
        if (is_idle(run, step, &settings))
            continue;
        if (step != STEP_ROLES || before != STEP_READ)
            buffer_format(out, "%s%s", before == STEPS ? "" : " | ", study_steps[step]->command);
        if (before == STEPS)
            put_files(out, run);
        settings_as_options(out, &settings);
        before = step;
    }
}
