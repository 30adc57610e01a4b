/* Evaluates a table's line, against the base or a baseline. */
#include "solve/studies/lines.h"

#include <math.h>
#include <string.h>

#include "calibrate/evaluation/evaluate.h"
#include "calibrate/evaluation/sets.h"

bool line_starts_at_zero(const Instance *instance, const Statement *table, const TableLine *line) {
    static const double ROUNDING = 1e-10;
    Frame frame = frame_on(instance, NULL);
    for (Walk each = {.domain = &table->domain}; walk(&frame, &each);)
        if (!(fabs(evaluate_base(&frame, line->value)) < ROUNDING))
            return false;
    return line->show == SHOW_LEVEL;
}

static bool uses_base(const Node *node) {
    for (int i = 0; i < node->parts.count; i++)
        if (uses_base(node->parts.items[i]))
            return true;
    return node->kind == NODE_BASE;
}

bool line_follows_baseline(const Statement *table, const TableLine *line) {
    return text_equal(table->name, "welfare") && line->show == SHOW_LEVEL && strchr(line->label, '%') &&
           uses_base(line->value);
}

double line_level(const Instance *instance, const TableLine *line, const int *indices, const double *values,
                  const double *base) {
    Instance rebased;
    if (base) {
        rebased = *instance;
        rebased.base.items = (double *)base; /* which evaluation only reads */
        instance = &rebased;
    }
    Frame frame = frame_on(instance, values == instance->base.items ? NULL : values);
    memcpy(frame.indices, indices, MOST_INDICES * sizeof *indices);
    return evaluate(&frame, line->value).value;
}
