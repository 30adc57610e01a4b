/* Gathers the values of the columns asked for, and then makes amounts or names of them. */
#include "survey/read/statistical.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "survey/read/parser.h"

enum { FIRST_CAPACITY = 1024, MOST_RECORDS = 1 << 28 };

/* One column as the file has it. A text stands as its position among the column's texts. */
typedef struct {
    double *values; /* by record; NaN is missing */
    SurveyColumn texts;
} Gathered;

/* No failure may unwind through ReadStat, so what allocates is done inside attempt(). */
typedef struct {
    SurveyTable *survey;
    SurveyColumn **by_position;
    Gathered *gathered; /* by position */
    int capacity, position, label;
    const char *text;
    bool has_failed;
    Failure failure;
} ValueReading;

static void grow(void *data) {
    ValueReading *reading = data;
    int before = reading->capacity;
    if (before >= MOST_RECORDS)
        fail_out_of_memory();
    stop_if_cancelled();
    reading->capacity = before ? 2 * before : FIRST_CAPACITY;
    for (int position = 0; position < reading->survey->headings.count; position++) {
        Gathered *column = &reading->gathered[position];
        if (!reading->by_position[position])
            continue;
        column->values =
            arena_resize(reading->survey->arena, column->values, (size_t)reading->capacity, sizeof(double));
        for (int r = before; r < reading->capacity; r++)
            column->values[r] = NAN;
    }
}

static void add_text(void *data) {
    ValueReading *reading = data;
    reading->label = column_label(reading->survey->arena, &reading->gathered[reading->position].texts, reading->text);
}

static bool guarded(ValueReading *reading, void (*work)(void *data)) {
    reading->has_failed = !attempt(work, reading, &reading->failure);
    return !reading->has_failed;
}

static int on_variable(int position, readstat_variable_t *variable, const char *label_set, void *data) {
    (void)variable, (void)label_set;
    const ValueReading *reading = data;
    bool is_wanted = position < reading->survey->headings.count && reading->by_position[position];
    return is_wanted ? READSTAT_HANDLER_OK : READSTAT_HANDLER_SKIP_VARIABLE;
}

static int on_value(int record, readstat_variable_t *variable, readstat_value_t value, void *data) {
    ValueReading *reading = data;
    while (record >= reading->capacity)
        if (!guarded(reading, grow))
            return READSTAT_HANDLER_ABORT;
    if (record >= reading->survey->count)
        reading->survey->count = record + 1;
    reading->position = readstat_variable_get_index(variable);
    double *place = &reading->gathered[reading->position].values[record];
    if (readstat_value_is_missing(value, variable))
        return READSTAT_HANDLER_OK;
    if (readstat_value_type_class(value) == READSTAT_TYPE_CLASS_NUMERIC) {
        double number = readstat_double_value(value);
        *place = isfinite(number) ? number : NAN;
        return READSTAT_HANDLER_OK;
    }
    reading->text = readstat_string_value(value);
    if (reading->text && !guarded(reading, add_text))
        return READSTAT_HANDLER_ABORT;
    *place = reading->text ? (double)reading->label : NAN;
    return READSTAT_HANDLER_OK;
}

static void amounts_of_texts(const SurveyTable *survey, DataDictionary *dictionary, const Gathered *from,
                             SurveyColumn *column) {
    for (int r = 0; r < survey->count; r++) {
        const char *text = isnan(from->values[r]) ? "" : from->texts.labels.items[(int)from->values[r]].name;
        text += strspn(text, " ");
        if (number_parse(text, &column->amounts[r]))
            continue;
        column->amounts[r] = NAN;
        if (text_is_missing_amount(text))
            continue;
        fail(STATUS_BAD_INPUT, CODE("not-a-number") PLACE("%s, %s") ": %s is '%s', which is not a number" ADVICE "; %s",
             survey->file, survey_place(survey, r), column->heading, dictionary_decode(dictionary, text),
             column->setting ? "name a column of amounts"
                             : "the column has the name of an account, so rename it, or add " REMEDY("group-only"));
    }
}

/* An amount with a label is often a code, as 99998 is for "does not know". Only the largest is tried. */
static void warn_of_labelled_amounts(const SurveyTable *survey, DataDictionary *dictionary, int position,
                                     const SurveyColumn *column) {
    double largest = 0;
    for (int r = 0; r < survey->count; r++)
        if (column->amounts[r] > largest)
            largest = column->amounts[r];
    const char *code = dictionary_code(survey->arena, largest), *label = dictionary_label(dictionary, position, code);
    if (label)
        warning(CODE("survey-amount-is-code") PLACE("%s") ": the value %s of %s has the label '%s', but is read as an "
                                                          "amount" ADVICE "; if it is a code, make it missing",
                survey->file, code, column->heading, label);
}

/* Values that share a label stay apart, and then each has its code after the label. */
static void name_by_labels(const SurveyTable *survey, DataDictionary *dictionary, int position, SurveyColumn *column) {
    Names users = {0};
    Grid *room = grid_new(survey->arena, survey->file, NULL);
    for (int i = 0; i < column->labels.count; i++) {
        ValueLabel *value = &column->labels.items[i];
        const char *label = dictionary_label(dictionary, position, value->code);
        label = label ? tidied_text(room, label) : NULL;
        value->name = label ? label : value->code;
        names_put(survey->arena, &users, value->name, names_get(&users, value->name) < 0 ? 1 : 2);
    }
    for (int i = 0; i < column->labels.count; i++) {
        ValueLabel *value = &column->labels.items[i];
        if (names_get(&users, value->name) > 1)
            value->name = text_format(survey->arena, "%s (%s)", value->name, value->code);
    }
}

static void names_of_texts(const SurveyTable *survey, DataDictionary *dictionary, const Gathered *from,
                           SurveyColumn *column) {
    for (int i = 0; i < from->texts.labels.count; i++)
        PUSH(survey->arena, column->labels,
             (ValueLabel){.name = dictionary_decode(dictionary, from->texts.labels.items[i].name)});
    for (int r = 0; r < survey->count; r++)
        column->labelled[r] = isnan(from->values[r]) ? NO_LABEL : (int)from->values[r];
    column_tidy_labels(survey, column);
}

/* Each distinct number is written out once: its bits, seven to a byte, find it again. */
static void names_of_numbers(const SurveyTable *survey, const Gathered *from, SurveyColumn *column) {
    enum { BITS_IN_BYTE = 7, KEY_BYTES = 10 };
    for (int r = 0; r < survey->count; r++) {
        double value = from->values[r] + 0.0; /* never -0 */
        uint64_t bits;
        memcpy(&bits, &value, sizeof bits);
        char key[KEY_BYTES + 1] = "";
        for (int k = 0; k < KEY_BYTES; k++, bits >>= BITS_IN_BYTE)
            key[k] = (char)(bits | 1U << BITS_IN_BYTE);
        int known = column->labels.count;
        column->labelled[r] = isnan(value) ? NO_LABEL : column_label(survey->arena, column, key);
        if (column->labels.count > known)
            column->labels.items[known].code = dictionary_code(survey->arena, value);
    }
}

static void fill_column(const SurveyTable *survey, DataDictionary *dictionary, const Gathered *from, int position,
                        SurveyColumn *column) {
    bool holds_text = dictionary->holds_text.items[position];
    if (column->kind == COLUMN_OF_NAMES) {
        if (holds_text)
            names_of_texts(survey, dictionary, from, column);
        else
            names_of_numbers(survey, from, column);
        name_by_labels(survey, dictionary, position, column);
    } else if (holds_text) {
        amounts_of_texts(survey, dictionary, from, column);
    } else if (survey->count) {
        memcpy(column->amounts, from->values, (size_t)survey->count * sizeof(double));
        warn_of_labelled_amounts(survey, dictionary, position, column);
    }
}

void survey_read_statistical(SurveyTable *survey, File file, DataDictionary *dictionary) {
    ValueReading reading = {.survey = survey,
                            .by_position = survey_match(survey, dictionary->names),
                            .gathered = NEW(survey->arena, Gathered, dictionary->names.count)};
    readstat_error_t error =
        statistical_parse(file, (readstat_callbacks_t){.variable = on_variable, .value = on_value}, &reading);
    if (reading.has_failed)
        fail_again(&reading.failure);
    dictionary_check(file, (int)error);
    survey_reserve(survey, survey->count);
    for (int position = 0; position < survey->headings.count; position++)
        for (SurveyColumn *column = reading.by_position[position]; column; column = column->twin)
            fill_column(survey, dictionary, &reading.gathered[position], position, column);
}
