/* Tells which expressions have a formula, and makes it. */
#include "solve/studies/formulas.h"

static bool is_constant(const Model *model, const Node *node) {
    if (!node || node->kind == NODE_BASE)
        return true;
    for (int i = 0; i < node->parts.count; i++)
        if (!is_constant(model, node->parts.items[i]))
            return false;
    return can_compile_domain(model, &node->domain) &&
           (node->kind != NODE_SYMBOL || !symbol_can_move(&model->statements.items[node->reference]));
}

bool can_compile_domain(const Model *model, const Domain *domain) {
    return is_constant(model, domain->condition);
}

bool can_compile(const Model *model, const Node *node) {
    if (!node || node->kind == NODE_BASE)
        return true;
    if (node->kind == NODE_ROOT || node->kind >= NODE_EQUAL)
        return is_constant(model, node);
    for (int i = 0; i < node->parts.count; i++)
        if (!can_compile(model, node->parts.items[i]))
            return false;
    return can_compile_domain(model, &node->domain);
}

Formula compile_number(Compiler *compiler, Frame frame, const Node *node) {
    frame.tape = &compiler->tape;
    return compile_term(compiler, frame.instance, -1, evaluate(&frame, node)).formula;
}
