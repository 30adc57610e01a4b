/* The step that stops a run at a likely mistake. */
#include "study/run.h"
#include "study/run_guards.h"

static void in_run(Run *run, const Settings *settings) {
    run_check(run, setting_number(settings, "tolerance"), setting_given(settings, "keep-suspects"));
}

const Step check_step = {.name = "check", .heading = "Found", .prepares = true, .in_run = in_run};
