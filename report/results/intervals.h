/* What a scenario's draws or sweep come to, for its card. */
#ifndef REPORT_RESULTS_INTERVALS_H
#define REPORT_RESULTS_INTERVALS_H

#include "report/results/leads.h"

void add_intervals(const Report *report, Card *card, Leads leads, const Draws *draws);

#endif
