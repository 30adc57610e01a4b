/* Fits the kinds of all accounts at once, chooses each one's role, and gathers the doubts. */
#include "sam/roles/infer.h"

#include "sam/roles/choice.h"
#include "sam/roles/questions.h"

static const double FAR_BETTER = 4; /* in cost: the lead that the transposed SAM needs */

static bool fits_better_transposed(Arena *arena, const Appraisal *appraisal) {
    double to_beat = appraisal->solution.cost - FAR_BETTER;
    if (to_beat < least_conceivable_cost(appraisal->solution.fit))
        return false;
    Evidence reversed = *appraisal->evidence;
    reversed.flows = flows_reversed(reversed.flows);
    return search_kinds(arena, &reversed, to_beat).cost < to_beat;
}

Guesses infer_roles(Arena *arena, const Sam *sam) {
    Arena *scratch = arena_new(arena);
    Evidence evidence = evidence_of(scratch, sam);
    Clues clues = clues_read(scratch, evidence.knowledge);
    Appraisal appraisal = appraise(scratch, &evidence);
    Guesses guesses = {.accounts = guess_accounts(arena, &clues, &appraisal), .offer = clues.offer};
    guesses.questions = questions_of(arena, &evidence.flows, &evidence.blocks, guesses.accounts);
    guesses.transposed = fits_better_transposed(scratch, &appraisal);
    arena_free(scratch);
    return guesses;
}
