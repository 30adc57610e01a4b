/* sam-split's work. */
#ifndef STUDY_SPLIT_H
#define STUDY_SPLIT_H

#include "study/study.h"

/* Divides accounts by a table of shares, and balances the parts so that merging them gives back every cell. */
void study_split(Study *study, File file);

#endif
