/* The file of a control: a macro SAM, or a table of some of its blocks. */
#ifndef BALANCE_CONTROL_FILE_H
#define BALANCE_CONTROL_FILE_H

#include "balance/balance.h"

/* Sets the settings' control. */
void control_read(Arena *arena, File file, BalanceSettings *settings);

#endif
