/* Takes a study through its steps, and keeps what each makes and says. */
#include "study/run.h"

#include "base/message.h"
#include "calibrate/language/load.h"
#include "study/settings_sheet.h"
#include "study/steps/build.h"
#include "study/steps/solve.h"
#include "study/stream.h"

Arena *run_arena(Run *run) {
    StepState *state = &run->states[run->next];
    if (!state->arena)
        state->arena = arena_new(run->arena);
    return state->arena;
}

void run_rewind(Run *run, StepNumber step) {
    run->next = step < run->next ? step : run->next;
    for (int later = STEPS - 1; later >= (int)run->next; later--) {
        arena_free(run->states[later].arena);
        run->states[later] = (StepState){0};
    }
    run->study = run->next ? run->states[run->next - 1].study : (Study){0};
    run->model = NULL;
    run->holds_warnings = false;
    if (!run->next)
        run->from_sheets = (Settings){0};
}

void run_open(Run *run) {
    Arena *arena = run_arena(run);
    if (!run->from_sheets.arena) {
        run->is_of_tables = files_need_building(arena, run->files, &run->given);
        run->from_sheets = (Settings){.arena = arena};
        run->is_of_workbook = !run->is_of_tables && settings_from_sheets(&run->from_sheets, run->files.items[0]);
    }
    run->settings = settings_overriding(arena, &run->from_sheets, &run->given);
}

const Model *run_model(Run *run) {
    const char *name = setting_text(&run->settings, "model");
    name = name ? name : setting_text(&run->settings, "for");
    Study as_read = run->states[STEP_READ].study;
    as_read.arena = run_arena(run);
    if (!run->model)
        run->model = !name && study_holds(&as_read, "model") ? study_model(&as_read)
                                                             : model_load(as_read.arena, name ? name : DEFAULT_MODEL);
    return run->model;
}

bool run_solves(const Run *run) {
    if (run_ends_with_multipliers(run))
        return false;
    return run->solves_base || setting_given(&run->settings, "scenarios") || setting_given(&run->settings, "shock");
}

bool run_is_prepared(const Run *run) {
    for (int i = 0; i < run->settings.given.count; i++)
        if (study_steps[setting_first_step(run->settings.given.items[i].setting)]->prepares)
            return false;
    return study_holds(&run->states[STEP_ROLES].study, "calibration") || run->states[STEP_ROLES].study.io_table;
}

Settings run_settings_of(Run *run, StepNumber step) {
    Settings own = settings_of_steps(run_arena(run), &run->settings, STEP_BIT(step));
    if (study_steps[step]->adapt)
        study_steps[step]->adapt(run, &own);
    return own;
}

bool run_ends_with_multipliers(const Run *run) {
    for (int i = 0; i < run->settings.given.count; i++)
        if (run->settings.given.items[i].setting.steps & STEP_BIT(STEP_MULTIPLIERS))
            return true;
    return false;
}

bool run_wants(Run *run, StepNumber step) {
    if (step > STEP_MULTIPLIERS && run_ends_with_multipliers(run))
        return false;
    if (study_steps[step]->prepares && run_is_prepared(run))
        return false;
    Settings own = settings_of_steps(run_arena(run), &run->settings, STEP_BIT(step));
    return !study_steps[step]->is_wanted || study_steps[step]->is_wanted(run, &own);
}

static void pass_on(const Run *run, NoteKind kind, const char *text) {
    if (run->outer.hear)
        run->outer.hear(run->outer.data, kind, text);
}

static void say_held_warnings(Run *run) {
    StepState *state = &run->states[run->next];
    while (state->warnings_said < state->warnings.count)
        pass_on(run, NOTE_WARNING, state->warnings.items[state->warnings_said++]);
}

static void hear(void *data, NoteKind kind, const char *text) {
    Run *run = data;
    const Step *step = study_steps[run->next];
    StepState *state = &run->states[run->next];
    if (message_has_code(text, "parameters-dropped"))
        return; /* the step that calibrates takes them from the study as it was read */
    if (kind == NOTE_PROGRESS || !step->heading) {
        pass_on(run, kind, text);
    } else if (kind == NOTE_WARNING) {
        PUSH(state->arena, state->warnings, text_copy(state->arena, text));
        if (!run->holds_warnings)
            say_held_warnings(run);
    } else {
        PUSH(state->arena, state->notes, text_copy(state->arena, text));
        if (step->says_notes)
            pass_on(run, kind, text);
    }
}

void run_say(Run *run, const char *format, ...) {
    Buffer text = buffer_new(run_arena(run));
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&text, format, arguments);
    va_end(arguments);
    say_held_warnings(run);
    pass_on(run, NOTE_PLAIN, text.text);
}

void run_forget(Run *run) {
    StepState *state = &run->states[run->next];
    state->notes.count = 0;
    state->warnings.count = state->warnings_said;
}

static void do_step(Run *run) {
    const Step *step = study_steps[run->next];
    Study *study = &run->study;
    study->arena = run_arena(run);
    if (study->sam && run->next <= STEP_CALIBRATE) /* a step may change its SAM in place */
        study->sam = sam_copy_as_read(study->arena, study->sam);
    Settings own = run_settings_of(run, run->next);
    run->outer = listen_with((Listener){.hear = hear, .data = run});
    if (step->in_run)
        step->in_run(run, &own);
    else
        step->work(study, &own);
    listen_with(run->outer);
    say_held_warnings(run);
    run->holds_warnings = false;
}

/* A setting is idle if the run passed over every step that reads it. */
static void warn_of_idle_settings(const Run *run) {
    StepSet reached = STEP_BIT(run->next + 1) - 1, done = 0;
    for (StepNumber step = 0; step <= run->next; step++)
        done |= run->states[step].was_done ? STEP_BIT(step) : 0;
    for (int i = 0; i < run->settings.given.count; i++) {
        Given given = run->settings.given.items[i];
        Setting setting = given.setting;
        bool ends_here = setting.steps & STEP_BIT(run->next) && !(setting.steps & ~reached);
        if (!ends_here || setting.steps & done || setting.is_unrecorded)
            continue;
        if (run->is_of_workbook && given.value && text_equal(given.value, run->files.items[0].name))
            note(CODE("sheet-not-read") PLACE("%s") ": the sheet '%s' is not used, as this run has no step '%s'",
                 given.value, setting.name, study_steps[run->next]->name);
        else
            warning(CODE("setting-not-used") SETTING("%s") " is not used, as this run has no step '%s'" ADVICE
                                                           "; leave it out",
                    setting.name, study_steps[run->next]->name);
    }
}

void run_until(Run *run, StepNumber last) {
    if (run->next > last || run->next == STEP_REPORT)
        return;
    run_open(run);
    for (; run->next <= last && run->next < STEP_REPORT; run->next++) {
        stop_if_cancelled();
        if (run->next == STEP_CORRECT && last >= STEP_SOLVE && !run->is_trial)
            refuse_bad_scenarios_early(run);
        StepState *state = &run->states[run->next];
        state->was_done = run_wants(run, run->next);
        if (state->was_done)
            do_step(run);
        else
            warn_of_idle_settings(run);
        state->study = run->study;
    }
}

Run run_branch(Arena *arena, const Run *run, const Sam *sam) {
    Run trial = *run;
    trial.arena = arena;
    trial.given = settings_of_steps(arena, &run->given, EVERY_STEP);
    trial.format = NULL;
    trial.is_trial = true;
    trial.holds_warnings = false;
    for (StepNumber step = 0; step < STEPS; step++)
        trial.states[step].arena = NULL; /* they are the first run's to free */
    trial.study.sam = sam_copy_as_read(arena, sam);
    trial.states[trial.next++] = (StepState){.was_done = true, .study = trial.study};
    return trial;
}

typedef struct {
    Run *run;
    StepNumber last;
} Trial;

static void try_steps(void *data) {
    const Trial *trial = data;
    run_until(trial->run, trial->last);
}

bool run_quietly(Run *run, StepNumber last, Failure *failure) {
    return attempt_quietly(try_steps, &(Trial){run, last}, failure);
}
