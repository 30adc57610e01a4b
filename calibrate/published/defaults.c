/* Reads a default from its declaration. */
#include "calibrate/published/defaults.h"

#include <math.h>

double default_of(const Statement *input) {
    const Node *body = input->body;
    if (body && body->kind == NODE_NEGATE && body->parts.items[0]->kind == NODE_NUMBER)
        return -body->parts.items[0]->number;
    return body && body->kind == NODE_NUMBER ? body->number : NAN;
}

bool restates_default(const Model *model, const Assignment *assignment) {
    for (int k = 0; k < assignment->depth; k++)
        if (!text_equal(assignment->selectors[k], "*"))
            return false;
    const Statement *input = model_symbol(model, assignment->key);
    return input && input->kind == STATEMENT_INPUT && !assignment->multiplies && assignment->value == default_of(input);
}
