/* The public functions that give a study its inputs, and take it through the runner's steps. */
#include "api/run.h"

#include <math.h>

#include "report/poverty/write.h"
#include "report/report.h"
#include "report/run.h"
#include "study/stream.h"

#define SAM_IN_MEMORY "the SAM in memory"

int samkit_setting(int number, SamkitSetting *setting) {
    Setting found = setting_at(number);
    if (found.name && setting)
        *setting = (SamkitSetting){.name = found.name,
                                   .type = setting_type_names[found.type],
                                   .step = study_steps[setting_first_step(found)]->name,
                                   .help = found.help,
                                   .choices = found.choices,
                                   .fallback = found.fallback,
                                   .repeats = found.repeats};
    return found.name != NULL;
}

const char *samkit_step(int number) {
    return number >= 0 && number < STEPS ? study_steps[number]->name : NULL;
}

static void open_path(Call *call) {
    inputs_open(&call->owner->inputs, call->arena, call_text(call, 0, "path"), false);
}

SamkitStatus samkit_open(SamkitStudy *study, const char *path) {
    return call_run(study, open_path, (Call){.texts = {path}});
}

static void open_another(Call *call) {
    inputs_open(&call->owner->inputs, call->arena, call_text(call, 0, "path"), true);
}

SamkitStatus samkit_open_too(SamkitStudy *study, const char *path) {
    return call_run(study, open_another, (Call){.texts = {path}});
}

static void open_as_stream(const Call *call, const Study *study) {
    Buffer stream = buffer_new(call->arena);
    study_write(&stream, study, "xml");
    inputs_give_file(&call->owner->inputs, call->arena, (File){SAM_IN_MEMORY, stream.text, stream.length});
    inputs_open(&call->owner->inputs, call->arena, SAM_IN_MEMORY, false);
}

static void open_matrix(Call *call) {
    const double *cells = call->input;
    if (!call->list || !cells || !call->size || call->size > MOST_ACCOUNTS)
        fail(STATUS_BAD_INPUT, CODE("bad-argument") "a SAM needs its names and cells, for 1 to %d accounts",
             MOST_ACCOUNTS);
    int count = (int)call->size;
    Sam *sam = sam_new(call->arena, SAM_IN_MEMORY);
    for (int i = 0; i < count; i++) {
        if (!call->list[i] || !*call->list[i])
            fail(STATUS_BAD_INPUT,
                 CODE("bad-argument") PLACE(SAM_IN_MEMORY) ": account %d has no name" ADVICE "; give it one", i + 1);
        sam_add_account(sam, call->list[i]);
    }
    for (int row = 0; row < count; row++)
        for (int column = 0; column < count; column++, cells++) {
            if (!isfinite(*cells))
                fail(STATUS_BAD_INPUT,
                     CODE("not-a-number") PLACE(SAM_IN_MEMORY ", [%s, %s]") ": this cell is no finite number" ADVICE
                                                                            "; write 0 where nothing is paid",
                     sam_name(sam, row), sam_name(sam, column));
            if (*cells != 0)
                sam_add(sam, row, column, *cells);
        }
    sam_tidy(sam);
    open_as_stream(call, &(Study){.arena = call->arena, .sam = sam});
}

SamkitStatus samkit_open_matrix(SamkitStudy *study, int count, const char *const *names, const double *cells) {
    return call_run(study, open_matrix, (Call){.list = names, .input = cells, .size = count > 0 ? (size_t)count : 0});
}

static void give_file(Call *call) {
    if (!call->input && call->size)
        fail(STATUS_BAD_INPUT, CODE("bad-argument") "the bytes are NULL" ADVICE "; give them");
    inputs_give_file(&call->owner->inputs, call->arena, (File){call_text(call, 0, "path"), call->input, call->size});
}

SamkitStatus samkit_give_file(SamkitStudy *study, const char *path, const void *bytes, size_t size) {
    return call_run(study, give_file, (Call){.texts = {path}, .input = bytes, .size = size});
}

void samkit_keep_files(SamkitStudy *study) {
    if (study)
        study->inputs.keeps_files = true;
}

const char *samkit_file(const SamkitStudy *study, int number, const char **bytes, size_t *size) {
    const File *file = study ? inputs_file(&study->inputs, number) : NULL;
    if (file && bytes)
        *bytes = file->bytes;
    if (file && size)
        *size = file->length;
    return file ? file->name : NULL;
}

static void set(Call *call) {
    RunInputs *inputs = &call->owner->inputs;
    const char *name = call_text(call, 0, "setting's name"), *value = call_text(call, 1, "value");
    if (inputs->keeps_files && setting_named(name).type == SETTING_FILE)
        file_read(call->arena, value);
    inputs_set(inputs, call->arena, name, value);
}

SamkitStatus samkit_set(SamkitStudy *study, const char *name, const char *value) {
    return call_run(study, set, (Call){.texts = {name, value}});
}

static void unset(Call *call) {
    inputs_set(&call->owner->inputs, call->arena, call->texts[0], NULL);
}

SamkitStatus samkit_unset(SamkitStudy *study, const char *name) {
    return call_run(study, unset, (Call){.texts = {name}});
}

bool has_passed_a_doubt(const Run *run) {
    Texts notes = run->states[STEP_GUESS].notes;
    for (int i = 0; i < notes.count; i++)
        if (message_has_code(notes.items[i], "doubt-weighed"))
            return true;
    return run->states[STEP_CHECK].warnings.count > 0;
}

/* Discards what the changed inputs outdate, and hands the rest to the runner. With no file, the run starts from what
 * single steps have made. */
static Run *prepare_run(Call *call, StepNumber sound_steps) {
    SamkitStudy *study = call->owner;
    RunInputs *inputs = &study->inputs;
    Run *run = &study->run;
    if (!inputs->paths.count && !call->study.sam)
        fail(STATUS_BAD_INPUT, CODE("call-order") "the study has no file" ADVICE "; call samkit_open() first");
    if (!inputs->paths.count)
        open_as_stream(call, &call->study);
    if (!run->arena)
        run->arena = arena_new(NULL);
    discard_stages(study, STAGE_SAM);
    if (inputs->sound_steps > STEP_CHECK && inputs->sound_steps <= STEP_SOLVE && has_passed_a_doubt(run))
        inputs->sound_steps = STEP_CHECK; /* to weigh it again */
    run_rewind(run, sound_steps < inputs->sound_steps ? sound_steps : inputs->sound_steps);
    study->held = run->study;
    inputs->sound_steps = STEPS;
    Arena *arena = run_arena(run);
    run->given = inputs_settings(arena, inputs);
    if (run->next == 0)
        run->files = inputs_open_files(arena, inputs);
    return run;
}

/* Whether the run fails or not, the study then holds what its last good step made. */
static void continue_run(Call *call, void (*work)(void *data), void *data) {
    Run *run = &call->owner->run;
    Failure failure;
    bool succeeded = attempt(work, data, &failure);
    run_rewind(run, run->next);
    call->owner->held = run->study;
    if (!succeeded)
        fail_again(&failure);
}

static void refuse_unsolved(const Study *study) {
    for (int s = 0; study->results && s < study->results->outcomes.count; s++) {
        const Outcome *outcome = &study->results->outcomes.items[s];
        if (outcome->failure)
            fail(STATUS_INVALID, "%s was not solved: %s" CODE("not-solved"), outcome->name, outcome->failure);
    }
}

static StepNumber last_step(const Call *call) {
    return call->texts[0] ? step_named(call->arena, call->texts[0]) : STEP_REPORT;
}

static void do_steps(void *data) {
    const Call *call = data;
    run_until(&call->owner->run, last_step(call));
}

void call_run_steps(Call *call) {
    SamkitStudy *study = call->owner;
    bool solves_base = last_step(call) == STEP_SOLVE;
    Run *run = prepare_run(call, solves_base && !study->run.states[STEP_SOLVE].was_done ? STEP_SOLVE : STEPS);
    run->solves_base = solves_base;
    run->format = NULL;
    if (run->next <= STEP_SOLVE)
        study->solved_for = SOLVED_FOR_NUMBERS;
    continue_run(call, do_steps, call);
    if (last_step(call) >= STEP_SOLVE)
        refuse_unsolved(&study->held);
}

SamkitStatus samkit_run(SamkitStudy *study, const char *step) {
    return call_run(study, call_run_steps, (Call){.texts = {step}});
}

typedef struct {
    Call *call;
    Buffer *out;
} Writing;

static void write_report(void *data) {
    const Writing *writing = data;
    Run *run = &writing->call->owner->run;
    run_choose_format(run, writing->call->texts[0]);
    report_of_run(writing->out, run, NULL);
}

static void report_single_steps(Call *call, Buffer *out) {
    Settings settings = inputs_settings(call->arena, &call->owner->inputs);
    report_with_settings(out, call_on_a_copy(call), 1, &settings,
                         (ReportSettings){.format = output_format(&settings, call->texts[0])});
}

static void report_survey(Call *call, Buffer *out) {
    Settings settings = inputs_settings(call->arena, &call->owner->inputs);
    poverty_write(
        out, call->owner->poverty,
        (PovertyOutput){.format = call_choice(call, 0, "format", "text, csv, xlsx, html"),
                        .year = setting_given(&settings, "year") ? setting_integer(&settings, "year") : NO_YEAR,
                        .history = call->study.sam ? call->study.sam->history : (Texts){0}});
}

void call_report(Call *call, Buffer *out) {
    SamkitStudy *study = call->owner;
    const char *format = call_choice(call, 0, "format", OUTPUT_FORMATS);
    bool has_single_steps = study->stages[STAGE_SAM] || study->stages[STAGE_CALIBRATED] || study->stages[STAGE_SOLVED];
    if (has_single_steps && (!study->inputs.paths.count || study->inputs.sound_steps > 0)) {
        (study->poverty ? report_survey : report_single_steps)(call, out);
        return;
    }
    SolvedFor wanted = text_equal(format, "ranges") ? SOLVED_FOR_RANGES : SOLVED_FOR_NUMBERS;
    wanted = format_is_document(format) ? SOLVED_FOR_A_DOCUMENT : wanted;
    bool ignores_ranges = text_equal(format, "csv") || text_equal(format, "draws");
    bool solves_again = !study->run.states[STEP_SOLVE].was_done || (wanted != study->solved_for && !ignores_ranges);
    if (prepare_run(call, solves_again ? STEP_SOLVE : STEPS)->next <= STEP_SOLVE)
        study->solved_for = wanted;
    continue_run(call, write_report, &(Writing){call, out});
}

static void report(Call *call) {
    Buffer out = buffer_new(call->arena);
    call_report(call, &out);
    call_give_bytes(call, &out);
}

SamkitStatus samkit_report(SamkitStudy *study, const char *format, const char **bytes, size_t *size) {
    return call_run(study, report,
                    (Call){.keeps = ANSWER_REPORT, .texts = {format}, .output = (void *)bytes, .output_size = size});
}
