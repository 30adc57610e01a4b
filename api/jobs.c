/* The jobs, each of which is one function of the packages for Python and R. */
#include "api/jobs.h"

#include "api/run.h"
#include "study/balance.h"
#include "study/poverty.h"
#include "study/steps/balance.h"
#include "study/steps/build.h"
#include "study/steps/read.h"
#include "study/stream.h"
#include "study/survey_settings.h"

#define READING (STEP_BIT(STEP_READ) | STEP_BIT(STEP_ROLES) | STEP_BIT(STEP_CORRECT))
#define STEPS_BEFORE(step) (STEP_BIT(step) - 1)
#define MODELLING (EVERY_STEP & ~STEP_BIT(STEP_MULTIPLIERS))

typedef struct Job Job;
struct Job {
    const char *name;
    void (*work)(Call *call, const Job *job);
    StepSet steps;       /* it takes their settings */
    StepNumber step;     /* whose work it is, if it is one small command's */
    const char *also[2]; /* further settings that it takes */
    const char *except[2];
    bool is_a_run; /* so the study's own run keeps what it makes */
};

static Run *new_run(const Call *call, const Job *job);

/* A later report is of what the job made, and not of a run on its files. */
static void close_files(const Call *call) {
    inputs_open(&call->owner->inputs, call->arena, NULL, false);
}

static void keep_result(Call *call, const Job *job, const Settings *settings) {
    Buffer command = buffer_new(call->arena);
    buffer_text(&command, study_steps[job->step]->command);
    settings_as_options(&command, settings);
    study_record(&call->study, command.text);
    close_files(call);
}

static void read_as_a_run(Call *call, const Job *job) {
    Run *run = new_run(call, job);
    run_until(run, STEP_CORRECT);
    call->study = run->study;
    close_files(call);
}

static void build(Call *call, const Job *job) {
    const Run *run = new_run(call, job);
    call->study = (Study){.arena = call->arena};
    build_with_settings(&call->study, run->files, &run->given);
    keep_result(call, job, &run->given);
}

static bool has_settings_of(const Settings *settings, StepNumber step) {
    return settings_of_steps(settings->arena, settings, STEP_BIT(step)).given.count > 0;
}

static void read_as_a_command(Call *call, const Run *run, bool is_rectangular) {
    if (run->files.count > 1)
        fail(STATUS_BAD_INPUT,
             CODE("too-many-files") "this takes one SAM, and not %d files" ADVICE
                                    "; build a SAM from supply and use tables first",
             run->files.count);
    ReadSettings reading = reading_settings(&run->given);
    reading.rectangular = is_rectangular;
    call->study = study_read(call->arena, run->files.items[0], &reading);
    study_steps[STEP_ROLES]->work(&call->study, &run->given);
    if (has_settings_of(&run->given, STEP_CORRECT))
        study_steps[STEP_CORRECT]->work(&call->study, &run->given);
}

static void do_step(Call *call, const Job *job) {
    const Run *run = new_run(call, job);
    read_as_a_command(call, run, false);
    study_steps[job->step]->work(&call->study, &run->given);
    keep_result(call, job, &run->given);
}

static void balance(Call *call, const Job *job) {
    const Run *run = new_run(call, job);
    BalanceSettings balancing = balancing_settings(call->arena, &run->given);
    read_as_a_command(call, run, balance_is_rectangular(&balancing));
    study_balance(&call->study, &balancing);
    keep_result(call, job, &run->given);
}

/* Given only corrections, it does no more than make them. */
static void clean(Call *call, const Job *job) {
    Run *run = new_run(call, job);
    Settings *settings = &run->given;
    if (setting_given(settings, "model"))
        settings_give_named(settings, "for", setting_text(settings, "model"));
    settings_remove(settings, "model");
    read_as_a_command(call, run, false);
    Settings cleaning = settings_of_steps(call->arena, settings, STEP_BIT(STEP_CLEAN));
    bool asks_for_steps = cleaning.given.count > (int)setting_given(&cleaning, "keep-dividends");
    if (asks_for_steps || !has_settings_of(settings, STEP_CORRECT))
        study_steps[STEP_CLEAN]->work(&call->study, &cleaning);
    keep_result(call, job, settings);
}

static void poverty(Call *call, const Job *job) {
    const Run *run = new_run(call, job);
    const SurveySettings *survey = survey_settings(&run->given);
    survey_settings_check(survey);
    call->study = (Study){.arena = call->arena};
    if (run->files.count)
        read_as_a_command(call, run, false);
    Study *study = COPY(call->arena, &call->study, 1);
    call->poverty = study_poverty(call->arena, study, run->files.count, survey);
    close_files(call);
}

static void run_all(Call *call, const Job *job) {
    (void)job;
    call->texts[0] = NULL;
    call_run_steps(call);
}

static void multipliers(Call *call, const Job *job) {
    inputs_set(&call->owner->inputs, call->arena, "multipliers", "yes");
    run_all(call, job);
}

static const Job jobs[] = {
    {"read", read_as_a_run, READING | STEP_BIT(STEP_BUILD)},
    {"check", read_as_a_run, READING | STEP_BIT(STEP_BUILD), .also = {"model", "tolerance"}},
    {"build", build, STEP_BIT(STEP_BUILD), STEP_BUILD},
    {"balance", balance, READING | STEP_BIT(STEP_BALANCE), STEP_BALANCE},
    {"split", do_step, READING | STEP_BIT(STEP_SPLIT), STEP_SPLIT},
    {"aggregate", do_step, READING | STEP_BIT(STEP_MERGE), STEP_MERGE},
    {"clean", clean, READING | STEP_BIT(STEP_CLEAN), STEP_CLEAN},
    {"calibrate", do_step, READING | STEP_BIT(STEP_CALIBRATE), STEP_CALIBRATE},
    {"multipliers", multipliers, STEPS_BEFORE(STEP_MULTIPLIERS + 1), .is_a_run = true},
    {"solve", run_all, MODELLING, .is_a_run = true},
    {"run", run_all, EVERY_STEP, .is_a_run = true},
    {"poverty", poverty, READING | STEP_BIT(STEP_REPORT), .except = {"variables", "sam"}},
    {"vary", NULL, MODELLING & ~STEP_BIT(STEP_REPORT), .also = {"year"}, .except = {"ranges", "shard"}}};

static const Job *job_named(const char *name) {
    for (int i = 0; name && i < COUNT_OF(jobs); i++)
        if (text_equal(jobs[i].name, name))
            return &jobs[i];
    return NULL;
}

static bool is_listed(const char *const names[2], const char *name) {
    return (names[0] && text_equal(names[0], name)) || (names[1] && text_equal(names[1], name));
}

static bool takes(const Job *job, Setting setting) {
    bool is_borrowed = setting.borrowers & job->steps & STEP_BIT(STEP_SPLIT);
    bool is_read = setting.steps & job->steps || (is_borrowed && job->work != multipliers);
    return is_listed(job->also, setting.name) || (is_read && !is_listed(job->except, setting.name));
}

int samkit_takes(const char *job, const char *setting) {
    return job_named(job) && setting && setting_named(setting).name && takes(job_named(job), setting_named(setting));
}

static void refuse_foreign_settings(const Call *call, const Job *job) {
    const Settings *settings = &call->owner->inputs.settings;
    for (int i = 0; i < settings->given.count; i++) {
        Setting setting = settings->given.items[i].setting;
        if (takes(job, setting))
            continue;
        Texts takers = {0};
        for (int k = 0; k < COUNT_OF(jobs); k++)
            if (takes(&jobs[k], setting))
                PUSH(call->arena, takers, jobs[k].name);
        fail(STATUS_BAD_INPUT,
             CODE("unknown-setting") "%s does not take " SETTING("%s") ADVICE "; give it to one of: %s", job->name,
             setting.name, text_list(call->arena, takers.items, takers.count, takers.count));
    }
}

static Run *new_run(const Call *call, const Job *job) {
    const RunInputs *inputs = &call->owner->inputs;
    if (!inputs->paths.count && job->work != poverty)
        fail(STATUS_BAD_INPUT, CODE("call-order") "no SAM is given" ADVICE "; name its file");
    Run *run = NEW(call->arena, Run, 1);
    run->arena = call->arena;
    run->files = inputs_open_files(call->arena, inputs);
    run->given = inputs_settings(call->arena, inputs);
    return run;
}

Run *call_new_run(const Call *call, const char *job) {
    refuse_foreign_settings(call, job_named(job));
    return new_run(call, job_named(job));
}

static void do_job(Call *call) {
    const char *name = call_text(call, 0, "job");
    const Job *job = job_named(name);
    if (!job || !job->work)
        fail(STATUS_BAD_INPUT, CODE("unknown-choice") "samkit_do() has no job %s" ADVICE "; samkit.h lists them", name);
    refuse_foreign_settings(call, job);
    job->work(call, job);
}

SamkitStatus samkit_do(SamkitStudy *study, const char *job) {
    bool is_a_run = job_named(job) && job_named(job)->is_a_run;
    return call_run(study, do_job, (Call){.makes = is_a_run ? STAGE_NOTHING : STAGE_SAM, .texts = {job}});
}
