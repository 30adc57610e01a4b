/* Evaluates an expression's tree to a term: a number, or operations on a tape. */
#include "calibrate/evaluation/evaluate.h"

#include <math.h>

#include "calibrate/evaluation/sets.h"
#include "calibrate/evaluation/slices.h"
#include "calibrate/language/lexer.h"
#include "calibrate/language/model.h"

static inline const Symbol *referenced(Instance *instance, const Node *node) {
    const Symbol *symbol = &instance->symbols[node->reference];
    return symbol->extent ? symbol : instance_symbol(instance, &instance->model->statements.items[node->reference]);
}

static Term element_term(Frame *frame, const Node *node, const int *accounts) {
    Instance *instance = frame->instance;
    if (node->kind == NODE_SAM) {
        int cell = extent_find(instance->cells, accounts);
        return term_constant(cell < 0 ? 0 : instance->sam->cells.items[cell].value);
    }
    const Symbol *symbol = referenced(instance, node);
    int element = extent_find(symbol->extent, accounts), slot = symbol->first_slot + element;
    if (element < 0)
        return term_constant(0);
    if (frame->tape && symbol_can_move(&instance->model->statements.items[node->reference]))
        return (Term){.at = slot, .value = instance->base.items[slot]};
    return term_constant(frame->values ? frame->values[slot] : instance->base.items[slot]);
}

/* Sums over the indices from the k-th on that are sets. */
static Term reference_term(Frame *frame, const Node *node, int *accounts, int k) {
    for (; k < node->parts.count && node->parts.items[k]->kind == NODE_INDEX; k++)
        accounts[k] = frame->indices[node->parts.items[k]->reference];
    if (k == node->parts.count)
        return element_term(frame, node, accounts);
    Term total = term_constant(0);
    const Extent *pairs = pairs_read(frame->instance, node);
    Slice slice = {0};
    if (pairs && (k || node->parts.items[1]->kind == NODE_INDEX))
        slice = extent_slice(pairs, k, k ? accounts[0] : frame->indices[node->parts.items[1]->reference]);
    for (int position = 0; (accounts[k] = set_next_within(frame, node->parts.items[k], slice, &position)) >= 0;) {
        Term term = reference_term(frame, node, accounts, k + 1);
        if (!term_is_zero(term))
            total = term_binary(frame->tape, OP_ADD, total, term);
    }
    return total;
}

static Term whole_reference(Frame *frame, const Node *node) {
    int accounts[MOST_INDICES] = {0};
    bool is_total = node->parts.count && !frame->tape && !frame->values;
    for (int k = 0; is_total && k < node->parts.count; k++)
        is_total = node->parts.items[k]->constant_set >= 0;
    if (!is_total)
        return reference_term(frame, node, accounts, 0);
    if (frame->total != node)
        frame->total_value = reference_term(frame, node, accounts, 0).value;
    frame->total = node;
    return term_constant(frame->total_value);
}

/* The member to which a map leads, or -1 if the set is no map's image or has several members. */
static int sole_image(Frame *frame, const Node *set) {
    int position = 0, member = set->kind == NODE_IMAGE ? set_next(frame, set, &position) : -1;
    return member >= 0 && set_next(frame, set, &position) < 0 ? member : -1;
}

int reference_slot(Frame *frame, const Node *reference) {
    int accounts[MOST_INDICES] = {0};
    for (int k = 0; k < reference->parts.count; k++) {
        const Node *index = reference->parts.items[k];
        accounts[k] = index->kind == NODE_INDEX ? frame->indices[index->reference] : sole_image(frame, index);
        if (accounts[k] < 0)
            return -1;
    }
    const Symbol *symbol = referenced(frame->instance, reference);
    int element = extent_find(symbol->extent, accounts);
    return element < 0 ? -1 : symbol->first_slot + element;
}

double evaluate_base(const Frame *frame, const Node *node) {
    Frame at_base = *frame;
    at_base.values = NULL;
    at_base.tape = NULL;
    return evaluate(&at_base, node).value;
}

static Term binary_term(Frame *frame, const Node *node, OperationKind kind) {
    int mark = frame->tape ? frame->tape->operations.count : 0;
    Term left = evaluate(frame, node->parts.items[0]);
    if (term_is_zero(left) && (kind == OP_MULTIPLY || kind == OP_DIVIDE))
        return left;
    Term result = term_binary(frame->tape, kind, left, evaluate(frame, node->parts.items[1]));
    if (frame->tape && result.at == TERM_CONSTANT)
        frame->tape->operations.count = mark;
    return result;
}

static Term series_term(Frame *frame, const Node *node) {
    bool is_sum = node->kind == NODE_SUM;
    Term total = term_constant(is_sum ? 0 : 1);
    for (Walk each = {.domain = &node->domain, .term = is_sum ? node->parts.items[0] : NULL}; walk(frame, &each);) {
        Term term = evaluate(frame, node->parts.items[0]);
        if (!is_sum || !term_is_zero(term))
            total = term_binary(frame->tape, is_sum ? OP_ADD : OP_MULTIPLY, total, term);
    }
    return total;
}

static bool uses_outside(const Node *node, int first_register) {
    if (node->kind == NODE_ARGUMENT || node->kind == NODE_UNKNOWN ||
        (node->kind == NODE_INDEX && node->reference < first_register))
        return true;
    for (int i = 0; i < node->parts.count; i++)
        if (uses_outside(node->parts.items[i], first_register))
            return true;
    for (int b = 0; b < node->domain.binders.count; b++)
        if (uses_outside(node->domain.binders.items[b].set, first_register))
            return true;
    return node->domain.condition && uses_outside(node->domain.condition, first_register);
}

/* A rule that shares out a total would otherwise add it up again for each element. */
static Term remembered_series(Frame *frame, const Node *node) {
    YearEnd *memory = frame->year_end;
    for (int i = 0; i < memory->series.count; i++) {
        KnownSeries known = memory->series.items[i];
        if (known.node == node && known.values == frame->values)
            return known.is_closed ? term_constant(known.value) : series_term(frame, node);
    }
    KnownSeries met = {.node = node,
                       .values = frame->values,
                       .is_closed = !uses_outside(node, node->domain.binders.items[0].first_register),
                       .value = series_term(frame, node).value};
    PUSH(memory->arena, memory->series, met);
    return term_constant(met.value);
}

static Term function_term(Frame *frame, const Node *node) {
    Term term = evaluate(frame, node->parts.items[0]);
    switch (node->kind) {
    case NODE_NEGATE:
        return term_unary(frame->tape, OP_SCALE, term, -1);
    case NODE_LN:
        return term_unary(frame->tape, OP_BOX_COX, term, 0);
    case NODE_EXP:
        return term_unary(frame->tape, OP_INVERSE_BOX_COX, term, 0);
    case NODE_SQRT:
        return term_unary(frame->tape, OP_RAISE, term, 0.5);
    case NODE_ABS:
        return term_unary(frame->tape, OP_ABS, term, 0);
    default:
        if (!frame->values && !frame->tape) /* already the base; evaluating it again would double at each nesting */
            return term_binary(NULL, OP_DIVIDE, term, term);
        return term_binary(frame->tape, OP_DIVIDE, term, term_constant(evaluate_base(frame, node->parts.items[0])));
    }
}

static Term baseline_term(const Frame *frame, const Node *node) {
    Frame in_baseline = *frame;
    in_baseline.values = frame->year_end->baseline;
    return evaluate(&in_baseline, node->parts.items[0]);
}

static double residual_at(Frame *frame, const Node *root, double unknown) {
    frame->unknown = unknown;
    return evaluate(frame, root->parts.items[3]).value;
}

/* Bisection, to the last digit. It is NaN unless the sign differs between the bounds. */
static double root_of(Frame frame, const Node *root) {
    frame.tape = NULL;
    double low = evaluate(&frame, root->parts.items[1]).value, high = evaluate(&frame, root->parts.items[2]).value;
    double at_low = residual_at(&frame, root, low), at_high = residual_at(&frame, root, high);
    if (at_low == 0 || at_high == 0)
        return at_low == 0 ? low : high;
    if (!(at_low * at_high < 0) || !isfinite(high - low))
        return NAN;
    for (;;) {
        double middle = low + (high - low) / 2, residual = residual_at(&frame, root, middle);
        if (residual == 0 || isnan(residual) || middle == low || middle == high)
            return isnan(residual) ? NAN : middle;
        if ((residual < 0) == (at_low < 0))
            low = middle;
        else
            high = middle;
    }
}

Term evaluate(Frame *frame, const Node *node) {
    Node *const *parts = node->parts.items;
    int count = 0;
    switch (node->kind) {
    case NODE_SYMBOL:
    case NODE_SAM:
        return whole_reference(frame, node);
    case NODE_NUMBER:
        return term_constant(node->number);
    case NODE_ARGUMENT:
        return term_constant(frame->arguments[node->reference]);
    case NODE_UNKNOWN:
        return term_constant(frame->unknown);
    case NODE_ROOT:
        return term_constant(root_of(*frame, node));
    case NODE_YEAR:
        return term_constant(frame->year_end->year);
    case NODE_BASELINE:
        return baseline_term(frame, node);
    case NODE_ADD:
        return binary_term(frame, node, OP_ADD);
    case NODE_SUBTRACT:
        return binary_term(frame, node, OP_SUBTRACT);
    case NODE_MULTIPLY:
        return binary_term(frame, node, OP_MULTIPLY);
    case NODE_DIVIDE:
        return binary_term(frame, node, OP_DIVIDE);
    case NODE_POWER:
        return binary_term(frame, node, OP_POWER);
    case NODE_MIN:
        return binary_term(frame, node, OP_MIN);
    case NODE_MAX:
        return binary_term(frame, node, OP_MAX);
    case NODE_BASE:
        return term_constant(evaluate_base(frame, parts[0]));
    case NODE_COUNT:
        for (int position = 0; set_next(frame, parts[0], &position) >= 0;)
            count++;
        return term_constant(count);
    case NODE_SUM:
    case NODE_PRODUCT:
        return frame->year_end ? remembered_series(frame, node) : series_term(frame, node);
    case NODE_IF:
        if (holds(frame, parts[0]))
            return evaluate(frame, parts[1]);
        return node->parts.count == 3 ? evaluate(frame, parts[2]) : term_constant(0);
    default:
        return function_term(frame, node);
    }
}

static double compared(Frame *frame, const Node *node) {
    return node->kind == NODE_INDEX ? frame->indices[node->reference] : evaluate(frame, node).value;
}

static bool comparison_holds(Frame *frame, const Node *node) {
    double left = compared(frame, node->parts.items[0]), right = compared(frame, node->parts.items[1]);
    if (isnan(left) || isnan(right))
        place_fail(node->token->place, STATUS_INVALID,
                   CODE("not-finite") "a side of this comparison is not a number" ADVICE "; guard it with 'if'");
    switch (node->kind) {
    case NODE_EQUAL:
        return left == right;
    case NODE_UNEQUAL:
        return left != right;
    case NODE_LESS:
        return left < right;
    case NODE_AT_MOST:
        return left <= right;
    case NODE_GREATER:
        return left > right;
    default:
        return left >= right;
    }
}

static bool is_member(Frame *frame, const Node *membership) {
    const Node *set = membership->parts.items[0];
    int accounts[MOST_INDICES] = {0}, arity = membership->parts.count - 1;
    for (int k = 0; k < arity; k++)
        accounts[k] = frame->indices[membership->parts.items[k + 1]->reference];
    if (arity == 1)
        return set_has(frame, set, accounts[0]);
    return extent_find(constant_set(frame->instance, set), accounts) >= 0;
}

static bool is_given(Frame *frame, const Node *reference) {
    int slot = reference_slot(frame, reference);
    const Symbol *input = referenced(frame->instance, reference);
    return slot >= 0 && input->given[slot - input->first_slot];
}

static bool is_chosen(const Frame *frame, const Node *node) {
    const bool *chosen = frame->year_end->chosen[node->reference];
    int member = node->parts.count ? frame->indices[node->parts.items[0]->reference] : 0;
    return chosen && chosen[member];
}

bool holds(Frame *frame, const Node *condition) {
    Node *const *parts = condition->parts.items;
    switch (condition->kind) {
    case NODE_AND:
        return holds(frame, parts[0]) && holds(frame, parts[1]);
    case NODE_OR:
        return holds(frame, parts[0]) || holds(frame, parts[1]);
    case NODE_NOT:
        return !holds(frame, parts[0]);
    case NODE_IN:
        return is_member(frame, condition);
    case NODE_CHOSEN:
        return is_chosen(frame, condition);
    case NODE_GIVEN:
        return is_given(frame, parts[0]);
    default:
        return comparison_holds(frame, condition);
    }
}

static const Node *index_at(const Node *node, const Token *token) {
    const Node *found = node->kind == NODE_INDEX && node->token == token ? node : NULL;
    for (int i = 0; !found && !node->domain.arity && i < node->parts.count; i++)
        found = index_at(node->parts.items[i], token);
    return found;
}

char *node_text(Arena *arena, const Frame *frame, const Node *node) {
    Buffer text = buffer_new(arena);
    for (const Token *token = node->first; token <= node->last; token++) {
        const Node *index = index_at(node, token);
        if (token > node->first && token->follows_space)
            buffer_char(&text, ' ');
        buffer_text(&text, index ? sam_name(frame->instance->sam, frame->indices[index->reference]) : token->text);
    }
    return text.text;
}
