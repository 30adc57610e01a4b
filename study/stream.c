/* Reading and writing a study, and decoding a stream's later parts when they are first needed. */
#include "study/stream.h"

#include "sam/file/read.h"
#include "sam/file/stream_write.h"
#include "sam/file/write.h"
#include "study/stream_model.h"
#include "study/stream_results.h"

Study study_read(Arena *arena, File file, const ReadSettings *settings) {
    Element *parts = element_new(arena, "samkit");
    Sam *sam = sam_read_with_parts(arena, file, settings, parts);
    return (Study){.arena = arena, .sam = sam, .stored = settings->transpose ? NULL : parts};
}

static const Element *later_parts(Arena *arena, const Study *study) {
    Element *parts = element_new(arena, "samkit");
    if (study->stored) {
        for (int i = 0; i < study->stored->children.count; i++)
            PUSH(arena, parts->children, study->stored->children.items[i]);
    } else if (study->calibrated) {
        model_and_sets_write(parts, (Instance *)study->calibrated); /* whose sets are all worked out */
        calibration_write(parts, study->calibrated);
    } else if (study->sets) {
        model_and_sets_write(parts, study->sets);
    }
    if (study->results) {
        element_remove(parts, "results");
        results_write(parts, study->calibrated, study->results);
    }
    return parts;
}

void study_write(Buffer *out, const Study *study, const char *format) {
    if (text_equal(format, "xml"))
        stream_write(out, study->sam, later_parts(out->arena, study));
    else
        sam_write(out, study->sam, format);
}

static const Element *stored_part(const Study *study, const char *name) {
    return study->stored ? element_child(study->stored, name) : NULL;
}

bool study_holds(const Study *study, const char *part) {
    return stored_part(study, part) != NULL;
}

const Model *study_model(const Study *study) {
    if (study->calibrated || study->sets)
        return study->calibrated ? study->calibrated->model : study->sets->model;
    if (!stored_part(study, "model"))
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing") PLACE("%s") " names no model" ADVICE
                                                 "; add " SETTING("model") ", such as " REMEDY_WITH("model", "stage"),
             study->sam->source);
    return model_read(study->arena, stored_part(study, "model"));
}

const Instance *study_calibrated(Study *study) {
    if (study->calibrated)
        return study->calibrated;
    const Element *calibration = stored_part(study, "calibration");
    if (!calibration)
        fail(STATUS_BAD_INPUT,
             CODE("not-calibrated") PLACE("%s") " holds no calibrated model" ADVICE
                                                "; pass it through " OF_COMMAND("sam-calibrate")
                                                    SETTING("model") " first",
             study->sam->source);
    study->calibrated = calibration_read(study->arena, calibration, study_model(study), study->sam);
    return study->calibrated;
}

const Results *study_results(Study *shards, int count) {
    if (!shards->results)
        shards->results = results_read(shards->arena, study_calibrated(shards), shards, count);
    return shards->results;
}
