/* What the user says of a household survey. All zero is the default. */
#ifndef SURVEY_SETTINGS_H
#define SURVEY_SETTINGS_H

#include "base/file.h"

enum { MOST_QUANTILES = 100 };

typedef struct {
    const File *file;
    const File *catalog;  /* the labels of a SAS file, or NULL */
    const char *encoding; /* NULL is detected */

    /* Columns. All but the welfare may be NULL. */
    const char *welfare, *weight, *size, *group, *strata, *cluster;
    Texts by;               /* further columns to give the measures by */
    Texts spending, income; /* each as COLUMN=ACCOUNTS */

    bool per_household; /* welfare is the household's total */
    bool keep_negative; /* negative welfare counts as 0, and is not left out */
    Texts lines;        /* amounts, or shares of the median such as 60% */
    int least_records;  /* a smaller group is not shown; 0 is the default rule */

    int quantiles;           /* into how many each group is cut; 0 leaves it whole */
    bool national_quantiles; /* people are ranked in the whole survey, not in their group */
    const File *map;         /* from groups to household accounts, or NULL */
    bool group_only;         /* records move with their group, whatever else the survey has */

    const File *totals; /* to reweight to, or NULL */
    bool match_sam;     /* reweight to the SAM's spending and incomes */
    double sam_unit;    /* the SAM's unit in the survey's money; with 0 only shares are matched */

    const char *household; /* to split; NULL is the only household */
} SurveySettings;

void survey_settings_check(const SurveySettings *settings);

#endif
