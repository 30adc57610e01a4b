/* xlsx, xlsm and ods are zip archives of XML. Members stream from libzip into the XML parser. */
#ifndef TABLE_WORKBOOK_ARCHIVE_H
#define TABLE_WORKBOOK_ARCHIVE_H

#include "base/xml.h"
#include "table/workbook/book.h"

typedef struct Archive Archive;

Archive *archive_open(Book *book);
bool archive_has(const Archive *archive, const char *member);
/* Fails if there is no such member. */
void archive_parse(Archive *archive, const char *member, XmlHandlers handlers, void *data);

#endif
