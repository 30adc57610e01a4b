/* Codes of NACE Rev. 2 as Eurostat writes them: a section such as F, or divisions such as C16, C10-12, C31_32, L68A. */
#ifndef SAM_ASSEMBLE_NACE_H
#define SAM_ASSEMBLE_NACE_H

#include <stdbool.h>

bool is_nace(const char *code);
/* Whether the second code is a part of the first, and not the same. */
bool nace_contains(const char *whole, const char *part);

#endif
