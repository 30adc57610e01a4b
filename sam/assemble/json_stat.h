/* Data sets in JSON-stat 2.0. */
#ifndef SAM_ASSEMBLE_JSON_STAT_H
#define SAM_ASSEMBLE_JSON_STAT_H

#include "base/file.h"
#include "sam/assemble/cube.h"

/* Whether decoded text is JSON with the keys of a data set, or of a server's refusal to send one. */
bool text_is_json_stat(const char *text);
Cube json_stat_read(Arena *arena, File file);

#endif
