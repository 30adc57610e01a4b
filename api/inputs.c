/* Keeps a study's inputs, and tracks the first step that a change to them reaches. */
#include "api/inputs.h"

#include <string.h>

#include "study/steps.h"

struct MemoryFile {
    Arena *arena;
    File file;
    StepNumber first_reader; /* the earliest step that read it, or STEPS */
    MemoryFile *next;
};

/* The steps that prepare a SAM go together, since a setting of one can decide what an earlier one does. */
static void outdate(RunInputs *inputs, StepNumber step) {
    if (step < STEPS && study_steps[step]->prepares)
        step = STEP_ROLES;
    inputs->sound_steps = step < inputs->sound_steps ? step : inputs->sound_steps;
}

Settings inputs_settings(Arena *arena, const RunInputs *inputs) {
    Settings copy = {.arena = arena};
    for (int i = 0; i < inputs->settings.given.count; i++)
        settings_give(&copy, inputs->settings.given.items[i].setting, inputs->settings.given.items[i].value, NULL);
    return copy;
}

static void free_unless_kept(void *slot) {
    arena_free(*(Arena **)slot);
}

/* Changes are made on a copy. Until it is kept, the scratch arena frees it. */
static RunInputs *draft_of(const RunInputs *inputs, Arena *scratch) {
    RunInputs *draft = NEW(scratch, RunInputs, 1);
    arena_defer(scratch, free_unless_kept, &draft->arena);
    draft->arena = arena_new(NULL);
    draft->settings = inputs_settings(draft->arena, inputs);
    for (int i = 0; i < inputs->paths.count; i++)
        PUSH(draft->arena, draft->paths, text_copy(draft->arena, inputs->paths.items[i]));
    return draft;
}

static void keep_draft(RunInputs *inputs, RunInputs *draft, StepNumber first_reached) {
    arena_free(inputs->arena);
    inputs->arena = draft->arena;
    inputs->paths = draft->paths;
    inputs->settings = draft->settings;
    draft->arena = NULL;
    outdate(inputs, first_reached);
}

void inputs_open(RunInputs *inputs, Arena *scratch, const char *path, bool keeps_others) {
    RunInputs *draft = draft_of(inputs, scratch);
    if (!keeps_others)
        draft->paths.count = 0;
    if (path)
        PUSH(draft->arena, draft->paths, text_copy(draft->arena, path));
    keep_draft(inputs, draft, 0);
}

void inputs_set(RunInputs *inputs, Arena *scratch, const char *name, const char *value) {
    RunInputs *draft = draft_of(inputs, scratch);
    if (!name) {
        draft->settings.given.count = 0;
        keep_draft(inputs, draft, 0);
        return;
    }
    Setting setting = setting_needed(scratch, name, NULL);
    if (!value || !setting.repeats)
        settings_remove(&draft->settings, name);
    if (value && setting.type != SETTING_SWITCH)
        settings_give(&draft->settings, setting, value, NULL);
    else if (value && switch_is_on(scratch, setting, value, NULL))
        settings_give(&draft->settings, setting, NULL, NULL);
    keep_draft(inputs, draft, setting_first_step_to_repeat(setting));
}

static File file_copy(Arena *arena, File file) {
    char *bytes = NEW(arena, char, file.length + 1);
    if (file.length)
        memcpy(bytes, file.bytes, file.length);
    return (File){.name = text_copy(arena, file.name), .bytes = bytes, .length = file.length};
}

static MemoryFile **link_to(RunInputs *inputs, const char *path) {
    MemoryFile **link = &inputs->files;
    while (*link && !text_equal((*link)->file.name, path))
        link = &(*link)->next;
    return link;
}

/* Returns the first step that may have read a file of that name. */
static StepNumber store_file(RunInputs *inputs, Arena *scratch, File file, StepNumber first_reader) {
    Arena **arena = NEW(scratch, Arena *, 1);
    arena_defer(scratch, free_unless_kept, arena);
    *arena = arena_new(NULL);
    MemoryFile *given = NEW(*arena, MemoryFile, 1), **link = link_to(inputs, file.name), *old = *link;
    *given = (MemoryFile){
        .arena = *arena, .file = file_copy(*arena, file), .first_reader = first_reader, .next = old ? old->next : NULL};
    *link = given;
    *arena = old ? old->arena : NULL;
    return old ? old->first_reader : 0; /* a new name may stand for a file on disk that any step has read */
}

void inputs_give_file(RunInputs *inputs, Arena *scratch, File file) {
    outdate(inputs, store_file(inputs, scratch, file, STEPS));
}

void inputs_keep_file(RunInputs *inputs, Arena *scratch, File file, StepNumber step) {
    store_file(inputs, scratch, file, step);
}

const File *inputs_file(const RunInputs *inputs, int number) {
    const MemoryFile *given = number < 0 ? NULL : inputs->files;
    for (; given && number > 0; number--)
        given = given->next;
    return given ? &given->file : NULL;
}

bool inputs_supply(RunInputs *inputs, StepNumber step, Arena *arena, const char *path, File *file) {
    while (text_starts_with(path, "./") && !*link_to(inputs, path))
        path += strlen("./");
    MemoryFile *given = *link_to(inputs, path);
    if (!given)
        return false;
    given->first_reader = step < given->first_reader ? step : given->first_reader;
    *file = file_copy(arena, given->file);
    return true;
}

SettingFiles inputs_open_files(Arena *arena, const RunInputs *inputs) {
    SettingFiles files = {0};
    for (int i = 0; i < inputs->paths.count; i++)
        PUSH(arena, files, file_read(arena, inputs->paths.items[i]));
    return files;
}

void inputs_free(RunInputs *inputs) {
    while (inputs->files) {
        MemoryFile *file = inputs->files;
        inputs->files = file->next;
        arena_free(file->arena);
    }
    arena_free(inputs->arena);
}
