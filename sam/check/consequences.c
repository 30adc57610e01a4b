/* Turns the findings that have a consequence into warnings. */
#include "sam/check/consequences.h"

#include "sam/check/accounts.h"

void warn_of_findings(Arena *arena, const Sam *sam) {
    Check check = {.arena = arena, .sam = sam, .totals = sam_totals(arena, sam)};
    check_accounts(&check, true);
    for (int i = 0; i < check.findings.count; i++) {
        const Finding *finding = &check.findings.items[i];
        if (finding->consequence)
            warning(CODE("%s") "%s, %s" ADVICE "; compare with the source", finding->code, finding->message,
                    finding->consequence);
    }
}
