/* Lists a file's sheets or symbols, what became of its numbers, or the study that it holds. */
#include "web/describe/file.h"

#include "sam/file/read.h"
#include "sam/file/study_sheets.h"
#include "sam/find/contents.h"
#include "solve/scenario/scenario.h"
#include "study/hints.h"
#include "study/workbook.h"
#include "tools/sam_io.h"
#include "web/describe/figure.h"

void describe_parts(json_t *out, const Invocation *call) {
    const ReadSettings settings = command_read_settings(call);
    FileParts parts = file_parts(call->arena, command_read_file(call, 0), &settings);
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

void describe_reading(json_t *out, const Invocation *call) {
    const ReadSettings settings = command_read_settings(call);
    Explanation explanation = sam_explain(call->arena, command_read_file(call, 0), &settings);
    json_t *regions_list = json_add_list(out, "regions");
    for (int i = 0; i < explanation.regions.count; i++) {
        const Region *region = &explanation.regions.items[i];
        json_t *entry = json_add_object(regions_list, NULL);
        json_add_text(entry, "sheet", region->sheet);
        json_add_text(entry, "range", region->range);
        json_add_figure(call->arena, entry, "numbers", region->numbers);
        json_add_text(entry, "reason", region->reason);
        json_add_boolean(entry, "used", region->use == USE_CELLS);
    }
}

void describe_study(json_t *out, const Invocation *call) {
    File file = command_read_file(call, 0);
    StudySheets sheets = study_sheets(call->arena, file);
    json_add_boolean(out, "isStudy", sheets.is_study);
    json_add_text(out, "sam", sheets.sam);
    json_add_text(out, "accounts", sheets.accounts);
    json_add_text(out, "parameters", sheets.parameters);
    json_add_text(out, "scenarios", sheets.scenarios);
    json_add_text(out, "model", sheets.is_study && sheets.model ? workbook_model(call->arena, file) : DEFAULT_MODEL);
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

void describe_scenarios(json_t *out, const Invocation *call) {
    const Yaml *tree = scenarios_tree(call->arena, command_read_file(call, 0));
    if (tree)
        scenarios_from_yaml(call->arena, tree); /* so that a fault is named at its place in the user's own file */
    add_yaml(out, "tree", tree);
}
