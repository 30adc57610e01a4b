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
#define METHOD_CHOICES "entropy, entropy-lp, ras, least-squares, coefficient-entropy"

typedef struct {
    int cell; /* its position among the prior's cells, as from sam_cell_position() */
    double weight;
} Part;

typedef VECTOR(Part) Parts;

/* A target for a weighted sum of cells. */
typedef struct {
    const char *name; /* a phrase for messages, such as "the wages paid by farms" */
    Parts parts;
    double low, high;      /* equal for a value; a bound may be infinite */
    double standard_error; /* above 0 makes a value soft */
} CellSum;

/* All zero is the default. */
typedef struct {
    Method method;
    const Yaml *constraints;   /* a constraints file */
    const Sam *control;        /* a macro SAM, whole or in part: its cells are the totals of the blocks that it names */
    double growth;             /* multiplies the free cells first. With 0, a partial control gives the factor */
    bool control_writes_zeros; /* its file does, which a partial control cannot tell from empty cells */
    bool transpose_negatives, keep_total, drop_stranded, rescale_targets;

    /* A caller's own constraints. Those above are added to them. */
    VECTOR(CellSum) sums;
    const double *reliabilities; /* by cell of the prior: its relative standard error, and 0 fixes it. NULL is all 1 */
    bool rectangular;            /* receipts need not equal payments */
} BalanceSettings;

/* Whether receipts need not equal payments, as when the constraints file gives rows or columns their own targets. */
bool balance_is_rectangular(const BalanceSettings *settings);

/* The prior must be tidy. Fails, naming the cells or constraints at fault, if no result meets them all. */
Sam *sam_balance(Arena *arena, const Sam *prior, const BalanceSettings *settings);

#endif
