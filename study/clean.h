/* sam-clean's work. */
#ifndef STUDY_CLEAN_H
#define STUDY_CLEAN_H

#include "study/study.h"

/* As sam_correct() takes them. */
typedef struct {
    const char *how, *what;
} Correction;

/* With no corrections, steps or model, the usual netting is done. */
typedef struct {
    VECTOR(Correction) corrections;
    Texts steps;
    const Model *model; /* whose needs add their own steps, or NULL */
    bool keep_dividends;
} Cleaning;

void study_clean(Study *study, const Cleaning *cleaning);

#endif
