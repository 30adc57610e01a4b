/* One way to read a SAM from part of a grid. It is built even if it has a fault, so that a damaged SAM is refused and
 * does not lose its place to a lesser one. */
#ifndef SAM_FIND_CANDIDATE_H
#define SAM_FIND_CANDIDATE_H

#include "sam/find/explanation.h"
#include "sam/sam.h"

/* Claims the numbers of an area that no earlier mark has. */
typedef struct {
    Area area;
    Use use;
    const char *reason;
} Mark;

/* Filled in by candidate_score(). */
typedef struct {
    double points, name_points;
    double gap;         /* the mean over accounts of |receipts - payments| / flows */
    const char *oddity; /* why the numbers look like no SAM's, or NULL */
    bool is_derived;    /* shares, multipliers or covariances */
    bool is_plausible;
} Score;

typedef struct {
    const Grid *grid;
    Sam *sam; /* in an arena of its own */
    bool is_list;
    Area area;               /* of the cells */
    const char *caption;     /* the text just above it, or NULL */
    const char *payer_first; /* words of its heading by which the rows may be the payers; or NULL */
    double matched;          /* the share of its accounts whose label stands on both sides */
    int numbers;             /* those not zero, with the lines that could not be paired */
    int unread;              /* cells that should be numbers and are not */
    const char *fault;       /* the message with which it is refused, or NULL */
    Texts said, warnings;    /* for the log, if it is taken */
    VECTOR(Mark) marks;
    Score score;
} Candidate;

typedef VECTOR(Candidate *) Candidates;

/* The candidate belongs to the grid's arena, and its SAM to a child of `arena`. */
Candidate *candidate_new(Arena *arena, const Grid *grid);
void candidate_discard(Candidate *candidate); /* frees its SAM */

/* Keeps the first. */
void candidate_fault(Candidate *candidate, const char *message);
void candidate_mark(Candidate *candidate, Area area, Use use, const char *reason);
void candidate_say(Candidate *candidate, const char *text);
void candidate_warn(Candidate *candidate, const char *message);

#endif
