/* What the page needs beside the public library: lists as JSON, and the files that no public function writes. */
#include "web/describe/main.h"

#include <stdio.h>

#include "api/call.h"
#include "study/template.h"
#include "web/describe/documents.h"
#include "web/describe/file.h"
#include "web/describe/model.h"
#include "web/describe/roles.h"
#include "web/describe/sam.h"

static const struct {
    const char *name;
    void (*describe)(json_t *out, Run *run, const char *argument);
    void (*write)(Buffer *out, Run *run, const char *argument);
} topics[] = {{"catalogue", describe_catalogue},
              {"opening", describe_opening},
              {"parts", describe_parts},
              {"reading", describe_reading},
              {"scenarios", describe_scenarios},
              {"corner", describe_corner},
              {"accounts", describe_accounts},
              {"findings", describe_findings},
              {"roles", describe_roles},
              {"moves", describe_moves},
              {"model", describe_model},
              {"check", .write = write_check},
              {"portrait", .write = write_portrait},
              {"explain", .write = write_explanation},
              {"sam", .write = write_sam},
              {"pipeline", .write = write_pipeline},
              {"workbook", .write = study_template}};

/* The worker hears each line of standard error as progress. It cancels by ending. */
static int show_progress(void *data, const char *text) {
    (void)data;
    if (text)
        fprintf(stderr, "%s\n", text);
    return 0;
}

static const char *word_setting(void *data, const char *name, const char *value) {
    static char words[sizeof((Failure){0}).message];
    (void)data;
    snprintf(words, sizeof words, "“%s%s%s”", name, value ? ": " : "", value ? value : "");
    return words;
}

SamkitStudy *page_new(void) {
    SamkitStudy *study = samkit_new();
    samkit_watch(study, show_progress, NULL);
    samkit_word(study, word_setting, NULL);
    return study;
}

void page_take_over_sheets(SamkitStudy *study) {
    study->run.from_sheets.given.count = 0;
}

/* A copy of the study's run as it stood after a step. It frees nothing of the first. */
static Run run_after(const Call *call, const char *step) {
    Run run = call->owner->run;
    run.arena = call->arena;
    if (!*step)
        return (Run){.arena = call->arena};
    for (StepNumber each = 0; each < STEPS; each++)
        run.states[each].arena = NULL;
    run_rewind(&run, step_named(call->arena, step) + 1);
    run.given = inputs_settings(call->arena, &call->owner->inputs);
    run_open(&run);
    run.study.arena = call->arena;
    if (run.study.sam)
        run.study.sam = sam_copy_as_read(call->arena, run.study.sam);
    return run;
}

static void describe(Call *call) {
    for (int i = 0; i < COUNT_OF(topics); i++) {
        if (!text_equal(topics[i].name, call->texts[0]))
            continue;
        Run run = run_after(call, call->texts[1]);
        Buffer out = buffer_new(call->arena);
        if (topics[i].write) {
            topics[i].write(&out, &run, call->texts[2]);
        } else {
            json_t *answer = json_new_object(call->arena);
            QUIETLY(topics[i].describe(answer, &run, call->texts[2]));
            buffer_json(&out, answer, 0);
        }
        call_give_bytes(call, &out);
        return;
    }
    fail(STATUS_BAD_INPUT, CODE("bad-argument") "there is no topic %s", call->texts[0]);
}

SamkitStatus page_describe(SamkitStudy *study, const char *topic, const char *step, const char *argument,
                           const char **bytes, size_t *size) {
    return call_run(
        study, describe,
        (Call){.keeps = ANSWER_REPORT, .texts = {topic, step, argument}, .output = (void *)bytes, .output_size = size});
}

static void add_message(json_t *list, SamkitMessage message, StepNumber step) {
    json_t *entry = json_add_object(list, NULL);
    json_add_text(entry, "level", message.level);
    json_add_text(entry, "code", message.code);
    json_add_text(entry, "text", message.text);
    json_add_text(entry, "place", message.place);
    json_add_text(entry, "step", samkit_step((int)step));
    json_t *remedies = json_add_list(entry, "remedies");
    for (int r = 0; r < message.remedy_count; r++) {
        json_t *values = json_add_list(remedies, NULL);
        for (int i = 0; i < message.remedies[r].count; i++) {
            json_t *pair = json_add_list(values, NULL);
            json_add_text(pair, NULL, message.remedies[r].values[i].name);
            json_add_text(pair, NULL, message.remedies[r].values[i].value);
        }
    }
}

static void list_messages(Call *call) {
    const SamkitMessage *messages = call->input;
    const Run *run = &call->owner->run;
    CallLog *log = &call->owner->log;
    json_t *answer = json_new_object(call->arena);
    json_t *said = json_add_list(answer, "said"), *kept = json_add_list(answer, "kept");
    for (size_t i = 0; i < call->size; i++)
        add_message(said, messages[i], run->next);
    for (StepNumber step = 0; step < run->next; step++) {
        const StepState *state = &run->states[step];
        for (int i = 0; i < state->notes.count; i++)
            add_message(kept, *call_log_add(log, "note", state->notes.items[i]), step);
        for (int i = 0; i < state->warnings.count; i++)
            add_message(kept, *call_log_add(log, "warning", state->warnings.items[i]), step);
    }
    Buffer out = buffer_new(call->arena);
    buffer_json(&out, answer, 0);
    call_give_bytes(call, &out);
}

SamkitStatus page_messages(SamkitStudy *study, const char **bytes, size_t *size) {
    int count;
    const SamkitMessage *messages = samkit_messages(study, &count);
    return call_run(study, list_messages,
                    (Call){.keeps = ANSWER_EXPORT,
                           .input = messages,
                           .size = (size_t)count,
                           .output = (void *)bytes,
                           .output_size = size});
}
