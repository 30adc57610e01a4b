/* Runs each public function in the C locale, catches its failure, and keeps what it made. */
#include "api/call.h"

#include <stdlib.h>
#include <time.h>

#include "base/system/system.h"

const char *samkit_version(void) {
    return SAMKIT_VERSION;
}

SamkitStudy *samkit_new(void) {
    return calloc(1, sizeof(SamkitStudy));
}

void discard_stages(SamkitStudy *study, Stage first) {
    study->poverty = NULL;
    for (int stage = STAGE_SOLVED; stage >= (int)first; stage--) {
        arena_free(study->stages[stage]);
        study->stages[stage] = NULL;
    }
}

void samkit_free(SamkitStudy *study) {
    if (!study)
        return;
    discard_stages(study, STAGE_SAM);
    for (Answer answer = 0; answer < ANSWERS; answer++)
        arena_free(study->answers[answer]);
    arena_free(study->run.arena);
    inputs_free(&study->inputs);
    call_log_clear(&study->log);
    free(study);
}

const char *samkit_error(const SamkitStudy *study) {
    const SamkitMessage *failure = samkit_failure(study);
    return failure ? failure->text : "";
}

const SamkitMessage *samkit_failure(const SamkitStudy *study) {
    static const char text[] = "there is no study; samkit_new() gives none when memory runs out";
    static const SamkitMessage no_study = {
        .level = "error", .code = "out-of-memory", .text = text, .place = "", .cause = text};
    return study ? study->log.failure : &no_study;
}

const SamkitMessage *samkit_messages(const SamkitStudy *study, int *count) {
    bool is_listed = study && study->log.messages.count;
    if (count)
        *count = is_listed ? study->log.messages.count : samkit_failure(study) != NULL;
    return is_listed ? study->log.messages.items : samkit_failure(study);
}

void samkit_listen(SamkitStudy *study, SamkitListener *listener, void *data) {
    if (!study)
        return;
    study->log.listener = listener;
    study->log.listener_data = data;
}

void samkit_word(SamkitStudy *study, SamkitWording *wording, void *data) {
    if (!study)
        return;
    study->log.wording = wording;
    study->log.wording_data = data;
}

void samkit_word_for(SamkitStudy *study, SamkitLanguage language) {
    if (study)
        study->log.language = language;
}

void samkit_watch(SamkitStudy *study, SamkitWatcher *watcher, void *data) {
    if (!study)
        return;
    study->watcher = watcher;
    study->watcher_data = data;
}

void samkit_cancel(SamkitStudy *study) {
    if (study)
        atomic_store(&study->is_cancelled, true);
}

typedef struct {
    void (*work)(Call *call);
    Call call;
    Locale own_locale, callers_locale;
    clock_t last_asked;
    Failure failure;
} Frame;

static void ask_watcher(Frame *frame, const char *text) {
    SamkitStudy *study = frame->call.owner;
    frame->last_asked = clock();
    system_use_locale(frame->callers_locale);
    if (study->watcher(study->watcher_data, text))
        samkit_cancel(study);
    system_use_locale(frame->own_locale);
}

static bool is_cancelled(void *data) {
    enum { ASKED_EACH_SECOND = 20 };
    Frame *frame = data;
    if (frame->call.owner->watcher && clock() - frame->last_asked > CLOCKS_PER_SEC / ASKED_EACH_SECOND)
        ask_watcher(frame, NULL);
    return atomic_load(&frame->call.owner->is_cancelled);
}

static void hear(void *data, NoteKind kind, const char *text) {
    Frame *frame = data;
    CallLog *log = &frame->call.owner->log;
    if (kind == NOTE_PROGRESS) {
        if (frame->call.owner->watcher)
            ask_watcher(frame, text);
        return;
    }
    const SamkitMessage *message = call_log_add(log, kind == NOTE_WARNING ? "warning" : "note", text);
    if (!log->listener)
        return;
    system_use_locale(frame->callers_locale);
    log->listener(log->listener_data, kind == NOTE_WARNING, message->text);
    system_use_locale(frame->own_locale);
}

typedef struct {
    Arena *arena;
    const char *path;
    File *file;
} DiskReading;

static void read_from_disk(void *data) {
    const DiskReading *reading = data;
    *reading->file = file_read(reading->arena, reading->path);
}

static bool supply_file(void *data, Arena *arena, const char *path, File *file) {
    SamkitStudy *study = data;
    if (inputs_supply(&study->inputs, study->run.next, arena, path, file))
        return true;
    if (!study->inputs.keeps_files)
        return false;
    DiskReading reading = {.arena = arena, .path = path, .file = file};
    Failure failure;
    const FileSource own = files_from((FileSource){0});
    bool is_read = attempt(read_from_disk, &reading, &failure);
    files_from(own);
    if (!is_read)
        fail_again(&failure);
    inputs_keep_file(&study->inputs, arena, *file, study->run.next);
    return true;
}

static void enter(void *data) {
    Frame *frame = data;
    frame->own_locale = system_new_c_locale();
    if (!frame->own_locale)
        fail_out_of_memory();
    frame->callers_locale = system_use_locale(frame->own_locale);
    frame->call.arena = frame->call.study.arena = arena_new(NULL);
    frame->work(&frame->call);
}

static void keep(SamkitStudy *study, const Call *call) {
    if (call->keeps) {
        arena_free(study->answers[call->keeps]);
        study->answers[call->keeps] = call->arena;
    } else if (call->makes != STAGE_NOTHING) {
        discard_stages(study, call->makes);
        study->stages[call->makes] = call->arena;
        Sam *sam = call->makes == STAGE_SAM ? call->study.sam : study->held.sam; /* calibration works on a copy */
        study->held = call->study;
        study->held.sam = sam;
        study->poverty = call->poverty;
    } else {
        arena_free(call->arena);
    }
}

/* A caller may pass a text of the last call's messages, such as a remedy's value, so those are freed only at the end.
 */
SamkitStatus call_run(SamkitStudy *study, void (*work)(Call *call), Call call) {
    if (!study)
        return SAMKIT_BAD_INPUT;
    call.owner = study;
    call.study = study->held;
    Frame frame = {.work = work, .call = call, .last_asked = clock()};
    Arena *last_messages = call_log_restart(&study->log);
    atomic_store(&study->is_cancelled, false);
    const Listener listener = listen_with((Listener){hear, &frame});
    const Wording wording = word_with(call_log_wording(&study->log));
    const Cancellation cancellation = cancel_with((Cancellation){is_cancelled, &frame});
    const FileSource source = files_from((FileSource){supply_file, study});
    if (attempt(enter, &frame, &frame.failure)) {
        keep(study, &frame.call);
    } else {
        arena_free(frame.call.arena);
        call_log_fail(&study->log, &frame.failure);
    }
    files_from(source);
    cancel_with(cancellation);
    word_with(wording);
    listen_with(listener);
    arena_free(last_messages);
    if (frame.own_locale) {
        system_use_locale(frame.callers_locale);
        system_free_locale(frame.own_locale);
    }
    return (SamkitStatus)frame.failure.status;
}

const Sam *call_sam(const Call *call) {
    if (!call->study.sam)
        fail(STATUS_BAD_INPUT,
             CODE("call-order") "the study has no SAM" ADVICE "; call samkit_read() or samkit_run() first");
    return call->study.sam;
}

const Instance *call_instance(const Call *call) {
    if (!call->study.calibrated)
        fail(STATUS_BAD_INPUT,
             CODE("call-order") "the study has no model" ADVICE "; call samkit_calibrate() or samkit_run() first");
    return call->study.calibrated;
}

const Results *call_results(const Call *call) {
    if (!call->study.results)
        fail(STATUS_BAD_INPUT,
             CODE("call-order") "the study has no solution" ADVICE "; call samkit_solve() or samkit_run() first");
    return call->study.results;
}

const char *call_text(const Call *call, int number, const char *what) {
    if (!call->texts[number])
        fail(STATUS_BAD_INPUT, CODE("bad-argument") "the %s is NULL" ADVICE "; give one", what);
    return text_copy(call->arena, call->texts[number]); /* results may point to it, and outlive the caller's */
}

const char *call_choice(const Call *call, int number, const char *what, const char *choices) {
    const char *name = call_text(call, number, what);
    Texts names = text_split(call->arena, choices, ',');
    if (text_position(names.items, names.count, name) < 0)
        fail(STATUS_BAD_INPUT, CODE("bad-argument") "there is no %s %s" ADVICE "; choose from %s", what, name, choices);
    return name;
}

Study *call_on_a_copy(Call *call) {
    call->study.sam = sam_copy_as_read(call->arena, call_sam(call));
    return &call->study;
}

void call_give_bytes(const Call *call, const Buffer *bytes) {
    if (call->output)
        *(const char **)call->output = bytes->text;
    if (call->output_size)
        *(size_t *)call->output_size = bytes->length;
}

void *call_output(const Call *call) {
    if (!call->output)
        fail(STATUS_BAD_INPUT, CODE("bad-argument") "the place for the answer is NULL" ADVICE "; give one");
    return call->output;
}

const char *symbol_kind(const Statement *statement) {
    switch (statement->kind) {
    case STATEMENT_INPUT:
        return "input";
    case STATEMENT_PARAMETER:
        return "parameter";
    case STATEMENT_VARIABLE:
        return "variable";
    default:
        return NULL;
    }
}
