/* describe: the page's own command. It changes nothing, and answers one question about its files as JSON. */
#include "tools/options.h"
#include "web/describe/file.h"
#include "web/describe/model.h"
#include "web/describe/sam.h"

static const struct {
    const char *name;
    void (*describe)(json_t *out, const Invocation *call);
} topics[] = {{"catalogue", describe_catalogue}, {"parts", describe_parts},       {"reading", describe_reading},
              {"corner", describe_corner},       {"findings", describe_findings}, {"roles", describe_roles},
              {"moves", describe_moves},         {"model", describe_model},       {"scenarios", describe_scenarios},
              {"study", describe_study},         {"loss", describe_loss}};

static Status run(Invocation *call) {
    const char *topic = option_text(call, "topic");
    for (int i = 0; i < COUNT_OF(topics); i++) {
        if (!text_equal(topics[i].name, topic))
            continue;
        json_t *answer = json_new_object(call->arena);
        topics[i].describe(answer, call);
        Buffer out = buffer_new(call->arena);
        buffer_json(&out, answer, 0);
        command_write(call, &out);
        return STATUS_OK;
    }
    fail(STATUS_BAD_INPUT, "there is no topic %s", topic);
}

int main(int argc, char **argv) {
    static const Option options[] = {
        {.name = "topic", .value = "TOPIC", .help = "what to describe", .fallback = "catalogue"},
        {.name = "method", .value = "METHOD", .help = "as sam-balance was given it", .fallback = "entropy"},
        {.name = "constraints", .value = "FILE", .help = "as sam-balance was given them"},
        {0}};
    static const Command command = {.name = "describe",
                                    .summary = "give the browser page its lists",
                                    .description = "The answers' types are in web/page/answers.ts.",
                                    .example = "describe --topic roles sam.xml",
                                    .operands = "[FILE [FILE]]",
                                    .most_operands = 2,
                                    .options = options,
                                    .run = run};
    return command_main(&command, argc, argv);
}
