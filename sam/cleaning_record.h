/* What cleaning did to an economy. It stays with the cleaned SAM, and travels in its stream. */
#ifndef SAM_CLEANING_RECORD_H
#define SAM_CLEANING_RECORD_H

#include "base/text.h"

/* One step's change to an aggregate, such as imports or a tax's revenue. */
typedef struct {
    const char *step, *aggregate;
    double before, after;
} AggregateMove;

/* The kinds of flow that answer differently to a shock once a step has rewritten them. */
typedef enum {
    REWRITES_NOTHING,
    REWRITES_TRANSFERS,
    REWRITES_HOME_CONSUMPTION,
    REWRITES_BUYERS_TAXES,
    REWRITES_TAXES,
    REWRITE_KINDS
} RewriteKind;

typedef struct {
    RewriteKind kind;
    const char *step, *row, *column;
    double change;
} RewrittenCell;

typedef struct {
    const struct Sam *uncleaned; /* as it was before the first step; NULL once the SAM has changed in another way */
    VECTOR(AggregateMove) moves;
    VECTOR(RewrittenCell) rewritten;
} CleaningRecord;

/* All of it but the uncleaned SAM. */
CleaningRecord *cleaning_record_copy(Arena *arena, const CleaningRecord *old);

#endif
