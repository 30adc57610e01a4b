/* Constraints files, through to balancing. The file's length picks the method. */
#include "balance/balance.h"
#include "balance/target_table.h"
#include "tests/fuzz/economy.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    static const Method methods[] = {METHOD_ENTROPY, METHOD_RAS, METHOD_LEAST_SQUARES, METHOD_ENTROPY_LP};
    BalanceSettings settings = {methods[file.length % COUNT_OF(methods)], constraints_read(arena, file),
                                .drop_stranded = file.length % 3, .rescale_targets = true};
    sam_balance(arena, small_economy(arena), &settings);
}
