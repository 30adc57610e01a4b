/* A file's sheets or symbols, with all that may be a SAM on each. */
#ifndef SAM_FIND_SEARCH_H
#define SAM_FIND_SEARCH_H

#include "sam/find/candidate.h"
#include "sam/find/settings.h"

typedef struct {
    Grid *grid;
    Candidates candidates;
} Sheet;

typedef struct {
    Arena *arena; /* of everything but the SAMs */
    const char *file;
    const ReadSettings *settings;
    VECTOR(Sheet) sheets;
} FileSearch;

/* Each candidate's SAM belongs to a child of `arena`. A sheet that cannot be searched gets a fault. */
FileSearch search_file(Arena *arena, Arena *scratch, File file, const ReadSettings *settings);

/* The sheet and range that read this candidate, as one marked remedy. */
const char *options_for(const FileSearch *search, const Sheet *sheet, const Candidate *candidate);
/* The same as settings that are no remedy, as for the candidate that was read or for one with a fault. */
const char *options_spoken_of(const FileSearch *search, const Sheet *sheet, const Candidate *candidate);

#endif
