/* Splits a command line into words, and quotes a word so that both cmd and PowerShell pass it on.
 *
 * Windows gives a program its line whole. Double quotes follow the rules of Microsoft's C library. Single quotes also
 * hold a word together, which cmd does not see to. No quoting takes " $ ` or % through both shells, so any character
 * may be written by its code, as {U+0024}. */
#ifdef _WIN32
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/encoding.h"
#include "base/system/windows/wide.h"

static const char spaces[] = " \t";

static bool ends_word(char character) {
    return !character || strchr(spaces, character);
}

/* Reads 'a b' or --name='a b', and returns its end; or NULL if the word is neither. Quotes inside are kept, so that
 * 'TM['rice'] = 0' is one word. */
static const char *read_single_quoted(const char *at, Buffer *word) {
    size_t name = strcspn(at, " \t\"'=");
    const char *opening = text_starts_with(at, "--") && at[name] == '=' ? at + name + 1 : at;
    if (*opening != '\'')
        return NULL;
    for (const char *closing = opening; (closing = strchr(closing + 1, '\''));) {
        if (ends_word(closing[1])) {
            buffer_append(word, at, (size_t)(opening - at));
            buffer_append(word, opening + 1, (size_t)(closing - opening - 1));
            return closing + 1;
        }
    }
    return NULL;
}

/* Backslashes are plain except before a double quote, where each pair is one and an odd one makes the quote plain. */
static const char *read_backslashes(const char *at, Buffer *word) {
    size_t count = strspn(at, "\\");
    if (at[count] != '"') {
        buffer_append(word, at, count);
        return at + count;
    }
    buffer_append(word, at, count / 2);
    if (count % 2 == 0)
        return at + count;
    buffer_char(word, '"');
    return at + count + 1;
}

static const char *read_word(const char *at, Buffer *word) {
    for (bool quoted = false; *at && (quoted || !ends_word(*at));) {
        if (*at == '\\') {
            at = read_backslashes(at, word);
        } else if (quoted && text_starts_with(at, "\"\"")) {
            buffer_char(word, '"');
            at += 2;
        } else if (*at == '"') {
            quoted = !quoted;
            at++;
        } else {
            buffer_char(word, *at++);
        }
    }
    return at;
}

static const char *with_codes_replaced(Arena *arena, const char *at) {
    Buffer word = buffer_new(arena);
    while (*at) {
        bool is_code = text_starts_with(at, "{U+") && strspn(at + 3, "0123456789ABCDEF") == 4 && at[7] == '}';
        if (is_code) {
            buffer_code_point(&word, strtoul(at + 3, NULL, 16));
            at += strlen("{U+0000}");
        } else {
            buffer_char(&word, *at++);
        }
    }
    return word.text;
}

Texts system_arguments(Arena *arena, int argc, char **argv) {
    (void)argc, (void)argv; /* they are in the system's code page, which cannot hold every script */
    Texts words = {0};
    const char *at = text_from_wide(arena, GetCommandLineW());
    while (*(at += strspn(at, spaces))) {
        Buffer word = buffer_new(arena);
        const char *end = read_single_quoted(at, &word);
        at = end ? end : read_word(at, &word);
        PUSH(arena, words, with_codes_replaced(arena, word.text));
    }
    return words;
}

/* The character's code if it must be written so, else 0. PowerShell takes curly double quotes for straight ones. */
static unsigned code_needed(const char *at) {
    static const struct {
        const char *text;
        unsigned code;
    } curly_quotes[] = {{"\u201C", 0x201C}, {"\u201D", 0x201D}, {"\u201E", 0x201E}};
    for (int i = 0; i < COUNT_OF(curly_quotes); i++)
        if (text_starts_with(at, curly_quotes[i].text))
            return curly_quotes[i].code;
    bool would_escape_closing_quote = text_equal(at, "\\");
    if (strchr("\"$`%\r\n", *at) || would_escape_closing_quote || text_starts_with(at, "{U+"))
        return (unsigned char)*at;
    return 0;
}

/* PowerShell passes on a list such as a,b as it was typed, unless an item could be a number. */
static bool needs_no_quotes(const char *text) {
    if (!*text || text[strspn(text, LETTERS_AND_DIGITS "_-+=./\\:,")])
        return false;
    if (!strchr(text, ','))
        return true;
    for (const char *comma = text; (comma = strchr(comma, ',')); comma++)
        if (!isalpha((unsigned char)comma[1]))
            return false;
    return isalpha((unsigned char)*text);
}

/* cmd does not heed single quotes, so they serve only around what means nothing to it. PowerShell takes curly quotes,
 * whose bytes begin as below, for straight ones. */
static bool single_quotes_serve(const char *text) {
    return *text && !strpbrk(text, "&|<>^()%!\"'\\{\t\r\n") && !strstr(text, "\xE2\x80");
}

/* As on other systems where that serves, so that the manual holds here too. */
const char *system_shell_word(Arena *arena, const char *text) {
    if (needs_no_quotes(text))
        return text;
    if (single_quotes_serve(text))
        return text_format(arena, "'%s'", text);
    Buffer quoted = buffer_new(arena);
    buffer_char(&quoted, '"');
    while (*text) {
        unsigned code = code_needed(text);
        if (code) {
            buffer_format(&quoted, "{U+%04X}", code);
            text += utf8_length(text);
        } else {
            buffer_char(&quoted, *text++);
        }
    }
    buffer_char(&quoted, '"');
    return quoted.text;
}
#endif
