/* Writing CSV. */
#ifndef SAM_FORMAT_CSV_H
#define SAM_FORMAT_CSV_H

#include "base/text.h"

/* Appends text as one field. If a spreadsheet would take it for a formula it gets a leading apostrophe, which
 * reading removes. */
void buffer_csv_field(Buffer *out, const char *text);

/* Appends text in double quotes, with its own doubled. */
void buffer_csv_quoted(Buffer *out, const char *text);

#endif
