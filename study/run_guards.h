/* Where a run stops, rather than balance away what is probably a mistake. */
#ifndef STUDY_RUN_GUARDS_H
#define STUDY_RUN_GUARDS_H

#include "balance/balance.h"
#include "study/run.h"

/* Notes what the check finds. Fails, with the options that correct it, if the SAM is transposed or,
 * unless suspects are kept, if a cell is probably wrong and may change the result. */
void run_check(Run *run, double tolerance, bool keeps_suspects);

/* The stranded cells, too large for rounding, that only enter another cell's payment a second time. Fails if balancing
 * dropped any other so large. */
Cells run_second_entries(Arena *arena, const Sam *prior, const Sam *balanced, const BalanceSettings *settings);

#endif
