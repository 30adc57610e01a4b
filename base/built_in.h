/* The files of knowledge/, which the build puts into the library. A path is within that folder, as in
 * "roles/words.txt". */
#ifndef BASE_BUILT_IN_H
#define BASE_BUILT_IN_H

#include "base/file.h"

typedef VECTOR(const File *) BuiltInFiles;

const File *built_in_file(const char *path); /* NULL if there is none */
/* The files whose paths start with a folder such as "layouts/", in the order of their names. */
BuiltInFiles built_in_folder(Arena *arena, const char *folder);

#endif
