/* Reads and writes whole files, and says what went wrong. */
#include "base/file.h"

#include <errno.h>
#include <string.h>

#include "base/system/system.h"

#define LARGEST_FILE ((size_t)1 << 30)

static bool is_standard(const char *path) {
    return !path || text_equal(path, "-");
}

static _Noreturn void fail_to_read(const char *name, int error) {
    switch (error) {
    case EFBIG:
        fail(STATUS_BAD_INPUT,
             CODE("past-limit") PLACE("%s") ": larger than the limit of 1 GiB" ADVICE "; save the matrix alone", name);
    case EBUSY:
        fail(STATUS_BAD_INPUT,
             CODE("file-locked") PLACE("%s") ": another program has locked it" ADVICE "; close it there and try again",
             name);
    case EISDIR:
    case EIO:
        fail(STATUS_BAD_INPUT, CODE("cannot-read") PLACE("%s") ": cannot read it (%s)" ADVICE "; name a readable file",
             name, strerror(error));
    default:
        fail(STATUS_BAD_INPUT, CODE("cannot-read") PLACE("%s") ": cannot open it (%s)" ADVICE "; check the path", name,
             strerror(error));
    }
}

/* PowerShell 5 pipes ? for every character that is not ASCII. A stream written on Windows has none of its own after
 * its declaration. */
static void refuse_if_recoded(const Buffer *input) {
    const char *after_mark = input->text + strspn(input->text, "\xEF\xBB\xBF");
    size_t skipped = text_starts_with(after_mark, "<?xml") ? strcspn(input->text, ">") : 0;
    if (memchr(input->text + skipped, '?', input->length - skipped) && system_recodes(STANDARD_INPUT))
        fail(STATUS_BAD_INPUT, CODE("powershell-pipe") "standard input holds a ?, which PowerShell 5 pipes in place of "
                                                       "any letter that is not ASCII" ADVICE
                                                       "; name the file instead of piping it, and write files with -o");
}

static _Thread_local FileSource current_source;

FileSource files_from(FileSource source) {
    FileSource before = current_source;
    current_source = source;
    return before;
}

File file_read(Arena *arena, const char *path) {
    File supplied;
    if (!is_standard(path) && current_source.supply &&
        current_source.supply(current_source.data, arena, path, &supplied))
        return supplied;
    const char *name = is_standard(path) ? STANDARD_INPUT_NAME : text_copy(arena, path);
    Buffer content = buffer_new(arena);
    int error = system_read(is_standard(path) ? NULL : path, LARGEST_FILE, &content);
    if (error)
        fail_to_read(name, error);
    if (is_standard(path) && system_may_recode())
        refuse_if_recoded(&content);
    return (File){.name = name, .bytes = content.text, .length = content.length};
}

static void check_output_survives(const Buffer *content) {
    if (!system_may_recode() || text_is_ascii(content->text, content->length) || !system_recodes(STANDARD_OUTPUT))
        return;
    if (memchr(content->text, '\0', content->length))
        fail(STATUS_BAD_INPUT,
             CODE("powershell-pipe") "PowerShell 5 damages a file that is not text, after | or >" ADVICE
                                     "; write it with -o FILE");
    warning(CODE("powershell-pipe") "PowerShell 5 changes letters that are not ASCII, after | or >" ADVICE
                                    "; to keep them, write with -o FILE");
}

static int print(const Buffer *content) {
    check_output_survives(content);
    int error = system_print(STANDARD_OUTPUT, content->text, content->length);
    return error == EPIPE ? 0 : error; /* the reader, such as head, has all that it wants */
}

void file_write(Arena *arena, const char *path, const Buffer *content) {
    int error = is_standard(path) ? print(content) : system_write(arena, path, content);
    const char *name = is_standard(path) ? "standard output" : path;
    if (error == EBUSY)
        fail(STATUS_BAD_INPUT,
             CODE("file-locked") PLACE("%s") " is open in Excel or another program" ADVICE
                                             "; close it there, or write to another name",
             name);
    if (error)
        fail(STATUS_BAD_INPUT,
             CODE("cannot-write") PLACE("%s") ": cannot write to it (%s)" ADVICE
                                              "; check the folder, its permissions and free space",
             name, strerror(error));
}

/* A colon ends a folder only after a drive's letter. Elsewhere it stands before the name of a sheet. */
static bool ends_folder(const char *path, size_t at) {
    return strchr(system_path_separators(), path[at]) && (path[at] != ':' || at == 1);
}

const char *path_folder(Arena *arena, const char *path) {
    size_t length = strlen(path);
    while (length > 0 && !ends_folder(path, length - 1))
        length--;
    return text_slice(arena, path, length);
}

const char *path_beside(Arena *arena, const char *file, const char *path) {
    bool has_drive = *path && path[1] == ':' && strchr(system_path_separators(), ':');
    bool is_absolute = *path && strchr(system_path_separators(), *path);
    return has_drive || is_absolute ? path : text_format(arena, "%s%s", path_folder(arena, file), path);
}
