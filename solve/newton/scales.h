/* The scales of a Jacobian's rows and columns. They come from the system's own values, so no unit matters. */
#ifndef SOLVE_NEWTON_SCALES_H
#define SOLVE_NEWTON_SCALES_H

#include "solve/newton/jacobian.h"

/* Given each row's largest term in row_scale, sets both scales and applies them to the derivatives. */
void scale_jacobian(Newton *newton);

#endif
