/* Joins the tokens of a statement and of its extension, and parses them as one. So nothing later can tell an extended
 * statement from one that was written whole. */
#include "calibrate/language/extend.h"

#include "calibrate/language/lexer.h"
#include "calibrate/language/statement.h"

typedef struct {
    Arena *arena;
    VECTOR(Token) tokens;
} Splice;

static void copy_tokens(Splice *splice, const Token *first, const Token *end) {
    for (const Token *token = first; token < end; token++)
        PUSH(splice->arena, splice->tokens, *token);
}

static void add_mark(Splice *splice, const char *mark, Place place, bool follows_space) {
    PUSH(splice->arena, splice->tokens,
         (Token){.kind = TOKEN_MARK,
                 .text = mark,
                 .place = place,
                 .start = mark,
                 .end = mark + 1,
                 .follows_space = follows_space});
}

/* The expression that an extension continues, or NULL if the statement has none. */
static const Node *continued_part(const Statement *earlier) {
    if (earlier->is_data || earlier->kind == STATEMENT_INPUT_SET)
        return NULL;
    if (earlier->kind == STATEMENT_SET) {
        const Binder *only = earlier->domain.binders.items;
        return only->names[0] || only->set->kind == NODE_MEMBERS ? NULL : only->set;
    }
    if (earlier->kind == STATEMENT_EQUATION) {
        bool is_plain = earlier->body->kind == NODE_EQUAL && earlier->body->parts.items[0]->kind != NODE_AT;
        return is_plain ? earlier->body->parts.items[1] : NULL;
    }
    return earlier->kind <= STATEMENT_VARIABLE || earlier->kind == STATEMENT_DEFINE ? earlier->body : NULL;
}

/* The token after the brackets that open here, or this one if none do. */
static const Token *after_brackets(const Token *token) {
    for (int depth = 0; depth || token_is(token, "[");) {
        depth += token_is(token, "[") - token_is(token, "]");
        token++;
    }
    return token;
}

static const Token *after_name(const Statement *statement) {
    const Token *token = statement->first + 1;
    while (token->text != statement->name)
        token++;
    return token + 1;
}

/* Returns the earlier statement's first token that has been neither copied nor replaced. */
static const Token *copy_heading(Splice *splice, const Statement *earlier, const Statement *extend) {
    const Token *domain = after_name(earlier);
    copy_tokens(splice, earlier->first, domain);
    if (!extend->domain.arity)
        return domain;
    copy_tokens(splice, after_name(extend), extend->addition - 1);
    return after_brackets(domain);
}

/* An `if` runs as far right as it can, and a product would take only the last term. */
static bool needs_brackets(const Node *part, const Token *addition) {
    if (token_is(addition, "*") || token_is(addition, "/") || token_is(addition, "^"))
        return true;
    int depth = 0;
    for (const Token *token = part->first; token <= part->last; token++) {
        depth += token_is(token, "(") - token_is(token, ")");
        if (!depth && token_is(token, "if"))
            return true;
    }
    return false;
}

static void copy_continued(Splice *splice, const Node *part, const Statement *extend) {
    bool in_brackets = needs_brackets(part, extend->addition);
    if (in_brackets)
        add_mark(splice, "(", part->first->place, true);
    int start = splice->tokens.count;
    copy_tokens(splice, part->first, part->last + 1);
    if (in_brackets) {
        splice->tokens.items[start].follows_space = false;
        add_mark(splice, ")", part->last->place, false);
    }
    copy_tokens(splice, extend->addition, extend->last + 1);
}

Statement statement_extended(Arena *arena, const Statement *earlier, const Statement *extend) {
    const Node *part = continued_part(earlier);
    if (!part && earlier->kind != STATEMENT_GROUP && earlier->kind != STATEMENT_TABLE)
        place_fail(extend->place, STATUS_BAD_INPUT,
                   CODE("model-misuse") "%s has no plain right side to go on from" ADVICE
                                        "; write it whole, after 'replace'",
                   extend->name);
    Splice splice = {.arena = arena};
    const Token *rest = copy_heading(&splice, earlier, extend);
    if (part) {
        copy_tokens(&splice, rest, part->first);
        copy_continued(&splice, part, extend);
        copy_tokens(&splice, part->last + 1, earlier->last + 1);
    } else {
        copy_tokens(&splice, rest, earlier->last + 1);
        if (earlier->kind == STATEMENT_GROUP)
            add_mark(&splice, ",", extend->place, false);
        copy_tokens(&splice, extend->addition, extend->last + 1);
    }
    copy_tokens(&splice, extend->last + 1, extend->last + 3); /* the parser looks one token past the end */
    Statement whole = parse_statement(&(Parser){.arena = arena, .at = splice.tokens.items});
    whole.is_built_in = earlier->is_built_in;
    whole.place = earlier->place;
    return whole;
}
