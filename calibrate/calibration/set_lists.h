/* A model's sets, for people and for programs. */
#ifndef CALIBRATE_CALIBRATION_SET_LISTS_H
#define CALIBRATE_CALIBRATION_SET_LISTS_H

#include "calibrate/evaluation/instance.h"

/* Works out the sets that have one index, and returns how many there are. */
int derive_account_sets(Instance *instance);
void sets_as_text(Buffer *out, Instance *instance);
void sets_as_json(Buffer *out, Instance *instance);
/* With the set ac of all accounts, which is their domain. */
void sets_as_gdx(Buffer *out, Instance *instance);

#endif
