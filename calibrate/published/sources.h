/* The published elasticities: one table for each source, with a column for each input that it gives. */
#ifndef CALIBRATE_PUBLISHED_SOURCES_H
#define CALIBRATE_PUBLISHED_SOURCES_H

#include "calibrate/evaluation/assignment.h"
#include "calibrate/published/knowledge.h"

#define EVERY_ACCOUNT "*" /* as a sector */

typedef struct {
    const char *name;
    const char *country; /* or NULL, for the median of those that it has */
    KnownTable table;
    Texts keys; /* the inputs that it gives */
} PublishedSource;

Texts published_names(Arena *arena);
/* By a name such as gtap, or with a country as in usda:Tanzania. Fails if there is none. */
PublishedSource published_source(Arena *arena, const char *choice);
/* NaN if the source has none for that sector. */
double published_value(Arena *arena, const PublishedSource *source, const char *sector, const char *key);
/* Where a value of these sectors comes from, as in "gtap: gro, Cereal grains nec". */
const char *published_origin(Arena *arena, const PublishedSource *source, Texts sectors);

/* For each source of these inputs: its name, the work, and how far its figures can be trusted. */
Texts published_citations(Arena *arena, Inputs inputs);

#endif
