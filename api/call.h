/* What every public function shares: the study, and the frame in which a call runs. */
#ifndef API_CALL_H
#define API_CALL_H

#include "api/samkit.h"
#include "study/study.h"

/* What a call makes: it replaces that stage and ends the later ones. A changed SAM may point into the one before. */
typedef enum { STAGE_READ, STAGE_CHANGED, STAGE_CALIBRATED, STAGE_SOLVED, STAGE_NOTHING } Stage;

struct SamkitStudy {
    Arena *arenas[STAGE_NOTHING];
    Study held;
    SamkitListener *listener;
    void *listener_data;
    Failure failure;
};

typedef struct {
    Arena *arena;
    Study study; /* a copy of the one held, which replaces that if the call succeeds */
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
