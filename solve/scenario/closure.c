/* Applies a model's default closure, then a scenario's options and its fix, free and tie lists. */
#include "solve/scenario/closure.h"

#include "calibrate/evaluation/equation.h"
#include "calibrate/evaluation/sets.h"
#include "calibrate/language/model.h"
#include "solve/scenario/closure_parameters.h"

typedef struct {
    Arena *arena;
    const Instance *instance;
    System *system;
    Compiler compiler;
    bool is_late;      /* the second of two closures is being read */
    Instance *rebased; /* while it is applied, the instance with the reference as its base; else NULL */
    bool *swapped;     /* by slot: the closure being read has fixed or freed it */
} Builder;

static void set_free(Builder *builder, Frame *frame, const Node *target, bool is_free) {
    const Symbol *symbol = &builder->instance->symbols[target->reference];
    for (int element = 0; element < symbol->extent->count; element++) {
        int k = 0;
        while (k < target->parts.count &&
               set_has(frame, target->parts.items[k], extent_element(symbol->extent, element)[k]))
            k++;
        if (k == target->parts.count)
            builder->system->is_free[symbol->first_slot + element] = is_free;
    }
}

static void hold(Builder *builder, Frame frame, const Statement *statement, const Node *relation) {
    if (builder->rebased)
        frame.instance = builder->rebased;
    Equation equation = compile_relation(&builder->compiler, frame, statement, relation);
    equation.rebased = builder->rebased;
    builder->system->uses_reference |= builder->rebased != NULL;
    PUSH(builder->arena, builder->system->equations, equation);
}

static void act(Builder *builder, Frame *frame, const Statement *statement) {
    for (int i = 0; i < statement->actions.count; i++) {
        const Action *action = &statement->actions.items[i];
        for (Walk each = {.domain = &action->domain}; action->kind != ACTION_NEXT && walk(frame, &each);)
            if (action->kind == ACTION_HOLD)
                hold(builder, *frame, statement, action->target);
            else
                set_free(builder, frame, action->target, action->kind == ACTION_FREE);
    }
}

static bool offered_to(const Instance *instance, const Statement *option, int member) {
    Frame frame = frame_on(instance, NULL);
    for (Walk each = {&option->domain}; walk(&frame, &each);)
        if (member < 0 || frame.indices[0] == member)
            return true;
    return false;
}

Texts closure_options_of(Arena *arena, const Instance *instance, int account) {
    Texts options = {0};
    for (int s = 0; s < instance->model->statements.count; s++) {
        const Statement *option = &instance->model->statements.items[s];
        if (option->kind == STATEMENT_CLOSURE && option->domain.arity && option->actions.count &&
            !option->arguments.count && offered_to(instance, option, account))
            PUSH(arena, options,
                 text_format(arena, "%s: {%s: %s}", option->name, sam_name(instance->sam, account), option->option));
    }
    return options;
}

static const Statement *find_option(const Model *model, const char *family, const char *name, const Yaml *arguments) {
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *option = &model->statements.items[s];
        bool fits = option->kind == STATEMENT_CLOSURE && text_equal(option->name, family) &&
                    (!name || (text_equal(option->option, name) &&
                               option->arguments.count == (arguments ? arguments->count : 0)));
        for (int i = 0; fits && arguments && i < option->arguments.count; i++)
            fits = yaml_get(arguments, option->arguments.items[i].name->text) != NULL;
        if (fits)
            return option;
    }
    return NULL;
}

static bool same_choice(Choice a, Choice b) {
    for (int i = 0; a.option == b.option && i < a.option->arguments.count; i++) {
        const char *name = a.option->arguments.items[i].name->text;
        if (!text_equal(yaml_text(yaml_get(a.arguments, name), name), yaml_text(yaml_get(b.arguments, name), name)))
            return false;
    }
    return a.option == b.option;
}

static void choose(Builder *builder, Choice choice) {
    choice.is_late = builder->is_late;
    for (int i = 0; i < builder->system->choices.count; i++) {
        Choice *earlier = &builder->system->choices.items[i];
        if (earlier->member == choice.member && text_equal(earlier->option->name, choice.option->name)) {
            if (choice.is_late && same_choice(*earlier, choice))
                choice.is_late = earlier->is_late;
            *earlier = choice;
            return;
        }
    }
    PUSH(builder->arena, builder->system->choices, choice);
}

/* The families, or with a family its options, as a scenario would write them. */
static Texts names_on_offer(Arena *arena, const Model *model, const char *family) {
    Texts names = {0};
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *option = &model->statements.items[s];
        if (option->kind != STATEMENT_CLOSURE || (family && !text_equal(option->name, family)))
            continue;
        const char *name = family ? option->option : option->name;
        for (int i = 0; family && i < option->arguments.count; i++)
            name = text_format(arena, "%s %s %s", name, i ? "and" : "with", option->arguments.items[i].name->text);
        if (text_position(names.items, names.count, name) < 0)
            PUSH(arena, names, name);
    }
    return names;
}

static Choice read_choice(const Builder *builder, const char *family, const Yaml *node) {
    bool has_arguments = node->kind == YAML_MAP && node->count == 1;
    const char *name = yaml_text(has_arguments ? node->keys[0] : node, "an option");
    Choice choice = {.member = -1, .arguments = has_arguments ? yaml_map(node->items[0], name) : NULL};
    choice.option = find_option(builder->instance->model, family, name, choice.arguments);
    if (!choice.option) {
        Texts names = names_on_offer(builder->arena, builder->instance->model, family);
        yaml_fail(node, CODE("unknown-closure") "%s has no option %s%s%s" ADVICE "; choose from %s", family, name,
                  has_arguments ? " with these arguments" : "",
                  text_suggestion(builder->arena, name, names.items, has_arguments ? 0 : names.count),
                  text_list(builder->arena, names.items, names.count, names.count));
    }
    return choice;
}

static void choose_for_members(Builder *builder, const char *family, const char *selector, const Yaml *node) {
    const Sam *sam = builder->instance->sam;
    Choice choice = read_choice(builder, family, node);
    bool *chosen = NEW(builder->arena, bool, sam->accounts.count), any = false;
    sam_select(sam, selector, chosen);
    for (choice.member = 0; choice.member < sam->accounts.count; choice.member++)
        if (chosen[choice.member] && offered_to(builder->instance, choice.option, choice.member)) {
            choose(builder, choice);
            any = true;
        }
    if (!any)
        yaml_fail(node, CODE("unknown-account") "%s names no account that can be %s under %s%s" ADVICE "; correct it",
                  selector, choice.option->option, family,
                  sam_match(sam, selector) < 0 ? sam_suggestion(builder->arena, sam, selector) : "");
}

static void read_family(Builder *builder, const Yaml *key, const Yaml *node) {
    const Model *model = builder->instance->model;
    const Statement *first = find_option(model, key->text, NULL, NULL);
    if (!first) {
        Texts names = names_on_offer(builder->arena, model, NULL);
        yaml_fail(key, CODE("unknown-closure") "%s has no closure %s%s" ADVICE "; use fix, free, tie, %s", model->name,
                  key->text, text_suggestion(builder->arena, key->text, names.items, names.count),
                  text_list(builder->arena, names.items, names.count, names.count));
    }
    if (!first->domain.arity)
        choose(builder, read_choice(builder, key->text, node));
    else if (node->kind == YAML_TEXT)
        choose_for_members(builder, key->text, "*", node);
    else
        for (int i = 0; i < yaml_map(node, key->text)->count; i++)
            choose_for_members(builder, key->text, node->keys[i]->text, node->items[i]);
}

Frame choice_frame(Arena *arena, const Instance *instance, Choice choice) {
    Frame frame = frame_on(instance, NULL);
    frame.indices[0] = choice.member;
    for (int i = 0; i < choice.option->arguments.count; i++) {
        Argument argument = choice.option->arguments.items[i];
        const Yaml *value = yaml_get(choice.arguments, argument.name->text);
        if (!argument.account) {
            frame.arguments[i] = yaml_number(value, argument.name->text);
            continue;
        }
        int account = sam_match(instance->sam, yaml_text(value, argument.name->text));
        if (account < 0 || !set_has(&frame, argument.account->set, account))
            yaml_fail(value, CODE("unknown-closure") "%s must be an account in %s", argument.name->text,
                      node_text(arena, &frame, argument.account->set));
        frame.indices[argument.account->first_register] = account;
    }
    return frame;
}

static void apply_choice(Builder *builder, Choice choice) {
    Frame frame = choice_frame(builder->arena, builder->instance, choice);
    act(builder, &frame, choice.option);
}

/* Adds a line for each option among the choices from the given one on. */
static void describe_choices(Builder *builder, int first) {
    Arena *arena = builder->arena;
    bool *done = NEW(arena, bool, builder->system->choices.count);
    for (int i = first; i < builder->system->choices.count; i++) {
        Choice choice = builder->system->choices.items[i];
        if (done[i] || (choice.member >= 0 && !choice.option->actions.count))
            continue;
        Texts members = {0};
        for (int j = i; choice.member >= 0 && j < builder->system->choices.count; j++) {
            Choice other = builder->system->choices.items[j];
            if (other.option == choice.option && other.arguments == choice.arguments) {
                PUSH(arena, members, sam_name(builder->instance->sam, other.member));
                done[j] = true;
            }
        }
        Buffer line = buffer_new(arena);
        buffer_format(&line, "%s%s%s: %s", choice.option->name, members.count ? " " : "",
                      text_list(arena, members.items, members.count, 12), choice.option->option);
        for (int k = 0; choice.arguments && k < choice.arguments->count; k++)
            buffer_format(&line, ", %s %s", choice.arguments->keys[k]->text, choice.arguments->items[k]->text);
        if (*choice.option->description)
            buffer_format(&line, " (%s)", choice.option->description);
        PUSH(arena, builder->system->words, line.text);
    }
}

/* Fixes or frees the variables in a list, and returns their slots. */
static Ints swap(Builder *builder, const Yaml *node, const char *verb) {
    Arena *arena = builder->arena;
    const Yaml *list = yaml_list(arena, node, verb);
    bool to_free = !text_equal(verb, "fix");
    Ints all = {0};
    for (int i = 0; i < list->count; i++) {
        Target target = target_parse(arena, yaml_text(list->items[i], "a variable"), yaml_place(arena, list->items[i]));
        Ints slots = target_slots(arena, builder->instance, &target);
        const Statement *symbol = slot_statement(builder->instance, slots.items[0]);
        if (!symbol_can_move(symbol))
            yaml_fail(list->items[i],
                      CODE("bad-closure") "%s is not a variable or parameter, so it is always fixed" ADVICE
                                          "; remove it",
                      target.name);
        for (int k = 0; k < slots.count; k++) {
            if (builder->swapped[slots.items[k]] && builder->system->is_free[slots.items[k]] != to_free &&
                !target.depth)
                yaml_fail(list->items[i], CODE("bad-closure") "%s is both fixed and freed" ADVICE "; keep one",
                          target.text);
            builder->system->is_free[slots.items[k]] = to_free;
            builder->system->named[slots.items[k]] = builder->swapped[slots.items[k]] = true;
            PUSH(arena, all, slots.items[k]);
        }
        PUSH(arena, builder->system->words,
             text_format(arena, "overriding the above, %s %s (%s)", verb, target.text, symbol->description));
    }
    return all;
}

/* Frees the variables, and makes each move from its base by as much as the first does. */
static void tie(Builder *builder, const Yaml *group) {
    Ints slots = swap(builder, group, "tie");
    const double *base = (builder->rebased ? builder->rebased : builder->instance)->base.items;
    builder->system->uses_reference |= builder->rebased != NULL;
    if (slots.count < 2)
        yaml_fail(group, CODE("bad-closure") "a tie needs two variables or more, as in tie: [[TYHADJ, TYEADJ]]");
    for (int i = 1; i < slots.count; i++) {
        int first = slots.items[0], other = slots.items[i];
        Term moved = term_unary(&builder->compiler.tape, OP_SHIFT, (Term){first, 0}, base[other] - base[first]);
        PUSH(builder->arena, builder->system->equations,
             compile_term(&builder->compiler, builder->instance, other, moved));
    }
}

static void apply_scenario_swaps(Builder *builder, const Yaml *closure) {
    if (!closure)
        return;
    builder->swapped = NEW(builder->arena, bool, builder->instance->base.count);
    swap(builder, yaml_get(closure, "fix"), "fix");
    swap(builder, yaml_get(closure, "free"), "free");
    const Yaml *ties = yaml_list(builder->arena, yaml_get(closure, "tie"), "tie");
    bool one_group = ties->count && ties->items[0]->kind == YAML_TEXT;
    for (int i = 0; i < (one_group ? 1 : ties->count); i++)
        tie(builder, one_group ? ties : ties->items[i]);
}

static void apply_fix_statements(Builder *builder) {
    const Model *model = builder->instance->model;
    Frame frame = frame_on(builder->instance, NULL);
    for (int s = 0; s < model->statements.count; s++)
        if (model->statements.items[s].kind == STATEMENT_FIX)
            act(builder, &frame, &model->statements.items[s]);
}

/* The ordinary defaults, or those that hold only with years. */
static void choose_defaults(Builder *builder, bool with_years) {
    const Model *model = builder->instance->model;
    Frame frame = frame_on(builder->instance, NULL);
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        if (statement->kind != STATEMENT_DEFAULT || statement->with_years != with_years)
            continue;
        Choice choice = {.option = find_option(model, statement->name, statement->option, NULL), .by_default = true};
        for (Walk each = {.domain = &statement->domain}; walk(&frame, &each);) {
            choice.member = statement->domain.arity ? frame.indices[0] : -1;
            if (!statement->body || holds(&frame, statement->body))
                choose(builder, choice);
        }
    }
}

/* A builder on a copy of the system, whose lists can then grow. */
static Builder builder_on(Arena *arena, System from) {
    int slots = from.instance->base.count;
    System *system = NEW(arena, System, 1);
    *system = (System){.instance = from.instance,
                       .is_free = COPY(arena, from.is_free, slots),
                       .in_equation = COPY(arena, from.in_equation, slots),
                       .named = COPY(arena, from.named, slots),
                       .uses_reference = from.uses_reference};
    system->equations = (Equations){.items = COPY(arena, from.equations.items, from.equations.count),
                                    .count = from.equations.count,
                                    .capacity = from.equations.count};
    for (int i = 0; i < from.choices.count; i++)
        PUSH(arena, system->choices, from.choices.items[i]);
    for (int i = 0; i < from.words.count; i++)
        PUSH(arena, system->words, from.words.items[i]);
    Builder builder = {
        .arena = arena, .instance = from.instance, .system = system, .compiler = compiler_new(arena, from.instance)};
    builder.compiler.in_equation = system->in_equation;
    return builder;
}

static const System *counted(Arena *arena, System *system) {
    take_in_freed_parameters(arena, system);
    for (int slot = 0; slot < system->instance->base.count; slot++)
        system->free_count += system->is_free[slot];
    for (int e = 0; e < system->equations.count && !system->has_bounds; e++)
        system->has_bounds = equation_is_bound(&system->equations.items[e]);
    return system;
}

static void read_families(Builder *builder, const Yaml *closure) {
    static const char *const swaps[] = {"fix", "free", "tie"};
    for (int i = 0; closure && i < closure->count; i++)
        if (text_position(swaps, COUNT_OF(swaps), closure->keys[i]->text) < 0)
            read_family(builder, closure->keys[i], closure->items[i]);
}

/* A builder with the model's `fix` statements applied and its ordinary defaults chosen. */
static Builder builder_new(Arena *arena, const Instance *instance) {
    bool *none = NEW(arena, bool, instance->base.count);
    Builder builder = builder_on(arena, (System){.instance = instance,
                                                 .equations = instance->equations,
                                                 .is_free = none,
                                                 .in_equation = instance->in_equation,
                                                 .named = none});
    for (int slot = 0; slot < instance->base.count; slot++)
        builder.system->is_free[slot] = slot_statement(instance, slot)->kind == STATEMENT_VARIABLE;
    apply_fix_statements(&builder);
    choose_defaults(&builder, false);
    return builder;
}

static void apply_choices(Builder *builder, bool late) {
    for (int i = 0; i < builder->system->choices.count; i++)
        if (builder->system->choices.items[i].is_late == late)
            apply_choice(builder, builder->system->choices.items[i]);
}

const System *system_new(Arena *arena, const Instance *instance, const Yaml *closure) {
    Builder builder = builder_new(arena, instance);
    read_families(&builder, closure);
    apply_choices(&builder, false);
    describe_choices(&builder, 0);
    apply_scenario_swaps(&builder, closure);
    return counted(arena, builder.system);
}

const System *system_over_years(Arena *arena, const Instance *instance, const Yaml *first, const Yaml *second,
                                const double *reference) {
    Builder builder = builder_new(arena, instance);
    choose_defaults(&builder, true);
    read_families(&builder, first);
    builder.is_late = true;
    read_families(&builder, second);
    apply_choices(&builder, false);
    describe_choices(&builder, 0);
    apply_scenario_swaps(&builder, first);
    if (reference) {
        builder.rebased = COPY(arena, instance, 1);
        builder.rebased->base.items = COPY(arena, reference, instance->base.count);
    }
    apply_choices(&builder, true);
    apply_scenario_swaps(&builder, second);
    return counted(arena, builder.system);
}

const System *system_with(Arena *arena, const System *system, Choices added) {
    Builder builder = builder_on(arena, *system);
    for (int i = 0; i < added.count; i++) {
        PUSH(arena, builder.system->choices, added.items[i]);
        apply_choice(&builder, added.items[i]);
    }
    describe_choices(&builder, system->choices.count);
    return counted(arena, builder.system);
}
