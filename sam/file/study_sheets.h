/* A study workbook holds a SAM, its roles, parameters, scenarios and settings, each on a sheet of that name. */
#ifndef SAM_FILE_STUDY_SHEETS_H
#define SAM_FILE_STUDY_SHEETS_H

#include "table/grid.h"

#define SCENARIO_NAME_HEADINGS "name, scenario"
#define SETTING_NAME_HEADINGS "setting, option"

typedef struct {
    const char *sam, *accounts, *parameters, *scenarios, *settings, *model; /* each name as it is written, or NULL */
    Texts others; /* the names of the rest, less `choices`, which is only for looking up */
    /* It has all four of the first, or one of its sheets has a study's headings. Publishers use these names too. */
    bool is_study;
} StudySheets;

StudySheets study_sheets(Arena *arena, File file); /* of any file */
/* The sheet of this name, if the file is a study workbook and has it; else NULL. */
Grid *study_sheet(Arena *arena, File file, const char *name);
/* The name of the study's sheet whose headings this sheet has, or NULL. */
const char *study_sheet_likeness(Arena *arena, File file, const char *sheet);

#endif
