/* Runs each public function in the C locale, catches its failure, and keeps what it made. */
#include "api/call.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/message.h"
#include "base/system/system.h"

const char *samkit_version(void) {
    return SAMKIT_VERSION;
}

SamkitStudy *samkit_new(void) {
    return calloc(1, sizeof(SamkitStudy));
}

static void discard_from(SamkitStudy *study, Stage first) {
    for (int stage = STAGE_SOLVED; stage >= (int)first; stage--) {
        arena_free(study->arenas[stage]);
        study->arenas[stage] = NULL;
    }
}

void samkit_free(SamkitStudy *study) {
    if (study)
        discard_from(study, STAGE_READ);
    free(study);
}

const char *samkit_error(const SamkitStudy *study) {
    return study ? study->failure.message : "there is no study; samkit_new() gives none when memory runs out";
}

void samkit_listen(SamkitStudy *study, SamkitListener *listener, void *data) {
    if (!study)
        return;
    study->listener = listener;
    study->listener_data = data;
}

typedef struct {
    SamkitStudy *study;
    Stage makes;
    void (*work)(Call *call);
    Call call;
    Locale own_locale, callers_locale;
} Run;

static void hear(void *data, NoteKind kind, const char *text) {
    const Run *run = data;
    if (!run->study->listener || kind == NOTE_PROGRESS)
        return;
    system_use_locale(run->callers_locale);
    run->study->listener(run->study->listener_data, kind == NOTE_WARNING, worded(run->call.arena, text));
    system_use_locale(run->own_locale);
}

static void enter(void *data) {
    Run *run = data;
    run->own_locale = system_new_c_locale();
    if (!run->own_locale)
        fail_out_of_memory();
    run->callers_locale = system_use_locale(run->own_locale);
    run->call.arena = arena_new(run->makes == STAGE_CHANGED ? run->study->arenas[STAGE_READ] : NULL);
    run->call.study.arena = run->call.arena;
    run->work(&run->call);
}

static void keep(SamkitStudy *study, Stage made, const Call *call) {
    discard_from(study, made);
    if (made != STAGE_CHANGED) /* whose arena belongs to that of the SAM as read */
        study->arenas[made] = call->arena;
    Sam *sam = made <= STAGE_CHANGED ? call->study.sam : study->held.sam; /* calibration works on a copy */
    study->held = call->study;
    study->held.sam = sam;
}

SamkitStatus call_run(SamkitStudy *study, Stage makes, void (*work)(Call *call), Call call) {
    if (call.answer)
        *call.answer = NAN;
    if (!study)
        return SAMKIT_BAD_INPUT;
    call.study = study->held;
    Run run = {study, makes, work, call};
    study->failure = (Failure){STATUS_OK};
    Listener before = listen_with((Listener){hear, &run});
    if (attempt(enter, &run, &study->failure) && makes != STAGE_NOTHING)
        keep(study, makes, &run.call);
    else {
        if (study->failure.status && run.call.arena && !study->failure.is_fatal)
            snprintf(study->failure.message, sizeof study->failure.message, "%s",
                     text_copy(run.call.arena, worded(run.call.arena, study->failure.message)));
        arena_free(run.call.arena);
    }
    listen_with(before);
    if (run.own_locale) {
        system_use_locale(run.callers_locale);
        system_free_locale(run.own_locale);
    }
    return (SamkitStatus)study->failure.status;
}

const Sam *call_sam(const Call *call) {
    if (!call->study.sam)
        fail(STATUS_BAD_INPUT, "the study has no SAM; call samkit_read() first");
    return call->study.sam;
}

const Instance *call_instance(const Call *call) {
    if (!call->study.calibrated)
        fail(STATUS_BAD_INPUT, "the study has no model; call samkit_calibrate() first");
    return call->study.calibrated;
}

const char *call_text(const Call *call, int number, const char *what) {
    if (!call->texts[number])
        fail(STATUS_BAD_INPUT, "the %s is NULL; give one", what);
    return text_copy(call->arena, call->texts[number]); /* results may point to it, and outlive the caller's */
}
