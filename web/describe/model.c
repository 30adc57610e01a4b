/* Lists the models, and a calibrated model's inputs, closures and the symbols that a shock can reach. */
#include "web/describe/model.h"

#include <math.h>

#include "balance/balance.h"
#include "base/message.h"
#include "base/number.h"
#include "calibrate/language/load.h"
#include "sam/file/write.h"
#include "solve/scenario/closure.h"
#include "study/stream.h"
#include "tools/sam_io.h"
#include "web/describe/json.h"

void describe_catalogue(Buffer *out, const Invocation *call) {
    Texts names = model_built_in_names(call->arena);
    json_list(out, "models");
    for (int i = 0; i < names.count; i++) {
        json_object(out, NULL);
        json_text(out, "name", names.items[i]);
        json_text(out, "title", model_load(call->arena, names.items[i])->title);
        json_end_object(out);
    }
    json_end_list(out);
    json_list(out, "roles");
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++) {
        json_object(out, NULL);
        json_text(out, "name", role_names[role]);
        json_boolean(out, "hasSubject", role_has_subject(role));
        json_end_object(out);
    }
    json_end_list(out);
    json_list(out, "methods");
    for (int method = 0; method < METHODS; method++)
        json_text(out, NULL, method_names[method]);
    json_end_list(out);
    json_texts(out, "formats", text_split(call->arena, SAM_FORMATS, ','));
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
static void put_index(Buffer *out, const Sam *sam, const bool *taken) {
    int of_role[ROLE_COUNT] = {0}, count = 0;
    json_object(out, NULL);
    json_list(out, "accounts");
    for (int account = 0; account < sam->accounts.count; account++) {
        if (!taken[account])
            continue;
        json_text(out, NULL, sam_name(sam, account));
        of_role[sam_role(sam, account)]++;
        count++;
    }
    json_end_list(out);
    json_list(out, "roles");
    for (Role role = ROLE_NONE + 1; role < ROLE_COUNT; role++) {
        bool means_itself = sam_find(sam, role_names[role]) < 0 && roles_selected_by(role) == ROLE_BIT(role);
        if (means_itself && of_role[role] > 1 && of_role[role] < count)
            json_text(out, NULL, role_names[role]);
    }
    json_end_list(out);
    json_end_object(out);
}

static void put_symbol(Buffer *out, const Instance *instance, const Statement *statement, const System *system) {
    const Symbol *symbol = symbol_of(instance, statement);
    json_text(out, "name", statement->name);
    json_text(out, "description", statement->description);
    json_list(out, "indices");
    for (int k = 0; k < symbol->extent->arity; k++) {
        bool *taken = NEW(out->arena, bool, instance->sam->accounts.count);
        for (int element = 0; element < symbol->extent->count; element++)
            if (is_within_reach(system, symbol->first_slot + element))
                taken[extent_element(symbol->extent, element)[k]] = true;
        put_index(out, instance->sam, taken);
    }
    json_end_list(out);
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

static void put_inputs(Buffer *out, const Instance *instance) {
    json_list(out, "inputs");
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *input = &instance->model->statements.items[s];
        if (input->kind != STATEMENT_INPUT || !has_element_within_reach(symbol_of(instance, input), NULL))
            continue;
        json_object(out, NULL);
        put_symbol(out, instance, input, NULL);
        json_text(out, "fallback", source_text(out->arena, input->body));
        json_texts(out, "given", given_values(out->arena, instance, input));
        json_end_object(out);
    }
    json_end_list(out);
}

static void put_option(Buffer *out, const System *usual, const Statement *option) {
    json_object(out, NULL);
    json_text(out, "family", option->name);
    json_text(out, "name", option->option);
    json_text(out, "description", option->description);
    json_boolean(out, "byAccount", option->domain.arity > 0);
    json_list(out, "arguments");
    for (int i = 0; i < option->arguments.count; i++)
        json_text(out, NULL, option->arguments.items[i].name->text);
    json_end_list(out);
    json_list(out, "defaultFor");
    for (int i = 0; i < usual->choices.count; i++) {
        Choice choice = usual->choices.items[i];
        if (choice.option == option)
            json_text(out, NULL, choice.member < 0 ? "" : sam_name(usual->instance->sam, choice.member));
    }
    json_end_list(out);
    json_end_object(out);
}

static void put_targets(Buffer *out, const char *key, const System *system, StatementKind kind) {
    const Instance *instance = system->instance;
    json_list(out, key);
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *statement = &instance->model->statements.items[s];
        if (statement->kind != kind || !has_element_within_reach(symbol_of(instance, statement), system))
            continue;
        const Symbol *symbol = symbol_of(instance, statement);
        const double *base = instance->base.items + symbol->first_slot;
        double least = base[0], most = base[0];
        for (int element = 1; element < symbol->extent->count; element++) {
            least = fmin(least, base[element]);
            most = fmax(most, base[element]);
        }
        json_object(out, NULL);
        put_symbol(out, instance, statement, system);
        json_figure(out, "least", least);
        json_figure(out, "most", most);
        json_end_object(out);
    }
    json_end_list(out);
}

typedef struct {
    Arena *arena;
    const Yaml *closure;
    const System *system; /* the default one, until the closure's is made */
} Trial;

static void try_closure(void *data) {
    Trial *trial = data;
    if (trial->closure)
        trial->system = system_new(trial->arena, trial->system->instance, trial->closure);
}

/* A closure that fails must still be shown, so that it can be mended. */
static void put_reach(Buffer *out, const System *usual, const Yaml *closure) {
    Trial trial = {.arena = out->arena, .closure = closure, .system = usual};
    Failure failure;
    bool works = attempt(try_closure, &trial, &failure);
    if (!works)
        fail_if_fatal(&failure);
    json_object(out, NULL);
    json_text(out, "fault", works ? "" : worded(out->arena, failure.message));
    put_targets(out, "variables", trial.system, STATEMENT_VARIABLE);
    put_targets(out, "parameters", trial.system, STATEMENT_PARAMETER);
    json_end_object(out);
}

void describe_model(Buffer *out, const Invocation *call) {
    Study study = command_read_study(call, 0, NULL);
    const Instance *instance = study_calibrated(&study);
    const System *usual = system_new(call->arena, instance, NULL);
    put_inputs(out, instance);
    json_list(out, "options");
    for (int s = 0; s < instance->model->statements.count; s++)
        if (instance->model->statements.items[s].kind == STATEMENT_CLOSURE)
            put_option(out, usual, &instance->model->statements.items[s]);
    json_end_list(out);
    const Yaml *closures = yaml_list(call->arena, yaml_read(call->arena, command_read_file(call, 1)), "the closures");
    json_list(out, "reach");
    for (int i = 0; i < closures->count; i++)
        put_reach(out, usual, closures->items[i]->count ? closures->items[i] : NULL);
    json_end_list(out);
}
