/* Which roles a set can hold, told from the model alone. The answer may include roles that no member has. */
#include "calibrate/language/roles.h"

#include <string.h>

#include "calibrate/language/lexer.h"

static bool is_pattern(const Node *set) {
    return set->kind == NODE_SELECTOR && strpbrk(set->token->text, "*?");
}

/* The roles whose every account is certainly a member. */
static Roles whole_roles(const Node *set) {
    if (set->kind == NODE_UNION)
        return whole_roles(set->parts.items[0]) | whole_roles(set->parts.items[1]);
    return set->kind == NODE_ROLE ? roles_selected_by((Role)set->reference) & ACCOUNT_ROLES : 0;
}

static Roles set_roles(const Model *model, const Node *set);

static Roles part_roles(const Model *model, const Node *set, int part) {
    return set->kind == NODE_SET ? model->index_roles[set->reference * MOST_INDICES + part] : set_roles(model, set);
}

static Roles set_roles(const Model *model, const Node *set) {
    Node *const *parts = set->parts.items;
    switch (set->kind) {
    case NODE_INDEX:
        return part_roles(model, set->binder->set, set->reference - set->binder->first_register);
    case NODE_SET:
        return part_roles(model, set, 0);
    case NODE_ROLE:
        return roles_selected_by((Role)set->reference) & ACCOUNT_ROLES;
    case NODE_UNION:
        return set_roles(model, parts[0]) | set_roles(model, parts[1]);
    case NODE_INTERSECTION:
        return set_roles(model, parts[0]) & set_roles(model, parts[1]);
    case NODE_DIFFERENCE:
        return set_roles(model, parts[0]) & ~whole_roles(parts[1]);
    case NODE_IMAGE:
        return part_roles(model, parts[0], set->parts.count - 1);
    case NODE_OF:
        return set_roles(model, parts[0]);
    case NODE_MEMBERS:
        return (Roles)1 << (MODEL_ROLE_COUNT + set->reference);
    case NODE_ALL:
        return ACCOUNT_ROLES;
    default:
        return is_pattern(set) ? ACCOUNT_ROLES : ~(Roles)0;
    }
}

/* Returns whether anything was learnt. */
static bool update_roles(Model *model, int statement) {
    const Domain *domain = &model->statements.items[statement].domain;
    bool changed = false;
    for (int b = 0; b < domain->binders.count; b++) {
        const Binder *binder = &domain->binders.items[b];
        for (int part = 0; part < binder->arity; part++) {
            Roles *known = &model->index_roles[statement * MOST_INDICES + binder->first_register + part];
            Roles found = part_roles(model, binder->set, part);
            changed = changed || found != *known;
            *known = found;
        }
    }
    return changed;
}

/* Sets may be declared in any order, so roles are passed along until none changes. */
void model_find_roles(Arena *arena, Model *model) {
    model->index_roles = NEW(arena, Roles, model->statements.count * MOST_INDICES);
    for (bool changed = true; changed;) {
        changed = false;
        for (int s = 0; s < model->statements.count; s++)
            if (model->statements.items[s].kind <= STATEMENT_VARIABLE && update_roles(model, s))
                changed = true;
    }
}

Roles index_roles(const Model *model, const Statement *symbol, int k) {
    return model->index_roles[(symbol - model->statements.items) * MOST_INDICES + k];
}

static const Statement *own_set_of(const Model *model, Roles roles) {
    if (!roles || (roles & ACCOUNT_ROLES))
        return NULL;
    return model->own_sets.items[__builtin_ctzll(roles) - MODEL_ROLE_COUNT];
}

const Statement *index_own_set(const Model *model, const Statement *symbol, int k) {
    return own_set_of(model, index_roles(model, symbol, k));
}

void check_index_roles(const Model *model, const Node *reference) {
    for (int k = 0; k < reference->parts.count; k++) {
        const Node *index = reference->parts.items[k];
        Roles wanted = model->index_roles[reference->reference * MOST_INDICES + k], given = set_roles(model, index);
        if (!wanted || !given || (wanted & given))
            continue;
        const Statement *own_set = own_set_of(model, wanted);
        place_fail(index->token->place, STATUS_BAD_INPUT,
                   CODE("wrong-indices") "index %d of %s takes %s %s, and %s is never one" ADVICE
                                         "; check the order of the indices",
                   k + 1, reference->token->text, own_set ? "members of" : "accounts such as",
                   own_set ? own_set->name : role_names[__builtin_ctzll(wanted)], index->token->text);
    }
}

static void need_accounts(const Model *model, const Node *set, const char *remedy) {
    const Statement *own_set = own_set_of(model, set_roles(model, set));
    if (own_set)
        place_fail(set->token->place, STATUS_BAD_INPUT,
                   CODE("model-misuse") "the members of %s are not accounts" ADVICE "; %s", own_set->name, remedy);
}

void check_accounts_needed(const Model *model, const Node *node) {
    Node *const *parts = node->parts.items;
    for (int k = 0; node->kind == NODE_SAM && k < 2; k++)
        need_accounts(model, parts[k], "the SAM has no cell for them, so put their numbers in a data table");
    for (int k = 0; (node->kind == NODE_INTERSECTION || node->kind == NODE_DIFFERENCE) && k < 2; k++)
        if (is_pattern(parts[k]))
            need_accounts(model, parts[1 - k], "a pattern selects only accounts, so name each member in full");
}

void check_statement_roles(const Model *model, const Statement *statement) {
    if (statement->kind == STATEMENT_INPUT_SET)
        need_accounts(model, statement->domain.binders.items[0].set, "choose among them with a data table");
    if (statement->kind == STATEMENT_CELL) {
        need_accounts(model, statement->row, "name the account that receives");
        need_accounts(model, statement->column, "name the account that pays");
    }
}

static bool has_statement(const Model *model, StatementKind kind) {
    for (int s = 0; s < model->statements.count; s++)
        if (model->statements.items[s].kind == kind)
            return true;
    return false;
}

void model_need_cells(const Model *model) {
    if (!has_statement(model, STATEMENT_CELL))
        fail(STATUS_INVALID,
             CODE("model-misuse") "%s has no cell statements, and needs one for each kind of payment in the SAM, to "
                                  "prove the calibration "
                                  "and each solution" ADVICE
                                  "; write them as in\n  cell [c in commodity, h in household] = P[c] * C[c, h]",
             model->name);
}

static void accept_blocks(ModelNeeds *needs, Roles rows, Roles columns) {
    for (Role row = ROLE_NONE; row < MODEL_ROLE_COUNT; row++)
        for (Role column = ROLE_NONE; column < MODEL_ROLE_COUNT; column++)
            if (role_set_has(rows, row) && role_set_has(columns, column))
                needs->accepts[row][column] = true;
}

ModelNeeds model_needs(Arena *arena, const Model *model) {
    if (has_statement(model, STATEMENT_EQUATION))
        model_need_cells(model);
    ModelNeeds needs = {.model = model->name};
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        for (int i = 0; statement->kind == STATEMENT_CLEAN && i < statement->words.count; i++)
            PUSH(arena, needs.cleaning, statement->words.items[i]);
        for (int i = 0; statement->kind == STATEMENT_ONE && i < statement->words.count; i++)
            needs.single[role_named(statement->words.items[i])] = true;
        if (statement->kind != STATEMENT_CELL)
            continue;
        accept_blocks(&needs, set_roles(model, statement->row), set_roles(model, statement->column));
        /* Stocks accounts that buy as one would each be left out of balance when prices move. */
        if (statement->column->kind == NODE_ROLE && statement->column->reference == ROLE_STOCKS)
            needs.single[ROLE_STOCKS] = true;
    }
    return needs;
}
