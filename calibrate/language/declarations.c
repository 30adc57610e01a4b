/* The statements that declare a set, an input, a parameter, a variable or a definition. */
#include "calibrate/language/declarations.h"

#include "base/label.h"
#include "calibrate/language/expression.h"
#include "calibrate/language/lexer.h"

const char *parse_plain_name(Parser *parser) {
    return expect_kind(parser, TOKEN_NAME, "a name")->text;
}

void parse_description(Parser *parser, Statement *statement) {
    if (parser->at->kind == TOKEN_TEXT)
        statement->description = parser->at++->text;
}

void parse_own_domain(Parser *parser, Statement *statement) {
    if (accept(parser, "[")) {
        parse_domain(parser, &statement->domain);
        expect(parser, "]");
    }
}

void parse_heading(Parser *parser, Statement *statement) {
    statement->name = parse_plain_name(parser);
    if (token_is(parser->at, "("))
        place_fail(parser->at->place, STATUS_BAD_INPUT,
                   CODE("model-syntax") "write indices in square brackets, each with its set, as in %s[c in commodity]",
                   statement->name);
    parse_own_domain(parser, statement);
    parse_description(parser, statement);
}

/* Gives the statement a further index, which has no name. */
static void add_index(Parser *parser, Statement *statement, Node *set) {
    PUSH(parser->arena, statement->domain.binders, (Binder){.arity = 1, .set = set});
    statement->domain.arity++;
}

static const char *parse_member(Parser *parser) {
    if (parser->at->kind == TOKEN_NAME)
        return parse_word(parser);
    if (parser->at->kind != TOKEN_NUMBER && parser->at->kind != TOKEN_SELECTOR)
        expected(parser, "a member: a name, a number, or any text in single quotes");
    return parser->at++->text;
}

static _Noreturn void listed_twice(const Token *at, const char *word) {
    place_fail(at->place, STATUS_BAD_INPUT, CODE("model-syntax") "%s is listed twice" ADVICE "; remove one", word);
}

/* {co2, ch4} */
static void parse_listed_members(Parser *parser, Statement *statement) {
    add_index(parser, statement, node_new(parser, NODE_MEMBERS, expect(parser, "{")));
    do {
        const Token *first = parser->at;
        const char *member = parse_member(parser);
        if (label_position(statement->words.items, statement->words.count, member) >= 0)
            listed_twice(first, member);
        PUSH(parser->arena, statement->words, member);
    } while (accept(parser, ","));
    expect(parser, "}");
}

void parse_set_statement(Parser *parser, Statement *statement) {
    statement->name = parse_plain_name(parser);
    if (token_is(parser->at, "/") || (parser->at->kind == TOKEN_TEXT && token_is(parser->at + 1, "/")))
        place_fail(parser->at->place, STATUS_BAD_INPUT, CODE("model-syntax") "list the members as in: set %s = {a, b}",
                   statement->name);
    expect(parser, "=");
    if (token_is(parser->at, "{"))
        parse_listed_members(parser, statement);
    else if (at_binder(parser->at))
        parse_domain(parser, &statement->domain);
    else
        add_index(parser, statement, parse_set(parser));
    parse_description(parser, statement);
}

/* `data set gas`, or `data gwp[g in gas]`. */
void parse_data(Parser *parser, Statement *statement) {
    statement->is_data = true;
    if (accept(parser, "set")) {
        statement->kind = STATEMENT_SET;
        add_index(parser, statement, node_new(parser, NODE_MEMBERS, parser->at));
        statement->name = parse_plain_name(parser);
        parse_description(parser, statement);
    } else {
        parse_heading(parser, statement);
        statement->body = node_new(parser, NODE_NUMBER, statement->first); /* an element with no line is zero */
    }
}

/* `map home[h in household] to region` */
void parse_map(Parser *parser, Statement *statement) {
    statement->is_data = statement->is_map = true;
    statement->name = parse_plain_name(parser);
    if (!token_is(parser->at, "["))
        expected(parser, "what is mapped, as in: map home[h in household] to region");
    parse_own_domain(parser, statement);
    expect(parser, "to");
    add_index(parser, statement, parse_set(parser));
    parse_description(parser, statement);
}

void parse_declaration(Parser *parser, Statement *statement) {
    if (statement->kind == STATEMENT_INPUT && accept(parser, "set")) {
        statement->kind = STATEMENT_INPUT_SET;
        statement->name = parse_plain_name(parser);
        expect(parser, "in");
        add_index(parser, statement, parse_set(parser));
    } else {
        parse_heading(parser, statement);
        if (statement->kind != STATEMENT_VARIABLE || token_is(parser->at, "=")) {
            expect(parser, "=");
            statement->body = parse_number(parser);
        }
    }
    parse_description(parser, statement);
}

void parse_shockable(Parser *parser, Statement *statement) {
    expect(parser, "input");
    if (token_is(parser->at, "set"))
        expected(parser, "the name of a number");
    statement->is_shockable = true;
    parse_declaration(parser, statement);
}

/* define paid(c, b) = PQD[c] */
void parse_definition(Parser *parser, Statement *statement) {
    statement->name = parse_plain_name(parser);
    expect(parser, "(");
    while (!accept(parser, ")")) {
        if (statement->words.count && !accept(parser, ","))
            expected(parser, "',' or ')', as a definition's arguments have no sets");
        const Token *argument = expect_kind(parser, TOKEN_NAME, "a name");
        if (text_position(statement->words.items, statement->words.count, argument->text) >= 0)
            listed_twice(argument, argument->text);
        PUSH(parser->arena, statement->words, argument->text);
    }
    expect(parser, "=");
    statement->body = parse_number(parser);
    parse_description(parser, statement);
}
