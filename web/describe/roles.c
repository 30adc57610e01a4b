/* Lists the guesser's roles and questions, weighed as a run weighs them. */
#include "web/describe/roles.h"

#include "base/message.h"
#include "sam/roles/explain.h"
#include "study/hints.h"
#include "study/weighing.h"
#include "web/describe/figure.h"

/* The step that guesses first gives roles to the accounts that splitting and merging made. */
static const Sam *sam_to_guess(Run *run) {
    if (run->next == STEP_GUESS) {
        Settings later = run_settings_of(run, STEP_GUESS);
        study_steps[STEP_ROLES]->work(&run->study, &later);
    }
    return run->study.sam;
}

static void add_account(Arena *arena, json_t *out, const Sam *sam, int account, const Guess *guess, Totals totals) {
    json_t *entry = json_add_object(out, NULL);
    json_add_text(entry, "name", sam_name(sam, account));
    json_add_text(entry, "description", sam->accounts.items[account].description);
    json_add_figure(arena, entry, "receipts", totals.receipts);
    json_add_text(entry, "role", guess->role == ROLE_NONE ? "" : role_names[guess->role]);
    json_add_text(entry, "subject", guess->subject < 0 ? "" : sam_name(sam, guess->subject));
    json_add_boolean(entry, "given", guess->given);
}

static void add_question(Arena *arena, json_t *out, const RoleQuestion *question, const char *weight, double offer) {
    json_t *entry = json_add_object(out, NULL);
    json_add_text(entry, "weight", weight);
    json_add_boolean(entry, "isOffered", !question->is_suspect && question->answers.items[0].chance >= offer);
    json_add_text(entry, "evidence", worded(arena, question->evidence ? question->evidence : ""));
    json_t *accounts_list = json_add_list(entry, "accounts"), *answers_list = json_add_list(entry, "answers");
    for (int k = 0; k < question->accounts.count; k++)
        json_add_number(accounts_list, NULL, question->accounts.items[k]);
    for (int k = 0; k < question->answers.count; k++) {
        RoleAnswer answer = question->answers.items[k];
        json_t *item = json_add_object(answers_list, NULL);
        json_add_text(item, "role", role_names[answer.role]);
        json_add_text(item, "result", worded(arena, answer.result ? answer.result : ""));
    }
}

/* Those about accounts that are not yet asked about. */
static void add_questions(Arena *arena, json_t *out, RoleQuestions questions, const char *weight, double offer,
                          bool *is_asked) {
    for (int q = 0; q < questions.count; q++) {
        const RoleQuestion *question = &questions.items[q];
        if (!is_asked[question->accounts.items[0]])
            add_question(arena, out, question, weight, offer);
        for (int k = 0; k < question->accounts.count; k++)
            is_asked[question->accounts.items[k]] = true;
    }
}

/* A run asks of these only if a shock or a closure selects by one of the roles. */
static RoleQuestions lesser_questions(Arena *arena, const Sam *sam, const Guess *guesses) {
    RoleQuestions questions = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        if (!guesses[i].rivals || guesses[i].role == ROLE_NONE)
            continue;
        RoleQuestion question = {.evidence = guesses[i].doubt};
        PUSH(arena, question.accounts, i);
        PUSH(arena, question.answers, (RoleAnswer){.role = guesses[i].role});
        for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
            if (role != guesses[i].role && role_set_has(guesses[i].rivals, role))
                PUSH(arena, question.answers, (RoleAnswer){.role = role});
        PUSH(arena, questions, question);
    }
    return questions;
}

/* The shock depends on the roles, so it is the one for the SAM as guessed. */
static const char *example_weighed(Run *run, const Sam *sam, const Guess *guesses) {
    Sam *guessed = sam_copy(run->arena, sam);
    for (int i = 0; i < sam->accounts.count; i++)
        guessed->accounts.items[i].role = guesses[i].role;
    return example_shock(run->arena, run_model(run), guessed);
}

void describe_roles(json_t *out, Run *run, const char *argument) {
    (void)argument;
    Arena *arena = run->arena;
    const Sam *sam = sam_to_guess(run);
    const Totals *totals = sam_totals(arena, sam);
    Guesses guesses = infer_roles(arena, sam);
    json_t *accounts_list = json_add_list(out, "accounts"), *questions_list = json_add_list(out, "questions");
    for (int i = 0; i < sam->accounts.count; i++)
        add_account(arena, accounts_list, sam, i, &guesses.accounts[i], totals[i]);
    bool has_example = guesses.questions.count && !run_solves(run) && run->next == STEP_GUESS;
    json_add_text(out, "example", has_example ? example_weighed(run, sam, guesses.accounts) : "");
    if (guesses.transposed)
        return;
    bool *is_asked = NEW(arena, bool, sam->accounts.count);
    RoleQuestions open = run->next == STEP_GUESS ? weigh_questions(run, sam, &guesses) : guesses.questions;
    add_questions(arena, questions_list, open, "open", guesses.offer, is_asked);
    add_questions(arena, questions_list, guesses.questions, "harmless", guesses.offer, is_asked);
    add_questions(arena, questions_list, lesser_questions(arena, sam, guesses.accounts), "lesser", guesses.offer,
                  is_asked);
}

void write_explanation(Buffer *out, Run *run, const char *account) {
    Texts names = {0};
    PUSH(run->arena, names, account);
    explain_roles(out, sam_to_guess(run), names);
}
