/* Unpacks a zip archive's members into the XML parser. */
#include "table/workbook/archive.h"

#include <errno.h>
#include <string.h>
#include <zip.h>

#include "table/workbook/plain_rows.h"

enum { CHUNK = 1 << 16 };

struct Archive {
    Book *book;
    zip_t *zip;
    zip_error_t error;
    char chunk[CHUNK];
};

static void release(void *data) {
    Archive *archive = data;
    if (archive->zip)
        zip_discard(archive->zip);
    zip_error_fini(&archive->error);
}

static void close_member(void *member) {
    zip_fclose(member);
}

static _Noreturn void zip_failed(const Archive *archive, zip_error_t *error) {
    int code = zip_error_code_zip(error);
    if (code == ZIP_ER_MEMORY || errno == ENOMEM) /* libzip reports some as damage */
        fail_out_of_memory();
    if (code == ZIP_ER_NOPASSWD || code == ZIP_ER_ENCRNOTSUPP)
        book_encrypted(archive->book);
    book_damaged(archive->book, zip_error_strerror(error));
}

Archive *archive_open(Book *book) {
    Archive *archive = NEW(book->scratch, Archive, 1);
    archive->book = book;
    errno = 0;
    zip_error_init(&archive->error);
    arena_defer(book->scratch, release, archive);
    zip_source_t *source = zip_source_buffer_create(book->file.bytes, book->file.length, 0, NULL);
    if (!source)
        fail_out_of_memory();
    archive->zip = zip_open_from_source(source, ZIP_RDONLY, &archive->error);
    if (!archive->zip) {
        zip_source_free(source);
        zip_failed(archive, &archive->error);
    }
    return archive;
}

/* Names ignore case, but only an exact one is found by its hash. Some programs write them with backslashes. */
static zip_int64_t locate(const Archive *archive, const char *member) {
    zip_int64_t index = zip_name_locate(archive->zip, member, 0);
    if (index < 0)
        index = zip_name_locate(archive->zip, member, ZIP_FL_NOCASE);
    if (index >= 0)
        return index;
    char *backslashed = text_copy(archive->book->scratch, member);
    for (char *slash = backslashed; (slash = strchr(slash, '/'));)
        *slash = '\\';
    return zip_name_locate(archive->zip, backslashed, ZIP_FL_NOCASE);
}

bool archive_has(const Archive *archive, const char *member) {
    return locate(archive, member) >= 0;
}

void archive_parse(Archive *archive, const char *member, XmlHandlers handlers, void *data) {
    Book *book = archive->book;
    Arena *scratch = arena_new(book->scratch);
    zip_int64_t index = locate(archive, member);
    if (index < 0)
        book_damaged(book, text_format(scratch, "%s is missing", member));
    zip_file_t *stream = zip_fopen_index(archive->zip, (zip_uint64_t)index, 0);
    if (!stream)
        zip_failed(archive, zip_get_error(archive->zip));
    arena_defer(scratch, close_member, stream);
    const char *name = text_format(scratch, "%s (%s)", book->file.name, member);
    RowParser *parser = row_parser_new(scratch, name, "save the workbook again", handlers, data);
    /* Declared sizes can lie, and a bad checksum shows only on the read after the last byte. */
    for (zip_int64_t got; (got = zip_fread(stream, archive->chunk, CHUNK)) != 0;) {
        if (got < 0)
            zip_failed(archive, zip_file_get_error(stream));
        book_count_unpacked(book, (size_t)got);
        row_parser_feed(parser, archive->chunk, (size_t)got);
    }
    row_parser_finish(parser);
    arena_free(scratch);
}
