/* The values that a user gave to settings, from whichever front end. */
#ifndef STUDY_SETTINGS_H
#define STUDY_SETTINGS_H

#include "base/file.h"
#include "calibrate/language/syntax.h"
#include "study/setting.h"

typedef struct {
    Setting setting;
    const char *value;     /* NULL for a switch */
    const char *place;     /* the cell that gave it, or NULL */
    struct Loaded *loaded; /* what it names, once that is read; copies share this, since a pipe can be read only once */
} Given;

/* Start one with only its arena. */
typedef struct {
    Arena *arena;
    VECTOR(Given) given; /* in the order given */
    const Setting *own;  /* a list of any settings beside those of the table, or NULL */
} Settings;

/* Checks the value, which is copied, and adds it. The place may be NULL. */
void settings_give(Settings *settings, Setting setting, const char *value, const char *place);
/* The same by name, for a setting of the table. */
void settings_give_named(Settings *settings, const char *name, const char *value);
/* A file that is already read. */
void settings_give_file(Settings *settings, const char *name, File file);
/* For a front end in which a switch has a value, such as yes or false. Whether that turns it on. */
bool switch_is_on(Arena *arena, Setting setting, const char *value, const char *place);
/* A setting of the table, or a failure that suggests one. */
Setting setting_needed(Arena *arena, const char *name, const char *place);

void settings_remove(Settings *settings, const char *name);
/* Those that any of these steps read. */
Settings settings_of_steps(Arena *arena, const Settings *settings, StepSet steps);
/* Puts the earlier ones first, less those that cannot repeat and are given again. */
Settings settings_overriding(Arena *arena, const Settings *earlier, const Settings *later);

bool setting_given(const Settings *settings, const char *name);
const char *setting_text(const Settings *settings, const char *name); /* else its default, else NULL */
Texts setting_texts(const Settings *settings, const char *name);      /* each value of one that repeats */
Texts setting_list(const Settings *settings, const char *name);       /* its value, split at commas */
double setting_number(const Settings *settings, const char *name);    /* else its default, else 0 */
int setting_integer(const Settings *settings, const char *name);
const File *setting_file(const Settings *settings, const char *name);   /* the file that it names, or NULL */
const Model *setting_model(const Settings *settings, const char *name); /* likewise */

typedef VECTOR(File) SettingFiles;
SettingFiles setting_files(const Settings *settings, const char *name);

/* Appends each as an option, with a space before it. */
void settings_as_options(Buffer *out, const Settings *settings);

#endif
