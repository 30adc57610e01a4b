/* Gathers the members of sets that are not accounts, builds maps, and tests that data tables are whole. */
#include "calibrate/evaluation/data.h"

#include <string.h>

#include "base/label.h"
#include "calibrate/evaluation/sets.h"
#include "calibrate/evaluation/slots.h"
#include "calibrate/language/roles.h"

enum { MOST_NAMED = 6 };

/* Members. */

typedef struct {
    Sam *sam;
    const Statement *set;
    Ints members;
    Names numbers; /* the members so far, by their own names */
} Gathering;

static bool is_set_of_accounts(const Sam *sam, const char *name) {
    for (int s = 0; s < sam->sets.count; s++)
        if (text_equal(sam->sets.items[s].name, name))
            return true;
    return role_named(name) != ROLE_NONE && !role_yields_its_name(role_named(name));
}

static void add_member(Gathering *gathering, const char *name, const char *place) {
    Sam *sam = gathering->sam;
    int member = sam_match(sam, name);
    if (member < 0 && (!*name || strpbrk(name, "*?") || is_set_of_accounts(sam, name)))
        fail(STATUS_BAD_INPUT,
             CODE("name-taken") PLACE("%s") ": '%s' would select accounts, so it cannot be a member of %s" ADVICE
                                            "; rename it",
             place, name, gathering->set->name);
    if (member < 0)
        member = sam_add_account(sam, name);
    if (names_get(&gathering->numbers, sam_name(sam, member)) >= 0)
        return;
    names_put(sam->arena, &gathering->numbers, sam_name(sam, member), member);
    PUSH(sam->arena, gathering->members, member);
}

static void add_listed(Gathering *gathering, Inputs inputs) {
    const Statement *set = gathering->set;
    for (int i = 0; i < set->words.count; i++)
        add_member(gathering, set->words.items[i],
                   text_format(gathering->sam->arena, "%s:%d", set->place.file, set->place.line));
    for (int i = 0; set->is_data && i < inputs.count; i++)
        if (text_equal(inputs.items[i].key, set->name) && inputs.items[i].depth)
            add_member(gathering, inputs.items[i].selectors[0], inputs.items[i].place);
}

/* Taken for a member, a table's total would count everything twice. */
static void refuse_total(const Gathering *gathering, const char *name, const char *place) {
    static const char *const words[] = {"total*", "* total", "sum", "all", "all *", "subtotal*", "average", "mean"};
    for (int i = 0; i < COUNT_OF(words); i++)
        if (label_matches(words[i], name, true))
            fail(STATUS_BAD_INPUT,
                 CODE("name-taken") PLACE("%s") ": '%s' looks like a total, not a member of %s" ADVICE
                                                "; remove it, or list the members",
                 place, name, gathering->set->name);
}

/* Only data bring members in. A slip in an input that has a default must not make one. */
static void add_used(Gathering *gathering, const Model *model, Inputs inputs) {
    for (int i = 0; i < inputs.count; i++) {
        const Assignment *assignment = &inputs.items[i];
        const Statement *key = model_key(model, assignment->key);
        for (int k = 0; key && key->is_data && k < assignment->depth && k < key->domain.arity; k++) {
            const char *name = assignment->selectors[k];
            if (index_own_set(model, key, k) != gathering->set || strpbrk(name, "*?") ||
                names_get(&gathering->numbers, name) >= 0)
                continue;
            refuse_total(gathering, name, assignment->place);
            add_member(gathering, name, assignment->place);
        }
    }
}

Ints *add_own_members(Sam *sam, const Model *model, Inputs inputs) {
    Ints *members = NEW(sam->arena, Ints, model->own_sets.count);
    for (int n = 0; n < model->own_sets.count; n++) {
        Gathering gathering = {.sam = sam, .set = model->own_sets.items[n]};
        add_listed(&gathering, inputs);
        if (!gathering.members.count)
            add_used(&gathering, model, inputs);
        members[n] = gathering.members;
    }
    return members;
}

/* What is missing. */

/* The headings of a table that would give it. */
static const char *headings_for(Arena *arena, const Model *model, const Statement *key) {
    Buffer text = buffer_new(arena);
    for (int k = 0; k < key->domain.arity - (key->kind == STATEMENT_SET ? 1 : 0); k++) {
        const Statement *own_set = index_own_set(model, key, k);
        Roles roles = index_roles(model, key, k);
        bool is_one_role = !own_set && __builtin_popcountll(roles) == 1;
        const char *accounts = is_one_role ? role_names[role_set_first(roles)] : "account";
        buffer_format(&text, "%s,", own_set ? own_set->name : accounts);
    }
    buffer_text(&text, key->name);
    return text.text;
}

static _Noreturn void not_given(const Instance *instance, const Statement *key) {
    const char *meaning = *key->description ? text_format(instance->arena, " (%s)", key->description) : "";
    fail(STATUS_INVALID,
         CODE("data-missing") "%s needs the data %s%s, and none are given" ADVICE
                              "; add " SETTING("parameters") " with a table headed %s",
         instance->model->name, key->name, meaning, headings_for(instance->arena, instance->model, key));
}

/* The first table or map that runs over a set, or else the set. */
static const Statement *source_of_members(const Model *model, const Statement *set) {
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *key = &model->statements.items[s];
        for (int k = 0; key->is_data && key != set && k < key->domain.arity; k++)
            if (index_own_set(model, key, k) == set)
                return key;
    }
    return set;
}

Ints own_set_members(const Instance *instance, int own_set) {
    if (!instance->members[own_set].count && !instance->lacks_data)
        not_given(instance, source_of_members(instance->model, instance->model->own_sets.items[own_set]));
    return instance->members[own_set];
}

static const char *assignment_text(Arena *arena, const Assignment *assignment) {
    return text_format(arena, "%s[%s]", assignment->key,
                       text_list(arena, assignment->selectors, assignment->depth, MOST_INDICES));
}

/* Why an assignment names no element. */
static const char *misfit(const Instance *instance, const Statement *key, const Assignment *assignment) {
    for (int k = 0; k < assignment->depth; k++) {
        const char *name = assignment->selectors[k];
        const Statement *own_set = index_own_set(instance->model, key, k);
        if (!sam_select(instance->sam, name, NULL))
            return text_format(instance->arena, "%s is no %s %s%s; %s", name, own_set ? "member of" : "account of",
                               own_set ? own_set->name : instance->sam->source,
                               sam_suggestion(instance->arena, instance->sam, name),
                               own_set ? "correct it, or list it"
                                       : "correct it, or if cleaning has merged or removed the account, move its data");
    }
    return "the model has no such element for this SAM; check the names and their order, or remove it";
}

static _Noreturn void refuse_line(const Instance *instance, const Statement *key, const Assignment *assignment) {
    fail(STATUS_INVALID, CODE("data-not-used") PLACE("%s") ": %s would be lost, as %s", assignment->place,
         assignment_text(instance->arena, assignment), misfit(instance, key, assignment));
}

void refuse_unused_data(const Instance *instance, const Statement *table, const Assignment *assignment) {
    if (assignment->value != 0)
        refuse_line(instance, table, assignment);
}

static bool is_listed(const Instance *instance, const Statement *set) {
    for (int i = 0; i < instance->inputs.count; i++)
        if (text_equal(instance->inputs.items[i].key, set->name))
            return true;
    return !set->is_data;
}

/* The names at index k of an extent's elements, but for those that some marked element has. */
static Texts names_left_out(const Instance *instance, const Extent *extent, int k, const bool *marked) {
    bool *seen = NEW(instance->arena, bool, instance->sam->accounts.count);
    for (int element = 0; element < extent->count; element++)
        if (marked[element])
            seen[extent_element(extent, element)[k]] = true;
    Texts names = {0};
    for (int element = 0; element < extent->count; element++) {
        int member = extent_element(extent, element)[k];
        if (!seen[member])
            PUSH(instance->arena, names, sam_name(instance->sam, member));
        seen[member] = true;
    }
    return names;
}

static const Assignment *first_assignment(const Instance *instance, const Statement *key) {
    for (int i = 0; i < instance->inputs.count; i++)
        if (text_equal(instance->inputs.items[i].key, key->name))
            return &instance->inputs.items[i];
    not_given(instance, key);
}

void refuse_gaps_in_data(const Instance *instance, const Statement *table) {
    const Symbol *symbol = symbol_of(instance, table);
    if (instance->lacks_data || !symbol->extent->count)
        return;
    const char *place = first_assignment(instance, table)->place;
    if (!memchr(symbol->given, true, (size_t)symbol->extent->count))
        fail(STATUS_INVALID,
             CODE("data-not-used") PLACE("%s") ": no line of %s names an element of the model" ADVICE
                                               "; check the names",
             place, table->name);
    for (int k = 0; k < table->domain.arity; k++) {
        const Statement *own_set = index_own_set(instance->model, table, k);
        Texts missing = own_set ? names_left_out(instance, symbol->extent, k, symbol->given) : (Texts){0};
        if (missing.count)
            fail(STATUS_INVALID,
                 CODE("data-missing")
                     PLACE("%s") ": %s has no number for the %s %s" ADVICE
                                 "; add one, even if it is 0 (EPS in GAMS), or spell it alike in all tables",
                 place, table->name, own_set->name,
                 text_list(instance->arena, missing.items, missing.count, MOST_NAMED));
    }
}

/* Maps. */

/* The elements that a map gives a place: its domain without the last index. */
static const Extent *mapped_elements(Instance *instance, const Statement *map) {
    Domain from = map->domain;
    from.binders.count--;
    from.arity--;
    Frame frame = {.instance = instance};
    Ints members = {0};
    for (Walk each = {.domain = &from}; walk(&frame, &each);)
        for (int k = 0; k < from.arity; k++)
            PUSH(instance->arena, members, frame.indices[k]);
    return extent_new(instance->arena, from.arity, members.count / from.arity, members, instance->sam->accounts.count);
}

static int destination(Instance *instance, const Statement *map, const Assignment *assignment, const int *element) {
    const Node *allowed = map->domain.binders.items[map->domain.binders.count - 1].set;
    const char *name = assignment->selectors[assignment->depth - 1];
    Frame frame = {.instance = instance};
    memcpy(frame.indices, element, (size_t)(assignment->depth - 1) * sizeof *element);
    int member = sam_match(instance->sam, name);
    if (member < 0 || !set_has(&frame, allowed, member))
        fail(STATUS_INVALID, CODE("data-not-used") PLACE("%s") ": %s is not in %s%s" ADVICE "; correct it",
             assignment->place, name, node_text(instance->arena, &frame, allowed),
             member < 0 ? sam_suggestion(instance->arena, instance->sam, name) : "");
    return member;
}

/* By element, where the last assignment that names it puts it, or -1. */
static int *destinations(Instance *instance, const Statement *map, const Extent *from) {
    Arena *arena = instance->arena;
    int *to = NEW(arena, int, from->count);
    for (int element = 0; element < from->count; element++)
        to[element] = -1;
    for (int i = 0; i < instance->inputs.count; i++) {
        const Assignment *assignment = &instance->inputs.items[i];
        if (!text_equal(assignment->key, map->name))
            continue;
        if (assignment->depth != map->domain.arity)
            refuse_line(instance, map, assignment);
        Ints elements = select_elements(arena, instance->sam, from, assignment->selectors, from->arity);
        if (!elements.count)
            warning(CODE("line-not-used") PLACE("%s") ": %s matches nothing, so it is not used", assignment->place,
                    assignment_text(arena, assignment));
        for (int k = 0; k < elements.count; k++)
            to[elements.items[k]] = destination(instance, map, assignment, extent_element(from, elements.items[k]));
    }
    return to;
}

/* Where the tables alone say what the members are, one that the map never uses is a slip in spelling. */
static void refuse_empty_members(const Instance *instance, const Statement *map, const Extent *pairs) {
    int last = map->domain.arity - 1;
    const Statement *own_set = index_own_set(instance->model, map, last);
    if (!own_set || is_listed(instance, own_set))
        return;
    bool *used = NEW(instance->arena, bool, instance->sam->accounts.count);
    for (int element = 0; element < pairs->count; element++)
        used[extent_element(pairs, element)[last]] = true;
    Ints members = instance->members[own_set->domain.binders.items[0].set->reference];
    for (int i = 0; i < members.count; i++)
        if (!used[members.items[i]])
            fail(STATUS_INVALID,
                 CODE("data-not-used") PLACE("%s") ": %s puts nothing in the %s %s" ADVICE
                                                   "; spell it alike in all tables, or list the members",
                 first_assignment(instance, map)->place, map->name, own_set->name,
                 sam_name(instance->sam, members.items[i]));
}

const Extent *map_extent(Instance *instance, const Statement *map) {
    Arena *arena = instance->arena;
    const Extent *from = mapped_elements(instance, map);
    const int *to = destinations(instance, map, from);
    Ints members = {0};
    Texts missing = {0};
    for (int element = 0; element < from->count; element++) {
        const int *accounts = extent_element(from, element);
        if (to[element] < 0) {
            PUSH(arena, missing, element_name(arena, instance, map->name, accounts, from->arity));
            continue;
        }
        for (int k = 0; k < from->arity; k++)
            PUSH(arena, members, accounts[k]);
        PUSH(arena, members, to[element]);
    }
    if (missing.count && !instance->lacks_data)
        fail(STATUS_INVALID, CODE("data-missing") PLACE("%s") ": the map lacks %s" ADVICE "; give each its %s",
             first_assignment(instance, map)->place, text_list(arena, missing.items, missing.count, MOST_NAMED),
             index_set_name(map, from->arity));
    const Extent *pairs =
        extent_new(arena, map->domain.arity, from->count - missing.count, members, instance->sam->accounts.count);
    if (pairs->count)
        refuse_empty_members(instance, map, pairs);
    return pairs;
}
