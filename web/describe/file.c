/* Lists a file's sheets or symbols, what became of its numbers, or the study that it holds. */
#include "web/describe/file.h"

#include "sam/file/read.h"
#include "sam/file/stream_read.h"
#include "sam/find/contents.h"
#include "solve/scenario/scenario.h"
#include "study/settings_sheet.h"
#include "study/steps/read.h"
#include "study/stream.h"
#include "study/workbook.h"
#include "web/describe/figure.h"

void describe_opening(json_t *out, Run *run, const char *path) {
    File file = file_read(run->arena, path);
    Settings settings = {.arena = run->arena};
    bool is_workbook = settings_from_sheets(&settings, file);
    Study stream = stream_recognised(file) ? study_read(run->arena, file, &(ReadSettings){0}) : (Study){0};
    json_add_boolean(out, "isWorkbook", is_workbook);
    json_add_text(out, "model",
                  study_holds(&stream, "model") ? study_model(&stream)->name
                  : is_workbook                 ? DEFAULT_MODEL
                                                : "");
    json_t *list = json_add_list(out, "settings");
    for (int i = 0; i < settings.given.count; i++) {
        Given given = settings.given.items[i];
        json_t *pair = json_add_list(list, NULL);
        json_add_text(pair, NULL, given.setting.name);
        json_add_text(pair, NULL, given.value ? given.value : "yes");
    }
}

void describe_parts(json_t *out, Run *run, const char *path) {
    FileParts parts = file_parts(run->arena, file_read(run->arena, path), &(ReadSettings){0});
    json_t *parts_list = json_add_list(out, "parts");
    for (int i = 0; i < parts.count; i++) {
        if (!parts.items[i].name)
            continue;
        json_t *entry = json_add_object(parts_list, NULL);
        json_add_text(entry, "name", parts.items[i].name);
        json_add_text(entry, "summary", parts.items[i].summary);
        json_add_text(entry, "option", parts.items[i].is_symbol ? "symbol" : "sheet");
    }
}

void describe_reading(json_t *out, Run *run, const char *argument) {
    (void)argument;
    const ReadSettings settings = reading_settings(&run->settings);
    Explanation explanation = sam_explain(run->arena, run->files.items[0], &settings);
    json_t *regions_list = json_add_list(out, "regions");
    for (int i = 0; i < explanation.regions.count; i++) {
        const Region *region = &explanation.regions.items[i];
        json_t *entry = json_add_object(regions_list, NULL);
        json_add_text(entry, "sheet", region->sheet);
        json_add_text(entry, "range", region->range);
        json_add_figure(run->arena, entry, "numbers", region->numbers);
        json_add_text(entry, "reason", region->reason);
        json_add_boolean(entry, "used", region->use == USE_CELLS);
    }
}

/* A map becomes {"entries": [[key, value], ...]}, since its order matters and JavaScript's objects would lose it. */
static void add_yaml(json_t *parent, const char *key, const Yaml *node) {
    if (!node || node->kind == YAML_NOTHING) {
        json_add_null(parent, key);
    } else if (node->kind == YAML_TEXT) {
        json_add_text(parent, key, node->text);
    } else if (node->kind == YAML_LIST) {
        json_t *items = json_add_list(parent, key);
        for (int i = 0; i < node->count; i++)
            add_yaml(items, NULL, node->items[i]);
    } else {
        json_t *entries = json_add_list(json_add_object(parent, key), "entries");
        for (int i = 0; i < node->count; i++) {
            json_t *entry = json_add_list(entries, NULL);
            json_add_text(entry, NULL, node->keys[i]->text);
            add_yaml(entry, NULL, node->items[i]);
        }
    }
}

void describe_scenarios(json_t *out, Run *run, const char *path) {
    const Yaml *tree = scenarios_tree(run->arena, file_read(run->arena, path));
    if (tree)
        scenarios_from_yaml(run->arena, tree); /* so that a fault is named at its place in the user's own file */
    add_yaml(out, "tree", tree);
}
