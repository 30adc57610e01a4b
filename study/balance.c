/* Balancing a study's SAM. */
#include "study/balance.h"

void study_balance(Study *study, const BalanceSettings *settings) {
    study_take_sam(study, sam_balance(study->arena, study->sam, settings));
}
