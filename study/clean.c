/* Correcting a study's cells, and then taking it through the cleaning steps. */
#include "study/clean.h"

#include "calibrate/language/roles.h"
#include "sam/check/consequences.h"
#include "sam/clean/clean.h"
#include "sam/clean/correct.h"
#include "sam/roles/accounts.h"

void study_clean(Study *study, const Cleaning *cleaning) {
    Arena *arena = study->arena;
    Sam *sam = study->sam;
    for (int i = 0; i < cleaning->corrections.count; i++)
        sam_correct(sam, cleaning->corrections.items[i].how, cleaning->corrections.items[i].what);
    CleanSettings settings = {.steps = cleaning->steps, .keep_dividends = cleaning->keep_dividends};
    ModelNeeds needs;
    if (cleaning->model) {
        needs = model_needs(arena, cleaning->model);
        settings.needs = &needs;
    } else if (!cleaning->corrections.count && !settings.steps.count) {
        settings.steps = text_split(arena, "diagonal, net-world, net-government", ',');
    }
    if (settings.needs || steps_need_roles(settings.steps))
        accounts_need_roles(sam);
    if (settings.needs)
        warn_of_findings(arena, sam);
    study_take_sam(study, settings.needs || settings.steps.count ? sam_clean(arena, sam, &settings) : sam);
}
