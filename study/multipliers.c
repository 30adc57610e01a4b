/* The multipliers of a study's SAM. */
#include "study/multipliers.h"

#include "sam/roles/accounts.h"

Figures study_multipliers(Study *study, const MultiplierChoice *choice) {
    if (!choice->exogenous.count || !(choice->matrix || choice->costs.count))
        accounts_need_roles(study->sam);
    const Multipliers *multipliers = multipliers_new(study->arena, study->sam, choice->exogenous);
    if (choice->matrix)
        return multiplier_matrix(multipliers);
    if (choice->injections.count)
        return injection_effects(multipliers, choice->injections);
    return choice->costs.count ? price_effects(multipliers, choice->costs) : multiplier_summary(multipliers);
}
