/* The dollar directives of GAMS. Each that can change the data is honoured, or becomes an obstacle that names it. */
#ifndef TABLE_GAMS_DIRECTIVES_H
#define TABLE_GAMS_DIRECTIVES_H

#include "table/gams/compiler.h"

/* What follows the dollar of a directive, or NULL if the line is none. */
const char *gams_directive_text(const char *line);
/* Obeys one. Returns the rest of the line if that is to be read as a line, as after a $if that may hold; else NULL. */
const char *gams_obey(GamsCompiler *compiler, const char *text);

bool gams_is_skipping(const GamsCompiler *compiler);
/* The obstacle, if GAMS may or may not read this line as it stands; else NULL. */
const char *gams_doubt(const GamsCompiler *compiler);

#endif
