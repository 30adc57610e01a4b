/* Hands each of sam-run's options to the small command that takes it. */
#include "tools/pipeline.h"

#include "tools/options.h"

static void put_option(Buffer *out, const char *name, const char *value) {
    buffer_format(out, " --%s", name);
    if (value)
        buffer_format(out, " %s", text_for_shell(out->arena, value));
}

/* Those of a list such as "a, b" that were given, in the order typed. */
static void put_given(Buffer *out, const Invocation *call, const char *list) {
    Texts names = text_split(out->arena, list, ',');
    for (int i = 0; i < call->given.count; i++) {
        GivenOption given = call->given.items[i];
        if (text_position(names.items, names.count, given.option->name) >= 0)
            put_option(out, given.option->name, given.value);
    }
}

static void put_preparation(Buffer *out, const Invocation *call, const RunRequest *request) {
    buffer_text(out, "sam-read");
    if (call->operands.count)
        buffer_format(out, " %s", text_for_shell(out->arena, call->operands.items[0]));
    if (request->reading.sheet)
        put_option(out, "sheet", request->reading.sheet);
    if (request->accounts)
        put_option(out, "accounts", request->accounts->name);
    put_given(out, call, "role, symbol, range, transpose, where, decimal, encoding");
    if (request->cleaning.corrections.count) {
        buffer_text(out, " | sam-clean");
        put_given(out, call, CORRECTION_OPTIONS);
    }
    buffer_text(out, " | sam-balance --drop-stranded");
    put_given(out, call, "method, constraints");
    if (request->map) {
        buffer_text(out, " | sam-aggregate");
        put_option(out, "map", request->map->name);
    }
    buffer_text(out, " | sam-clean");
    put_option(out, "for", request->choice.model->name);
    put_option(out, "pro-rata-exports", NULL);
    put_given(out, call, "buyers-taxes");
}

void pipeline_write(Buffer *out, const Invocation *call, const RunRequest *request) {
    RunRequest completed = run_request_completed(out->arena, request);
    put_preparation(out, call, &completed);
    buffer_text(out, " | sam-calibrate");
    put_option(out, "model", completed.choice.model->name);
    for (int i = 0; i < completed.choice.parameters.count; i++)
        put_option(out, "parameters", completed.choice.parameters.items[i].name);
    if (run_request_solves(&completed)) {
        buffer_text(out, " | sam-solve");
        if (completed.scenarios)
            put_option(out, "scenarios", completed.scenarios->name);
        put_given(out, call, "shock, jobs");
    }
    if (!text_equal(call->format, "xml") || option_given(call, "sam")) {
        buffer_text(out, " | sam-report");
        put_given(out, call, "variables, sam, year");
    }
    put_given(out, call, "to, output");
    buffer_char(out, '\n');
}
