/* Lists a file's sheets or symbols, what became of its numbers, or the study that it holds. */
#include "web/describe/file.h"

#include "sam/file/read.h"
#include "sam/file/study_sheets.h"
#include "sam/find/contents.h"
#include "solve/scenario/scenario.h"
#include "study/hints.h"
#include "study/workbook.h"
#include "tools/sam_io.h"
#include "web/describe/json.h"

void describe_parts(Buffer *out, const Invocation *call) {
    const ReadSettings settings = command_read_settings(call);
    FileParts parts = file_parts(call->arena, command_read_file(call, 0), &settings);
    json_list(out, "parts");
    for (int i = 0; i < parts.count; i++) {
        if (!parts.items[i].name)
            continue;
        json_object(out, NULL);
        json_text(out, "name", parts.items[i].name);
        json_text(out, "summary", parts.items[i].summary);
        json_text(out, "option", parts.items[i].is_symbol ? "symbol" : "sheet");
        json_end_object(out);
    }
    json_end_list(out);
}

void describe_reading(Buffer *out, const Invocation *call) {
    const ReadSettings settings = command_read_settings(call);
    Explanation explanation = sam_explain(call->arena, command_read_file(call, 0), &settings);
    json_list(out, "regions");
    for (int i = 0; i < explanation.regions.count; i++) {
        const Region *region = &explanation.regions.items[i];
        json_object(out, NULL);
        json_text(out, "sheet", region->sheet);
        json_text(out, "range", region->range);
        json_figure(out, "numbers", region->numbers);
        json_text(out, "reason", region->reason);
        json_boolean(out, "used", region->use == USE_CELLS);
        json_end_object(out);
    }
    json_end_list(out);
}

void describe_study(Buffer *out, const Invocation *call) {
    File file = command_read_file(call, 0);
    StudySheets sheets = study_sheets(call->arena, file);
    json_boolean(out, "isStudy", sheets.is_study);
    json_text(out, "sam", sheets.sam);
    json_text(out, "accounts", sheets.accounts);
    json_text(out, "parameters", sheets.parameters);
    json_text(out, "scenarios", sheets.scenarios);
    json_text(out, "model", sheets.is_study && sheets.model ? workbook_model(call->arena, file) : DEFAULT_MODEL);
}

void describe_scenarios(Buffer *out, const Invocation *call) {
    const Yaml *tree = scenarios_tree(call->arena, command_read_file(call, 0));
    if (tree)
        scenarios_from_yaml(call->arena, tree); /* so that a fault is named at its place in the user's own file */
    json_yaml(out, "tree", tree ? tree : &(Yaml){.kind = YAML_NOTHING});
}
