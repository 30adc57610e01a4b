/* A SAM as a workbook. */
#ifndef SAM_FILE_WRITE_XLSX_H
#define SAM_FILE_WRITE_XLSX_H

#include "sam/sam.h"

/* One sheet with frozen headers, totals, and blocks shaded by role. */
void xlsx_write_sam(Buffer *out, const Sam *sam);

#endif
