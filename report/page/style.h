/* The style sheet of every page. */
#ifndef REPORT_PAGE_STYLE_H
#define REPORT_PAGE_STYLE_H

#include "base/text.h"

void put_style(Buffer *out);
/* The class of a table that needs so many characters: on a screen with less room, each label goes above its row. */
const char *style_of_table(int characters);

#endif
