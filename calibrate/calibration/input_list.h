/* The assignments of one parameters file as they are gathered, and the keys that it may use. */
#ifndef CALIBRATE_CALIBRATION_INPUT_LIST_H
#define CALIBRATE_CALIBRATION_INPUT_LIST_H

#include "calibrate/evaluation/assignment.h"
#include "sam/sam.h"

typedef struct {
    Arena *arena;
    const Model *model;
    const Sam *sam;
    Inputs inputs;
    Texts foreign_keys;              /* those used that only other models have */
    VECTOR(const Statement *) known; /* the model's inputs, then those of the built-in models; filled when needed */
    Texts known_keys;                /* each one's heading_key() */
    bool knows_built_in;
} InputList;

/* The input that a text names, in any case and with spaces or hyphens for underscores; NULL if no model has it. */
const Statement *input_list_key(InputList *list, const char *text);
/* The same, but fails, listing the keys. */
const Statement *input_list_need_key(InputList *list, const char *text, const char *place);
/* Whether the text is a key but for a slip. */
bool input_list_is_near_key(InputList *list, const char *text);

/* The key must be an input's own name. Leaves out those of other models. */
void input_list_add(InputList *list, Assignment assignment);
/* A text that two assignments share if they name the same elements, even in another case. */
const char *input_list_identity(const InputList *list, const Assignment *assignment);
/* Warns of the numbers that a later one replaces entirely. */
void input_list_warn_of_overrides(const InputList *list);

#endif
