/* Looks up, checks and drops a model's remarks. */
#include "calibrate/language/remarks.h"

#include "calibrate/language/lexer.h"
#include "calibrate/language/model.h"

static const char *const tag_names[TAG_COUNT] = {[TAG_TRADE_ELASTICITY] = "trade-elasticity",
                                                 [TAG_PRODUCTION_ELASTICITY] = "production-elasticity",
                                                 [TAG_OTHER_ELASTICITY] = "other-elasticity",
                                                 [TAG_CAPITAL_PARAMETER] = "capital-parameter",
                                                 [TAG_TAX_RATE] = "tax-rate",
                                                 [TAG_OUTPUT] = "output",
                                                 [TAG_PRODUCTIVITY] = "productivity",
                                                 [TAG_SAVING] = "saving",
                                                 [TAG_BORROWING] = "borrowing",
                                                 [TAG_DEBT] = "debt",
                                                 [TAG_HEAD_COUNT] = "head-count",
                                                 [TAG_WELFARE_PER_HEAD] = "welfare-per-head"};

bool has_tag(const Model *model, const Statement *symbol, Tag tag) {
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *list = &model->statements.items[s];
        if (list->kind == STATEMENT_TAG && text_equal(list->name, tag_names[tag]) &&
            text_position(list->words.items, list->words.count, symbol->name) >= 0)
            return true;
    }
    return false;
}

Statements tagged_symbols(Arena *arena, const Model *model, Tag tag) {
    bool *is_tagged = NEW(arena, bool, model->statements.count);
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *list = &model->statements.items[s];
        for (int i = 0; list->kind == STATEMENT_TAG && text_equal(list->name, tag_names[tag]) && i < list->words.count;
             i++)
            is_tagged[model_symbol(model, list->words.items[i]) - model->statements.items] = true;
    }
    Statements symbols = {0};
    for (int s = 0; s < model->statements.count; s++)
        if (is_tagged[s] && model->statements.items[s].kind >= STATEMENT_INPUT)
            PUSH(arena, symbols, &model->statements.items[s]);
    return symbols;
}

Statements statements_of_kind(Arena *arena, const Model *model, StatementKind kind) {
    Statements found = {0};
    for (int s = 0; s < model->statements.count; s++)
        if (model->statements.items[s].kind == kind)
            PUSH(arena, found, &model->statements.items[s]);
    return found;
}

/* A remark's own name, which comes before its domain or colon, is no use of a symbol. */
static bool rests_on(const Statement *remark, const char *name) {
    bool is_past_name = remark->kind == STATEMENT_PAYS;
    for (const Token *token = remark->first + 1; token <= remark->last; token++) {
        is_past_name = is_past_name || token_is(token, "[") || token_is(token, ":");
        if (is_past_name && token->kind == TOKEN_NAME && text_equal(token->text, name))
            return true;
    }
    return false;
}

static void remove_word(Texts *words, const char *word) {
    int kept = 0;
    for (int i = 0; i < words->count; i++)
        if (!text_equal(words->items[i], word))
            words->items[kept++] = words->items[i];
    words->count = kept;
}

static bool undoes_symbol(const Model *model, const Statement *later) {
    if (later->kind == STATEMENT_DROP)
        return later->dropped <= STATEMENT_VARIABLE;
    for (int s = 0; later->replaces && later->kind <= STATEMENT_VARIABLE && s < model->statements.count; s++) {
        const Statement *earlier = &model->statements.items[s];
        if (earlier->kind <= STATEMENT_VARIABLE && text_equal(earlier->name, later->name))
            return earlier->domain.arity != later->domain.arity;
    }
    return false;
}

void drop_remarks_undone_by(Model *model, const Statement *later) {
    if (!undoes_symbol(model, later))
        return;
    int kept = 0;
    for (int s = 0; s < model->statements.count; s++) {
        Statement *earlier = &model->statements.items[s];
        bool has_expressions = earlier->kind > STATEMENT_TAG && earlier->kind <= STATEMENT_WATCH;
        if (earlier->kind == STATEMENT_TAG && later->kind == STATEMENT_DROP)
            remove_word(&earlier->words, later->name);
        if (!has_expressions || !rests_on(earlier, later->name))
            model->statements.items[kept++] = *earlier;
    }
    model->statements.count = kept;
}

static void need_symbol(Arena *arena, const Model *model, const Statement *remark, const char *name) {
    if (!model_symbol(model, name))
        place_fail(remark->place, STATUS_BAD_INPUT,
                   CODE("undeclared-name") "%s is not declared%s" ADVICE "; declare it, or remove it here", name,
                   model_suggestion(arena, model, name));
}

void check_remarks(Arena *arena, const Model *model) {
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *remark = &model->statements.items[s];
        if (remark->kind == STATEMENT_PAYS)
            need_symbol(arena, model, remark, remark->name);
        if (remark->kind != STATEMENT_TAG)
            continue;
        if (text_position(tag_names, TAG_COUNT, remark->name) < 0)
            place_fail(remark->place, STATUS_BAD_INPUT,
                       CODE("unknown-choice") "there is no tag %s" ADVICE "; choose from %s", remark->name,
                       text_list(arena, tag_names, TAG_COUNT, TAG_COUNT));
        for (int i = 0; i < remark->words.count; i++)
            need_symbol(arena, model, remark, remark->words.items[i]);
    }
}
