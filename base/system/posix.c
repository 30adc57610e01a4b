/* Defines system.h for Linux, macOS and WebAssembly. */
#ifndef _WIN32
#include "base/system/system.h"

#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <locale.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

enum { CHUNK = 1 << 16 };

static const int descriptors[] = {
    [STANDARD_INPUT] = STDIN_FILENO, [STANDARD_OUTPUT] = STDOUT_FILENO, [STANDARD_ERROR] = STDERR_FILENO};

const char *system_path_separators(void) {
    return "/";
}

const char *system_real_path(Arena *arena, const char *path) {
    char *resolved = realpath(path, NULL);
    if (resolved)
        arena_defer(arena, free, resolved);
    else if (errno == ENOMEM)
        fail_out_of_memory();
    return resolved;
}

bool system_same_file(const char *path, const char *other) {
    struct stat a, b;
    if (stat(path, &a) != 0 || !S_ISREG(a.st_mode))
        return false;
    bool exists = (other ? stat(other, &b) : fstat(STDIN_FILENO, &b)) == 0;
    return exists && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static int read_all(int descriptor, size_t most, Buffer *content) {
    struct stat facts;
    if (fstat(descriptor, &facts) == 0 && S_ISREG(facts.st_mode)) {
        if ((uint64_t)facts.st_size > most)
            return EFBIG;
        buffer_reserve(content, (size_t)facts.st_size);
    }
    char chunk[CHUNK];
    for (ssize_t got; (got = read(descriptor, chunk, sizeof chunk)) != 0;) {
        if (got < 0 && errno == EINTR)
            continue;
        if (got < 0)
            return errno;
        if (content->length + (size_t)got > most)
            return EFBIG;
        buffer_append(content, chunk, (size_t)got);
    }
    return 0;
}

static void close_descriptor(void *descriptor) {
    close(*(int *)descriptor);
}

int system_read(const char *path, size_t most, Buffer *content) {
    if (!path)
        return read_all(STDIN_FILENO, most, content);
    Arena *scratch = arena_new(content->arena);
    int *descriptor = NEW(scratch, int, 1);
    *descriptor = open(path, O_RDONLY | O_CLOEXEC);
    int error = errno;
    if (*descriptor >= 0) {
        arena_defer(scratch, close_descriptor, descriptor);
        error = read_all(*descriptor, most, content);
    }
    arena_free(scratch);
    return error;
}

static int write_all(int descriptor, const char *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        ssize_t written = write(descriptor, bytes + done, length - done);
        if (written >= 0)
            done += (size_t)written;
        else if (errno != EINTR)
            return errno;
    }
    return 0;
}

static int write_and_close(int descriptor, const Buffer *content, bool to_disk) {
    int error = write_all(descriptor, content->text, content->length);
    if (!error && to_disk && fsync(descriptor) != 0 && errno != EINVAL)
        error = errno;
    if (close(descriptor) != 0 && !error)
        error = errno;
    return error;
}

/* Returns the mask to restore. Nothing may fail() until then. */
static sigset_t hold_signals(void) {
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    return before;
}

/* Creates PATH.N.part with the first free N from the process's own. A taken name may be a leftover, or the live file
 * of a process that has the same number in another container, so it is left alone. */
static int create_part(const char *path, char *name, size_t room) {
    for (long number = getpid();; number++) {
        snprintf(name, room, "%s.%ld.part", path, number);
        int descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0 || errno != EEXIST)
            return descriptor;
    }
}

static int write_part_and_rename(const char *path, char *part, size_t room, const struct stat *existing,
                                 const Buffer *content) {
    int descriptor = create_part(path, part, room);
    if (descriptor < 0)
        return errno;
    if (existing)
        fchmod(descriptor, existing->st_mode & 0777);
    int error = write_and_close(descriptor, content, true);
    if (!error && rename(part, path) != 0)
        error = errno;
    if (error)
        unlink(part);
    return error;
}

static int replace_file(Arena *arena, const char *path, const struct stat *existing, const Buffer *content) {
    size_t room = strlen(path) + sizeof ".9223372036854775807.part";
    char *part = NEW(arena, char, room);
    sigset_t before = hold_signals();
    int error = write_part_and_rename(path, part, room, existing, content);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return error;
}

int system_write(Arena *arena, const char *path, const Buffer *content) {
    struct stat existing;
    if (stat(path, &existing) != 0)
        return replace_file(arena, path, NULL, content);
    if (!S_ISREG(existing.st_mode)) {
        int descriptor = open(path, O_WRONLY | O_CLOEXEC);
        return descriptor < 0 ? errno : write_and_close(descriptor, content, false);
    }
    if (access(path, W_OK) != 0)
        return errno;
    const char *real_path = system_real_path(arena, path); /* so that a symbolic link stays one */
    return replace_file(arena, real_path ? real_path : path, &existing, content);
}

typedef struct {
    int descriptor;
    char *name;         /* NULL once it has none */
    char open_path[32]; /* by which it is then reached */
} Temporary;

static void remove_temporary(void *data) {
    const Temporary *file = data;
    close(file->descriptor);
    if (file->name)
        unlink(file->name);
}

/* On Linux the file loses its name before any signal is heard, so none is ever left behind. */
const char *system_temporary_file(Arena *arena) {
    const char *folder = getenv("TMPDIR");
    Temporary *file = NEW(arena, Temporary, 1);
    file->name = text_format(arena, "%s/samkit-XXXXXX", folder && *folder ? folder : "/tmp");
    sigset_t before = hold_signals();
    file->descriptor = mkstemp(file->name);
#ifdef __linux__
    snprintf(file->open_path, sizeof file->open_path, "/proc/self/fd/%d", file->descriptor);
    if (access(file->open_path, W_OK) == 0 && unlink(file->name) == 0)
        file->name = NULL;
#endif
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (file->descriptor < 0)
        return NULL;
    arena_defer(arena, remove_temporary, file);
    return file->name ? file->name : file->open_path;
}

int system_print(StandardStream stream, const char *bytes, size_t length) {
    return write_all(descriptors[stream], bytes, length);
}

bool system_is_terminal(StandardStream stream) {
    return isatty(descriptors[stream]);
}

bool system_recodes(StandardStream stream) {
    (void)stream;
    return false;
}

bool system_may_recode(void) {
    return false;
}

const char *system_shell_word(Arena *arena, const char *text) {
    if (*text && !text[strspn(text, LETTERS_AND_DIGITS "_-+=.,/:@%")])
        return text;
    Buffer quoted = buffer_new(arena);
    buffer_char(&quoted, '\'');
    for (; *text; text++)
        if (*text == '\'')
            buffer_text(&quoted, "'\\''");
        else
            buffer_char(&quoted, *text);
    buffer_char(&quoted, '\'');
    return quoted.text;
}

void system_add_files(Arena *arena, Texts *files, const char *operand) {
    PUSH(arena, *files, operand);
}

void system_start_command(void) {
    signal(SIGPIPE, SIG_IGN); /* a closed pipe or a size limit is then an error from write() */
    signal(SIGXFSZ, SIG_IGN);
}

Texts system_arguments(Arena *arena, int argc, char **argv) {
    Texts words = {0};
    for (int i = 0; i < argc; i++)
        PUSH(arena, words, argv[i]);
    return words;
}

bool system_was_double_clicked(void) {
    return false;
}

void system_wait_for_enter(void) {
    getchar();
}

static void close_converter(void *converter) {
    iconv_close(converter);
}

bool system_decode(Buffer *text, const char *encoding, const char *bytes, size_t length, size_t *valid) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (converter == (iconv_t)-1) { // NOLINT(performance-no-int-to-ptr)
        if (errno == ENOMEM)
            fail_out_of_memory();
        return false;
    }
    arena_defer(text->arena, close_converter, converter);
    char *from = (char *)bytes, chunk[4096];
    for (size_t left = length; left;) {
        char *to = chunk;
        size_t room = sizeof chunk;
        bool stuck = iconv(converter, &from, &left, &to, &room) == (size_t)-1 && errno != E2BIG;
        buffer_append(text, chunk, sizeof chunk - room);
        if (stuck)
            break;
    }
    *valid = (size_t)(from - bytes);
    return true;
}

Locale system_new_c_locale(void) {
    return newlocale(LC_ALL_MASK, "C", (locale_t)0);
}

void system_free_locale(Locale locale) {
    freelocale(locale);
}

Locale system_use_locale(Locale locale) {
    return uselocale(locale);
}

static bool is_limited(int resource) {
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

bool system_limits_memory(void) {
    return is_limited(RLIMIT_AS) || is_limited(RLIMIT_DATA);
}

#ifdef __linux__
int openblas_get_parallel(void) __attribute__((weak));

bool system_blas_is_serial(void) {
    return openblas_get_parallel && openblas_get_parallel() == 0;
}
#else
bool system_blas_is_serial(void) {
    return false;
}
#endif
#endif
