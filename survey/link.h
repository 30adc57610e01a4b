/* What a model's solution does to each household account, and so to each record of a survey. */
#ifndef SURVEY_LINK_H
#define SURVEY_LINK_H

#include "calibrate/evaluation/instance.h"
#include "survey/budget.h"
#include "survey/households.h"

/* Where a model says how well off its households are. */
typedef struct {
    const Statement *statement; /* with one index, or none; NULL if the model says nothing */
    const Node *formula;
    bool is_money; /* an equivalent variation; else welfare per head over its base */
} WelfareSource;

typedef struct {
    const Instance *instance;
    const Households *households;
    const SurveyBudget *budgets; /* by side */
    WelfareSource welfare;
    const Statement *heads; /* each household's people over their base; or NULL */
} SurveyLink;

/* Fails if the model cannot give what the survey needs. */
SurveyLink link_new(Records *records, const Instance *instance, const Households *households,
                    const SurveyBudget *budgets);

/* All are by group, and relative to the base. */
typedef struct {
    double *welfare; /* per head */
    double *heads;
    /* [group * items + item]: how much more the item's price or income has grown than the group's own mix of items,
     * weighted by the part of the group's budget that the items cover. */
    double *gaps[BUDGET_SIDES];
} HouseholdMove;

HouseholdMove link_move(Arena *arena, const SurveyLink *link, const double *values);
/* Each record's welfare, when its group's is multiplied by `growth`. */
void link_welfare(const SurveyLink *link, const Records *records, const HouseholdMove *move, const double *growth,
                  double *welfare);

#endif
