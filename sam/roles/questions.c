/* Gathers doubts into questions, one for each block. */
#include "sam/roles/questions.h"

#include <math.h>

enum {
    MAIN_PARTNERS = 3,
    LONG_BLOCK = 4 /* accounts: in a shorter block, each tax is of its own sort */
};

/* Such as "MILL (86%), FARM (14%)". */
static const char *main_partners(Arena *arena, const Sam *sam, Links links) {
    static const double SLIGHT = 0.05; /* of the account's receipts or payments */
    Buffer text = buffer_new(arena);
    Links rest = {.items = COPY(arena, links.items, links.count), .count = links.count};
    for (int shown = 0; shown < MAIN_PARTNERS && shown < links.count; shown++) {
        Link link = main_link(rest);
        if (shown && link.share < SLIGHT)
            break;
        buffer_format(&text, "%s%s (%.0f%%)", shown ? ", " : "", sam_name(sam, link.partner),
                      copysign(100.0 * link.share, link.value));
        for (int k = 0; k < rest.count; k++)
            rest.items[k].share = rest.items[k].partner == link.partner ? 0 : rest.items[k].share;
    }
    return links.count ? text.text : "no one";
}

const char *dealings_of(Arena *arena, const Sam *sam, const Flows *flows, int account) {
    const char *description = sam->accounts.items[account].description;
    bool is_described = description && !text_equal(description, sam_name(sam, account));
    return text_format(arena, "%sit receives most from %s, and pays most to %s",
                       is_described ? text_format(arena, "it is described as '%s'; ", description) : "",
                       main_partners(arena, sam, flows->links[RECEIVES][account]),
                       main_partners(arena, sam, flows->links[PAYS][account]));
}

static bool is_within_kind(const Guess *guess) {
    return kind_of_role(guess->answers[0].role) == kind_of_role(guess->answers[1].role);
}

static bool raise_one_doubt(const AccountBlocks *blocks, const Guess *guesses, int one, int other) {
    const RoleAnswer *ones = guesses[one].answers, *others = guesses[other].answers;
    bool may_differ = is_within_kind(&guesses[one]) && blocks->members[blocks->block_of[one]].count < LONG_BLOCK;
    return blocks->block_of[one] == blocks->block_of[other] && !may_differ && ones[0].role == others[0].role &&
           ones[1].role == others[1].role;
}

/* A block's kind is one doubt, as strong as its strongest. Each member's role within the kind is a doubt of its own. */
static void add_member(Arena *arena, RoleQuestion *question, int account, const Guess *guess) {
    PUSH(arena, question->accounts, account);
    question->is_suspect = question->is_suspect || guess->is_suspect;
    for (int k = 0; k < MOST_ANSWERS && guess->answers[k].role; k++) {
        RoleAnswer answer = guess->answers[k], *known = NULL;
        for (int m = 0; m < question->answers.count; m++)
            known = question->answers.items[m].role == answer.role ? &question->answers.items[m] : known;
        if (!known && question->answers.count < MOST_ANSWERS)
            PUSH(arena, question->answers, answer);
        else if (known && k > 0)
            known->chance = fmax(known->chance, answer.chance);
        else if (known)
            known->chance = is_within_kind(guess) ? known->chance * answer.chance : fmin(known->chance, answer.chance);
    }
}

RoleQuestions questions_of(Arena *arena, const Flows *flows, const AccountBlocks *blocks, const Guess *guesses) {
    RoleQuestions questions = {0};
    for (int k = 0; k < flows->by_size.count; k++) {
        int account = flows->by_size.items[k], q = 0;
        if (!guesses[account].matters)
            continue;
        while (q < questions.count && !raise_one_doubt(blocks, guesses, questions.items[q].accounts.items[0], account))
            q++;
        if (q == questions.count)
            PUSH(arena, questions, (RoleQuestion){.evidence = guesses[account].doubt});
        add_member(arena, &questions.items[q], account, &guesses[account]);
    }
    return questions;
}
