/* What a run did to its SAM, kept for the report. */
#ifndef STUDY_RUN_RECORD_H
#define STUDY_RUN_RECORD_H

#include "sam/sam.h"

/* What the log gets of a step that is being recorded. */
typedef enum { ALL_SAID, WARNINGS_SAID, WARNINGS_HELD } Loudness;

typedef struct {
    Arena *arena;
    Texts warnings;
    Texts reading, findings, balancing, roles, cleaning, calibration; /* the lines of each step */

    /* While a step is being recorded. */
    Texts *step;
    Loudness loudness;
    Listener outer;
    int warnings_said;
} RunRecord;

/* Until it is stopped, notes go to the step's lines and warnings to the record's. */
void run_record_start(RunRecord *record, Texts *step, Loudness loudness);
/* Forgets the step's lines so far, and the warnings held. */
void run_record_forget(RunRecord *record);
/* Says any warnings that were held. */
void run_record_stop(RunRecord *record);
/* Lists the guessed accounts by role, and returns how many there are. */
int run_record_roles(RunRecord *record, const Sam *sam);

#endif
