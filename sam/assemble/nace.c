/* Reads a NACE code as a span of divisions, which also tells it from a transaction's code such as P51G or D11. */
#include "sam/assemble/nace.h"

#include <string.h>

typedef struct {
    int first, last; /* 0 if the code is not NACE's */
    char suffix;     /* of a part of a division, or 0 */
} Span;

static int two_digits(const char *text) {
    return strspn(text, "0123456789") == 2 ? 10 * (text[0] - '0') + text[1] - '0' : 0;
}

static Span span_of(const char *code) {
    static const int sections[][2] = {{1, 3},   {5, 9},   {10, 33}, {35, 35}, {36, 39}, {41, 43}, {45, 47},
                                      {49, 53}, {55, 56}, {58, 63}, {64, 66}, {68, 68}, {69, 75}, {77, 82},
                                      {84, 84}, {85, 85}, {86, 88}, {90, 93}, {94, 96}, {97, 98}, {99, 99}};
    if (code[0] < 'A' || code[0] > 'U')
        return (Span){0};
    const int *section = sections[code[0] - 'A'];
    if (!code[1])
        return (Span){.first = section[0], .last = section[1]};
    Span span = {.first = two_digits(code + 1), .last = two_digits(code + 1)};
    if (span.first < section[0])
        return (Span){0};
    const char *rest = code + 3;
    if (*rest == '-' || *rest == '_') {
        rest += rest[1] == code[0] ? 2 : 1; /* C10-C12 is C10-12 */
        span.last = two_digits(rest);
        rest += span.last ? 2 : 0;
    } else if (*rest == 'A' || *rest == 'B') {
        span.suffix = *rest++;
    }
    return !*rest && span.first <= span.last && span.last <= section[1] ? span : (Span){0};
}

bool is_nace(const char *code) {
    return span_of(code).first > 0;
}

bool nace_contains(const char *whole, const char *part) {
    Span outer = span_of(whole), inner = span_of(part);
    if (outer.suffix || inner.first < outer.first || inner.last > outer.last)
        return false;
    bool same_span = inner.first == outer.first && inner.last == outer.last;
    return !same_span || strlen(whole) < strlen(part); /* as D holds D35, and L68 holds L68A */
}
