/* Chooses what the settings ask to have written, and sets out what a run's steps said as a card. */
#include "report/run.h"

#include "report/multipliers/write.h"
#include "report/report.h"
#include "sam/file/write.h"
#include "study/hints.h"
#include "study/stream.h"

static bool is_among(Arena *arena, const char *word, const char *list) {
    Texts words = text_split(arena, list, ',');
    return text_position(words.items, words.count, word) >= 0;
}

bool format_is_document(const char *format) {
    return format && (text_equal(format, "text") || text_equal(format, "html") || text_equal(format, "xlsx"));
}

const char *output_format(const Settings *settings, const char *asked) {
    if (!setting_given(settings, "sam"))
        return asked ? asked : "text";
    if (asked && !is_among(settings->arena, asked, SAM_FORMATS))
        fail(STATUS_BAD_INPUT, CODE("unknown-format") "a SAM cannot be written as %s" ADVICE "; choose from %s", asked,
             SAM_FORMATS);
    return asked ? asked : "xml";
}

static void write_study(Buffer *out, Study *study, ReportSettings report) {
    if (report.command)
        study_record(study, report.command);
    study_write(out, study, report.format);
}

void report_with_settings(Buffer *out, Study *shards, int count, const Settings *settings, ReportSettings report) {
    report.variables = setting_list(settings, "variables");
    report.has_year = setting_given(settings, "year");
    report.year = report.has_year ? setting_integer(settings, "year") : NO_YEAR;
    if (!setting_given(settings, "sam")) {
        report_write_with_survey(out, shards, count, settings, report);
        return;
    }
    warn_if_survey_is_unused(settings, report.format);
    Report results = report_for(shards, count, &report);
    Study after = {.arena = shards->arena, .sam = report_sam_in(&results, setting_text(settings, "sam"), report.year)};
    write_study(out, &after, report);
}

void run_choose_format(Run *run, const char *asked) {
    run_open(run);
    const Settings *settings = &run->settings;
    run->format = output_format(settings, asked);
    bool is_of_a_sam = setting_given(settings, "sam");
    if (!is_of_a_sam && !is_among(settings->arena, run->format, REPORT_FORMATS ", " POVERTY_FORMAT ", xml"))
        fail(STATUS_BAD_INPUT,
             CODE("unknown-format") "a report cannot be written as %s" ADVICE
                                    "; choose from %s, or add " SETTING_WITH("sam", "SCENARIO"),
             run->format, REPORT_FORMATS);
    run->solves_base = is_of_a_sam || setting_given(settings, "variables") || !format_is_document(run->format);
}

/* Steps that follow one another may share a heading. */
static const Card *preparation_card(Arena *arena, const Run *run) {
    Card *card = NEW(arena, Card, 1);
    card->title = "From the file to the model";
    Texts lines = {0};
    for (StepNumber step = 0; step < STEP_REPORT; step++) {
        const StepState *state = &run->states[step];
        const char *heading = study_steps[step]->heading, *next = study_steps[step + 1]->heading;
        for (int i = 0; i < state->warnings.count; i++)
            PUSH(arena, card->warnings, text_format(arena, "WARNING: %s", state->warnings.items[i]));
        for (int i = 0; i < state->notes.count; i++)
            PUSH(arena, lines, state->notes.items[i]);
        if (heading && !(next && text_equal(heading, next))) {
            card_add_lines(arena, card, heading, lines);
            lines = (Texts){0};
        }
    }
    return card;
}

void report_of_run(Buffer *out, Run *run, const char *command) {
    run_until(run, STEP_REPORT);
    run_open(run);
    Study study = run->study;
    study.arena = out->arena;
    study.sam = sam_copy(out->arena, study.sam); /* whose history grows */
    ReportSettings report = {.format = run->format,
                             .command = command,
                             .preparation = preparation_card(out->arena, run),
                             .is_announced = true};
    if (study.analysis) {
        multipliers_write(out, study.analysis, &report);
        return;
    }
    if (!study.results)
        note(CODE("nothing-to-solve") "nothing to solve" ADVICE "; add a shock, as in " REMEDY_WITH("shock", "%s"),
             example_shock(out->arena, run_model(run), study.sam));
    if (text_equal(run->format, "xml") && !setting_given(&run->settings, "sam")) {
        warn_if_survey_is_unused(&run->settings, run->format);
        write_study(out, &study, report);
    } else {
        report_with_settings(out, &study, 1, &run->settings, report);
    }
}
