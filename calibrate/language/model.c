/* Looks up and lists a model's declarations. */
#include "calibrate/language/model.h"

#include <string.h>

const Statement *model_symbol(const Model *model, const char *name) {
    int number = names_get(&model->symbols, name);
    return number < 0 ? NULL : &model->statements.items[number];
}

const char *model_suggestion(Arena *arena, const Model *model, const char *name) {
    Texts names = {0};
    for (int i = 0; i < model->statements.count; i++)
        if (model->statements.items[i].kind <= STATEMENT_VARIABLE)
            PUSH(arena, names, model->statements.items[i].name);
    for (int role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        PUSH(arena, names, role_names[role]);
    return text_suggestion(arena, name, names.items, names.count);
}

const Statement *model_key(const Model *model, const char *name) {
    const Statement *symbol = model_symbol(model, name);
    return symbol && (symbol->kind == STATEMENT_INPUT || symbol->is_data) ? symbol : NULL;
}

/* The binder of a statement's index k, which then counts within it. */
static const Binder *binder_of(const Statement *statement, int *k) {
    const Binder *binder = statement->domain.binders.items;
    for (; *k >= binder->arity; binder++)
        *k -= binder->arity;
    return binder;
}

const char *index_name(const Statement *statement, int k) {
    const Binder *binder = binder_of(statement, &k);
    return binder->names[k] ? binder->names[k]->text : NULL;
}

const char *index_set_name(const Statement *statement, int k) {
    return binder_of(statement, &k)->set->token->text;
}

/* Whether a statement's first word only says what the name of its list does. */
static bool is_named_by_list(const Statement *statement) {
    static const char *const words[] = {"set", "input", "parameter", "equation", "closure", "table"};
    return statement->kind != STATEMENT_INPUT_SET && text_position(words, COUNT_OF(words), statement->first->text) >= 0;
}

/* The statement as written, on one line, less its description and any word that the list's name already says. */
static const char *declaration(Arena *arena, const Statement *statement) {
    Buffer line = buffer_new(arena);
    const Token *first = statement->first + (is_named_by_list(statement) ? 1 : 0);
    for (const Token *token = first; token <= statement->last; token++) {
        if (token->text == statement->description)
            continue;
        if (token > first && token->follows_space)
            buffer_char(&line, ' ');
        buffer_append(&line, token->start, (size_t)(token->end - token->start));
    }
    return line.text;
}

void model_list(Buffer *out, const Model *model, const char *what) {
    static const char *const lists[STATEMENT_DROP + 1] = {
        [STATEMENT_SET] = "sets",           [STATEMENT_INPUT_SET] = "sets",
        [STATEMENT_INPUT] = "inputs",       [STATEMENT_PARAMETER] = "parameters",
        [STATEMENT_VARIABLE] = "variables", [STATEMENT_EQUATION] = "equations",
        [STATEMENT_FIX] = "closures",       [STATEMENT_CLOSURE] = "closures",
        [STATEMENT_DEFAULT] = "closures",   [STATEMENT_NEXT] = "equations",
        [STATEMENT_GROUP] = "parameters",   [STATEMENT_TABLE] = "tables",
        [STATEMENT_DEFINE] = "equations"};
    for (int i = 0; i < model->statements.count; i++) {
        const Statement *statement = &model->statements.items[i];
        if (!text_equal(lists[statement->kind], what))
            continue;
        buffer_wrapped(out, declaration(out->arena, statement), 0, 2);
        if (*statement->description) {
            buffer_text(out, "    # ");
            buffer_wrapped(out, statement->description, 6, 6);
        }
    }
}
