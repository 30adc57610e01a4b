/* Choosing the SAM among a file's candidates. */
#ifndef SAM_FIND_PICK_H
#define SAM_FIND_PICK_H

#include "sam/find/search.h"

typedef struct {
    const Sheet *sheet;
    Candidate *candidate;
} Pick;

/* Fails if there is no candidate, or the likeliest has a fault. */
Pick pick(const FileSearch *search);

typedef enum {
    RIVAL_UNLIKE, /* no SAM */
    RIVAL_COPY,
    RIVAL_LESSER, /* a SAM, but clearly not the one meant */
    RIVAL_CLOSE
} Rivalry;

Rivalry rivalry(const Candidate *taken, const Candidate *rival);

/* Warns of close rivals and of unread sheets that may hold one, and notes the lesser SAMs. */
void tell_of_rivals(const FileSearch *search, Pick choice);

#endif
