/* Reads lines such as 1500, 60% and "60% of the median". */
#include "survey/lines.h"

#include "base/number.h"
#include "table/headed.h"

static PovertyLine parse_line(Arena *arena, const char *text) {
    static const char *const shares[] = {"%", "%median", "%ofmedian", "%ofthemedian"};
    double amount = 0;
    const char *end = number_scan(text, &amount);
    bool is_relative = end && text_position(shares, COUNT_OF(shares), heading_key(arena, end)) >= 0;
    if (!end || amount <= 0 || (*end && !is_relative))
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting") SETTING("line") " cannot be %s" ADVICE
                                                 "; give an amount of welfare per person with no "
                                                 "commas, such as 1500, or a share of the median, such as 60%%",
             text);
    Buffer name = buffer_new(arena);
    buffer_number(&name, amount);
    buffer_text(&name, is_relative ? "%" : "");
    return (PovertyLine){.name = name.text, .amount = is_relative ? amount / 100 : amount, .is_relative = is_relative};
}

PovertyLines lines_parse(Arena *arena, Texts texts) {
    PovertyLines lines = {0};
    for (int k = 0; k < texts.count; k++) {
        PovertyLine line = parse_line(arena, texts.items[k]);
        bool is_new = true;
        for (int earlier = 0; earlier < lines.count; earlier++)
            is_new &= !text_equal(lines.items[earlier].name, line.name);
        if (is_new)
            PUSH(arena, lines, line);
    }
    return lines;
}

double *lines_at(Arena *arena, PovertyLines lines, double median) {
    double *amounts = NEW(arena, double, lines.count);
    for (int k = 0; k < lines.count; k++)
        amounts[k] = lines.items[k].amount * (lines.items[k].is_relative ? median : 1);
    return amounts;
}
