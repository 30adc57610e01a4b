/* sam-run's work: from a file as it was published, or a study workbook, to results. */
#ifndef STUDY_RUN_H
#define STUDY_RUN_H

#include "balance/balance.h"
#include "sam/find/settings.h"
#include "study/calibrate.h"
#include "study/clean.h"
#include "study/run_record.h"

/* All zero but the file is the default. */
typedef struct {
    File file;
    ReadSettings reading;
    const File *accounts; /* or NULL */
    Texts roles;          /* such as "TRF=import-tax" */
    Cleaning cleaning;    /* its corrections come first, and its steps join those of the model */
    bool keeps_suspects;  /* go on though a cell is probably wrong */
    /* Stranded cells are dropped in any case; with drop_stranded, even those that rounding does not explain. */
    BalanceSettings balancing;
    const File *map;       /* of accounts to merge once balanced, or NULL */
    ModelChoice choice;    /* with no model, the default one */
    const File *scenarios; /* or NULL */
    Texts shocks;
    bool solves_base; /* with no scenarios or shocks, solve the base all the same */
    int jobs;
} RunRequest;

/* Fills what the request leaves open from its file's sheets, if that is a study workbook, and from the defaults. */
RunRequest run_request_completed(Arena *arena, const RunRequest *request);
bool run_request_solves(const RunRequest *completed);
/* The SAM of a completed request, with the roles and corrections that it gives. */
Study run_request_read(Arena *arena, const RunRequest *completed);

/* Reads, checks, balances, cleans, calibrates and solves. Fails, with the option that settles it, on a likely mistake
 * or a doubt that matters. The study has no results if there was nothing to solve. The record tells what was done. */
Study study_run(Arena *arena, const RunRequest *request, RunRecord *record);

#endif
