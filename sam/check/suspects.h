/* Proposing the mistakes that would explain a SAM's gaps. */
#ifndef SAM_CHECK_SUSPECTS_H
#define SAM_CHECK_SUSPECTS_H

#include "sam/check/correction.h"
#include "sam/check/noise.h"

typedef struct {
    const char *code, *cause;
    double cost; /* a correction that fits any gap must fit better to be chosen */
} MistakeKind;

typedef struct {
    const MistakeKind *kind;
    Correction correction;
    double old_value;
    double score;
    /* The correction adds `shift` to the gap of one account and takes it from another's. */
    int raised, lowered;
    double shift;
} Proposal;

typedef struct {
    Proposal best;
    Proposal rival; /* in another cell, and nearly as good; its kind is NULL if there is none */
} Suspect;

typedef VECTOR(Suspect) Suspects;

/* In the order found, each given that those before it are corrected. Some may fit by chance. */
Suspects find_suspects(Arena *arena, const Sam *sam, const Noise *noise);

#endif
