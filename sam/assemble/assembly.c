/* The steps from sheets to a SAM, and the verdict on what the checks find. */
#include "sam/assemble/assembly.h"

#include "base/number.h"
#include "sam/assemble/booking.h"
#include "sam/assemble/hints.h"
#include "sam/assemble/imports.h"
#include "sam/assemble/printed_totals.h"
#include "sam/assemble/published.h"
#include "sam/assemble/spread.h"
#include "sam/assemble/unread.h"
#include "sam/macro.h"

enum { MOST_HINTS_SHOWN = 8 };

static const char *advice_on_disagreement(const Sources *sources) {
    if (sources->recipe.reads_data_sets)
        return "figures may be withheld; try another year";
    return sources->is_standard ? "correct the tables" : "correct the recipe or the tables";
}

/* Gaps are the publisher's own if no line of the sheets would close them, and a printed total shows the cells to fall
 * short of it. */
static void check_gaps(const Ledger *ledger, const Sources *sources, const Gaps *gaps, Texts hints, TotalsCheck totals,
                       bool keep_gaps) {
    if (gaps->size == GAPS_ROUNDING) {
        for (int i = 0; i < hints.count; i++)
            warning(CODE("total-differs") "%s", hints.items[i]);
        return;
    }
    Buffer text = buffer_new(ledger->arena);
    buffer_format(&text, CODE("tables-disagree") PLACE("%s") ": %s", sources->name, gaps_in_words(ledger, gaps));
    for (int i = 0; i < hints.count && i < MOST_HINTS_SHOWN; i++)
        buffer_format(&text, "\n%s", hints.items[i]);
    bool are_the_publishers = gaps->are_bearable && !hints.count && totals.differences.count;
    if (gaps->size == GAPS_LARGE && !are_the_publishers && !keep_gaps)
        fail(STATUS_INVALID, "%s" ADVICE "\n%s, or add " REMEDY("keep-gaps") " and give the result to sam-balance",
             text.text, advice_on_disagreement(sources));
    warning("%s", text.text);
}

static void tell_of_totals(const Sources *sources, TotalsCheck totals, bool keep_gaps) {
    for (int i = 0; i < totals.differences.count; i++)
        if (i != totals.grave || keep_gaps)
            warning("%s", totals.differences.items[i]);
    if (totals.grave >= 0 && !keep_gaps)
        fail(STATUS_INVALID, "%s" ADVICE "\n%s, or add " REMEDY("keep-gaps"), totals.differences.items[totals.grave],
             advice_on_disagreement(sources));
    if (totals.agreeing)
        note(CODE("totals-agree") "%d line%s of printed totals agree%s with what was read", totals.agreeing,
             plural(totals.agreeing), totals.agreeing == 1 ? "s" : "");
}

static void note_aggregates(Arena *arena, const Sam *tables) {
    int counts[ROLE_COUNT] = {0};
    for (int i = 0; i < tables->accounts.count; i++)
        counts[sam_role(tables, i)]++;
    Macro macro = sam_macro(tables);
    const char *size = counts[ROLE_SECTOR] ? text_format(arena, "%d sectors", counts[ROLE_SECTOR])
                                           : text_format(arena, "%d products, %d industries", counts[ROLE_COMMODITY],
                                                         counts[ROLE_ACTIVITY]);
    note(CODE("table-totals") "%s; output %s, imports %s, exports %s", size,
         number_readable(arena, macro.parts[PART_OUTPUT]), number_readable(arena, macro.values[MACRO_IMPORTS]),
         number_readable(arena, macro.values[MACRO_EXPORTS]));
    note(CODE("table-gdp") "GDP is %s from production, %s from incomes and %s from spending",
         number_readable(arena, macro.values[MACRO_GDP_PRODUCTION]),
         number_readable(arena, macro.values[MACRO_GDP_INCOME]),
         number_readable(arena, macro.values[MACRO_GDP_SPENDING]));
}

Assembly assemble_tables(Arena *arena, Sources *sources, bool keep_gaps) {
    const Recipe *recipe = &sources->recipe;
    const Words words = words_read(arena);
    Ledger ledger = ledger_new(arena, sources->name);
    Tables tables = tables_find(&ledger, sources);
    if (sources->is_standard)
        note(CODE("standard-layout") PLACE("%s") " is read by %s%s%s", sources->name, recipe->name,
             sources->year ? ", for " : "", sources->year ? sources->year : "");
    ledger.sam->title = recipe->title;
    ledger.sam->units = recipe->units;
    tables_book(&ledger, recipe, &tables, &words);
    export_purchases_by_visitors(&ledger);
    ledger_settle_conventions(&ledger);
    tell_of_unread_lines(arena, &tables);

    Gaps gaps = gaps_measure(&ledger);
    TotalsCheck totals = check_printed_totals(arena, &tables, gaps.unit, &words);
    check_gaps(&ledger, sources, &gaps, recipe_hints(&ledger, &tables, &gaps), totals, keep_gaps);
    tell_of_totals(sources, totals, keep_gaps);
    Sam *sam = ledger_sam(&ledger);
    note_aggregates(arena, sam);
    const Aggregates ours = {
        .sam = sam, .rounding = rounding_error(gaps.unit, ledger.figures.count), .only_warns = keep_gaps};
    check_published(&ours, recipe, &tables, &words);
    tell_of_one_imported_good(sam);
    spread_adjustments(sam, recipe->spreading);
    return (Assembly){
        .sam = sam, .details = sector_details_read(&ledger, &tables), .has_gaps = gaps.size != GAPS_ROUNDING};
}
