/* Words each question with its evidence and answers, and offers the likeliest only if they are nearly certain. */
#include "sam/roles/ask.h"

#include <string.h>

#include "sam/doubt.h"

enum {
    MOST_NAMED = 4,
    ROOM_TO_ASK = 2400, /* bytes of a failure's message, which must keep room for the advice */
    ROOM_TO_OFFER = 1200
};

static Texts names_asked(Arena *arena, const Sam *sam, const RoleQuestion *question) {
    Texts names = {0};
    for (int k = 0; k < question->accounts.count; k++)
        PUSH(arena, names, sam_name(sam, question->accounts.items[k]));
    return names;
}

const char *question_subject(Arena *arena, const Sam *sam, const RoleQuestion *question) {
    Texts names = names_asked(arena, sam, question);
    return text_format(arena, "%s%s", names.count > 1 ? "each of " : "",
                       text_list(arena, names.items, names.count, MOST_NAMED));
}

/* A pattern such as tmm_* that names these accounts and no others; or NULL. */
static const char *pattern_for(Arena *arena, const Sam *sam, Texts names) {
    size_t length = strcspn(names.items[0], ",*?");
    for (int k = 1; k < names.count; k++)
        while (strncmp(names.items[0], names.items[k], length) != 0 ||
               (length && utf8_continues(names.items[0][length])))
            length--;
    const char *pattern = text_format(arena, "%.*s*", (int)length, names.items[0]);
    return length && sam_select(sam, pattern, NULL) == names.count ? pattern : NULL;
}

const char *answer_remedy(Arena *arena, const Sam *sam, const Guess *guesses, const RoleQuestion *question, Role role) {
    Texts names = names_asked(arena, sam, question);
    Buffer list = buffer_new(arena), each = buffer_new(arena);
    bool can_be_listed = !role_has_subject(role);
    for (int k = 0; k < names.count; k++) {
        int subject = role_has_subject(role) ? guesses[question->accounts.items[k]].subject : -1;
        can_be_listed = can_be_listed && !strchr(names.items[k], ',');
        buffer_format(&list, "%s%s", k ? "," : "", names.items[k]);
        buffer_format(&each, "%s%s", k ? " " : "",
                      role_option(arena, names.items[k], role, subject < 0 ? NULL : sam_name(sam, subject)));
    }
    const char *pattern = names.count > MOST_NAMED && !role_has_subject(role) ? pattern_for(arena, sam, names) : NULL;
    return pattern || can_be_listed ? role_option(arena, pattern ? pattern : list.text, role, NULL) : each.text;
}

static const char *question_text(Arena *arena, const Sam *sam, const Guess *guesses, const RoleQuestion *question) {
    enum { LONGEST_REMEDY = 400 }; /* bytes */
    Buffer text = buffer_new(arena);
    RoleSet rivals = 0;
    for (int k = 1; k < question->answers.count; k++)
        rivals |= ROLE_BIT(question->answers.items[k].role);
    buffer_format(&text, "\n  is %s %s%s%s?\n    ", question_subject(arena, sam, question),
                  role_names[question->answers.items[0].role], role_set_is_single(rivals) ? " or " : ", ",
                  roles_in_words(arena, rivals));
    if (question->accounts.count > 1)
        buffer_format(&text, "%s is the largest: ", sam_name(sam, question->accounts.items[0]));
    buffer_text(&text, question->evidence);
    for (int k = 0; k < question->answers.count; k++) {
        RoleAnswer answer = question->answers.items[k];
        const char *remedy = answer_remedy(arena, sam, guesses, question, answer.role);
        buffer_format(&text, "\n    %s%s%s", strlen(remedy) > LONGEST_REMEDY ? role_names[answer.role] : remedy,
                      answer.result ? " gives " : "", answer.result ? answer.result : "");
    }
    return text.text;
}

void ask_questions(Arena *arena, const Sam *sam, const Guess *guesses, RoleQuestions questions, double offer) {
    Buffer lines = buffer_new(arena), likeliest = buffer_new(arena);
    double chance = 1;
    int shown = 0;
    for (int q = 0; q < questions.count; q++) {
        const RoleQuestion *question = &questions.items[q];
        const char *text = question_text(arena, sam, guesses, question);
        if (shown == q && (q == 0 || lines.length + strlen(text) <= ROOM_TO_ASK)) {
            buffer_text(&lines, text);
            shown++;
        }
        chance *= question->is_suspect ? 0 : question->answers.items[0].chance;
        buffer_format(&likeliest, " %s", answer_remedy(arena, sam, guesses, question, question->answers.items[0].role));
    }
    if (shown < questions.count)
        buffer_format(&lines, "\n  and %d more question%s", questions.count - shown, plural(questions.count - shown));
    bool is_one = questions.count == 1 && questions.items[0].accounts.count == 1;
    bool is_offered = chance >= offer && shown == questions.count && likeliest.length <= ROOM_TO_OFFER;
    fail(STATUS_INVALID,
         CODE("role-in-doubt") PLACE("%s") ": %s in doubt, and would change the result:%s" ADVICE "\n%s%s", sam->source,
         is_one ? "a role is" : "some roles are", lines.text,
         is_offered ? "say which; the likeliest is"
                    : "no answer is safe to suggest; choose one for each question, or review all the roles in the "
                      "workbook that " OF_COMMAND("sam-run") SETTING_WITH("template", "study.xlsx") " writes",
         is_offered ? likeliest.text : "");
}
