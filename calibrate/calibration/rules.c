/* A model's `require`, `check` and `expect` statements. */
#include "calibrate/calibration/rules.h"

#include <math.h>

#include "calibrate/evaluation/evaluate.h"
#include "calibrate/evaluation/sets.h"
#include "calibrate/evaluation/slots.h"

static const double CHECK_TOLERANCE = 1e-8;
enum { MOST_NAMED = 8 };

static bool rule_holds(Frame *frame, const Statement *rule) {
    if (rule->kind != STATEMENT_CHECK)
        return holds(frame, rule->body);
    Node *const *sides = rule->body->parts.items;
    double left = evaluate(frame, sides[0]).value, right = evaluate(frame, sides[1]).value;
    double size = fmax(fmax(fabs(left), fabs(right)), fabs(evaluate_base(frame, sides[0])));
    return fabs(left - right) <= CHECK_TOLERANCE * size;
}

Texts broken_rules(Arena *arena, const Instance *instance, const double *values, StatementKind kind) {
    Texts lines = {0};
    Frame frame = frame_on(instance, values);
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *rule = &instance->model->statements.items[s];
        Texts names = {0};
        for (Walk each = {.domain = &rule->domain}; rule->kind == kind && walk(&frame, &each);)
            if (!rule_holds(&frame, rule))
                PUSH(arena, names, element_name(arena, instance, rule->name, frame.indices, rule->domain.arity));
        if (names.count)
            PUSH(arena, lines,
                 text_format(arena, "%s: %s", text_list(arena, names.items, names.count, 4), rule->description));
        if (names.count && kind == STATEMENT_REQUIRE)
            break; /* later ones may rest on it */
    }
    return lines;
}

void refuse_faults(const Instance *instance, Texts faults, const char *code, const char *heading) {
    if (!faults.count)
        return;
    Buffer text = buffer_new(instance->arena);
    for (int i = 0; i < faults.count && i < MOST_NAMED; i++)
        buffer_format(&text, "\n  %s", faults.items[i]);
    if (faults.count > MOST_NAMED)
        buffer_format(&text, "\n  and %d more", faults.count - MOST_NAMED);
    fail(STATUS_INVALID, "%s" PLACE("%s") ": %s %s:%s", code, instance->sam->source, instance->model->name, heading,
         text.text);
}

void refuse_broken_requirements(const Instance *instance) {
    refuse_faults(instance, broken_rules(instance->arena, instance, NULL, STATEMENT_REQUIRE),
                  CODE("requirement-not-met"), "cannot take these data");
}
