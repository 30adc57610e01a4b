/* libsamkit: read, balance, clean, calibrate and solve social accounting matrices.
 *
 * A study holds a SAM, then a calibrated model, then a solution. samkit_run() takes it through the steps as sam-run
 * does, and the functions under "Single steps" each do what one small command does. The library never prints or exits,
 * and reads and writes numbers in the C locale whatever the caller's. A study belongs to one thread at a time. Text is
 * UTF-8. A list or text that a function gives is valid until that function is next called on the study. */
#ifndef SAMKIT_H
#define SAMKIT_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#define SAMKIT_API __attribute__((visibility("default")))
#else
#define SAMKIT_API
#endif

typedef struct SamkitStudy SamkitStudy;

/* The commands' exit statuses. */
typedef enum {
    SAMKIT_OK = 0,
    SAMKIT_INVALID = 1,  /* the data or the model fails: invalid, infeasible, no solution */
    SAMKIT_BAD_INPUT = 2 /* bad usage, unreadable input, or no memory or disk */
} SamkitStatus;

SAMKIT_API const char *samkit_version(void);

/* NULL if memory runs out; every call then fails, and samkit_error() says why. */
SAMKIT_API SamkitStudy *samkit_new(void);
SAMKIT_API void samkit_free(SamkitStudy *study);

/* The place, cause and remedy of the last call's failure, or "". Valid until the next call. */
SAMKIT_API const char *samkit_error(const SamkitStudy *study);

/* Hears what a command would say on standard error. It must return, and must not use the study. */
typedef void SamkitListener(void *data, int is_warning, const char *text);
SAMKIT_API void samkit_listen(SamkitStudy *study, SamkitListener *listener, void *data);

/* ---- Messages as data ---- */

/* A setting and its value, which is "yes" for a switch. Both can be passed to samkit_set(). */
typedef struct {
    const char *name, *value;
} SamkitValue;

/* Settings to give together. */
typedef struct {
    const SamkitValue *values;
    int count;
} SamkitRemedy;

typedef struct {
    const char *level; /* "note", "warning" or "error" */
    const char *code, *text;
    const char *place, *cause;    /* parts of the text; the place may be "" */
    const SamkitRemedy *remedies; /* any one of them will do */
    int remedy_count;
} SamkitMessage;

/* What the last call said, ending with its failure if it failed. Valid until the next call that can fail. */
SAMKIT_API const SamkitMessage *samkit_messages(const SamkitStudy *study, int *count);
/* The last call's failure, or NULL. Valid as long. */
SAMKIT_API const SamkitMessage *samkit_failure(const SamkitStudy *study);

/* Gives the words for a setting in a message, in place of "--name value". The value is NULL if the setting is a switch
 * or is only named. The words are copied at once, and NULL leaves them as an option. */
typedef const char *SamkitWording(void *data, const char *name, const char *value);
SAMKIT_API void samkit_word(SamkitStudy *study, SamkitWording *wording, void *data);

/* Words settings as the arguments of a function in that language, as in drop_stranded=True. */
typedef enum { SAMKIT_OPTIONS, SAMKIT_PYTHON, SAMKIT_R } SamkitLanguage;
SAMKIT_API void samkit_word_for(SamkitStudy *study, SamkitLanguage language);

/* Hears how far long work has come, and with a NULL text is asked about twenty times a second whether to go on. It
 * returns 0 to go on, and anything else cancels the call. It must not use the study. */
typedef int SamkitWatcher(void *data, const char *text);
SAMKIT_API void samkit_watch(SamkitStudy *study, SamkitWatcher *watcher, void *data);
/* Makes the running call fail soon, with the code "cancelled". Any thread or signal handler may call this. */
SAMKIT_API void samkit_cancel(SamkitStudy *study);

/* ---- Whole runs ---- */

typedef struct {
    const char *name;
    const char *type; /* "switch", "text", "number", "integer", "file" or "model" */
    const char *step; /* the first that reads it */
    const char *help;
    const char *choices;  /* "a, b, c" if the value must be one of these, else NULL */
    const char *fallback; /* the default, or NULL */
    int repeats;          /* it may have several values */
} SamkitSetting;

/* Fills in a setting, counted from 0, and returns 0 past the last. They are sam-run's options, without the dashes. */
SAMKIT_API int samkit_setting(int number, SamkitSetting *setting);
/* The name of a step, counted from 0, or NULL past the last. */
SAMKIT_API const char *samkit_step(int number);

/* Names the file to run: a SAM, a study workbook, a stream, or a recipe. It is read by the next samkit_run(). */
SAMKIT_API SamkitStatus samkit_open(SamkitStudy *study, const char *path);
/* Names one more, where supply and use tables come in several files. */
SAMKIT_API SamkitStatus samkit_open_too(SamkitStudy *study, const char *path);
/* Opens a SAM from memory. cells[i * count + j] is what account j pays account i. Everything is copied. */
SAMKIT_API SamkitStatus samkit_open_matrix(SamkitStudy *study, int count, const char *const *names,
                                           const double *cells);
/* From now on, reading this path gives a copy of these bytes, and not a file on disk. */
SAMKIT_API SamkitStatus samkit_give_file(SamkitStudy *study, const char *path, const void *bytes, size_t size);
/* From now on, the study keeps each file that it reads from disk as if it had been given. A setting's file is read as
 * the setting is set. So a later change to a file, or to the working folder, changes no result. */
SAMKIT_API void samkit_keep_files(SamkitStudy *study);
/* A file that was given or kept, counted from 0. Returns its path, or NULL past the last. */
SAMKIT_API const char *samkit_file(const SamkitStudy *study, int number, const char **bytes, size_t *size);

/* Gives a setting its value. One that repeats gains a value, and any other loses its old one. A switch takes "yes" or
 * "no". The next run starts again from the first step that reads the setting. */
SAMKIT_API SamkitStatus samkit_set(SamkitStudy *study, const char *name, const char *value);
/* Takes away a setting's values, or with NULL those of every setting. */
SAMKIT_API SamkitStatus samkit_unset(SamkitStudy *study, const char *name);

/* Does the steps that are left, up to this one, or with NULL all that sam-run would. "solve" with no shocks solves the
 * base. After a failure the study holds what the last good step made. It is also SAMKIT_INVALID if only some scenarios
 * have no solution; the others' results are then there. */
SAMKIT_API SamkitStatus samkit_run(SamkitStudy *study, const char *step);
/* Does the steps that are left, and gives what sam-run writes in this format, followed by a zero byte. After single
 * steps it gives what sam-report writes of them. */
SAMKIT_API SamkitStatus samkit_report(SamkitStudy *study, const char *format, const char **bytes, size_t *size);

/* ---- Jobs ----
 *
 * A job starts from the study's files and settings, and refuses a setting that it does not take.
 *   "run", "solve", "multipliers"   as samkit_run() does
 *   "read", "check"                 as a run does, until the SAM has its roles and corrections
 *   "build", "balance", "split", "aggregate", "clean", "calibrate", "poverty"
 *                                   as the small command of that name does
 *   "vary"                          is done by samkit_vary()
 * After "poverty", which needs no open file, samkit_report() writes the survey's report. */
SAMKIT_API SamkitStatus samkit_do(SamkitStudy *study, const char *job);
SAMKIT_API int samkit_takes(const char *job, const char *setting);

/* ---- Solving in a loop ---- */

/* Runs the study, and prepares to solve one scenario many times over. NULL is the only scenario. A change is an input
 * such as "armington[cind]", or is written with x as a draw's is, such as "cet *= x" or "TSADJ = x". A result is an
 * element or a symbol, such as "ER" or "QX". Both lists end with a NULL. Gives the names of the results' elements. */
SAMKIT_API SamkitStatus samkit_vary(SamkitStudy *study, const char *scenario, const char *const *changes,
                                    const char *const *results, const char *const **elements, int *count);
/* Solves and verifies with one amount for each change. It works out again only what rests on them, as a draw does.
 * `figures` takes the elements' bases, then their values, then their per cent changes: 3 * count numbers. Over years
 * they are those of the setting "year", or of the last. */
SAMKIT_API SamkitStatus samkit_respond(SamkitStudy *study, const double *amounts, double *figures);

/* ---- What a study holds ---- */

/* Of numbers if `numbers` is not NULL, where NaN is an empty cell. Else line k holds texts[codes[k]]. */
typedef struct {
    const char *name;
    const double *numbers;
    const int *codes;
    const char *const *texts;
    int text_count;
    int is_whole; /* it counts or numbers something, as a year does */
} SamkitColumn;

typedef struct {
    const SamkitColumn *columns;
    int column_count, line_count;
} SamkitTable;

/* A report that is a table, by column: "csv", "draws", "ranges" or "poverty". Or a list of the study's "accounts",
 * "scenarios" or "symbols", or of the values of its "parameters" and inputs. */
SAMKIT_API SamkitStatus samkit_table(SamkitStudy *study, const char *name, SamkitTable *table);

typedef struct {
    const char *name;
    const char *role, *description; /* or "" */
    int is_guessed;
} SamkitAccount;

/* Cell k is what the account columns[k] pays the account rows[k]. The cells that are not listed are zero. */
typedef struct {
    const SamkitAccount *accounts;
    int account_count;
    const int *rows, *columns;
    const double *values;
    int cell_count;
} SamkitMatrix;

SAMKIT_API SamkitStatus samkit_matrix(SamkitStudy *study, SamkitMatrix *matrix);
/* The SAM as samkit_write() would write it, in memory. As "xml" it has the model and results too. */
SAMKIT_API SamkitStatus samkit_export(SamkitStudy *study, const char *format, const char **bytes, size_t *size);

typedef struct {
    SamkitMessage message; /* its text ends with the fix, if there is one */
    const char *const *accounts;
    int account_count;
} SamkitFinding;

/* What sam-check finds in the SAM, with a model if that is not NULL. An invalid SAM is no failure of the call. */
SAMKIT_API SamkitStatus samkit_check(SamkitStudy *study, const char *model, const SamkitFinding **findings, int *count);

typedef struct {
    const char *name;
    const char *kind; /* "input", "parameter" or "variable" */
    const char *description;
    int dimensions, element_count;
} SamkitSymbol;

SAMKIT_API SamkitStatus samkit_symbols(SamkitStudy *study, const SamkitSymbol **symbols, int *count);

typedef struct {
    const char *name;
    const char *failure;        /* why it has no solution, or NULL */
    int first_year, year_count; /* the years that were solved; both are 0 in a study with none */
} SamkitScenario;

/* Over years, the first is the baseline. */
SAMKIT_API SamkitStatus samkit_scenarios(SamkitStudy *study, const SamkitScenario **scenarios, int *count);

/* Element k has the labels from labels[k * dimensions]. Over years, `base` is the baseline of the same year, and for
 * the baseline its first year. */
typedef struct {
    int dimensions, count;
    const char *const *labels;
    const double *base, *values;
} SamkitArray;

/* A whole symbol in a scenario, or with NULL as it was calibrated. The year is 0 for the last, or where there are
 * none. */
SAMKIT_API SamkitStatus samkit_array(SamkitStudy *study, const char *symbol, const char *scenario, int year,
                                     SamkitArray *array);

/* ---- Single steps ----
 *
 * Each discards what the later ones made. A call that fails changes nothing, except that a failed solve leaves no
 * solution. They do not read the study's settings. */

/* Reads a SAM in any format. The sheet, which may name a symbol, and the accounts file may be NULL. */
SAMKIT_API SamkitStatus samkit_read(SamkitStudy *study, const char *path, const char *sheet, const char *accounts_path);
/* Writes the SAM as "xml", "csv", "long", "xlsx", "gams", "gdx" or "har". */
SAMKIT_API SamkitStatus samkit_write(SamkitStudy *study, const char *path, const char *format);

/* By one of sam-balance's methods, or with NULL by entropy. The constraints file may be NULL. */
SAMKIT_API SamkitStatus samkit_balance(SamkitStudy *study, const char *method, const char *constraints_path);

/* Does the cleaning steps that a model needs. The model is a built-in one's name or a file. */
SAMKIT_API SamkitStatus samkit_clean(SamkitStudy *study, const char *model);

/* With no parameters file the model takes its defaults. */
SAMKIT_API SamkitStatus samkit_calibrate(SamkitStudy *study, const char *model, const char *parameters_path);

/* Solves from the base, and verifies the solution. The closure is YAML as in a scenarios file, such as
 * "foreign: fixed-rate", or NULL for the default. The shocks, such as "TMADJ = 0", end with a NULL. */
SAMKIT_API SamkitStatus samkit_solve(SamkitStudy *study, const char *closure, const char *const *shocks);

/* The name of an account, counted from 0, or NULL past the last. Valid until the SAM is next read or changed. */
SAMKIT_API const char *samkit_account(const SamkitStudy *study, int number);

/* These give NaN when they fail. */

/* What the column's account pays the row's in the SAM. */
SAMKIT_API SamkitStatus samkit_cell(SamkitStudy *study, const char *row, const char *column, double *value);
/* One element of a variable or parameter, such as "FD[flab,acrops]": as calibrated, and as solved. */
SAMKIT_API SamkitStatus samkit_base(SamkitStudy *study, const char *element, double *value);
SAMKIT_API SamkitStatus samkit_value(SamkitStudy *study, const char *element, double *value);

#ifdef __cplusplus
}
#endif

#endif
