/* Shortens names and labels to what GDX or HAR can hold, and keeps them apart when case is ignored. */
#include "table/symbols/fit.h"

#include <ctype.h>
#include <string.h>

#include "table/har/format.h"

enum { LONGEST_NAME = 63, LONGEST_TEXT = 255, CHANGES_SHOWN = 10 };

static const char *format_name(const SymbolFile *file) {
    return file->format == FORMAT_HAR ? "HAR" : "GDX";
}

/* Of a symbol or a label. */
static size_t longest_name(const SymbolFile *file) {
    return file->format == FORMAT_HAR ? HAR_NAME_WIDTH : LONGEST_NAME;
}

/* At most so many bytes, in whole characters and with no blank at the end. */
static char *cut(Arena *arena, const char *text, size_t most) {
    size_t length = strlen(text);
    if (length > most)
        for (length = most; length && ((unsigned char)text[length] & 0xC0) == 0x80;)
            length--;
    while (length && text[length - 1] == ' ')
        length--;
    return text_slice(arena, text, length);
}

/* With no control character, and in GDX with one kind of quote. */
static const char *cleaned(const SymbolFile *file, const char *text) {
    char *clean = text_copy(file->arena, text);
    bool has_both_quotes = file->format == FORMAT_GDX && strchr(text, '\'') && strchr(text, '"');
    for (char *at = clean; *at; at++)
        if ((unsigned char)*at < ' ' || *at == '\x7F')
            *at = ' ';
        else if (*at == '"' && has_both_quotes)
            *at = '\'';
    return clean + strspn(clean, " ");
}

/* The stem, and from the second try on with _2, _3 and so on. */
static const char *numbered(Arena *arena, const char *stem, int number, size_t most) {
    const char *suffix = number > 1 ? text_format(arena, "_%d", number) : "";
    return text_format(arena, "%s%s", cut(arena, stem, most - strlen(suffix)), suffix);
}

static const char *identifier(Arena *arena, const char *name) {
    char *plain = text_copy(arena, name);
    for (char *at = plain; *at; at++)
        if ((unsigned char)*at >= 0x80 || !isalnum((unsigned char)*at))
            *at = '_';
    return isalpha((unsigned char)*plain) ? plain : text_format(arena, "s_%s", plain);
}

/* Four capitals: the start of the first word, and the initials of up to two more, as IMPT for import_tax. */
static const char *header_name(const SymbolFile *file, const char *name) {
    Texts words = text_split(file->arena, name, '_');
    int initials = words.count > 3 ? 2 : words.count - 1;
    Buffer header = buffer_new(file->arena);
    buffer_format(&header, "%.*s", HAR_WORD - initials, words.items[0]);
    for (int i = 1; i <= initials; i++)
        buffer_char(&header, words.items[i][0]);
    for (char *at = header.text; *at; at++)
        *at = (char)toupper((unsigned char)*at);
    const char *unique = header.text;
    for (int number = 2; symbol_find(file, unique) || strncmp(unique, "XX", 2) == 0; number++)
        unique = text_format(file->arena, "S%03d", number);
    if (strlen(unique) > HAR_WORD)
        fail(STATUS_INVALID,
             CODE("past-limit") "there are too many sets to give each a HAR header" ADVICE "; write GDX");
    return unique;
}

DataSymbol *symbol_add_fitted(SymbolFile *file, const char *name, const char *text, SymbolKind kind, int dimensions) {
    Arena *arena = file->arena;
    const char *stem = identifier(arena, name), *fitted;
    int number = 1;
    do
        fitted = numbered(arena, stem, number++, longest_name(file));
    while (symbol_find(file, fitted));
    char *expected = text_copy(arena, name);
    for (char *hyphen = expected; (hyphen = strchr(hyphen, '-'));)
        *hyphen = '_';
    bool is_only_cut = number == 2 && text_equal(stem, expected);
    if (!text_equal(fitted, expected)) {
        (is_only_cut ? note : warning)(CODE("renamed-in-output") "%s is written as %s, as names in %s ignore case, and "
                                                                 "are letters, digits and _, at most %d",
                                       name, fitted, format_name(file), (int)longest_name(file));
        text = text_format(arena, "%s: %s", name, text);
    }
    bool is_har = file->format == FORMAT_HAR;
    DataSymbol *symbol =
        symbol_add(file, is_har ? header_name(file, is_only_cut ? stem : fitted) : fitted, kind, dimensions);
    if (is_har)
        symbol_add_other_name(file, fitted);
    symbol->text = cut(arena, cleaned(file, text), LONGEST_TEXT);
    return symbol;
}

/* Returns false if the label is taken. */
static bool take_label(Arena *arena, Names *taken, const char *label) {
    const char *key = text_lower(arena, label);
    if (!*label || names_get(taken, key) >= 0)
        return false;
    names_put(arena, taken, key, 0);
    return true;
}

/* The names that fit come first, so that none of them yields to one that was shortened. */
static const char **fitted_labels(const SymbolFile *file, const GridLabel *members, int count) {
    Arena *arena = file->arena;
    const char **labels = NEW(arena, const char *, count), **stems = NEW(arena, const char *, count);
    Names taken = {0}, last_numbers = {0};
    for (int i = 0; i < count; i++) {
        stems[i] = cut(arena, cleaned(file, members[i].name), longest_name(file));
        if (text_equal(stems[i], members[i].name) && take_label(arena, &taken, stems[i]))
            labels[i] = stems[i];
    }
    for (int i = 0; i < count; i++) {
        int last = names_get(&last_numbers, stems[i]);
        for (int number = last < 0 ? 1 : last + 1; !labels[i]; number++) {
            const char *label = numbered(arena, stems[i], number, longest_name(file));
            if (take_label(arena, &taken, label))
                labels[i] = label;
            names_put(arena, &last_numbers, stems[i], number);
        }
    }
    return labels;
}

static const char *element_text(const SymbolFile *file, GridLabel member, bool is_renamed) {
    if (!is_renamed)
        return member.description ? member.description : "";
    if (strlen(member.name) > LONGEST_TEXT)
        fail(STATUS_INVALID,
             CODE("name-not-writable") "%s cannot keep the name %s even as a text of %d bytes" ADVICE
                                       "; rename it with " OF_COMMAND("sam-aggregate") SETTING("map"),
             format_name(file), member.name, LONGEST_TEXT);
    return member.description ? text_format(file->arena, "%s: %s", member.name, member.description) : member.name;
}

/* Such labels are kept, so that samkit and other readers give the accounts their own names. */
static void warn_of_gempack_labels(Arena *arena, const char **labels, int count) {
    Texts odd = {0};
    for (int i = 0; i < count; i++)
        if (labels[i][strspn(labels[i], LETTERS_AND_DIGITS "_@")])
            PUSH(arena, odd, labels[i]);
    if (odd.count)
        warning(CODE("name-not-writable") "GEMPACK takes no set whose labels hold a hyphen, a blank or a like "
                                          "sign, as in %s" ADVICE
                                          "; to use the file there, rename those with " OF_COMMAND("sam-aggregate")
                                              SETTING("map"),
                text_list(arena, odd.items, odd.count, CHANGES_SHOWN));
}

DataSymbol *symbol_add_fitted_set(SymbolFile *file, const char *name, const char *text, const GridLabel *members,
                                  int count) {
    Arena *arena = file->arena;
    DataSymbol *set = symbol_add_fitted(file, name, text, SYMBOL_SET, 1);
    const char **labels = fitted_labels(file, members, count);
    Texts renamed = {0}, shortened = {0};
    for (int i = 0; i < count; i++) {
        bool is_renamed = !text_equal(labels[i], members[i].name);
        if (is_renamed)
            PUSH(arena, renamed, text_format(arena, "%s as %s", members[i].name, labels[i]));
        const char *whole = cleaned(file, element_text(file, members[i], is_renamed));
        if (strlen(whole) > LONGEST_TEXT)
            PUSH(arena, shortened, labels[i]);
        int label = symbol_file_label(file, labels[i]);
        symbol_add_record(file, set, &label,
                          (SymbolValue){.number = 1, .text = *whole ? cut(arena, whole, LONGEST_TEXT) : NULL});
    }
    if (renamed.count)
        warning(CODE("renamed-in-output") "labels in %s have at most %d bytes%s and ignore case, so %d %s shortened or "
                                          "changed, with the full name kept as text: %s",
                format_name(file), (int)longest_name(file), file->format == FORMAT_GDX ? ", one kind of quote," : "",
                renamed.count, renamed.count == 1 ? "is" : "are",
                text_list(arena, renamed.items, renamed.count, CHANGES_SHOWN));
    if (file->format == FORMAT_HAR)
        warn_of_gempack_labels(arena, labels, count);
    if (shortened.count)
        warning(CODE("renamed-in-output") "texts are cut to %d bytes in %s: those of %s", LONGEST_TEXT,
                format_name(file), text_list(arena, shortened.items, shortened.count, CHANGES_SHOWN));
    return set;
}
