/* Statements. Each kind's parser starts after its keyword. */
#include "calibrate/language/statement.h"

#include "calibrate/language/declarations.h"
#include "calibrate/language/expression.h"
#include "calibrate/language/gams_habits.h"
#include "calibrate/language/lexer.h"

static void parse_equation(Parser *parser, Statement *statement) {
    parse_heading(parser, statement);
    expect(parser, ":");
    statement->body = statement->kind == STATEMENT_EQUATION ? parse_relation(parser) : parse_condition(parser);
    if (statement->kind == STATEMENT_CHECK && statement->body->kind != NODE_EQUAL)
        place_fail(statement->body->token->place, STATUS_BAD_INPUT,
                   CODE("model-syntax") "a check has the form left = right" ADVICE
                                        "; use 'expect' for other conditions");
}

static Node *parse_cell_side(Parser *parser, Statement *statement) {
    if (parser->at->kind != TOKEN_NAME || !at_binder(parser->at))
        return parse_set(parser);
    Node *index = node_new(parser, NODE_NAME, parser->at);
    parse_binder(parser, &statement->domain);
    return index;
}

static void parse_position(Parser *parser, Statement *statement) {
    const Token *first = expect(parser, "[");
    statement->row = parse_cell_side(parser, statement);
    expect(parser, ",");
    statement->column = parse_cell_side(parser, statement);
    if (accept(parser, "if"))
        statement->domain.condition = parse_condition(parser);
    expect(parser, "]");
    Buffer position = buffer_new(parser->arena);
    for (const Token *token = first; token < parser->at; token++)
        buffer_text(&position, token->text);
    statement->position = position.text;
}

static void parse_cell(Parser *parser, Statement *statement) {
    if (parser->at->kind == TOKEN_NAME)
        statement->name = parse_plain_name(parser);
    parse_position(parser, statement);
    expect(parser, "=");
    if (!accept(parser, "rest"))
        statement->body = parse_number(parser);
    if (!statement->domain.condition && accept(parser, "for"))
        parse_domain(parser, &statement->domain);
    parse_description(parser, statement);
}

/* `K[a in activity]`, which brings in its own indices, or `K[f, a]`. */
static Node *parse_carried(Parser *parser, Domain *domain) {
    if (parser->at->kind != TOKEN_NAME || !token_is(parser->at + 1, "[") || !at_binder(parser->at + 2))
        return parse_reference(parser);
    Node *target = node_new(parser, NODE_NAME, parser->at);
    parser->at += 2;
    parse_domain(parser, domain);
    target->last = expect(parser, "]");
    for (int b = 0; b < domain->binders.count; b++)
        for (int k = 0; k < domain->binders.items[b].arity; k++)
            PUSH(parser->arena, target->parts, node_new(parser, NODE_NAME, domain->binders.items[b].names[k]));
    return target;
}

static Action parse_action(Parser *parser, Statement *statement, ActionKind kind) {
    Action action = {.kind = kind};
    if (kind == ACTION_NEXT) {
        action.target = parse_carried(parser, &action.domain);
        if (statement->kind == STATEMENT_NEXT)
            parse_description(parser, statement);
        expect(parser, "=");
        action.value = parse_number(parser);
    } else {
        action.target = kind == ACTION_HOLD ? parse_relation(parser) : parse_reference(parser);
    }
    if (!action.domain.condition && accept(parser, "for"))
        parse_domain(parser, &action.domain);
    return action;
}

/* The ActionKind that the word under the cursor names, or -1. A variable may be called next. */
static int verb_at(const Token *token) {
    static const char *const verbs[] = {
        [ACTION_FIX] = "fix", [ACTION_FREE] = "free", [ACTION_HOLD] = "hold", [ACTION_NEXT] = "next"};
    int verb = token->kind == TOKEN_NAME ? text_position(verbs, COUNT_OF(verbs), token->text) : -1;
    if (verb != ACTION_NEXT)
        return verb;
    bool before_name = token[1].kind == TOKEN_NAME && !token_is(token + 1, "for") && !token_is(token + 1, "at");
    return before_name ? verb : -1;
}

static void parse_actions(Parser *parser, Statement *statement) {
    int verb = verb_at(parser->at);
    if (verb < 0)
        expected(parser, "fix, free, hold or next");
    do {
        if (verb_at(parser->at) >= 0)
            verb = verb_at(parser->at++);
        Action action = parse_action(parser, statement, (ActionKind)verb);
        PUSH(parser->arena, statement->actions, action);
    } while (accept(parser, ","));
}

static void parse_next(Parser *parser, Statement *statement) {
    Action action = parse_action(parser, statement, ACTION_NEXT);
    statement->name = action.target->token->text;
    PUSH(parser->arena, statement->actions, action);
    parse_description(parser, statement);
}

static void parse_fix(Parser *parser, Statement *statement) {
    parser->at--;
    parse_actions(parser, statement);
    parse_description(parser, statement);
}

static void parse_option_name(Parser *parser, Statement *statement) {
    statement->name = parse_word(parser);
    parse_own_domain(parser, statement);
    if (statement->domain.arity > 1)
        place_fail(statement->place, STATUS_BAD_INPUT,
                   CODE("model-syntax") "a family of closures has at most one index" ADVICE "; remove the others");
    statement->option = parse_word(parser);
}

static void parse_default(Parser *parser, Statement *statement) {
    parse_option_name(parser, statement);
    statement->with_years = accept(parser, "with");
    if (statement->with_years)
        expect(parser, "years");
    if (accept(parser, "if"))
        statement->body = parse_condition(parser);
}

static Argument parse_argument(Parser *parser) {
    Argument argument = {.name = parser->at};
    if (argument.name->kind == TOKEN_NAME && at_binder(parser->at)) {
        Domain domain = {0};
        parse_binder(parser, &domain);
        argument.account = domain.binders.items;
    } else {
        parse_plain_name(parser);
    }
    return argument;
}

static void parse_closure(Parser *parser, Statement *statement) {
    parse_option_name(parser, statement);
    if (accept(parser, "(")) {
        do {
            if (statement->arguments.count == MOST_ARGUMENTS)
                expected(parser, "at most four arguments");
            PUSH(parser->arena, statement->arguments, parse_argument(parser));
        } while (accept(parser, ","));
        expect(parser, ")");
    }
    parse_description(parser, statement);
    if (accept(parser, ":"))
        parse_actions(parser, statement);
}

static void parse_lines(Parser *parser, Statement *statement) {
    static const char *const shows[] = {[SHOW_PERCENT] = "percent", [SHOW_CHANGE] = "change", [SHOW_LEVEL] = "level"};
    do {
        bool headline = accept(parser, "headline");
        int show = text_position(shows, COUNT_OF(shows), parser->at->text);
        if (show < 0)
            expected(parser, "percent, change or level");
        parser->at++;
        TableLine line = {.show = (Show)show, .headline = headline};
        line.label = expect_kind(parser, TOKEN_TEXT, "a label in double quotes")->text;
        expect(parser, "=");
        line.value = parse_number(parser);
        PUSH(parser->arena, statement->lines, line);
    } while (parser->at->kind != TOKEN_END);
}

static void parse_table(Parser *parser, Statement *statement) {
    parse_heading(parser, statement);
    while (!accept(parser, ":")) {
        if (accept(parser, "chart"))
            statement->chart = true;
        else if (accept(parser, "ranked"))
            statement->ranked = true;
        else if (accept(parser, "detail"))
            statement->detail = true;
        else if (accept(parser, "yearly"))
            statement->yearly = true;
        else if (accept(parser, "across"))
            statement->across = true;
        else if (accept(parser, "legacy"))
            statement->is_legacy = true;
        else if (!accept(parser, ","))
            expected(parser, "chart, ranked, detail, yearly, across, legacy or ':'");
    }
    if (statement->across && (!statement->domain.arity || statement->ranked || statement->chart))
        place_fail(statement->place, STATUS_BAD_INPUT,
                   CODE("model-syntax") "a table with 'across' needs a domain, and is neither ranked nor drawn" ADVICE
                                        "; remove one of these words");
    parse_lines(parser, statement);
}

static void parse_pays(Parser *parser, Statement *statement) {
    statement->name = parse_plain_name(parser);
    expect(parser, ":");
    parse_lines(parser, statement);
}

/* variant unemployed "labour is unemployed": factors[f in labour] unemployed */
static void parse_variant(Parser *parser, Statement *statement) {
    const char *name = parse_word(parser);
    parse_description(parser, statement);
    expect(parser, ":");
    parse_option_name(parser, statement);
    statement->family = statement->name;
    statement->name = name;
    if (accept(parser, "if"))
        statement->body = parse_condition(parser);
}

static void parse_words(Parser *parser, Statement *statement) {
    statement->name = statement->kind == STATEMENT_CLEAN ? "clean" : NULL;
    do {
        Place place = parser->at->place;
        const char *word = parse_word(parser);
        if (statement->kind != STATEMENT_CLEAN && role_named(word) == ROLE_NONE)
            place_fail(place, STATUS_BAD_INPUT, CODE("model-syntax") "%s is not a role%s", word,
                       text_suggestion(parser->arena, word, role_names, ROLE_COUNT));
        PUSH(parser->arena, statement->words, word);
    } while (accept(parser, ","));
}

static void parse_group(Parser *parser, Statement *statement) {
    statement->name = statement->kind == STATEMENT_TAG ? parse_word(parser) : parse_plain_name(parser);
    parse_description(parser, statement);
    expect(parser, ":");
    do
        PUSH(parser->arena, statement->words, parse_plain_name(parser));
    while (accept(parser, ","));
}

static void parse_quoted(Parser *parser, Statement *statement) {
    statement->description = expect_kind(parser, TOKEN_TEXT, "text in double quotes")->text;
}

static void parse_drop(Parser *parser, Statement *statement);
static void parse_extend(Parser *parser, Statement *statement);

typedef struct {
    const char *keyword;
    StatementKind kind;
    void (*parse)(Parser *parser, Statement *statement);
    Measure measure;
} Form;

static const Form forms[] = {
    {.keyword = "set", .kind = STATEMENT_SET, .parse = parse_set_statement},
    {.keyword = "input", .kind = STATEMENT_INPUT, .parse = parse_declaration},
    {.keyword = "shockable", .kind = STATEMENT_INPUT, .parse = parse_shockable, .measure = MEASURE_RATE},
    {.keyword = "data", .kind = STATEMENT_INPUT, .parse = parse_data},
    {.keyword = "map", .kind = STATEMENT_SET, .parse = parse_map},
    {.keyword = "parameter", .kind = STATEMENT_PARAMETER, .parse = parse_declaration, .measure = MEASURE_RATE},
    {.keyword = "price", .kind = STATEMENT_VARIABLE, .parse = parse_declaration, .measure = MEASURE_PRICE},
    {.keyword = "quantity", .kind = STATEMENT_VARIABLE, .parse = parse_declaration, .measure = MEASURE_QUANTITY},
    {.keyword = "value", .kind = STATEMENT_VARIABLE, .parse = parse_declaration, .measure = MEASURE_VALUE},
    {.keyword = "rate", .kind = STATEMENT_VARIABLE, .parse = parse_declaration, .measure = MEASURE_RATE},
    {.keyword = "equation", .kind = STATEMENT_EQUATION, .parse = parse_equation},
    {.keyword = "define", .kind = STATEMENT_DEFINE, .parse = parse_definition},
    {.keyword = "cell", .kind = STATEMENT_CELL, .parse = parse_cell},
    {.keyword = "fix", .kind = STATEMENT_FIX, .parse = parse_fix},
    {.keyword = "free", .kind = STATEMENT_FIX, .parse = parse_fix},
    {.keyword = "closure", .kind = STATEMENT_CLOSURE, .parse = parse_closure},
    {.keyword = "default", .kind = STATEMENT_DEFAULT, .parse = parse_default},
    {.keyword = "next", .kind = STATEMENT_NEXT, .parse = parse_next},
    {.keyword = "require", .kind = STATEMENT_REQUIRE, .parse = parse_equation},
    {.keyword = "check", .kind = STATEMENT_CHECK, .parse = parse_equation},
    {.keyword = "expect", .kind = STATEMENT_EXPECT, .parse = parse_equation},
    {.keyword = "table", .kind = STATEMENT_TABLE, .parse = parse_table},
    {.keyword = "group", .kind = STATEMENT_GROUP, .parse = parse_group},
    {.keyword = "tag", .kind = STATEMENT_TAG, .parse = parse_group},
    {.keyword = "variant", .kind = STATEMENT_VARIANT, .parse = parse_variant},
    {.keyword = "pays", .kind = STATEMENT_PAYS, .parse = parse_pays},
    {.keyword = "ensure", .kind = STATEMENT_ENSURE, .parse = parse_equation},
    {.keyword = "watch", .kind = STATEMENT_WATCH, .parse = parse_equation},
    {.keyword = "one", .kind = STATEMENT_ONE, .parse = parse_words},
    {.keyword = "provide", .kind = STATEMENT_PROVIDE, .parse = parse_words},
    {.keyword = "clean", .kind = STATEMENT_CLEAN, .parse = parse_words},
    {.keyword = "model", .kind = STATEMENT_MODEL, .parse = parse_quoted},
    {.keyword = "include", .kind = STATEMENT_INCLUDE, .parse = parse_quoted},
    {.keyword = "extend", .kind = STATEMENT_EXTEND, .parse = parse_extend},
    {.keyword = "drop", .kind = STATEMENT_DROP, .parse = parse_drop},
};

static const Form *parse_keyword(Parser *parser) {
    const char *keywords[COUNT_OF(forms)];
    for (int i = 0; i < COUNT_OF(forms); i++) {
        keywords[i] = forms[i].keyword;
        if (accept(parser, keywords[i]))
            return &forms[i];
    }
    refuse_gams_word(parser->at, GAMS_STATEMENT);
    place_fail(parser->at->place, STATUS_BAD_INPUT,
               CODE("model-syntax") "no statement starts with '%s'%s" ADVICE
                                    "; indent the line if it continues the one above",
               parser->at->text, text_suggestion(parser->arena, parser->at->text, keywords, COUNT_OF(forms)));
}

static StatementKind parse_kind(Parser *parser) {
    return accept(parser, "variable") ? STATEMENT_VARIABLE : parse_keyword(parser)->kind;
}

/* What it adds is parsed once it has been joined to the statement that it extends. */
static void parse_extend(Parser *parser, Statement *statement) {
    statement->dropped = parse_kind(parser);
    statement->name = parse_plain_name(parser);
    parse_own_domain(parser, statement);
    statement->addition = expect(parser, ":") + 1;
    if (parser->at->kind == TOKEN_END && !statement->domain.arity)
        expected(parser, "what to add");
    while (parser->at->kind != TOKEN_END)
        parser->at++;
}

static void parse_drop(Parser *parser, Statement *statement) {
    statement->dropped = parse_kind(parser);
    if (statement->dropped == STATEMENT_CELL && token_is(parser->at, "[")) {
        parse_position(parser, statement);
        return;
    }
    if (statement->dropped == STATEMENT_ONE || statement->dropped == STATEMENT_PROVIDE) {
        parse_words(parser, statement);
        return;
    }
    statement->name = parse_word(parser);
    if (statement->dropped == STATEMENT_CLOSURE)
        statement->option = parse_word(parser);
}

Statement parse_statement(Parser *parser) {
    Statement statement = {.place = parser->at->place, .description = ""};
    statement.replaces = accept(parser, "replace");
    statement.first = parser->at;
    bool real = accept(parser, "real");
    if (real && !token_is(parser->at, "price") && !token_is(parser->at, "value"))
        expected(parser, "price or value");
    const Form *form = parse_keyword(parser);
    statement.kind = form->kind;
    statement.measure = form->measure;
    statement.nominal =
        form->kind == STATEMENT_VARIABLE && !real && (form->measure == MEASURE_PRICE || form->measure == MEASURE_VALUE);
    form->parse(parser, &statement);
    statement.last = parser->at - 1;
    expect_kind(parser, TOKEN_END, "an operator or the end of the statement");
    return statement;
}
