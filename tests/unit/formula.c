/* Every operation's reverse and forward derivatives against central differences. */
#include "calibrate/evaluation/formula.h"

#include <math.h>

#include "tests/unit/unit.h"

static void run_checks(Arena *arena) {
    static const double constants[] = {0, 1e-9, -0.2, 1, 3.5};
    for (int kind = OP_CONSTANT; kind <= OP_MULTIPLY_ADD; kind++)
        for (int i = 0; i < COUNT_OF(constants); i++) {
            Operation unary = {(OperationKind)kind, 0, .k = constants[i]},
                      binary = {(OperationKind)kind, 0, .b = 1, .c = 2};
            Formula formula = {kind >= OP_ADD ? &binary : &unary, 1, 3};
            double work[] = {0.7, 1.9, -0.4, 0}, *adjoints = NEW(arena, double, 4);
            formula_value(&formula, work);
            formula_differentiate(&formula, work, adjoints);
            for (int slot = 0; slot < 3; slot++) {
                double tangents[4] = {0}, above[] = {0.7, 1.9, -0.4, 0}, below[] = {0.7, 1.9, -0.4, 0};
                tangents[slot] = 1;
                above[slot] += 1e-6;
                below[slot] -= 1e-6;
                CHECK(fabs((formula_value(&formula, above) - formula_value(&formula, below)) / 2e-6 - adjoints[slot]) <
                      1e-8);
                CHECK(formula_tangent(&formula, work, tangents) == adjoints[slot]);
            }
        }
}
