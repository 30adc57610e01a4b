/* Reads a run's file, and accounts for every sheet of a study workbook. */
#include "study/steps/read.h"

#include "study/run.h"
#include "study/steps/build.h"
#include "study/steps/multipliers.h"
#include "study/stream.h"
#include "study/unread_sheets.h"

ReadSettings reading_settings(const Settings *settings) {
    return (ReadSettings){.sheet = setting_text(settings, "sheet"),
                          .symbol = setting_text(settings, "symbol"),
                          .range = setting_text(settings, "range"),
                          .encoding = setting_text(settings, "encoding"),
                          .decimal = setting_text(settings, "decimal"),
                          .where = setting_texts(settings, "where"),
                          .transpose = setting_given(settings, "transpose")};
}

static bool is_wanted(const Run *run, const Settings *settings) {
    (void)settings;
    return !run->is_of_tables;
}

typedef struct {
    Run *run;
    ReadSettings settings;
} Reading;

static void read_study(void *data) {
    Reading *reading = data;
    Run *run = reading->run;
    if (run_ends_with_multipliers(run))
        run->study =
            study_read_for_multipliers(run->study.arena, run->files.items[0], &reading->settings, &run->settings);
    else
        run->study = study_read(run->study.arena, run->files.items[0], &reading->settings);
}

/* No published SAM has most of its accounts this far out of balance. */
static bool is_unlike_a_sam(Arena *arena, const Sam *sam) {
    static const double FAR_OUT = 0.05;
    const Totals *totals = sam_totals(arena, sam);
    int far_out = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        far_out += relative_gap(totals[i]) > FAR_OUT;
    return 2 * far_out > sam->accounts.count;
}

/* A table of supply or use gives no SAM, or a part of it is taken for one. */
static void in_run(Run *run, const Settings *settings) {
    Arena *arena = run->study.arena;
    warn_of_unread_sheets(run);
    Failure failure;
    bool is_read = attempt(read_study, &(Reading){run, reading_settings(settings)}, &failure);
    if (is_read && !is_unlike_a_sam(arena, run->study.sam))
        return;
    if (!is_read)
        fail_if_fatal(&failure);
    const char *advice = advice_on_tables(arena, run->files.items[0], settings);
    if (advice && !is_read)
        fail(STATUS_BAD_INPUT, "%s\nIf it is meant as a SAM: %s", advice, failure.message);
    if (!is_read)
        fail_again(&failure);
    if (advice)
        warning("%s", advice);
}

const Step read_step = {.name = "read",
                        .command = "sam-read",
                        .heading = "Read",
                        .says_notes = true,
                        .is_wanted = is_wanted,
                        .in_run = in_run};
