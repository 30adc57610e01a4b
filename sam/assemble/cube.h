/* A statistical data set: a cube of numbers, with a list of codes for each dimension. */
#ifndef SAM_ASSEMBLE_CUBE_H
#define SAM_ASSEMBLE_CUBE_H

#include "base/names.h"

enum { MOST_DIMENSIONS = 16 };

typedef struct {
    const char *name;
    Texts codes, labels; /* a label may be NULL */
    Names positions;     /* of the codes */
    int chosen;          /* the code at which the cube is read, or -1 */
} Dimension;

typedef struct {
    Arena *arena;
    const char *file;
    VECTOR(Dimension) dimensions;
    Doubles values; /* NaN for a figure that is withheld */
    Names cells;    /* from the positions of a cell's codes, as text, to its place among the values */
} Cube;

/* The pointer lasts until the next dimension is added. */
Dimension *cube_add_dimension(Cube *cube, const char *name);
/* The position of a code, which is added if it is new. Neither text is copied. */
int dimension_add_code(Arena *arena, Dimension *dimension, const char *code, const char *label);
/* Stores a number at the codes chosen in every dimension, or NaN to say that it is withheld. Fails on a repeat. */
void cube_store(Cube *cube, double value);
/* Whether the flags of a cell with no figure, such as "c" or "|C", say that it is confidential. */
bool flags_say_withheld(const char *flags);

Dimension *cube_dimension(const Cube *cube, const char *name); /* NULL if it has none */
/* Chooses a code, and returns false if the dimension lacks it. */
bool dimension_choose(Dimension *dimension, const char *code);
/* The number at the codes chosen in every dimension; NaN if there is none. */
double cube_value(const Cube *cube);
bool cube_is_withheld(const Cube *cube);

#endif
