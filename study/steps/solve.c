/* Gathers the scenarios from the settings, and solves them. */
#include "study/steps/solve.h"

#include <stdio.h>
#include <string.h>

#include "study/hints.h"
#include "study/solve.h"
#include "study/yaml_tree.h"

/* An option given as a setting replaces the scenario's own for the same family and accounts. Lists, such as those under
 * fix and free, are joined. */
static const Yaml *closure_with(Arena *arena, const Yaml *own, const Yaml *given) {
    if (!own || own->kind != given->kind || given->kind == YAML_TEXT)
        return given;
    bool is_map = given->kind == YAML_MAP;
    Yaml *joined = tree_node(arena, given->kind, given->file, NULL);
    for (int i = 0; i < own->count; i++)
        if (!is_map || !yaml_get(given, own->keys[i]->text))
            tree_add(arena, joined, is_map ? own->keys[i]->text : NULL, own->items[i]);
    for (int i = 0; i < given->count; i++) {
        const char *key = is_map ? given->keys[i]->text : NULL;
        tree_add(arena, joined, key, closure_with(arena, key ? yaml_get(own, key) : NULL, given->items[i]));
    }
    return joined;
}

static void add_closure(Arena *arena, Scenarios *scenarios, Texts options) {
    Yaml *root = tree_node(arena, YAML_MAP, "", NULL);
    for (int i = 0; i < options.count; i++)
        tree_merge_pairs(arena, root, "closure", options.items[i], SETTING("closure"), "foreign: fixed-rate");
    const Yaml *given = yaml_get(root, "closure");
    if (scenarios->baseline) {
        Scenario *baseline = COPY(arena, scenarios->baseline, 1);
        baseline->closure = closure_with(arena, baseline->closure, given);
        scenarios->baseline = baseline;
    }
    for (int s = 0; s < scenarios->count; s++) {
        scenarios->items[s].baseline = scenarios->baseline;
        scenarios->items[s].closure = closure_with(arena, scenarios->items[s].closure, given);
    }
}

Scenarios scenarios_of_settings(Arena *arena, const Settings *settings) {
    Scenarios scenarios =
        scenarios_with_shocks(arena, setting_file(settings, "scenarios"), setting_texts(settings, "shock"));
    if (setting_given(settings, "closure"))
        add_closure(arena, &scenarios, setting_texts(settings, "closure"));
    return scenarios;
}

void refuse_bad_scenarios_early(Run *run) {
    Arena *scratch = arena_new(run_arena(run));
    Scenarios scenarios;
    QUIETLY(scenarios = scenarios_of_settings(scratch, &run->settings));
    refuse_foreign_names(scratch, run_model(run), scenarios);
    arena_free(scratch);
}

static RunSettings solving_settings(const Settings *settings, bool ranges_are_asked) {
    RunSettings solving = {.jobs = setting_integer(settings, "jobs")};
    if (setting_given(settings, "ranges") && !setting_given(settings, "no-ranges"))
        solving.ranges = ranges_are_asked ? RANGES_ALWAYS : RANGES_UNLESS_SLOW;
    const char *shard = setting_text(settings, "shard");
    char extra;
    if (sscanf(shard, "%6d/%6d%c", &solving.shard, &solving.shards, &extra) != 2 || solving.shard < 1 ||
        solving.shard > solving.shards)
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting") SETTING("shard") " cannot be %s" ADVICE "; write I/N with I from 1 to N, as in 2/8",
             shard);
    return solving;
}

static void solve(Study *study, const Settings *settings, bool ranges_are_asked) {
    RunSettings solving = solving_settings(settings, ranges_are_asked);
    study_solve(study, scenarios_of_settings(study->arena, settings), solving);
    results_announce(study->arena, study->results);
    if (results_are_empty(study->results))
        fail(STATUS_INVALID, CODE("not-solved") "no scenario was solved, so nothing is written");
}

static void work(Study *study, const Settings *settings) {
    solve(study, settings, true);
}

static bool has_format(const Run *run, const char *format) {
    return run->format && text_equal(run->format, format);
}

/* A report for people has ranges unless it is told not to. One of chosen variables has no headlines to give them to. */
static void adapt(Run *run, Settings *settings) {
    bool is_for_people = has_format(run, "text") || has_format(run, "html") || has_format(run, "xlsx");
    bool has_headlines = !setting_given(&run->settings, "variables") && !setting_given(&run->settings, "sam");
    bool is_implied = (is_for_people && has_headlines) || has_format(run, "ranges");
    if (run->is_trial || setting_given(settings, "no-ranges"))
        settings_remove(settings, "ranges");
    else if (is_implied && !setting_given(settings, "ranges"))
        settings_give_named(settings, "ranges", NULL);
    settings_remove(settings, "no-ranges");
}

static bool is_wanted(const Run *run, const Settings *settings) {
    (void)settings;
    return run_solves(run);
}

/* A new workbook has a scenario that runs, and a user who then types a shock may not know that it is there. */
static void tell_of_added_shocks(Run *run, const File *file) {
    Scenarios scenarios;
    QUIETLY(scenarios = scenarios_with_shocks(run_arena(run), file, (Texts){0}));
    const Scenario *first = scenarios.count == 1 ? scenarios.items : NULL;
    if (run->is_of_workbook && first && text_equal(first->name, EXAMPLE_SCENARIO) && first->shocks.count)
        warning(CODE("shock-added") PLACE("%s") ": " SETTING(
                    "shock") " is added to the scenario '%s', which already has %s" ADVICE
                             "; to solve your shock alone, delete that line of the sheet 'scenarios'",
                file->name, first->name, first->shocks.items[0].text);
    else
        note(CODE("shock-added") SETTING("shock") " is added to every scenario of %s", file->name);
}

static void in_run(Run *run, const Settings *settings) {
    if (setting_given(settings, "scenarios") && setting_given(settings, "shock"))
        tell_of_added_shocks(run, setting_file(settings, "scenarios"));
    solve(&run->study, settings, setting_given(&run->settings, "ranges") || has_format(run, "ranges"));
}

const Step solve_step = {
    .name = "solve", .command = "sam-solve", .work = work, .is_wanted = is_wanted, .adapt = adapt, .in_run = in_run};
