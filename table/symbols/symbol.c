/* Keeps a file's symbols, labels and records within the limits, and finds them by name. */
#include "table/symbols/symbol.h"

#include <string.h>

#include "base/encoding.h"

SymbolFile *symbol_file_new(Arena *arena, const char *name, SymbolFormat format) {
    SymbolFile *file = NEW(arena, SymbolFile, 1);
    *file = (SymbolFile){.arena = arena, .name = name, .format = format};
    return file;
}

static _Noreturn void fail_past_limit(const SymbolFile *file, int limit, const char *things) {
    fail(STATUS_BAD_INPUT,
         CODE("past-limit") PLACE("%s") ": past the limit of %d %s" ADVICE
                                        "; save the symbols that you need in a file of their own",
         file->name, limit, things);
}

static void tidy_blanks(char *text, size_t length) {
    char *to = text;
    for (size_t i = 0; i < length; i++) {
        bool blank = (unsigned char)text[i] <= ' ' || text[i] == '\x7F';
        if (!blank)
            *to++ = text[i];
        else if (to > text && to[-1] != ' ')
            *to++ = ' ';
    }
    if (to > text && to[-1] == ' ')
        to--;
    *to = '\0';
}

static bool needs_decoding(const char *text, bool encoding_given) {
    for (size_t length; *text; text += length) {
        length = utf8_length(text);
        if (!length || (length > 1 && encoding_given))
            return true;
    }
    return false;
}

/* Windows-1252 leaves five bytes undefined. Latin-1 has them all, so that no text stops a file from being read. */
static const char *guessed_encoding(const char *text) {
    return strpbrk(text, "\x81\x8D\x8F\x90\x9D") ? "ISO-8859-1" : "WINDOWS-1252";
}

const char *symbol_file_text(SymbolFile *file, const char *bytes, size_t length) {
    char *text = text_slice(file->arena, bytes, length);
    tidy_blanks(text, length);
    file->text_length += length;
    if (file->text_length > MOST_SYMBOL_TEXT)
        fail_past_limit(file, MOST_SYMBOL_TEXT, "bytes of labels and texts");
    if (!needs_decoding(text, file->encoding != NULL))
        return text;
    Arena *scratch = arena_new(file->arena);
    File raw = {.name = file->name, .bytes = text, .length = strlen(text)};
    text = text_copy(file->arena,
                     file_decode(scratch, raw, file->encoding ? file->encoding : guessed_encoding(text)).bytes);
    arena_free(scratch);
    file->encoding_guessed = !file->encoding;
    return text;
}

enum { SHORT_NAME = 128 };

/* The name in lower case; in `room` if it fits, as most look-ups find a name that is already there. */
static const char *folded(Arena *arena, const char *name, char room[SHORT_NAME]) {
    size_t length = strlen(name);
    char *key = length < SHORT_NAME ? room : NEW(arena, char, length + 1);
    for (size_t i = 0; i <= length; i++)
        key[i] = (char)(name[i] >= 'A' && name[i] <= 'Z' ? name[i] - 'A' + 'a' : name[i]);
    return key;
}

int symbol_file_label(SymbolFile *file, const char *label) {
    char room[SHORT_NAME];
    const char *key = folded(file->arena, label, room);
    int number = names_get(&file->label_numbers, key);
    if (number >= 0)
        return number;
    if (file->labels.count == MOST_LABELS)
        fail_past_limit(file, MOST_LABELS, "labels");
    names_put(file->arena, &file->label_numbers, text_copy(file->arena, key), file->labels.count);
    PUSH(file->arena, file->labels, text_copy(file->arena, label));
    return file->labels.count - 1;
}

bool symbol_has_room(const SymbolFile *file, DataSymbol *symbol, double records) {
    if ((double)file->records + records <= MOST_RECORDS &&
        (double)file->keys + records * symbol->dimensions <= MOST_KEYS)
        return true;
    symbol->fault = text_format(
        file->arena,
        CODE("past-limit") PLACE("%s") ": %s takes the file past the limit of %d records or %d labels in them" ADVICE
                                       "; give " SETTING("symbol") ", or save a slice of it in a file of its own",
        file->name, symbol->name, MOST_RECORDS, MOST_KEYS);
    return false;
}

DataSymbol *symbol_add(SymbolFile *file, const char *name, SymbolKind kind, int dimensions) {
    if (file->symbols.count == MOST_SYMBOLS)
        fail_past_limit(file, MOST_SYMBOLS, "symbols");
    char room[SHORT_NAME];
    const char *key = text_copy(file->arena, folded(file->arena, name, room));
    if (names_get(&file->symbol_numbers, key) >= 0)
        fail(STATUS_BAD_INPUT,
             CODE("damaged-file") PLACE("%s") " holds two symbols named %s" ADVICE "; write it again with one of them",
             file->name, name);
    names_put(file->arena, &file->symbol_numbers, key, file->symbols.count);
    DataSymbol *symbol = NEW(file->arena, DataSymbol, 1);
    *symbol = (DataSymbol){.name = name, .text = "", .kind = kind, .dimensions = dimensions};
    PUSH(file->arena, file->symbols, symbol);
    return symbol;
}

void symbol_add_other_name(SymbolFile *file, const char *name) {
    char room[SHORT_NAME];
    const char *key = text_copy(file->arena, folded(file->arena, name, room));
    file->symbols.items[file->symbols.count - 1]->other_name = name;
    if (names_get(&file->other_numbers, key) < 0)
        names_put(file->arena, &file->other_numbers, key, file->symbols.count - 1);
}

void symbol_add_record(SymbolFile *file, DataSymbol *symbol, const int *keys, SymbolValue value) {
    if (!symbol_has_room(file, symbol, 1))
        fail(STATUS_BAD_INPUT, "%s", symbol->fault);
    for (int d = 0; d < symbol->dimensions; d++)
        PUSH(file->arena, symbol->keys, keys[d]);
    PUSH(file->arena, symbol->values, value);
    file->records++;
    file->keys += (size_t)symbol->dimensions;
}

void symbol_file_order_as(SymbolFile *file, const DataSymbol *set) {
    Arena *arena = file->arena;
    int count = file->labels.count, *places = NEW(arena, int, count);
    bool *is_member = NEW(arena, bool, count);
    const char **before = COPY(arena, file->labels.items, count);
    for (int i = 0; i < set->keys.count; i++)
        is_member[set->keys.items[i]] = true;
    for (int place = 0, next = 0; place < count; place++) {
        int label = is_member[place] ? set->keys.items[next++] : place;
        places[label] = place;
        file->labels.items[place] = before[label];
        char room[SHORT_NAME];
        if (label != place)
            names_put(arena, &file->label_numbers, text_copy(arena, folded(arena, before[label], room)), place);
    }
    for (int s = 0; s < file->symbols.count; s++) {
        Ints keys = file->symbols.items[s]->keys;
        for (int k = 0; k < keys.count; k++)
            keys.items[k] = places[keys.items[k]];
    }
}

DataSymbol *symbol_find(const SymbolFile *file, const char *name) {
    char room[SHORT_NAME];
    const char *key = folded(file->arena, name, room);
    int number = names_get(&file->symbol_numbers, key);
    if (number < 0)
        number = names_get(&file->other_numbers, key);
    return number >= 0 ? file->symbols.items[number] : NULL;
}

DataSymbol *symbol_load(SymbolFile *file, DataSymbol *symbol) {
    if (symbol->target)
        symbol = symbol->target;
    if (symbol->stored) {
        file->load(file, symbol);
        symbol->stored = NULL;
    }
    return symbol;
}

const char *symbol_signature(Arena *arena, const DataSymbol *symbol) {
    Buffer out = buffer_new(arena);
    buffer_text(&out, symbol->other_name ? symbol->other_name : symbol->name);
    for (int d = 0; d < symbol->dimensions; d++)
        buffer_format(&out, "%c%s", d ? ',' : '(', symbol->domain[d] ? symbol->domain[d] : "*");
    buffer_text(&out, symbol->dimensions ? ")" : "");
    return out.text;
}
