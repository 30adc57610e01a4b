/* The runner: it takes a study from its files through the steps, up to any of them. It keeps what each step made, so a
 * changed setting repeats only the steps from the first that reads it. */
#ifndef STUDY_RUN_H
#define STUDY_RUN_H

#include "study/steps.h"

#define DEFAULT_MODEL "stage"

typedef struct {
    Arena *arena;          /* of all that the step made */
    bool was_done;         /* and not passed over */
    Study study;           /* as the step left it */
    Texts notes, warnings; /* marked texts, for the report */
    int warnings_said;
} StepState;

struct Run {
    /* What a front end fills in. The rest starts as zero. */
    Arena *arena;
    SettingFiles files; /* a SAM, a study workbook, a stream, or supply and use tables */
    Settings given;
    const char *format; /* of the report that is wanted, or NULL */
    bool solves_base;   /* with no scenarios or shocks, solve the base all the same */

    /* What the files turned out to be. */
    bool is_of_tables, is_of_workbook;
    Settings from_sheets;

    Settings settings; /* those given, over those of a workbook's sheets */
    StepNumber next;   /* the step that is running, or that runs next */
    Study study;
    StepState states[STEPS];
    const Model *model; /* see run_model() */
    bool is_trial;      /* see run_branch() */

    /* While a step is running. */
    Listener outer;
    bool holds_warnings; /* until the step ends, so that run_forget() can take them back */
};

/* Does the steps from the next to `last`. Fails, with the setting that settles it, on a likely mistake or a doubt that
 * matters. After a failure, run_rewind(run, run->next) makes the run whole again. */
void run_until(Run *run, StepNumber last);
/* Discards what this step and the later ones made. */
void run_rewind(Run *run, StepNumber step);
/* The arena of the next step. Whatever `given` and `files` point to may live there. */
Arena *run_arena(Run *run);

/* Looks at the files and fills in `settings`, which run_until() does too. */
void run_open(Run *run);
/* What a step is given in this run, and whether it is done. */
Settings run_settings_of(Run *run, StepNumber step);
bool run_wants(Run *run, StepNumber step);
bool run_solves(const Run *run);
bool run_ends_with_multipliers(const Run *run);
/* The one named by the settings, else a stream's own, else the default. */
const Model *run_model(Run *run);
/* Whether the run goes on from a stream's own calibration or from an input-output table, and so prepares no SAM. */
bool run_is_prepared(const Run *run);

/* A trial: a run that goes on after the step that is now running, as if that had left this SAM. It makes no report. */
Run run_branch(Arena *arena, const Run *run, const Sam *sam);
/* run_until() with no notes or warnings. Returns false, and fills any failure, if it stopped. */
bool run_quietly(Run *run, StepNumber last, Failure *failure);

/* For a step: says a line that the report does not keep, and forgets the step's notes and held warnings. */
void run_say(Run *run, const char *format, ...) PRINTF_LIKE(2);
void run_forget(Run *run);

#endif
