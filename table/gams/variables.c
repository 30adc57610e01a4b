/* Replaces %names% by their values, and decides the conditions that the file alone can decide. */
#include "table/gams/variables.h"

#include <string.h>
#include <strings.h>

enum { MOST_SUBSTITUTED = 16000000 };

static GamsVariable *variable_named(const GamsCompiler *compiler, const char *name) {
    int number = names_get(&compiler->variable_numbers, text_lower(compiler->arena, name));
    return number >= 0 ? &compiler->variables.items[number] : NULL;
}

void gams_set_variable(GamsCompiler *compiler, const char *name, GamsVariable variable) {
    GamsVariable *earlier = variable_named(compiler, name);
    if (earlier) {
        earlier->value = earlier->scope == variable.scope ? variable.value : NULL; /* one scope may hide another */
        return;
    }
    names_put(compiler->arena, &compiler->variable_numbers, text_lower(compiler->arena, name),
              compiler->variables.count);
    PUSH(compiler->arena, compiler->variables, variable);
}

const char *gams_substitute(GamsCompiler *compiler, const char *line) {
    if (!compiler->variables.count || !strchr(line, '%'))
        return line;
    Buffer out = buffer_new(compiler->arena);
    while (*line) {
        size_t length = *line == '%' ? gams_name_length(line + 1) : 0;
        const GamsVariable *variable = NULL;
        if (length && line[length + 1] == '%')
            variable = variable_named(compiler, text_slice(compiler->arena, line + 1, length));
        if (!variable || !variable->value) {
            buffer_char(&out, *line++);
            continue;
        }
        compiler->substituted += strlen(variable->value);
        if (compiler->substituted > MOST_SUBSTITUTED)
            fail(STATUS_BAD_INPUT,
                 CODE("past-limit") PLACE("%s:%d") ": the %%names%% of $set pass the limit of %d bytes" ADVICE
                                                   "; write the data out",
                 compiler->file, compiler->line, MOST_SUBSTITUTED);
        buffer_text(&out, variable->value);
        line += length + 2;
    }
    return out.text;
}

const char *gams_argument(Arena *arena, const char **at) {
    const char *start = *at + strspn(*at, " \t");
    const char *closing = *start == '\'' || *start == '"' ? strchr(start + 1, *start) : NULL;
    const char *end = closing ? closing : start + strcspn(start, " \t=");
    *at = closing ? closing + 1 : end;
    *at += strspn(*at, " \t");
    if (closing)
        start++;
    return text_slice(arena, start, (size_t)(end - start));
}

static GamsCondition known(bool holds) {
    return holds ? CONDITION_TRUE : CONDITION_FALSE;
}

/* `test` is set, setglobal or setlocal. A file that was not followed may have set anything. */
static GamsCondition is_set(const GamsCompiler *compiler, const char *test, const char *name) {
    const GamsVariable *variable = variable_named(compiler, name);
    if (!variable)
        return compiler->unfollowed.count ? CONDITION_UNKNOWN : CONDITION_FALSE;
    char scope = test[strlen("set")];
    return variable->value && (!scope || scope == variable->scope) ? CONDITION_TRUE : CONDITION_UNKNOWN;
}

static GamsCondition plain_condition(const GamsCompiler *compiler, const char *first, const char **at, bool any_case) {
    static const char *const tests_of_variables[] = {"set", "setglobal", "setlocal"};
    static const char *const tests_of_nothing[] = {"errorfree", "warnings", "putopen", "decla_ok"};
    if (strncmp(*at, "==", 2) == 0) {
        *at += 2;
        const char *second = gams_argument(compiler->arena, at);
        if (strchr(first, '%') || strchr(second, '%'))
            return CONDITION_UNKNOWN;
        return known((any_case ? strcasecmp(first, second) : strcmp(first, second)) == 0);
    }
    const char *test = text_lower(compiler->arena, first);
    if (text_position(tests_of_nothing, COUNT_OF(tests_of_nothing), test) >= 0)
        return CONDITION_UNKNOWN;
    const char *operand = **at == '$' ? "" : gams_argument(compiler->arena, at);
    if (text_position(tests_of_variables, COUNT_OF(tests_of_variables), test) >= 0)
        return is_set(compiler, test, operand);
    return CONDITION_UNKNOWN;
}

GamsCondition gams_condition(const GamsCompiler *compiler, const char **at, bool any_case) {
    const char *first = gams_argument(compiler->arena, at);
    bool negated = strcasecmp(first, "not") == 0 && **at != '=';
    if (negated)
        first = gams_argument(compiler->arena, at);
    GamsCondition condition = plain_condition(compiler, first, at, any_case);
    return negated && condition != CONDITION_UNKNOWN ? known(condition == CONDITION_FALSE) : condition;
}
