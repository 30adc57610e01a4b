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

/* The statement as written, on one line, less its description and any word that the list's name already says. */
static const char *declaration(Arena *arena, const Statement *statement) {
    Buffer line = buffer_new(arena);
    const Token *first =
        statement->first + (statement->kind != STATEMENT_VARIABLE && statement->kind != STATEMENT_DEFAULT &&
                            statement->kind != STATEMENT_FIX && statement->kind != STATEMENT_NEXT &&
                            statement->kind != STATEMENT_GROUP && statement->kind != STATEMENT_INPUT_SET);
    for (const Token *token = first; token <= statement->last; token++) {
        if (token->text == statement->description)
            continue;
        if (token > first && token->start > token[-1].end)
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
        [STATEMENT_GROUP] = "parameters",   [STATEMENT_TABLE] = "tables"};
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
