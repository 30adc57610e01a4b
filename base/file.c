/* Reads whole files, and replaces them through a temporary file. */
#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define LARGEST_FILE ((size_t)1 << 30)

static bool is_standard(const char *path) {
    return !path || text_equal(path, "-");
}

static void close_descriptor(void *descriptor) {
    close(*(int *)descriptor);
}

File file_read(Arena *arena, const char *path) {
    const char *name = is_standard(path) ? "standard input" : text_copy(arena, path);
    Arena *scratch = arena_new(arena);
    int *descriptor = NEW(scratch, int, 1);
    if (!is_standard(path)) {
        *descriptor = open(path, O_RDONLY | O_CLOEXEC);
        if (*descriptor < 0)
            fail(STATUS_BAD_INPUT, "%s: cannot open it (%s); check the path", name, strerror(errno));
        arena_defer(scratch, close_descriptor, descriptor);
    }
    Buffer content = buffer_new(arena);
    char chunk[1 << 16];
    for (ssize_t got; (got = read(*descriptor, chunk, sizeof chunk)) != 0;) {
        if (got < 0 && errno == EINTR)
            continue;
        if (got < 0)
            fail(STATUS_BAD_INPUT, "%s: cannot read it (%s); name a readable file", name, strerror(errno));
        if (content.length + (size_t)got > LARGEST_FILE)
            fail(STATUS_BAD_INPUT, "%s: larger than the limit of 1 GiB; save the matrix alone", name);
        buffer_append(&content, chunk, (size_t)got);
    }
    arena_free(scratch);
    return (File){name, content.text, content.length};
}

/* These return 0 or an errno. */
static int write_all(int descriptor, const Buffer *content) {
    for (size_t done = 0; done < content->length;) {
        ssize_t written = write(descriptor, content->text + done, content->length - done);
        if (written < 0 && errno != EINTR)
            return errno;
        done += written < 0 ? 0 : (size_t)written;
    }
    return 0;
}

static int write_and_close(int descriptor, const Buffer *content, bool to_disk) {
    if (descriptor < 0)
        return errno;
    int error = write_all(descriptor, content);
    if (!error && to_disk && fsync(descriptor) != 0 && errno != EINVAL)
        error = errno;
    return close(descriptor) != 0 && !error ? errno : error;
}

/* Signals wait until the temporary file is renamed or removed, so none is left behind. */
static int replace_file(Arena *arena, const char *path, const struct stat *existing, const Buffer *content) {
    char *resolved = existing ? realpath(path, NULL) : NULL; /* a symbolic link stays one */
    if (resolved) {
        arena_defer(arena, free, resolved);
        path = resolved;
    }
    if (existing && access(path, W_OK) != 0)
        return errno;
    const char *temporary = text_format(arena, "%s.%ld.part", path, (long)getpid());
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    int descriptor = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor >= 0 && existing)
        fchmod(descriptor, existing->st_mode & 0777);
    int error = write_and_close(descriptor, content, true);
    if (!error && rename(temporary, path) != 0)
        error = errno;
    if (error && descriptor >= 0)
        unlink(temporary);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return error;
}

void file_write(Arena *arena, const char *path, const Buffer *content) {
    struct stat existing;
    int error;
    if (is_standard(path))
        error = write_all(STDOUT_FILENO, content);
    else if (stat(path, &existing) != 0)
        error = replace_file(arena, path, NULL, content);
    else if (S_ISREG(existing.st_mode))
        error = replace_file(arena, path, &existing, content);
    else
        error = write_and_close(open(path, O_WRONLY | O_CLOEXEC), content, false);
    if (error)
        fail(STATUS_BAD_INPUT, "%s: cannot write to it (%s); %s", is_standard(path) ? "standard output" : path,
             strerror(error),
             error == EPIPE ? "the next command stopped reading" : "check the folder, its permissions and free space");
}
