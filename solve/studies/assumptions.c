/* Lists the assumptions that a model offers, and makes the calibration or the closure of each. */
#include "solve/studies/assumptions.h"

#include "calibrate/calibration/recalibrate.h"
#include "calibrate/evaluation/sets.h"
#include "solve/studies/years.h"

#define DOES_NOT_APPLY CODE("variant-does-not-apply")

Assumptions assumptions_of(Arena *arena, const Model *model) {
    static const struct {
        Tag tag;
        const char *name;
    } kinds[] = {{TAG_TRADE_ELASTICITY, "trade"}, {TAG_PRODUCTION_ELASTICITY, "production"}};
    static const struct {
        double factor;
        const char *name;
    } changes[] = {{0.5, "halved"}, {2, "doubled"}};
    Assumptions all = {0};
    for (int k = 0; k < COUNT_OF(kinds); k++)
        for (int c = 0; c < COUNT_OF(changes); c++) {
            Variant variant = {.name = text_format(arena, "%s-%s", kinds[k].name, changes[c].name),
                               .assumption = text_format(arena, "the size of the %s elasticities", kinds[k].name),
                               .condition =
                                   text_format(arena, "the %s elasticities are %s", kinds[k].name, changes[c].name)};
            PUSH(arena, all, (Assumption){.variant = variant, .tag = kinds[k].tag, .factor = changes[c].factor});
        }
    Statements options = statements_of_kind(arena, model, STATEMENT_VARIANT);
    for (int i = 0; i < options.count; i++) {
        const Statement *option = options.items[i];
        Variant variant = {.name = option->name, .condition = option->description};
        if (!*option->description)
            variant.condition = text_format(arena, "%s is %s", option->family, option->option);
        variant.assumption = text_format(arena, "whether %s", variant.condition);
        PUSH(arena, all, (Assumption){.variant = variant, .option = option});
    }
    return all;
}

const Instance *instance_assuming(Arena *arena, const Instance *instance, const Assumption *assumption) {
    Inputs inputs = {0};
    for (int i = 0; i < instance->inputs.count; i++)
        PUSH(arena, inputs, instance->inputs.items[i]);
    Statements tagged = tagged_symbols(arena, instance->model, assumption->tag);
    Texts varied = {0};
    for (int i = 0; i < tagged.count; i++) {
        const char *name = tagged.items[i]->name;
        if (tagged.items[i]->kind != STATEMENT_INPUT)
            continue;
        PUSH(arena, varied, name);
        PUSH(arena, inputs,
             (Assignment){
                 .key = name, .value = assumption->factor, .multiplies = true, .place = assumption->variant.name});
    }
    if (!varied.count)
        fail(STATUS_BAD_INPUT, DOES_NOT_APPLY "the model tags no input as such an elasticity");
    Recalibration recalibration = recalibration_new(arena, instance, varied);
    return recalibrate(arena, &recalibration, inputs);
}

static const Yaml *text_node(Arena *arena, const Statement *variant, const char *text) {
    return COPY(arena, &((Yaml){.kind = YAML_TEXT, .file = variant->name, .text = text}), 1);
}

/* A copy of a map, which may be NULL, with one more entry at its end. */
static const Yaml *with_entry(Arena *arena, const Yaml *map, const Yaml *key, const Yaml *item) {
    int count = map ? map->count : 0;
    Yaml longer = {.kind = YAML_MAP,
                   .file = key->file,
                   .count = count + 1,
                   .keys = NEW(arena, const Yaml *, count + 1),
                   .items = NEW(arena, const Yaml *, count + 1)};
    for (int i = 0; i <= count; i++) {
        longer.keys[i] = i < count ? map->keys[i] : key;
        longer.items[i] = i < count ? map->items[i] : item;
    }
    return COPY(arena, &longer, 1);
}

static bool is_option_of(const Statement *variant, const Statement *option) {
    return option->kind == STATEMENT_CLOSURE && text_equal(option->name, variant->family) &&
           text_equal(option->option, variant->option) && !option->arguments.count &&
           option->domain.arity == variant->domain.arity;
}

static bool is_offered(const Model *model, const Statement *variant) {
    for (int s = 0; s < model->statements.count; s++)
        if (is_option_of(variant, &model->statements.items[s]))
            return true;
    return false;
}

static bool is_chosen(const System *system, const Statement *variant, int member) {
    for (int i = 0; i < system->choices.count; i++)
        if (system->choices.items[i].member == member && is_option_of(variant, system->choices.items[i].option))
            return true;
    return false;
}

static const System *system_of(Arena *arena, const Instance *instance, const Scenario *scenario) {
    return scenario->years.count ? system_for_years(arena, instance, scenario, NULL)
                                 : system_new(arena, instance, scenario->closure);
}

/* Fails if an account's role is in doubt, and the set would hold it under one reading and not another. */
static void need_sure_roles(const Sam *sam, const Node *set) {
    for (int i = 0; set->kind == NODE_ROLE && i < sam->accounts.count; i++) {
        const Account *account = &sam->accounts.items[i];
        if (account->rivals &&
            (account->role == (Role)set->reference || role_set_has(account->rivals, (Role)set->reference)))
            fail(STATUS_BAD_INPUT, DOES_NOT_APPLY "it is in doubt whether %s is %s", account->name,
                 role_names[set->reference]);
    }
    for (int i = 0; i < set->parts.count; i++)
        need_sure_roles(sam, set->parts.items[i]);
}

/* What a scenario would write after the family's name: the option, or a map of members to it. */
static const Yaml *choice_of(Arena *arena, const System *own, const Statement *variant) {
    const Instance *instance = own->instance;
    const Yaml *option = text_node(arena, variant, variant->option), *choice = NULL;
    if (variant->domain.arity)
        need_sure_roles(instance->sam, variant->domain.binders.items[0].set);
    bool is_new = false;
    Frame frame = frame_on(instance, NULL);
    for (Walk each = {.domain = &variant->domain}; walk(&frame, &each);) {
        if (variant->body && !holds(&frame, variant->body))
            continue;
        int member = variant->domain.arity ? frame.indices[0] : -1;
        is_new = is_new || !is_chosen(own, variant, member);
        choice = member < 0
                     ? option
                     : with_entry(arena, choice, text_node(arena, variant, sam_name(instance->sam, member)), option);
    }
    if (!choice)
        fail(STATUS_BAD_INPUT, DOES_NOT_APPLY "the SAM lacks the accounts or payments that it needs");
    if (!is_new)
        fail(STATUS_BAD_INPUT, DOES_NOT_APPLY "the scenario already assumes that");
    return choice;
}

const Yaml *closure_assuming(Arena *arena, const Instance *instance, const Scenario *scenario,
                             const Assumption *assumption) {
    const Statement *variant = assumption->option;
    if (!is_offered(instance->model, variant))
        fail(STATUS_BAD_INPUT, DOES_NOT_APPLY "the model has no closure %s: %s", variant->family, variant->option);
    const Yaml *choice = choice_of(arena, system_of(arena, instance, scenario), variant);
    Scenario other = *scenario;
    other.closure = with_entry(arena, scenario->closure, text_node(arena, variant, variant->family), choice);
    if (!scenario->closure && !scenario->years.count)
        return other.closure;
    const System *system = system_of(arena, instance, &other);
    if (system->free_count != system->equations.count)
        fail(STATUS_BAD_INPUT, DOES_NOT_APPLY "it does not fit what the scenario's own closure fixes and frees");
    return other.closure;
}
