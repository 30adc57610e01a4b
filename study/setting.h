/* What a setting is, and the one table of a study's settings. The commands' options, the workbook's sheet, the page and
 * the library are all made from it. */
#ifndef STUDY_SETTING_H
#define STUDY_SETTING_H

#include <stdbool.h>

/* The steps of a study, in their order. study/steps.h says what each does. */
typedef enum {
    STEP_BUILD,
    STEP_READ,
    STEP_ROLES,
    STEP_CORRECT,
    STEP_CHECK,
    STEP_BALANCE,
    STEP_SPLIT,
    STEP_MERGE,
    STEP_GUESS,
    STEP_MULTIPLIERS,
    STEP_CLEAN,
    STEP_CALIBRATE,
    STEP_SOLVE,
    STEP_REPORT,
    STEPS
} StepNumber;

typedef unsigned StepSet;
#define STEP_BIT(step) (1U << (step))
#define EVERY_STEP (STEP_BIT(STEPS) - 1)

typedef enum { SETTING_SWITCH, SETTING_TEXT, SETTING_NUMBER, SETTING_INTEGER, SETTING_FILE, SETTING_MODEL } SettingType;

extern const char *const setting_type_names[];

typedef struct {
    const char *name; /* NULL ends a list */
    StepSet steps;    /* those that read it; none for an option of one command */
    SettingType type;
    const char *form; /* of its value, such as "FILE"; NULL for a switch */
    const char *help;
    const char *choices;  /* "a, b, c" if the value must be one of these, else NULL */
    const char *fallback; /* the default, or NULL */
    double least, most;   /* of a number; a most of 0 is no limit */
    bool repeats;         /* it may be given several times */
    bool is_unrecorded;   /* it does not change the result, so it is left out of the history */
    StepSet borrowers;    /* earlier steps whose adapt() may take it, so that a change repeats them too */
} Setting;

int setting_count(void);
Setting setting_at(int number);
Setting setting_named(const char *name); /* its name is NULL if there is none */
/* The first step that reads it, or STEPS. */
StepNumber setting_first_step(Setting setting);
/* The same, counting those that may borrow it. */
StepNumber setting_first_step_to_repeat(Setting setting);

#endif
