/* Balancing under constraints that are given as numbers, with no file. */
#include <math.h>

#include "balance/balance.h"
#include "tests/unit/unit.h"

enum { PAYERS = 3 };

/* A shop that three accounts each pay 10, in cells 0 to 2. */
static Sam *three_payments(Arena *arena) {
    static const char *const payers[PAYERS] = {"a", "b", "c"};
    Sam *sam = sam_new(arena, "payments");
    int shop = sam_add_account(sam, "shop");
    for (int j = 0; j < PAYERS; j++)
        sam_add(sam, shop, sam_add_account(sam, payers[j]), 10);
    sam_tidy(sam);
    return sam;
}

static void run_checks(Arena *arena) {
    const Sam *prior = three_payments(arena);
    const double reliabilities[PAYERS] = {0, 1, 2}; /* so if the second cell doubles, the third grows by 2^4 */
    const double expected[PAYERS] = {10, 20, 160};
    CellSum sales = {.name = "the shop's sales", .low = 190, .high = 190};
    for (int k = 0; k < PAYERS; k++)
        PUSH(arena, sales.parts, (Part){.cell = k, .weight = 1});
    BalanceSettings settings = {.reliabilities = reliabilities, .rectangular = true};
    PUSH(arena, settings.sums, sales);
    for (int method = METHOD_ENTROPY; method <= METHOD_ENTROPY_LP; method++) {
        settings.method = (Method)method;
        const Sam *result = sam_balance(arena, prior, &settings);
        for (int k = 0; k < PAYERS; k++)
            CHECK(fabs(result->cells.items[k].value / expected[k] - 1) < 1e-6);
    }
}
