/* A SAM's accounts in the dozen groups of a macro SAM, by their roles. */
#ifndef REPORT_PORTRAIT_GROUPS_H
#define REPORT_PORTRAIT_GROUPS_H

#include "report/document/document.h"

typedef enum {
    GROUP_ACTIVITIES,
    GROUP_COMMODITIES,
    GROUP_MARGINS,
    GROUP_FACTORS,
    GROUP_ENTERPRISES,
    GROUP_HOUSEHOLDS,
    GROUP_GOVERNMENT,
    GROUP_TAXES,
    GROUP_TRANSFERS,
    GROUP_SAVINGS,
    GROUP_WORLD,
    GROUP_OTHER,
    GROUPS
} Group;

extern const char *const group_names[GROUPS];

Group group_of(Role role);
/* The macro SAM, as a diagram and a table. */
void add_macro_sam(Document *document, const Sam *sam);

#endif
