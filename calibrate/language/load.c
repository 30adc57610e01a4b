/* Gathering a model's statements from its file and those that it includes. */
#include "calibrate/language/load.h"

#include <string.h>

#include "base/encoding.h"
#include "base/system/system.h"
#include "calibrate/language/lexer.h"
#include "calibrate/language/parser.h"
#include "calibrate/language/resolve.h"
#include "calibrate/language/statement.h"

enum { DEEPEST_INCLUDE = 16, MOST_STATEMENTS = 10000 };

typedef struct {
    Arena *arena;
    Model *model;
    Buffer text;
    Texts open, read; /* files being read, and all that have been */
} Loader;

/* A file on disk has its real path; a built-in one or a stream's text has none, and cannot include from disk. */
typedef struct {
    File file;
    const char *real_path;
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
        return (Source){*file, NULL};
    if (from->real_path && strncmp(name, "./", 2) == 0) {
        const char *folder = path_folder(arena, from->real_path);
        const char *path = system_real_path(arena, text_format(arena, "%s%s", folder, name + 2));
        if (path && strncmp(path, folder, strlen(folder)) == 0 && text_matches("*.model", path)) {
            File content = file_read(arena, path);
            content.name = text_format(arena, "%s%s", path_folder(arena, from->file.name), name + 2);
            return (Source){file_decode(arena, content, NULL), path};
        }
    }
    place_fail(include->place, STATUS_BAD_INPUT,
               "cannot include \"%s\"; name a built-in file, or write \"./NAME.model\" for one in this file's folder "
               "or below it",
               name);
}

static bool same_arguments(const Statement *a, const Statement *b) {
    bool same = a->arguments.count == b->arguments.count;
    for (int i = 0; same && i < a->arguments.count; i++)
        same = text_equal(a->arguments.items[i].name->text, b->arguments.items[i].name->text);
    return same;
}

/* Sets, inputs, parameters and variables share their names; each other kind has its own. */
static bool clashes(const Statement *earlier, const Statement *later) {
    bool drops = later->kind == STATEMENT_DROP;
    StatementKind kind = drops ? later->dropped : later->kind;
    bool is_conditional = earlier->kind == STATEMENT_DEFAULT && (earlier->body || earlier->with_years);
    if (later->kind == STATEMENT_NEXT && !later->replaces) /* several may share out one symbol's elements */
        return false;
    if (drops && kind == STATEMENT_CLOSURE && is_conditional) /* it goes too */
        return text_equal(earlier->name, later->name) && text_equal(earlier->option, later->option);
    bool alike = earlier->kind == kind || (earlier->kind <= STATEMENT_VARIABLE && kind <= STATEMENT_VARIABLE);
    if (!alike || kind == STATEMENT_DEFAULT || !text_equal(earlier->name, later->name))
        return false;
    return kind != STATEMENT_CLOSURE ||
           (text_equal(earlier->option, later->option) && (drops || same_arguments(earlier, later)));
}

static void add_statement(Loader *loader, Statement statement) {
    Model *model = loader->model;
    bool found = false;
    for (int i = model->statements.count - 1; i >= 0; i--) {
        Statement *earlier = &model->statements.items[i];
        if (!clashes(earlier, &statement))
            continue;
        found = true;
        if (statement.kind == STATEMENT_DROP)
            memmove(earlier, earlier + 1, (size_t)(--model->statements.count - i) * sizeof *earlier);
        else if (statement.replaces)
            *earlier = statement;
        else
            place_fail(statement.place, STATUS_BAD_INPUT,
                       "%s is already declared at %s:%d; rename one, or start this statement with 'replace'",
                       statement.name, earlier->place.file, earlier->place.line);
    }
    if (found)
        return;
    if (statement.replaces || statement.kind == STATEMENT_DROP)
        place_fail(statement.place, STATUS_BAD_INPUT,
                   "no earlier statement of this kind has this name; check it with sam-model --list");
    if (model->statements.count == MOST_STATEMENTS)
        place_fail(statement.place, STATUS_BAD_INPUT, "more than the limit of %d statements", MOST_STATEMENTS);
    PUSH(loader->arena, model->statements, statement);
}

static const char *identity(const Source *source) {
    return source->real_path ? source->real_path : source->file.name;
}

static void load_source(Loader *loader, const Source *source);

static void include_source(Loader *loader, const Source *from, const Statement *include) {
    Source source = find_include(loader->arena, from, include);
    if (text_position(loader->open.items, loader->open.count, identity(&source)) >= 0)
        place_fail(include->place, STATUS_BAD_INPUT, "%s includes itself; remove this include", source.file.name);
    if (loader->open.count > DEEPEST_INCLUDE)
        place_fail(include->place, STATUS_BAD_INPUT, "includes nest deeper than the limit of %d", DEEPEST_INCLUDE);
    if (text_position(loader->read.items, loader->read.count, identity(&source)) < 0)
        load_source(loader, &source);
}

static void load_source(Loader *loader, const Source *source) {
    Arena *arena = loader->arena;
    PUSH(arena, loader->open, identity(source));
    PUSH(arena, loader->read, identity(source));
    Parser parser = {arena, tokenise(arena, source->file), 0};
    const char *copied = source->file.bytes;
    while (parser.at->kind != TOKEN_STOP) {
        const char *start = parser.at->start;
        Statement statement = parse_statement(&parser);
        bool is_title = statement.kind == STATEMENT_MODEL;
        if (statement.kind == STATEMENT_INCLUDE || (is_title && loader->open.count > 1)) {
            buffer_append(&loader->text, copied, (size_t)(start - copied));
            copied = statement.last->end;
            if (!is_title)
                include_source(loader, source, &statement);
        } else if (is_title) {
            loader->model->title = statement.description;
        } else {
            add_statement(loader, statement);
        }
    }
    buffer_text(&loader->text, copied);
    loader->open.count--;
}

static const Model *load(Arena *arena, const char *name, Source source) {
    Loader loader = {arena, NEW(arena, Model, 1), buffer_new(arena)};
    loader.model->name = text_copy(arena, name);
    loader.model->title = "";
    load_source(&loader, &source);
    loader.model->text = loader.text.text;
    model_resolve(arena, loader.model);
    return loader.model;
}

const Model *model_from_text(Arena *arena, const char *name, File text) {
    return load(arena, name, (Source){text, NULL});
}

const Model *model_load(Arena *arena, const char *name_or_path) {
    const File *file = strchr(name_or_path, '/') ? NULL : built_in(arena, name_or_path);
    if (file)
        return model_from_text(arena, name_or_path, *file);
    if (!strpbrk(name_or_path, "/\\.") && !system_real_path(arena, name_or_path)) {
        Texts names = model_built_in_names(arena);
        fail(STATUS_BAD_INPUT, "there is no model %s%s; choose from %s, or give the path of a model file", name_or_path,
             text_suggestion(arena, name_or_path, names.items, names.count),
             text_list(arena, names.items, names.count, names.count));
    }
    File content = file_decode(arena, file_read(arena, name_or_path), NULL);
    return load(arena, name_or_path, (Source){content, system_real_path(arena, name_or_path)});
}
