/* Adopts the guessed roles, or stops with the questions that must be answered first, or lists them for review. */
#include "sam/roles/guess.h"

#include "base/yaml.h"
#include "sam/doubt.h"
#include "sam/roles/ask.h"

enum { MOST_SHOWN = 4 };

Guesses upright_guesses(Arena *arena, const Sam *sam) {
    Guesses guesses = infer_roles(arena, sam);
    if (guesses.transposed)
        fail(STATUS_INVALID,
             CODE("transposed-matrix") PLACE("%s") ": the payments run backwards, so the rows seem to pay the "
                                                   "columns" ADVICE "; read the file with " REMEDY("transpose"),
             sam->source);
    return guesses;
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
        warning(CODE("roles-guessed") "guessed the roles of %s" ADVICE "; review them with " OF_COMMAND("sam-read")
                    SETTING("guess-accounts"),
                text_list(arena, guessed.items, guessed.count, MOST_SHOWN));
}

Ints take_guesses(Arena *arena, Sam *sam, const Guess *guesses) {
    const Totals *totals = sam_totals(arena, sam);
    Ints adopted = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        if (sam_role(sam, i) != ROLE_NONE || totals[i].flows == 0 || totals[i].is_placeholder)
            continue;
        if (guesses[i].role == ROLE_NONE)
            fail(STATUS_INVALID,
                 CODE("role-in-doubt") PLACE("%s") ": %s deals with no other account, so its role is unknown" ADVICE
                                                   "; add " SETTING_WITH("role", "%s=ROLE"),
                 sam->source, sam_name(sam, i), sam_name(sam, i));
        PUSH(arena, adopted, i);
    }
    for (int k = 0; k < adopted.count; k++) {
        Account *account = &sam->accounts.items[adopted.items[k]];
        const Guess *guess = &guesses[adopted.items[k]];
        account->role = guess->role;
        account->subject = role_has_subject(guess->role) ? guess->subject : -1;
        account->rivals = guess->role == ROLE_FACTOR ? guess->rivals & roles_selected_by(ROLE_FACTOR) : 0;
        account->guessed = true;
    }
    return adopted;
}

void adopt_guesses(Sam *sam) {
    Arena *scratch = arena_new(sam->arena);
    Guesses guesses = upright_guesses(scratch, sam);
    if (guesses.questions.count)
        ask_questions(scratch, sam, guesses.accounts, guesses.questions, guesses.offer);
    tell(scratch, sam, take_guesses(scratch, sam, guesses.accounts));
    arena_free(scratch);
}

/* The evidence holds users' text, which must not end the comment. */
static void write_comment(Buffer *out, const char *text) {
    buffer_text(out, "  # ");
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        bool is_next_line = at[0] == 0xC2 && at[1] < 0xA0;                            /* U+0080 to U+009F */
        bool is_separator = at[0] == 0xE2 && at[1] == 0x80 && (at[2] & 0xFE) == 0xA8; /* U+2028 and U+2029 */
        buffer_char(out, (char)(*at < ' ' || *at == 0x7F || is_next_line || is_separator ? ' ' : *at));
        at += is_separator ? 2 : is_next_line;
    }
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
        write_comment(
            out, text_format(out->arena, "unsure: or %s? %s", roles_in_words(out->arena, guess->rivals), guess->doubt));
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
