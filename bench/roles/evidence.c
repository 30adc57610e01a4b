/* evidence readings|choices|verdicts STREAM...: what the guesser's weights multiply, in SAMs whose streams give the
 * true roles.
 *
 * The first line lists the weights. Then each SAM has a line of JSON with its contests. A contest is a list of rivals,
 * each a pair of whether it is right and its amounts, as [weight, amount, weight, amount, ...].
 *   readings   one contest, of the true reading against the cheapest others
 *   choices    one for the kind of each account, and one for its role within the kind
 *   verdicts   none
 * The line also has a verdict for each account: its name, guess, chance, whether that is right, its rival, its true
 * role, and the chance of its strongest rival, however small. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/json.h"
#include "sam/roles/choice.h"
#include "sam/roles/moves.h"
#include "study/stream.h"

enum { MOST_RIVALS = 60 };
static const double NO_CONTEST = 9; /* the lead in cost at which an account's kind teaches nothing */

typedef struct {
    Arena *arena;
    const Sam *known;
    Evidence evidence;
    Clues clues;
    Appraisal appraisal;
    Kind *truth;
} Lesson;

static VECTOR(CostedReading) met;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
double __real_search_record(Search *search);
double __wrap_search_record(Search *search);

double __wrap_search_record(Search *search) {
    double cost = __real_search_record(search);
    PUSH(search->arena, met, search_snapshot(search, cost));
    return cost;
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static double *ledger_new(const Lesson *lesson) {
    return NEW(lesson->arena, double, lesson->evidence.knowledge->weights->values.count);
}

static void add_rival(const Lesson *lesson, json_t *contest, bool is_right, const double *ledger, const double *less) {
    json_t *rival = json_add_list(contest, NULL);
    json_add_boolean(rival, NULL, is_right);
    json_t *amounts = json_add_list(rival, NULL);
    for (int w = 1; w < lesson->evidence.knowledge->weights->values.count; w++) {
        double amount = round(1e4 * (ledger[w] - (less ? less[w] : 0))) / 1e4;
        if (amount != 0) {
            json_add_number(amounts, NULL, w);
            json_add_number(amounts, NULL, amount);
        }
    }
}

static bool is_right_role(const Lesson *lesson, int account, Role role) {
    const Fit *fit = lesson->appraisal.solution.fit;
    return role_meaning(fit, account, role) == role_meaning(fit, account, sam_role(lesson->known, account));
}

static Kinds right_kinds(const Lesson *lesson, int account) {
    Role role = sam_role(lesson->known, account);
    if (role != ROLE_PASS_THROUGH)
        return role == ROLE_NONE ? ~0U : sorts_of(lesson->evidence.knowledge, kind_of_role(role));
    return KIND_BIT(KIND_TRANSFER) | KIND_BIT(KIND_BUNDLE) | KIND_BIT(KIND_POOL);
}

static Kinds harmless_kinds(const Lesson *lesson, int account) {
    const Fit *fit = lesson->appraisal.solution.fit;
    Kinds kinds = right_kinds(lesson, account);
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        kinds |= is_right_role(lesson, account, fit->knowledge->kinds[kind].role) ? KIND_BIT(kind) : 0;
    bool relays_margins = is_right_role(lesson, account, ROLE_PASS_THROUGH) &&
                          fit_share(fit, account, RECEIVES, KIND_BIT(KIND_ACTIVITY) | KIND_BIT(KIND_WORLD)) > 0.5;
    return kinds | (relays_margins ? KIND_BIT(KIND_MARGIN) : 0);
}

static void take_reading(Fit *fit, const Kind *kinds) {
    for (int k = 0; k < fit->flows->by_size.count; k++)
        fit_move(fit, fit->flows->by_size.items[k], kinds[fit->flows->by_size.items[k]]);
}

/* A role may leave several kinds open, so this is the cheapest reading that has the true roles. */
static void find_truth(Lesson *lesson, Fit *fit, const Kinds *right) {
    Ints accounts = fit->flows->by_size;
    take_reading(fit, lesson->appraisal.solution.fit->kinds);
    for (int k = 0; k < accounts.count; k++)
        if (!(right[accounts.items[k]] & KIND_BIT(fit->kinds[accounts.items[k]])))
            fit_move(fit, accounts.items[k], (Kind)__builtin_ctz(right_kinds(lesson, accounts.items[k])));
    for (int step = 0; step < 3 * accounts.count; step++) {
        int account = accounts.items[step % accounts.count];
        for (Kind kind = 0; kind < KIND_COUNT; kind++)
            if (right[account] & KIND_BIT(kind) && kind != fit->kinds[account] && fit_change(fit, account, kind) < 0)
                fit_move(fit, account, kind);
    }
    lesson->truth = COPY(lesson->arena, fit->kinds, fit->flows->count);
}

static int cheaper_first(const void *left, const void *right) {
    double a = ((const CostedReading *)left)->cost, b = ((const CostedReading *)right)->cost;
    return (a > b) - (a < b);
}

static void meet_single_changes(const Lesson *lesson, Fit *fit, double true_cost) {
    for (int k = 0; k < fit->flows->by_size.count; k++) {
        int account = fit->flows->by_size.items[k];
        double costs[KIND_COUNT];
        fit_choices(fit, account, NO_CONTEST, costs);
        for (Kind kind = 0; kind < KIND_COUNT; kind++)
            if (costs[kind] - costs[fit->kinds[account]] < NO_CONTEST / 2) {
                CostedReading changed = {COPY(lesson->arena, fit->kinds, fit->flows->count),
                                         true_cost + fit_change(fit, account, kind)};
                changed.kinds[account] = kind;
                PUSH(lesson->arena, met, changed);
            }
    }
}

/* A reading's score is minus its cost, and a name is taken off the cost. */
static double *scores_of_reading(const Lesson *lesson, const Fit *fit) {
    double *ledger = ledger_new(lesson), *names = ledger_new(lesson);
    fit_cost(fit, ledger);
    for (int i = 0; i < fit->flows->count; i++)
        if (fit->kinds[i] != KIND_UNKNOWN)
            naming_evidence(fit->knowledge, &fit->namings[i], fit->kinds[i], names);
    for (int w = 0; w < fit->knowledge->weights->values.count; w++)
        ledger[w] = 2 * names[w] - ledger[w];
    return ledger;
}

static void add_readings(Lesson *lesson, json_t *contests) {
    Fit *fit = fit_new(lesson->arena, &lesson->evidence);
    Kinds *right = NEW(lesson->arena, Kinds, fit->flows->count);
    for (int i = 0; i < fit->flows->count; i++)
        right[i] = harmless_kinds(lesson, i) | KIND_BIT(KIND_UNKNOWN);
    find_truth(lesson, fit, right);
    const double *true_scores = scores_of_reading(lesson, fit);
    meet_single_changes(lesson, fit, fit_cost(fit, NULL));
    qsort(met.items, (size_t)met.count, sizeof *met.items, cheaper_first);
    json_t *contest = json_add_list(json_add_object(contests, NULL), "rivals");
    add_rival(lesson, contest, true, true_scores, true_scores);
    for (int k = 0, added = 0; k < met.count && added < MOST_RIVALS; k++) {
        bool is_wrong = false, repeats = k > 0 && met.items[k].cost - met.items[k - 1].cost < GAIN;
        for (int i = 0; i < fit->flows->count; i++)
            is_wrong = is_wrong || !(right[i] & KIND_BIT(met.items[k].kinds[i]));
        if (!is_wrong || repeats)
            continue;
        take_reading(fit, met.items[k].kinds);
        add_rival(lesson, contest, false, scores_of_reading(lesson, fit), true_scores);
        added++;
    }
}

static json_t *contest_new(const Lesson *lesson, json_t *contests, int account, const char *of) {
    json_t *contest = json_add_object(contests, NULL);
    json_add_text(contest, "account", sam_name(lesson->known, account));
    json_add_text(contest, "of", of);
    return json_add_list(contest, "rivals");
}

static void add_choice(const Lesson *lesson, json_t *contest, Supposition supposed, bool is_right) {
    double *ledger = ledger_new(lesson);
    clues_score(&lesson->clues, supposed, ledger);
    add_rival(lesson, contest, is_right, ledger, NULL);
}

static void add_choices(const Lesson *lesson, json_t *contests, int account) {
    const Appraisal *appraisal = &lesson->appraisal;
    Kind fitted = appraisal->solution.fit->kinds[account];
    Kinds right = harmless_kinds(lesson, account);
    bool is_close = !(right & KIND_BIT(fitted));
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        is_close = is_close || (!(right & KIND_BIT(kind)) && appraisal->solution.extra[account][kind] < NO_CONTEST);
    json_t *contest = is_close ? contest_new(lesson, contests, account, "kind") : NULL;
    for (Kind kind = 0; contest && kind < KIND_COUNT; kind++)
        add_choice(lesson, contest, (Supposition){appraisal, account, kind, ROLE_NONE}, right & KIND_BIT(kind));
    RoleSet offered = roles_offered(appraisal, account, fitted);
    Role known = sam_role(lesson->known, account);
    if (!role_set_has(offered, known) || role_set_is_single(offered))
        return;
    contest = contest_new(lesson, contests, account, kind_names[fitted]);
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        if (role_set_has(offered, role))
            add_choice(lesson, contest, (Supposition){appraisal, account, fitted, role},
                       fitted == KIND_FACTOR ? role == known : is_right_role(lesson, account, role));
}

static double chance_of_rival(const Lesson *lesson, int account) {
    double chances[ROLE_COUNT];
    RoleAnswer answers[MOST_ANSWERS] = {{0}};
    clues_chances(&lesson->clues, &lesson->appraisal, account, chances);
    rank_answers(lesson->appraisal.solution.fit, account, chances, answers);
    return answers[1].chance;
}

static void print_line(Arena *arena, json_t *line) {
    Buffer out = buffer_new(arena);
    buffer_json(&out, line, 0);
    printf("%.*s\n", (int)strcspn(out.text, "\n"), out.text);
}

static void print_weights(Arena *arena, const RuleWeights *weights) {
    json_t *line = json_new_object(arena);
    for (int w = 0; w < weights->values.count; w++)
        json_add_number(line, weights->names.items[w], weights->judged.items[w]);
    print_line(arena, line);
}

static void print_lesson(const char *path, const char *job, bool is_first) {
    Arena *arena = arena_new(NULL);
    Lesson lesson = {.arena = arena, .known = study_read(arena, file_read(arena, path), &(ReadSettings){0}).sam};
    Sam *unknown = sam_copy(arena, lesson.known);
    for (int i = 0; i < unknown->accounts.count; i++)
        unknown->accounts.items[i].role = ROLE_NONE;
    memset(&met, 0, sizeof met);
    lesson.evidence = evidence_of(arena, unknown);
    lesson.clues = clues_read(arena, lesson.evidence.knowledge);
    lesson.appraisal = appraise(arena, &lesson.evidence);
    if (is_first)
        print_weights(arena, lesson.evidence.knowledge->weights);
    json_t *line = json_new_object(arena), *contests = json_add_list(line, "contests");
    json_t *verdicts = json_add_list(line, "verdicts");
    const Guess *guesses = guess_accounts(arena, &lesson.clues, &lesson.appraisal);
    for (int k = 0; k < lesson.evidence.flows.by_size.count; k++) {
        int account = lesson.evidence.flows.by_size.items[k];
        const Guess *guess = &guesses[account];
        bool is_right = is_right_role(&lesson, account, guess->role);
        if (sam_role(lesson.known, account) == ROLE_NONE)
            continue;
        if (text_equal(job, "choices"))
            add_choices(&lesson, contests, account);
        json_t *verdict = json_add_list(verdicts, NULL);
        json_add_text(verdict, NULL, sam_name(unknown, account));
        json_add_text(verdict, NULL, role_names[guess->role]);
        json_add_number(verdict, NULL, guess->answers[0].chance);
        json_add_boolean(verdict, NULL, is_right);
        json_add_text(verdict, NULL, guess->matters ? role_names[guess->answers[1].role] : "");
        json_add_text(verdict, NULL, role_names[sam_role(lesson.known, account)]);
        json_add_number(verdict, NULL, chance_of_rival(&lesson, account));
    }
    if (text_equal(job, "readings"))
        add_readings(&lesson, contests);
    print_line(arena, line);
    arena_free(arena);
}

static void print_lessons(void *data) {
    char **words = data;
    for (int k = 2; words[k]; k++)
        QUIETLY(print_lesson(words[k], words[1], k == 2));
}

int main(int argc, char **argv) {
    Failure failure = {.status = STATUS_BAD_INPUT, .message = "usage: evidence readings|choices|verdicts STREAM..."};
    if (argc > 2 && attempt(print_lessons, argv, &failure))
        return 0;
    fprintf(stderr, "%s\n", failure.message);
    return (int)failure.status;
}
