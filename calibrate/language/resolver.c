/* Ties each name in an expression to its declaration or index, and checks how it is used. */
#include "calibrate/language/resolver.h"

#include "calibrate/language/expression.h"
#include "calibrate/language/model.h"

static int register_named(const Resolver *resolver, const char *name) {
    for (int i = 0; i < resolver->bound; i++)
        if (resolver->names[i] && resolver->scopes[i] == resolver->scope && text_equal(resolver->names[i]->text, name))
            return i;
    return -1;
}

static bool resolve_as_index(const Resolver *resolver, Node *node) {
    if (node->kind != NODE_NAME || node->parts.count)
        return false;
    Resolver caller = *resolver;
    const char *name = passed_name(&caller.scope, node->token->text);
    int found = name ? register_named(&caller, name) : -1;
    if (found >= 0) {
        node->kind = NODE_INDEX;
        node->reference = found;
        node->binder = resolver->binders[found];
    }
    return found >= 0;
}

static _Noreturn void undeclared(const Resolver *resolver, const Token *name, const char *remedy) {
    FAIL_AT(name, CODE("undeclared-name") "%s is not declared%s" ADVICE "; %s", name->text,
            model_suggestion(resolver->arena, resolver->model, name->text), remedy);
}

static void resolve_index(const Resolver *resolver, Node *node) {
    if (!resolve_as_index(resolver, node))
        FAIL_AT(node->token,
                CODE("model-misuse") "%s is not an index here" ADVICE "; give it a set in the domain or in a sum",
                node->token->text);
}

/* In a `next` rule, unless the model has a symbol of that name. */
static bool resolve_as_year(const Resolver *resolver, Node *node) {
    if (node->parts.count || !token_is(node->token, "year") || model_symbol(resolver->model, "year"))
        return false;
    if (!resolver->in_next)
        FAIL_AT(node->token,
                CODE("undeclared-name") "year is not declared, and means the year solved only in a 'next' rule" ADVICE
                                        "; declare it");
    node->kind = NODE_YEAR;
    return true;
}

/* Returns how many parts the set's members have. */
static int resolve_set_name(Resolver *resolver, Node *node) {
    if (resolve_as_year(resolver, node))
        return 1;
    const char *name = node->token->text;
    const Statement *symbol = model_symbol(resolver->model, name);
    if (role_named(name) != ROLE_NONE && symbol && symbol->kind > STATEMENT_INPUT_SET)
        symbol = NULL; /* an input may share its name, as depreciation does */
    if (symbol && symbol->kind > STATEMENT_INPUT_SET)
        FAIL_AT(node->token, CODE("model-misuse") "%s is a number, but an index or a set belongs here", name);
    if (symbol) {
        node->kind = NODE_SET;
        node->reference = (int)(symbol - resolver->model->statements.items);
        return symbol->domain.arity;
    }
    node->kind = text_equal(name, "account") ? NODE_ALL : NODE_ROLE;
    node->reference = (int)role_named(name);
    if (node->kind == NODE_ROLE && node->reference == ROLE_NONE)
        undeclared(resolver, node->token, "give an index its set in the domain, and put an account in single quotes");
    return 1;
}

static void add_own_set(Resolver *resolver, Node *members) {
    Model *model = resolver->model;
    if (model->own_sets.count == MOST_OWN_SETS)
        FAIL_AT(members->token, CODE("model-limit") "more than the limit of %d sets that are not accounts",
                MOST_OWN_SETS);
    members->reference = model->own_sets.count;
    PUSH(resolver->arena, model->own_sets, resolver->statement);
}

static bool uses_no_index(const Node *set) {
    for (int i = 0; i < set->parts.count; i++)
        if (set->parts.items[i]->constant_set < 0)
            return false;
    return set->kind != NODE_INDEX && set->kind != NODE_YEAR;
}

/* Has good_of[a] and `(a, c) in good_of` checked as a symbol's indices are, since in the wrong order they would find
 * nothing. */
static void note_use_of_map(Resolver *resolver, const Node *use) {
    Node *reference = COPY(resolver->arena, use->parts.items[0], 1);
    for (int i = 1; i < use->parts.count; i++)
        PUSH(resolver->arena, reference->parts, use->parts.items[i]);
    PUSH(resolver->arena, resolver->references, reference);
}

void resolve_set(Resolver *resolver, Node *node, int arity) {
    const Use *scope = resolver->scope;
    while (put_argument(resolver->arena, &resolver->scope, node, parse_set, &resolver->written))
        continue;
    resolve_as_index(resolver, node);
    int found = node->kind == NODE_NAME ? resolve_set_name(resolver, node) : 1;
    if (found != arity)
        FAIL_AT(node->token, CODE("wrong-indices") "this set's members have %d part%s, but %d %s wanted here", found,
                plural(found), arity, arity == 1 ? "is" : "are");
    if (node->kind == NODE_MEMBERS)
        add_own_set(resolver, node);
    for (int i = 0; i < node->parts.count; i++) {
        if (node->kind == NODE_OF && i == 1)
            resolve_index(resolver, node->parts.items[i]);
        else
            resolve_set(resolver, node->parts.items[i], node->kind == NODE_IMAGE && i == 0 ? node->parts.count : 1);
    }
    if (node->kind == NODE_IMAGE)
        note_use_of_map(resolver, node);
    resolver->scope = scope;
    if (uses_no_index(node)) {
        node->constant_set = resolver->model->constant_sets.count;
        PUSH(resolver->arena, resolver->model->constant_sets, node);
    }
}

void bind_indices(Resolver *resolver, Binder *binder) {
    resolve_set(resolver, binder->set, binder->arity);
    binder->first_register = resolver->bound;
    for (int i = 0; i < binder->arity; i++) {
        const Token *name = binder->names[i];
        if (name && (register_named(resolver, name->text) >= 0 || is_argument(resolver->scope, name->text)))
            FAIL_AT(name,
                    CODE("model-misuse") "the index %s is already in use here" ADVICE
                                         "; choose another name, such as %sp",
                    name->text, name->text);
        if (resolver->bound == MOST_BOUND)
            FAIL_AT(binder->set->token,
                    CODE("model-limit") "more than %d indices are in use at once" ADVICE "; split the expression",
                    MOST_BOUND);
        resolver->names[resolver->bound] = name;
        resolver->scopes[resolver->bound] = resolver->scope;
        resolver->binders[resolver->bound++] = binder;
    }
}

/* Resolves a part whose variables stand for their base values. */
static void resolve_at_base(Resolver *resolver, Node *node, void (*resolve)(Resolver *, Node *)) {
    bool in_equation = resolver->in_equation, must_be_constant = resolver->must_be_constant;
    resolver->in_equation = resolver->must_be_constant = false;
    resolve(resolver, node);
    resolver->in_equation = in_equation;
    resolver->must_be_constant = must_be_constant;
}

static void resolve_constant(Resolver *resolver, Node *node, void (*resolve)(Resolver *, Node *)) {
    bool before = resolver->must_be_constant;
    resolver->must_be_constant = resolver->in_equation;
    resolve(resolver, node);
    resolver->must_be_constant = before;
}

void enter_domain(Resolver *resolver, Domain *domain) {
    for (int i = 0; i < domain->binders.count; i++)
        bind_indices(resolver, &domain->binders.items[i]);
    if (domain->condition)
        resolve_at_base(resolver, domain->condition, resolve_condition);
}

static void resolve_indices(Resolver *resolver, Node *node, int arity) {
    if (node->parts.count != arity)
        FAIL_AT(node->token, CODE("wrong-indices") "%s takes %d %s, not %d", node->token->text, arity,
                arity == 1 ? "index" : "indices", node->parts.count);
    for (int i = 0; i < arity; i++)
        resolve_set(resolver, node->parts.items[i], 1);
}

/* A definition may serve accounts of several roles, with a term for each, so such indices are not checked. */
static bool is_indexed_by_argument(const Resolver *resolver, const Node *reference) {
    for (int i = 0; i < reference->parts.count; i++)
        if (is_argument(resolver->scope, reference->parts.items[i]->token->text))
            return true;
    return false;
}

const Statement *resolve_symbol(Resolver *resolver, Node *node, bool may_be_whole) {
    const char *name = node->token->text;
    const Statement *symbol = model_symbol(resolver->model, name);
    if (register_named(resolver, name) >= 0 || (!symbol && role_named(name) != ROLE_NONE) ||
        (symbol && symbol->kind <= STATEMENT_INPUT_SET))
        FAIL_AT(node->token, CODE("model-misuse") "%s stands for accounts, but a number belongs here", name);
    if (!symbol)
        undeclared(resolver, node->token, "declare it as an input, a parameter or a variable");
    if (resolver->must_be_constant && symbol_can_move(symbol))
        FAIL_AT(node->token,
                CODE("model-misuse") "a condition or elasticity in an equation cannot move with %s" ADVICE
                                     "; write base(%s)",
                name, name);
    node->kind = NODE_SYMBOL;
    node->reference = (int)(symbol - resolver->model->statements.items);
    if (!is_indexed_by_argument(resolver, node))
        PUSH(resolver->arena, resolver->references, node);
    if (!may_be_whole || node->parts.count)
        resolve_indices(resolver, node, symbol->domain.arity);
    return symbol;
}

static void resolve_name(Resolver *resolver, Node *node) {
    if (resolver->unknown && resolver->unknown_scope == resolver->scope && !node->parts.count &&
        text_equal(resolver->unknown->text, node->token->text)) {
        node->kind = NODE_UNKNOWN;
        return;
    }
    for (int i = 0; !resolver->scope && i < resolver->statement->arguments.count; i++) {
        Argument argument = resolver->statement->arguments.items[i];
        if (!argument.account && !node->parts.count && text_equal(argument.name->text, node->token->text)) {
            node->kind = NODE_ARGUMENT;
            node->reference = i;
            return;
        }
    }
    if (text_equal(node->token->text, "SAM")) {
        node->kind = NODE_SAM;
        resolve_indices(resolver, node, 2);
        PUSH(resolver->arena, resolver->references, node);
    } else if (!resolve_as_year(resolver, node)) {
        resolve_symbol(resolver, node, false);
    }
}

void resolve_parts(Resolver *resolver, Node *node) {
    int outside = resolver->bound;
    enter_domain(resolver, &node->domain);
    for (int i = 0; i < node->parts.count; i++) {
        Node *part = node->parts.items[i];
        if (i == 0 && node->kind == NODE_IF)
            resolve_constant(resolver, part, resolve_condition);
        else if (i == 0 && node->kind >= NODE_CES && node->kind <= NODE_SUPPLY)
            resolve_constant(resolver, part, resolve_number);
        else if (part->kind >= NODE_AT || node->kind == NODE_COMPLEMENTS)
            resolve_parts(resolver, part);
        else
            resolve_number(resolver, part);
    }
    resolver->bound = outside;
}

static void resolve_root(Resolver *resolver, Node *root) {
    if (resolver->unknown)
        FAIL_AT(root->token,
                CODE("model-misuse") "one root cannot stand within another" ADVICE "; give the inner one a parameter");
    resolve_number(resolver, root->parts.items[1]);
    resolve_number(resolver, root->parts.items[2]);
    root->parts.items[0]->kind = NODE_UNKNOWN;
    resolver->unknown = root->parts.items[0]->token;
    resolver->unknown_scope = resolver->scope;
    resolve_number(resolver, root->parts.items[3]);
    resolver->unknown = NULL;
}

void resolve_number(Resolver *resolver, Node *node) {
    const Use *scope = resolver->scope;
    while (put_argument(resolver->arena, &resolver->scope, node, parse_number, &resolver->written) ||
           put_definition(resolver->arena, resolver->model, &resolver->scope, node, &resolver->written))
        continue;
    if (node->kind == NODE_BASELINE && !resolver->in_next)
        FAIL_AT(node->token,
                CODE("model-misuse") "baseline() can stand only in a 'next' rule" ADVICE "; elsewhere write base()");
    if (node->kind >= NODE_EQUAL)
        FAIL_AT(node->token, CODE("model-misuse") "a condition stands where a number belongs" ADVICE
                                                  "; write 'if CONDITION then 1'");
    if (node->kind == NODE_NAME)
        resolve_name(resolver, node);
    else if (node->kind == NODE_COUNT)
        resolve_set(resolver, node->parts.items[0], 1);
    else if (node->kind == NODE_BASE)
        resolve_at_base(resolver, node->parts.items[0], resolve_number);
    else if (node->kind == NODE_ROOT)
        resolve_constant(resolver, node, resolve_root);
    else
        resolve_parts(resolver, node);
    resolver->scope = scope;
}

/* The reference is the first option of that name. */
static void resolve_chosen(Resolver *resolver, Node *node) {
    if (!resolver->in_next)
        FAIL_AT(node->token, CODE("model-misuse") "chosen() can stand only in a 'next' rule, as all else is settled "
                                                  "before the closure is");
    if (node->parts.count)
        resolve_index(resolver, node->parts.items[0]);
    const Model *model = resolver->model;
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *option = &model->statements.items[s];
        if (option->kind == STATEMENT_CLOSURE && text_equal(option->name, node->family) &&
            text_equal(option->option, node->option) && option->domain.arity == node->parts.count) {
            node->reference = s;
            return;
        }
    }
    FAIL_AT(node->token,
            CODE("undeclared-name") "no closure %s %s is declared %s an index" ADVICE
                                    "; declare it, or drop this rule too",
            node->family, node->option, node->parts.count ? "with" : "without");
}

void resolve_condition(Resolver *resolver, Node *node) {
    Node **parts = node->parts.items;
    if (node->kind < NODE_EQUAL) {
        FAIL_AT(node->first,
                CODE("model-misuse") "a number stands where a condition belongs" ADVICE "; compare it, as in 'x != 0'");
    } else if (node->kind <= NODE_UNEQUAL && resolve_as_index(resolver, parts[0])) {
        resolve_index(resolver, parts[1]);
    } else if (node->kind <= NODE_AT_LEAST) {
        resolve_parts(resolver, node);
    } else if (node->kind == NODE_IN) {
        resolve_set(resolver, parts[0], node->parts.count - 1);
        for (int i = 1; i < node->parts.count; i++)
            resolve_index(resolver, parts[i]);
        if (parts[0]->kind == NODE_SET && resolver->model->statements.items[parts[0]->reference].is_map)
            note_use_of_map(resolver, node);
    } else if (node->kind == NODE_CHOSEN) {
        resolve_chosen(resolver, node);
    } else if (node->kind == NODE_GIVEN) {
        if (parts[0]->kind != NODE_NAME || resolve_symbol(resolver, parts[0], false)->kind != STATEMENT_INPUT)
            FAIL_AT(parts[0]->token, CODE("model-misuse") "given() takes an element of an input");
    } else {
        for (int i = 0; i < node->parts.count; i++)
            resolve_condition(resolver, parts[i]);
    }
}
