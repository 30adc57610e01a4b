/* The step that gives a role to every account that has none. */
#include "sam/roles/guess.h"
#include "sam/roles/ask.h"
#include "study/steps/roles.h"
#include "study/weighing.h"

/* Notes the guessed accounts by role, and returns how many there are. */
static int note_guesses(Arena *arena, const Sam *sam) {
    enum { MOST_NAMED = 8 };
    int guessed = 0;
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++) {
        Texts names = {0};
        for (int i = 0; i < sam->accounts.count; i++)
            if (sam_role(sam, i) == role && sam->accounts.items[i].guessed)
                PUSH(arena, names, sam_name(sam, i));
        if (names.count)
            note(CODE("roles-guessed") "%s: %s", role_names[role],
                 text_list(arena, names.items, names.count, MOST_NAMED));
        guessed += names.count;
    }
    return guessed;
}

static void adapt(Run *run, Settings *settings) {
    keep_roles_for(run, settings, true);
}

static void in_run(Run *run, const Settings *settings) {
    Study *study = &run->study;
    study_steps[STEP_ROLES]->work(study, settings);
    Guesses guesses = upright_guesses(study->arena, study->sam);
    RoleQuestions open = run->is_trial ? (RoleQuestions){0} : weigh_questions(run, study->sam, &guesses);
    if (open.count)
        ask_questions(study->arena, study->sam, guesses.accounts, open, guesses.offer);
    take_guesses(study->arena, study->sam, guesses.accounts);
    int doubts = guesses.questions.count;
    int guessed = note_guesses(study->arena, study->sam);
    if (guessed)
        run_say(run,
                CODE("roles-guessed") "guessed %d role%s%s" ADVICE "; to review %s, add " OF_COMMAND("sam-run")
                    SETTING_WITH("template", "study.xlsx"),
                guessed, plural(guessed),
                doubts ? text_format(study->arena, ", with %d doubt%s that the headlines do not turn on", doubts,
                                     plural(doubts))
                       : "",
                guessed == 1 ? "it" : "them");
}

/* Any small command guesses roles when it needs them, so in a pipeline this step only gives those of new accounts. */
const Step guess_step = {.name = "guess",
                         .command = "sam-read",
                         .heading = "Guessed roles",
                         .prepares = true,
                         .adapt = adapt,
                         .in_run = in_run};
