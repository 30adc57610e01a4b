/* Lists the models, and a calibrated model's inputs, closures and the symbols that a shock can reach. */
#include "web/describe/model.h"

#include <math.h>
#include <string.h>

#include "base/message.h"
#include "base/number.h"
#include "calibrate/language/load.h"
#include "sam/file/write.h"
#include "solve/scenario/closure.h"
#include "web/describe/figure.h"

static void add_setting(Arena *arena, json_t *out, Setting setting) {
    json_t *entry = json_add_object(out, NULL);
    json_add_text(entry, "name", setting.name);
    json_add_text(entry, "type", setting_type_names[setting.type]);
    json_add_text(entry, "form", setting.form);
    json_add_text(entry, "help", setting.help);
    json_add_texts(entry, "choices", text_split(arena, setting.choices ? setting.choices : "", ','));
    json_add_text(entry, "fallback", setting.fallback);
    json_add_boolean(entry, "repeats", setting.repeats);
    json_t *steps_list = json_add_list(entry, "steps");
    for (StepNumber step = 0; step < STEPS; step++)
        if (setting.steps & STEP_BIT(step))
            json_add_text(steps_list, NULL, study_steps[step]->name);
}

void describe_catalogue(json_t *out, Run *run, const char *argument) {
    (void)argument;
    json_t *settings_list = json_add_list(out, "settings"), *steps_list = json_add_list(out, "steps");
    for (int number = 0; number < setting_count(); number++)
        add_setting(run->arena, settings_list, setting_at(number));
    for (StepNumber step = 0; step < STEPS; step++)
        json_add_text(steps_list, NULL, study_steps[step]->name);
    Texts names = model_built_in_names(run->arena);
    json_t *models_list = json_add_list(out, "models");
    for (int i = 0; i < names.count; i++) {
        json_t *entry = json_add_object(models_list, NULL);
        json_add_text(entry, "name", names.items[i]);
        json_add_text(entry, "title", model_load(run->arena, names.items[i])->title);
    }
    json_t *roles_list = json_add_list(out, "roles");
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++) {
        json_t *entry = json_add_object(roles_list, NULL);
        json_add_text(entry, "name", role_names[role]);
        json_add_boolean(entry, "hasSubject", role_has_subject(role));
    }
    json_add_texts(out, "formats", text_split(run->arena, SAM_FORMATS, ','));
}

/* With no system, any element counts. */
static bool is_within_reach(const System *system, int slot) {
    return !system || (!system->is_free[slot] && system->in_equation[slot]);
}

static bool has_element_within_reach(const Symbol *symbol, const System *system) {
    for (int element = 0; symbol->extent && element < symbol->extent->count; element++)
        if (is_within_reach(system, symbol->first_slot + element))
            return true;
    return false;
}

/* The accounts that an index takes, and the roles that pick several of them but not all. */
static void add_index(json_t *out, const Sam *sam, const bool *taken) {
    int of_role[ROLE_COUNT] = {0}, count = 0;
    json_t *entry = json_add_object(out, NULL);
    json_t *accounts_list = json_add_list(entry, "accounts");
    for (int account = 0; account < sam->accounts.count; account++) {
        if (!taken[account])
            continue;
        json_add_text(accounts_list, NULL, sam_name(sam, account));
        of_role[sam_role(sam, account)]++;
        count++;
    }
    json_t *roles_list = json_add_list(entry, "roles");
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++) {
        bool means_itself = sam_find(sam, role_names[role]) < 0 && roles_selected_by(role) == ROLE_BIT(role);
        if (means_itself && of_role[role] > 1 && of_role[role] < count)
            json_add_text(roles_list, NULL, role_names[role]);
    }
}

static void add_symbol(Arena *arena, json_t *out, const Instance *instance, const Statement *statement,
                       const System *system) {
    const Symbol *symbol = symbol_of(instance, statement);
    json_add_text(out, "name", statement->name);
    json_add_text(out, "description", statement->description);
    json_t *indices_list = json_add_list(out, "indices");
    for (int k = 0; k < symbol->extent->arity; k++) {
        bool *taken = NEW(arena, bool, instance->sam->accounts.count);
        for (int element = 0; element < symbol->extent->count; element++)
            if (is_within_reach(system, symbol->first_slot + element))
                taken[extent_element(symbol->extent, element)[k]] = true;
        add_index(indices_list, instance->sam, taken);
    }
}

/* Such as "cser: 1.2", for each value that a parameters file gave the input. */
static Texts given_values(Arena *arena, const Instance *instance, const Statement *input) {
    Texts values = {0};
    for (int i = 0; i < instance->inputs.count; i++) {
        const Assignment *given = &instance->inputs.items[i];
        if (!text_equal(given->key, input->name))
            continue;
        const char *where = given->depth ? text_list(arena, given->selectors, given->depth, MOST_INDICES) : "*";
        PUSH(
            arena, values,
            text_format(arena, "%s: %s", text_equal(where, "*") ? "all" : where, number_readable(arena, given->value)));
    }
    return values;
}

static const char *source_text(Arena *arena, const Node *node) {
    return node ? text_slice(arena, node->first->start, (size_t)(node->last->end - node->first->start)) : "";
}

static void add_inputs(Arena *arena, json_t *out, const Instance *instance) {
    json_t *inputs_list = json_add_list(out, "inputs");
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *input = &instance->model->statements.items[s];
        if (input->kind != STATEMENT_INPUT || !has_element_within_reach(symbol_of(instance, input), NULL))
            continue;
        json_t *entry = json_add_object(inputs_list, NULL);
        add_symbol(arena, entry, instance, input, NULL);
        json_add_text(entry, "fallback", source_text(arena, input->body));
        json_add_texts(entry, "given", given_values(arena, instance, input));
    }
}

static void add_option(json_t *out, const System *usual, const Statement *option) {
    json_t *entry = json_add_object(out, NULL);
    json_add_text(entry, "family", option->name);
    json_add_text(entry, "name", option->option);
    json_add_text(entry, "description", option->description);
    json_add_boolean(entry, "byAccount", option->domain.arity > 0);
    json_t *arguments_list = json_add_list(entry, "arguments");
    for (int i = 0; i < option->arguments.count; i++)
        json_add_text(arguments_list, NULL, option->arguments.items[i].name->text);
    json_t *default_for_list = json_add_list(entry, "defaultFor");
    for (int i = 0; i < usual->choices.count; i++) {
        Choice choice = usual->choices.items[i];
        if (choice.option == option)
            json_add_text(default_for_list, NULL,
                          choice.member < 0 ? "" : sam_name(usual->instance->sam, choice.member));
    }
}

/* An input is in no equation, as a shock to it calibrates again, so it is listed with no system. */
static void add_targets(Arena *arena, json_t *out, const char *key, const Instance *instance, const System *system,
                        StatementKind kind) {
    json_t *list = json_add_list(out, key);
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *statement = &instance->model->statements.items[s];
        if (statement->kind != kind || !symbol_can_move(statement) ||
            !has_element_within_reach(symbol_of(instance, statement), system))
            continue;
        const Symbol *symbol = symbol_of(instance, statement);
        const double *base = instance->base.items + symbol->first_slot;
        double least = base[0], most = base[0];
        for (int element = 1; element < symbol->extent->count; element++) {
            least = fmin(least, base[element]);
            most = fmax(most, base[element]);
        }
        json_t *entry = json_add_object(list, NULL);
        add_symbol(arena, entry, instance, statement, system);
        json_add_figure(arena, entry, "least", least);
        json_add_figure(arena, entry, "most", most);
    }
}

static void add_name(json_t *list, const Statement *statement) {
    json_t *entry = json_add_object(list, NULL);
    json_add_text(entry, "name", statement->name);
    json_add_text(entry, "description", statement->description);
    json_add_list(entry, "indices");
}

/* The groups that one shock scales, and the single variables that the model solves for, which a baseline can target. */
static void add_groups_and_outcomes(json_t *out, const System *system) {
    const Instance *instance = system->instance;
    json_t *groups = json_add_list(out, "groups"), *outcomes = json_add_list(out, "outcomes");
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *statement = &instance->model->statements.items[s];
        const Symbol *symbol = statement->kind == STATEMENT_VARIABLE ? symbol_of(instance, statement) : NULL;
        bool is_single = symbol && symbol->extent && symbol->extent->count == 1 && !symbol->extent->arity;
        if (statement->kind == STATEMENT_GROUP)
            add_name(groups, statement);
        else if (is_single && system->is_free[symbol->first_slot])
            add_name(outcomes, statement);
    }
}

typedef struct {
    Arena *arena;
    const Yaml *closure;
    bool has_years;
    const System *system; /* the default one, until the closure's is made */
} Trial;

static void try_closure(void *data) {
    Trial *trial = data;
    const Instance *instance = trial->system->instance;
    if (trial->has_years)
        trial->system = system_over_years(trial->arena, instance, trial->closure, NULL, NULL);
    else if (trial->closure)
        trial->system = system_new(trial->arena, instance, trial->closure);
}

/* A closure that fails must still be shown, so that it can be mended. */
static void add_reach(json_t *out, Trial trial) {
    Arena *arena = trial.arena;
    Failure failure;
    bool works = attempt(try_closure, &trial, &failure);
    if (!works)
        fail_if_fatal(&failure);
    json_t *entry = json_add_object(out, NULL);
    json_add_text(entry, "fault", works ? "" : worded(arena, failure.message));
    const Instance *instance = trial.system->instance;
    add_targets(arena, entry, "variables", instance, trial.system, STATEMENT_VARIABLE);
    add_targets(arena, entry, "parameters", instance, trial.system, STATEMENT_PARAMETER);
    add_targets(arena, entry, "inputs", instance, NULL, STATEMENT_INPUT);
    add_groups_and_outcomes(entry, trial.system);
}

void describe_model(json_t *out, Run *run, const char *question) {
    const Yaml *asked = yaml_read(run->arena, (File){"the closure", question, strlen(question)});
    const Instance *instance = run->study.calibrated;
    bool has_years = yaml_get(asked, "years") != NULL;
    const System *usual =
        has_years ? system_over_years(run->arena, instance, NULL, NULL, NULL) : system_new(run->arena, instance, NULL);
    add_inputs(run->arena, out, instance);
    json_t *options_list = json_add_list(out, "options");
    for (int s = 0; s < instance->model->statements.count; s++)
        if (instance->model->statements.items[s].kind == STATEMENT_CLOSURE)
            add_option(options_list, usual, &instance->model->statements.items[s]);
    const Yaml *closures = yaml_list(run->arena, yaml_get(asked, "closures"), "the closures");
    json_t *reach_list = json_add_list(out, "reach");
    for (int i = 0; i < closures->count; i++)
        add_reach(reach_list,
                  (Trial){run->arena, closures->items[i]->count ? closures->items[i] : NULL, has_years, usual});
}
