/* The keys of a parameters file that hold names other than accounts: data sets, maps, and inputs over own sets. */
#ifndef CALIBRATE_CALIBRATION_INPUT_MEMBERS_H
#define CALIBRATE_CALIBRATION_INPUT_MEMBERS_H

#include "calibrate/calibration/input_list.h"

bool has_own_index(const Model *model, const Statement *key);
/* The key of this kind that a text names, spelt as loosely as any key may be; or NULL. */
const Statement *member_key(const InputList *list, const char *text);
/* Whether a heading is the name of a key's index k, or of its set or role. */
bool heads_index(const InputList *list, const Statement *key, int k, const char *heading);

/* Puts the names of the assignments from `first` on in the order of the key's indices, which it tells from the
 * headings, of which any may be NULL, and then from the names. Fails if data give an element twice. */
void put_members_in_order(InputList *list, int first, const Statement *key, const char *const *headings);

#endif
