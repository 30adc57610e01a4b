/* What a model asks of a SAM, read from the model's text, so that checking and cleaning know no model. */
#ifndef SAM_NEEDS_H
#define SAM_NEEDS_H

#include "sam/sam.h"

typedef struct {
    const char *model;                    /* its name as the user gave it */
    bool accepts[ROLE_COUNT][ROLE_COUNT]; /* [receiver][payer]: some `cell` statement can hold such a payment */
    bool single[ROLE_COUNT];              /* the model has at most one account of this role */
    Texts cleaning;                       /* its `clean` statement: sam-clean's steps, named without the dashes */
} ModelNeeds;

#endif
