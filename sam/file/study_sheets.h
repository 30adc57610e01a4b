/* A study workbook holds a SAM, its roles, parameters and scenarios, each on a sheet of that name. */
#ifndef SAM_FILE_STUDY_SHEETS_H
#define SAM_FILE_STUDY_SHEETS_H

#include "table/grid.h"

#define SCENARIO_NAME_HEADINGS "name, scenario"

typedef struct {
    const char *sam, *accounts, *parameters, *scenarios, *model; /* each sheet's name as it is written, or NULL */
    /* It has all four of the first, or one of them has a study's headings. Publishers use these names too. */
    bool is_study;
} StudySheets;

StudySheets study_sheets(Arena *arena, File file); /* of any file */
/* The sheet of this name, if the file is a study workbook and has it; else NULL. */
Grid *study_sheet(Arena *arena, File file, const char *name);

#endif
