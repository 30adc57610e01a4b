/* Tells dates, percentages and zero-padded codes from quantities by Excel's number formats. */
#include "table/workbook/number_format.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST_FORMATS = 1 << 16, MOST_PADDING = 15, LAST_DAY = 2958465 /* 31 December 9999 */ };

/* Those that Excel does not write out: the international dates and times, then the East Asian and the Thai. */
static bool is_built_in_date(int number) {
    static const int spans[][2] = {{14, 22}, {45, 47}, {27, 36}, {50, 58}, {71, 81}};
    for (int i = 0; i < COUNT_OF(spans); i++)
        if (number >= spans[i][0] && number <= spans[i][1])
            return true;
    return false;
}

/* The code's section for positive numbers, in lower case, without literal text, colours, conditions or locale. */
static const char *placeholders_of(Arena *arena, const char *code) {
    Buffer kept = buffer_new(arena);
    for (const char *at = code; *at && *at != ';'; at++) {
        bool is_elapsed_time = *at == '[' && at[1] && strchr("hms", at[1]) && (at[2] == ']' || at[2] == at[1]);
        if (*at == '"' || (*at == '[' && !is_elapsed_time)) {
            at = strchr(at + 1, *at == '"' ? '"' : ']');
            if (!at)
                break;
        } else if (strchr("\\_*", *at) && at[1]) {
            at++;
        } else {
            buffer_char(&kept, (char)tolower((unsigned char)*at));
        }
    }
    return kept.text;
}

static NumberFormat parse_format(Arena *arena, const char *code) {
    const char *shown = placeholders_of(arena, code);
    bool shows_digits = strpbrk(shown, "0#?") && !strstr(shown, "s.0");
    if (!shows_digits && !strstr(shown, "general") && !strstr(shown, "standard"))
        return (NumberFormat){.is_date = strpbrk(shown, "ymdhs") != NULL};
    if (strchr(shown, '%'))
        return (NumberFormat){.is_percent = true};
    size_t digits = strspn(shown, "0");
    size_t decimals = shown[digits] == '.' ? strspn(shown + digits + 1, "0") : 0;
    size_t length = digits + (decimals ? 1 + decimals : 0);
    if (digits < 2 || length > MOST_PADDING || shown[length])
        return (NumberFormat){0};
    return (NumberFormat){.padded_digits = (int)digits, .decimals = (int)decimals};
}

static void start_with_built_in(Arena *arena, NumberFormats *formats) {
    enum { BUILT_IN = 82, WHOLE_PERCENT = 9, FINE_PERCENT = 10 };
    if (formats->formats)
        return;
    formats->formats = NEW(arena, NumberFormat, MOST_FORMATS);
    for (int number = 0; number < BUILT_IN; number++)
        formats->formats[number].is_date = is_built_in_date(number);
    formats->formats[WHOLE_PERCENT].is_percent = formats->formats[FINE_PERCENT].is_percent = true;
}

void formats_define(Arena *arena, NumberFormats *formats, int number, const char *code) {
    start_with_built_in(arena, formats);
    if (number >= 0 && number < MOST_FORMATS)
        formats->formats[number] = parse_format(arena, code);
}

void formats_add_style(Arena *arena, NumberFormats *formats, int number) {
    start_with_built_in(arena, formats);
    number = number >= 0 && number < MOST_FORMATS ? number : 0;
    PUSH(arena, formats->styles, number);
    NumberFormat format = formats->formats[number];
    if (format.is_date || format.is_percent || format.padded_digits)
        formats->has_meanings = true;
}

static int days_in_month(int year, int month) {
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0 || year == 1900); /* as Excel has 1900 */
    return days[month] + (month == 1 && is_leap);
}

/* Day 1 is 1 January 1900, or 2 January 1904. A number below 1 is a time of day. */
static void write_date(double serial, bool counts_from_1904, char *room) {
    enum { MINUTES_IN_DAY = 24 * 60, DAYS_IN_FOUR_YEARS = 1461 };
    if (serial < 1) {
        int minutes = (int)lround(serial * MINUTES_IN_DAY);
        snprintf(room, FORMATTED_ROOM, "%02d:%02d", minutes / 60, minutes % 60);
        return;
    }
    int day = (int)serial - !counts_from_1904, year = counts_from_1904 ? 1904 : 1900, month = 0;
    for (int span; day >= (span = DAYS_IN_FOUR_YEARS - (days_in_month(year, 1) == 28)); year += 4)
        day -= span;
    while (day >= days_in_month(year, month)) {
        day -= days_in_month(year, month);
        month = (month + 1) % 12;
        year += month == 0;
    }
    snprintf(room, FORMATTED_ROOM, "%d-%02d-%02d", year, month + 1, day + 1);
}

Entry formats_apply(const NumberFormats *formats, int style, Entry entry, char room[FORMATTED_ROOM]) {
    if (entry.kind != ENTRY_NUMBER || style < 0 || style >= formats->styles.count)
        return entry;
    NumberFormat format = formats->formats[formats->styles.items[style]];
    entry.is_percent = format.is_percent;
    if (format.is_date && entry.number > 0 && entry.number <= LAST_DAY) {
        write_date(entry.number, formats->counts_from_1904, room);
        entry.kind = ENTRY_DATE;
        entry.text = room;
    } else if (format.padded_digits && entry.number >= 0 && entry.number < pow(10, format.padded_digits - 1)) {
        double scaled = entry.number * pow(10, format.decimals);
        int width = format.padded_digits + (format.decimals ? 1 + format.decimals : 0);
        snprintf(room, FORMATTED_ROOM, "%0*.*f", width, format.decimals, entry.number);
        entry.text = fabs(scaled - round(scaled)) < 1e-9 ? room : NULL; /* a code is shown whole, never rounded */
    }
    return entry;
}
