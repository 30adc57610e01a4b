/* Taxes that are named after the factor on which they fall. */
#ifndef SAM_ROLES_NAMESAKES_H
#define SAM_ROLES_NAMESAKES_H

#include "sam/roles/fit.h"

/* The factor after which an account that only hands producers' payments to government is named, as t-land is after
 * land; else -1. */
int taxed_namesake(const Fit *fit, int account);

#endif
