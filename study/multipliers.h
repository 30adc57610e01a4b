/* sam-multipliers' work. */
#ifndef STUDY_MULTIPLIERS_H
#define STUDY_MULTIPLIERS_H

#include "solve/studies/multipliers.h"
#include "study/study.h"

/* At most one of the last three; with none, the summary. */
typedef struct {
    Texts exogenous;
    bool matrix;
    Texts injections, costs;
} MultiplierChoice;

Figures study_multipliers(Study *study, const MultiplierChoice *choice);

#endif
