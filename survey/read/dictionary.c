/* Reads a file without its records, and decodes its texts. */
#include "survey/read/dictionary.h"

#include <string.h>

#include "base/encoding.h"
#include "base/system/system.h"
#include "survey/read/parser.h"

/* No failure may unwind through ReadStat, so each handler leaves its arguments here, and works inside attempt(). */
typedef struct {
    DataDictionary *dictionary;
    const char *text, *set;
    readstat_variable_t *variable;
    readstat_value_t value;
    bool has_failed;
    Failure failure;
} DictionaryReading;

static int handle(DictionaryReading *reading, void (*work)(void *data)) {
    reading->has_failed = !attempt(work, reading, &reading->failure);
    return reading->has_failed ? READSTAT_HANDLER_ABORT : READSTAT_HANDLER_OK;
}

static void keep_encoding(void *data) {
    DictionaryReading *reading = data;
    if (!reading->dictionary->declared_encoding)
        reading->dictionary->declared_encoding = text_copy(reading->dictionary->arena, reading->text);
}

static int on_metadata(readstat_metadata_t *metadata, void *data) {
    ((DictionaryReading *)data)->text = readstat_get_file_encoding(metadata);
    return handle(data, keep_encoding);
}

static void keep_column(void *data) {
    const DictionaryReading *reading = data;
    DataDictionary *dictionary = reading->dictionary;
    Arena *arena = dictionary->arena;
    const char *name = readstat_variable_get_name(reading->variable);
    const char *decoded = dictionary_decode(dictionary, name ? name : "");
    PUSH(arena, dictionary->names, decoded);
    PUSH(arena, dictionary->label_sets, text_copy(arena, reading->set));
    PUSH(arena, dictionary->holds_text,
         readstat_variable_get_type_class(reading->variable) == READSTAT_TYPE_CLASS_STRING);
}

static int on_variable(int index, readstat_variable_t *variable, const char *label_set, void *data) {
    (void)index;
    DictionaryReading *reading = data;
    reading->variable = variable;
    reading->set = label_set;
    return handle(reading, keep_column);
}

static int on_weight(readstat_variable_t *variable, void *data) {
    DataDictionary *dictionary = ((DictionaryReading *)data)->dictionary;
    int column = readstat_variable_get_index(variable);
    if (column >= 0 && column < dictionary->names.count)
        dictionary->weighted_by = dictionary->names.items[column];
    return READSTAT_HANDLER_OK;
}

static const char *label_identity(Arena *arena, const char *set, const char *code) {
    return text_format(arena, "%s\n%s", set, code);
}

static void keep_label(void *data) {
    const DictionaryReading *reading = data;
    DataDictionary *dictionary = reading->dictionary;
    Arena *arena = dictionary->arena;
    const char *code = readstat_value_type_class(reading->value) == READSTAT_TYPE_CLASS_STRING
                           ? readstat_string_value(reading->value)
                           : dictionary_code(arena, readstat_double_value(reading->value));
    if (!code || !reading->set || !reading->text)
        return;
    names_put(arena, &dictionary->label_numbers, label_identity(arena, reading->set, code), dictionary->labels.count);
    PUSH(arena, dictionary->labels, text_copy(arena, reading->text));
}

static int on_label(const char *set, readstat_value_t value, const char *label, void *data) {
    DictionaryReading *reading = data;
    reading->set = set;
    reading->value = value;
    reading->text = label;
    return handle(reading, keep_label);
}

void dictionary_check(File file, int error) {
    if (error == READSTAT_OK)
        return;
    const char *cause = readstat_error_message((readstat_error_t)error);
    fail(STATUS_BAD_INPUT,
         CODE("damaged-file") PLACE("%s") ": this %s file cannot be read (%s)" ADVICE
                                          "; it may be damaged or cut short, so copy it again, or save it as CSV",
         file.name, statistical_format(file)->name, cause ? cause : "unknown error");
}

static void read_into(DataDictionary *dictionary, File file) {
    const readstat_callbacks_t handlers = {
        .metadata = on_metadata, .variable = on_variable, .fweight = on_weight, .value_label = on_label};
    DictionaryReading reading = {.dictionary = dictionary};
    readstat_error_t error = statistical_parse(file, handlers, &reading);
    if (reading.has_failed)
        fail_again(&reading.failure);
    dictionary_check(file, (int)error);
}

DataDictionary *dictionary_read(Arena *arena, File file, const File *catalog, const char *encoding) {
    DataDictionary *dictionary = NEW(arena, DataDictionary, 1);
    *dictionary = (DataDictionary){.arena = arena, .file = file.name, .encoding = encoding};
    read_into(dictionary, file);
    if (catalog)
        read_into(dictionary, *catalog);
    return dictionary;
}

/* How much of a text is UTF-8. */
static size_t valid_length(const char *text) {
    size_t valid = 0;
    while (text[valid] && utf8_length(text + valid))
        valid += utf8_length(text + valid);
    return valid;
}

const char *dictionary_decode(DataDictionary *dictionary, const char *text) {
    enum { LONGEST_CUT_CHARACTER = 3 };
    size_t length = strlen(text), valid = valid_length(text);
    const char *encoding = dictionary->encoding ? dictionary->encoding : dictionary->declared_encoding;
    bool is_utf8 = dictionary->encoding ? text_is_ascii(text, length) : valid == length;
    bool was_cut = encoding && text_equal(encoding, "UTF-8") && length - valid <= LONGEST_CUT_CHARACTER;
    if (is_utf8 || was_cut)
        return text_slice(dictionary->arena, text, valid);
    if (!encoding && !dictionary->has_guessed_encoding)
        warning(CODE("guessed-encoding")
                    PLACE("%s") " does not give its encoding, so it is read as Windows-1252" ADVICE
                                "; if names look wrong, give " SETTING_WITH("survey-encoding", "WINDOWS-1251"),
                dictionary->file);
    dictionary->has_guessed_encoding = true;
    encoding = encoding ? encoding : "WINDOWS-1252";
    Buffer decoded = buffer_new(dictionary->arena);
    bool is_known = system_decode(&decoded, encoding, text, length, &valid);
    if (!is_known || valid + 1 < length) /* a field of fixed width may cut its last character */
        fail(STATUS_BAD_INPUT,
             CODE("bad-encoding")
                 PLACE("%s") ": its text cannot be read as %s" ADVICE
                             "; name its encoding, as in " SETTING_WITH("survey-encoding", "WINDOWS-1251"),
             dictionary->file, encoding);
    return decoded.text;
}

const char *dictionary_code(Arena *arena, double value) {
    return text_format(arena, value > -1e15 && value < 1e15 ? "%.15g" : "%.0f", value == 0 ? 0 : value);
}

const char *dictionary_label(DataDictionary *dictionary, int column, const char *code) {
    const char *set = dictionary->label_sets.items[column];
    int label = set ? names_get(&dictionary->label_numbers, label_identity(dictionary->arena, set, code)) : -1;
    return label < 0 || !*dictionary->labels.items[label]
               ? NULL
               : dictionary_decode(dictionary, dictionary->labels.items[label]);
}
