/* The totals of a SAM that a survey can be reweighted to. */
#ifndef SURVEY_SAM_TARGETS_H
#define SURVEY_SAM_TARGETS_H

#include "survey/budget.h"
#include "survey/households.h"
#include "survey/reweight.h"

/* Adds each household account's spending, and all households' spending by good and income by source where the survey
 * has those. They are shares unless the settings give the SAM's unit. If there are no targets yet, each account also
 * keeps its people. */
void add_sam_targets(WeightTargets *targets, Records *records, const Sam *sam, const Households *households,
                     const SurveyBudget budgets[BUDGET_SIDES]);

#endif
