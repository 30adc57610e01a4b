/* Tells a study workbook from any other, by the names and headings of its sheets. */
#include "sam/file/study_sheets.h"

#include "base/label.h"
#include "table/headed.h"
#include "table/read.h"
#include "table/workbook/workbook.h"

static const char *sheet_named(Grids sheets, const char *name) {
    for (int i = 0; i < sheets.count; i++)
        if (label_same(sheets.items[i]->sheet, name))
            return sheets.items[i]->sheet;
    return NULL;
}

/* Only parameters are numbers. Elsewhere 1.100 is a code, and leaves no doubt about the decimal mark. */
static Grid *read_sheet(Arena *arena, File file, const char *name) {
    GridSettings settings = {.sheet = name, .decimal = label_same(name, "parameters") ? NULL : "point"};
    return grids_read(arena, file, settings).items[0];
}

static bool has_headings(Arena *arena, File file, const char *name, const char *first, const char *second) {
    if (!name)
        return false;
    const Grid *sheet = grids_read(arena, file, (GridSettings){.sheet = name, .decimal = "point"}).items[0];
    return !sheet->fault && headed_find(arena, sheet, (const char *const[]){first, second, NULL});
}

StudySheets study_sheets(Arena *arena, File file) {
    if (!file_is_workbook(file))
        return (StudySheets){0};
    Arena *scratch = arena_new(arena);
    Listener listener = listen_with((Listener){0}); /* whoever reads a sheet gives its warnings */
    Grids all = workbook_grids(scratch, file, (GridSettings){.sheet = "scenarios"});
    StudySheets sheets = {.sam = text_copy(arena, sheet_named(all, "SAM")),
                          .accounts = text_copy(arena, sheet_named(all, "accounts")),
                          .parameters = text_copy(arena, sheet_named(all, "parameters")),
                          .scenarios = text_copy(arena, sheet_named(all, "scenarios")),
                          .model = text_copy(arena, sheet_named(all, "model"))};
    sheets.is_study = (sheets.sam && sheets.accounts && sheets.parameters && sheets.scenarios) ||
                      has_headings(scratch, file, sheets.scenarios, SCENARIO_NAME_HEADINGS, "shock*, closure*") ||
                      (sheets.sam && (has_headings(scratch, file, sheets.accounts, "account", "role") ||
                                      has_headings(scratch, file, sheets.parameters, "key, parameter", "value")));
    listen_with(listener);
    arena_free(scratch);
    return sheets;
}

Grid *study_sheet(Arena *arena, File file, const char *name) {
    StudySheets sheets = study_sheets(arena, file);
    const char *const present[] = {sheets.accounts, sheets.parameters, sheets.scenarios, sheets.model};
    for (int i = 0; sheets.is_study && i < COUNT_OF(present); i++)
        if (label_same(present[i], name))
            return read_sheet(arena, file, name);
    return NULL;
}
