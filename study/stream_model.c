/* Encodes a model, its sets, inputs and base values as XML, and calibrates again from them. */
#include "study/stream_model.h"

#include <math.h>

#include "calibrate/calibration/calibrate.h"
#include "calibrate/calibration/work_out.h"
#include "calibrate/evaluation/slots.h"
#include "calibrate/language/load.h"

static const char *const index_attributes[MOST_INDICES] = {"index1", "index2", "index3", "index4"};

const Model *model_read(Arena *arena, const Element *stored) {
    const char *name = element_need(stored, "name");
    File text = {text_format(arena, "%s (as sam-model prints it)", name), stored->text.text, stored->text.length};
    return model_from_text(arena, name, text);
}

void model_and_sets_write(Element *parts, Instance *instance) {
    const Model *model = instance->model;
    element_set(element_add_text(parts, "model", model->text), "name", model->name);
    Element *sets = element_add(parts, "sets");
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        if (statement->kind > STATEMENT_INPUT_SET || statement->domain.arity != 1)
            continue;
        const Extent *extent = instance_symbol(instance, statement)->extent;
        Element *set = element_add(sets, "set");
        element_set(set, "name", statement->name);
        for (int i = 0; i < extent->count; i++)
            element_add_text(set, "member", sam_name(instance->sam, extent->members.items[i]));
    }
}

void calibration_write(Element *parts, const Instance *instance) {
    Element *calibration = element_add(parts, "calibration");
    for (int i = 0; i < instance->inputs.count; i++) {
        const Assignment *assignment = &instance->inputs.items[i];
        Element *input = element_add(calibration, "input");
        element_set(input, "name", assignment->key);
        for (int k = 0; k < assignment->depth && k < MOST_INDICES; k++)
            element_set(input, index_attributes[k], assignment->selectors[k]);
        element_set_number(input, "value", assignment->value);
        element_set(input, "source", assignment->source);
    }
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Symbol *symbol = &instance->symbols[s];
        if (instance->model->statements.items[s].kind != STATEMENT_VARIABLE || !symbol->extent->count)
            continue;
        Element *values = element_add(calibration, "values");
        element_set(values, "name", instance->model->statements.items[s].name);
        element_append_numbers(values, instance->base.items + symbol->first_slot, symbol->extent->count);
    }
}

static void check_base(Arena *arena, const Instance *instance, const Element *stored) {
    const Statement *variable = model_symbol(instance->model, element_need(stored, "name"));
    if (!variable || variable->kind != STATEMENT_VARIABLE)
        element_fail(stored, "names no variable of the model");
    const Symbol *symbol = symbol_of(instance, variable);
    double *values = NEW(arena, double, symbol->extent->count);
    double largest_flow = variable->measure == MEASURE_VALUE ? instance->largest_flows : 0;
    element_read_numbers(stored, values, symbol->extent->count);
    for (int i = 0; i < symbol->extent->count; i++)
        if (!(fabs(values[i] - instance->base.items[symbol->first_slot + i]) <=
              EQUATION_TOLERANCE * fabs(values[i]) + 1e-13 * largest_flow))
            element_fail(stored, "has a base value of %s that its SAM and model do not give",
                         slot_name(arena, instance, symbol->first_slot + i));
}

Inputs calibration_inputs(Arena *arena, const Element *calibration) {
    Inputs inputs = {0};
    for (int i = 0; i < calibration->children.count; i++) {
        const Element *input = calibration->children.items[i];
        if (!text_equal(input->name, "input"))
            continue;
        Assignment assignment = {.key = element_need(input, "name"),
                                 .value = element_number(input, "value"),
                                 .place = calibration->file,
                                 .source = element_get(input, "source")};
        for (int k = 0; k < MOST_INDICES && element_get(input, index_attributes[k]); k++)
            assignment.selectors[assignment.depth++] = element_get(input, index_attributes[k]);
        PUSH(arena, inputs, assignment);
    }
    return inputs;
}

const Instance *calibration_read(Arena *arena, const Element *calibration, const Model *model, const Sam *sam) {
    const Instance *instance = calibrate_again(arena, model, sam, calibration_inputs(arena, calibration));
    for (int i = 0; i < calibration->children.count; i++)
        if (text_equal(calibration->children.items[i]->name, "values"))
            check_base(arena, instance, calibration->children.items[i]);
    return instance;
}
