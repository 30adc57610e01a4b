/* Model text, through to its calibration and default closure. */
#include "base/encoding.h"
#include "calibrate/calibration/calibrate.h"
#include "calibrate/language/load.h"
#include "calibrate/language/roles.h"
#include "solve/scenario/closure.h"
#include "tests/fuzz/economy.h"
#include "tests/fuzz/fuzz.h"

static void parse(Arena *arena, File file) {
    const Model *model = model_from_text(arena, "model", file_decode(arena, file, NULL));
    model_needs(arena, model);
    Buffer out = buffer_new(arena);
    model_list(&out, model, "equations");
    system_new(arena, calibrate(arena, model, small_economy(arena), (Inputs){0}), NULL);
}
