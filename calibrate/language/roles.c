/* Which roles a set can hold, told from the model alone. The answer may include roles that no member has. */
#include "calibrate/language/roles.h"

#include "calibrate/language/lexer.h"

static Roles roles_of_role(Role role) {
    Roles roles = (Roles)1 << role;
    for (int other = 0; role == ROLE_FACTOR && other < ROLE_COUNT; other++)
        roles |= (Roles)role_is_factor((Role)other) << other;
    return roles;
}

/* The roles whose every account is certainly a member. */
static Roles whole_roles(const Node *set) {
    if (set->kind == NODE_UNION)
        return whole_roles(set->parts.items[0]) | whole_roles(set->parts.items[1]);
    return set->kind == NODE_ROLE ? roles_of_role((Role)set->reference) : 0;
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
        return roles_of_role((Role)set->reference);
    case NODE_UNION:
        return set_roles(model, parts[0]) | set_roles(model, parts[1]);
    case NODE_INTERSECTION:
        return set_roles(model, parts[0]) & set_roles(model, parts[1]);
    case NODE_DIFFERENCE:
        return set_roles(model, parts[0]) & ~whole_roles(parts[1]);
    case NODE_OF:
        return set_roles(model, parts[0]);
    default:
        return ~(Roles)0;
    }
}

/* Sets may be declared in any order, so roles are passed along until none changes. */
void model_find_roles(Arena *arena, Model *model) {
    model->index_roles = NEW(arena, Roles, model->statements.count * MOST_INDICES);
    for (bool changed = true; changed;) {
        changed = false;
        for (int s = 0; s < model->statements.count; s++) {
            const Statement *symbol = &model->statements.items[s];
            for (int b = 0; symbol->kind <= STATEMENT_VARIABLE && b < symbol->domain.binders.count; b++) {
                const Binder *binder = &symbol->domain.binders.items[b];
                for (int part = 0; part < binder->arity; part++) {
                    Roles *known = &model->index_roles[s * MOST_INDICES + binder->first_register + part];
                    Roles found = part_roles(model, binder->set, part);
                    changed |= found != *known;
                    *known = found;
                }
            }
        }
    }
}

void check_index_roles(const Model *model, const Node *reference) {
    for (int k = 0; k < reference->parts.count; k++) {
        const Node *index = reference->parts.items[k];
        Roles wanted = model->index_roles[reference->reference * MOST_INDICES + k], given = set_roles(model, index);
        if (wanted && given && !(wanted & given))
            place_fail(index->token->place, STATUS_BAD_INPUT,
                       "index %d of %s takes accounts such as %s, and %s is never one; check the order of the indices",
                       k + 1, reference->token->text, role_names[__builtin_ctzll(wanted)], index->token->text);
    }
}

ModelNeeds model_needs(Arena *arena, const Model *model) {
    ModelNeeds needs = {.model = model->name};
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        for (int i = 0; i < statement->words.count; i++)
            if (statement->kind == STATEMENT_CLEAN)
                PUSH(arena, needs.cleaning, statement->words.items[i]);
            else if (statement->kind == STATEMENT_ONE)
                needs.single[role_named(statement->words.items[i])] = true;
        if (statement->kind != STATEMENT_CELL)
            continue;
        Roles rows = set_roles(model, statement->row), columns = set_roles(model, statement->column);
        for (int row = 0; row < ROLE_COUNT; row++)
            for (int column = 0; column < ROLE_COUNT; column++)
                needs.accepts[row][column] |= (rows >> row & columns >> column & 1) != 0;
    }
    return needs;
}
