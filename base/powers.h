/* Many powers at once, on the processor's vector units. */
#ifndef BASE_POWERS_H
#define BASE_POWERS_H

enum { POWERS_AT_ONCE = 32 };

typedef struct {
    double bases[POWERS_AT_ONCE], exponents[POWERS_AT_ONCE];
    double results[POWERS_AT_ONCE];
} Powers;

/* Each base ^ exponent, to about 2e-15 of itself. Any base and exponent will do, as for pow(). */
void powers_raise(Powers *powers);
/* Each base ^ exponent - 1, as expm1(exponent * log(base)), which does not cancel. */
void powers_raise_less_one(Powers *powers);

#endif
