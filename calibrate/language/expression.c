/* Expressions, sets, domains and relations, by recursive descent. */
#include "calibrate/language/expression.h"

#include <math.h>

#include "calibrate/language/gams_habits.h"
#include "calibrate/language/lexer.h"

enum { DEEPEST_EXPRESSION = 150 };

typedef struct {
    const char *word;
    NodeKind kind;
    int parts; /* of a function */
} Operator;

typedef Node *Rule(Parser *parser);

static const Operator *operator_at(const Parser *parser, const Operator *table) {
    for (; table->word; table++)
        if (token_is(parser->at, table->word))
            return table;
    return NULL;
}

static _Noreturn void too_deep(const Token *token) {
    place_fail(token->place, STATUS_BAD_INPUT,
               CODE("model-limit") "this expression is more than %d operations deep" ADVICE "; split it",
               DEEPEST_EXPRESSION);
}

Node *node_new(Parser *parser, NodeKind kind, const Token *token) {
    Node *node = NEW(parser->arena, Node, 1);
    *node = (Node){.kind = kind, .token = token, .first = token, .last = token, .constant_set = -1};
    return node;
}

static Node *add_part(Parser *parser, Node *node, Node *part) {
    PUSH(parser->arena, node->parts, part);
    if (part->height >= node->height)
        node->height = part->height + 1;
    if (node->height > DEEPEST_EXPRESSION)
        too_deep(node->token);
    if (part->first < node->first)
        node->first = part->first;
    node->last = parser->at - 1;
    return node;
}

static Node *descend(Parser *parser, Rule *rule) {
    if (++parser->depth > DEEPEST_EXPRESSION)
        too_deep(parser->at);
    Node *node = rule(parser);
    parser->depth--;
    return node;
}

/* The operator under the cursor, with a left part and what the rule reads after it. */
static Node *join(Parser *parser, NodeKind kind, Node *left, Rule *right) {
    Node *node = node_new(parser, kind, parser->at++);
    if (left)
        add_part(parser, node, left);
    return add_part(parser, node, descend(parser, right));
}

static Node *parse_chain(Parser *parser, const Operator *table, Rule *rule) {
    Node *left = rule(parser);
    for (const Operator *found; (found = operator_at(parser, table));)
        left = join(parser, found->kind, left, rule);
    return left;
}

static Node *parse_name(Parser *parser) {
    static const char *const keywords[] = {"if",  "then", "else", "for", "in",         "at",
                                           "and", "or",   "not",  "of",  "complements"};
    if (text_position(keywords, COUNT_OF(keywords), parser->at->text) >= 0)
        expected(parser, "a name");
    return node_new(parser, NODE_NAME, expect_kind(parser, TOKEN_NAME, "a name"));
}

const char *parse_word(Parser *parser) {
    const Token *first = expect_kind(parser, TOKEN_NAME, "a name");
    while (token_is(parser->at, "-") && parser->at[1].kind == TOKEN_NAME &&
           parser->at[1].start == parser->at[-1].end + 1)
        parser->at += 2;
    return text_slice(parser->arena, first->start, (size_t)(parser->at[-1].end - first->start));
}

static Node *parse_bracketed(Parser *parser, Rule *rule) {
    const Token *first = expect(parser, "(");
    Node *inner = descend(parser, rule);
    inner->first = first;
    inner->last = expect(parser, ")");
    return inner;
}

/* good_of[a] */
static Node *parse_image(Parser *parser) {
    Node *image = node_new(parser, NODE_IMAGE, parser->at);
    add_part(parser, image, parse_name(parser));
    expect(parser, "[");
    do
        add_part(parser, image, descend(parser, parse_set));
    while (accept(parser, ","));
    image->last = expect(parser, "]");
    return image;
}

static Node *parse_set_term(Parser *parser) {
    Node *set;
    if (token_is(parser->at, "("))
        set = parse_bracketed(parser, parse_set);
    else if (parser->at->kind == TOKEN_SELECTOR)
        set = node_new(parser, NODE_SELECTOR, parser->at++);
    else if (parser->at->kind == TOKEN_NAME)
        set = token_is(parser->at + 1, "[") ? parse_image(parser) : parse_name(parser);
    else
        expected(parser, "an index, a set, or an account in single quotes");
    return token_is(parser->at, "of") ? join(parser, NODE_OF, set, parse_name) : set;
}

Node *parse_set(Parser *parser) {
    static const Operator table[] = {{"+", NODE_UNION}, {"-", NODE_DIFFERENCE}, {"&", NODE_INTERSECTION}, {0}};
    return parse_chain(parser, table, parse_set_term);
}

/* The token after `c` or `(a, c)`, or NULL if neither is here. */
static const Token *after_indices(const Token *token) {
    if (token->kind == TOKEN_NAME)
        return token + 1;
    if (!token_is(token, "(") || token[1].kind != TOKEN_NAME || !token_is(token + 2, ","))
        return NULL;
    do
        token += 2;
    while (token_is(token, ",") && token[1].kind == TOKEN_NAME);
    return token_is(token, ")") ? token + 1 : NULL;
}

bool at_binder(const Token *token) {
    const Token *after = after_indices(token);
    return after && token_is(after, "in");
}

static Binder parse_indices(Parser *parser) {
    Binder binder = {0};
    bool several = accept(parser, "(");
    do {
        if (binder.arity == MOST_INDICES)
            expected(parser, "at most four indices");
        binder.names[binder.arity++] = parse_name(parser)->token;
    } while (several && accept(parser, ","));
    if (several)
        expect(parser, ")");
    return binder;
}

void parse_binder(Parser *parser, Domain *domain) {
    if (!at_binder(parser->at))
        expected(parser, "an index with its set, as in [c in commodity] or sum(c in commodity: ...)");
    Binder binder = parse_indices(parser);
    expect(parser, "in");
    binder.set = parse_set(parser);
    domain->arity += binder.arity;
    PUSH(parser->arena, domain->binders, binder);
}

void parse_domain(Parser *parser, Domain *domain) {
    parse_binder(parser, domain);
    while (token_is(parser->at, ",") && at_binder(parser->at + 1)) {
        parser->at++;
        parse_binder(parser, domain);
    }
    if (accept(parser, "if"))
        domain->condition = descend(parser, parse_condition);
}

Node *parse_reference(Parser *parser) {
    Node *node = parse_name(parser);
    if (accept(parser, "[")) {
        do
            add_part(parser, node, parse_set(parser));
        while (accept(parser, ","));
        node->last = expect(parser, "]");
    }
    return node;
}

void refuse_unknown_function(const Token *name) {
    place_fail(name->place, STATUS_BAD_INPUT,
               CODE("undeclared-name") "%s is no function here" ADVICE "; write indices in square brackets, a product "
                                       "with *, and a nest as 'Q at P = ces(...)'",
               name->text);
}

/* Only its use in the definition tells whether an argument is a set or a number, so it is not parsed yet. */
static Node *skip_argument(Parser *parser) {
    Node *argument = node_new(parser, NODE_NAME, parser->at);
    for (int depth = 0; depth || !(token_is(parser->at, ",") || token_is(parser->at, ")")); parser->at++) {
        if (parser->at->kind == TOKEN_END)
            expected(parser, "')'");
        depth += token_is(parser->at, "(") || token_is(parser->at, "[");
        depth -= token_is(parser->at, ")") || token_is(parser->at, "]");
    }
    if (parser->at == argument->first)
        expected(parser, "an index, a set or a number");
    argument->last = parser->at - 1;
    return argument;
}

static Node *parse_use_of_definition(Parser *parser) {
    refuse_gams_word(parser->at, GAMS_FUNCTION);
    bool in_shock = !parser->at->place.line;
    if (in_shock)
        refuse_unknown_function(parser->at);
    Node *call = node_new(parser, NODE_CALL, parser->at);
    parser->at += 2;
    if (!token_is(parser->at, ")"))
        do
            add_part(parser, call, skip_argument(parser));
        while (accept(parser, ","));
    call->last = expect(parser, ")");
    return call;
}

/* root(x from 0 to 1: x ^ 2 - 0.5) */
static Node *parse_root(Parser *parser) {
    static const char *const before[] = {"from", "to", ":"};
    Node *root = node_new(parser, NODE_ROOT, parser->at);
    parser->at += 2;
    add_part(parser, root, parse_name(parser));
    for (int i = 0; i < COUNT_OF(before); i++) {
        expect(parser, before[i]);
        add_part(parser, root, descend(parser, parse_number));
    }
    root->last = expect(parser, ")");
    return root;
}

static Node *parse_call(Parser *parser) {
    static const Operator functions[] = {{"ln", NODE_LN, 1},        {"exp", NODE_EXP, 1},
                                         {"sqrt", NODE_SQRT, 1},    {"abs", NODE_ABS, 1},
                                         {"min", NODE_MIN, 2},      {"max", NODE_MAX, 2},
                                         {"base", NODE_BASE, 1},    {"baseline", NODE_BASELINE, 1},
                                         {"rel", NODE_REL, 1},      {"sum", NODE_SUM, 1},
                                         {"prod", NODE_PRODUCT, 1}, {"count", NODE_COUNT, 1},
                                         {"given", NODE_GIVEN, 1},  {0}};
    const Operator *function = operator_at(parser, functions);
    if (!function)
        return token_is(parser->at, "root") ? parse_root(parser) : parse_use_of_definition(parser);
    Node *node = node_new(parser, function->kind, parser->at);
    parser->at += 2;
    if (node->kind == NODE_SUM || node->kind == NODE_PRODUCT) {
        parse_domain(parser, &node->domain);
        expect(parser, ":");
    }
    for (int i = 0; i < function->parts; i++) {
        if (i)
            expect(parser, ",");
        add_part(parser, node, descend(parser, node->kind == NODE_COUNT ? parse_set : parse_number));
    }
    node->last = expect(parser, ")");
    return node;
}

static Node *parse_primary(Parser *parser) {
    const Token *token = parser->at;
    if (token->kind == TOKEN_NUMBER || token_is(token, "inf")) {
        Node *node = node_new(parser, NODE_NUMBER, parser->at++);
        node->number = token->kind == TOKEN_NUMBER ? token->number : INFINITY;
        return node;
    }
    if (token_is(token, "("))
        return parse_bracketed(parser, parse_condition);
    if (token_is(token, "if")) {
        Node *node = join(parser, NODE_IF, NULL, parse_condition);
        expect(parser, "then");
        add_part(parser, node, descend(parser, parse_number));
        return accept(parser, "else") ? add_part(parser, node, descend(parser, parse_number)) : node;
    }
    if (token->kind == TOKEN_SELECTOR && token[1].kind == TOKEN_MARK)
        refuse_comparison_with_account(token + 2, token + 1, token);
    if (token->kind != TOKEN_NAME)
        expected(parser, "a number, a name or '('");
    return token_is(token + 1, "(") ? parse_call(parser) : parse_reference(parser);
}

static Node *parse_signed(Parser *parser) {
    if (token_is(parser->at, "-"))
        return join(parser, NODE_NEGATE, NULL, parse_signed);
    Node *node = parse_primary(parser);
    return token_is(parser->at, "^") ? join(parser, NODE_POWER, node, parse_signed) : node;
}

static Node *parse_product(Parser *parser) {
    static const Operator table[] = {{"*", NODE_MULTIPLY}, {"/", NODE_DIVIDE}, {0}};
    return parse_chain(parser, table, parse_signed);
}

Node *parse_number(Parser *parser) {
    static const Operator table[] = {{"+", NODE_ADD}, {"-", NODE_SUBTRACT}, {0}};
    return parse_chain(parser, table, parse_product);
}

static Node *parse_membership(Parser *parser) {
    const Token *first = parser->at;
    Binder indices = parse_indices(parser);
    Node *negation = token_is(parser->at, "not") ? node_new(parser, NODE_NOT, parser->at++) : NULL;
    Node *node = join(parser, NODE_IN, NULL, parse_set);
    for (int i = 0; i < indices.arity; i++)
        add_part(parser, node, node_new(parser, NODE_NAME, indices.names[i]));
    node->first = first;
    return negation ? add_part(parser, negation, node) : node;
}

/* chosen(foreign fixed-rate), or chosen(factors[f] mobile). */
static Node *parse_chosen(Parser *parser) {
    Node *node = node_new(parser, NODE_CHOSEN, parser->at);
    parser->at += 2;
    node->family = parse_word(parser);
    if (accept(parser, "[")) {
        add_part(parser, node, parse_name(parser));
        expect(parser, "]");
    }
    node->option = parse_word(parser);
    node->last = expect(parser, ")");
    return node;
}

static Node *parse_comparison(Parser *parser) {
    static const Operator table[] = {{"=", NODE_EQUAL},
                                     {"!=", NODE_UNEQUAL},
                                     {"<", NODE_LESS},
                                     {"<=", NODE_AT_MOST},
                                     {">", NODE_GREATER},
                                     {">=", NODE_AT_LEAST},
                                     {0}};
    if (token_is(parser->at, "not"))
        return join(parser, NODE_NOT, NULL, parse_comparison);
    if (token_is(parser->at, "chosen") && token_is(parser->at + 1, "("))
        return parse_chosen(parser);
    const Token *after = after_indices(parser->at);
    if (after && (token_is(after, "in") || (token_is(after, "not") && token_is(after + 1, "in"))))
        return parse_membership(parser);
    Node *left = parse_number(parser);
    const Operator *found = operator_at(parser, table);
    if (found && found->kind <= NODE_UNEQUAL)
        refuse_comparison_with_account(left->token, parser->at, parser->at + 1);
    return found ? join(parser, found->kind, left, parse_number) : left;
}

static Node *parse_conjunction(Parser *parser) {
    static const Operator table[] = {{"and", NODE_AND}, {0}};
    return parse_chain(parser, table, parse_comparison);
}

Node *parse_condition(Parser *parser) {
    static const Operator table[] = {{"or", NODE_OR}, {0}};
    return parse_chain(parser, table, parse_conjunction);
}

static Node *parse_nest(Parser *parser) {
    static const Operator table[] = {
        {"ces", NODE_CES}, {"cet", NODE_CET}, {"demand", NODE_DEMAND}, {"supply", NODE_SUPPLY}, {0}};
    const Operator *form = operator_at(parser, table);
    if (!form)
        expected(parser, "ces, cet, demand or supply");
    Node *nest = node_new(parser, form->kind, parser->at++);
    bool takes_many = form->kind == NODE_CES || form->kind == NODE_CET;
    expect(parser, "(");
    add_part(parser, nest, parse_number(parser));
    expect(parser, ",");
    do {
        Node *quantity = parse_number(parser);
        if (!token_is(parser->at, "at"))
            expected(parser, "'at' and a price");
        Node *pair = join(parser, NODE_AT, quantity, parse_number);
        if (takes_many && accept(parser, "for"))
            parse_domain(parser, &pair->domain);
        add_part(parser, nest, pair);
    } while (takes_many && accept(parser, ","));
    nest->last = expect(parser, ")");
    return nest;
}

static Node *finish_bound(Parser *parser, Node *left) {
    static const Operator table[] = {{"<=", NODE_AT_MOST}, {">=", NODE_AT_LEAST}, {0}};
    const Operator *found = operator_at(parser, table);
    if (!found)
        expected(parser, "an operator, '=', or a bound with '>=' or '<='");
    return join(parser, found->kind, left, parse_number);
}

static Node *parse_bound(Parser *parser) {
    return finish_bound(parser, parse_number(parser));
}

Node *parse_relation(Parser *parser) {
    Node *left = parse_number(parser);
    if (token_is(parser->at, "at")) {
        left = join(parser, NODE_AT, left, parse_number);
        if (!token_is(parser->at, "="))
            expected(parser, "'='");
        return join(parser, NODE_EQUAL, left, parse_nest);
    }
    if (token_is(parser->at, "="))
        return join(parser, NODE_EQUAL, left, parse_number);
    left = finish_bound(parser, left);
    if (!token_is(parser->at, "complements"))
        expected(parser, "'complements' and a second bound");
    return join(parser, NODE_COMPLEMENTS, left, parse_bound);
}
