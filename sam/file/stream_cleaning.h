/* The stream's optional <cleaning> element, which holds a SAM's record of its cleaning. */
#ifndef SAM_FILE_STREAM_CLEANING_H
#define SAM_FILE_STREAM_CLEANING_H

#include "base/element.h"
#include "sam/sam.h"

Element *cleaning_element(Arena *arena, const Sam *sam); /* NULL if there is nothing to tell */
/* Gives the SAM, which must be whole and tidy, the element's record. */
void cleaning_take(Sam *sam, const Element *cleaning);

#endif
