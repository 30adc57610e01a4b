/* Reads a model's remarks against a solution. */
#include "solve/studies/cautions.h"

#include <math.h>

#include "calibrate/calibration/rules.h"
#include "calibrate/evaluation/slots.h"
#include "calibrate/language/remarks.h"
#include "solve/studies/proportion.h"

/* A rate under a twentieth of a percent is shown as 0.0%, and has no sign worth a warning. */
static const double LEAST_RATE = 5e-4;
enum { MOST_NAMED = 4 };

static const char *find_sign_changes(Arena *arena, const Instance *instance, const double *before,
                                     const double *values) {
    Statements rates = tagged_symbols(arena, instance->model, TAG_TAX_RATE);
    Texts changes = {0};
    for (int r = 0; r < rates.count; r++) {
        const Symbol *symbol = symbol_of(instance, rates.items[r]);
        const char *description = rates.items[r]->description;
        for (int slot = symbol->first_slot; slot < symbol->first_slot + symbol->extent->count; slot++) {
            if (before[slot] * values[slot] >= 0 || fmin(fabs(before[slot]), fabs(values[slot])) < LEAST_RATE)
                continue;
            PUSH(arena, changes,
                 text_format(arena, "%s%s goes from %+.1f%% to %+.1f%%", slot_name(arena, instance, slot),
                             *description ? text_format(arena, " (%s)", description) : "", 100 * before[slot],
                             100 * values[slot]));
            description = "";
        }
    }
    if (!changes.count)
        return NULL;
    return text_format(arena,
                       CODE("tax-changes-sign") "a tax rate changes sign: %s" ADVICE
                                                "; a negative rate is a subsidy; if that change is not meant, try a "
                                                "smaller shock or another closure",
                       text_list(arena, changes.items, changes.count, MOST_NAMED));
}

void add_cautions(Arena *arena, const System *system, const double *before, const double *values, Texts *warnings) {
    add_output_warnings(arena, system, before, values, warnings);
    const char *sign_changes = find_sign_changes(arena, system->instance, before, values);
    if (sign_changes)
        PUSH(arena, *warnings, sign_changes);
    Texts watched = broken_rules(arena, system->instance, values, STATEMENT_WATCH);
    for (int i = 0; i < watched.count; i++)
        PUSH(arena, *warnings, text_format(arena, CODE("model-warning") "%s", watched.items[i]));
}

Ints adjusting_slots(Arena *arena, const System *system) {
    const Instance *instance = system->instance;
    const Model *model = instance->model;
    bool *pays = NEW(arena, bool, model->statements.count);
    Statements remarks = statements_of_kind(arena, model, STATEMENT_PAYS);
    for (int i = 0; i < remarks.count; i++)
        pays[model_symbol(model, remarks.items[i]->name) - model->statements.items] = true;
    Ints slots = {0};
    for (int slot = 0; slot < instance->base.count; slot++)
        if (system->is_free[slot] && (system->named[slot] || pays[instance->owner.items[slot]]))
            PUSH(arena, slots, slot);
    return slots;
}
