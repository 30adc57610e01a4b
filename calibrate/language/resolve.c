/* Resolves each statement of a model in turn, and then checks the roles of its indices. */
#include "calibrate/language/resolve.h"

#include "calibrate/language/model.h"
#include "calibrate/language/remarks.h"
#include "calibrate/language/resolver.h"
#include "calibrate/language/roles.h"

static void resolve_target(Resolver *resolver, const Action *action) {
    Node *target = action->target;
    bool is_carried = action->kind == ACTION_NEXT;
    if (!symbol_can_move(resolve_symbol(resolver, target, !is_carried)))
        FAIL_AT(target->token, CODE("model-misuse") "%s is an input, not a variable or parameter, so it cannot be %s",
                target->token->text, is_carried ? "carried to the next year" : "fixed or freed");
    for (int k = 0; is_carried && k < target->parts.count; k++)
        if (target->parts.items[k]->kind != NODE_INDEX)
            FAIL_AT(target->parts.items[k]->token,
                    CODE("model-misuse") "a set cannot stand here" ADVICE "; give it an index, as in [i in %s]",
                    target->parts.items[k]->token->text);
}

static void resolve_action(Resolver *resolver, Action *action) {
    int outside = resolver->bound;
    resolver->in_next = action->kind == ACTION_NEXT;
    enter_domain(resolver, &action->domain);
    resolver->in_equation = action->kind == ACTION_HOLD;
    if (action->kind == ACTION_HOLD)
        resolve_parts(resolver, action->target);
    else
        resolve_target(resolver, action);
    if (action->value)
        resolve_number(resolver, action->value);
    resolver->in_next = false;
    resolver->bound = outside;
}

static void check_default(const Model *model, const Statement *choice) {
    for (int i = 0; i < model->statements.count; i++) {
        const Statement *option = &model->statements.items[i];
        if (option->kind == STATEMENT_CLOSURE && text_equal(option->name, choice->name) &&
            text_equal(option->option, choice->option) && !option->arguments.count &&
            option->domain.arity == choice->domain.arity)
            return;
    }
    place_fail(choice->place, STATUS_BAD_INPUT,
               CODE("undeclared-name") "no closure %s %s is declared %s an index and without arguments" ADVICE
                                       "; declare it or choose another",
               choice->name, choice->option, choice->domain.arity ? "with" : "without");
}

static void resolve_body(Resolver *resolver, const Statement *statement) {
    switch (statement->kind) {
    case STATEMENT_EQUATION:
    case STATEMENT_CHECK:
        resolve_parts(resolver, statement->body);
        break;
    case STATEMENT_REQUIRE:
    case STATEMENT_EXPECT:
    case STATEMENT_ENSURE:
    case STATEMENT_WATCH:
    case STATEMENT_VARIANT:
    case STATEMENT_DEFAULT:
        resolve_condition(resolver, statement->body);
        break;
    default:
        resolve_number(resolver, statement->body);
    }
}

static void resolve_statement(Resolver *resolver, Statement *statement) {
    resolver->statement = statement;
    resolver->bound = 0;
    resolver->in_equation = statement->kind == STATEMENT_EQUATION;
    if (statement->kind != STATEMENT_CELL && statement->domain.arity > MOST_INDICES)
        place_fail(statement->place, STATUS_BAD_INPUT,
                   CODE("model-limit") "%s has more than four indices" ADVICE "; split it", statement->name);
    enter_domain(resolver, &statement->domain);
    for (int i = 0; i < statement->arguments.count; i++)
        if (statement->arguments.items[i].account)
            bind_indices(resolver, statement->arguments.items[i].account);
    if (statement->kind == STATEMENT_CELL) {
        resolve_set(resolver, statement->row, 1);
        resolve_set(resolver, statement->column, 1);
    }
    if (statement->body && statement->kind != STATEMENT_DEFINE) /* that is resolved wherever it is used */
        resolve_body(resolver, statement);
    if (statement->kind == STATEMENT_DEFAULT)
        check_default(resolver->model, statement);
    for (int i = 0; i < statement->actions.count; i++)
        resolve_action(resolver, &statement->actions.items[i]);
    for (int i = 0; i < statement->lines.count; i++)
        resolve_number(resolver, statement->lines.items[i].value);
}

static void check_references(const Resolver *resolver) {
    for (int i = 0; i < resolver->references.count; i++) {
        const Node *reference = resolver->references.items[i];
        if (reference->kind == NODE_SAM)
            check_accounts_needed(resolver->model, reference);
        else
            check_index_roles(resolver->model, reference);
    }
}

void resolve_amount(Arena *arena, Model *model, const Statement *target, Node *amount) {
    Resolver resolver = {.arena = arena, .model = model, .statement = target};
    for (int b = 0; b < target->domain.binders.count; b++)
        for (int k = 0; k < target->domain.binders.items[b].arity; k++)
            resolver.binders[resolver.bound++] = &target->domain.binders.items[b];
    resolve_number(&resolver, amount);
}

static void name_symbols(Arena *arena, Model *model) {
    static const char *const reserved[] = {"SAM", "account", "inf", "rest"};
    for (int i = 0; i < model->statements.count; i++) {
        const Statement *symbol = &model->statements.items[i];
        if (symbol->kind > STATEMENT_VARIABLE)
            continue;
        Role role = role_named(symbol->name);
        bool hides_role = symbol->kind != STATEMENT_INPUT && role != ROLE_NONE && !role_yields_its_name(role);
        if (hides_role || text_position(reserved, COUNT_OF(reserved), symbol->name) >= 0)
            place_fail(symbol->place, STATUS_BAD_INPUT,
                       CODE("name-taken") "%s is a role or a word of the language" ADVICE "; choose another name",
                       symbol->name);
        names_put(arena, &model->symbols, symbol->name, i);
    }
}

void model_resolve(Arena *arena, Model *model) {
    name_symbols(arena, model);
    Resolver resolver = {.arena = arena, .model = model};
    for (int i = 0; i < model->statements.count; i++)
        resolve_statement(&resolver, &model->statements.items[i]);
    check_remarks(arena, model);
    model_find_roles(arena, model);
    check_references(&resolver);
    for (int i = 0; model->own_sets.count && i < model->constant_sets.count; i++)
        check_accounts_needed(model, model->constant_sets.items[i]);
    for (int i = 0; model->own_sets.count && i < model->statements.count; i++)
        check_statement_roles(model, &model->statements.items[i]);
}
