/* Where a run stops, rather than balance away what is probably a mistake. */
#ifndef STUDY_RUN_GUARDS_H
#define STUDY_RUN_GUARDS_H

#include "balance/balance.h"

/* Returns what the check found, a line each. Fails, with the options that correct it, if the SAM is transposed or,
 * unless suspects are kept, if a cell is probably wrong. */
Texts run_check(Arena *arena, const Sam *sam, bool keeps_suspects);

/* Fails if balancing dropped a stranded cell that is neither within rounding nor a second entry of another cell. Adds
 * a line on any such second entries to `notes`. */
void run_refuse_lost_cells(Arena *arena, const Sam *prior, const Sam *balanced, const BalanceSettings *settings,
                           Texts *notes);

#endif
