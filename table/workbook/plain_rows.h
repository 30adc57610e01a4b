/* A short cut past the XML parser for the rows of a sheet, which are nearly all of a workbook and nearly always plain.
 * The handlers get the same events either way, and whatever is not plain goes to the parser and its checks. */
#ifndef TABLE_WORKBOOK_PLAIN_ROWS_H
#define TABLE_WORKBOOK_PLAIN_ROWS_H

#include "base/xml.h"

typedef struct RowParser RowParser;

/* As xml_parser_new(), xml_feed() and xml_finish(), except that a plain row's tags have no line number. */
RowParser *row_parser_new(Arena *arena, const char *name, const char *remedy, XmlHandlers handlers, void *data);
void row_parser_feed(RowParser *parser, const char *bytes, size_t length);
void row_parser_finish(RowParser *parser);

#endif
