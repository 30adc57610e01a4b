/* Findings on single cells. */
#include "sam/check/cells.h"

#include <math.h>

#include "sam/clean/clean.h"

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

/* The finding's message is followed by the first few cells. */
static void add_finding(Check *check, Finding kind, Cells cells) {
    if (!cells.count)
        return;
    Arena *arena = check->arena;
    const Sam *sam = check->sam;
    bool *listed = NEW(arena, bool, sam->accounts.count);
    const char *named[FINDING_MOST_NAMED];
    Texts accounts = {0};
    for (int k = 0; k < cells.count; k++) {
        const int sides[] = {cells.items[k].row, cells.items[k].column};
        for (int side = 0; side < COUNT_OF(sides); side++) {
            if (!listed[sides[side]])
                PUSH(arena, accounts, sam_name(sam, sides[side]));
            listed[sides[side]] = true;
        }
        if (k < FINDING_MOST_NAMED)
            named[k] = cell_text(arena, sam, cells.items[k]);
    }
    const char *list = text_list(arena, named, cells.count, FINDING_MOST_NAMED);
    const char *message = text_format(arena, "%s: %s", kind.message, list);
    check_add(check, kind.code, kind.severity, accounts, message, kind.fix)->cells = cells;
}

void check_cells(Check *check, const ModelNeeds *needs) {
    Arena *arena = check->arena;
    const Sam *sam = check->sam;
    Cells cells[CELL_FAULTS] = {{0}};
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        CellFault fault = fault_of(check, cell, needs);
        check->negative_cells += cell.value < 0;
        check->grand_total += cell.value;
        if (fault != CELL_FINE)
            PUSH(arena, cells[fault], cell);
    }
    const char *cleaning = cells[CELL_UNSUPPORTED].count ? cleaning_remedy(arena, sam, needs) : "";
    const Finding kinds[CELL_FAULTS] = {
        [CELL_UNSUPPORTED] = {.code = "unsupported-block",
                              .severity = SEVERITY_ERROR,
                              .message = "the model has no such payment",
                              .fix = cleaning},
        [CELL_NEGATIVE_FACTOR] = {.code = "negative-factor",
                                  .severity = needs ? SEVERITY_ERROR : SEVERITY_WARNING,
                                  .message = "negative factor payments",
                                  .fix = OF_COMMAND("sam-clean") REMEDY("negative-factors")},
        [CELL_NEGATIVE] = {.code = "negative-cell",
                           .severity = SEVERITY_WARNING,
                           .message = "negative output, use or trade",
                           .fix = "compare with the source; " OF_COMMAND("sam-clean")
                               SETTING("negate") " corrects a sign"},
        [CELL_DUST] = {.code = "dust",
                       .severity = SEVERITY_NOTE,
                       .message = "rounding left in place of zero",
                       .fix = OF_COMMAND("sam-clean") REMEDY("drop-dust")},
        [CELL_TINY] = {.code = "tiny-share",
                       .severity = SEVERITY_NOTE,
                       .message = "shares small enough to trouble a solver",
                       .fix = "merge the account with " OF_COMMAND("sam-aggregate") SETTING("map")}};
    for (int fault = CELL_FINE + 1; fault < CELL_FAULTS; fault++)
        add_finding(check, kinds[fault], cells[fault]);
}
