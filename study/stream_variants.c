/* Each year of a variant has a reference, written where it differs from the scenario's own, and a solution, written
 * where it differs from that reference. */
#include "study/stream_variants.h"

#include "base/message.h"
#include "study/stream_values.h"

static const double *own_reference(const Instance *instance, const Results *results, int y) {
    return results->years.count ? results->outcomes.items[0].years.items[y] : instance->base.items;
}

void variants_write(Element *scenario, const Instance *instance, const Results *results, const Outcome *outcome) {
    for (int v = 0; v < outcome->variants.count; v++) {
        const Variant *variant = &outcome->variants.items[v];
        Element *element = element_add(scenario, "variant");
        element_set(element, "name", variant->name);
        element_set(element, "assumption", variant->assumption);
        element_set(element, "condition", variant->condition);
        element_set(element, "left-out", worded(scenario->arena, variant->left_out));
        element_set(element, "applies", variant->applies ? NULL : "false");
        element_set(element, "warning", worded(scenario->arena, variant->warning));
        for (int y = 0; y < variant->solutions.count; y++) {
            const double *reference = variant->references.items[y];
            values_write(element_add(element, "reference"), instance, reference, own_reference(instance, results, y));
            values_write(element_add(element, "solution"), instance, variant->solutions.items[y], reference);
        }
    }
}

static Variant variant_read(Arena *arena, const Element *element, const Instance *instance, const Results *results) {
    Variant variant = {.name = element_need(element, "name"),
                       .assumption = element_need(element, "assumption"),
                       .condition = element_need(element, "condition"),
                       .left_out = element_get(element, "left-out"),
                       .applies = !element_get(element, "applies"),
                       .warning = element_get(element, "warning")};
    int count = results->years.count ? results->years.count : 1, slots = instance->base.count;
    if (element->children.count != (variant.left_out ? 0 : 2 * count))
        element_fail(element, "does not have a reference and a solution for each year");
    for (int y = 0; !variant.left_out && y < count; y++) {
        Element *const *pair = element->children.items + 2 * (size_t)y;
        const double *reference =
            values_read(pair[0], instance, COPY(arena, own_reference(instance, results, y), slots));
        const double *solution = values_read(pair[1], instance, COPY(arena, reference, slots));
        PUSH(arena, variant.references, reference);
        PUSH(arena, variant.solutions, solution);
    }
    return variant;
}

Variants variants_read(Arena *arena, const Element *scenario, const Instance *instance, const Results *results,
                       const Outcome *outcome) {
    Variants variants = {0};
    for (int i = 0; i < scenario->children.count; i++) {
        const Element *element = scenario->children.items[i];
        if (!text_equal(element->name, "variant"))
            continue;
        if (outcome->failure)
            element_fail(element, "belongs to a scenario that was not solved");
        Variant variant = variant_read(arena, element, instance, results);
        PUSH(arena, variants, variant);
    }
    return variants;
}
