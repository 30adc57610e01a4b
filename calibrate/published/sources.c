/* Looks up the built-in sources and their values. */
#include "calibrate/published/sources.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/built_in.h"
#include "base/label.h"
#include "base/sort.h"

static const char FOLDER[] = "elasticities/sources/";

Texts published_names(Arena *arena) {
    BuiltInFiles files = built_in_folder(arena, FOLDER);
    Texts names = {0};
    for (int i = 0; i < files.count; i++) {
        const char *name = files.items[i]->name + strlen(FOLDER);
        PUSH(arena, names, text_slice(arena, name, strcspn(name, ".")));
    }
    return names;
}

/* A choice and an origin both start with the source's name. */
static const char *name_in(Arena *arena, const char *text) {
    return text_slice(arena, text, strcspn(text, ":"));
}

static const File *file_of(Arena *arena, const char *name) {
    return built_in_file(text_format(arena, "%s%s.csv", FOLDER, name));
}

static const char *find_country(Arena *arena, const PublishedSource *source, const char *wanted) {
    Texts countries = {0};
    for (int row = 0; row < source->table.rows.count; row++) {
        const char *country = known_cell(&source->table, row, "country");
        if (*country && text_equal(label_key(arena, country), label_key(arena, wanted)))
            return country;
        if (*country && text_position(countries.items, countries.count, country) < 0)
            PUSH(arena, countries, country);
    }
    fail(STATUS_BAD_INPUT,
         CODE("unknown-slice") "%s has no figures for %s" ADVICE "; %s%s%suse " SETTING_WITH("elasticities", "%s"),
         source->name, wanted, countries.count ? "choose from " : "",
         text_list(arena, countries.items, countries.count, countries.count),
         countries.count ? ", or for their median " : "", source->name);
}

PublishedSource published_source(Arena *arena, const char *choice) {
    PublishedSource source = {.name = text_lower(arena, name_in(arena, choice))};
    const File *file = file_of(arena, source.name);
    if (!file) {
        Texts names = published_names(arena);
        fail(STATUS_BAD_INPUT,
             CODE("unknown-choice") "there are no published elasticities called %s%s" ADVICE
                                    "; choose from %s, or give a file of your own with " SETTING("parameters"),
             choice, text_suggestion(arena, source.name, names.items, names.count),
             text_list(arena, names.items, names.count, names.count));
    }
    source.table = known_table(arena, file);
    if (strchr(choice, ':'))
        source.country = find_country(arena, &source, strchr(choice, ':') + 1);
    static const char *const labels[] = {"sector", "description", "country"};
    for (int k = 0; k < source.table.headings.count; k++)
        if (text_position(labels, COUNT_OF(labels), source.table.headings.items[k]) < 0)
            PUSH(arena, source.keys, source.table.headings.items[k]);
    return source;
}

double published_value(Arena *arena, const PublishedSource *source, const char *sector, const char *key) {
    const KnownTable *table = &source->table;
    Doubles values = {0};
    for (int row = 0; row < table->rows.count; row++) {
        if (!text_equal(known_cell(table, row, "sector"), sector))
            continue;
        const char *country = known_cell(table, row, "country"), *cell = known_cell(table, row, key);
        if (*cell && (!*country || !source->country || text_equal(country, source->country)))
            PUSH(arena, values, strtod(cell, NULL));
    }
    if (!values.count)
        return NAN;
    sort_numbers(values.items, values.count);
    return (values.items[(values.count - 1) / 2] + values.items[values.count / 2]) / 2;
}

const char *published_origin(Arena *arena, const PublishedSource *source, Texts sectors) {
    const char *words = text_list(arena, sectors.items, sectors.count, sectors.count);
    if (sectors.count == 1) {
        const char *description = known_cell(&source->table, known_row(&source->table, "sector", words), "description");
        bool is_code = !text_equal(words, EVERY_ACCOUNT) && !text_starts_with(text_lower(arena, description), words);
        words = is_code ? text_format(arena, "%s, %s", words, description) : description;
    }
    return text_format(arena, "%s: %s%s%s", source->name, words, source->country ? ", in " : "",
                       source->country ? source->country : "");
}

Texts published_citations(Arena *arena, Inputs inputs) {
    Texts names = {0}, citations = {0};
    for (int i = 0; i < inputs.count; i++) {
        const char *name = inputs.items[i].source ? name_in(arena, inputs.items[i].source) : NULL;
        if (!name || text_position(names.items, names.count, name) >= 0 || !file_of(arena, name))
            continue;
        PUSH(arena, names, name);
        PUSH(arena, citations, text_format(arena, "%s: %s", name, known_table(arena, file_of(arena, name)).comment));
    }
    return citations;
}
