/* Parses a definition's body, or an argument, afresh for each use, since resolving changes a tree in place. */
#include "calibrate/language/definitions.h"

#include "calibrate/language/expression.h"
#include "calibrate/language/lexer.h"

/* Definitions that each use the next one twice would otherwise fill the memory. */
enum { DEEPEST_USE = 12, MOST_TOKENS_WRITTEN = 500000, LONGEST_ARGUMENT = 100 };

/* The node keeps its own text, for messages. */
static void parse_in_place(Arena *arena, Node *node, const Node *text, Node *(*parse)(Parser *parser)) {
    Parser parser = {.arena = arena, .at = text->first};
    Node *parsed = parse(&parser);
    if (parser.at != text->last + 1)
        expected(&parser, "an operator, ',' or ')'");
    parsed->first = node->first;
    parsed->last = node->last;
    *node = *parsed;
}

static const Statement *definition_named(const Model *model, const Token *name) {
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        if (statement->kind == STATEMENT_DEFINE && text_equal(statement->name, name->text))
            return statement;
    }
    refuse_unknown_function(name);
}

static _Noreturn void too_long(const Token *at, const Statement *definition) {
    place_fail(at->place, STATUS_BAD_INPUT,
               CODE("model-limit") "%s uses itself, or is too long once it is written out" ADVICE
                                   "; make a part of it a parameter or a variable",
               definition->name);
}

static void count_tokens(const Use *use, const Node *text, int *written) {
    *written += (int)(text->last - text->first) + 1;
    if (*written > MOST_TOKENS_WRITTEN)
        too_long(text->first, use->definition);
}

static void check_use(const Use *use, const Node *call) {
    const Statement *definition = use->definition;
    if (call->parts.count != definition->words.count)
        place_fail(call->token->place, STATUS_BAD_INPUT, CODE("wrong-indices") "%s takes %d argument%s, not %d",
                   definition->name, definition->words.count, plural(definition->words.count), call->parts.count);
    for (int i = 0; i < call->parts.count; i++)
        if (call->parts.items[i]->last - call->parts.items[i]->first >= LONGEST_ARGUMENT)
            too_long(call->token, definition);
    if (use->depth > DEEPEST_USE)
        too_long(call->token, definition);
}

bool put_definition(Arena *arena, const Model *model, const Use **scope, Node *node, int *written) {
    if (node->kind != NODE_CALL)
        return false;
    Use *use = NEW(arena, Use, 1);
    *use = (Use){.definition = definition_named(model, node->token),
                 .arguments = node->parts.items,
                 .caller = *scope,
                 .depth = *scope ? (*scope)->depth + 1 : 1};
    check_use(use, node);
    count_tokens(use, use->definition->body, written);
    parse_in_place(arena, node, use->definition->body, parse_number);
    *scope = use;
    return true;
}

static const Node *argument_named(const Use *scope, const char *name) {
    int position = scope ? text_position(scope->definition->words.items, scope->definition->words.count, name) : -1;
    return position < 0 ? NULL : scope->arguments[position];
}

bool is_argument(const Use *scope, const char *name) {
    return argument_named(scope, name) != NULL;
}

bool put_argument(Arena *arena, const Use **scope, Node *node, Node *(*parse)(Parser *parser), int *written) {
    bool is_bare_name = node->kind == NODE_NAME && !node->parts.count;
    const Node *argument = is_bare_name ? argument_named(*scope, node->token->text) : NULL;
    if (!argument)
        return false;
    count_tokens(*scope, argument, written);
    parse_in_place(arena, node, argument, parse);
    *scope = (*scope)->caller;
    return true;
}

const char *passed_name(const Use **scope, const char *name) {
    for (const Node *argument; (argument = argument_named(*scope, name)); *scope = (*scope)->caller) {
        if (argument->first != argument->last || argument->first->kind != TOKEN_NAME)
            return NULL;
        name = argument->first->text;
    }
    return name;
}
