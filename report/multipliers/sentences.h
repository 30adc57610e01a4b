/* What multipliers show and assume, in words. */
#ifndef REPORT_MULTIPLIERS_SENTENCES_H
#define REPORT_MULTIPLIERS_SENTENCES_H

#include "solve/multipliers/analysis.h"

/* Such as "Output" or "jobs". */
const char *indicator_label(const Analysis *analysis, int indicator);
const char *injection_sentence(const Analysis *analysis, Injection injection);
/* Where the money ends up, or NULL if nothing leaks on the whole. */
const char *leakage_sentence(const Analysis *analysis, Injection injection);
const char *assumption_sentence(const Analysis *analysis);
const char *exogenous_sentence(const Analysis *analysis);

#endif
