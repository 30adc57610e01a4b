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

const char *number_scan(const char *text, double *value) {
    const char *at = text + (*text == '+' || *text == '-');
    uint64_t mantissa = 0;
    long exponent = 0, digits = 0;
    for (bool fraction = false; is_digit(*at) || (*at == '.' && !fraction); at++) {
        if (*at == '.') {
            fraction = true;
            continue;
        }
        mantissa = 10 * mantissa + (uint64_t)(*at - '0');
        digits++;
        exponent -= fraction;
    }
    if (!digits)
        return NULL;
    at = scan_exponent(at, &exponent);
    /* Clinger's fast path: one operation on two exact doubles rounds correctly. */
    if (FLT_EVAL_METHOD == 0 && digits <= 19 && mantissa <= (1ULL << 53) && labs(exponent) <= 22) {
        double size =
            exponent < 0 ? (double)mantissa / powers_of_ten[-exponent] : (double)mantissa * powers_of_ten[exponent];
        *value = *text == '-' ? -size : size;
    } else {
        *value = strtod(text, NULL);
    }
    return isfinite(*value) ? at : NULL;
}

bool number_parse(const char *text, double *value) {
    const char *end = number_scan(text, value);
    return end && !*end;
}

void buffer_number(Buffer *buffer, double value) {
    char text[32] = "0";
    for (int digits = 15; value != 0 && digits <= 17; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value);
        double back;
        if (digits == 17 || (number_parse(text, &back) && back == value))
            break;
    }
    buffer_text(buffer, text);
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
