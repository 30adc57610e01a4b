/* GAMS text as the lines that hold its statements. */
#ifndef TABLE_GAMS_LINES_H
#define TABLE_GAMS_LINES_H

#include "base/file.h"
#include "table/gams/compiler.h"

/* Leaves out comments, and obeys directives. The last line is empty. */
GamsCompiler *gams_compile(Arena *arena, File text);

#endif
