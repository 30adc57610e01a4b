/* Between UTF-8 and the UTF-16 of Windows' own calls, and from its errors to errno. */
#ifndef BASE_SYSTEM_WINDOWS_WIDE_H
#define BASE_SYSTEM_WINDOWS_WIDE_H

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include "base/system/system.h"

enum { LONGEST_PATH = 32768 };

typedef struct {
    wchar_t text[LONGEST_PATH];
} WidePath;

/* Fills in the absolute path, in the form that may pass 260 characters if it has to, and returns its text. */
const wchar_t *wide_path(WidePath *wide, const char *path);
void buffer_wide(Buffer *buffer, const wchar_t *text, size_t length);
char *text_from_wide(Arena *arena, const wchar_t *text);

int last_error(void);
HANDLE standard_handle(StandardStream stream);
/* Returns 0 or an errno. */
int write_to_handle(HANDLE file, const char *bytes, size_t length);

#endif
