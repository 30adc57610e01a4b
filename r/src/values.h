/* The library's structures as R's values. */
#ifndef R_VALUES_H
#define R_VALUES_H

#define R_NO_REMAP
#include <Rinternals.h>

#include "api/samkit.h"

SEXP texts_value(const char *const *texts, int count);
SEXP bytes_value(const char *bytes, size_t size);
SEXP setting_value(SamkitSetting setting);
SEXP message_value(const SamkitMessage *message, const char *const *accounts, int account_count);
SEXP table_value(SamkitTable table);
SEXP matrix_value(SamkitMatrix matrix);

#endif
