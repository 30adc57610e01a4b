/* Tells the formats of Stata, SPSS and SAS by their first bytes, and lets ReadStat read from memory. */
#include "survey/read/parser.h"

#include <string.h>

static bool has_at(File file, size_t offset, const char *mark) {
    return file.length >= offset + strlen(mark) && memcmp(file.bytes + offset, mark, strlen(mark)) == 0;
}

/* Before Stata 13 a file starts with its version, its byte order and a 1. */
static bool is_old_stata(File file) {
    enum { OLDEST = 102, NEWEST = 116 };
    return file.length > 3 && file.bytes[0] >= OLDEST && file.bytes[0] <= NEWEST &&
           (file.bytes[1] == 1 || file.bytes[1] == 2) && file.bytes[2] == 1;
}

const StatisticalFormat *statistical_format(File file) {
    enum { SAS_MARK_AT = 12, PORTABLE_MARK_AT = 40 };
    static const StatisticalFormat stata = {"Stata", readstat_parse_dta, true};
    static const StatisticalFormat spss = {"SPSS", readstat_parse_sav, true};
    static const StatisticalFormat portable = {"SPSS portable", readstat_parse_por, true};
    static const StatisticalFormat sas = {"SAS", readstat_parse_sas7bdat, true};
    static const StatisticalFormat transport = {"SAS transport", readstat_parse_xport, true};
    static const StatisticalFormat catalog = {"SAS catalog", readstat_parse_sas7bcat, false};
    if (has_at(file, 0, "<stata_dta>") || is_old_stata(file))
        return &stata;
    if (has_at(file, 0, "$FL2") || has_at(file, 0, "$FL3"))
        return &spss;
    if (has_at(file, PORTABLE_MARK_AT, "ASCII SPSS PORT FILE"))
        return &portable;
    if (has_at(file, SAS_MARK_AT, "\xC2\xEA\x81\x60"))
        return &sas;
    if (has_at(file, SAS_MARK_AT, "\xC2\xEA\x81\x63"))
        return &catalog;
    return has_at(file, 0, "HEADER RECORD*******LIB") ? &transport : NULL;
}

typedef struct {
    File file;
    size_t position;
} Cursor;

static int open_memory(const char *path, void *data) {
    (void)path;
    ((Cursor *)data)->position = 0;
    return 0;
}

static int close_memory(void *data) {
    (void)data;
    return 0;
}

static readstat_off_t seek_memory(readstat_off_t offset, readstat_io_flags_t whence, void *data) {
    Cursor *cursor = data;
    size_t from = whence == READSTAT_SEEK_SET   ? 0
                  : whence == READSTAT_SEEK_CUR ? cursor->position
                                                : cursor->file.length;
    if (offset < -(readstat_off_t)from || offset > (readstat_off_t)(cursor->file.length - from))
        return -1;
    cursor->position = (size_t)((readstat_off_t)from + offset);
    return (readstat_off_t)cursor->position;
}

static ssize_t read_memory(void *bytes, size_t wanted, void *data) {
    Cursor *cursor = data;
    size_t left = cursor->file.length - cursor->position, length = wanted < left ? wanted : left;
    if (length)
        memcpy(bytes, cursor->file.bytes + cursor->position, length);
    cursor->position += length;
    return (ssize_t)length;
}

static readstat_error_t ignore_progress(long size, readstat_progress_handler handler, void *user, void *data) {
    (void)size, (void)handler, (void)user, (void)data;
    return READSTAT_OK;
}

readstat_error_t statistical_parse(File file, readstat_callbacks_t handlers, void *data) {
    Cursor cursor = {.file = file};
    readstat_io_t io = {.open = open_memory,
                        .close = close_memory,
                        .seek = seek_memory,
                        .read = read_memory,
                        .update = ignore_progress,
                        .io_ctx = &cursor};
    /* With no output encoding ReadStat never calls iconv, which Windows lacks. */
    readstat_parser_t parser = {.handlers = handlers, .io = &io};
    return statistical_format(file)->parse(&parser, file.name, data);
}
