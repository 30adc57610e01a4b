/* Runs every check, and itself tests the orientation, the balance and GDP. */
#include "sam/check/check.h"

#include <math.h>

#include "base/number.h"
#include "sam/check/accounts.h"
#include "sam/check/cells.h"
#include "sam/check/diagnose.h"
#include "sam/macro.h"
#include "sam/roles/infer.h"

/* With enough digits to tell the two apart. */
static const char *receipts_and_payments(Arena *arena, Totals totals) {
    const char *receipts = number_readable(arena, totals.receipts), *payments = number_readable(arena, totals.payments);
    if (text_equal(receipts, payments))
        return text_format(arena, "receives %.12g and pays %.12g", totals.receipts, totals.payments);
    return text_format(arena, "receives %s and pays %s", receipts, payments);
}

static void check_balance(Check *check) {
    Arena *arena = check->arena;
    Texts unbalanced = {0};
    int worst = 0; /* of the accounts out of balance: a larger account may have a larger gap and be within tolerance */
    double worst_gap = 0;
    for (int i = 0; i < check->sam->accounts.count; i++) {
        double gap = fabs(check->totals[i].receipts - check->totals[i].payments);
        check->largest_gap = fmax(check->largest_gap, gap);
        if (relative_gap(check->totals[i]) <= check->tolerance)
            continue;
        PUSH(arena, unbalanced, sam_name(check->sam, i));
        if (!(gap <= worst_gap)) {
            worst = i;
            worst_gap = gap;
        }
    }
    if (!unbalanced.count)
        return;
    check_add(check, "unbalanced", SEVERITY_ERROR, unbalanced,
              text_format(arena, "%d account%s out of balance; the largest gap is in %s, which %s", unbalanced.count,
                          unbalanced.count == 1 ? " is" : "s are", sam_name(check->sam, worst),
                          receipts_and_payments(arena, check->totals[worst])),
              "correct any mistake, then sam-balance");
    diagnose(check);
}

static bool sides_agree(const double *gdp) {
    double spread =
        fabs(gdp[MACRO_GDP_INCOME] - gdp[MACRO_GDP_SPENDING]) + fabs(gdp[MACRO_GDP_INCOME] - gdp[MACRO_GDP_PRODUCTION]);
    return spread <= 1e-5 * fabs(gdp[MACRO_GDP_INCOME]);
}

static const char *gdp_three_ways(Arena *arena, const double *gdp) {
    return text_format(arena, "GDP is %s from incomes, %s from production and %s from spending",
                       number_readable(arena, gdp[MACRO_GDP_INCOME]), number_readable(arena, gdp[MACRO_GDP_PRODUCTION]),
                       number_readable(arena, gdp[MACRO_GDP_SPENDING]));
}

static void check_gdp(Check *check) {
    Macro macro = sam_macro(check->sam);
    bool agree = sides_agree(macro.values);
    if (macro.known)
        check_add(check, "gdp", agree ? SEVERITY_NOTE : SEVERITY_WARNING, (Texts){0},
                  gdp_three_ways(check->arena, macro.values), agree ? "" : "balance the SAM, and check the roles");
}

void check_gdp_by_guesses(Check *check) {
    if (sam_macro(check->sam).known || !sam_is_square(check->sam))
        return;
    Arena *scratch = arena_new(check->arena);
    Guesses guesses = infer_roles(scratch, check->sam);
    Sam *guessed = sam_copy(scratch, check->sam);
    bool is_in_doubt = false;
    for (int i = 0; i < guessed->accounts.count; i++) {
        guessed->accounts.items[i].role = guesses.accounts[i].role;
        is_in_doubt = is_in_doubt || guesses.accounts[i].matters;
    }
    Macro macro = sam_macro(guessed);
    if (macro.known && !guesses.transposed && macro.values[MACRO_GDP_INCOME] > 0)
        check_add(check, "gdp", SEVERITY_NOTE, (Texts){0},
                  text_format(check->arena, "%s, by guessed roles%s", gdp_three_ways(check->arena, macro.values),
                              is_in_doubt ? ", some of them in doubt" : ""),
                  "");
    arena_free(scratch);
}

/* A transposed SAM balances as well as a right one, but its factors pay activities. */
static void check_orientation(Check *check) {
    const Sam *sam = check->sam;
    double earned = 0;
    for (int k = 0; k < sam->cells.count; k++) {
        Role receiver = sam_role(sam, sam->cells.items[k].row), payer = sam_role(sam, sam->cells.items[k].column);
        earned += sam->cells.items[k].value * ((role_is_factor(receiver) && payer == ROLE_ACTIVITY) -
                                               (role_is_factor(payer) && receiver == ROLE_ACTIVITY));
    }
    if (earned < 0)
        check_add(check, "transposed-matrix", SEVERITY_ERROR, (Texts){0},
                  "factors pay activities, so the rows seem to pay the columns",
                  OF_COMMAND("sam-read") REMEDY("transpose"));
}

Check *sam_check(Arena *arena, const Sam *sam, const ModelNeeds *needs, double tolerance) {
    Check *check = NEW(arena, Check, 1);
    *check = (Check){.arena = arena, .sam = sam, .totals = sam_totals(arena, sam), .tolerance = tolerance};
    Texts roleless = {0};
    bool has_roles = false;
    for (int i = 0; i < sam->accounts.count; i++)
        if (sam_role(sam, i) != ROLE_NONE)
            has_roles = true;
        else if (check->totals[i].flows > 0 && !check->totals[i].is_placeholder)
            PUSH(arena, roleless, sam_name(sam, i));
    check_orientation(check);
    check_balance(check);
    if (has_roles)
        check_add_for_each(check, "no-role", SEVERITY_WARNING, roleless, "has no role",
                           OF_COMMAND("sam-read") SETTING("guess-accounts"));
    check_cells(check, needs);
    check_accounts(check, !roleless.count);
    check_gdp(check);
    return check;
}
