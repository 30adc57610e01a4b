/* Adopts the guessed roles, or words the question that must be answered first, or lists them for review. */
#include "sam/roles/guess.h"

#include "base/yaml.h"
#include "sam/doubt.h"
#include "sam/roles/infer.h"

enum { MOST_ASKED = 8, MOST_SHOWN = 4 };

static Guesses upright_guesses(Arena *arena, const Sam *sam) {
    Guesses guesses = infer_roles(arena, sam);
    if (guesses.transposed)
        fail(STATUS_INVALID,
             "%s: the payments run backwards, so the rows seem to pay the columns; read the file with --transpose",
             sam->source);
    return guesses;
}

static const char *option_for(Arena *arena, const Sam *sam, int account, Role role, const Guess *guess) {
    bool has_subject = role_has_subject(role) && guess->subject >= 0;
    return role_option(arena, sam_name(sam, account), role, has_subject ? sam_name(sam, guess->subject) : NULL);
}

/* The role that a user gave by a pattern is the less likely one. */
static Role likeliest(const Sam *sam, int account, const Guess *guess) {
    return sam_role(sam, account) == ROLE_NONE ? guess->role : role_set_first(guess->rivals);
}

static void put_largest_first(Ints accounts, const Totals *totals) {
    for (int place = 0; place < accounts.count && place < MOST_ASKED; place++)
        for (int k = place + 1; k < accounts.count; k++)
            if (totals[accounts.items[k]].flows > totals[accounts.items[place]].flows) {
                int larger = accounts.items[k];
                accounts.items[k] = accounts.items[place];
                accounts.items[place] = larger;
            }
}

/* Such as "tax or factor? its payments fit either". */
static const char *question(Arena *arena, const Sam *sam, int account, const Guess *guess) {
    Role role = likeliest(sam, account, guess);
    RoleSet others = (ROLE_BIT(guess->role) | guess->rivals) & ~ROLE_BIT(role);
    return text_format(arena, "%s%s%s? %s", role_names[role], role_set_is_single(others) ? " or " : ", ",
                       roles_in_words(arena, others), guess->doubt);
}

/* Accounts that raise the same question share its line. */
static void ask(Arena *arena, const Sam *sam, const Guess *guesses, Ints doubted) {
    Buffer lines = buffer_new(arena), answer = buffer_new(arena);
    Texts questions = {0}, subjects[MOST_ASKED] = {{0}};
    for (int k = 0; k < doubted.count && k < MOST_ASKED; k++) {
        int account = doubted.items[k];
        const Guess *guess = &guesses[account];
        const char *text = question(arena, sam, account, guess);
        if (text_position(questions.items, questions.count, text) < 0)
            PUSH(arena, questions, text);
        Texts *asked_of = &subjects[text_position(questions.items, questions.count, text)];
        PUSH(arena, *asked_of, sam_name(sam, account));
        buffer_format(&answer, " %s", option_for(arena, sam, account, likeliest(sam, account, guess), guess));
    }
    for (int q = 0; q < questions.count; q++)
        buffer_format(&lines, "\n  is %s%s %s", subjects[q].count > 1 ? "each of " : "",
                      text_list(arena, subjects[q].items, subjects[q].count, MOST_ASKED), questions.items[q]);
    if (doubted.count > MOST_ASKED)
        fail(STATUS_INVALID,
             "%s: the roles of %d accounts are in doubt, and would change the result:%s\n  and %d more\n"
             "settle each with --role ACCOUNT=ROLE, or review them all in the workbook that sam-run --template "
             "study.xlsx writes, or in the output of sam-read --guess-accounts",
             sam->source, doubted.count, lines.text, doubted.count - MOST_ASKED);
    fail(STATUS_INVALID, "%s: %s in doubt, and would change the result:%s\nsay which; the likeliest is%s", sam->source,
         doubted.count == 1 ? "a role is" : "some roles are", lines.text, answer.text);
}

/* Those that stand out come first: a reader will not check a hundred activities. */
static void tell(Arena *arena, const Sam *sam, Ints adopted) {
    Texts guessed = {0};
    for (int taxes = 1; taxes >= 0; taxes--)
        for (int k = 0; k < adopted.count; k++) {
            Role role = sam_role(sam, adopted.items[k]);
            if (role_is_tax(role) == taxes)
                PUSH(arena, guessed, text_format(arena, "%s (%s)", sam_name(sam, adopted.items[k]), role_names[role]));
        }
    if (guessed.count)
        warning("guessed the roles of %s; review them with sam-read --guess-accounts",
                text_list(arena, guessed.items, guessed.count, MOST_SHOWN));
}

static void warn_of_misfit(Arena *arena, const Sam *sam, Ints unvouched) {
    Texts names = {0};
    for (int k = 0; k < unvouched.count; k++) {
        int account = unvouched.items[k];
        PUSH(arena, names, text_format(arena, "%s (%s)", sam_name(sam, account), role_names[sam_role(sam, account)]));
    }
    if (names.count)
        warning("the SAM is of an unusual form, and no name bears out the guesses for %s; check them, and confirm or "
                "correct each with --role",
                text_list(arena, names.items, names.count, MOST_ASKED));
}

void adopt_guesses(Sam *sam, bool lists_them) {
    Arena *scratch = arena_new(sam->arena);
    Guesses inferred = upright_guesses(scratch, sam);
    const Guess *guesses = inferred.accounts;
    const Totals *totals = sam_totals(scratch, sam);
    Ints doubted = {0}, adopted = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        if (guesses[i].matters)
            PUSH(scratch, doubted, i);
        if (sam_role(sam, i) == ROLE_NONE && totals[i].flows > 0)
            PUSH(scratch, adopted, i);
    }
    for (int k = 0; k < adopted.count; k++)
        if (guesses[adopted.items[k]].role == ROLE_NONE)
            fail(STATUS_INVALID, "%s: %s deals with no other account, so its role is unknown; add --role %s",
                 sam->source, sam_name(sam, adopted.items[k]),
                 text_for_shell(scratch, text_format(scratch, "%s=ROLE", sam_name(sam, adopted.items[k]))));
    put_largest_first(doubted, totals);
    if (doubted.count)
        ask(scratch, sam, guesses, doubted);
    for (int k = 0; k < adopted.count; k++) {
        Account *account = &sam->accounts.items[adopted.items[k]];
        const Guess *guess = &guesses[adopted.items[k]];
        account->role = guess->role;
        account->subject = guess->subject;
        account->rivals = guess->rivals;
        account->guessed = true;
    }
    if (lists_them)
        tell(scratch, sam, adopted);
    warn_of_misfit(scratch, sam, inferred.unvouched);
    arena_free(scratch);
}

static void write_account(Buffer *out, const Sam *sam, int account, const Guess *guess) {
    bool has_subject = role_has_subject(guess->role) && guess->subject >= 0;
    buffer_text(out, has_subject ? "    " : "    - ");
    buffer_quoted(out, sam_name(sam, account));
    if (has_subject) {
        buffer_text(out, ": ");
        buffer_quoted(out, sam_name(sam, guess->subject));
    }
    if (guess->matters)
        buffer_format(out, "  # unsure: or %s? %s", roles_in_words(out->arena, guess->rivals), guess->doubt);
    else if (guess->rivals)
        buffer_format(out, "  # %s? needed only to select by role", roles_in_words(out->arena, guess->rivals));
    buffer_char(out, '\n');
}

void write_guessed_accounts(Buffer *out, const Sam *sam) {
    const Guess *guesses = upright_guesses(out->arena, sam).accounts;
    buffer_text(out, "# Roles guessed from names and payments. Review them, above all those marked unsure.\nroles:\n");
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        for (int i = 0, listed = 0; i < sam->accounts.count; i++) {
            if (guesses[i].role != role)
                continue;
            if (!listed++)
                buffer_format(out, "  %s:\n", role_names[role]);
            write_account(out, sam, i, &guesses[i]);
        }
}
