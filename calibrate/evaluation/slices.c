/* Narrows an index to the members at which a sparse table has cells. */
#include "calibrate/evaluation/slices.h"

const Extent *pairs_read(const Instance *instance, const Node *reference) {
    if (reference->kind == NODE_IN)
        return reference->parts.count == 3 ? instance->constant_sets[reference->parts.items[0]->constant_set] : NULL;
    if (reference->parts.count != 2)
        return NULL;
    return reference->kind == NODE_SAM ? instance->cells : instance->symbols[reference->reference].extent;
}

static Slice reference_support(const Frame *frame, const Node *node, int index_register) {
    const Extent *pairs = pairs_read(frame->instance, node);
    for (int k = 0; pairs && k < 2; k++) {
        Node *const *indices = node->parts.items + node->parts.count - 2;
        if (indices[k]->kind == NODE_INDEX && indices[k]->reference == index_register &&
            indices[!k]->kind == NODE_INDEX && indices[!k]->reference < index_register)
            return extent_slice(pairs, k, frame->indices[indices[!k]->reference]);
    }
    return (Slice){0};
}

Slice node_support(const Frame *frame, const Node *node, int index_register) {
    Node *const *parts = node->parts.items;
    switch (node->kind) {
    case NODE_SYMBOL:
    case NODE_SAM:
    case NODE_IN:
        return reference_support(frame, node, index_register);
    case NODE_MULTIPLY:
    case NODE_AND: {
        Slice left = node_support(frame, parts[0], index_register);
        return left.accounts ? left : node_support(frame, parts[1], index_register);
    }
    case NODE_UNEQUAL:
    case NODE_LESS:
    case NODE_GREATER:
        if (parts[1]->kind != NODE_NUMBER || parts[1]->number != 0)
            return (Slice){0};
        return node_support(frame, parts[0], index_register);
    case NODE_DIVIDE:
    case NODE_AT:
        return node_support(frame, parts[0], index_register);
    default:
        return (Slice){0};
    }
}
