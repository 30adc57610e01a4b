/* Parses a shock's right side, ties its indices to the target's, and evaluates it for each element. */
#include "calibrate/evaluation/amount.h"

#include <math.h>
#include <string.h>

#include "calibrate/evaluation/evaluate.h"
#include "calibrate/evaluation/slots.h"
#include "calibrate/language/expression.h"
#include "calibrate/language/lexer.h"
#include "calibrate/language/resolve.h"
#include "calibrate/language/roles.h"

typedef struct {
    Parser parser;
    const Instance *instance;
    const Statement *target;
    Amount amount;
    Texts summed; /* the indices of the sums around the node in hand */
} Sharing;

static Node *parse_amount(Parser *parser, const char *text, const char *place) {
    parser->at = tokenise_amount(parser->arena, text, place);
    Node *node = parse_number(parser);
    if (token_is(parser->at, ","))
        fail(STATUS_BAD_INPUT,
             CODE("bad-shock") PLACE("%s") ": write a number with a decimal point, and with no commas", place);
    expect_kind(parser, TOKEN_END, "an operator or the end of the shock");
    return node;
}

static bool is_arithmetic(const Node *node) {
    bool is_plain = node->kind >= NODE_NUMBER && node->kind <= NODE_MAX;
    for (int i = 0; is_plain && i < node->parts.count; i++)
        is_plain = is_arithmetic(node->parts.items[i]);
    return is_plain;
}

bool amount_is_constant(Arena *arena, const char *text, const char *place, double *value) {
    const Node *node = parse_amount(&(Parser){.arena = arena}, text, place);
    if (!is_arithmetic(node))
        return false;
    *value = evaluate(&(Frame){0}, node).value;
    if (!isfinite(*value))
        fail(STATUS_BAD_INPUT,
             CODE("not-finite") PLACE("%s") ": %s is not a finite number" ADVICE "; correct the amount", place, text);
    return true;
}

bool selector_is_index(const Instance *instance, const Statement *symbol, int k, const char *selector) {
    return k < symbol->domain.arity && text_equal(index_name(symbol, k), selector) &&
           !sam_select(instance->sam, selector, NULL);
}

static bool ranges_alike(const Sharing *sharing, const Statement *symbol, int k, int target_k) {
    const Model *model = sharing->instance->model;
    return !symbol || (index_roles(model, symbol, k) & index_roles(model, sharing->target, target_k)) != 0;
}

static bool is_written_as(const Sharing *sharing, int target_k, const char *written) {
    if (!written || text_equal(written, "*"))
        return true;
    if (target_k < sharing->amount.depth && text_equal(sharing->amount.selectors[target_k], written))
        return true;
    return selector_is_index(sharing->instance, sharing->target, target_k, written);
}

/* The target's index that index k of a symbol shares, or -1 if none or several could be meant. The symbol is NULL for
 * the SAM, and `written` is NULL if there are no brackets. */
static int shared_index(const Sharing *sharing, const Statement *symbol, int k, const char *written) {
    int arity = sharing->target->domain.arity, found = -1, candidates = 0;
    for (int target_k = 0; target_k < arity; target_k++) {
        if (!is_written_as(sharing, target_k, written) || !ranges_alike(sharing, symbol, k, target_k))
            continue;
        if (target_k == k && symbol && symbol->domain.arity == arity)
            return k;
        found = target_k;
        candidates++;
    }
    return candidates == 1 ? found : -1;
}

static void give_target_indices(Sharing *sharing, Node *reference, const Statement *symbol) {
    bool taken[MOST_INDICES] = {0};
    for (int k = 0; k < symbol->domain.arity; k++) {
        Node *index = node_new(&sharing->parser, NODE_INDEX, reference->token);
        index->reference = shared_index(sharing, symbol, k, NULL);
        if (index->reference < 0 || taken[index->reference])
            fail(STATUS_BAD_INPUT,
                 CODE("wrong-indices") PLACE("%s") ": %s has an index %s that %s does not settle" ADVICE
                                                   "; name its account in brackets",
                 sharing->amount.place, symbol->name, index_name(symbol, k), sharing->target->name);
        taken[index->reference] = true;
        PUSH(sharing->parser.arena, reference->parts, index);
    }
}

/* A selector that is not shared must be one account, over which the symbol ranges. A set would be summed unseen. */
static void check_own_selector(const Sharing *sharing, const Statement *symbol, int k, const char *selector) {
    Arena *arena = sharing->parser.arena;
    const Sam *sam = sharing->instance->sam;
    const char *place = sharing->amount.place;
    bool *chosen = NEW(arena, bool, sam->accounts.count);
    int count = sam_select(sam, selector, chosen);
    if (!count)
        fail(STATUS_BAD_INPUT, CODE("unknown-account") PLACE("%s") ": %s names no account%s" ADVICE "; correct it",
             place, selector, sam_suggestion(arena, sam, selector));
    if (!symbol)
        return;
    if (count > 1)
        fail(STATUS_BAD_INPUT,
             CODE("wrong-indices")
                 PLACE("%s") ": in %s, %s names %d accounts" ADVICE
                             "; name one, write the index as the left side does, or write sum(i in SET: ...)",
             place, symbol->name, selector, count);
    const Extent *extent = symbol_of(sharing->instance, symbol)->extent;
    for (int element = 0; element < extent->count; element++)
        if (chosen[extent_element(extent, element)[k]])
            return;
    fail(STATUS_BAD_INPUT,
         CODE("wrong-indices") PLACE("%s") ": %s has no element with %s as index %d" ADVICE
                                           "; check the indices and their order",
         place, symbol->name, selector, k + 1);
}

static void share_reference(Sharing *sharing, Node *reference) {
    const Statement *symbol = model_symbol(sharing->instance->model, reference->token->text);
    bool is_number = symbol && symbol->kind >= STATEMENT_INPUT;
    if (is_number && !reference->parts.count) {
        give_target_indices(sharing, reference, symbol);
        return;
    }
    if (is_number ? reference->parts.count != symbol->domain.arity : !text_equal(reference->token->text, "SAM"))
        return; /* resolving says what is wrong */
    for (int k = 0; k < reference->parts.count; k++) {
        Node *index = reference->parts.items[k];
        const char *written = index->token->text;
        if (text_position(sharing->summed.items, sharing->summed.count, written) >= 0) {
            index->kind = NODE_NAME;
            continue;
        }
        index->reference = shared_index(sharing, symbol, k, written);
        if (index->reference >= 0)
            index->kind = NODE_INDEX;
        else
            check_own_selector(sharing, symbol, k, written);
    }
}

static void share_indices(Sharing *sharing, Node *node) {
    if (node->kind == NODE_NAME) {
        share_reference(sharing, node);
        return;
    }
    int outside = sharing->summed.count;
    for (int b = 0; b < node->domain.binders.count; b++)
        for (int k = 0; k < node->domain.binders.items[b].arity; k++)
            PUSH(sharing->parser.arena, sharing->summed, node->domain.binders.items[b].names[k]->text);
    if (node->domain.condition)
        share_indices(sharing, node->domain.condition);
    for (int i = 0; i < node->parts.count; i++)
        share_indices(sharing, node->parts.items[i]);
    sharing->summed.count = outside;
}

/* Resolves the expression on a copy of the instance, which holds the sets that it adds. */
static Instance *instance_with(Arena *arena, const Instance *instance, const Statement *target, Node *expression) {
    Model *model = COPY(arena, instance->model, 1);
    int known = model->constant_sets.count;
    model->constant_sets.items = COPY(arena, model->constant_sets.items, known);
    model->constant_sets.capacity = known;
    resolve_amount(arena, model, target, expression);
    Instance *own = COPY(arena, instance, 1);
    own->arena = arena;
    own->model = model;
    own->constant_sets = NEW(arena, const Extent *, model->constant_sets.count);
    for (int i = 0; i < known; i++)
        own->constant_sets[i] = instance->constant_sets[i];
    return own;
}

double *amount_values(Arena *arena, const Instance *instance, Amount amount, Ints slots, const double *values) {
    double *amounts = NEW(arena, double, slots.count);
    Arena *scratch = arena_new(arena);
    const Statement *target = slot_statement(instance, slots.items[0]);
    Sharing sharing = {.parser = {.arena = scratch}, .instance = instance, .target = target, .amount = amount};
    Node *expression = parse_amount(&sharing.parser, amount.text, amount.place);
    share_indices(&sharing, expression);
    Frame frame = frame_on(instance_with(scratch, instance, target, expression), values);
    for (int i = 0; i < slots.count; i++) {
        memcpy(frame.indices, slot_accounts(instance, slots.items[i]), (size_t)target->domain.arity * sizeof(int));
        amounts[i] = evaluate(&frame, expression).value;
        if (!isfinite(amounts[i]))
            fail(STATUS_BAD_INPUT,
                 CODE("not-finite") PLACE("%s") ": %s is not a finite number for %s" ADVICE "; correct the amount",
                 amount.place, amount.text, slot_name(scratch, instance, slots.items[i]));
    }
    arena_free(scratch);
    return amounts;
}
