/* Parses a correction such as ROW,COLUMN=VALUE, and applies it. */
#include "sam/clean/correct.h"

#include <string.h>

#include "base/number.h"

enum { MOST_ACCOUNTS_NAMED = 4 };

/* Reads a name up to a comma or = outside quotes, and returns where it ends. */
static const char *scan_account(const Sam *sam, const char *at, const char *how, int *account) {
    Buffer name = buffer_new(sam->arena);
    bool quoted = *at == '"';
    for (at += quoted; *at && (quoted || !strchr(",=", *at)); at++) {
        if (quoted && *at == '"' && at[1] != '"') {
            quoted = false;
            continue;
        }
        if (quoted && *at == '"') /* a doubled quote */
            at++;
        buffer_char(&name, *at);
    }
    *account = sam_match(sam, name.text);
    if (*account < 0)
        fail(STATUS_BAD_INPUT, CODE("unknown-account") SETTING("%s") ": '%s' is no account%s" ADVICE "; correct it",
             how, name.text, sam_suggestion(sam->arena, sam, name.text));
    return at;
}

void sam_correct(Sam *sam, const char *how, const char *what) {
    bool sets = text_equal(how, "set"), moves = text_equal(how, "move");
    int accounts[MOST_ACCOUNTS_NAMED] = {0}, count = 0;
    const char *at = scan_account(sam, what, how, &accounts[count++]);
    while (*at == ',' && count < MOST_ACCOUNTS_NAMED)
        at = scan_account(sam, at + 1, how, &accounts[count++]);
    double old = sam_cell(sam, accounts[0], accounts[1]), value = moves ? 0 : -old;
    if (sets && !(count == 2 && *at == '=' && number_parse(at + 1, &value)))
        fail(STATUS_BAD_INPUT, CODE("bad-setting") SETTING("set") " cannot be %s" ADVICE "; write ROW,COLUMN=VALUE",
             what);
    if (!sets && (count != (moves ? 4 : 2) || *at))
        fail(STATUS_BAD_INPUT, CODE("bad-setting") SETTING("%s") " cannot be %s" ADVICE "; write ROW,COLUMN%s", how,
             what, moves ? ",ROW,COLUMN" : "");
    if (!sets && old == 0)
        fail(STATUS_INVALID,
             CODE("zero-cell") SETTING("%s") " %s: that cell is zero" ADVICE
                                             "; check the order, as the row, which receives, comes first",
             how, what);
    sam_add(sam, accounts[0], accounts[1], -old);
    sam_add(sam, accounts[0], accounts[1], value);
    sam_add(sam, accounts[2], accounts[3], moves ? old : 0);
    sam_tidy(sam);
    sam_forget_uncleaned(sam);
    note(CODE("cell-corrected") "%s: [%s, %s] was %.12g and is %.12g", how, sam_name(sam, accounts[0]),
         sam_name(sam, accounts[1]), old, value);
}
