/* The one list of a study's steps. A small command does one step's work, and a run (study/run.h) does them all. */
#ifndef STUDY_STEPS_H
#define STUDY_STEPS_H

#include "study/settings.h"
#include "study/study.h"

typedef struct Run Run;

/* Each function is given the settings that the table lists for the step. Any of them may be NULL. */
typedef struct {
    const char *name;
    const char *command; /* the small command that does its work, or NULL if that changes no number */
    const char *heading; /* under which a run's report gives its notes, or NULL if they are only said */
    bool says_notes;     /* a run says them too, and does not only keep them */
    bool prepares;       /* it makes a SAM ready for a model, so a calibrated stream can do without it */
    void (*work)(Study *study, const Settings *settings);
    /* Whether a run does it. Without this, it always does. */
    bool (*is_wanted)(const Run *run, const Settings *settings);
    /* Adds the settings that a run implies, and removes those that another step takes. */
    void (*adapt)(Run *run, Settings *settings);
    /* What a run does in place of the bare work: the same, with its guards and its line of the log. */
    void (*in_run)(Run *run, const Settings *settings);
} Step;

extern const Step *const study_steps[STEPS];

/* An is_wanted() for a step that is done only when one of its settings is given. */
bool step_has_settings(const Run *run, const Settings *settings);
/* Fails, listing them, if there is none of this name. */
StepNumber step_named(Arena *arena, const char *name);

#endif
