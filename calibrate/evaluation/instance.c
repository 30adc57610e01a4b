/* Working out each symbol's elements and base values, in the order in which they depend on each other. */
#include "calibrate/evaluation/instance.h"

#include <math.h>
#include <string.h>

#include "calibrate/evaluation/data.h"
#include "calibrate/evaluation/evaluate.h"
#include "calibrate/evaluation/sets.h"
#include "calibrate/evaluation/slots.h"
#include "calibrate/language/lexer.h"

enum { LONGEST_DEPENDENCE = 100, MOST_ELEMENTS = 50000000 };

static int count_role(const Sam *sam, Role role, int subject) {
    int count = 0;
    for (int i = 0; i < sam->accounts.count; i++)
        count += sam_role(sam, i) == role && (subject < 0 || sam->accounts.items[i].subject == subject);
    return count;
}

static void provide(Sam *sam, Role role, int subject) {
    if (count_role(sam, role, subject))
        return;
    const char *name = role_names[role];
    if (subject >= 0)
        name = text_format(sam->arena, "%s-%s", name, sam_name(sam, subject));
    int account = sam_add_new_account(sam, name, role);
    sam->accounts.items[account].subject = subject;
}

static bool is_provided(const Model *model, Role role) {
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        if (statement->kind == STATEMENT_PROVIDE &&
            text_position(statement->words.items, statement->words.count, role_names[role]) >= 0)
            return true;
    }
    return false;
}

static void need_one(const Model *model, const Sam *data, Role role) {
    int count = count_role(data, role, -1);
    if (count > 1 || (count == 0 && !is_provided(model, role)))
        fail(STATUS_INVALID,
             CODE("role-missing") PLACE("%s") ": %s needs one %s account, and the SAM has %d" ADVICE "; %s",
             data->source, model->name, role_names[role], count,
             count ? text_format(data->arena, "merge them with " OF_COMMAND("sam-clean") REMEDY_WITH("for", "%s"),
                                 model->name)
                   : "check the roles, or choose another model");
}

static void provide_role(Sam *sam, const Sam *data, Role role) {
    if (role != ROLE_FACTOR_USE_TAX) {
        provide(sam, role, -1);
        return;
    }
    for (int factor = 0; factor < data->accounts.count; factor++)
        if (role_is_factor(sam_role(data, factor)))
            provide(sam, role, factor);
}

static Sam *prepare_accounts(Arena *arena, const Model *model, const Sam *data) {
    Sam *sam = sam_copy(arena, data);
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *statement = &model->statements.items[s];
        bool names_roles = statement->kind == STATEMENT_ONE || statement->kind == STATEMENT_PROVIDE;
        for (int i = 0; names_roles && i < statement->words.count; i++) {
            Role role = role_named(statement->words.items[i]);
            if (statement->kind == STATEMENT_ONE)
                need_one(model, data, role);
            provide_role(sam, data, role);
        }
    }
    return sam;
}

Instance *instance_new(Arena *arena, const Model *model, const Sam *sam, Inputs inputs) {
    Instance *instance = NEW(arena, Instance, 1);
    Sam *prepared = prepare_accounts(arena, model, sam);
    *instance = (Instance){.arena = arena,
                           .model = model,
                           .data = sam,
                           .sam = prepared,
                           .account_count = prepared->accounts.count,
                           .inputs = inputs};
    instance->members = add_own_members(prepared, model, inputs);
    instance->totals = sam_totals(arena, instance->sam);
    for (int i = 0; i < sam->accounts.count; i++)
        instance->largest_flows = fmax(instance->largest_flows, instance->totals[i].flows);
    instance->symbols = NEW(arena, Symbol, model->statements.count);
    instance->constant_sets = NEW(arena, const Extent *, model->constant_sets.count);
    Ints positions = {0};
    for (int k = 0; k < sam->cells.count; k++) {
        PUSH(arena, positions, sam->cells.items[k].row);
        PUSH(arena, positions, sam->cells.items[k].column);
    }
    instance->cells = extent_new(arena, 2, sam->cells.count, positions, instance->sam->accounts.count);
    return instance;
}

static const Extent *user_set(Instance *instance, const Statement *statement) {
    const Sam *sam = instance->sam;
    Frame frame = {.instance = instance};
    Ints members = {0};
    for (int s = 0; s < sam->sets.count; s++)
        if (text_equal(sam->sets.items[s].name, statement->name))
            members = sam->sets.items[s].members;
    const Node *allowed = statement->domain.binders.items[0].set;
    for (int i = 0; i < members.count; i++)
        if (!set_has(&frame, allowed, members.items[i]))
            fail(STATUS_INVALID,
                 CODE("bad-set") PLACE("%s") ": the set %s holds %s, which is not in %s" ADVICE
                                             "; correct the accounts file",
                 sam->source, statement->name, sam_name(sam, members.items[i]),
                 node_text(instance->arena, &frame, allowed));
    return extent_new(instance->arena, 1, members.count, members, sam->accounts.count);
}

static const Extent *find_extent(Instance *instance, const Statement *statement) {
    const Domain *domain = &statement->domain;
    if (statement->kind == STATEMENT_INPUT_SET)
        return user_set(instance, statement);
    if (statement->is_map)
        return map_extent(instance, statement);
    if (domain->binders.count == 1 && !domain->condition)
        return constant_set(instance, domain->binders.items[0].set);
    Frame frame = {.instance = instance};
    Ints members = {0};
    int count = 0;
    for (Walk each = {.domain = domain}; walk(&frame, &each); count++) {
        if (count == MOST_ELEMENTS)
            place_fail(statement->place, STATUS_INVALID,
                       CODE("model-limit") "%s has more than the limit of %d elements" ADVICE "; narrow its domain",
                       statement->name, MOST_ELEMENTS);
        for (int k = 0; k < domain->arity; k++)
            PUSH(instance->arena, members, frame.indices[k]);
    }
    return extent_new(instance->arena, domain->arity, count, members, instance->sam->accounts.count);
}

/* Returns how many elements are still without a value. */
static int take_from_equation(Instance *instance, const Statement *equation, const Extent *extent, double *values,
                              int missing) {
    const Node *left = equation->body->parts.items[0];
    Frame frame = {.instance = instance};
    for (Walk each = {.domain = &equation->domain}; walk(&frame, &each);) {
        int accounts[MOST_INDICES] = {0};
        for (int k = 0, position = 0; k < left->parts.count; k++, position = 0)
            if ((accounts[k] = set_next(&frame, left->parts.items[k], &position)) < 0)
                return missing;
        int element = extent_find(extent, accounts);
        if (element >= 0 && isnan(values[element])) {
            values[element] = evaluate(&frame, equation->body->parts.items[1]).value;
            missing--;
        }
    }
    return missing;
}

/* Returns how many elements no equation defines. */
static int take_from_equations(Instance *instance, const Statement *variable, const Extent *extent, double *values) {
    const Model *model = instance->model;
    int missing = extent->count;
    for (int s = 0; missing && s < model->statements.count; s++) {
        const Statement *equation = &model->statements.items[s];
        const Node *left = equation->kind == STATEMENT_EQUATION ? equation->body->parts.items[0] : NULL;
        if (left && left->kind == NODE_SYMBOL && &model->statements.items[left->reference] == variable)
            missing = take_from_equation(instance, equation, extent, values, missing);
    }
    return missing;
}

static double *find_values(Instance *instance, Arena *scratch, const Statement *statement, const Extent *extent) {
    double *values = NEW(scratch, double, extent->count);
    Frame frame = {.instance = instance};
    for (int element = 0; element < extent->count; element++) {
        memcpy(frame.indices, extent_element(extent, element), (size_t)extent->arity * sizeof(int));
        values[element] = statement->body ? evaluate(&frame, statement->body).value : NAN;
    }
    int missing = statement->body ? 0 : take_from_equations(instance, statement, extent, values);
    const char *cause = missing
                            ? "has no base value; give it one, or an equation with it alone on the left"
                            : "is not a finite number for this SAM, as when it is a share of flows that sum to zero";
    for (int element = 0; element < extent->count; element++)
        if (isnan(values[element]) || (isinf(values[element]) && statement->kind != STATEMENT_INPUT))
            place_fail(statement->place, STATUS_INVALID, CODE("model-does-not-add-up") "%s %s",
                       element_name(scratch, instance, statement->name, extent_element(extent, element), extent->arity),
                       cause);
    return values;
}

static void assign_inputs(Instance *instance, Arena *scratch, const Statement *input, const Symbol *symbol) {
    for (int i = 0; i < instance->inputs.count; i++) {
        const Assignment *assignment = &instance->inputs.items[i];
        if (!text_equal(assignment->key, input->name))
            continue;
        if (assignment->depth > input->domain.arity)
            fail(STATUS_BAD_INPUT,
                 CODE("wrong-indices") PLACE("%s") ": %s has %d level%s of names, not %d" ADVICE "; put a number here",
                 assignment->place, input->name, input->domain.arity, plural(input->domain.arity), assignment->depth);
        Ints slots = select_slots(scratch, instance, input, assignment->selectors, assignment->depth);
        if (!slots.count && input->is_data)
            refuse_unused_data(instance, input, assignment);
        else if (!slots.count && assignment->depth)
            warning(CODE("line-not-used") PLACE("%s") ": %s[%s] matches nothing, so it is not used", assignment->place,
                    input->name, text_list(scratch, assignment->selectors, assignment->depth, MOST_INDICES));
        for (int k = 0; k < slots.count; k++) {
            double *value = &instance->base.items[slots.items[k]];
            *value = assignment->multiplies ? *value * assignment->value : assignment->value;
            if (!assignment->multiplies)
                symbol->given[slots.items[k] - symbol->first_slot] = true;
        }
    }
}

static void begin(Instance *instance, const Statement *statement, int number) {
    Texts cycle = {0};
    for (int i = 0; i < instance->pending.count; i++)
        if (cycle.count || instance->pending.items[i] == number)
            PUSH(instance->arena, cycle, instance->model->statements.items[instance->pending.items[i]].name);
    if (cycle.count)
        place_fail(statement->place, STATUS_BAD_INPUT,
                   CODE("model-misuse") "%s depends on itself, through %s" ADVICE "; give one a base value",
                   statement->name, text_list(instance->arena, cycle.items, cycle.count, LONGEST_DEPENDENCE));
    if (instance->pending.count == LONGEST_DEPENDENCE)
        place_fail(statement->place, STATUS_BAD_INPUT,
                   CODE("model-limit") "more than %d declarations wait on %s" ADVICE "; declare it earlier",
                   LONGEST_DEPENDENCE, statement->name);
    PUSH(instance->arena, instance->pending, number);
}

const Symbol *instance_symbol(Instance *instance, const Statement *statement) {
    int number = (int)(statement - instance->model->statements.items);
    Symbol *symbol = &instance->symbols[number];
    if (symbol->extent)
        return symbol;
    begin(instance, statement, number);
    const Extent *extent = find_extent(instance, statement);
    Arena *scratch = arena_new(instance->arena);
    const double *values =
        statement->kind >= STATEMENT_INPUT ? find_values(instance, scratch, statement, extent) : NULL;
    *symbol = (Symbol){.extent = extent, .first_slot = instance->base.count};
    for (int element = 0; values && element < extent->count; element++) {
        PUSH(instance->arena, instance->base, values[element]);
        PUSH(instance->arena, instance->owner, number);
    }
    if (statement->kind == STATEMENT_INPUT) {
        symbol->given = NEW(instance->arena, bool, extent->count);
        assign_inputs(instance, scratch, statement, symbol);
        if (statement->is_data)
            refuse_gaps_in_data(instance, statement);
    }
    arena_free(scratch);
    instance->pending.count--;
    return symbol;
}
