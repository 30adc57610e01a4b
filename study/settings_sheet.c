/* Reads the sheets `settings` and `model`, and names the workbook for the sheets that other readers take. */
#include "study/settings_sheet.h"

#include <string.h>

#include "sam/file/study_sheets.h"
#include "table/headed_file.h"

static bool has_figures(const Grid *sheet) {
    for (int k = 0; k < sheet->entries.count; k++)
        if (entry_is_figure(&sheet->entries.items[k]))
            return true;
    return sheet->fault != NULL;
}

/* People type "Keep total" or "--keep-total" for keep-total. */
static const char *setting_name(Arena *arena, const char *typed) {
    char *name = text_lower(arena, typed + strspn(typed, "-"));
    for (char *at = name; *at; at++)
        if (*at == ' ' || *at == '_')
            *at = '-';
    return name;
}

static const char *value_in(Headed *table, int row, int column, Setting setting) {
    double number;
    bool is_number = setting.type == SETTING_NUMBER || setting.type == SETTING_INTEGER;
    if (!is_number)
        return headed_name(table, row, column);
    return headed_number(table, row, column, &number) ? text_format(table->arena, "%.15g", number) : NULL;
}

/* A file is sought from the workbook's own folder, so that the two can be moved together. */
static void give_line(Settings *settings, File book, Setting setting, const char *value, const char *place) {
    Arena *arena = settings->arena;
    if (setting.type == SETTING_SWITCH) {
        if (switch_is_on(arena, setting, value, place))
            settings_give(settings, setting, NULL, place);
        return;
    }
    const char *path = path_beside(arena, book.name, value);
    bool is_path = setting.type == SETTING_FILE || (setting.type == SETTING_MODEL && strchr(value, '.'));
    settings_give(settings, setting, is_path ? path : value, place);
}

static Headed *table_of_sheet(Arena *arena, File book, const char *name, const char *const *needed,
                              const char *headings) {
    const Grid *grid = study_sheet(arena, book, name);
    headed_take_sheet(arena, grid);
    Headed *table = grid->entries.count ? headed_find(arena, grid, needed) : headed_open(arena, grid, -1);
    if (!table)
        fail(STATUS_BAD_INPUT, CODE("no-headings") PLACE("%s") " has no row with %s" ADVICE "; add one above the lines",
             sheet_place(arena, grid), headings);
    return table;
}

static void read_settings_sheet(Settings *settings, File book) {
    static const char *const needed[] = {SETTING_NAME_HEADINGS, "value", NULL};
    Arena *arena = settings->arena;
    Headed *table = table_of_sheet(arena, book, "settings", needed, "the headings setting and value");
    int names = headed_column(table, needed[0]), values = headed_column(table, needed[1]);
    const char *above = NULL;
    for (int i = 0; i < table->lines.count; i++) {
        int row = table->lines.items[i];
        const char *name = headed_name(table, row, names);
        bool follows_on = i > 0 && table->lines.items[i - 1] == row - 1 && above;
        above = name || !follows_on ? name : above;
        if (!grid_at(table->grid, row, values) || (above && *above == '#')) {
            headed_pass_over(table, row);
            continue;
        }
        if (!above)
            grid_fail(table->grid, row, names,
                      CODE("incomplete-line") "this value belongs to no setting" ADVICE "; give its name");
        Setting setting = setting_needed(arena, setting_name(arena, above), headed_place(table, row, names));
        headed_pass_over(table, row);
        give_line(settings, book, setting, value_in(table, row, values, setting), headed_place(table, row, values));
    }
    headed_finish(table);
}

/* A workbook with no sheet of settings names its model on a sheet of its own, by a path from the current folder. */
static void read_model_sheet(Settings *settings, File book) {
    Headed *table =
        table_of_sheet(settings->arena, book, "model", (const char *const[]){"model", NULL}, "the heading model");
    int column = headed_column(table, "model");
    const char *name = table->lines.count == 1 ? headed_name(table, table->lines.items[0], column) : NULL;
    if (!name)
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting") PLACE("%s") " must have one name under the heading model" ADVICE
                                             "; correct it, or delete the sheet",
             sheet_place(settings->arena, table->grid));
    settings_give(settings, setting_named("model"), name, headed_place(table, table->lines.items[0], column));
}

bool settings_from_sheets(Settings *settings, File book) {
    Arena *arena = settings->arena;
    StudySheets sheets = study_sheets(arena, book);
    if (!sheets.is_study)
        return false;
    Settings of_sheets = {.arena = arena}, of_lines = {.arena = arena};
    if (sheets.sam)
        settings_give_named(&of_sheets, "sheet", sheets.sam);
    if (sheets.accounts)
        settings_give_file(&of_sheets, "accounts", book);
    if (sheets.parameters && has_figures(study_sheet(arena, book, "parameters")))
        settings_give_file(&of_sheets, "parameters", book);
    if (sheets.scenarios)
        settings_give_file(&of_sheets, "scenarios", book);
    if (sheets.model)
        read_model_sheet(&of_lines, book);
    if (sheets.settings)
        read_settings_sheet(&of_lines, book);
    *settings = settings_overriding(arena, &of_sheets, &of_lines);
    return true;
}
