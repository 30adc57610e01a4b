/* Splits GAMS text into lines, hands on its directives, and blanks its comments so that columns keep their places. */
#include "table/gams/lines.h"

#include <string.h>
#include <strings.h>

#include "table/gams/directives.h"
#include "table/gams/variables.h"

enum { TAB_STOP = 8, MOST_DIRECTIVES_ON_A_LINE = 50 };

static bool is_first_byte(char byte) {
    return ((unsigned char)byte & 0xC0) != 0x80;
}

/* The length of the quoted text that starts here, or 0. An apostrophe within a word opens none. */
static size_t quoted_length(const char *line, const char *at) {
    if ((*at != '\'' && *at != '"') || (at > line && (gams_is_letter(at[-1]) || gams_is_digit(at[-1]))))
        return 0;
    const char *closing = strchr(at + 1, *at);
    return closing ? (size_t)(closing + 1 - at) : 0;
}

/* How many bytes from here belong to an inline comment. */
static size_t comment_length(GamsCompiler *compiler, const char *at) {
    if (compiler->comment_depth && text_starts_with(at, compiler->closing_mark)) {
        compiler->comment_depth--;
        return strlen(compiler->closing_mark);
    }
    bool may_open = compiler->inline_comments && (!compiler->comment_depth || compiler->comments_nest);
    if (may_open && text_starts_with(at, compiler->opening_mark)) {
        compiler->comment_depth++;
        return strlen(compiler->opening_mark);
    }
    return compiler->comment_depth ? 1 : 0;
}

/* Appends bytes, or a space for each character of them. Tabs reach the next eighth column. */
static void append_columns(Buffer *out, size_t *column, const char *bytes, size_t length, bool blanked) {
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '\t') {
            size_t spaces = TAB_STOP - *column % TAB_STOP;
            buffer_append(out, "        ", spaces);
            *column += spaces;
            continue;
        }
        *column += is_first_byte(bytes[i]);
        if (!blanked && (unsigned char)bytes[i] > ' ')
            buffer_char(out, bytes[i]);
        else if (is_first_byte(bytes[i]))
            buffer_char(out, ' ');
    }
}

static bool is_plain(const char *line) {
    while (*line >= ' ' && *line <= '~')
        line++;
    return !*line;
}

static void blank_comments(GamsCompiler *compiler, const char *line, Buffer *out) {
    size_t column = 0;
    for (const char *at = line; *at;) {
        if (!compiler->comment_depth && compiler->line_end_comments && text_starts_with(at, compiler->line_end_mark))
            break;
        size_t comment = comment_length(compiler, at), length = comment ? comment : quoted_length(line, at);
        if (!length)
            length = 1;
        append_columns(out, &column, at, length, comment > 0);
        at += length;
    }
}

static void add_line(GamsCompiler *compiler, const char *line, Buffer *out) {
    buffer_clear(out);
    if (compiler->line_end_comments || compiler->inline_comments || !is_plain(line))
        blank_comments(compiler, line, out);
    else
        buffer_text(out, line);
    if (out->text[strspn(out->text, " ")])
        PUSH(compiler->arena, compiler->lines,
             (GamsLine){.text = text_slice(compiler->arena, out->text, out->length),
                        .number = compiler->line,
                        .delimited = compiler->delimited,
                        .repeat = compiler->repeat,
                        .obstacle = gams_doubt(compiler)});
}

static void pass_block_line(GamsCompiler *compiler, const char *line) {
    const char *directive = gams_directive_text(line), *first = line + strspn(line, " \t");
    if (directive &&
        strncasecmp(directive + strspn(directive, " "), compiler->block_end, strlen(compiler->block_end)) == 0)
        compiler->block_end = NULL;
    else if (!compiler->hidden_data &&
             (strncasecmp(first, "table ", 6) == 0 || strncasecmp(first, "parameter", 9) == 0))
        compiler->hidden_data = text_format(
            compiler->arena,
            CODE("gams-not-run") PLACE("%s:%d") ": this statement is a comment, after the $%s of line %d" ADVICE
                                                "; move it out to have it read",
            compiler->file, compiler->line, compiler->block_start, compiler->block_line);
}

/* Without its comment and the blanks at its end. */
static const char *trimmed_directive(const GamsCompiler *compiler, const char *directive) {
    bool names_the_mark = strncasecmp(directive + strspn(directive, " "), "eolcom", strlen("eolcom")) == 0;
    const char *mark =
        compiler->line_end_comments && !names_the_mark ? strstr(directive, compiler->line_end_mark) : NULL;
    size_t length = mark ? (size_t)(mark - directive) : strlen(directive);
    while (length && (directive[length - 1] == ' ' || directive[length - 1] == '\t'))
        length--;
    return text_slice(compiler->arena, directive, length);
}

static void compile_line(GamsCompiler *compiler, const char *line, Buffer *scratch) {
    if (compiler->block_end) {
        pass_block_line(compiler, line);
        return;
    }
    if (!compiler->comment_depth && *line == compiler->comment_mark)
        return;
    if (compiler->skips_line) {
        compiler->skips_line = false;
        return;
    }
    line = gams_substitute(compiler, line);
    for (int count = 0; line && !compiler->comment_depth && gams_directive_text(line); count++) {
        if (count == MOST_DIRECTIVES_ON_A_LINE)
            fail(STATUS_BAD_INPUT,
                 CODE("past-limit") PLACE("%s:%d") ": past the limit of %d directives on a line" ADVICE "; split it",
                 compiler->file, compiler->line, MOST_DIRECTIVES_ON_A_LINE);
        line = gams_obey(compiler, trimmed_directive(compiler, gams_directive_text(line)));
        if (line && !*line)
            return; /* a $if that governs the next line */
    }
    if (line && !gams_is_skipping(compiler))
        add_line(compiler, line, scratch);
    compiler->line_doubt = NULL;
}

static void note_what_is_open(GamsCompiler *compiler) {
    const char *open = NULL;
    if (compiler->block_end)
        open = text_format(compiler->arena, "the $%s of line %d", compiler->block_start, compiler->block_line);
    else if (compiler->comment_depth)
        open = text_format(compiler->arena, "a comment that opens with %s", compiler->opening_mark);
    else if (compiler->label && !compiler->label_doubt)
        open = text_format(compiler->arena, "the jump of $goto %s", compiler->label);
    else if (compiler->branches.count)
        open = "a $ifThen";
    if (open && !compiler->stopped)
        PUSH(compiler->arena, compiler->unfollowed,
             text_format(compiler->arena,
                         CODE("gams-syntax") PLACE("%s") ": %s does not end" ADVICE
                                                         "; close it, or the file was cut short",
                         compiler->file, open));
}

/* Text that was pasted from a page may have them in place of spaces. */
static void replace_no_break_spaces(char *line) {
    static const char no_break_space[] = "\xC2\xA0";
    char *to = strstr(line, no_break_space);
    if (!to)
        return;
    for (const char *at = to; *at; at++) {
        bool is_space = text_starts_with(at, no_break_space);
        at += is_space;
        *to++ = (char)(is_space ? ' ' : *at);
    }
    *to = '\0';
}

GamsCompiler *gams_compile(Arena *arena, File text) {
    GamsCompiler *compiler = NEW(arena, GamsCompiler, 1);
    *compiler = (GamsCompiler){.arena = arena,
                               .file = text.name,
                               .comment_mark = '*',
                               .line_end_mark = "!!",
                               .opening_mark = "/*",
                               .closing_mark = "*/"};
    Buffer line = buffer_new(arena), scratch = buffer_new(arena);
    for (const char *at = text.bytes; *at && !compiler->stopped;) {
        size_t length = strcspn(at, "\r\n");
        buffer_clear(&line);
        buffer_append(&line, at, length);
        at += length;
        if (*at)
            at += text_starts_with(at, "\r\n") ? 2 : 1;
        compiler->line++;
        replace_no_break_spaces(line.text);
        compile_line(compiler, line.text, &scratch);
    }
    note_what_is_open(compiler);
    PUSH(arena, compiler->lines, (GamsLine){.text = "", .number = compiler->line});
    return compiler;
}
