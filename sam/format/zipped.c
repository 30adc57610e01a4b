/* xlsx, xlsm and ods: zip archives of XML, streamed from libzip into the XML parser. */
#include <zip.h>

#include "sam/format/zipped.h"

#define MOST_UNPACKED ((size_t)1 << 30)
enum { MOST_EXPANSION = 400, ALWAYS_ALLOWED = 16 << 20 };

struct Archive {
    Arena *arena;
    File file;
    zip_t *zip;
    size_t unpacked;
};

static void discard_archive(void *zip) {
    zip_discard(zip);
}

static void close_member(void *member) {
    zip_fclose(member);
}

void archive_damaged(const Archive *archive, const char *cause) {
    fail(STATUS_BAD_INPUT, "%s: the workbook is cut short or damaged (%s); save it again", archive->file.name, cause);
}

bool archive_parse(Archive *archive, const char *name, XmlHandlers handlers, void *data) {
    zip_int64_t index = zip_name_locate(archive->zip, name, ZIP_FL_NOCASE);
    if (index < 0)
        return false;
    Arena *scratch = arena_new(archive->arena);
    zip_file_t *member = zip_fopen_index(archive->zip, (zip_uint64_t)index, 0);
    if (!member)
        archive_damaged(archive, zip_strerror(archive->zip));
    arena_defer(scratch, close_member, member);
    XmlParser *parser = xml_parser_new(scratch, text_format(scratch, "%s (%s)", archive->file.name, name),
                                       "save the workbook again", handlers, data);
    char chunk[1 << 16];
    for (zip_int64_t got; (got = zip_fread(member, chunk, sizeof chunk)) != 0;) {
        if (got < 0)
            archive_damaged(archive, zip_file_strerror(member));
        archive->unpacked += (size_t)got;
        if (archive->unpacked > MOST_UNPACKED ||
            archive->unpacked > ALWAYS_ALLOWED + MOST_EXPANSION * archive->file.length)
            fail(STATUS_BAD_INPUT, "%s unpacks past the limit of 1 GiB or %d times its size; save the matrix alone",
                 archive->file.name, MOST_EXPANSION);
        xml_feed(parser, chunk, (size_t)got);
    }
    xml_finish(parser);
    arena_free(scratch);
    return true;
}

Grids zipped_grids(Arena *arena, File file, const char *sheet) {
    Archive archive = {arena, file};
    zip_source_t *source = zip_source_buffer_create(file.bytes, file.length, 0, NULL);
    if (!source)
        fail_out_of_memory();
    if (!(archive.zip = zip_open_from_source(source, ZIP_RDONLY, NULL))) {
        zip_source_free(source);
        archive_damaged(&archive, "no list of contents");
    }
    arena_defer(arena, discard_archive, archive.zip);
    if (zip_name_locate(archive.zip, "content.xml", 0) >= 0)
        return ods_grids(arena, &archive, file.name);
    if (zip_name_locate(archive.zip, "xl/workbook.xml", ZIP_FL_NOCASE) < 0)
        fail(STATUS_BAD_INPUT, "%s is a zip archive but not xlsx, xlsm or ods; unpack it, or save it as xlsx",
             file.name);
    return xlsx_grids(arena, &archive, file.name, sheet);
}
