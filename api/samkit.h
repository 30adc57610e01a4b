/* libsamkit: read, balance, clean, calibrate and solve social accounting matrices.
 *
 * A study holds a SAM, then a calibrated model, then a solution. Each step discards what the later ones made. A
 * call that fails changes nothing, except that a failed solve leaves no solution. The library never prints or exits,
 * and reads and writes numbers in the C locale whatever the caller's. A study belongs to one thread at a time. Text is
 * UTF-8. */
#ifndef SAMKIT_H
#define SAMKIT_H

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
