/* Follows the directives that choose lines, mark comments or shape data, and notes those that cannot be followed. */
#include "table/gams/directives.h"

#include <string.h>
#include <strings.h>

#include "table/gams/variables.h"

enum { SHOWN_LENGTH = 100 };

typedef struct {
    const char *written; /* its name as the file spells it */
    const char *name;    /* in lower case */
    const char *rest;
} Directive;

#define IS_AMONG(name, list) (text_position(list, COUNT_OF(list), name) >= 0)

const char *gams_directive_text(const char *line) {
    const char *first = line + strspn(line, " \t");
    if (first[0] == '$' && first[1] == '$')
        return first + 2;
    return *line == '$' ? line + 1 : NULL;
}

static GamsBranch *open_branch(const GamsCompiler *compiler) {
    return compiler->branches.count ? &compiler->branches.items[compiler->branches.count - 1] : NULL;
}

bool gams_is_skipping(const GamsCompiler *compiler) {
    const GamsBranch *branch = open_branch(compiler);
    return (branch && !branch->active) || (compiler->label && !compiler->label_doubt);
}

const char *gams_doubt(const GamsCompiler *compiler) {
    const GamsBranch *branch = open_branch(compiler);
    const char *const doubts[] = {compiler->line_doubt, branch ? branch->doubt : NULL, compiler->label_doubt,
                                  compiler->lasting_doubt};
    for (int i = 0; i < COUNT_OF(doubts); i++)
        if (doubts[i])
            return doubts[i];
    return NULL;
}

static Directive split_directive(Arena *arena, const char *text) {
    text += strspn(text, " \t");
    Directive directive = {.written = text_slice(arena, text, gams_name_length(text))};
    directive.name = text_lower(arena, directive.written);
    text += strlen(directive.name);
    if (*text == '.') /* a tag, as in $ifThen.year */
        text += strcspn(text, " \t");
    directive.rest = text + strspn(text, " \t");
    return directive;
}

/* Such as "$include flows.inc at line 7", then the cause and remedy. */
static const char *obstacle(const GamsCompiler *compiler, Directive directive, const char *cause) {
    bool shown = *directive.rest && strlen(directive.rest) <= SHOWN_LENGTH;
    return text_format(compiler->arena, "$%s%s%s at line %d %s", directive.written, shown ? " " : "",
                       shown ? directive.rest : "", compiler->line, cause);
}

static const char *undecided(const GamsCompiler *compiler, Directive directive) {
    return obstacle(compiler, directive,
                    "cannot be decided from this file" ADVICE
                    "; keep only the lines that you want, or $set what it tests");
}

/* The name's last letter tells the kind: i ignores case, and e is arithmetic, which is not worked out. */
static GamsCondition decide(const GamsCompiler *compiler, Directive directive, const char **rest) {
    char kind = directive.name[strlen(directive.name) - 1];
    *rest = directive.rest;
    if (kind != 'e')
        return gams_condition(compiler, rest, kind == 'i');
    *rest += strcspn(*rest, " \t");
    *rest += strspn(*rest, " \t");
    return CONDITION_UNKNOWN;
}

static void enter_branch(const GamsCompiler *compiler, GamsBranch *branch, Directive directive) {
    GamsCondition condition = CONDITION_FALSE;
    const char *rest;
    if (!branch->settled)
        condition = text_equal(directive.name, "else") ? CONDITION_TRUE : decide(compiler, directive, &rest);
    branch->active = condition != CONDITION_FALSE;
    branch->settled = branch->settled || condition == CONDITION_TRUE;
    if (condition == CONDITION_UNKNOWN)
        branch->doubt = undecided(compiler, directive);
}

/* This and the functions like it return whether the directive was theirs. */
static bool obey_branching(GamsCompiler *compiler, Directive directive) {
    static const char *const openings[] = {"ifthen", "iftheni", "ifthene"};
    static const char *const alternatives[] = {"else", "elseif", "elseifi", "elseife"};
    GamsBranch *branch = open_branch(compiler);
    if (IS_AMONG(directive.name, openings)) {
        GamsBranch opened = {.settled = gams_is_skipping(compiler), .doubt = gams_doubt(compiler)};
        enter_branch(compiler, &opened, directive);
        PUSH(compiler->arena, compiler->branches, opened);
    } else if (branch && IS_AMONG(directive.name, alternatives)) {
        enter_branch(compiler, branch, directive);
    } else if (branch && text_equal(directive.name, "endif")) {
        compiler->branches.count--;
    } else if (text_equal(directive.name, "label")) {
        if (compiler->label && strcasecmp(compiler->label, gams_argument(compiler->arena, &directive.rest)) == 0)
            compiler->label = compiler->label_doubt = NULL;
    } else {
        return false;
    }
    return true;
}

static void note_unfollowed(GamsCompiler *compiler, Directive directive) {
    const char *text =
        obstacle(compiler, directive,
                 "is not followed" ADVICE "; if it holds or changes the data, read that file, put its text in the "
                 "directive's place, or have GAMS write the data to GDX");
    PUSH(compiler->arena, compiler->unfollowed,
         text_format(compiler->arena, CODE("gams-not-run") PLACE("%s") ": %s", compiler->file, text));
    PUSH(compiler->arena, compiler->lines, (GamsLine){.text = "", .number = compiler->line, .obstacle = text});
}

static bool obey_block(GamsCompiler *compiler, Directive directive) {
    static const struct {
        const char *opening, *closing;
        bool gives_data;
    } blocks[] = {{.opening = "ontext", .closing = "offtext"},
                  {.opening = "onecho*", .closing = "offecho"},
                  {.opening = "onput*", .closing = "offput"},
                  {.opening = "onembeddedcode*", .closing = "offembeddedcode", .gives_data = true}};
    for (int i = 0; i < COUNT_OF(blocks); i++) {
        if (!text_matches(blocks[i].opening, directive.name))
            continue;
        compiler->block_start = directive.written;
        compiler->block_end = blocks[i].closing;
        compiler->block_line = compiler->line;
        if (blocks[i].gives_data && !gams_is_skipping(compiler))
            note_unfollowed(compiler, directive);
        return true;
    }
    return false;
}

static bool obey_comment_marks(GamsCompiler *compiler, Directive directive) {
    const char *second = directive.rest + strcspn(directive.rest, " \t");
    const char *first = text_slice(compiler->arena, directive.rest, (size_t)(second - directive.rest));
    second += strspn(second, " \t");
    if (*first && text_equal(directive.name, "comment")) {
        compiler->comment_mark = *first;
    } else if (*first && text_equal(directive.name, "eolcom")) {
        compiler->line_end_mark = first;
        compiler->line_end_comments = true;
    } else if (*second && text_equal(directive.name, "inlinecom")) {
        compiler->opening_mark = first;
        compiler->closing_mark = text_slice(compiler->arena, second, strcspn(second, " \t"));
        compiler->inline_comments = true;
    } else {
        return false;
    }
    return true;
}

static void obey_switch(GamsCompiler *compiler, const char *name) {
    bool on = name[1] == 'n';
    const char *option = name + strlen(on ? "on" : "off");
    if (text_equal(option, "delim"))
        compiler->delimited = on;
    else if (text_equal(option, "eolcom"))
        compiler->line_end_comments = on;
    else if (text_equal(option, "inline"))
        compiler->inline_comments = on;
    else if (text_equal(option, "nestcom"))
        compiler->comments_nest = on;
    else if (text_equal(option, "multi"))
        compiler->repeat = on ? REPEAT_MERGES : REPEAT_REFUSED;
    else if (text_equal(option, "multir"))
        compiler->repeat = on ? REPEAT_REPLACES : REPEAT_REFUSED;
}

static bool obey_variable(GamsCompiler *compiler, Directive directive) {
    static const char *const verbs[] = {"set", "eval", "drop"};
    static const char *const scopes[] = {"", "global", "local"};
    for (int i = 0; i < COUNT_OF(verbs); i++) {
        size_t length = strlen(verbs[i]);
        if (strncmp(directive.name, verbs[i], length) != 0 || !IS_AMONG(directive.name + length, scopes))
            continue;
        const char *name = gams_argument(compiler->arena, &directive.rest), *value = directive.rest;
        if (*value == '\'' || *value == '"')
            value = gams_argument(compiler->arena, &directive.rest);
        bool is_known = text_equal(verbs[i], "set") && !gams_doubt(compiler);
        gams_set_variable(compiler, name,
                          (GamsVariable){.value = is_known ? text_copy(compiler->arena, value) : NULL,
                                         .scope = directive.name[length]});
        return true;
    }
    return false;
}

static bool obey_jump(GamsCompiler *compiler, Directive directive) {
    static const char *const endings[] = {"exit", "stop", "terminate"};
    const char *doubt = gams_doubt(compiler);
    if (IS_AMONG(directive.name, endings)) {
        compiler->stopped = !doubt;
    } else if (!text_equal(directive.name, "goto")) {
        return false;
    } else if (compiler->label) { /* within the reach of a jump that may not be taken */
        compiler->lasting_doubt = doubt;
    } else {
        compiler->label = gams_argument(compiler->arena, &directive.rest);
        compiler->label_doubt = doubt;
        if (!doubt)
            compiler->branches.count = 0;
    }
    return true;
}

static bool refuse(GamsCompiler *compiler, Directive directive) {
    static const char *const inclusions[] = {"include",    "batinclude",     "libinclude", "sysinclude",
                                             "gdxloadall", "declareandload", "loadidx"};
    static const char *const loads[] = {"load",    "loaddc",       "loadm",         "loadr",         "loaddcm",
                                        "loaddcr", "loadfiltered", "loadfilteredm", "loadfilteredr", "gdxload"};
    static const char *const layouts[] = {"dollar", "mincol", "maxcol", "phantom"};
    const char *cause = NULL;
    if (IS_AMONG(directive.name, inclusions))
        note_unfollowed(compiler, directive);
    else if (IS_AMONG(directive.name, layouts))
        compiler->lasting_doubt = obstacle(compiler, directive, "is not followed" ADVICE "; write the data without it");
    else if (IS_AMONG(directive.name, loads))
        cause = "takes it from a GDX file" ADVICE "; read that file";
    else if (text_equal(directive.name, "clear") || text_equal(directive.name, "kill"))
        cause = "is not followed" ADVICE "; keep only the data that you want";
    else
        return false;
    if (cause)
        PUSH(compiler->arena, compiler->changes,
             (GamsChange){.names = text_copy(compiler->arena, directive.rest),
                          .obstacle = obstacle(compiler, directive, cause)});
    return true;
}

/* With nothing after its condition, a $if governs the next line. */
static const char *obey_if(GamsCompiler *compiler, Directive directive) {
    const char *rest;
    GamsCondition condition = decide(compiler, directive, &rest);
    if (condition == CONDITION_UNKNOWN)
        compiler->line_doubt = undecided(compiler, directive);
    compiler->skips_line = condition == CONDITION_FALSE && !*rest;
    return condition == CONDITION_FALSE ? NULL : rest;
}

/* Several switches may share a line, as in $offListing onDelim. */
static const char *after_switch(const GamsCompiler *compiler, const char *rest) {
    if (*rest == '$')
        return rest;
    return gams_is_letter(*rest) ? text_format(compiler->arena, "$%s", rest) : NULL;
}

const char *gams_obey(GamsCompiler *compiler, const char *text) {
    static const char *const conditions[] = {"if", "ifi", "ife"};
    Directive directive = split_directive(compiler->arena, text);
    bool obeyed = obey_branching(compiler, directive) || obey_block(compiler, directive);
    if (!obeyed && !gams_is_skipping(compiler)) {
        if (IS_AMONG(directive.name, conditions))
            return obey_if(compiler, directive);
        if (text_matches("on?*", directive.name) || text_matches("off?*", directive.name)) {
            obey_switch(compiler, directive.name);
            return after_switch(compiler, directive.rest);
        }
        obeyed = obey_comment_marks(compiler, directive) || obey_variable(compiler, directive) ||
                 obey_jump(compiler, directive) || refuse(compiler, directive);
    }
    compiler->has_directive = compiler->has_directive || obeyed;
    return NULL;
}
