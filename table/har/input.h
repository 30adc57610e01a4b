/* The Fortran records of a HAR file, in the usual framing or Lahey's, and the fields in them. */
#ifndef TABLE_HAR_INPUT_H
#define TABLE_HAR_INPUT_H

#include "base/file.h"

/* A copy of it remembers a place in the file. */
typedef struct {
    File file;
    bool lahey;
    const char *header;   /* the one being read, for messages; or NULL */
    size_t next;          /* the offset of the next record */
    const char *at, *end; /* what is left of this record */
} HarInput;

HarInput har_input(File file);
_Noreturn void har_fail(const HarInput *input, const char *cause);

/* Moves to the next record that does not open with blanks, and returns false if there is none. */
bool har_next_name(HarInput *input);
/* Moves to the next record, which must belong to this header, and past its opening blanks. */
void har_next_record(HarInput *input);

const char *har_bytes(HarInput *input, size_t length);
int har_integer(HarInput *input);
double har_real(HarInput *input);
/* An integer that must lie between these. */
int har_bounded(HarInput *input, int least, int most, const char *what);

#endif
