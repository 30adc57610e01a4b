/* Solves trials of a run, compares their headlines, and so sorts the questions about roles. */
#include "study/weighing.h"

#include <math.h>
#include <string.h>

#include "base/message.h"
#include "base/number.h"
#include "calibrate/evaluation/evaluate.h"
#include "sam/doubt.h"
#include "sam/roles/ask.h"
#include "sam/roles/guess.h"
#include "study/hints.h"
#include "study/solve.h"
#include "study/steps/solve.h"

static const double OF_THE_MOVE = 0.05, POINTS = 0.01;
enum { MOST_TRIALS = 32 }; /* with more rivals than this, the SAM needs a review in any case */

bool run_can_weigh(const Run *run) {
    return !run->is_trial && !run_ends_with_multipliers(run) &&
           (run_solves(run) || !run->format || !text_equal(run->format, "xml"));
}

/* Over years, the last year is set against the baseline's. */
static void add_moves(Arena *arena, Weighing *weighing, const Study *study) {
    const Results *results = study->results;
    const double *reference = results->years.count ? results->outcomes.items[0].values : NULL;
    Headlines headlines = draws_headlines(study->arena, study->calibrated, true);
    Frame frame = frame_on(study->calibrated, NULL);
    for (int s = 0; s < results->outcomes.count; s++)
        for (int h = 0; h < headlines.count; h++) {
            const Outcome *outcome = &results->outcomes.items[s];
            const Headline *headline = &headlines.items[h];
            if (!headline->line.headline || headline->table->domain.arity)
                continue;
            frame.values = s == 0 ? NULL : reference;
            double base = evaluate(&frame, headline->line.value).value;
            frame.values = outcome->values;
            double change = outcome->values ? evaluate(&frame, headline->line.value).value - base : NAN;
            HeadlineMove move = {text_copy(arena, outcome->name), text_copy(arena, headline->line.label),
                                 .is_percent = headline->line.show == SHOW_PERCENT};
            move.move = move.is_percent ? 100 * change / base : change;
            PUSH(arena, weighing->moves, move);
        }
}

/* The scenarios themselves, without their draws and decompositions. A sweep is tried at its end. */
static Scenarios central_scenarios(Run *trial, const Settings *settings) {
    Arena *arena = run_arena(trial);
    Texts example = {0};
    if (!run_solves(trial))
        PUSH(arena, example, example_shock(arena, run_model(trial), trial->study.sam));
    Scenarios scenarios =
        example.count ? scenarios_with_shocks(arena, NULL, example) : scenarios_of_settings(arena, settings);
    for (Scenario *scenario = scenarios.items; scenario < scenarios.items + scenarios.count; scenario++) {
        if (scenario->design == DESIGN_SWEEP) {
            Shock end = scenario->uncertainties.items[0].change;
            end.amount = scenario->uncertainties.items[0].shape[1];
            end.expression = NULL;
            scenario_add_shock(arena, scenario, end);
        }
        scenario->design = DESIGN_NONE;
        scenario->uncertainties.count = scenario->groups.count = 0;
    }
    return scenarios;
}

static void solve_trial(void *data) {
    Run *trial = data;
    run_until(trial, STEP_CALIBRATE);
    Settings settings = run_settings_of(trial, STEP_SOLVE);
    trial->study.arena = run_arena(trial);
    study_solve(&trial->study, central_scenarios(trial, &settings), (RunSettings){.jobs = 1, .shard = 1, .shards = 1});
}

Weighing weigh_reading(Run *run, const Sam *sam) {
    Arena *arena = run_arena(run), *scratch = arena_new(arena);
    Run trial = run_branch(scratch, run, sam);
    Weighing weighing = {0};
    Failure failure;
    if (attempt_quietly(solve_trial, &trial, &failure)) {
        add_moves(arena, &weighing, &trial.study);
    } else {
        const char *cause = message_of(arena, failure.message).cause;
        weighing.failure = text_slice(arena, cause, strcspn(cause, "\n"));
        weighing.gives_no_model =
            trial.next <= STEP_CALIBRATE && !message_has_code(failure.message, "selection-in-doubt");
    }
    arena_free(scratch);
    return weighing;
}

/* As a multiple of the difference that is allowed. A sum of money, such as government saving, is the small difference
 * of large ones and has no points, so it is shown and not compared. */
static double difference(HeadlineMove one, HeadlineMove other) {
    if (!one.is_percent)
        return 0;
    if (!isfinite(one.move) || !isfinite(other.move))
        return isfinite(one.move) == isfinite(other.move) ? 0 : INFINITY;
    return fabs(one.move - other.move) / fmax(POINTS, OF_THE_MOVE * fmin(fabs(one.move), fabs(other.move)));
}

bool weighings_agree(const Weighing *one, const Weighing *other) {
    static const double STILL = 1e-7; /* in points: what the solver leaves of no move */
    bool moves = false, agree = one->moves.count == other->moves.count;
    for (int k = 0; agree && k < one->moves.count; k++) {
        moves = moves || (one->moves.items[k].is_percent && fabs(one->moves.items[k].move) > STILL);
        agree = difference(one->moves.items[k], other->moves.items[k]) <= 1;
    }
    return agree && moves;
}

const char *weighing_in_words(Arena *arena, const Weighing *own, const Weighing *other) {
    if (own->failure)
        return text_format(arena, "no result: %.200s", own->failure);
    const HeadlineMove *moves = own->moves.items;
    int count = own->moves.count, widest = 0;
    for (int k = 0; k < count && count == other->moves.count; k++)
        if (difference(moves[k], other->moves.items[k]) > difference(moves[widest], other->moves.items[widest]))
            widest = k;
    Buffer words = buffer_new(arena);
    for (int k = 0; k < count; k++) {
        if (!text_equal(moves[k].scenario, moves[widest].scenario) || !isfinite(moves[k].move))
            continue;
        buffer_format(&words, "%s%s ", words.length ? ", " : "", moves[k].label);
        if (moves[k].is_percent)
            buffer_format(&words, "%+.2f%%", moves[k].move);
        else
            buffer_format(&words, "%s%s", moves[k].move > 0 ? "+" : "", number_readable(arena, moves[k].move));
    }
    if (count && !text_equal(moves[0].scenario, moves[count - 1].scenario))
        buffer_format(&words, " in %s", moves[widest].scenario);
    return words.length ? words.text : "no result";
}

/* The SAM as it would be if the user gave this answer, and took the likeliest role for the rest. */
static Weighing weigh_answer(Run *run, const Sam *sam, const Guess *guesses, const RoleQuestion *question, Role role) {
    Arena *scratch = arena_new(run_arena(run));
    Sam *answered = sam_copy(scratch, sam);
    for (int k = 0; question && k < question->accounts.count; k++) {
        Account *account = &answered->accounts.items[question->accounts.items[k]];
        account->role = role;
        account->subject = role_has_subject(role) ? guesses[question->accounts.items[k]].subject : -1;
        account->rivals =
            role == ROLE_FACTOR ? guesses[question->accounts.items[k]].rivals & roles_selected_by(role) : 0;
    }
    take_guesses(scratch, answered, question ? infer_roles(scratch, answered).accounts : guesses);
    Weighing weighing = weigh_reading(run, answered);
    arena_free(scratch);
    return weighing;
}

static void note_harmless(Arena *arena, const Sam *sam, const RoleQuestion *question, RoleSet alike, RoleSet absurd) {
    Buffer why = buffer_new(arena);
    if (alike)
        buffer_format(&why, "as %s the headlines move alike", roles_in_words(arena, alike));
    if (absurd)
        buffer_format(&why, "%sas %s the model cannot be calibrated", alike ? ", and " : "",
                      roles_in_words(arena, absurd));
    for (int k = 1; k < question->answers.count; k++)
        if (role_set_has(alike, question->answers.items[k].role))
            buffer_format(&why, ". As %s: %s", role_names[question->answers.items[k].role],
                          question->answers.items[k].result);
    note(CODE("doubt-weighed") "in doubt: %s is taken to be %s; %s", question_subject(arena, sam, question),
         role_names[question->answers.items[0].role], why.text);
}

/* Returns whether some rival changes the result. One that gives no model is ruled out, if the likeliest gives one. */
static bool weigh_question(Run *run, const Sam *sam, const Guess *guesses, const Weighing *likeliest,
                           RoleQuestion *question) {
    Arena *arena = run_arena(run);
    RoleAnswer *answers = question->answers.items;
    RoleSet alike = 0, absurd = 0;
    bool matters = false;
    double ruled_out = 0;
    for (int k = 1; k < question->answers.count; k++) {
        Weighing rival = weigh_answer(run, sam, guesses, question, answers[k].role);
        bool fails_alike = likeliest->failure && rival.failure && text_equal(likeliest->failure, rival.failure);
        answers[k].result = weighing_in_words(arena, &rival, likeliest);
        if (!matters)
            answers[0].result = weighing_in_words(arena, likeliest, &rival);
        if (rival.gives_no_model && !likeliest->gives_no_model) {
            absurd |= ROLE_BIT(answers[k].role);
            ruled_out += answers[k].chance;
        } else if (fails_alike || weighings_agree(likeliest, &rival)) {
            alike |= ROLE_BIT(answers[k].role);
        } else {
            matters = true;
        }
    }
    answers[0].chance /= fmax(1 - ruled_out, answers[0].chance);
    question->is_suspect = question->is_suspect || likeliest->failure;
    matters = matters || (question->is_suspect && !alike);
    if (!matters)
        note_harmless(arena, sam, question, alike, absurd);
    return matters;
}

RoleQuestions weigh_questions(Run *run, const Sam *sam, const Guesses *guesses) {
    RoleQuestions questions = guesses->questions, left = {0};
    int trials = 0;
    bool is_contradicted = false; /* a role that a pattern gave, which only the user may change */
    for (int q = 0; q < questions.count; q++) {
        trials += questions.items[q].answers.count - 1;
        is_contradicted = is_contradicted || sam_role(sam, questions.items[q].accounts.items[0]) != ROLE_NONE;
    }
    if (!trials || trials > MOST_TRIALS || is_contradicted || !run_can_weigh(run))
        return questions;
    Weighing likeliest = weigh_answer(run, sam, guesses->accounts, NULL, ROLE_NONE);
    for (int q = 0; q < questions.count; q++) {
        stop_if_cancelled();
        if (weigh_question(run, sam, guesses->accounts, &likeliest, &questions.items[q]))
            PUSH(run_arena(run), left, questions.items[q]);
    }
    return left;
}
