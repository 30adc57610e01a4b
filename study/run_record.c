/* Listens to the steps of a run, and keeps what they say. */
#include "study/run_record.h"

#include "base/message.h"

enum { MOST_NAMED = 8 };

static void hear(void *data, NoteKind kind, const char *text) {
    RunRecord *record = data;
    bool is_said = kind == NOTE_PROGRESS || record->loudness == ALL_SAID;
    if (kind == NOTE_PLAIN)
        PUSH(record->arena, *record->step, worded(record->arena, text_copy(record->arena, text)));
    if (kind == NOTE_WARNING) {
        PUSH(record->arena, record->warnings, text_copy(record->arena, text));
        is_said = record->loudness != WARNINGS_HELD;
        record->warnings_said += is_said;
    }
    if (is_said && record->outer.hear)
        record->outer.hear(record->outer.data, kind, text);
}

void run_record_start(RunRecord *record, Texts *step, Loudness loudness) {
    record->step = step;
    record->loudness = loudness;
    record->outer = listen_with((Listener){.hear = hear, .data = record});
}

void run_record_forget(RunRecord *record) {
    record->step->count = 0;
    record->warnings.count = record->warnings_said;
}

void run_record_stop(RunRecord *record) {
    listen_with(record->outer);
    while (record->warnings_said < record->warnings.count)
        warning("%s", record->warnings.items[record->warnings_said++]);
}

int run_record_roles(RunRecord *record, const Sam *sam) {
    Arena *arena = record->arena;
    int guessed = 0;
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++) {
        Texts names = {0};
        for (int i = 0; i < sam->accounts.count; i++)
            if (sam_role(sam, i) == role && sam->accounts.items[i].guessed)
                PUSH(arena, names, sam_name(sam, i));
        if (names.count)
            PUSH(
                arena, record->roles,
                text_format(arena, "%s: %s", role_names[role], text_list(arena, names.items, names.count, MOST_NAMED)));
        guessed += names.count;
    }
    return guessed;
}
