/* Fits the kinds of all accounts at once, chooses a role within each kind, and gathers the doubts. */
#include "sam/roles/infer.h"

#include <math.h>

#include "sam/roles/families.h"
#include "sam/roles/kind_doubts.h"
#include "sam/roles/satellites.h"
#include "sam/roles/taxes.h"
#include "sam/roles/within_kind.h"

static const double FAR_BETTER = 4; /* in cost: the lead that the transposed SAM needs */

static bool fits_better_transposed(Arena *arena, const Sam *sam, const Solution *solution) {
    const Fit *fit = solution->fit;
    double to_beat = solution->cost - FAR_BETTER;
    if (to_beat < least_conceivable_cost(fit->flows, fit->namings))
        return false;
    Flows reversed = flows_reversed(*fit->flows);
    return search_kinds(arena, sam, &reversed, fit->namings, to_beat).cost < to_beat;
}

Guesses infer_roles(Arena *arena, const Sam *given) {
    int count = given->accounts.count;
    Guess *guesses = NEW(arena, Guess, count);
    Arena *scratch = arena_new(arena);
    Flows flows = flows_of(scratch, given);
    Naming *namings = namings_of(scratch, given);
    const Sam *sam = with_satellites_placed(scratch, given, &flows, namings);
    Solution solution = search_kinds(scratch, sam, &flows, namings, INFINITY);
    if (credit_families(scratch, solution.fit, namings))
        solution = search_kinds(scratch, sam, &flows, namings, INFINITY);
    Guesser guesser = {.sam = sam, .fit = solution.fit, .bases = bases_of(scratch, solution.fit), .guesses = guesses};
    for (int i = 0; i < count; i++)
        guesses[i] = first_guess(&guesser, i);
    guess_taxes(scratch, sam, solution.fit, &guesser.bases, guesses);
    Ints unvouched = doubt_kinds(arena, &guesser, &solution);
    bool transposed = fits_better_transposed(scratch, sam, &solution);
    arena_free(scratch);
    return (Guesses){.accounts = guesses, .unvouched = unvouched, .transposed = transposed};
}
