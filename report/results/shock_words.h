/* A scenario's shocks in a sentence. */
#ifndef REPORT_RESULTS_SHOCK_WORDS_H
#define REPORT_RESULTS_SHOCK_WORDS_H

#include "report/report.h"

/* Such as "Raises the world price of imports (PWM) by 10% for cfuel." NULL if it has no shocks. */
const char *shocks_in_words(const Report *report, const Outcome *outcome);

#endif
