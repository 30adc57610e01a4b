/* The pieces of HTML that every part of a page uses. Every text given is escaped. */
#ifndef REPORT_PAGE_MARKUP_H
#define REPORT_PAGE_MARKUP_H

#include "base/xml.h"

/* The tag may carry attributes, as in "td class=name". NULL text writes nothing. */
void put_element(Buffer *out, const char *tag, const char *text);
/* A title with its unit, above a chart or a table. Either may be NULL. */
void put_caption(Buffer *out, const char *title, const char *unit);
/* A coloured square, as in a legend. */
void put_swatch(Buffer *out, unsigned colour);

#endif
