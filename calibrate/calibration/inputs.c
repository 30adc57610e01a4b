/* Turns a parameters file, as YAML, tables or symbols, into assignments to a model's inputs. */
#include "calibrate/calibration/inputs.h"

#include "base/label.h"
#include "base/yaml.h"
#include "calibrate/calibration/input_members.h"
#include "calibrate/calibration/input_order.h"
#include "calibrate/calibration/input_symbols.h"
#include "calibrate/calibration/input_table.h"
#include "calibrate/calibration/member_table.h"
#include "sam/file/study_sheets.h"
#include "table/headed_file.h"
#include "table/headed_symbols.h"
#include "table/read.h"
#include "table/workbook/workbook.h"

static void read_value(InputList *list, Assignment assignment, const Yaml *node) {
    if (node->kind != YAML_MAP || assignment.depth == MOST_INDICES) {
        assignment.place = yaml_place(list->arena, node);
        assignment.value = yaml_number_or_infinity(node, assignment.key);
        input_list_add(list, assignment);
        return;
    }
    assignment.depth++;
    for (int i = 0; i < node->count; i++) {
        assignment.selectors[assignment.depth - 1] = node->keys[i]->text;
        read_value(list, assignment, node->items[i]);
    }
}

/* A set is a list of names. A map has a level of names for each index but the last, which is its value. */
static void read_members(InputList *list, const Statement *set, Assignment assignment, const Yaml *node) {
    int k = assignment.depth++;
    if (assignment.depth < set->domain.arity) {
        for (int i = 0; i < yaml_map(node, set->name)->count; i++) {
            assignment.selectors[k] = node->keys[i]->text;
            read_members(list, set, assignment, node->items[i]);
        }
        return;
    }
    const Yaml *names = set->is_map ? NULL : yaml_list(list->arena, node, set->name);
    for (int i = 0; i < (names ? names->count : 1); i++) {
        const Yaml *name = names ? names->items[i] : node;
        assignment.selectors[k] = yaml_text(name, set->name);
        assignment.place = yaml_place(list->arena, name);
        input_list_add(list, assignment);
    }
}

static Inputs inputs_from_yaml(Arena *arena, File file, const Model *model, const Sam *sam) {
    InputList list = {.arena = arena, .model = model, .sam = sam};
    const Yaml *root = yaml_map(yaml_read(arena, file), "a parameters file");
    for (int i = 0; i < root->count; i++) {
        const Yaml *key = root->keys[i];
        const Statement *set = member_key(&list, key->text);
        if (set && set->kind == STATEMENT_SET) {
            read_members(&list, set, (Assignment){.key = set->name, .value = 1}, root->items[i]);
            continue;
        }
        const Statement *input = input_list_need_key(&list, key->text, yaml_place(arena, key));
        read_value(&list, (Assignment){.key = input->name}, root->items[i]);
    }
    input_list_warn_of_overrides(&list);
    return list.inputs;
}

/* Fails if the file set nothing, and warns of its numbers that have no effect. */
static Inputs finish_tables(const InputList *list, const char *file) {
    const char *model = list->model->name;
    Texts foreign = list->foreign_keys;
    if (!list->inputs.count)
        fail(STATUS_BAD_INPUT,
             CODE("nothing-in-file") PLACE("%s") " sets no parameter of %s" ADVICE
                                                 "; give it a key, accounts and numbers",
             file, model);
    if (foreign.count)
        warning(CODE("line-not-used") PLACE("%s") ": the numbers for %s are not used, as %s has no such parameter",
                file, text_list(list->arena, foreign.items, foreign.count, foreign.count), model);
    input_list_warn_of_overrides(list);
    return list->inputs;
}

/* A later sheet overrides an earlier one. */
static Inputs inputs_from_sheets(Arena *arena, Grids sheets, const Model *model, const Sam *sam) {
    InputList list = {.arena = arena, .model = model, .sam = sam};
    for (int i = 0; i < sheets.count; i++) {
        int first = list.inputs.count;
        if (member_table_read(&list, sheets.items[i]))
            continue;
        input_table_read(&list, sheets.items[i]);
        put_indices_in_order(&list, first);
    }
    return sheets.count ? finish_tables(&list, sheets.items[0]->file) : list.inputs;
}

bool sheet_is_named_for_data(const Model *model, const char *sheet) {
    for (int s = 0; s < model->statements.count; s++)
        if (model->statements.items[s].is_data && label_same(sheet, model->statements.items[s].name))
            return true;
    return false;
}

/* Of a study workbook: the sheets that are named for the model's data, and then its parameters. */
static Grids study_input_sheets(Arena *arena, File file, const Model *model, Grid *parameters) {
    Grids all, chosen = {0};
    QUIETLY(all = workbook_grids(arena, file, (GridSettings){.sheet = parameters->sheet}));
    for (int i = 0; i < all.count; i++)
        if (sheet_is_named_for_data(model, all.items[i]->sheet))
            PUSH(arena, chosen, grids_read(arena, file, (GridSettings){.sheet = all.items[i]->sheet}).items[0]);
    PUSH(arena, chosen, parameters);
    return chosen;
}

Inputs inputs_read(Arena *arena, File file, const Model *model, const Sam *sam) {
    Grid *study_parameters = study_sheet(arena, file, "parameters");
    if (study_parameters)
        return inputs_from_sheets(arena, study_input_sheets(arena, file, model, study_parameters), model, sam);
    SymbolFile *symbols = headed_symbols(arena, &file);
    if (symbols) {
        InputList list = {.arena = arena, .model = model, .sam = sam};
        input_symbols_read(&list, symbols);
        return finish_tables(&list, file.name);
    }
    bool may_be_one_column = model->own_sets.count && label_matches("*.csv", file.name, true);
    if (!file_is_table(arena, &file) && !may_be_one_column)
        return inputs_from_yaml(arena, file, model, sam);
    Grids all = headed_sheets(arena, file, HOLDS_NUMBERS), hidden_first = {0};
    for (int visible = 0; visible < 2; visible++)
        for (int i = 0; i < all.count; i++)
            if (all.items[i]->hidden != visible)
                PUSH(arena, hidden_first, all.items[i]);
    return inputs_from_sheets(arena, hidden_first, model, sam);
}
