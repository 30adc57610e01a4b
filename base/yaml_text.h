/* YAML as editors and word processors save it. */
#ifndef BASE_YAML_TEXT_H
#define BASE_YAML_TEXT_H

#include "base/file.h"

#define CURLY_QUOTE_REMEDY "retype the quotes as straight ones, \"like these\", in a plain text editor"

/* The file as UTF-8, with plain spaces for no-break ones. Tabs that indent become spaces too, unless other lines start
 * with spaces, as the width of a tab would then matter. */
File yaml_text_prepare(Arena *arena, File file);
/* The likely remedy for a syntax error on a line, counted from 0. */
const char *yaml_text_remedy(Arena *arena, const char *text, size_t line);
bool starts_with_curly_quote(const char *text);

#endif
