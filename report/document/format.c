/* Chooses decimals for a group of numbers, and writes each with its sign, thousands and percent mark. */
#include "report/document/format.h"

#include <math.h>
#include <string.h>

#include "base/sort.h"

enum { LEADING_DIGITS = 4, MOST_DIGITS = 7, USUAL_DECIMALS = 2, MOST_DECIMALS = 9, SHORT_LIST = 24 };

void range_take_in(FigureRange *range, double central, double other) {
    if (!isfinite(central) || !isfinite(other))
        return;
    if (!range->is_known)
        *range = (FigureRange){.is_known = true, .low = central, .high = central};
    range->low = fmin(range->low, other);
    range->high = fmax(range->high, other);
}

/* 3 for 250, and -1 for 0.025. */
static double whole_digits(double size) {
    return floor(log10(size) + 1e-9) + 1;
}

/* The largest gets four digits, or three if it is under ten. Within seven in all, the small ones get three if two
 * decimals do it, else one. */
static double decimals_of_amounts(double small, double largest) {
    double for_small = fmax(fmin(3 - whole_digits(small), USUAL_DECIMALS), 1 - whole_digits(small));
    double for_largest = LEADING_DIGITS - whole_digits(largest);
    if (for_largest > USUAL_DECIMALS)
        for_largest--;
    return fmax(for_largest, fmin(for_small, MOST_DIGITS - whole_digits(largest)));
}

Format format_fitting(Arena *arena, Format format, Doubles numbers) {
    Doubles sizes = {0};
    for (int i = 0; i < numbers.count; i++)
        if (isfinite(numbers.items[i]) && numbers.items[i] != 0)
            PUSH(arena, sizes, fabs(numbers.items[i]));
    format.decimals = format.percent ? USUAL_DECIMALS : 0;
    if (!sizes.count)
        return format;
    sort_numbers(sizes.items, sizes.count);
    double largest = sizes.items[sizes.count - 1], small = sizes.items[sizes.count > SHORT_LIST ? sizes.count / 4 : 0];
    double decimals =
        format.percent ? fmax(USUAL_DECIMALS, 2 - whole_digits(largest)) : decimals_of_amounts(small, largest);
    format.decimals = (int)fmin(fmax(decimals, 0), MOST_DECIMALS);
    return format;
}

bool format_shows_zero(Format format, double value) {
    return fabs(value) <= 0.5 * pow(10, -format.decimals);
}

const char *format_number(Arena *arena, Format format, double value) {
    if (!isfinite(value))
        return "n/a";
    Buffer text = buffer_new(arena);
    if (format_shows_zero(format, value))
        value = 0;
    if (value < 0)
        buffer_char(&text, '-');
    if (value > 0 && format.is_change)
        buffer_char(&text, '+');
    const char *plain = fabs(value) < 1e17 ? text_format(arena, "%.*f", format.decimals, fabs(value))
                                           : text_format(arena, "%.3e", fabs(value));
    size_t whole = strcspn(plain, ".");
    for (size_t i = 0; plain[i]; i++) {
        if (i > 0 && i < whole && (whole - i) % 3 == 0)
            buffer_char(&text, ',');
        buffer_char(&text, plain[i]);
    }
    if (format.percent)
        buffer_char(&text, '%');
    return text.text;
}

const char *format_range(Arena *arena, Format format, FigureRange range) {
    return text_format(arena, "%s to %s", format_number(arena, format, range.low),
                       format_number(arena, format, range.high));
}
