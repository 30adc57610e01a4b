/* Tells a study workbook from any other, by the names and headings of its sheets. */
#include "sam/file/study_sheets.h"

#include "base/label.h"
#include "table/headed.h"
#include "table/read.h"
#include "table/workbook/workbook.h"

static const struct {
    const char *sheet, *headings[3];
} forms[] = {{"accounts", {"account", "role"}},
             {"parameters", {"key, parameter", "value"}},
             {"scenarios", {SCENARIO_NAME_HEADINGS, "shock*, closure*"}},
             {"settings", {SETTING_NAME_HEADINGS, "value"}}};

/* A space at the end of a name cannot be seen on its tab. */
static bool is_named(Arena *arena, const char *sheet, const char *name) {
    return sheet && text_equal(label_key(arena, sheet), label_key(arena, name));
}

static bool has_headings_of(Arena *arena, File file, const char *sheet, const char *form) {
    const Grid *grid = NULL;
    if (sheet) /* whoever reads the sheet gives its warnings */
        QUIETLY(grid = grids_read(arena, file, (GridSettings){.sheet = sheet, .decimal = "point"}).items[0]);
    for (int i = 0; grid && !grid->fault && i < COUNT_OF(forms); i++)
        if (text_equal(forms[i].sheet, form))
            return headed_find(arena, grid, forms[i].headings) != NULL;
    return false;
}

const char *study_sheet_likeness(Arena *arena, File file, const char *sheet) {
    for (int i = 0; i < COUNT_OF(forms); i++)
        if (has_headings_of(arena, file, sheet, forms[i].sheet))
            return forms[i].sheet;
    return NULL;
}

static StudySheets sort_by_name(Arena *arena, Grids all) {
    StudySheets sheets = {0};
    const char *choices = NULL;
    const struct {
        const char *name, **found;
    } known[] = {{"SAM", &sheets.sam},
                 {"accounts", &sheets.accounts},
                 {"parameters", &sheets.parameters},
                 {"scenarios", &sheets.scenarios},
                 {"settings", &sheets.settings},
                 {"model", &sheets.model},
                 {"choices", &choices}};
    for (int i = 0; i < all.count; i++) {
        const char *sheet = text_copy(arena, all.items[i]->sheet);
        int k = 0;
        while (k < COUNT_OF(known) && (*known[k].found || !is_named(arena, sheet, known[k].name)))
            k++;
        if (k < COUNT_OF(known))
            *known[k].found = sheet;
        else
            PUSH(arena, sheets.others, sheet);
    }
    return sheets;
}

StudySheets study_sheets(Arena *arena, File file) {
    if (!file_is_workbook(file))
        return (StudySheets){0};
    Arena *scratch = arena_new(arena);
    Grids all;
    QUIETLY(all = workbook_grids(scratch, file, (GridSettings){.sheet = "scenarios"}));
    StudySheets sheets = sort_by_name(arena, all);
    if (sheets.settings && !has_headings_of(scratch, file, sheets.settings, "settings")) {
        PUSH(arena, sheets.others, sheets.settings); /* a user's own sheet of that name */
        sheets.settings = NULL;
    }
    sheets.is_study = (sheets.sam && sheets.accounts && sheets.parameters && sheets.scenarios) ||
                      has_headings_of(scratch, file, sheets.scenarios, "scenarios") ||
                      (sheets.sam && (sheets.settings || has_headings_of(scratch, file, sheets.accounts, "accounts") ||
                                      has_headings_of(scratch, file, sheets.parameters, "parameters")));
    arena_free(scratch);
    return sheets;
}

Grid *study_sheet(Arena *arena, File file, const char *name) {
    StudySheets sheets = study_sheets(arena, file);
    const char *const present[] = {sheets.accounts, sheets.parameters, sheets.scenarios, sheets.settings, sheets.model};
    /* Only parameters and settings are numbers. Elsewhere 1.100 is a code, and leaves no doubt about the decimal mark.
     */
    bool holds_numbers = text_equal(name, "parameters") || text_equal(name, "settings");
    for (int i = 0; sheets.is_study && i < COUNT_OF(present); i++)
        if (is_named(arena, present[i], name))
            return grids_read(arena, file,
                              (GridSettings){.sheet = present[i], .decimal = holds_numbers ? NULL : "point"})
                .items[0];
    return NULL;
}
