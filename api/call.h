/* What every public function shares: the study, and the frame in which a call runs. */
#ifndef API_CALL_H
#define API_CALL_H

#include <stdatomic.h>

#include "api/inputs.h"
#include "api/log.h"
#include "study/run.h"

/* What a single step makes: it replaces that stage and ends the later ones. */
typedef enum { STAGE_NOTHING, STAGE_SAM, STAGE_CALIBRATED, STAGE_SOLVED, STAGES } Stage;

/* The functions that give a list or a text. Each keeps its last answer. */
typedef enum {
    ANSWER_NONE,
    ANSWER_REPORT,
    ANSWER_EXPORT,
    ANSWER_MATRIX,
    ANSWER_FINDINGS,
    ANSWER_SYMBOLS,
    ANSWER_SCENARIOS,
    ANSWER_ARRAY,
    ANSWER_TABLE,
    ANSWER_VARIATION,
    ANSWERS
} Answer;

/* A format decides whether a run solves ranges too. */
typedef enum { SOLVED_FOR_NUMBERS, SOLVED_FOR_A_DOCUMENT, SOLVED_FOR_RANGES } SolvedFor;

struct SamkitStudy {
    Study held;            /* what the last step made, be it a run's or a single one */
    Arena *stages[STAGES]; /* of the single steps */
    RunInputs inputs;
    Run run;
    SolvedFor solved_for;
    const struct Poverty *poverty; /* what the job of that name made, or NULL */
    struct Variation *variation;   /* or NULL */
    Arena *answers[ANSWERS];
    CallLog log;
    SamkitWatcher *watcher;
    void *watcher_data;
    atomic_bool is_cancelled;
};

typedef struct {
    Stage makes;
    Answer keeps;
    const char *texts[3];
    const char *const *list;
    const void *input;
    size_t size;
    void *output, *output_size; /* either may be NULL */

    /* call_run() fills these in. */
    SamkitStudy *owner;
    Arena *arena;
    const struct Poverty *poverty; /* which a single step may make */
    Study study;                   /* a copy of the one held, which replaces that if a single step succeeds */
} Call;

/* Runs work(&call) in the C locale, with a new arena, and catches its failure. */
SamkitStatus call_run(SamkitStudy *study, void (*work)(Call *call), Call call);
void discard_stages(SamkitStudy *study, Stage first);

/* These fail, saying what to call first or to pass, if what they return is missing. */
const Sam *call_sam(const Call *call);
const Instance *call_instance(const Call *call);
const Results *call_results(const Call *call);
const char *call_text(const Call *call, int number, const char *what);
/* One of the choices, which are given as "a, b, c". */
const char *call_choice(const Call *call, int number, const char *what, const char *choices);
/* The study, with a SAM of its own, so that a step which fails after guessing roles changes nothing. */
Study *call_on_a_copy(Call *call);
/* Gives the bytes as the call's output. */
void call_give_bytes(const Call *call, const Buffer *bytes);
/* The place for the call's answer, which must be given. */
void *call_output(const Call *call);

/* As in SamkitSymbol, or NULL for a statement that has no values. */
const char *symbol_kind(const Statement *statement);

#endif
