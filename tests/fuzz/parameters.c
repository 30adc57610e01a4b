/* Parameter files as YAML or tables, through to the calibration that uses them. */
#include "calibrate/calibration/calibrate.h"
#include "calibrate/calibration/inputs.h"
#include "calibrate/language/load.h"
#include "tests/fuzz/economy.h"
#include "tests/fuzz/fuzz.h"

static const char own[] = "input armington[c in commodity] = 2\n"
                          "input aggregation[c in commodity] = 2\n"
                          "input income[c in commodity, h in household] = 1\n"
                          "input factor_use[f in factor, a in activity] = 0\n"
                          "input route[f in factor, a in activity, c in commodity] = 0\n"
                          "input frisch = -1\n"
                          "cell [i in account, j in account] = SAM[i, j]\n";
static const char other[] = "input cet[c in commodity] = 2\ninput top_level = 0\ninput value_added = 1\n";

/* An unknown key has every built-in model parsed, so these small ones are linked in their place. */
const File built_in_models[] = {{"own.model", own, sizeof own - 1}, {"other.model", other, sizeof other - 1}, {0}};

static void parse(Arena *arena, File file) {
    const Model *model = model_load(arena, "own");
    const Sam *sam = small_economy(arena);
    calibrate(arena, model, sam, inputs_read(arena, file, model, sam));
}
