/* A report's variables as a GDX file. */
#ifndef REPORT_GDX_H
#define REPORT_GDX_H

#include "report/report.h"

/* Each is a parameter over its accounts and then the set scenario, whose first member is the base. */
void report_gdx(Buffer *out, const Report *report);

#endif
