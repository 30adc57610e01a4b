/* Giving a model's inputs their published values. */
#ifndef CALIBRATE_PUBLISHED_PUBLISHED_H
#define CALIBRATE_PUBLISHED_PUBLISHED_H

#include "calibrate/evaluation/assignment.h"
#include "sam/sam.h"

typedef struct {
    Texts sources;       /* such as gtap; a later one overrides an earlier one */
    const File *sectors; /* a table of account and sector that settles matches, or NULL */
} PublishedChoice;

/* A value, with its source, for each good and activity that can be matched. Notes every match, and warns of the
 * accounts that are left at the default. The SAM needs its roles. */
Inputs published_inputs(Arena *arena, PublishedChoice choice, const Model *model, const Sam *sam);

#endif
