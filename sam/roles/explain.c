/* Sets out an account's evidence, with each clue as knowledge/roles/clues.txt words it. */
#include "sam/roles/explain.h"

#include <math.h>
#include <string.h>

#include "sam/roles/choice.h"
#include "sam/roles/questions.h"

enum { MOST_CLUES = 5 };
static const double SLIGHT = 0.25;  /* in the logarithm of the odds: a clue that is not worth a line */
static const double CERTAIN = 0.99; /* no guess is said to have more of a chance than this */

/* Of the kinds that may have the role, the one with the best score. */
static Kind kind_for(const Clues *clues, const Appraisal *appraisal, int account, Role role) {
    Kind best = KIND_UNKNOWN;
    double most = -INFINITY;
    for (Kind kind = 0; kind < KIND_COUNT; kind++) {
        double score = clues_score(clues, (Supposition){appraisal, account, kind, ROLE_NONE}, NULL);
        if (role_set_has(appraisal->evidence->knowledge->kinds[kind].roles, role) && score > most) {
            best = kind;
            most = score;
        }
    }
    return best;
}

/* Between two kinds it is the clues of kinds that decide, and within one kind those of roles. */
static void write_clues(Buffer *out, const Clues *clues, const Appraisal *appraisal, int account, Role role,
                        Role rival) {
    const RuleWeights *weights = appraisal->evidence->knowledge->weights;
    Supposition own = {appraisal, account, kind_for(clues, appraisal, account, role), role};
    Supposition other = {appraisal, account, kind_for(clues, appraisal, account, rival), rival};
    if (own.kind != other.kind)
        own.role = other.role = ROLE_NONE;
    double *lead = NEW(appraisal->arena, double, weights->values.count);
    double *against = NEW(appraisal->arena, double, weights->values.count);
    clues_score(clues, own, lead);
    clues_score(clues, other, against);
    for (int w = 0; w < weights->values.count; w++)
        lead[w] = (lead[w] - against[w]) * weights->values.items[w];
    buffer_format(out, "  the clues for %s (+) and for %s (-):\n", role_names[role], role_names[rival]);
    for (int shown = 0; shown < MOST_CLUES; shown++) {
        int most = 0;
        for (int w = 1; w < weights->values.count; w++)
            most = fabs(lead[w]) > fabs(lead[most]) ? w : most;
        if (fabs(lead[most]) < SLIGHT)
            break;
        buffer_format(out, "    %+5.1f  %s\n", lead[most], strchr(weights->names.items[most], '/') + 1);
        lead[most] = 0;
    }
}

static const char *chance_in_words(Arena *arena, double chance) {
    if (chance > CERTAIN || chance < 1 - CERTAIN)
        return chance > CERTAIN ? "over 99%" : "under 1%";
    return text_format(arena, "%.0f%%", 100 * chance);
}

static void explain_account(Buffer *out, const Clues *clues, const Appraisal *appraisal, int account,
                            const Guess *guess) {
    Arena *arena = appraisal->arena;
    const Evidence *evidence = appraisal->evidence;
    const Sam *sam = evidence->sam;
    bool is_scored = sam_role(sam, account) == ROLE_NONE && flows_size(&evidence->flows, account) > 0;
    buffer_format(out, "%s: %s", sam_name(sam, account), role_names[guess->role]);
    if (role_has_subject(guess->role) && guess->subject >= 0)
        buffer_format(out, ":%s", sam_name(sam, guess->subject));
    buffer_text(out, guess->given ? ", as given" : ", guessed");
    RoleAnswer answers[MOST_ANSWERS] = {{0}};
    if (is_scored) {
        double chances[ROLE_COUNT];
        clues_chances(clues, appraisal, account, chances);
        rank_answers(appraisal->solution.fit, account, chances, answers);
        buffer_format(out, " with a chance of %s", chance_in_words(arena, answers[0].chance));
    }
    for (int k = 1; k < MOST_ANSWERS && answers[k].role && (k == 1 || answers[k].chance >= clues->doubt); k++)
        buffer_format(out, "; %s has %s", role_names[answers[k].role], chance_in_words(arena, answers[k].chance));
    buffer_format(out, "\n  %s\n", guess->doubt ? guess->doubt : dealings_of(arena, sam, &evidence->flows, account));
    if (answers[1].role)
        write_clues(out, clues, appraisal, account, answers[0].role, answers[1].role);
}

void explain_roles(Buffer *out, const Sam *sam, Texts selectors) {
    Arena *scratch = arena_new(out->arena);
    Evidence evidence = evidence_of(scratch, sam);
    Clues clues = clues_read(scratch, evidence.knowledge);
    Appraisal appraisal = appraise(scratch, &evidence);
    const Guess *guesses = guess_accounts(scratch, &clues, &appraisal);
    bool *chosen = NEW(scratch, bool, sam->accounts.count);
    for (int k = 0; k < selectors.count; k++)
        if (!sam_select(sam, selectors.items[k], chosen))
            fail(STATUS_BAD_INPUT, CODE("unknown-account") SETTING("explain") ": no account is named %s%s",
                 selectors.items[k], sam_suggestion(scratch, sam, selectors.items[k]));
    for (int i = 0; i < sam->accounts.count; i++)
        if (chosen[i])
            explain_account(out, &clues, &appraisal, i, &guesses[i]);
    arena_free(scratch);
}
