/* Matches the columns asked for with a file's headings, and keeps each column's labels. */
#include "survey/read/columns.h"

#include <string.h>

#include "base/label.h"
#include "table/headed.h"

enum { MOST_HEADINGS_SHOWN = 30 };

SurveyColumn *survey_ask(SurveyTable *survey, const char *name, const char *setting, ColumnKind kind) {
    if (!name)
        return NULL;
    SurveyColumn *column = NEW(survey->arena, SurveyColumn, 1);
    *column = (SurveyColumn){.name = name, .setting = setting, .kind = kind};
    PUSH(survey->arena, survey->columns, column);
    return column;
}

const char *survey_place(const SurveyTable *survey, int record) {
    if (survey->rows)
        return text_format(survey->arena, "row %d", survey->rows[record]);
    return text_format(survey->arena, "record %d", record + 1);
}

enum { HEADING_ABSENT = -1, HEADING_REPEATED = 1 << 30 };

/* Headings as they are written, and in any case without spaces, hyphens and underscores. */
typedef struct {
    Arena *arena;
    Names exact, loose;
} HeadingIndex;

static void index_heading(Arena *arena, Names *names, const char *key, int position) {
    names_put(arena, names, key, names_get(names, key) < 0 ? position : HEADING_REPEATED);
}

static HeadingIndex index_headings(Arena *arena, Texts headings) {
    HeadingIndex index = {.arena = arena};
    for (int i = 0; i < headings.count; i++) {
        index_heading(arena, &index.exact, headings.items[i], i);
        index_heading(arena, &index.loose, heading_key(arena, headings.items[i]), i);
    }
    return index;
}

static int find_heading(const HeadingIndex *index, const char *name) {
    int position = names_get(&index->exact, name);
    return position == HEADING_ABSENT ? names_get(&index->loose, heading_key(index->arena, name)) : position;
}

int survey_lacks(const SurveyTable *survey, Texts headings) {
    HeadingIndex index = index_headings(arena_new(survey->arena), headings);
    int lacking = 0;
    for (int c = 0; c < survey->columns.count; c++) {
        const SurveyColumn *column = survey->columns.items[c];
        lacking += column->setting && find_heading(&index, column->name) == HEADING_ABSENT;
    }
    arena_free(index.arena);
    return lacking;
}

static _Noreturn void fail_for_lack(const SurveyTable *survey, const SurveyColumn *column) {
    Texts headings = survey->headings;
    fail(STATUS_BAD_INPUT,
         CODE("unknown-column") PLACE("%s") " has no column %s%s" ADVICE "; give " SETTING("%s") " one of %s",
         survey->file, column->name, text_suggestion(survey->arena, column->name, headings.items, headings.count),
         column->setting, text_list(survey->arena, headings.items, headings.count, MOST_HEADINGS_SHOWN));
}

SurveyColumn **survey_match(SurveyTable *survey, Texts headings) {
    HeadingIndex index = index_headings(survey->arena, headings);
    SurveyColumn **by_position = NEW(survey->arena, SurveyColumn *, headings.count);
    survey->headings = headings;
    for (int c = 0; c < survey->columns.count; c++) {
        SurveyColumn *column = survey->columns.items[c];
        int position = find_heading(&index, column->name);
        *column = (SurveyColumn){.name = column->name, .setting = column->setting, .kind = column->kind};
        if (position == HEADING_REPEATED)
            fail(STATUS_BAD_INPUT, CODE("repeated-label") PLACE("%s") " has two columns named %s" ADVICE "; rename one",
                 survey->file, column->name);
        if (position == HEADING_ABSENT && column->setting)
            fail_for_lack(survey, column);
        if (position == HEADING_ABSENT)
            continue;
        column->heading = headings.items[position];
        column->twin = by_position[position];
        by_position[position] = column;
    }
    return by_position;
}

void survey_reserve(SurveyTable *survey, int records) {
    for (int c = 0; c < survey->columns.count; c++) {
        SurveyColumn *column = survey->columns.items[c];
        if (column->heading && column->kind == COLUMN_OF_AMOUNTS)
            column->amounts = arena_resize(survey->arena, column->amounts, (size_t)records, sizeof(double));
        else if (column->heading)
            column->labelled = arena_resize(survey->arena, column->labelled, (size_t)records, sizeof(int));
    }
}

int column_label(Arena *arena, SurveyColumn *column, const char *text) {
    int label = names_get(&column->label_numbers, text);
    if (label >= 0)
        return label;
    const char *name = text_copy(arena, text);
    names_put(arena, &column->label_numbers, name, column->labels.count);
    PUSH(arena, column->labels, (ValueLabel){.name = name, .code = name});
    return column->labels.count - 1;
}

bool text_is_missing_amount(const char *text) {
    static const char *const marks[] = {"",     ".",    "..",  "-",    "NA",     "N/A",
                                        "#N/A", "<NA>", "NaN", "NULL", "#NULL!", "None"};
    bool is_tagged = text[0] == '.' && (text[1] | ' ') >= 'a' && (text[1] | ' ') <= 'z' && !text[2];
    return is_tagged || label_position(marks, COUNT_OF(marks), text) != LABEL_ABSENT;
}

const char *tidied_text(Grid *room, const char *text) {
    room->entries.count = 0;
    grid_add(room, (Entry){.text = text}, strlen(text));
    return room->entries.count ? room->entries.items[0].text : NULL;
}

/* A whole number loses the .0 that pandas gives it. NULL if it stands for no value. */
static const char *tidy_label(Grid *tidied, const char *text) {
    static const char *const missing[] = {".", "NA", "<NA>", "NaN", "nan", "#N/A", "#NULL!"};
    if (!(text = tidied_text(tidied, text)))
        return NULL;
    size_t whole = strspn(text, "-0123456789");
    if (whole && text[whole] == '.' && !text[whole + 1 + strspn(text + whole + 1, "0")])
        return text_slice(tidied->arena, text, whole);
    return text_position(missing, COUNT_OF(missing), text) < 0 ? text : NULL;
}

void column_tidy_labels(const SurveyTable *survey, SurveyColumn *column) {
    Arena *scratch = arena_new(survey->arena);
    Grid *tidied = grid_new(survey->arena, survey->file, NULL);
    int *renumbered = NEW(scratch, int, column->labels.count), kept = 0;
    int *uses = NEW(scratch, int, column->labels.count), *most_uses = NEW(scratch, int, column->labels.count);
    for (int r = 0; r < survey->count; r++)
        if (column->labelled[r] != NO_LABEL)
            uses[column->labelled[r]]++;
    Names folded = {0};
    for (int i = 0; i < column->labels.count; i++) {
        const char *name = tidy_label(tidied, column->labels.items[i].name);
        renumbered[i] = NO_LABEL;
        if (!name)
            continue;
        const char *key = label_fold(scratch, name);
        if (names_get(&folded, key) < 0)
            names_put(scratch, &folded, key, kept++);
        int label = renumbered[i] = names_get(&folded, key);
        if (uses[i] > most_uses[label]) { /* the commonest spelling is the name */
            most_uses[label] = uses[i];
            column->labels.items[label] = (ValueLabel){.name = name, .code = name};
        }
    }
    for (int r = 0; kept < column->labels.count && r < survey->count; r++)
        if (column->labelled[r] != NO_LABEL)
            column->labelled[r] = renumbered[column->labelled[r]];
    column->labels.count = kept;
    column->label_numbers = (Names){0};
    arena_free(scratch);
}
