/* The library's functions, for .Call(). One that fails gives NULL, and heard() then says why. R's errors jump, so none
 * is raised while the library is running. */
#include <R_ext/Print.h>
#include <R_ext/Rdynload.h>
#include <R_ext/Utils.h>
#include <R_ext/Visibility.h>
#include <stdbool.h>
#include <string.h>
#include <time.h>

#include "values.h"

static const double PATIENCE = 1; /* seconds before progress is shown */
static const double POLL = 0.1;   /* seconds between its updates */

/* R has one thread, so it makes one call at a time. */
static struct {
    bool shows_progress;
    double next_shown;
    int width; /* of the line of progress */
    int blas_threads;
    SamkitStatus status;
} running;

/* With one thread, OpenBLAS gives the commands' digits and speed. */
int openblas_get_num_threads(void) __attribute__((weak, visibility("default")));
void openblas_set_num_threads(int count) __attribute__((weak, visibility("default")));

_Noreturn void stop_in_r(void) {
    Rf_error("samkit has met a fault of its own; please report it");
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void check_interrupt(void *data) {
    (void)data;
    R_CheckUserInterrupt();
}

static int watch(void *data, const char *text) {
    if (text && running.shows_progress && now() > running.next_shown) {
        REprintf("\r%-*s", running.width, text);
        running.width = (int)strlen(text);
        running.next_shown = now() + POLL;
    }
    return !R_ToplevelExec(check_interrupt, data);
}

static SamkitStudy *study_of(SEXP handle) {
    return R_ExternalPtrAddr(handle);
}

static SamkitStudy *begin(SEXP handle) {
    running.next_shown = now() + PATIENCE;
    running.blas_threads = openblas_get_num_threads ? openblas_get_num_threads() : 1;
    if (running.blas_threads > 1)
        openblas_set_num_threads(1);
    return study_of(handle);
}

static bool end(SamkitStatus status) {
    if (running.blas_threads > 1)
        openblas_set_num_threads(running.blas_threads);
    if (running.width)
        REprintf("\r%*s\r", running.width, "");
    running.width = 0;
    running.status = status;
    return status == SAMKIT_OK;
}

static SEXP done(SamkitStatus status) {
    running.status = status;
    return status == SAMKIT_OK ? Rf_ScalarLogical(TRUE) : R_NilValue;
}

static const char *text_of(SEXP text) {
    return Rf_isNull(text) ? NULL : CHAR(STRING_ELT(text, 0));
}

/* It ends with a NULL. */
static const char **list_of(SEXP texts) {
    const char **list = (const char **)S_alloc(Rf_length(texts) + 1, sizeof *list);
    for (int i = 0; i < Rf_length(texts); i++)
        list[i] = CHAR(STRING_ELT(texts, i));
    return list;
}

static void free_study(SEXP handle) {
    samkit_free(study_of(handle));
    R_ClearExternalPtr(handle);
}

static SEXP new_study(void) {
    SEXP handle = PROTECT(R_MakeExternalPtr(samkit_new(), R_NilValue, R_NilValue));
    R_RegisterCFinalizer(handle, free_study);
    samkit_word_for(study_of(handle), SAMKIT_R);
    samkit_keep_files(study_of(handle));
    samkit_watch(study_of(handle), watch, NULL);
    UNPROTECT(1);
    return handle;
}

/* A handle that was saved and loaded again is not. */
static SEXP is_live(SEXP handle) {
    return Rf_ScalarLogical(!Rf_isNull(handle) && study_of(handle));
}

static SEXP show_progress(SEXP is_wanted) {
    running.shows_progress = Rf_asLogical(is_wanted) == TRUE;
    return R_NilValue;
}

/* The last call's messages, with whether it failed for the data or the model, and not for bad input. */
static SEXP heard(SEXP handle) {
    int count;
    const SamkitMessage *messages = samkit_messages(study_of(handle), &count);
    SEXP list = PROTECT(Rf_allocVector(VECSXP, count));
    for (int i = 0; i < count; i++)
        SET_VECTOR_ELT(list, i, message_value(&messages[i], NULL, 0));
    SEXP is_invalid = PROTECT(Rf_ScalarLogical(running.status == SAMKIT_INVALID));
    Rf_setAttrib(list, Rf_install("is_invalid"), is_invalid);
    UNPROTECT(2);
    return list;
}

static SEXP settings(void) {
    int count = 0;
    while (samkit_setting(count, NULL))
        count++;
    SEXP list = PROTECT(Rf_allocVector(VECSXP, count));
    SamkitSetting setting;
    for (int i = 0; samkit_setting(i, &setting); i++)
        SET_VECTOR_ELT(list, i, setting_value(setting));
    UNPROTECT(1);
    return list;
}

static SEXP takes(SEXP job, SEXP setting) {
    return Rf_ScalarLogical(samkit_takes(text_of(job), text_of(setting)));
}

static SEXP give_file(SEXP handle, SEXP path, SEXP bytes) {
    return done(samkit_give_file(study_of(handle), text_of(path), RAW(bytes), (size_t)XLENGTH(bytes)));
}

static SEXP open_file(SEXP handle, SEXP path) {
    return done(samkit_open_too(study_of(handle), text_of(path)));
}

/* NULL takes the setting's values away. */
static SEXP set(SEXP handle, SEXP name, SEXP value) {
    SamkitStudy *study = study_of(handle);
    return done(Rf_isNull(value) ? samkit_unset(study, text_of(name))
                                 : samkit_set(study, text_of(name), text_of(value)));
}

static SEXP files(SEXP handle) {
    int count = 0;
    while (samkit_file(study_of(handle), count, NULL, NULL))
        count++;
    SEXP list = PROTECT(Rf_allocVector(VECSXP, count)), paths = PROTECT(Rf_allocVector(STRSXP, count));
    for (int i = 0; i < count; i++) {
        const char *bytes;
        size_t size;
        SET_STRING_ELT(paths, i, Rf_mkCharCE(samkit_file(study_of(handle), i, &bytes, &size), CE_UTF8));
        SET_VECTOR_ELT(list, i, bytes_value(bytes, size));
    }
    Rf_setAttrib(list, R_NamesSymbol, paths);
    UNPROTECT(2);
    return list;
}

static SEXP do_job(SEXP handle, SEXP job) {
    const char *name = text_of(job);
    return end(samkit_do(begin(handle), name)) ? Rf_ScalarLogical(TRUE) : R_NilValue;
}

static SEXP content(SEXP handle, SEXP format, SEXP is_report) {
    const char *bytes, *name = text_of(format);
    size_t size;
    SamkitStatus status = (Rf_asLogical(is_report) ? samkit_report : samkit_export)(begin(handle), name, &bytes, &size);
    return end(status) ? bytes_value(bytes, size) : R_NilValue;
}

static SEXP table(SEXP handle, SEXP name) {
    const char *text = text_of(name);
    SamkitTable found;
    return end(samkit_table(begin(handle), text, &found)) ? table_value(found) : R_NilValue;
}

static SEXP matrix(SEXP handle) {
    SamkitMatrix found;
    return end(samkit_matrix(begin(handle), &found)) ? matrix_value(found) : R_NilValue;
}

static SEXP check(SEXP handle, SEXP model) {
    const char *name = text_of(model);
    const SamkitFinding *findings;
    int count;
    if (!end(samkit_check(begin(handle), name, &findings, &count)))
        return R_NilValue;
    SEXP list = PROTECT(Rf_allocVector(VECSXP, count));
    for (int i = 0; i < count; i++)
        SET_VECTOR_ELT(list, i, message_value(&findings[i].message, findings[i].accounts, findings[i].account_count));
    UNPROTECT(1);
    return list;
}

static SEXP vary(SEXP handle, SEXP scenario, SEXP changes, SEXP results) {
    const char *name = text_of(scenario), **change_list = list_of(changes), **result_list = list_of(results);
    const char *const *elements;
    int count;
    SamkitStatus status = samkit_vary(begin(handle), name, change_list, result_list, &elements, &count);
    return end(status) ? texts_value(elements, count) : R_NilValue;
}

/* Gives a copy of the blank matrix, filled in. */
static SEXP respond(SEXP handle, SEXP amounts, SEXP blank) {
    SEXP figures = PROTECT(Rf_duplicate(blank));
    const double *given = REAL(amounts);
    bool is_solved = end(samkit_respond(begin(handle), given, REAL(figures)));
    UNPROTECT(1);
    return is_solved ? figures : R_NilValue;
}

#define ROUTINE(name, arguments)                                                                                       \
    { #name, (DL_FUNC)(void (*)(void))(name), arguments }

attribute_visible void R_init_samkit(DllInfo *library) {
    static const R_CallMethodDef routines[] = {ROUTINE(new_study, 0), ROUTINE(is_live, 1),   ROUTINE(show_progress, 1),
                                               ROUTINE(heard, 1),     ROUTINE(settings, 0),  ROUTINE(takes, 2),
                                               ROUTINE(give_file, 3), ROUTINE(open_file, 2), ROUTINE(set, 3),
                                               ROUTINE(files, 1),     ROUTINE(do_job, 2),    ROUTINE(content, 3),
                                               ROUTINE(table, 2),     ROUTINE(matrix, 1),    ROUTINE(check, 2),
                                               ROUTINE(vary, 4),      ROUTINE(respond, 3),   {0}};
    R_registerRoutines(library, NULL, routines, NULL, NULL);
    R_useDynamicSymbols(library, FALSE);
}
