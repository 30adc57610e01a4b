/* What a matrix's labels leave unsettled, once its lines are sorted. */
#ifndef SAM_FIND_LABEL_FAULTS_H
#define SAM_FIND_LABEL_FAULTS_H

#include "sam/find/block.h"
#include "sam/find/candidate.h"

/* Labels that repeat, or stand on one side only. */
void check_labels(const GridBlock *block, Candidate *candidate);
/* Pairs made by position. Sets the candidate's `matched`, and needs its cells. */
void check_positions(const GridBlock *block, Candidate *candidate);

#endif
