/* Making receipts equal payments while moving the cells as little as a method's measure allows. */
#ifndef BALANCE_BALANCE_H
#define BALANCE_BALANCE_H

#include "base/yaml.h"
#include "sam/sam.h"

typedef enum {
    METHOD_ENTROPY,
    METHOD_ENTROPY_LP,
    METHOD_RAS,
    METHOD_LEAST_SQUARES,
    METHOD_COEFFICIENT_ENTROPY,
    METHODS
} Method;
extern const char *const method_names[METHODS];

/* All zero is the default. */
typedef struct {
    Method method;
    const Yaml *constraints;
    const Sam *control; /* a macro SAM, whose cells are targets for the blocks that its accounts name */
    bool transpose_negatives, keep_total, drop_stranded, rescale_targets;
} BalanceSettings;

Sam *sam_balance(Arena *arena, const Sam *prior, const BalanceSettings *settings);

#endif
