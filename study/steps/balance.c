/* Balances, and in a run also drops the stranded cells that rounding or a double entry explains. */
#include "study/steps/balance.h"

#include <math.h>

#include "balance/control_file.h"
#include "balance/target_table.h"
#include "base/number.h"
#include "study/balance.h"
#include "study/run.h"
#include "study/run_guards.h"

BalanceSettings balancing_settings(Arena *arena, const Settings *settings) {
    BalanceSettings balancing = {.method =
                                     (Method)text_position(method_names, METHODS, setting_text(settings, "method")),
                                 .growth = setting_number(settings, "growth"),
                                 .transpose_negatives = text_equal(setting_text(settings, "negatives"), "transpose"),
                                 .keep_total = setting_given(settings, "keep-total"),
                                 .drop_stranded = setting_given(settings, "drop-stranded"),
                                 .rescale_targets = setting_given(settings, "rescale-targets")};
    if (balancing.growth != 0 && balancing.keep_total)
        fail(STATUS_BAD_INPUT, CODE("settings-conflict") SETTING("growth") " changes the grand total and " SETTING(
                                   "keep-total") " holds it" ADVICE "; give one of them");
    if (setting_given(settings, "constraints"))
        balancing.constraints = constraints_read(arena, *setting_file(settings, "constraints"));
    if (setting_given(settings, "control"))
        control_read(arena, *setting_file(settings, "control"), &balancing);
    return balancing;
}

static void work(Study *study, const Settings *settings) {
    BalanceSettings balancing = balancing_settings(study->arena, settings);
    study_balance(study, &balancing);
}

static void adapt(Run *run, Settings *settings) {
    settings_give_named(settings, "drop-stranded", NULL);
    if (run->is_of_tables)
        settings_remove(settings, "control");
}

static void say_what_moved(Run *run, const Sam *prior) {
    static const double DUST = 1e-9; /* of the largest cell */
    Arena *arena = run->study.arena;
    double move = 0, largest = 0;
    for (int k = 0; k < prior->cells.count; k++) {
        Cell cell = prior->cells.items[k];
        move = fmax(move, fabs(sam_cell(run->study.sam, cell.row, cell.column) - cell.value));
        largest = fmax(largest, fabs(cell.value));
    }
    if (move > DUST * largest)
        run_say(run, CODE("balanced") "balanced: the largest gap was %s, and the largest change to a cell %s",
                number_readable(arena, largest_gap(sam_totals(arena, prior), prior->accounts.count)),
                number_readable(arena, move));
}

static Sam *without_second_entries(Arena *arena, const Sam *prior, Cells entries) {
    enum { MOST_NAMED = 6 };
    Sam *sam = sam_copy(arena, prior);
    Texts names = {0};
    for (int k = 0; k < entries.count; k++) {
        PUSH(arena, names, cell_text(arena, prior, entries.items[k]));
        sam_add(sam, entries.items[k].row, entries.items[k].column, -entries.items[k].value);
    }
    sam_tidy(sam);
    warning(CODE("entered-twice") "left out %s: each repeats another cell, as if it were entered twice, and leads "
                                  "nowhere; the gap closes without them",
            text_list(arena, names.items, names.count, MOST_NAMED));
    return sam;
}

static void in_run(Run *run, const Settings *settings) {
    Study *study = &run->study;
    const Sam *prior = study->sam;
    BalanceSettings balancing = balancing_settings(study->arena, settings), as_asked = balancing;
    as_asked.drop_stranded = setting_given(&run->settings, "drop-stranded");
    run->holds_warnings = true;
    study_balance(study, &balancing);
    Cells repeats =
        as_asked.drop_stranded ? (Cells){0} : run_second_entries(study->arena, prior, study->sam, &as_asked);
    if (repeats.count) { /* the same result, told without the gaps that were never real */
        run_forget(run);
        prior = study->sam = without_second_entries(study->arena, prior, repeats);
        study_balance(study, &balancing);
    }
    say_what_moved(run, prior);
}

const Step balance_step = {.name = "balance",
                           .command = "sam-balance",
                           .heading = "Balancing",
                           .prepares = true,
                           .work = work,
                           .adapt = adapt,
                           .in_run = in_run};
