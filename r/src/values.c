/* Copies each structure into R's memory. */
#include "values.h"

#include <math.h>
#include <string.h>

static SEXP character(const char *text) {
    return Rf_mkCharCE(text ? text : "", CE_UTF8);
}

SEXP texts_value(const char *const *texts, int count) {
    SEXP value = PROTECT(Rf_allocVector(STRSXP, count));
    for (int i = 0; i < count; i++)
        SET_STRING_ELT(value, i, character(texts[i]));
    UNPROTECT(1);
    return value;
}

SEXP bytes_value(const char *bytes, size_t size) {
    SEXP value = Rf_allocVector(RAWSXP, (R_xlen_t)size);
    if (size)
        memcpy(RAW(value), bytes, size);
    return value;
}

/* A named list that starts with these texts. The names end with "". */
static SEXP list_with_texts(const char **names, const char *const *texts, int count) {
    SEXP list = PROTECT(Rf_mkNamed(VECSXP, names));
    for (int i = 0; i < count; i++)
        SET_VECTOR_ELT(list, i, texts_value(&texts[i], 1));
    UNPROTECT(1);
    return list;
}

SEXP setting_value(SamkitSetting setting) {
    enum { TEXTS = 6 };
    const char *names[] = {"name", "type", "step", "help", "choices", "default", "repeats", ""};
    const char *texts[TEXTS] = {setting.name, setting.type,    setting.step,
                                setting.help, setting.choices, setting.fallback};
    SEXP list = PROTECT(list_with_texts(names, texts, TEXTS));
    SET_VECTOR_ELT(list, TEXTS, Rf_ScalarLogical(setting.repeats));
    UNPROTECT(1);
    return list;
}

/* The values, named for their settings. */
static SEXP remedy_value(SamkitRemedy remedy) {
    SEXP values = PROTECT(Rf_allocVector(STRSXP, remedy.count)), names = PROTECT(Rf_allocVector(STRSXP, remedy.count));
    for (int i = 0; i < remedy.count; i++) {
        SET_STRING_ELT(names, i, character(remedy.values[i].name));
        SET_STRING_ELT(values, i, character(remedy.values[i].value));
    }
    Rf_setAttrib(values, R_NamesSymbol, names);
    UNPROTECT(2);
    return values;
}

SEXP message_value(const SamkitMessage *message, const char *const *accounts, int account_count) {
    enum { TEXTS = 4, REMEDIES = TEXTS, ACCOUNTS };
    const char *names[] = {"level", "code", "place", "text", "remedies", "accounts", ""};
    const char *texts[TEXTS] = {message->level, message->code, message->place, message->text};
    SEXP list = PROTECT(list_with_texts(names, texts, TEXTS));
    SEXP remedies = SET_VECTOR_ELT(list, REMEDIES, Rf_allocVector(VECSXP, message->remedy_count));
    for (int r = 0; r < message->remedy_count; r++)
        SET_VECTOR_ELT(remedies, r, remedy_value(message->remedies[r]));
    SET_VECTOR_ELT(list, ACCOUNTS, texts_value(accounts, account_count));
    UNPROTECT(1);
    return list;
}

static SEXP numbers_value(const SamkitColumn *column, int lines) {
    SEXP values = PROTECT(Rf_allocVector(REALSXP, lines));
    for (int k = 0; k < lines; k++)
        REAL(values)[k] = isnan(column->numbers[k]) ? NA_REAL : column->numbers[k];
    values = column->is_whole ? Rf_coerceVector(values, INTSXP) : values;
    UNPROTECT(1);
    return values;
}

static SEXP labels_value(const SamkitColumn *column, int lines) {
    SEXP texts = PROTECT(texts_value(column->texts, column->text_count)), values = Rf_allocVector(STRSXP, lines);
    for (int k = 0; k < lines; k++)
        SET_STRING_ELT(values, k, STRING_ELT(texts, column->codes[k]));
    UNPROTECT(1);
    return values;
}

SEXP table_value(SamkitTable table) {
    SEXP columns = PROTECT(Rf_allocVector(VECSXP, table.column_count));
    SEXP names = PROTECT(Rf_allocVector(STRSXP, table.column_count));
    for (int c = 0; c < table.column_count; c++) {
        const SamkitColumn *column = &table.columns[c];
        SET_STRING_ELT(names, c, character(column->name));
        SET_VECTOR_ELT(columns, c, (column->numbers ? numbers_value : labels_value)(column, table.line_count));
    }
    Rf_setAttrib(columns, R_NamesSymbol, names);
    UNPROTECT(2);
    return columns;
}

SEXP matrix_value(SamkitMatrix matrix) {
    size_t size = (size_t)matrix.account_count;
    SEXP cells = PROTECT(Rf_allocMatrix(REALSXP, matrix.account_count, matrix.account_count));
    memset(REAL(cells), 0, size * size * sizeof(double));
    for (int k = 0; k < matrix.cell_count; k++)
        REAL(cells)[(size_t)matrix.rows[k] + size * (size_t)matrix.columns[k]] = matrix.values[k];
    SEXP both = PROTECT(Rf_allocVector(VECSXP, 2));
    SEXP names = SET_VECTOR_ELT(both, 0, Rf_allocVector(STRSXP, matrix.account_count));
    for (int i = 0; i < matrix.account_count; i++)
        SET_STRING_ELT(names, i, character(matrix.accounts[i].name));
    SET_VECTOR_ELT(both, 1, names);
    Rf_setAttrib(cells, R_DimNamesSymbol, both);
    UNPROTECT(2);
    return cells;
}
