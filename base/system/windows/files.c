/* Reads, replaces and names files on Windows. */
#ifdef _WIN32
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "base/system/windows/wide.h"

enum { CHUNK = 1 << 16, RENAME_TRIES = 10, RENAME_PAUSE_MS = 50 };

/* Shares everything, since Excel lets others read a workbook only if they let it write. */
static HANDLE open_existing(const char *path, DWORD access) {
    WidePath wide;
    return CreateFileW(wide_path(&wide, path), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                       OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, NULL);
}

static bool is_folder(const char *path) {
    WidePath wide;
    DWORD attributes = GetFileAttributesW(wide_path(&wide, path));
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY);
}

const char *system_path_separators(void) {
    return "/\\:";
}

static bool final_path(HANDLE file, WidePath *path) {
    DWORD length = GetFinalPathNameByHandleW(file, path->text, LONGEST_PATH, 0);
    return length > 0 && length < LONGEST_PATH;
}

const char *system_real_path(Arena *arena, const char *path) {
    HANDLE file = open_existing(path, 0);
    if (file == INVALID_HANDLE_VALUE)
        return NULL;
    WidePath wide;
    if (!final_path(file, &wide)) /* as on some virtual drives */
        wide_path(&wide, path);
    CloseHandle(file);
    char *real = text_from_wide(arena, wide.text);
    for (char *slash = real; (slash = strchr(slash, '\\'));)
        *slash = '/';
    if (text_starts_with(real, "//?/UNC/"))
        return text_format(arena, "//%s", real + strlen("//?/UNC/"));
    return text_starts_with(real, "//?/") ? real + strlen("//?/") : real;
}

static bool same_open_file(HANDLE a, HANDLE b) {
    BY_HANDLE_FILE_INFORMATION first, second;
    if (GetFileType(a) != FILE_TYPE_DISK || GetFileType(b) != FILE_TYPE_DISK ||
        !GetFileInformationByHandle(a, &first) || !GetFileInformationByHandle(b, &second))
        return false;
    if (first.nFileIndexHigh || first.nFileIndexLow)
        return first.dwVolumeSerialNumber == second.dwVolumeSerialNumber &&
               first.nFileIndexHigh == second.nFileIndexHigh && first.nFileIndexLow == second.nFileIndexLow;
    WidePath first_path, second_path; /* some network drives do not number their files */
    return final_path(a, &first_path) && final_path(b, &second_path) && !_wcsicmp(first_path.text, second_path.text);
}

bool system_same_file(const char *path, const char *other) {
    HANDLE a = open_existing(path, 0), b = other ? open_existing(other, 0) : standard_handle(STANDARD_INPUT);
    bool same = a != INVALID_HANDLE_VALUE && b != INVALID_HANDLE_VALUE && same_open_file(a, b);
    if (a != INVALID_HANDLE_VALUE)
        CloseHandle(a);
    if (other && b != INVALID_HANDLE_VALUE)
        CloseHandle(b);
    return same;
}

/* In one of these, a read of nothing is only a write of nothing. */
static bool is_open_pipe(HANDLE file) {
    DWORD waiting;
    return GetFileType(file) == FILE_TYPE_PIPE && PeekNamedPipe(file, NULL, 0, NULL, &waiting, NULL);
}

static int read_all(HANDLE file, size_t most, Buffer *content) {
    LARGE_INTEGER size;
    if (GetFileType(file) == FILE_TYPE_DISK && GetFileSizeEx(file, &size)) {
        if ((size_t)size.QuadPart > most)
            return EFBIG;
        buffer_reserve(content, (size_t)size.QuadPart);
    }
    char chunk[CHUNK];
    for (DWORD got; ReadFile(file, chunk, sizeof chunk, &got, NULL);) {
        if (!got && !is_open_pipe(file))
            return 0;
        if (content->length + got > most)
            return EFBIG;
        buffer_append(content, chunk, got);
    }
    return GetLastError() == ERROR_BROKEN_PIPE || GetLastError() == ERROR_HANDLE_EOF ? 0 : last_error();
}

static void close_handle(void *file) {
    CloseHandle(file);
}

int system_read(const char *path, size_t most, Buffer *content) {
    if (!path)
        return read_all(standard_handle(STANDARD_INPUT), most, content);
    if (is_folder(path))
        return EISDIR;
    Arena *scratch = arena_new(content->arena);
    HANDLE file = open_existing(path, GENERIC_READ);
    int error = last_error();
    if (file != INVALID_HANDLE_VALUE) {
        arena_defer(scratch, close_handle, file);
        error = read_all(file, most, content);
    }
    arena_free(scratch);
    return error;
}

/* Creates PATH.N.part with the first free N from the process's own. */
static HANDLE create_part(const char *path, char *name, size_t room) {
    for (DWORD number = GetCurrentProcessId();; number++) {
        WidePath wide;
        snprintf(name, room, "%s.%lu.part", path, number);
        HANDLE file =
            CreateFileW(wide_path(&wide, name), GENERIC_WRITE, 0, NULL, CREATE_NEW, FILE_ATTRIBUTE_NORMAL, NULL);
        if (file != INVALID_HANDLE_VALUE || last_error() != EEXIST)
            return file;
    }
}

/* A virus scanner or an indexer may hold either file for a moment. Windows denies access to a file that is held. */
static int rename_over(const wchar_t *part, const wchar_t *path) {
    for (int tries = 0; tries < RENAME_TRIES; tries++) {
        if (MoveFileExW(part, path, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH))
            return 0;
        if (last_error() != EACCES && last_error() != EBUSY)
            return last_error();
        Sleep(RENAME_PAUSE_MS);
    }
    return EBUSY;
}

static int write_part_and_rename(const char *path, char *part, size_t room, const Buffer *content) {
    HANDLE file = create_part(path, part, room);
    if (file == INVALID_HANDLE_VALUE)
        return last_error();
    int error = write_to_handle(file, content->text, content->length);
    if (!error && !FlushFileBuffers(file) && last_error() == ENOSPC)
        error = ENOSPC;
    CloseHandle(file);
    WidePath wide_part, wide;
    wide_path(&wide_part, part);
    if (!error)
        error = rename_over(wide_part.text, wide_path(&wide, path));
    if (error)
        DeleteFileW(wide_part.text);
    return error;
}

static SRWLOCK replacing = SRWLOCK_INIT;

/* Runs on a thread of its own. The process ends when it returns. */
static BOOL WINAPI let_replacement_finish(DWORD event) {
    (void)event;
    AcquireSRWLockExclusive(&replacing);
    ReleaseSRWLockExclusive(&replacing);
    return FALSE;
}

static int replace_file(Arena *arena, const char *path, const Buffer *content) {
    size_t room = strlen(path) + sizeof ".4294967295.part";
    char *part = NEW(arena, char, room);
    AcquireSRWLockShared(&replacing);
    SetConsoleCtrlHandler(let_replacement_finish, TRUE);
    int error = write_part_and_rename(path, part, room, content);
    ReleaseSRWLockShared(&replacing); /* first, as the list of handlers is locked while one runs */
    SetConsoleCtrlHandler(let_replacement_finish, FALSE);
    return error;
}

int system_write(Arena *arena, const char *path, const Buffer *content) {
    if (is_folder(path))
        return EISDIR;
    HANDLE existing = open_existing(path, GENERIC_WRITE);
    if (existing == INVALID_HANDLE_VALUE)
        return last_error() == ENOENT ? replace_file(arena, path, content) : last_error();
    if (GetFileType(existing) != FILE_TYPE_DISK) {
        int error = write_to_handle(existing, content->text, content->length);
        CloseHandle(existing);
        return error;
    }
    CloseHandle(existing);
    const char *real_path = system_real_path(arena, path); /* so that a link stays one */
    return replace_file(arena, real_path ? real_path : path, content);
}

static bool create_temporary(wchar_t name[MAX_PATH]) {
    wchar_t folder[MAX_PATH + 1];
    DWORD length = GetTempPathW(COUNT_OF(folder), folder);
    return length > 0 && length < COUNT_OF(folder) && GetTempFileNameW(folder, L"sam", 0, name);
}

static void remove_temporary(void *name) {
    DeleteFileW(name);
}

const char *system_temporary_file(Arena *arena) {
    wchar_t *name = NEW(arena, wchar_t, MAX_PATH);
    if (!create_temporary(name))
        return NULL;
    arena_defer(arena, remove_temporary, name);
    return text_from_wide(arena, name);
}

/* The linker sends libxlsxwriter's calls of these two here. The C library's fopen takes no UTF-8, and its tmpfile
 * writes in the root of the drive, which a user may not. */
FILE *__wrap_fopen(const char *path, const char *mode) {
    WidePath wide;
    wchar_t wide_mode[8];
    if (!MultiByteToWideChar(CP_UTF8, 0, mode, -1, wide_mode, COUNT_OF(wide_mode)))
        return NULL;
    return _wfopen(wide_path(&wide, path), wide_mode);
}

FILE *__wrap_tmpfile(void) {
    wchar_t name[MAX_PATH];
    return create_temporary(name) ? _wfopen(name, L"w+bTD") : NULL; /* D: deleted on closing */
}

static int by_name(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void close_search(void *search) {
    FindClose(search);
}

void system_add_files(Arena *arena, Texts *files, const char *operand) {
    const char *name = operand;
    while (strpbrk(name, system_path_separators()))
        name++;
    WidePath wide;
    WIN32_FIND_DATAW found;
    int first = files->count;
    HANDLE search = strpbrk(name, "*?") ? FindFirstFileW(wide_path(&wide, operand), &found) : INVALID_HANDLE_VALUE;
    if (search != INVALID_HANDLE_VALUE) {
        arena_defer(arena, close_search, search);
        do { /* Windows also matches short names, so that *.xls would find a.xlsx */
            const char *match = text_from_wide(arena, found.cFileName);
            if (!(found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) &&
                text_matches(text_lower(arena, name), text_lower(arena, match)))
                PUSH(arena, *files, text_format(arena, "%.*s%s", (int)(name - operand), operand, match));
        } while (FindNextFileW(search, &found));
    }
    if (files->count == first)
        PUSH(arena, *files, operand);
    qsort(files->items + first, (size_t)(files->count - first), sizeof *files->items, by_name);
}
#endif
