/* Reads a command's study with the options that every command shares, and writes it. */
#include "tools/sam_io.h"

#include "base/system/system.h"
#include "study/stream.h"

const Option reading_options[] = {
    {"accounts", "FILE", "take roles and sets from this accounts file"},
    {"role", "ACCOUNT=ROLE", "settle a role, by name or pattern; the rest are guessed", .traits = OPTION_REPEATS},
    {"sheet", "NAME", "read this sheet of a workbook"},
    {"symbol", "NAME", "read this symbol of a GAMS, GDX or HAR file"},
    {"range", "RANGE", "read this range, such as B8:GN202"},
    {"transpose", NULL, "the file's rows pay its columns"},
    {"where", "COLUMN=VALUE", "pick lines of a long table or slice a symbol, as in Year=2015",
     .traits = OPTION_REPEATS},
    {"decimal", "MARK", "the decimal mark, if the file leaves it in doubt", "point, comma"},
    {"encoding", "NAME", "the code page of a text file, such as WINDOWS-1251"},
    {0}};

ReadSettings command_read_settings(const Invocation *call) {
    return (ReadSettings){.sheet = option_text(call, "sheet"),
                          .symbol = option_text(call, "symbol"),
                          .range = option_text(call, "range"),
                          .encoding = option_text(call, "encoding"),
                          .decimal = option_text(call, "decimal"),
                          .where = option_texts(call, "where"),
                          .transpose = option_given(call, "transpose")};
}

File command_read_file(const Invocation *call, int operand) {
    const char *path = operand < call->operands.count ? call->operands.items[operand] : NULL;
    if (!path && system_is_terminal(STANDARD_INPUT))
        fail(STATUS_BAD_INPUT, "no input; name a file or pipe one in, and see %s --help", call->command->name);
    return file_read(call->arena, path);
}

Study command_read_study(const Invocation *call, int operand, const ReadSettings *settings) {
    const ReadSettings from_options = command_read_settings(call);
    Study study = study_read(call->arena, command_read_file(call, operand), settings ? settings : &from_options);
    if (option_given(call, "accounts") || option_given(call, "role"))
        study_give_roles(&study, option_file(call, "accounts"), option_texts(call, "role"));
    return study;
}

void command_write_study(const Invocation *call, Study *study) {
    study_record(study, command_line(call));
    Buffer out = buffer_new(call->arena);
    study_write(&out, study, call->format);
    command_write(call, &out);
}
