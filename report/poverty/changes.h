/* What the scenarios change: by percentile, by group and by year. */
#ifndef REPORT_POVERTY_CHANGES_H
#define REPORT_POVERTY_CHANGES_H

#include "report/poverty/view.h"

void add_incidence(Section *section, const PovertyView *view);
void add_group_changes(Section *section, const PovertyView *view, int grouping);
void add_poverty_paths(Section *section, const PovertyView *view);

#endif
