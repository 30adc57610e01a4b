/* Reads a run's file, and accounts for every sheet of a study workbook. */
#include "study/steps/read.h"

#include "study/run.h"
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

static void in_run(Run *run, const Settings *settings) {
    warn_of_unread_sheets(run);
    ReadSettings reading = reading_settings(settings);
    run->study = study_read(run->study.arena, run->files.items[0], &reading);
}

const Step read_step = {.name = "read",
                        .command = "sam-read",
                        .heading = "Read",
                        .says_notes = true,
                        .is_wanted = is_wanted,
                        .in_run = in_run};
