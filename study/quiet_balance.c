/* Tries to balance a SAM, unheard. */
#include "study/quiet_balance.h"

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
    Listener listener = listen_with((Listener){0});
    bool balanced = attempt(run_trial, &trial, failure);
    listen_with(listener);
    if (balanced)
        return trial.result;
    fail_if_fatal(failure);
    char *remedy = strrchr(failure->message, ';');
    if (remedy)
        *remedy = '\0';
    return NULL;
}
