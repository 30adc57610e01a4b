/* Telling recipes, data sets and tables apart by their content. */
#ifndef SAM_ASSEMBLE_FILE_KIND_H
#define SAM_ASSEMBLE_FILE_KIND_H

#include "base/file.h"

typedef enum { FILE_RECIPE, FILE_JSON_STAT, FILE_EUROSTAT_TSV, FILE_XML_REFUSAL, FILE_OTHER } FileKind;

/* A workbook is FILE_OTHER. For any other file `text` gets it decoded, with no word on its encoding. */
FileKind file_kind(Arena *arena, File file, const char *encoding, File *text);
/* Fails with the reason that a server gave in XML for sending no data. */
_Noreturn void fail_with_xml_refusal(Arena *arena, File text);

#endif
