/* Moving a survey's weights as little as cross-entropy allows, so that they meet some totals. */
#ifndef SURVEY_REWEIGHT_H
#define SURVEY_REWEIGHT_H

#include "survey/records.h"

typedef struct {
    int record;
    double per_person;
} TargetTerm;

/* The sum over its terms of the record's people times the amount per person must be the total. */
typedef struct {
    const char *name; /* for messages */
    VECTOR(TargetTerm) terms;
    double total;
} WeightTarget;

typedef VECTOR(WeightTarget) WeightTargets;

double target_sum(const WeightTarget *target, const double *people);
/* New people for each record. Fails, naming the targets that are furthest off, if no weights above 0 meet them all. */
double *reweighted(Arena *arena, const Records *records, const double *people, WeightTargets targets);
/* Keeps a remark on how far the weights moved, and warns if it is far. `what` says what they were moved to. */
void tell_of_weights(Records *records, const char *what, const double *before, const double *after);
/* Gives the records their new people for good, and tells of that. With no targets it does nothing. */
void reweight_records(Records *records, WeightTargets targets, const char *what);

#endif
