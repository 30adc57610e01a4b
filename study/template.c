/* Lays out a study workbook: the SAM, roles, parameters, scenarios and settings, and the lists that its drop-downs
 * offer. */
#include "study/template.h"

#include <math.h>

#include "balance/quietly.h"
#include "base/message.h"
#include "base/number.h"
#include "calibrate/published/defaults.h"
#include "calibrate/published/sources.h"
#include "sam/doubt.h"
#include "sam/roles/ask.h"
#include "sam/roles/infer.h"
#include "sam/roles/role_table.h"
#include "study/hints.h"
#include "study/steps/calibrate.h"
#include "study/stream_model.h"
#include "study/template_scenarios.h"
#include "study/template_settings.h"
#include "study/weighing.h"
#include "table/workbook/spreadsheet.h"

enum { HEADING_ROW = 2, FIRST_LINE = 3, SPARE_LINES = 200 };
enum { NAME_WIDTH = 24, WORD_WIDTH = 14, PHRASE_WIDTH = 40, SENTENCE_WIDTH = 70 };

static const Look PLAIN = {0}, REMARK = {.colour = 0x5F6B7A};
static const Look MUST_SETTLE = {.bold = true, .fill = 0xFFD966}, MAY_SETTLE = {.fill = 0xFFF6DD};

typedef struct {
    Arena *arena;
    Spreadsheet *book;
    const Model *model;
    const Sam *sam;
    const Guess *guesses;
    const char **results; /* by account, if some doubt matters: what each answer to its question gives, or NULL */
    Texts roles, closures, closure_meanings; /* what the drop-downs offer */
} Template;

static void put_line(const Template *template, int row, const char *const *cells, int count, Look look) {
    for (int column = 0; column < count; column++)
        if (cells[column])
            spreadsheet_put_text(template->book, row, column, cells[column], look);
}

/* Its line of explanation, then its headings, which are given as "a, b, c". */
static void start_sheet(const Template *template, const char *name, const char *explanation, const char *headings,
                        const double *widths) {
    Texts columns = text_split(template->arena, headings, ',');
    spreadsheet_sheet_of_widths(template->book, name, FIRST_LINE, 0, widths, columns.count);
    spreadsheet_put_text(template->book, 0, 0, explanation, REMARK);
    for (int column = 0; column < columns.count; column++)
        spreadsheet_text(template->book, HEADING_ROW, column, columns.items[column],
                         text_equal(columns.items[column], "value") && text_equal(name, "parameters")
                             ? STYLE_NUMBERS_HEADING
                             : STYLE_HEADING);
}

static const char *choices_in(const Template *template, char column, Texts list) {
    return text_format(template->arena, "choices!$%c$%d:$%c$%d", column, FIRST_LINE + 1, column,
                       FIRST_LINE + list.count);
}

/* With no totals, which would be stale once a cell is changed. */
static void write_sam(const Template *template) {
    enum { NAMES_ROW = 4, FIRST_ROW = 5 };
    const Sam *sam = template->sam;
    Spreadsheet *book = template->book;
    int names_column = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        if (sam->accounts.items[i].description)
            names_column = 1;
    spreadsheet_sheet(book, "SAM", FIRST_ROW, names_column + 1, names_column ? PHRASE_WIDTH : NAME_WIDTH);
    spreadsheet_text(book, 0, 0, sam->title ? sam->title : "Social accounting matrix", STYLE_TITLE);
    spreadsheet_put_text(book, 1, 0, "Each column pays each row. Correct any cell here; the run balances the rest.",
                         REMARK);
    if (sam->units)
        spreadsheet_text(book, 2, 0, sam->units, STYLE_TEXT);
    for (int i = 0; i < sam->accounts.count; i++) {
        if (sam->accounts.items[i].description)
            spreadsheet_text(book, FIRST_ROW + i, 0, sam->accounts.items[i].description, STYLE_TEXT);
        spreadsheet_text(book, FIRST_ROW + i, names_column, sam_name(sam, i), STYLE_HEADING);
        spreadsheet_text(book, NAMES_ROW, names_column + 1 + i, sam_name(sam, i), STYLE_NUMBERS_HEADING);
    }
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        spreadsheet_number(book, FIRST_ROW + cell.row, names_column + 1 + cell.column, cell.value, STYLE_NUMBER);
    }
}

/* Such as "rural, poor". */
static const char *sets_of(Arena *arena, const Sam *sam, int account) {
    Buffer names = buffer_new(arena);
    for (int s = 0; s < sam->sets.count; s++)
        for (int m = 0; m < sam->sets.items[s].members.count; m++)
            if (sam->sets.items[s].members.items[m] == account)
                buffer_format(&names, "%s%s", names.length ? ", " : "", sam->sets.items[s].name);
    return names.length ? names.text : NULL;
}

/* A doubtful guess is never written as a role, since whatever is written counts as given. */
static void write_account(const Template *template, int account) {
    enum { NOTE_COLUMN = 4 };
    const Sam *sam = template->sam;
    const Guess *guess = &template->guesses[account];
    const char *role = guess->role == ROLE_NONE ? ROLE_TO_GUESS : role_names[guess->role], *remark = NULL;
    const char *rivals = roles_in_words(template->arena, guess->rivals);
    Look look = PLAIN;
    if (guess->matters) {
        remark = text_format(template->arena, "Unsure: %s, or else %s? %s", role, rivals, guess->doubt);
        if (template->results[account])
            remark = text_format(template->arena, "%s\n%s", remark, template->results[account]);
        role = ROLE_IN_DOUBT;
        look = MUST_SETTLE;
    } else if (guess->rivals) {
        remark = text_format(template->arena, "%s? Needed only to select by role", rivals);
        role = ROLE_TO_GUESS;
        look = MAY_SETTLE;
    }
    const char *cells[] = {sam_name(sam, account),
                           role,
                           guess->subject >= 0 ? sam_name(sam, guess->subject) : NULL,
                           sets_of(template->arena, sam, account),
                           NULL,
                           sam->accounts.items[account].description};
    put_line(template, FIRST_LINE + account, cells, COUNT_OF(cells), look);
    if (remark)
        spreadsheet_put_text(template->book, FIRST_LINE + account, NOTE_COLUMN, remark,
                             (Look){.fill = look.fill, .wrapped = true});
}

static void write_accounts(const Template *template) {
    int count = template->sam->accounts.count;
    start_sheet(
        template, "accounts",
        "What each account is. Check the guesses, and choose a role for each " ROLE_IN_DOUBT
        ". Under 'of' goes the factor that a factor-use tax is on; under 'sets', any groups of your own.",
        "account, role, of, sets, note, description",
        (const double[]){NAME_WIDTH, NAME_WIDTH, WORD_WIDTH, WORD_WIDTH, SENTENCE_WIDTH + PHRASE_WIDTH, PHRASE_WIDTH});
    enum { MOST_NAMED = 8 };
    Texts doubted = {0};
    for (int i = 0; i < count; i++) {
        write_account(template, i);
        if (template->guesses[i].matters)
            PUSH(template->arena, doubted, sam_name(template->sam, i));
    }
    spreadsheet_drop_down(template->book, &(DropDown){.column = 1,
                                                      .first_row = FIRST_LINE,
                                                      .last_row = FIRST_LINE + count - 1,
                                                      .choices = choices_in(template, 'A', template->roles)});
    if (doubted.count)
        warning(CODE("role-in-doubt") "on the sheet 'accounts', choose the role of %s, marked " ROLE_IN_DOUBT,
                text_list(template->arena, doubted.items, doubted.count, MOST_NAMED));
}

static void write_parameter(const Template *template, int row, const Assignment *assignment, int indices) {
    const Statement *input = model_symbol(template->model, assignment->key);
    Spreadsheet *book = template->book;
    spreadsheet_put_text(book, row, 0, assignment->key, PLAIN);
    for (int k = 0; k < input->domain.arity; k++)
        spreadsheet_put_text(book, row, 1 + k, k < assignment->depth ? assignment->selectors[k] : "*", PLAIN);
    if (isinf(assignment->value))
        spreadsheet_put_text(book, row, 1 + indices, assignment->value > 0 ? "inf" : "-inf", (Look){.right = true});
    else
        spreadsheet_put_number(book, row, 1 + indices, assignment->value, PLAIN);
    spreadsheet_put_text(book, row, 2 + indices, input->description, (Look){.colour = REMARK.colour, .indented = true});
    if (assignment->source)
        spreadsheet_put_text(book, row, 3 + indices, assignment->source, REMARK);
}

/* Whether the parameters given set every element of an input, which would leave its default idle. */
static bool sets_all(Inputs given, const char *key) {
    for (int i = 0; i < given.count; i++) {
        bool is_whole = text_equal(given.items[i].key, key);
        for (int k = 0; k < given.items[i].depth; k++)
            is_whole = is_whole && text_equal(given.items[i].selectors[k], "*");
        if (is_whole)
            return true;
    }
    return false;
}

static void write_parameters(const Template *template, Inputs given) {
    Arena *arena = template->arena;
    Inputs lines = {0};
    for (int s = 0; s < template->model->statements.count; s++) {
        const Statement *input = &template->model->statements.items[s];
        bool is_sparse = input->domain.condition != NULL; /* so it may have no element in this SAM */
        if (input->kind == STATEMENT_INPUT && !is_sparse && !isnan(default_of(input)) && !sets_all(given, input->name))
            PUSH(arena, lines, (Assignment){.key = input->name, .value = default_of(input)});
    }
    for (int i = 0; i < given.count; i++)
        PUSH(arena, lines, given.items[i]);
    if (!lines.count)
        return;
    int indices = 1;
    for (int i = 0; i < lines.count; i++)
        indices = (int)fmax(indices, model_symbol(template->model, lines.items[i].key)->domain.arity);
    Buffer headings = buffer_new(arena);
    double *widths = NEW(arena, double, indices + 4);
    Texts citations = published_citations(arena, lines);
    buffer_text(&headings, "key, account");
    for (int k = 2; k <= indices; k++)
        buffer_format(&headings, ", account %d", k);
    buffer_format(&headings, ", value, description%s", citations.count ? ", source" : "");
    for (int column = 0; column < indices + 4; column++)
        widths[column] = column < indices + 2 ? NAME_WIDTH : SENTENCE_WIDTH;
    start_sheet(template, "parameters",
                "The model's elasticities. * is every account. Change a value, or add a line below for one account or "
                "role; a later line wins.",
                headings.text, widths);
    for (int i = 0; i < lines.count; i++)
        write_parameter(template, FIRST_LINE + i, &lines.items[i], indices);
    for (int i = 0, row = FIRST_LINE + lines.count + 1; i < citations.count; i++, row++) {
        spreadsheet_put_text(template->book, row, 0, "# source", REMARK);
        spreadsheet_put_text(template->book, row, 2 + indices, citations.items[i],
                             (Look){.colour = REMARK.colour, .wrapped = true});
    }
}

static void put_scenario_line(const Template *template, int row, ScenarioLine line) {
    const char *cells[] = {line.name,        line.shock, line.closure, line.years, line.target,
                           line.description, line.sweep, line.draws,   line.group};
    put_line(template, row, cells, COUNT_OF(cells), *line.name == '#' ? REMARK : PLAIN);
}

/* One shock that runs, and remarks that show a closure option and a baseline. */
static ScenarioLines example_lines(const Template *template) {
    Arena *arena = template->arena;
    ScenarioLines lines = {0};
    PUSH(arena, lines,
         (ScenarioLine){.name = "example", .shock = example_shock(arena, template->model, template->sam)});
    ScenarioLine closure = {.name = "# example"};
    if (template->closures.count > 1) {
        closure.closure = template->closures.items[1];
        PUSH(arena, lines, closure);
    }
    const char *supply = symbol_for(arena, template->model, "factor supply");
    ScenarioLine baseline = {.name = "# baseline",
                             .shock = supply ? text_format(arena, "%s[labour] *= 1.02 each year", supply) : NULL,
                             .years = "2020 to 2030"};
    PUSH(arena, lines, baseline);
    return lines;
}

static void write_scenarios(const Template *template, ScenarioLines lines) {
    enum { CLOSURE_COLUMN = 2 };
    start_sheet(template, "scenarios",
                "A line is a name with a shock or a closure option, and lines with one name are one scenario. Remove a "
                "# to use its line; years start with the SAM's own.",
                SCENARIO_HEADINGS,
                (const double[]){NAME_WIDTH, PHRASE_WIDTH, PHRASE_WIDTH, WORD_WIDTH, NAME_WIDTH, PHRASE_WIDTH,
                                 PHRASE_WIDTH, SENTENCE_WIDTH, WORD_WIDTH});
    spreadsheet_put_text(template->book, 1, 0,
                         "A sweep reads {change: armington *= x, from: 0.5, to: 2, points: 7}, and draws read {draws: "
                         "200, vary: [{change: armington *= x, uniform: [0.5, 2]}]}.",
                         REMARK);
    for (int i = 0; i < lines.count; i++)
        put_scenario_line(template, FIRST_LINE + i, lines.items[i]);
    if (template->closures.count)
        spreadsheet_drop_down(template->book, &(DropDown){.column = CLOSURE_COLUMN,
                                                          .first_row = FIRST_LINE,
                                                          .last_row = FIRST_LINE + lines.count + SPARE_LINES,
                                                          .choices = choices_in(template, 'B', template->closures),
                                                          .takes_others = true});
}

static void write_setting(const Template *template, int row, SettingLine line) {
    enum { VALUE_COLUMN = 1, STEP_COLUMN, MEANING_COLUMN };
    Setting setting = line.setting;
    Spreadsheet *book = template->book;
    double number;
    spreadsheet_put_text(book, row, 0, setting.name, PLAIN);
    if (line.value && (setting.type == SETTING_NUMBER || setting.type == SETTING_INTEGER) &&
        number_parse(line.value, &number))
        spreadsheet_put_number(book, row, VALUE_COLUMN, number, PLAIN);
    else if (line.value)
        spreadsheet_put_text(book, row, VALUE_COLUMN, line.value, PLAIN);
    const char *choices = setting.type == SETTING_SWITCH ? "yes, no" : setting.choices;
    if (choices) {
        Texts words = text_split(template->arena, choices, ',');
        Buffer list = buffer_new(template->arena);
        for (int i = 0; i < words.count; i++)
            buffer_format(&list, "%s%s", i ? "," : "\"", words.items[i]);
        buffer_char(&list, '"');
        spreadsheet_drop_down(
            book, &(DropDown){.column = VALUE_COLUMN, .first_row = row, .last_row = row, .choices = list.text});
    }
    spreadsheet_put_text(book, row, STEP_COLUMN, study_steps[setting_first_step(setting)]->name, REMARK);
    spreadsheet_put_text(book, row, MEANING_COLUMN,
                         setting.fallback
                             ? text_format(template->arena, "%s (default %s)", setting.help, setting.fallback)
                             : setting.help,
                         REMARK);
}

static void write_settings(const Template *template, SettingLines lines) {
    start_sheet(
        template, "settings",
        "The options of sam-run. An empty value is the default. To give one twice, add a line. A file is sought "
        "from this workbook's folder.",
        "setting, value, step, description",
        (const double[]){NAME_WIDTH, PHRASE_WIDTH, WORD_WIDTH, SENTENCE_WIDTH + NAME_WIDTH});
    for (int i = 0; i < lines.count; i++)
        write_setting(template, FIRST_LINE + i, lines.items[i]);
}

static void write_choices(const Template *template) {
    enum { ROLE_COLUMN, CLOSURE_COLUMN, MEANING_COLUMN, VARIABLE_COLUMN, DESCRIPTION_COLUMN };
    Spreadsheet *book = template->book;
    const Model *model = template->model;
    start_sheet(template, "choices",
                text_format(template->arena,
                            "For looking up; nothing here is read. For more to shock, type: sam-model %s --list "
                            "variables",
                            text_for_shell(template->arena, model->name)),
                "roles, closure options, under which, always open to a shock, which is",
                (const double[]){NAME_WIDTH, PHRASE_WIDTH, SENTENCE_WIDTH, NAME_WIDTH, SENTENCE_WIDTH});
    for (int i = 0; i < template->roles.count; i++)
        spreadsheet_put_text(book, FIRST_LINE + i, ROLE_COLUMN, template->roles.items[i], PLAIN);
    for (int i = 0; i < template->closures.count; i++) {
        spreadsheet_put_text(book, FIRST_LINE + i, CLOSURE_COLUMN, template->closures.items[i], PLAIN);
        spreadsheet_put_text(book, FIRST_LINE + i, MEANING_COLUMN, template->closure_meanings.items[i], REMARK);
    }
    for (int s = 0, row = FIRST_LINE; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        for (int k = 0; statement->kind == STATEMENT_FIX && k < statement->actions.count; k++) {
            const Statement *symbol = model_symbol(model, statement->actions.items[k].target->token->text);
            if (!symbol)
                continue;
            spreadsheet_put_text(book, row, VARIABLE_COLUMN, symbol->name, PLAIN);
            spreadsheet_put_text(book, row++, DESCRIPTION_COLUMN, symbol->description, REMARK);
        }
    }
}

static void list_choices(Template *template) {
    Arena *arena = template->arena;
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++)
        PUSH(arena, template->roles, role_names[role]);
    PUSH(arena, template->roles, ROLE_TO_GUESS);
    for (int s = 0; s < template->model->statements.count; s++) {
        const Statement *closure = &template->model->statements.items[s];
        if (closure->kind != STATEMENT_CLOSURE || closure->arguments.count)
            continue;
        PUSH(arena, template->closures, text_format(arena, "%s: %s", closure->name, closure->option));
        PUSH(arena, template->closure_meanings, closure->description);
    }
}

/* A run guesses on the balanced SAM, so the workbook does too wherever that can be had. */
static const Guess *guesses_of_a_run(Arena *arena, const Sam *sam) {
    const Sam *balanced = balance_quietly(arena, sam, &(BalanceSettings){.drop_stranded = true}, NULL);
    Guesses guesses = infer_roles(arena, balanced ? balanced : sam);
    if (guesses.transposed)
        fail(STATUS_INVALID,
             CODE("transposed-matrix")
                 PLACE("%s") ": the payments run backwards, so the rows seem to pay the columns" ADVICE
                             "; add " REMEDY("transpose"),
             sam->source);
    return guesses.accounts;
}

/* By account of the SAM. The answers are weighed as in a run, so there are none if that stops before it guesses. */
static const char **results_of_answers(Arena *arena, Run *run, const Sam *guessed) {
    const Sam *sam = run->states[STEP_CORRECT].study.sam;
    const char *shock = run_solves(run) ? "your scenarios" : example_shock(arena, run_model(run), guessed);
    const char **results = NEW(arena, const char *, sam->accounts.count);
    Run trial = run_branch(arena, run, sam);
    if (!run_quietly(&trial, STEP_GUESS - 1, NULL))
        return results;
    trial.is_trial = false; /* since a trial weighs nothing */
    const Sam *prepared = trial.study.sam;
    Guesses guesses = infer_roles(arena, prepared);
    QUIETLY(weigh_questions(&trial, prepared, &guesses));
    for (int q = 0; q < guesses.questions.count; q++) {
        const RoleQuestion *question = &guesses.questions.items[q];
        if (!question->answers.items[0].result)
            continue;
        Buffer lines = buffer_new(arena);
        buffer_format(&lines, "With %s, if %s is", shock, question_subject(arena, prepared, question));
        for (int k = 0; k < question->answers.count; k++)
            buffer_format(&lines, "\n  %s: %s", role_names[question->answers.items[k].role],
                          worded(arena, question->answers.items[k].result));
        for (int k = 0; k < question->accounts.count; k++) {
            int account = sam_find(sam, sam_name(prepared, question->accounts.items[k]));
            if (account >= 0)
                results[account] = lines.text;
        }
    }
    return results;
}

/* A stream's own, then the published ones, and then those of the files. */
static Inputs given_parameters(Arena *arena, Run *run, const Sam *sam) {
    const Element *stored = run->states[STEP_READ].study.stored;
    const Element *calibration =
        stored && !setting_given(&run->settings, "defaults") ? element_child(stored, "calibration") : NULL;
    Inputs kept = calibration ? calibration_inputs(arena, calibration) : (Inputs){0}, given = {0};
    for (int i = 0; i < kept.count; i++)
        if (model_key(run_model(run), kept.items[i].key))
            PUSH(arena, given, kept.items[i]);
    ModelChoice choice = model_choice(arena, &run->settings, run_model(run));
    Run trial = run_branch(arena, run, run->states[STEP_CORRECT].study.sam);
    if (choice.published.sources.count && run_quietly(&trial, STEP_CLEAN, NULL))
        sam = trial.study.sam; /* published values are for the accounts that cleaning leaves */
    Inputs chosen = given_inputs(arena, &choice, choice.model, sam);
    for (int i = 0; i < chosen.count; i++)
        PUSH(arena, given, chosen.items[i]);
    return given;
}

void study_template(Buffer *out, Run *run, const char *path) {
    Arena *arena = arena_new(out->arena);
    run_until(run, STEP_CORRECT);
    run_open(run);
    ScenarioLines scenarios =
        scenario_lines(arena, setting_file(&run->settings, "scenarios"), setting_texts(&run->settings, "shock"), path);
    Sam *sam = sam_copy(arena, run->states[STEP_CORRECT].study.sam);
    Template template = {.arena = arena,
                         .book = spreadsheet_new(arena),
                         .model = run_model(run),
                         .sam = sam,
                         .guesses = guesses_of_a_run(arena, sam)};
    for (int i = 0; i < sam->accounts.count; i++)
        sam->accounts.items[i].role = template.guesses[i].role;
    for (int i = 0; i < sam->accounts.count && !template.results; i++)
        if (template.guesses[i].matters)
            template.results = results_of_answers(arena, run, sam);
    list_choices(&template);
    write_sam(&template);
    write_accounts(&template);
    write_parameters(&template, given_parameters(arena, run, sam));
    write_scenarios(&template, scenarios.count ? scenarios : example_lines(&template));
    write_settings(&template, setting_lines(run, path));
    write_choices(&template);
    spreadsheet_close(template.book, out);
    arena_free(arena);
}
