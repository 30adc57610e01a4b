/* Findings on single cells. */
#include "sam/check/cells.h"

#include <math.h>

static const double TINY_SHARE = 1e-8;

typedef enum {
    CELL_FINE,
    CELL_UNSUPPORTED,
    CELL_NEGATIVE_FACTOR,
    CELL_NEGATIVE,
    CELL_DUST,
    CELL_TINY,
    CELL_FAULTS
} CellFault;

static CellFault fault_of(const Check *check, Cell cell, const ModelNeeds *needs) {
    Role receiver = sam_role(check->sam, cell.row), payer = sam_role(check->sam, cell.column);
    if (needs && !needs->accepts[receiver][payer])
        return CELL_UNSUPPORTED;
    if (cell.value < 0 && payer == ROLE_ACTIVITY && role_is_factor(receiver))
        return CELL_NEGATIVE_FACTOR;
    if (cell.value < 0 && (receiver == ROLE_ACTIVITY || (receiver == ROLE_WORLD && payer == ROLE_COMMODITY) ||
                           (receiver == ROLE_COMMODITY && role_family(payer) != FAMILY_CAPITAL && payer != ROLE_NONE)))
        return CELL_NEGATIVE;
    if (cell_is_dust(cell, check->totals))
        return CELL_DUST;
    bool in_nest = role_is_factor(receiver) || receiver == ROLE_ACTIVITY || receiver == ROLE_WORLD;
    return in_nest && fabs(cell.value) < TINY_SHARE * check->totals[cell.column].flows ? CELL_TINY : CELL_FINE;
}

void check_cells(Check *check, const ModelNeeds *needs) {
    Arena *arena = check->arena;
    const Sam *sam = check->sam;
    Texts cells[CELL_FAULTS] = {{0}}, accounts[CELL_FAULTS] = {{0}};
    bool *listed = NEW(arena, bool, CELL_FAULTS * sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        CellFault fault = fault_of(check, cell, needs);
        check->negative_cells += cell.value < 0;
        check->grand_total += cell.value;
        if (fault != CELL_FINE)
            PUSH(arena, cells[fault], cell_text(arena, sam, cell));
        for (int side = 0; fault != CELL_FINE && side < 2; side++) {
            int account = side ? cell.column : cell.row;
            if (!listed[(int)fault * sam->accounts.count + account])
                PUSH(arena, accounts[fault], sam_name(sam, account));
            listed[(int)fault * sam->accounts.count + account] = true;
        }
    }
    const Finding kinds[CELL_FAULTS] = {
        [CELL_UNSUPPORTED] = {"unsupported-block",
                              SEVERITY_ERROR,
                              {0},
                              "the model has no such payment",
                              needs ? text_format(arena, "sam-clean --for %s", text_for_shell(arena, needs->model))
                                    : ""},
        [CELL_NEGATIVE_FACTOR] = {"negative-factor",
                                  needs ? SEVERITY_ERROR : SEVERITY_WARNING,
                                  {0},
                                  "negative factor payments",
                                  "sam-clean --negative-factors"},
        [CELL_NEGATIVE] = {"negative-cell",
                           SEVERITY_WARNING,
                           {0},
                           "negative output, use or trade",
                           "compare with the source; sam-clean --negate corrects a sign"},
        [CELL_DUST] = {"dust", SEVERITY_NOTE, {0}, "rounding left in place of zero", "sam-clean --drop-dust"},
        [CELL_TINY] = {"tiny-share",
                       SEVERITY_NOTE,
                       {0},
                       "shares small enough to trouble a solver",
                       "merge the account with sam-aggregate --map"}};
    for (int fault = CELL_FINE + 1; fault < CELL_FAULTS; fault++)
        if (cells[fault].count)
            check_add(check, kinds[fault].code, kinds[fault].severity, accounts[fault],
                      text_format(arena, "%s: %s", kinds[fault].message,
                                  text_list(arena, cells[fault].items, cells[fault].count, FINDING_MOST_NAMED)),
                      kinds[fault].fix);
}
