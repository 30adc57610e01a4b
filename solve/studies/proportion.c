/* Compares the change in each activity's output with the size of the shock. */
#include "solve/studies/proportion.h"

#include <math.h>

#include "base/number.h"
#include "calibrate/evaluation/slots.h"
#include "calibrate/language/remarks.h"
#include "sam/clean/exposure.h"
#include "solve/scenario/stops.h"

/* An output is out of proportion if it has at least doubled or halved, and moved so many times as far as the shock.
 * A fall counts as the rise that would undo it, since it can never pass 100%. */
static const double LEAST_FACTOR = 2, LEAST_MULTIPLE = 10;
static const double COLLAPSED = 0.25; /* of what it was: below this it has collapsed, whatever the shock */
static const double SHUT = 1e-6;      /* of its base: an output from which no ratio can be taken */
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

/* The slots that the model tags as an activity's output, or else those that an option lets shut down. */
static Ints output_slots(Arena *arena, const Instance *instance) {
    Statements outputs = tagged_symbols(arena, instance->model, TAG_OUTPUT);
    Ints slots = {0};
    for (int i = 0; i < outputs.count; i++) {
        const Symbol *symbol = symbol_of(instance, outputs.items[i]);
        for (int k = 0; symbol->extent->arity == 1 && k < symbol->extent->count; k++)
            if (instance->base.items[symbol->first_slot + k] > 0)
                PUSH(arena, slots, symbol->first_slot + k);
    }
    Stops stops = outputs.count ? (Stops){0} : stops_of(arena, instance);
    for (int i = 0; i < stops.count; i++)
        if (!stops_a_price(instance, stops.items[i].slot) &&
            slot_statement(instance, stops.items[i].slot)->domain.arity)
            PUSH(arena, slots, stops.items[i].slot);
    return slots;
}

/* An activity that exports nearly everything is named whenever it doubles or halves, as the size of a shock such as
 * TMADJ = 0 says little about how far prices move. */
void add_output_warnings(Arena *arena, const System *system, const double *before, const double *values,
                         Texts *warnings) {
    const Instance *instance = system->instance;
    const Sam *sam = instance->sam;
    Ints outputs = output_slots(arena, instance);
    bool *moved = NULL; /* by account, once some output has doubled or halved */
    double size = 0;
    Texts exposed = {0}, changes = {0}, collapses = {0};
    for (int i = 0; i < outputs.count; i++) {
        int slot = outputs.items[i], activity = slot_accounts(instance, slot)[0];
        double ratio = values[slot] / before[slot];
        bool was_shut = before[slot] < SHUT * instance->base.items[slot];
        if (!system->is_free[slot] || was_shut || (ratio < LEAST_FACTOR && ratio > 1 / LEAST_FACTOR))
            continue;
        if (!moved) {
            moved = NEW(arena, bool, sam->accounts.count);
            exposed = find_exposure(arena, sam).accounts;
            size = shock_size(system, before, values);
        }
        const char *name = sam_name(sam, activity);
        /* An activity that shuts down has fallen no further than one that collapses. */
        double rise = ratio > 1 ? ratio - 1 : 1 / fmax(ratio, COLLAPSED) - 1;
        moved[activity] = rise >= LEAST_MULTIPLE * size || text_position(exposed.items, exposed.count, name) >= 0;
        if (moved[activity])
            PUSH(arena, changes, change_text(arena, name, ratio));
        else if (ratio < COLLAPSED && ratio >= SHUT) /* one that shuts down is named among the bounds that bind */
            PUSH(arena, collapses, change_text(arena, name, ratio));
    }
    if (changes.count) {
        Exposure exposure = explain_exposure(arena, sam, moved);
        PUSH(arena, *warnings,
             text_format(
                 arena,
                 CODE("output-out-of-proportion") "output moves out of all proportion to the shock: %s; %s" ADVICE
                                                  "; %s",
                 text_list(arena, changes.items, changes.count, MOST_NAMED), exposure.cause, exposure.remedy));
    }
    if (collapses.count)
        PUSH(arena, *warnings,
             text_format(arena,
                         CODE("output-out-of-proportion") "output collapses: %s" ADVICE
                                                          "; elasticities that suit small changes say little of one so "
                                                          "large, so see whether the result holds with lower "
                                                          "elasticities, or with factors kept in place",
                         text_list(arena, collapses.items, collapses.count, MOST_NAMED)));
}

bool moves_something(const System *system, const double *before, const double *values) {
    const Doubles base = system->instance->base;
    for (int slot = 0; slot < base.count; slot++)
        if (system->is_free[slot] && base.items[slot] != 0 && fabs(values[slot] / before[slot] - 1) > ROUNDING)
            return true;
    return false;
}
