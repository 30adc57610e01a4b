/* Numbers as people write them: 1,234.5 or 1.234,5 or 1 234,5, (12), a Unicode minus, $5, and a dash for zero. */
#include "table/numbers.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/number.h"

static size_t dash_length(const char *text) {
    bool wide = strncmp(text, "\xE2\x88\x92", 3) == 0 || strncmp(text, "\xE2\x80\x93", 3) == 0 ||
                strncmp(text, "\xE2\x80\x94", 3) == 0;
    return wide ? 3 : *text == '-';
}

static size_t digits_at(const char *text) {
    return strspn(text, "0123456789");
}

/* A mark between groups must follow one to three digits, not a lone zero, and the last group has three. */
static const char *copy_whole_part(const char *at, char decimal, char **to) {
    size_t run = digits_at(at);
    bool may_group = run >= 1 && run <= 3 && *at != '0';
    for (bool first = true;; first = false) {
        memcpy(*to, at, run);
        *to += run;
        at += run;
        size_t mark = strncmp(at, "\xE2\x80\x99", 3) == 0 ? 3 : *at && *at != decimal && strchr(".,' ", *at);
        size_t next = mark ? digits_at(at + mark) : 0;
        if (!may_group || (next != 3 && !(next == 2 && *at == ',')))
            return first || run == 3 ? at : NULL;
        at += mark;
        run = next;
    }
}

enum { LONGEST_NUMBER = 80 };

static bool read_dressed(const char *text, char decimal, double *value) {
    char plain[LONGEST_NUMBER], *to = plain;
    size_t length = strlen(text), sign = dash_length(text);
    bool bracketed = *text == '(' && text[length - 1] == ')';
    if (length >= sizeof plain - 2 || sign == length) {
        *value = 0;
        return sign == length;
    }
    *to++ = sign || bracketed ? '-' : '+';
    const char *at = text + sign + (bracketed || *text == '+');
    if (!(at = copy_whole_part(at + (*at == ' '), decimal, &to)) || (*at != decimal && (*at == '.' || *at == ',')))
        return false;
    for (const char *end = text + length - bracketed; at < end; at++)
        *to++ = (char)(*at == decimal ? '.' : *at == '.' ? '?' : *at);
    if (to[-1] == '-' && *plain == '+') { /* a trailing minus */
        *plain = '-';
        to--;
    }
    *to = '\0';
    return number_parse(plain, value);
}

/* A spreadsheet saves money as it shows it: $1,200, -$5, $ (12), $ - or 1.200 €. Returns whether there is a sign of
 * currency, and then the text without it. */
static bool without_currency(const char *text, char bare[LONGEST_NUMBER]) {
    static const char *const signs[] = {"$", "€", "£", "¥", "₹"};
    size_t length = strlen(text), lead = strspn(text, "-(");
    for (int i = 0; i < COUNT_OF(signs) && length < LONGEST_NUMBER; i++) {
        size_t sign = strlen(signs[i]);
        if (length <= sign)
            continue;
        if (text_starts_with(text + lead, signs[i])) {
            const char *rest = text + lead + sign;
            snprintf(bare, LONGEST_NUMBER, "%.*s%s", (int)lead, text, rest + (*rest == ' '));
            return *rest != '\0';
        }
        if (text_equal(text + length - sign, signs[i])) {
            snprintf(bare, LONGEST_NUMBER, "%.*s", (int)(length - sign - (text[length - sign - 1] == ' ')), text);
            return *bare != '\0';
        }
    }
    return false;
}

static bool read_number(const char *text, char decimal, double *value) {
    char bare[LONGEST_NUMBER];
    if (*text >= 'A' && *text <= 'z') /* a label */
        return false;
    if ((decimal == '.' && number_parse(text, value)) || read_dressed(text, decimal, value))
        return true;
    return without_currency(text, bare) && read_dressed(bare, decimal, value);
}

/* A format with three decimals would print 38 as 38.000, and a general one 1.250 as 1.25. So if the sheet has both
 * forms, many times, and no large number without a mark, the mark in 1.250 parts thousands. Returns it, or 0. */
static char thousands_mark(const Grid *grid) {
    enum { ENOUGH = 3, GROUP = 3 };
    int ending_in_zero = 0, bare = 0;
    char found = '\0';
    for (int i = 0; i < grid->entries.count; i++) {
        const Entry *entry = &grid->entries.items[i];
        double value;
        if (entry->kind != ENTRY_TEXT || !read_number(entry->text, '.', &value) || value == 0)
            continue;
        const char *mark = strpbrk(entry->text, ".,");
        bool follows_mark = i > 0 && entry[-1].row == entry->row && entry[-1].kind == ENTRY_TEXT &&
                            strpbrk(entry[-1].text, ".,") && read_number(entry[-1].text, '.', &(double){0});
        if ((mark && found && *mark != found) || (!mark && follows_mark && fabs(value) >= 1000))
            return '\0';
        if (mark)
            found = *mark;
        ending_in_zero += mark && digits_at(mark + 1) == GROUP && mark[GROUP] == '0';
        bare += !mark && follows_mark; /* and so is a figure, not a row's or a column's number */
    }
    return (char)(ending_in_zero >= ENOUGH && bare >= ENOUGH ? found : '\0');
}

/* The mark that the sheet's numbers show to be decimal. Only 1.234 and 1,234 can be read both ways. */
static char decimal_mark(const Grid *grid, const Entry **doubtful) {
    long for_point = 0, for_comma = 0;
    for (int i = 0; i < grid->entries.count && for_point < 1000 + for_comma; i++) {
        const Entry *entry = &grid->entries.items[i];
        double by_point, by_comma;
        if (entry->kind != ENTRY_TEXT || !strpbrk(entry->text, ".,"))
            continue;
        bool point = read_number(entry->text, '.', &by_point), comma = read_number(entry->text, ',', &by_comma);
        for_point += point && !comma;
        for_comma += comma && !point;
        if (point && comma && !*doubtful && (grid->separator != ',' && (grid->separator || strchr(entry->text, ','))))
            *doubtful = entry;
    }
    int thousands = *doubtful && !for_point && !for_comma ? thousands_mark(grid) : 0;
    if (for_point || for_comma || thousands)
        *doubtful = NULL;
    return for_comma > for_point || thousands == '.' ? ',' : '.';
}

void grid_read_numbers(Grid *grid, const char *decimal) {
    const Entry *doubtful = NULL;
    char mark = (char)(!decimal ? decimal_mark(grid, &doubtful) : text_equal(decimal, "comma") ? ',' : '.');
    if (doubtful && !grid->sheet)
        grid_fail(grid, doubtful->row, doubtful->column,
                  CODE("doubtful-decimal") "%s may hold a decimal mark or a thousands separator, and no other number "
                                           "tells which" ADVICE "; give " REMEDY_WITH(
                                               "decimal", "point") " or " REMEDY_WITH("decimal", "comma"),
                  doubtful->text);
    for (int i = 0; i < grid->entries.count; i++) {
        Entry *entry = &grid->entries.items[i];
        /* In a workbook the doubtful ones stay text, and are refused only if they turn out to be in the matrix. */
        if (entry->kind == ENTRY_TEXT && !(doubtful && strchr(entry->text, ',')) &&
            read_number(entry->text, mark, &entry->number))
            entry->kind = ENTRY_NUMBER;
    }
}
