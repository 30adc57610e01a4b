/* Data sets in JSON-stat 2.0: a cube of numbers, with a list of codes for each dimension. */
#ifndef SAM_ASSEMBLE_JSON_STAT_H
#define SAM_ASSEMBLE_JSON_STAT_H

#include "base/names.h"
#include "base/yaml.h"

typedef struct {
    const char *name;
    int count;
    const char **codes, **labels; /* a label may be NULL */
    Names positions;              /* of the codes */
    long long stride;
    int chosen; /* the code at which the cube is read, or -1 */
} Dimension;

typedef struct {
    const char *file;
    VECTOR(Dimension) dimensions;
    const Yaml *values;
    Names value_numbers; /* if the values are a map: its entries, by their flat positions */
} Cube;

bool file_is_json_stat(Arena *arena, File file);
Cube cube_read(Arena *arena, File file);

Dimension *cube_dimension(const Cube *cube, const char *name); /* NULL if it has none */
/* Chooses a code, and returns false if the dimension lacks it. */
bool dimension_choose(Dimension *dimension, const char *code);
/* The number at the codes chosen in every dimension; NaN if there is none. */
double cube_value(const Cube *cube);

#endif
