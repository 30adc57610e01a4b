/* Folding the slots that stay fixed into formulas. What is left are steps on nodes, the values that move with the
 * inputs. */
#ifndef CALIBRATE_EVALUATION_BATCH_FOLD_H
#define CALIBRATE_EVALUATION_BATCH_FOLD_H

#include "calibrate/evaluation/batch.h"

/* Node 0 holds the number 1, the inputs follow it, and each later node is the result of a step. */
enum { NODE_OF_ONE, FIRST_INPUT_NODE };

/* scale * node + shift. A constant has a scale of zero. */
typedef struct {
    double scale, shift;
    int node;
} Affine;

typedef enum {
    STEP_AFFINE,         /* scale a + k */
    STEP_PRODUCT,        /* a b */
    STEP_QUOTIENT,       /* a / b */
    STEP_SUM,            /* of the addends numbered from a to before b */
    STEP_POWER,          /* (scale a) ^ k */
    STEP_POWER_LESS_ONE, /* (scale a) ^ k - 1 */
    STEP_OPERATION,      /* any other, on a, b and k */
    STEP_KINDS
} StepKind;

typedef struct {
    int result, a, b;
    int group; /* level * STEP_KINDS + kind. A step reads only the results of lower levels */
    union {
        double scale;
        OperationKind operation;
    };
    double k;
} BatchStep;

typedef struct {
    double weight;
    int node;
} Addend;

/* The slots that move have places: the inputs at their nodes, and the definitions after them. */
typedef struct {
    Arena *arena;
    int slots, first_step_node;
    const double *values; /* of the slots that do not move */
    int *place_of;        /* by slot, or 0 if it does not move */
    int *slot_at;         /* by place */
    Affine *moving;       /* by place */
    int places;
    Affine *results; /* of the operations of the formula at hand */
    VECTOR(BatchStep) steps;
    VECTOR(Addend) addends;
    Ints levels;  /* by node */
    int open_sum; /* the node of a sum in the formula at hand whose addends come last, so that it can take more */
} Folder;

Folder folder_new(Arena *arena, const BatchLayout *layout, const double *values);
/* Adds the steps that an equation needs. The definitions come first, in their order. */
void fold_definition(Folder *folder, const Equation *equation);
/* Gives the formula less the variable that it defines, if any. */
Affine fold_residual(Folder *folder, const Equation *equation);

#endif
