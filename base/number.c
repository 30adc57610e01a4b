/* Converts between doubles and decimal text, exactly and with fast paths for short numbers. */
#include "base/number.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The powers of ten that a double holds exactly. */
static const double powers_of_ten[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                       1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static const char *scan_exponent(const char *at, long *exponent) {
    if (*at != 'e' && *at != 'E')
        return at;
    const char *digit = at + 1 + (at[1] == '+' || at[1] == '-');
    if (!is_digit(*digit))
        return at;
    long size = 0;
    for (; is_digit(*digit); digit++)
        if (size < 100000)
            size = 10 * size + (*digit - '0');
    *exponent += at[1] == '-' ? -size : size;
    return digit;
}

/* The upper 26 bits of a double, by Veltkamp's splitting. */
static double upper_half(double value) {
    double scaled = value * (0x1p27 + 1), shift = scaled - value;
    return scaled - shift;
}

/* What rounding took from the product of a and b, exactly (Dekker). MinGW's fma() is not exact, so it cannot serve. */
static double product_error(double a, double b, double product) {
    double a_high = upper_half(a), a_low = a - a_high, b_high = upper_half(b), b_low = b - b_high;
    return ((a_high * b_high - product) + a_high * b_low + a_low * b_high) + a_low * b_low;
}

/* mantissa / 10^places, correctly rounded; or NaN if it lies too near the middle of two doubles to tell. The mantissa
 * is split in two exact parts, and the first part's quotient leaves an exact remainder. */
static double long_quotient(uint64_t mantissa, long places) {
    double high = (double)(mantissa & ~0x7FFULL), low = (double)(mantissa & 0x7FF), power = powers_of_ten[places];
    double first = high / power, product = first * power;
    double remainder = (high - product) - product_error(first, power, product);
    double rest = (remainder + low) / power, margin = 1e-9 * fabs(rest);
    return first + (rest - margin) == first + (rest + margin) ? first + rest : NAN;
}

/* mantissa * 10^exponent, correctly rounded; or NaN if that needs strtod(). */
static double quick_value(uint64_t mantissa, long exponent) {
    if (FLT_EVAL_METHOD != 0 || labs(exponent) >= COUNT_OF(powers_of_ten))
        return NAN;
    if (mantissa > (1ULL << 53))
        return exponent <= 0 ? long_quotient(mantissa, -exponent) : NAN;
    /* Clinger's fast path: one operation on two exact doubles rounds correctly. */
    return exponent < 0 ? (double)mantissa / powers_of_ten[-exponent] : (double)mantissa * powers_of_ten[exponent];
}

const char *number_scan(const char *text, double *value) {
    enum { DIGITS_IN_64_BITS = 19 };
    const char *at = text + (*text == '+' || *text == '-');
    uint64_t mantissa = 0;
    long exponent = 0, digits = 0, significant = 0;
    for (bool fraction = false; is_digit(*at) || (*at == '.' && !fraction); at++) {
        if (*at == '.') {
            fraction = true;
            continue;
        }
        mantissa = 10 * mantissa + (uint64_t)(*at - '0');
        digits++;
        if (significant || mantissa)
            significant++;
        if (fraction)
            exponent--;
    }
    if (!digits)
        return NULL;
    at = scan_exponent(at, &exponent);
    double size = significant <= DIGITS_IN_64_BITS ? quick_value(mantissa, exponent) : NAN;
    if (isnan(size))
        *value = strtod(text, NULL);
    else
        *value = *text == '-' ? -size : size;
    return isfinite(*value) ? at : NULL;
}

bool number_parse(const char *text, double *value) {
    const char *end = number_scan(text, value);
    return end && !*end;
}

/* The value's first 17 digits, rounded, when one exact power of ten scales it there. The product's rounding error is
 * recovered, so the digits are exact. Returns how many of them follow the decimal point, or -1. */
static int scale_to_digits(double size, uint64_t *digits) {
    int places = 0;
    while (places < COUNT_OF(powers_of_ten) && size * powers_of_ten[places] < 1e16)
        places++;
    if (FLT_EVAL_METHOD != 0 || places == COUNT_OF(powers_of_ten) || !(size < 1e15))
        return -1;
    double product = size * powers_of_ten[places];
    *digits = (uint64_t)((int64_t)product + (int64_t)rint(product_error(size, powers_of_ten[places], product)));
    return places;
}

static void append_by_printf(Buffer *buffer, double value) {
    char text[40];
    snprintf(text, sizeof text, "%.15g", value);
    if (strtod(text, NULL) != value)
        snprintf(text, sizeof text, "%.17g", value);
    buffer_text(buffer, text);
}

/* Appends digits / 10^places, with no zeros at the end of its fraction. */
static void append_decimal(Buffer *buffer, bool negative, uint64_t digits, int places) {
    char text[40], *end = text + sizeof text, *at = end;
    for (; places > 0 && digits % 10 == 0; places--)
        digits /= 10;
    for (; places >= 2; places -= 2, digits /= 100) { /* two at a time, as each division waits for the one before */
        unsigned pair = (unsigned)(digits % 100);
        *--at = (char)('0' + pair % 10);
        *--at = (char)('0' + pair / 10);
    }
    if (places) {
        *--at = (char)('0' + digits % 10);
        digits /= 10;
    }
    if (at < end)
        *--at = '.';
    do
        *--at = (char)('0' + digits % 10);
    while (digits /= 10);
    if (negative)
        *--at = '-';
    buffer_append(buffer, at, (size_t)(end - at));
}

void buffer_number(Buffer *buffer, double value) {
    uint64_t seventeen = 0;
    int places = value == 0 ? 0 : scale_to_digits(fabs(value), &seventeen);
    if (places < 0) {
        append_by_printf(buffer, value);
        return;
    }
    uint64_t fifteen = (seventeen + 50) / 100;
    if (places >= 2 && (double)fifteen / powers_of_ten[places - 2] == fabs(value))
        append_decimal(buffer, value < 0, fifteen, places - 2);
    else
        append_decimal(buffer, value < 0, seventeen, places);
}

char *number_readable(Arena *arena, double value) {
    double size = fabs(value);
    if (!(size >= 1000 && size < 1e18))
        return text_format(arena, size < 1e-4 ? "%.3g" : "%.6g", value == 0 ? 0 : value);
    const char *plain = size < 999999 ? text_format(arena, "%.6g", size) : text_format(arena, "%.0f", size);
    size_t whole = strcspn(plain, ".");
    Buffer grouped = buffer_new(arena);
    buffer_text(&grouped, value < 0 ? "-" : "");
    for (size_t i = 0; plain[i]; i++) {
        if (i > 0 && i < whole && (whole - i) % 3 == 0)
            buffer_char(&grouped, ',');
        buffer_char(&grouped, plain[i]);
    }
    return grouped.text;
}
