/* A compiled expression: operations in order, differentiated exactly in reverse mode.
 * Operands are positions in a work array that holds the model's slots, then the operations' results. */
#ifndef CALIBRATE_EVALUATION_FORMULA_H
#define CALIBRATE_EVALUATION_FORMULA_H

#include "base/arena.h"

typedef enum {
    OP_CONSTANT,        /* k */
    OP_SHIFT,           /* a + k */
    OP_SCALE,           /* a k */
    OP_RAISE,           /* a ^ k */
    OP_BOX_COX,         /* (a ^ k - 1) / k, or ln a at k = 0 */
    OP_INVERSE_BOX_COX, /* (1 + k a) ^ (1 / k), or exp a at k = 0 */
    OP_ABS,
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_POWER,
    OP_MIN,
    OP_MAX,
    OP_COMPLEMENT,  /* Fischer-Burmeister, a + b - sqrt(a^2 + b^2): zero when a, b >= 0 and one is 0 */
    OP_MULTIPLY_ADD /* a b + c */
} OperationKind;

typedef struct {
    OperationKind kind;
    int a;
    union {
        struct {
            int b, c;
        };
        double k;
    };
} Operation;

typedef struct {
    const Operation *operations; /* at least one; the last gives the result */
    int count;
    int first_result; /* the position of the first operation's result */
} Formula;

/* The result of one operation, other than OP_MULTIPLY_ADD, on a and, if it has one, b. */
double operation_value(Operation operation, double a, double b);

typedef struct {
    double by_a, by_b;
} Partials;

/* Its derivatives there. */
Partials operation_partials(Operation operation, double a, double b, double result);

double formula_value(const Formula *formula, double *work);

/* After formula_value(), adds each operand's derivative to its adjoint. Returns the size of the largest term,
 * against which the result's rounding is judged. The results' adjoints are zero before and after. */
double formula_differentiate(const Formula *formula, const double *work, double *adjoints);

/* After formula_value(), the result's rate of change given each slot's. */
double formula_tangent(const Formula *formula, const double *work, double *tangents);

#endif
