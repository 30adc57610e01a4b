/* Sets a run's record out as a card, and writes the report with it. */
#include "report/run.h"

#include <string.h>

#include "base/message.h"

static const Card *preparation_card(const RunRecord *record) {
    Arena *arena = record->arena;
    Card *card = NEW(arena, Card, 1);
    card->title = "From the file to the model";
    for (int i = 0; i < record->warnings.count; i++)
        PUSH(arena, card->warnings, text_format(arena, "WARNING: %s", worded(arena, record->warnings.items[i])));
    card_add_lines(arena, card, "Read", record->reading);
    card_add_lines(arena, card, "Found", record->findings);
    card_add_lines(arena, card, "Balancing", record->balancing);
    card_add_lines(arena, card, "Guessed roles", record->roles);
    card_add_lines(arena, card, "Cleaning", record->cleaning);
    card_add_lines(arena, card, "Calibration", record->calibration);
    return card;
}

typedef struct {
    const Results *results; /* or NULL */
    Listener outer;
} Filter;

/* Passes on the warnings, less those of scenarios, which start with their names. */
static void hear_new_warnings(void *data, NoteKind kind, const char *text) {
    const Filter *filter = data;
    for (int i = 0; filter->results && i < filter->results->outcomes.count; i++) {
        const char *name = filter->results->outcomes.items[i].name;
        if (text_starts_with(text, name) && strchr(": ", text[strlen(name)]))
            return;
    }
    if (kind == NOTE_WARNING && filter->outer.hear)
        filter->outer.hear(filter->outer.data, kind, text);
}

void report_write_run(Buffer *out, Study *study, const RunRecord *record, ReportSettings settings) {
    settings.preparation = preparation_card(record);
    Filter filter = {.results = study->results};
    filter.outer = listen_with((Listener){.hear = hear_new_warnings, .data = &filter});
    report_write(out, study, 1, &settings);
    listen_with(filter.outer);
}
