/* Telling a sector from an account's name, where that is a code of GTAP, Nexus, or ISIC and NACE. */
#ifndef CALIBRATE_PUBLISHED_CODES_H
#define CALIBRATE_PUBLISHED_CODES_H

#include "calibrate/published/knowledge.h"

typedef enum { CODES_GTAP, CODES_NEXUS, CODES_ISIC, CODES_OECD, CLASSIFICATION_COUNT } Classification;
extern const char *const classification_names[CLASSIFICATION_COUNT];

typedef struct {
    KnownTable codes, divisions;
} Concordance;

typedef struct {
    Texts codes;   /* of GTAP and Nexus; none if the name is not of the classification */
    char section;  /* of ISIC, in lower case */
    bool is_range; /* of ISIC's divisions */
} NameRead;

Concordance concordance_new(Arena *arena);
/* The name may have a short prefix or suffix, as in cmaiz, c-PDR_0 or CPA_C10-12. OECD's tables put D or TTL_ before
 * every division of ISIC, as in D10T12. */
NameRead name_read(Arena *arena, const Concordance *concordance, Classification classification, const char *name);
/* The sectors of a source that the codes stand for. None if one of them has no counterpart there. */
Texts sectors_for(Arena *arena, const Concordance *concordance, Texts codes, const char *source);

#endif
