/* A study: a SAM, the model laid over it, and the results. Each command's work is one call on it, in this folder.
 * A step discards what the later ones made. */
#ifndef STUDY_STUDY_H
#define STUDY_STUDY_H

#include "solve/studies/outcome.h"

typedef struct {
    Arena *arena; /* for what the next step makes */
    Sam *sam;
    Instance *sets;                  /* a model over the SAM, of which only the sets are asked; or NULL */
    const Instance *calibrated;      /* or NULL */
    const Results *results;          /* or NULL */
    const struct IoTable *io_table;  /* that the SAM was made from, or NULL */
    const struct Analysis *analysis; /* of its multipliers, or NULL */
    /* What a stream held after its SAM, or NULL. Decoding it means calibrating, so stream.h does that when asked. */
    const struct Element *stored;
} Study;

/* Takes a new or changed SAM, and so drops the model and results. */
void study_take_sam(Study *study, Sam *sam);
/* sam_copy(), with the totals that the file printed, which a check still needs. */
Sam *sam_copy_as_read(Arena *arena, const Sam *sam);
/* Adds a command to the history. */
void study_record(Study *study, const char *command);
/* Applies an accounts file, which may be NULL, and then options such as "TRF=import-tax". A stream's calibration stays
 * if they only settle doubts or name new sets. */
void study_give_roles(Study *study, const File *accounts, Texts roles);

#endif
