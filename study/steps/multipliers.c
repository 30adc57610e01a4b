/* Turns the settings into an analysis. */
#include "study/steps/multipliers.h"

#include <string.h>

#include "base/label.h"
#include "base/number.h"
#include "sam/file/stream_read.h"
#include "sam/io_table.h"
#include "sam/roles/accounts.h"
#include "solve/multipliers/analysis.h"
#include "study/stream.h"

typedef struct {
    Arena *arena;
    File file;
    const ReadSettings *settings;
    Study study;
} Reading;

static void read_as_sam(void *data) {
    Reading *reading = data;
    reading->study = study_read(reading->arena, reading->file, reading->settings);
}

static void read_as_io_table(void *data) {
    Reading *reading = data;
    const IoTable *table = io_table_read(reading->arena, reading->file, reading->settings);
    reading->study = (Study){.arena = reading->arena, .sam = table->sam, .io_table = table};
}

/* In a SAM nearly every account pays about what it receives. A table's sectors alone do not, and its primary inputs
 * pay nothing. */
static bool is_far_from_balance(Arena *arena, const Sam *sam) {
    static const double FAR_OUT = 0.05;
    const Totals *totals = sam_totals(arena, sam);
    int far_out = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        far_out += relative_gap(totals[i]) > FAR_OUT;
    return 3 * far_out > sam->accounts.count;
}

typedef struct {
    NoteKind kind;
    const char *text;
} Said;

typedef struct {
    Arena *arena;
    VECTOR(Said) said;
} HeldNotes;

static void hold(void *data, NoteKind kind, const char *text) {
    HeldNotes *held = data;
    if (kind != NOTE_PROGRESS)
        PUSH(held->arena, held->said, (Said){kind, text_copy(held->arena, text)});
}

/* What reading it as a SAM says is held back until that reading is taken, so that a large file is read only once. */
Study study_read_for_multipliers(Arena *arena, File file, const ReadSettings *reading, const Settings *settings) {
    Reading as_sam = {arena, file, reading}, as_table = as_sam;
    HeldNotes held = {.arena = arena};
    Failure failure;
    bool is_table = setting_given(settings, "io-table"), is_sam = false;
    if (!is_table) {
        Listener listener = listen_with((Listener){hold, &held});
        is_sam = attempt(read_as_sam, &as_sam, &failure);
        listen_with(listener);
        if (!is_sam)
            fail_if_fatal(&failure);
        bool may_be_table = !stream_recognised(file) && (!is_sam || is_far_from_balance(arena, as_sam.study.sam));
        is_table = may_be_table && attempt_quietly(read_as_io_table, &as_table, NULL);
    }
    if (is_table) {
        read_as_io_table(&as_table);
        return as_table.study;
    }
    for (int i = 0; i < held.said.count; i++)
        (held.said.items[i].kind == NOTE_WARNING ? warning : note)("%s", held.said.items[i].text);
    if (!is_sam)
        fail_again(&failure);
    return as_sam.study;
}

static void refuse_if_exogenous(const Multipliers *multipliers, int account, const char *place) {
    if (!is_endogenous(multipliers, account))
        fail(STATUS_BAD_INPUT,
             CODE("exogenous-account") "cannot use " PLACE(
                 "%s") ", as %s is exogenous" ADVICE "; write ACCOUNT=AMOUNT for the accounts that it would pay",
             place, sam_name(multipliers->sam, account));
}

/* NULL if there are none. */
static double *amounts_of(const Multipliers *multipliers, Texts items) {
    Arena *arena = multipliers->arena;
    double *amounts = items.count ? NEW(arena, double, multipliers->size) : NULL, amount;
    for (int i = 0; i < items.count; i++) {
        const char *item = items.items[i], *equals = strrchr(item, '=');
        if (!equals || !number_parse(equals + 1, &amount))
            fail(STATUS_BAD_INPUT,
                 CODE("bad-setting") "cannot use %s" ADVICE
                                     "; write ACCOUNT=AMOUNT, for an account that is not exogenous",
                 item);
        const char *name = text_slice(arena, item, (size_t)(equals - item));
        int account = sam_match(multipliers->sam, name);
        if (account < 0)
            fail(STATUS_BAD_INPUT,
                 CODE("unknown-account") "cannot use %s, as %s is no account%s" ADVICE
                                         "; write ACCOUNT=AMOUNT, for an account that is not exogenous",
                 item, name, sam_suggestion(arena, multipliers->sam, name));
        refuse_if_exogenous(multipliers, account, item);
        amounts[account] += amount;
    }
    return amounts;
}

/* Single injections are added to every scenario of a table. */
static void read_injections(Analysis *analysis, const Settings *settings) {
    const Multipliers *multipliers = analysis->multipliers;
    Arena *arena = multipliers->arena;
    const double *single = amounts_of(multipliers, setting_texts(settings, "inject"));
    analysis->names_injections = setting_given(settings, "injections");
    AmountTable table = {0};
    if (analysis->names_injections)
        table = account_amounts_read(arena, multipliers->sam, *setting_file(settings, "injections"),
                                     setting_text(settings, "amounts-sheet"));
    for (int s = 0; s < table.count; s++) {
        AmountSeries series = table.items[s];
        for (int i = 0; i < multipliers->size; i++) {
            if (series.by_account[i] != 0)
                refuse_if_exogenous(multipliers, i, series.places[i]);
            series.by_account[i] += single ? single[i] : 0;
        }
        PUSH(arena, analysis->injections, (Injection){series.name, series.by_account});
    }
    bool supply_grows = false;
    for (int i = 0; i < multipliers->size; i++)
        supply_grows = supply_grows || analysis->fixed.growth[i] != 0;
    if (!table.count && (single || supply_grows))
        PUSH(arena, analysis->injections,
             (Injection){"injection", single ? single : NEW(arena, double, multipliers->size)});
    if (analysis->fixed.accounts.count && !analysis->injections.count)
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing") SETTING("fixed-supply") " limits the effect of an injection" ADVICE
                                                             "; add " SETTING_WITH("inject", "ACCOUNT=AMOUNT"));
}

static void read_satellite_file(Analysis *analysis, File file, const char *sheet) {
    const Sam *sam = analysis->multipliers->sam;
    AmountTable table = account_amounts_read(analysis->multipliers->arena, sam, file, sheet);
    for (int s = 0; s < table.count; s++) {
        AmountSeries series = table.items[s];
        for (int i = 0; i < sam->accounts.count; i++)
            if (series.by_account[i] < 0)
                fail(STATUS_BAD_INPUT,
                     CODE("out-of-range") PLACE("%s") ": %s of %s is negative" ADVICE
                                                      "; give each account's whole amount in the base year",
                     series.places[i], series.name, sam_name(sam, i));
        analysis_add_satellite(analysis, series.name, series.by_account);
    }
}

/* What each endogenous account pays the account of this name, or a row of the table that is no payment. */
static const double *row_named(const Study *study, const Multipliers *multipliers, const char *name) {
    for (int k = 0; study->io_table && k < study->io_table->memoranda.count; k++)
        if (label_same(study->io_table->memoranda.items[k].name, name))
            return study->io_table->memoranda.items[k].by_account;
    int row = sam_match(study->sam, name);
    if (row < 0)
        fail(STATUS_BAD_INPUT, CODE("unknown-account") SETTING("quantity") ": %s has no row %s%s" ADVICE "; correct it",
             study->sam->source, name, sam_suggestion(study->arena, study->sam, name));
    double *amounts = NEW(study->arena, double, multipliers->size);
    for (int i = 0; i < multipliers->size; i++)
        amounts[i] = multipliers->spends[i] ? sam_cell(study->sam, row, i) : 0;
    return amounts;
}

static bool any_given(const Settings *settings, const char *names) {
    Texts list = text_split(settings->arena, names, ',');
    for (int i = 0; i < list.count; i++)
        if (setting_given(settings, list.items[i]))
            return true;
    return false;
}

bool asks_for_a_plain_table(const Study *study, const Settings *settings) {
    return !study->io_table &&
           !any_given(
               settings,
               "multipliers, satellite, quantity, injections, fixed-supply, paths, linkages, breakdown, leakages");
}

static Reach reach_of(const Study *study, const Settings *settings) {
    const char *type = setting_text(settings, "type");
    if (!study->io_table)
        return text_equal(type, "1") ? REACH_INDIRECT : REACH_INDUCED;
    if (study->io_table->lacks_outputs && any_given(settings, "satellite, linkages"))
        fail(STATUS_INVALID,
             CODE("io-line-missing")
                 PLACE("%s") " holds coefficients alone, and satellites and linkages need each sector's output" ADVICE
                             "; add a column named output",
             study->sam->source);
    if (text_equal(type, "2") && sam_first_with_role(study->sam, ROLE_HOUSEHOLD) < 0)
        fail(STATUS_INVALID,
             CODE("io-line-missing")
                 PLACE("%s") ": Type II needs a row of wages and a column of households' consumption" ADVICE
                             "; name them so, or use " REMEDY_WITH("type", "1"),
             study->sam->source);
    return text_equal(type, "2") ? REACH_INDUCED : REACH_INDIRECT;
}

/* Some tables need only to know which accounts are exogenous. */
static bool needs_roles(const Settings *settings) {
    return !setting_given(settings, "exogenous") ||
           !any_given(settings, "matrix, cost, paths, fixed-supply, injections") ||
           any_given(settings, "decomposition, linkages, breakdown, leakages, type");
}

static void work(Study *study, const Settings *settings) {
    if (setting_given(settings, "matrix") + setting_given(settings, "inject") + setting_given(settings, "cost") > 1)
        fail(STATUS_BAD_INPUT, CODE("settings-conflict") SETTING("matrix") ", " SETTING("inject") " and " SETTING(
                                   "cost") " each give their own table" ADVICE "; keep one");
    if (needs_roles(settings))
        accounts_need_roles(study->sam);
    Multipliers *multipliers =
        multipliers_new(study->arena, study->sam, setting_list(settings, "exogenous"), reach_of(study, settings));
    Analysis *analysis = analysis_new(multipliers);
    SettingFiles satellites = setting_files(settings, "satellite");
    for (int i = 0; i < satellites.count; i++)
        read_satellite_file(analysis, satellites.items[i], setting_text(settings, "amounts-sheet"));
    Texts rows = setting_texts(settings, "quantity");
    for (int i = 0; i < rows.count; i++)
        analysis_add_satellite(analysis, rows.items[i], row_named(study, multipliers, rows.items[i]));
    analysis->fixed = fixed_supply_of(multipliers, setting_list(settings, "fixed-supply"));
    read_injections(analysis, settings);
    analysis->cost_rises = amounts_of(multipliers, setting_texts(settings, "cost"));
    if (setting_given(settings, "paths")) {
        Paths paths =
            paths_between(multipliers, setting_text(settings, "paths"), setting_integer(settings, "most-paths"));
        analysis->paths = COPY(study->arena, &paths, 1);
    }
    analysis->wants_matrix = any_given(settings, "matrix, decomposition");
    analysis->matrix_factor =
        setting_given(settings, "decomposition") ? setting_text(settings, "decomposition")[1] - '0' : 0;
    analysis->wants_linkages = setting_given(settings, "linkages");
    analysis->wants_breakdown = setting_given(settings, "breakdown");
    analysis->wants_leakages = setting_given(settings, "leakages");
    analysis->is_plain = asks_for_a_plain_table(study, settings);
    study->analysis = analysis;
}

static void in_run(Run *run, const Settings *settings) {
    for (int i = 0; i < run->given.given.count; i++) { /* a workbook may hold a model's study as well */
        Setting setting = run->given.given.items[i].setting;
        if (setting_first_step(setting) > STEP_MULTIPLIERS && !setting.is_unrecorded)
            fail(STATUS_BAD_INPUT,
                 CODE("settings-conflict") SETTING("%s") " asks for multipliers, which use no model, and " SETTING(
                     "%s") " is for a model" ADVICE "; run each by itself",
                 settings->given.items[0].setting.name, setting.name);
    }
    work(&run->study, settings);
}

const Step multipliers_step = {.name = "multipliers",
                               .command = "sam-multipliers",
                               .heading = "Multipliers",
                               .says_notes = true,
                               .work = work,
                               .is_wanted = step_has_settings,
                               .in_run = in_run};
