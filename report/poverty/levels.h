/* Tables of poverty and inequality as they stand. */
#ifndef REPORT_POVERTY_LEVELS_H
#define REPORT_POVERTY_LEVELS_H

#include "report/poverty/view.h"

/* Of everyone, with a row for each case. */
void add_overall_tables(Section *section, const PovertyView *view);
/* Of the reference, with a row for each group. */
void add_group_tables(Section *section, const PovertyView *view, int grouping);

#endif
