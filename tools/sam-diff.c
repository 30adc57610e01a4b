/* sam-diff: compares two SAMs. */
#include "sam/diff.h"
#include "tools/sam_io.h"

static Status run(Invocation *call) {
    if (!call->operands.count)
        fail(STATUS_BAD_INPUT, CODE("no-input") "name two SAMs, or one to compare with standard input");
    const Sam *a = command_read_study(call, 0, NULL).sam, *b = command_read_study(call, 1, NULL).sam;
    Buffer out = buffer_new(call->arena);
    bool differ = sam_diff(&out, a, b, setting_number(&call->settings, "tolerance"));
    if (!differ)
        note(CODE("no-difference") "no cell differs");
    command_write(call, &out);
    return differ ? STATUS_INVALID : STATUS_OK;
}

int main(int argc, char **argv) {
    static const Setting own[] = {
        {"tolerance", 0, SETTING_NUMBER, "X", "the difference allowed, as a share of a cell", .fallback = "1e-7"}, {0}};
    static const Command command = {
        .name = "sam-diff",
        .summary = "compare two SAMs",
        .description =
            "Matches accounts by name and shows what changed, by block and by cell. Exits with 1 if they differ.",
        .example = "sam-diff raw.csv balanced.xml --tolerance 0.01",
        .operands = "A [B]",
        .most_operands = 2,
        .steps = READING_STEPS,
        .own = own,
        .run = run};
    return command_main(&command, argc, argv);
}
