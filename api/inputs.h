/* What a caller has given a study for its next run: paths, settings and files in memory. Each change replaces what it
 * outdates, so memory does not grow with the number of calls. A change that fails changes nothing. */
#ifndef API_INPUTS_H
#define API_INPUTS_H

#include "study/settings.h"

typedef struct MemoryFile MemoryFile;

typedef struct {
    Arena *arena; /* of the paths and settings */
    Texts paths;
    Settings settings;
    MemoryFile *files;
    bool keeps_files;       /* those that are read from disk */
    StepNumber sound_steps; /* what the steps before this one made does not depend on any change since the last run */
} RunInputs;

/* The scratch arena holds what a failure would leave behind. A NULL path only forgets the others. */
void inputs_open(RunInputs *inputs, Arena *scratch, const char *path, bool keeps_others);
/* A NULL value takes the setting's values away, and a NULL name those of all. */
void inputs_set(RunInputs *inputs, Arena *scratch, const char *name, const char *value);
void inputs_give_file(RunInputs *inputs, Arena *scratch, File file);
/* The same for a file that this step has just read, which outdates nothing. */
void inputs_keep_file(RunInputs *inputs, Arena *scratch, File file, StepNumber step);
/* Counted from 0; NULL past the last. */
const File *inputs_file(const RunInputs *inputs, int number);
/* A FileSource's work, for the step that is running. */
bool inputs_supply(RunInputs *inputs, StepNumber step, Arena *arena, const char *path, File *file);
/* A copy that shares nothing with them. */
Settings inputs_settings(Arena *arena, const RunInputs *inputs);
/* The open files. */
SettingFiles inputs_open_files(Arena *arena, const RunInputs *inputs);
void inputs_free(RunInputs *inputs);

#endif
