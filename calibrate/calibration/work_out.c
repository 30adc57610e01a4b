/* Working out a whole model over a SAM: every symbol, then every equation. */
#include "calibrate/calibration/work_out.h"

#include "calibrate/calibration/rules.h"
#include "calibrate/evaluation/equation.h"
#include "calibrate/evaluation/sets.h"

void work_out_data(Instance *instance) {
    const Model *model = instance->model;
    for (int s = 0; s < model->statements.count; s++)
        if (model->statements.items[s].is_data)
            instance_symbol(instance, &model->statements.items[s]);
}

void work_out(Instance *instance) {
    Arena *arena = instance->arena;
    const Model *model = instance->model;
    for (int s = 0; s < model->statements.count; s++)
        if (model->statements.items[s].kind <= STATEMENT_VARIABLE)
            instance_symbol(instance, &model->statements.items[s]);
    for (int i = 0; i < model->constant_sets.count; i++)
        constant_set(instance, model->constant_sets.items[i]);
    Compiler compiler = compiler_new(arena, instance);
    Frame frame = {.instance = instance};
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        for (Walk each = {.domain = &statement->domain}; statement->kind == STATEMENT_EQUATION && walk(&frame, &each);)
            PUSH(arena, instance->equations, compile_relation(&compiler, frame, statement, statement->body));
    }
    instance->in_equation = compiler.in_equation;
}

static Instance *work_out_whole(Arena *arena, const Model *model, const Sam *sam, Inputs inputs) {
    Instance *instance = instance_new(arena, model, sam, inputs);
    work_out_data(instance);
    refuse_broken_requirements(instance);
    work_out(instance);
    return instance;
}

const Instance *calibrate_again(Arena *arena, const Model *model, const Sam *sam, Inputs inputs) {
    const Instance *instance;
    QUIETLY(instance = work_out_whole(arena, model, sam, inputs));
    return instance;
}
