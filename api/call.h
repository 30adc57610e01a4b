/* What every public function shares: the study, and the frame in which a call runs. */
#ifndef API_CALL_H
#define API_CALL_H

#include "api/samkit.h"
#include "calibrate/instance.h"

/* What a call makes: it replaces that stage and ends the later ones. A changed SAM may point into the one before. */
typedef enum { STAGE_READ, STAGE_CHANGED, STAGE_CALIBRATED, STAGE_SOLVED, STAGE_NOTHING } Stage;

typedef struct {
    const Sam *sam;
    const Instance *instance;
    const double *values; /* the solution, by slot */
} Results;

struct SamkitStudy {
    Arena *arenas[STAGE_NOTHING];
    Results results;
    SamkitListener *listener;
    void *listener_data;
    Failure failure;
};

typedef struct {
    Arena *arena;
    Results results; /* the study's, which takes them back if the call succeeds */
    const char *texts[3];
    const char *const *list;
    double *answer;
} Call;

/* Runs work(&call) in the C locale, with a new arena, and catches its failure. */
SamkitStatus call_run(SamkitStudy *study, Stage makes, void (*work)(Call *call), Call call);

/* These fail, saying what to call first or to pass, if what they return is missing. */
const Sam *call_sam(const Call *call);
const Instance *call_instance(const Call *call);
const char *call_text(const Call *call, int number, const char *what);

#endif
