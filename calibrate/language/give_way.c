/* Finds the built-in names that no equation, cell, closure or table needs, and renames them in a file's text. */
#include "calibrate/language/give_way.h"

#include "calibrate/language/lexer.h"

static bool mentions(const Statement *statement, const char *name) {
    for (const Token *token = statement->first; token <= statement->last; token++)
        if (token_is(token, name))
            return true;
    return false;
}

static bool is_aside(StatementKind kind) {
    return kind == STATEMENT_NEXT || kind == STATEMENT_REQUIRE || kind == STATEMENT_TAG || kind == STATEMENT_GROUP;
}

/* A parameter that is declared later may use the name, if that parameter could give way too. */
bool can_give_way(const Model *model, const Statement *built_in) {
    bool is_used_aside = false;
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *other = &model->statements.items[s];
        if (other == built_in || !other->is_built_in || !mentions(other, built_in->name))
            continue;
        bool is_later_parameter = other->kind == STATEMENT_PARAMETER && other > built_in;
        if (!is_aside(other->kind) && !(is_later_parameter && can_give_way(model, other)))
            return false;
        is_used_aside = is_used_aside || other->kind == STATEMENT_NEXT || other->kind == STATEMENT_TAG;
    }
    return is_used_aside || built_in->kind == STATEMENT_REQUIRE;
}

const char *given_way_name(Arena *arena, const char *name) {
    return text_format(arena, "%s_built_in", name);
}

File with_names_changed(Arena *arena, File file, Texts names) {
    Buffer text = buffer_new(arena);
    const char *copied = file.bytes;
    for (const Token *token = tokenise(arena, file); token->kind != TOKEN_STOP; token++) {
        if (token->kind != TOKEN_NAME || text_position(names.items, names.count, token->text) < 0)
            continue;
        buffer_append(&text, copied, (size_t)(token->start - copied));
        buffer_text(&text, given_way_name(arena, token->text));
        copied = token->end;
    }
    buffer_text(&text, copied);
    return (File){.name = file.name, .bytes = text.text, .length = text.length};
}
