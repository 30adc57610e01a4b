/* Compiling an expression that will be worked out at many solutions. */
#ifndef SOLVE_STUDIES_FORMULAS_H
#define SOLVE_STUDIES_FORMULAS_H

#include "calibrate/evaluation/equation.h"

/* Whether one formula serves at any values. It does not if a condition depends on them. */
bool can_compile(const Model *model, const Node *node);
bool can_compile_domain(const Model *model, const Domain *domain);
/* For the frame's indices. Where the tree would take a product with a zero for zero, the formula may give NaN. */
Formula compile_number(Compiler *compiler, Frame frame, const Node *node);

#endif
