/* Keeps a cube's numbers sparsely, in a hash table over the positions of their codes. */
#include "sam/assemble/cube.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"

typedef struct {
    char text[MOST_DIMENSIONS * sizeof "ffffffff,"];
} CellKey;

static CellKey chosen_key(const Cube *cube) {
    CellKey key = {""};
    size_t length = 0;
    for (int d = 0; d < cube->dimensions.count; d++)
        length += (size_t)snprintf(key.text + length, sizeof key.text - length, "%x,",
                                   (unsigned)cube->dimensions.items[d].chosen);
    return key;
}

Dimension *cube_add_dimension(Cube *cube, const char *name) {
    if (cube->dimensions.count == MOST_DIMENSIONS || cube_dimension(cube, name))
        fail(STATUS_BAD_INPUT,
             CODE("damaged-file") PLACE("%s") ": the dimension %s is given twice, or is one too many" ADVICE
                                              "; download the file again",
             cube->file, name);
    PUSH(cube->arena, cube->dimensions, (Dimension){.name = name, .chosen = -1});
    return &cube->dimensions.items[cube->dimensions.count - 1];
}

int dimension_add_code(Arena *arena, Dimension *dimension, const char *code, const char *label) {
    int position = names_get(&dimension->positions, code);
    if (position >= 0)
        return position;
    names_put(arena, &dimension->positions, code, dimension->codes.count);
    PUSH(arena, dimension->codes, code);
    PUSH(arena, dimension->labels, label);
    return dimension->codes.count - 1;
}

static _Noreturn void fail_on_repeat(const Cube *cube) {
    Texts codes = {0};
    for (int d = 0; d < cube->dimensions.count; d++)
        PUSH(cube->arena, codes, cube->dimensions.items[d].codes.items[cube->dimensions.items[d].chosen]);
    fail(STATUS_BAD_INPUT,
         CODE("damaged-file") PLACE("%s") ": the figure for %s is given twice" ADVICE "; download the file again",
         cube->file, text_list(cube->arena, codes.items, codes.count, MOST_DIMENSIONS));
}

void cube_store(Cube *cube, double value) {
    CellKey key = chosen_key(cube);
    if (names_get(&cube->cells, key.text) >= 0)
        fail_on_repeat(cube);
    names_put(cube->arena, &cube->cells, text_copy(cube->arena, key.text), cube->values.count);
    PUSH(cube->arena, cube->values, value);
}

bool flags_say_withheld(const char *flags) {
    return flags && strpbrk(flags, "cC");
}

Dimension *cube_dimension(const Cube *cube, const char *name) {
    for (int d = 0; d < cube->dimensions.count; d++)
        if (text_equal(cube->dimensions.items[d].name, name))
            return &cube->dimensions.items[d];
    return NULL;
}

bool dimension_choose(Dimension *dimension, const char *code) {
    dimension->chosen = names_get(&dimension->positions, code);
    return dimension->chosen >= 0;
}

static const double *chosen_cell(const Cube *cube) {
    CellKey key = chosen_key(cube);
    int cell = names_get(&cube->cells, key.text);
    return cell < 0 ? NULL : &cube->values.items[cell];
}

double cube_value(const Cube *cube) {
    const double *cell = chosen_cell(cube);
    return cell ? *cell : NAN;
}

bool cube_is_withheld(const Cube *cube) {
    const double *cell = chosen_cell(cube);
    return cell && isnan(*cell);
}
