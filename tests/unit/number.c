#include "base/number.h"

#include <math.h>
#include <stdlib.h>

#include "base/random.h"
#include "tests/unit/unit.h"

static void run_checks(Arena *arena) {
    Buffer text = buffer_new(arena);
    uint64_t seed = 1;
    for (int i = 0; i < 100000; i++) {
        double value = (random_uniform(&seed) - 0.5) * pow(10, 60 * random_uniform(&seed) - 30), back;
        buffer_clear(&text);
        buffer_number(&text, i % 2 ? value : (value = round(value * 1000) / 1000));
        CHECK(strtod(text.text, NULL) == value);
        CHECK(number_parse(text.text, &back) && back == value);
    }
    for (int i = 0; i < 300000; i++) { /* up to 20 digits, and the exact middles of two doubles */
        unsigned long long digits = random_bits(&seed) >> (i % 12);
        double back;
        buffer_clear(&text);
        buffer_format(&text, "%llue-%d", i % 5 ? digits : (digits >> 10 | 1) * 25, i % 5 ? i % 24 : 2);
        CHECK(number_parse(text.text, &back) && back == strtod(text.text, NULL));
    }
    buffer_clear(&text);
    buffer_number(&text, -0.0012);
    CHECK(text_equal(text.text, "-0.0012"));
    CHECK(text_equal(number_readable(arena, 427808.4), "427,808"));
}
