#include "tools/sam_io.h"

#include <unistd.h>

#include "sam/accounts.h"

const Option reading_options[] = {
    {"accounts", "FILE", "take roles and sets from this accounts file"},
    {"sheet", "NAME", "read this sheet of a workbook"},
    {"range", "RANGE", "read this range, such as B8:GN202"},
    {"transpose", NULL, "the file's rows pay its columns"},
    {"where", "COLUMN=VALUE", "take only such lines of a long table, as in Year=2015", .traits = OPTION_REPEATS},
    {"decimal", "MARK", "the decimal mark, if the file leaves it in doubt", "point, comma"},
    {"encoding", "NAME", "the code page of a text file, such as WINDOWS-1251"},
    {0}};

ReadSettings command_read_settings(const Invocation *call) {
    return (ReadSettings){.sheet = option_text(call, "sheet"),
                          .range = option_text(call, "range"),
                          .encoding = option_text(call, "encoding"),
                          .decimal = option_text(call, "decimal"),
                          .where = option_texts(call, "where"),
                          .transpose = option_given(call, "transpose")};
}

Sam *command_read_sam(const Invocation *call, int operand, const ReadSettings *settings) {
    const char *path = operand < call->operands.count ? call->operands.items[operand] : NULL;
    if (!path && isatty(STDIN_FILENO))
        fail(STATUS_BAD_INPUT, "no input; name a file or pipe one in, and see %s --help", call->command->name);
    const ReadSettings from_options = command_read_settings(call);
    Sam *sam = sam_read(call->arena, file_read(call->arena, path), settings ? settings : &from_options);
    if (option_given(call, "accounts")) {
        sam->study->children.count = 0; /* it rested on the old roles */
        accounts_apply(sam, file_read(call->arena, option_text(call, "accounts")));
    }
    return sam;
}

void command_write_sam(const Invocation *call, Sam *sam) {
    PUSH(sam->arena, sam->history, command_line(call));
    Buffer out = buffer_new(call->arena);
    sam_write(&out, sam, call->format);
    command_write(call, &out);
}
