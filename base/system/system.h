/* All that differs between operating systems. posix.c defines it for Linux, macOS and WebAssembly, and windows/ for
 * Windows. Every path and text is UTF-8. */
#ifndef BASE_SYSTEM_SYSTEM_H
#define BASE_SYSTEM_SYSTEM_H

#include "base/text.h"

typedef enum { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR } StandardStream;

/* ---- Files. Those that return an int return 0 or an errno, and EBUSY means that another program holds the file. */

/* The characters that end a folder's name in a path. */
const char *system_path_separators(void);
/* The absolute path, through any links and with / between its parts; or NULL if there is no such file. */
const char *system_real_path(Arena *arena, const char *path);
/* Whether both are one regular file. A NULL `other` is standard input. */
bool system_same_file(const char *path, const char *other);
/* Appends a file, or standard input if the path is NULL. Past `most` bytes it gives EFBIG, where it can unread. */
int system_read(const char *path, size_t most, Buffer *content);
/* Replaces a regular file whole or not at all, even if the user interrupts. A device is simply written to. */
int system_write(Arena *arena, const char *path, const Buffer *content);
/* The path of a new empty file, for a library that cannot write to memory; or NULL. It goes with the arena. */
const char *system_temporary_file(Arena *arena);

/* ---- The terminal and the shell */

int system_print(StandardStream stream, const char *bytes, size_t length);
bool system_is_terminal(StandardStream stream);
/* Whether the stream passes through Windows PowerShell 5, which keeps only ASCII text as it is. */
bool system_recodes(StandardStream stream);
/* Whether any shell of this system does so. */
bool system_may_recode(void);
/* The text as one word of a command, quoted if it needs to be. */
const char *system_shell_word(Arena *arena, const char *text);
/* Adds the files that an operand names: itself, or its matches where the shell leaves * and ? to the command. */
void system_add_files(Arena *arena, Texts *files, const char *operand);

/* ---- A command's process. The library calls none of these. */

void system_start_command(void);
/* The words of the command line, from the command's name on. */
Texts system_arguments(Arena *arena, int argc, char **argv);
/* Whether the command was given a window that closes as soon as it ends. */
bool system_was_double_clicked(void);
void system_wait_for_enter(void);

/* ---- Text and memory */

/* Appends the bytes as UTF-8, and says how many of them were valid. False if the encoding is unknown. */
bool system_decode(Buffer *text, const char *encoding, const char *bytes, size_t length, size_t *valid);

typedef void *Locale;

Locale system_new_c_locale(void); /* NULL if memory has run out */
void system_free_locale(Locale locale);
/* Sets this thread's locale, unless it is NULL, and returns the one before. */
Locale system_use_locale(Locale locale);

/* Whether the process has a limit on its address space or data, as from ulimit -v. */
bool system_limits_memory(void);
/* Whether the BLAS in use is a build that two threads cannot call at once. */
bool system_blas_is_serial(void);

#endif
