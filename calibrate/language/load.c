/* Gathering a model's statements from its file and those that it includes. */
#include "calibrate/language/load.h"

#include <string.h>

#include "base/encoding.h"
#include "base/system/system.h"
#include "calibrate/language/extend.h"
#include "calibrate/language/give_way.h"
#include "calibrate/language/lexer.h"
#include "calibrate/language/parser.h"
#include "calibrate/language/remarks.h"
#include "calibrate/language/resolve.h"
#include "calibrate/language/statement.h"

enum { DEEPEST_INCLUDE = 16, MOST_STATEMENTS = 10000, MOST_EXTENDS = 1000 };

/* The built-in files in this folder include the model that they extend, so they can also be named as models. */
static const char EXTENSIONS[] = "extensions/";

typedef struct {
    Arena *arena;
    Model *model;
    Buffer text;
    Texts open, read; /* files being read, and all that have been */
    Texts shared;     /* the names that a built-in statement and a user's both declare */
    Texts renamed;    /* those that the built-in files give up */
    int extends;      /* so far; each one copies its statement */
} Loader;

/* A file on disk has its real path; a built-in one or a stream's text has none, and cannot include from disk. */
typedef struct {
    File file;
    const char *real_path;
    bool is_built_in;
} Source;

static const File *built_in(Arena *arena, const char *name) {
    const char *file_name = text_format(arena, "%s.model", name);
    for (const File *file = built_in_models; file->name; file++)
        if (text_equal(file->name, file_name))
            return file;
    return NULL;
}

Texts model_built_in_names(Arena *arena) {
    Texts names = {0};
    for (const File *file = built_in_models; file->name; file++)
        if (!strchr(file->name, '/'))
            PUSH(arena, names, text_slice(arena, file->name, strcspn(file->name, ".")));
    return names;
}

static Source find_include(Arena *arena, const Source *from, const Statement *include) {
    const char *name = include->description;
    const File *file = built_in(arena, name);
    if (file)
        return (Source){.file = *file, .is_built_in = true};
    if (from->real_path && strncmp(name, "./", 2) == 0) {
        const char *folder = path_folder(arena, from->real_path);
        const char *path = system_real_path(arena, text_format(arena, "%s%s", folder, name + 2));
        if (path && strncmp(path, folder, strlen(folder)) == 0 && text_matches("*.model", path)) {
            File content = file_read(arena, path);
            content.name = text_format(arena, "%s%s", path_folder(arena, from->file.name), name + 2);
            return (Source){.file = file_decode(arena, content, NULL), .real_path = path};
        }
    }
    place_fail(include->place, STATUS_BAD_INPUT,
               CODE("bad-include") "cannot include \"%s\"" ADVICE "; name a built-in file, or write \"./NAME.model\" "
                                   "for one in this file's folder or below it",
               name);
}

static bool same_arguments(const Statement *a, const Statement *b) {
    bool same = a->arguments.count == b->arguments.count;
    for (int i = 0; same && i < a->arguments.count; i++)
        same = text_equal(a->arguments.items[i].name->text, b->arguments.items[i].name->text);
    return same;
}

/* A default with a condition goes with its option. */
static bool goes_with_option(const Statement *earlier, const Statement *drop) {
    return drop->dropped == STATEMENT_CLOSURE && earlier->kind == STATEMENT_DEFAULT &&
           (earlier->body || earlier->with_years) && text_equal(earlier->name, drop->name) &&
           text_equal(earlier->option, drop->option);
}

/* Sets, inputs, parameters and variables share their names; each other kind has its own. */
static bool share_names(StatementKind a, StatementKind b) {
    return a == b || (a <= STATEMENT_VARIABLE && b <= STATEMENT_VARIABLE);
}

static bool clashes(const Statement *earlier, const Statement *later) {
    bool drops = later->kind == STATEMENT_DROP;
    if (drops && goes_with_option(earlier, later))
        return true;
    if (drops && later->position)
        return earlier->kind == STATEMENT_CELL && text_equal(earlier->position, later->position);
    bool adds_up = later->kind == STATEMENT_NEXT || later->kind == STATEMENT_TAG; /* several may share one name */
    if (adds_up && !later->replaces)
        return false;
    StatementKind kind = drops ? later->dropped : later->kind;
    if (!share_names(earlier->kind, kind) || kind == STATEMENT_DEFAULT || !text_equal(earlier->name, later->name))
        return false;
    if (kind != STATEMENT_CLOSURE)
        return true;
    return text_equal(earlier->option, later->option) && (drops || same_arguments(earlier, later));
}

/* Takes a role out of the earlier `one` or `provide` statements. */
static void drop_role(Model *model, const Statement *drop, const char *role) {
    bool found = false;
    for (int s = 0; s < model->statements.count; s++) {
        Texts *roles = &model->statements.items[s].words;
        for (int i = roles->count - 1; model->statements.items[s].kind == drop->dropped && i >= 0; i--)
            if (text_equal(roles->items[i], role)) {
                memmove(roles->items + i, roles->items + i + 1, (size_t)(--roles->count - i) * sizeof *roles->items);
                found = true;
            }
    }
    if (!found)
        place_fail(drop->place, STATUS_BAD_INPUT,
                   CODE("unknown-statement") "no earlier statement of this kind names %s" ADVICE "; remove it here",
                   role);
}

static _Noreturn void already_declared(const Statement *earlier, const Statement *later) {
    place_fail(later->place, STATUS_BAD_INPUT,
               CODE("name-taken") "%s is already declared at %s:%d" ADVICE
                                  "; rename one, or start this statement with 'replace'",
               later->name, earlier->place.file, earlier->place.line);
}

static _Noreturn void no_such_statement(const Statement *later) {
    place_fail(later->place, STATUS_BAD_INPUT,
               CODE("unknown-statement") "no earlier statement of this kind has this name" ADVICE
                                         "; check it with " OF_COMMAND("sam-model") SETTING("list"));
}

static void extend_statement(Loader *loader, const Statement *extend) {
    Model *model = loader->model;
    if (++loader->extends > MOST_EXTENDS)
        place_fail(extend->place, STATUS_BAD_INPUT, CODE("model-limit") "more than the limit of %d extend statements",
                   MOST_EXTENDS);
    for (Statement *earlier = model->statements.items; earlier < model->statements.items + model->statements.count;
         earlier++)
        if (share_names(earlier->kind, extend->dropped) && text_equal(earlier->name, extend->name)) {
            *earlier = statement_extended(loader->arena, earlier, extend);
            return;
        }
    no_such_statement(extend);
}

static void add_statement(Loader *loader, Statement statement) {
    Model *model = loader->model;
    bool found = false;
    drop_remarks_undone_by(model, &statement);
    for (int i = model->statements.count - 1; i >= 0; i--) {
        Statement *earlier = &model->statements.items[i];
        if (!clashes(earlier, &statement))
            continue;
        if (statement.kind == STATEMENT_DROP)
            memmove(earlier, earlier + 1, (size_t)(--model->statements.count - i) * sizeof *earlier);
        else if (statement.replaces)
            *earlier = statement;
        else if (earlier->is_built_in != statement.is_built_in && !loader->renamed.count)
            PUSH(loader->arena, loader->shared, statement.name); /* to be judged once all is read */
        else
            already_declared(earlier, &statement);
        found = statement.kind == STATEMENT_DROP || statement.replaces;
    }
    if (found)
        return;
    if (statement.replaces || statement.kind == STATEMENT_DROP)
        no_such_statement(&statement);
    if (model->statements.count == MOST_STATEMENTS)
        place_fail(statement.place, STATUS_BAD_INPUT, CODE("model-limit") "more than the limit of %d statements",
                   MOST_STATEMENTS);
    PUSH(loader->arena, model->statements, statement);
}

static const char *identity(const Source *source) {
    return source->real_path ? source->real_path : source->file.name;
}

static void load_source(Loader *loader, const Source *source);

static void include_source(Loader *loader, const Source *from, const Statement *include) {
    Source source = find_include(loader->arena, from, include);
    if (text_position(loader->open.items, loader->open.count, identity(&source)) >= 0)
        place_fail(include->place, STATUS_BAD_INPUT,
                   CODE("bad-include") "%s includes itself" ADVICE "; remove this include", source.file.name);
    if (source.is_built_in && loader->renamed.count)
        source.file = with_names_changed(loader->arena, source.file, loader->renamed);
    if (loader->open.count > DEEPEST_INCLUDE)
        place_fail(include->place, STATUS_BAD_INPUT, CODE("model-limit") "includes nest deeper than the limit of %d",
                   DEEPEST_INCLUDE);
    if (text_position(loader->read.items, loader->read.count, identity(&source)) < 0)
        load_source(loader, &source);
}

static void load_source(Loader *loader, const Source *source) {
    Arena *arena = loader->arena;
    PUSH(arena, loader->open, identity(source));
    PUSH(arena, loader->read, identity(source));
    Parser parser = {.arena = arena, .at = tokenise(arena, source->file)};
    const char *copied = source->file.bytes;
    while (parser.at->kind != TOKEN_STOP) {
        const char *start = parser.at->start;
        Statement statement = parse_statement(&parser);
        statement.is_built_in = source->is_built_in;
        bool is_title = statement.kind == STATEMENT_MODEL;
        if (statement.kind == STATEMENT_INCLUDE || (is_title && loader->open.count > 1)) {
            buffer_append(&loader->text, copied, (size_t)(start - copied));
            copied = statement.last->end;
            if (!is_title)
                include_source(loader, source, &statement);
        } else if (is_title) {
            loader->model->title = statement.description;
        } else if (statement.kind == STATEMENT_DROP && statement.words.count) {
            for (int i = 0; i < statement.words.count; i++)
                drop_role(loader->model, &statement, statement.words.items[i]);
        } else if (statement.kind == STATEMENT_EXTEND) {
            extend_statement(loader, &statement);
        } else {
            add_statement(loader, statement);
        }
    }
    buffer_text(&loader->text, copied);
    loader->open.count--;
}

/* Fails at the first name declared twice, unless the built-in statement can give way. */
static void judge_shared_names(const Loader *loader) {
    const Model *model = loader->model;
    for (const Statement *later = model->statements.items; later < model->statements.items + model->statements.count;
         later++) {
        if (!later->name || text_position(loader->shared.items, loader->shared.count, later->name) < 0)
            continue;
        for (const Statement *earlier = model->statements.items; earlier < later; earlier++) {
            if (earlier->is_built_in == later->is_built_in || !clashes(earlier, later))
                continue;
            if (!can_give_way(model, earlier->is_built_in ? earlier : later))
                already_declared(earlier, later);
            Place own = earlier->is_built_in ? later->place : earlier->place;
            warning(CODE("name-gave-way")
                        PLACE("%s:%d") ": the built-in %s is now %s, and this one is yours" ADVICE
                                       "; start it with 'replace' if it is meant to take that one's place",
                    own.file, own.line, later->name, given_way_name(loader->arena, later->name));
        }
    }
}

static Loader gather(Arena *arena, const char *name, const Source *source, Texts renamed) {
    Loader loader = {.arena = arena, .model = NEW(arena, Model, 1), .text = buffer_new(arena), .renamed = renamed};
    loader.model->name = text_copy(arena, name);
    loader.model->title = "";
    load_source(&loader, source);
    loader.model->text = loader.text.text;
    return loader;
}

static const Model *load(Arena *arena, const char *name, Source source) {
    Loader loader = gather(arena, name, &source, (Texts){0});
    if (loader.shared.count) {
        judge_shared_names(&loader);
        loader = gather(arena, name, &source, loader.shared);
    }
    model_resolve(arena, loader.model);
    return loader.model;
}

const Model *model_from_text(Arena *arena, const char *name, File text) {
    return load(arena, name, (Source){.file = text});
}

const Model *model_load(Arena *arena, const char *name_or_path) {
    bool is_whole_model = !strchr(name_or_path, '/') || text_starts_with(name_or_path, EXTENSIONS);
    const File *file = is_whole_model ? built_in(arena, name_or_path) : NULL;
    if (file)
        return model_from_text(arena, name_or_path, *file);
    if (!strpbrk(name_or_path, "/\\.") && !system_real_path(arena, name_or_path)) {
        Texts names = model_built_in_names(arena);
        fail(STATUS_BAD_INPUT,
             CODE("unknown-model") "there is no model %s%s" ADVICE "; choose from %s, or give the path of a model file",
             name_or_path, text_suggestion(arena, name_or_path, names.items, names.count),
             text_list(arena, names.items, names.count, names.count));
    }
    File content = file_decode(arena, file_read(arena, name_or_path), NULL);
    return load(arena, name_or_path, (Source){.file = content, .real_path = system_real_path(arena, name_or_path)});
}
