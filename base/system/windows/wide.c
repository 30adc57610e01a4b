/* Converts texts, paths and errors for Windows' own calls. */
#ifdef _WIN32
#include "base/system/windows/wide.h"

#include <errno.h>
#include <wchar.h>

enum { LONGEST_PLAIN_PATH = MAX_PATH - 20, LARGEST_WRITE = 1 << 20 };

const wchar_t *wide_path(WidePath *wide, const char *path) {
    WidePath given, full;
    wide->text[0] = L'\0'; /* which names no file */
    if (!MultiByteToWideChar(CP_UTF8, 0, path, -1, given.text, LONGEST_PATH))
        return wide->text;
    DWORD room = LONGEST_PATH - sizeof "\\\\?\\UNC", length = GetFullPathNameW(given.text, room, full.text, NULL);
    if (length == 0 || length >= room)
        return wide->text;
    if (length < LONGEST_PLAIN_PATH || wcsncmp(full.text, L"\\\\?\\", 4) == 0)
        return wcscpy(wide->text, full.text);
    if (wcsncmp(full.text, L"\\\\", 2) == 0)
        return wcscat(wcscpy(wide->text, L"\\\\?\\UNC"), full.text + 1);
    return wcscat(wcscpy(wide->text, L"\\\\?\\"), full.text);
}

void buffer_wide(Buffer *buffer, const wchar_t *text, size_t length) {
    int room = 3 * (int)length; /* a unit of UTF-16 is at most three bytes */
    buffer_reserve(buffer, (size_t)room);
    char *end = buffer->text + buffer->length;
    buffer->length += (size_t)WideCharToMultiByte(CP_UTF8, 0, text, (int)length, end, room, NULL, NULL);
    buffer->text[buffer->length] = '\0';
}

char *text_from_wide(Arena *arena, const wchar_t *text) {
    Buffer buffer = buffer_new(arena);
    buffer_wide(&buffer, text, wcslen(text));
    return buffer.text;
}

int last_error(void) {
    switch (GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_INVALID_NAME:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
        return ENOENT;
    case ERROR_ACCESS_DENIED:
    case ERROR_WRITE_PROTECT:
        return EACCES;
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
        return EBUSY;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
        return EEXIST;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
        return ENOSPC;
    case ERROR_BROKEN_PIPE:
    case ERROR_NO_DATA:
    case ERROR_PIPE_NOT_CONNECTED:
        return EPIPE;
    case ERROR_FILENAME_EXCED_RANGE:
        return ENAMETOOLONG;
    default:
        return EIO;
    }
}

HANDLE standard_handle(StandardStream stream) {
    static const DWORD names[] = {[STANDARD_INPUT] = STD_INPUT_HANDLE,
                                  [STANDARD_OUTPUT] = STD_OUTPUT_HANDLE,
                                  [STANDARD_ERROR] = STD_ERROR_HANDLE};
    return GetStdHandle(names[stream]);
}

int write_to_handle(HANDLE file, const char *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        DWORD written, piece = length - done < LARGEST_WRITE ? (DWORD)(length - done) : LARGEST_WRITE;
        if (!WriteFile(file, bytes + done, piece, &written, NULL))
            return last_error();
        done += written;
    }
    return 0;
}
#endif
