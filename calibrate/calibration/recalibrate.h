/* Calibrating again with other values of some inputs. Only what rests on those inputs is worked out afresh. */
#ifndef CALIBRATE_CALIBRATION_RECALIBRATE_H
#define CALIBRATE_CALIBRATION_RECALIBRATE_H

#include "calibrate/evaluation/instance.h"

typedef struct {
    const Instance *instance;
    bool *reached; /* by statement: it rests on an input that varies */
} Recalibration;

/* `varied` names the inputs. */
Recalibration recalibration_new(Arena *arena, const Instance *instance, Texts varied);

/* What calibrate_again() gives, for inputs that differ from the instance's only in those that vary. The result shares
 * the rest with that instance, which is only read. */
const Instance *recalibrate(Arena *arena, const Recalibration *recalibration, Inputs inputs);
/* Whether a result of recalibrate() is sure to have the slots of the first instance. */
bool recalibration_kept_slots(const Recalibration *recalibration, const Instance *result);
/* Whether any statement of this kind rests on an input that varies. */
bool recalibration_reaches(const Recalibration *recalibration, StatementKind kind);

#endif
