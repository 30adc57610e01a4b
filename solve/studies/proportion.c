/* Compares the change in each activity's output with the size of the shock. */
#include "solve/studies/proportion.h"

#include <math.h>

#include "base/number.h"
#include "sam/clean/exposure.h"
#include "solve/scenario/stops.h"

/* An output is out of proportion if it has at least doubled or halved, and moved so many times as far as the shock. */
static const double LEAST_FACTOR = 2, LEAST_MULTIPLE = 10;
static const double SHUT = 1e-6; /* of its base: an output from which no ratio can be taken */
static const double ROUNDING = 1e-12;
enum { MOST_NAMED = 6 };

/* The largest change in anything fixed: relative, but in points for a rate or a parameter below 1. */
static double shock_size(const System *system, const double *before, const double *values) {
    const Instance *instance = system->instance;
    double size = 0;
    for (int slot = 0; slot < instance->base.count; slot++) {
        double base = before[slot];
        if (system->is_free[slot] || !system->in_equation[slot] || values[slot] == base)
            continue;
        const Statement *symbol = slot_statement(instance, slot);
        bool in_points = symbol->kind != STATEMENT_VARIABLE || symbol->measure == MEASURE_RATE || base == 0;
        size = fmax(size, fabs(values[slot] - base) / fmax(fabs(base), in_points ? 1 : 0));
    }
    return size;
}

static const char *change_text(Arena *arena, const char *name, double ratio) {
    return text_format(arena, "%s %s %s%%", name, ratio > 1 ? "rises" : "falls",
                       number_readable(arena, round(100 * fabs(ratio - 1))));
}

/* An activity that exports nearly everything is named whenever it doubles or halves, as the size of a shock such as
 * TMADJ = 0 says little about how far prices move. */
const char *find_disproportion(Arena *arena, const System *system, const double *before, const double *values) {
    const Instance *instance = system->instance;
    const Sam *sam = instance->sam;
    Stops outputs = stops_of(arena, instance);
    double size = shock_size(system, before, values);
    bool *moved = NEW(arena, bool, sam->accounts.count), knows_exposed = false;
    Texts exposed = {0}, changes = {0};
    for (int i = 0; i < outputs.count; i++) {
        int activity = outputs.items[i].choice.member, slot = outputs.items[i].slot;
        if (stops_a_price(instance, slot))
            continue;
        double ratio = values[slot] / before[slot];
        bool was_shut = before[slot] < SHUT * instance->base.items[slot];
        if (!system->is_free[slot] || was_shut || (ratio < LEAST_FACTOR && ratio > 1 / LEAST_FACTOR))
            continue;
        if (!knows_exposed)
            exposed = find_exposure(arena, sam).accounts;
        knows_exposed = true;
        const char *name = sam_name(sam, activity);
        moved[activity] =
            fabs(ratio - 1) >= LEAST_MULTIPLE * size || text_position(exposed.items, exposed.count, name) >= 0;
        if (moved[activity])
            PUSH(arena, changes, change_text(arena, name, ratio));
    }
    if (!changes.count)
        return NULL;
    Exposure exposure = explain_exposure(arena, sam, moved);
    return text_format(arena, "output moves out of all proportion to the shock: %s; %s; %s",
                       text_list(arena, changes.items, changes.count, MOST_NAMED), exposure.cause, exposure.remedy);
}

bool moves_something(const System *system, const double *before, const double *values) {
    const Doubles base = system->instance->base;
    for (int slot = 0; slot < base.count; slot++)
        if (system->is_free[slot] && base.items[slot] != 0 && fabs(values[slot] / before[slot] - 1) > ROUNDING)
            return true;
    return false;
}
