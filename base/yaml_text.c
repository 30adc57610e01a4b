/* Mends the white space of a YAML file, and finds the typography behind a syntax error. */
#include "base/yaml_text.h"

#include <string.h>

#include "base/encoding.h"

static const char NO_BREAK_SPACE[] = "\xC2\xA0";

bool starts_with_curly_quote(const char *text) {
    static const char *const quotes[] = {"“", "”", "„", "‘", "’", "‚", "«", "»"};
    for (int i = 0; i < COUNT_OF(quotes); i++)
        if (text_starts_with(text, quotes[i]))
            return true;
    return false;
}

static const char *next_line(const char *line) {
    line += strcspn(line, "\r\n");
    if (text_starts_with(line, "\r\n"))
        return line + 2;
    return *line ? line + 1 : line;
}

/* Whether each indented line starts with tabs, and has none after a space. */
static bool is_indented_by_tabs(const char *text) {
    for (const char *line = text; *line; line = next_line(line)) {
        size_t tabs = strspn(line, "\t"), spaces = strspn(line + tabs, " "), indent = strspn(line, " \t");
        bool is_blank = !line[indent] || strchr("#\r\n", line[indent]);
        if (!is_blank && ((spaces && !tabs) || tabs + spaces < indent))
            return false;
    }
    return true;
}

static File with_plain_spaces(Arena *arena, File file) {
    Buffer text = buffer_new(arena);
    const char *at = file.bytes;
    for (const char *space; (space = strstr(at, NO_BREAK_SPACE)); at = space + strlen(NO_BREAK_SPACE)) {
        buffer_append(&text, at, (size_t)(space - at));
        buffer_char(&text, ' ');
    }
    buffer_text(&text, at);
    return (File){.name = file.name, .bytes = text.text, .length = text.length};
}

File yaml_text_prepare(Arena *arena, File file) {
    file = with_plain_spaces(arena, file_decode(arena, file, NULL));
    if (!is_indented_by_tabs(file.bytes))
        return file;
    Buffer text = buffer_new(arena);
    for (const char *line = file.bytes; *line;) {
        for (; *line == '\t'; line++)
            buffer_text(&text, "  "); /* as wide as the dash and space of a list's item */
        const char *next = next_line(line);
        buffer_append(&text, line, (size_t)(next - line));
        line = next;
    }
    return (File){.name = file.name, .bytes = text.text, .length = text.length};
}

const char *yaml_text_remedy(Arena *arena, const char *text, size_t line) {
    while (line-- > 0)
        text = next_line(text);
    const char *content = text_slice(arena, text, strcspn(text, "\r\n"));
    for (const char *at = content; *at; at++)
        if (starts_with_curly_quote(at))
            return CURLY_QUOTE_REMEDY;
    if (strchr(content, '\t'))
        return "replace the tabs on this line with spaces";
    return "indent with spaces, and quote any text that holds * [ ] : or a comma";
}
