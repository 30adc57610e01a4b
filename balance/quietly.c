/* Tries to balance a SAM, unheard. */
#include "balance/quietly.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const Sam *prior;
    const BalanceSettings *settings;
    Sam *result;
} Trial;

static void run_trial(void *data) {
    Trial *trial = data;
    trial->result = sam_balance(trial->arena, trial->prior, trial->settings);
}

Sam *balance_quietly(Arena *arena, const Sam *prior, const BalanceSettings *settings, Failure *failure) {
    Trial trial = {.arena = arena, .prior = prior, .settings = settings};
    if (attempt_quietly(run_trial, &trial, failure))
        return trial.result;
    char *advice = failure ? strstr(failure->message, ADVICE) : NULL;
    if (advice)
        *advice = '\0';
    return NULL;
}
