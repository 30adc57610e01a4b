/* Tells a workbook's container from its first bytes, and calls its reader. */
#include "table/workbook/workbook.h"

#include <string.h>

#include "table/workbook/archive.h"
#include "table/workbook/compound.h"
#include "table/workbook/ods.h"
#include "table/workbook/xls.h"
#include "table/workbook/xlsx.h"

static bool is_zip(File file) {
    return file.length >= 4 && memcmp(file.bytes, "PK\3\4", 4) == 0;
}

static bool is_compound(File file) {
    return file.length >= 4 && memcmp(file.bytes, "\xD0\xCF\x11\xE0", 4) == 0;
}

/* A BIFF record that opens a file, with its length. Excel 2's is left out, as UTF-16 text can start so. */
static bool is_bare_biff(File file) {
    const char *start = file.bytes;
    return file.length >= 8 && start[0] == 9 && (start[1] == 2 || start[1] == 4 || start[1] == 8) &&
           (start[2] == 6 || start[2] == 8 || start[2] == 16) && start[3] == 0;
}

bool file_is_workbook(File file) {
    return is_zip(file) || is_compound(file) || is_bare_biff(file);
}

static void read_zipped(Book *book) {
    Archive *archive = archive_open(book);
    if (archive_has(archive, "content.xml") || archive_has(archive, "encrypted-package"))
        ods_read(book, archive);
    else
        xlsx_read(book, archive);
}

static void gather_text(void *data, const char *text, size_t length) {
    buffer_append(data, text, length);
}

const char *workbook_shared_text(Arena *arena, File file) {
    static const char part[] = "xl/sharedStrings.xml";
    if (!is_zip(file))
        return NULL;
    Book book = {.arena = arena, .scratch = arena_new(arena), .file = file};
    Archive *archive = archive_open(&book);
    Buffer text = buffer_new(arena);
    if (archive_has(archive, part))
        archive_parse(archive, part, (XmlHandlers){.text = gather_text}, &text);
    arena_free(book.scratch);
    return text.length ? text.text : NULL;
}

Grids workbook_grids(Arena *arena, File file, GridSettings settings) {
    Book book = {.arena = arena, .scratch = arena_new(arena), .file = file, .settings = settings};
    if (is_zip(file))
        read_zipped(&book);
    else
        xls_read(&book, is_compound(file) ? compound_workbook(&book) : file);
    arena_free(book.scratch);
    return book.grids;
}
