/* The flows among factors and institutions, which supply and use tables lack. */
#ifndef SAM_ASSEMBLE_CLOSING_H
#define SAM_ASSEMBLE_CLOSING_H

#include "sam/sam.h"

/* Adds a macro SAM's flows among factors, taxes and institutions, matching accounts by role. */
void add_control_flows(Sam *sam, const Sam *control);

/* Gives an outlet to each account that has none yet. Factors pay the household, taxes go to government, the household
 * funds other private buyers, savings pay for stocks, and each institution saves the rest. */
void close_accounts(Sam *sam);

#endif
