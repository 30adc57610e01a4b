/* Finds the roles that each statement of a model names, and tests them against the accounts' doubts. */
#include "study/doubts.h"

static bool is_within(const Token *token, const Statement *statement) {
    return (uintptr_t)token >= (uintptr_t)statement->first && (uintptr_t)token <= (uintptr_t)statement->last;
}

static RoleSet roles_spelt_in(const Model *model, const Statement *statement) {
    RoleSet roles = 0;
    for (int i = 0; i < model->constant_sets.count; i++) {
        const Node *set = model->constant_sets.items[i];
        if (set->kind == NODE_ROLE && is_within(set->token, statement))
            roles |= ROLE_BIT(set->reference);
    }
    return roles;
}

static bool uses_set(const Statement *user, const Statement *set) {
    for (const Token *token = user->first; token <= user->last; token++)
        if (token->kind == TOKEN_NAME && text_equal(token->text, set->name))
            return true;
    return false;
}

/* With those of the sets that it uses, directly or through others. */
static RoleSet roles_named_in(Arena *arena, const Model *model, const Statement *statement) {
    bool *is_reached = NEW(arena, bool, model->statements.count);
    VECTOR(const Statement *) reached = {0};
    PUSH(arena, reached, statement);
    RoleSet roles = 0;
    for (int k = 0; k < reached.count; k++) {
        roles |= roles_spelt_in(model, reached.items[k]);
        for (int s = 0; s < model->statements.count; s++) {
            const Statement *set = &model->statements.items[s];
            if (set->kind == STATEMENT_SET && !is_reached[s] && uses_set(reached.items[k], set)) {
                is_reached[s] = true;
                PUSH(arena, reached, set);
            }
        }
    }
    return roles;
}

static bool has_doubts(const Sam *sam) {
    for (int i = 0; i < sam->accounts.count; i++)
        if (sam->accounts.items[i].rivals)
            return true;
    return false;
}

/* `exempt` marks the accounts to which the statement does not apply, or is NULL. */
static void refuse_doubts(const Sam *sam, RoleSet roles, const bool *exempt, const char *user) {
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        if (role_set_has(roles, role))
            sam_need_sure(sam, role, exempt, user);
}

static bool applies_when_solving(const Statement *statement) {
    return statement->kind == STATEMENT_CLOSURE || statement->kind == STATEMENT_DEFAULT ||
           statement->kind == STATEMENT_NEXT || statement->kind == STATEMENT_VARIANT;
}

/* A built-in set matters only to the statements that use it. A user's own may be meant for a shock. */
static void refuse_doubts_in_model(Arena *arena, const Model *model, const Sam *sam, bool counts_own_sets) {
    RoleSet roles = 0;
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        bool counts_where_used = statement->kind == STATEMENT_SET && (statement->is_built_in || !counts_own_sets);
        if (!applies_when_solving(statement) && !counts_where_used)
            roles |= roles_named_in(arena, model, statement);
    }
    refuse_doubts(sam, roles, NULL, text_format(arena, "the model %s", model->name));
}

void refuse_doubts_in_calibration(Arena *arena, const Model *model, const Sam *sam) {
    if (has_doubts(sam))
        refuse_doubts_in_model(arena, model, sam, true);
}

/* Marks the accounts for which a scenario chooses an option of a family, so that its default does not apply. */
static void mark_chosen(const Sam *sam, const Yaml *choice, bool *chosen) {
    if (choice && choice->kind == YAML_TEXT)
        sam_select(sam, "*", chosen);
    for (int i = 0; choice && choice->kind == YAML_MAP && i < choice->count; i++)
        sam_select(sam, choice->keys[i]->text, chosen);
}

/* What a scenario, which may be NULL, says for a family of options; or NULL. */
static const Yaml *choice_of(const Scenario *scenario, const char *family) {
    return scenario && scenario->closure ? yaml_get(scenario->closure, family) : NULL;
}

static bool mentions(const Yaml *node, const char *option) {
    if (!node || node->kind == YAML_TEXT)
        return node && text_equal(node->text, option);
    for (int i = 0; i < node->count; i++)
        if (mentions(node->items[i], option) || (node->kind == YAML_MAP && mentions(node->keys[i], option)))
            return true;
    return false;
}

static bool is_default(const Model *model, const Statement *option) {
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        if (statement->kind == STATEMENT_DEFAULT && text_equal(statement->name, option->name) &&
            text_equal(statement->option, option->option))
            return true;
    }
    return false;
}

static void refuse_doubts_in_closure(Arena *arena, const Model *model, const Sam *sam, const Scenario *scenario) {
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        bool is_for_years = statement->kind == STATEMENT_NEXT || statement->with_years;
        if (!applies_when_solving(statement) || (is_for_years && !scenario->years.count))
            continue;
        RoleSet roles = roles_named_in(arena, model, statement);
        const Yaml *choice = choice_of(scenario, statement->name);
        if (statement->kind == STATEMENT_NEXT) {
            refuse_doubts(sam, roles, NULL, text_format(arena, "the rule for next year's %s", statement->name));
        } else if (statement->kind == STATEMENT_DEFAULT) {
            bool *chosen = NEW(arena, bool, sam->accounts.count);
            mark_chosen(sam, choice_of(scenario->baseline, statement->name), chosen);
            mark_chosen(sam, choice, chosen);
            refuse_doubts(
                sam, roles, chosen,
                text_format(arena, "the default closure of %s%s", model->name, is_for_years ? " over years" : ""));
        } else if (mentions(choice, statement->option) || is_default(model, statement)) {
            refuse_doubts(sam, roles, NULL,
                          text_format(arena, "the closure %s: %s", statement->name, statement->option));
        }
    }
}

void refuse_doubts_in_closures(Arena *arena, const Model *model, const Sam *sam, Scenarios scenarios) {
    if (!has_doubts(sam))
        return;
    refuse_doubts_in_model(arena, model, sam, false); /* a stream's model does not say which sets were built in */
    if (scenarios.baseline)
        refuse_doubts_in_closure(arena, model, sam, scenarios.baseline);
    for (int k = 0; k < scenarios.count; k++)
        refuse_doubts_in_closure(arena, model, sam, &scenarios.items[k]);
}
