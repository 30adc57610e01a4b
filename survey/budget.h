/* A survey's columns of spending by good and of income by source, and the accounts that each stands for. */
#ifndef SURVEY_BUDGET_H
#define SURVEY_BUDGET_H

#include "sam/sam.h"
#include "survey/records.h"

typedef enum { BUDGET_SPENDING, BUDGET_INCOME, BUDGET_SIDES } BudgetSide;

typedef struct {
    const SurveyColumn *column;
    enum { ITEM_OF_ACCOUNTS, ITEM_OF_REST, ITEM_OF_TOTAL } kind; /* a total stands for what the other items leave */
    Ints accounts;
} BudgetItem;

/* One side of every record's budget. It is empty if the survey has no such columns. */
typedef struct {
    BudgetSide side;
    VECTOR(BudgetItem) items;
    bool *covers;    /* by account: an item stands for it */
    double *amounts; /* [record * items + item], as in the survey; missing is 0 */
} SurveyBudget;

/* A household's base payment to a partner, or its receipt from one. It is 0 for what is no part of that side. */
double budget_cell(const Sam *sam, BudgetSide side, int household, int partner);

/* Asks the survey for the columns of the settings. If these name none, a column that has an account's name is taken. */
SurveyBudget budget_ask(Records *records, const Sam *sam, BudgetSide side);
/* Once the survey has been read. Says which columns are used, and how many of their values are missing. */
void budget_fill(SurveyBudget *budget, Records *records, const Sam *sam);

/* Per person. The columns are taken to be per person or per household, as welfare is. */
double budget_amount(const SurveyBudget *budget, const Records *records, int record, int item);
/* Warns if they seem not to be. That matters to totals, though not to a record's shares. */
void budget_check_unit(const SurveyBudget *budget, Records *records);

#endif
