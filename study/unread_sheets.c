/* A sheet is read if it has one of a study's names, is named for the model's data, or holds a table of shocks. */
#include "study/unread_sheets.h"

#include "base/label.h"
#include "calibrate/calibration/inputs.h"
#include "sam/file/study_sheets.h"
#include "study/workbook.h"

static bool names_sheet(const Yaml *node, const char *sheet) {
    const Yaml *named = node && node->kind == YAML_MAP ? yaml_get(node, "sheet") : NULL;
    if (named && label_same(named->text, sheet))
        return true;
    for (int i = 0; node && i < node->count; i++)
        if (names_sheet(node->items[i], sheet))
            return true;
    return false;
}

static bool holds_shocks(Run *run, const char *sheet) {
    const File *scenarios = setting_file(&run->settings, "scenarios");
    const Yaml *tree = NULL;
    if (scenarios)
        QUIETLY(tree = scenarios_tree(run_arena(run), *scenarios));
    return names_sheet(tree, sheet);
}

static void note_if_replaced(const Run *run, const char *sheet, const char *setting) {
    const char *book = run->files.items[0].name;
    if (sheet && !text_equal(setting_text(&run->settings, setting), book))
        note(CODE("sheet-replaced") PLACE("%s") ": the sheet '%s' is not read, as " SETTING("%s") " replaces it", book,
             sheet, setting);
}

static void warn_of_sheet(Run *run, const char *sheet) {
    File book = run->files.items[0];
    const char *likeness = study_sheet_likeness(run_arena(run), book, sheet);
    if (likeness)
        warning(CODE("sheet-not-read")
                    PLACE("%s") ": the sheet '%s' is not read, though it has the headings of %s" ADVICE
                                "; its lines count only on a sheet named '%s'",
                book.name, sheet, likeness, likeness);
    else
        warning(CODE("sheet-not-read") PLACE("%s") ": the sheet '%s' is not read" ADVICE
                                                   "; if it holds only notes or workings, start its name with #",
                book.name, sheet);
}

void warn_of_unread_sheets(Run *run) {
    File book = run->files.items[0];
    StudySheets sheets = study_sheets(run_arena(run), book);
    if (!sheets.is_study) {
        if (sheets.scenarios || sheets.parameters)
            warning(CODE("sheet-not-read")
                        PLACE("%s") ": the sheet '%s' is not used, as it lacks the headings that " SETTING(
                            "template") " writes",
                    book.name, sheets.scenarios ? sheets.scenarios : sheets.parameters);
        return;
    }
    note_if_replaced(run, sheets.accounts, "accounts");
    note_if_replaced(run, sheets.scenarios, "scenarios");
    bool reads_parameters = setting_given(&run->from_sheets, "parameters");
    const char *sam = setting_text(&run->settings, "sheet");
    for (int i = 0; i < sheets.others.count; i++) {
        const char *sheet = sheets.others.items[i];
        bool may_hold_the_sam = sam ? label_same(sheet, sam) : !study_sheet_likeness(run_arena(run), book, sheet);
        if (*sheet != '#' && !may_hold_the_sam && !holds_shocks(run, sheet) &&
            !(reads_parameters && sheet_is_named_for_data(run_model(run), sheet)))
            warn_of_sheet(run, sheet);
    }
}
