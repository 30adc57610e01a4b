/* Looks up the keys of a parameters file, gathers its assignments, and finds those that have no effect. */
#include "calibrate/calibration/input_list.h"

#include <math.h>

#include "calibrate/language/load.h"
#include "calibrate/language/roles.h"
#include "table/headed.h"

enum { MOST_OVERRIDES_SHOWN = 10 };

static void learn_keys(InputList *list, const Model *model) {
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *input = &model->statements.items[s];
        if (input->kind != STATEMENT_INPUT)
            continue;
        PUSH(list->arena, list->known, input);
        PUSH(list->arena, list->known_keys, heading_key(list->arena, input->name));
    }
}

static void learn_built_in_keys(InputList *list) {
    Texts models = model_built_in_names(list->arena);
    for (int i = 0; i < models.count; i++)
        learn_keys(list, model_load(list->arena, models.items[i]));
    list->knows_built_in = true;
}

static const Statement *own_input(const InputList *list, const char *name) {
    const Statement *input = model_symbol(list->model, name);
    return input && input->kind == STATEMENT_INPUT ? input : NULL;
}

static void refuse_ambiguous_key(const InputList *list, const char *text, int position) {
    const Statement *input = list->known.items[position];
    for (int i = position + 1; i < list->known.count; i++) {
        const Statement *other = list->known.items[i];
        if (own_input(list, other->name) == other &&
            text_equal(list->known_keys.items[i], list->known_keys.items[position]))
            fail(STATUS_BAD_INPUT,
                 CODE("ambiguous-name") "the key %s is ambiguous, as %s has both %s and %s" ADVICE
                                        "; write one of them exactly",
                 text, list->model->name, input->name, other->name);
    }
}

const Statement *input_list_key(InputList *list, const char *text) {
    if (!text)
        return NULL;
    if (own_input(list, text))
        return own_input(list, text);
    if (!list->known.count && !list->knows_built_in)
        learn_keys(list, list->model);
    const char *key = heading_key(list->arena, text);
    if (!list->knows_built_in && text_position(list->known_keys.items, list->known_keys.count, key) < 0)
        learn_built_in_keys(list);
    int position = text_position(list->known_keys.items, list->known_keys.count, key);
    if (position < 0)
        return NULL;
    refuse_ambiguous_key(list, text, position);
    return list->known.items[position];
}

static Texts key_names(const InputList *list) {
    Texts names = {0};
    for (int i = 0; i < list->known.count; i++)
        if (text_position(names.items, names.count, list->known.items[i]->name) < 0)
            PUSH(list->arena, names, list->known.items[i]->name);
    return names;
}

const Statement *input_list_need_key(InputList *list, const char *text, const char *place) {
    const Statement *input = input_list_key(list, text);
    if (input)
        return input;
    Texts names = key_names(list);
    fail(STATUS_BAD_INPUT, CODE("unknown-key") PLACE("%s") ": no model has a parameter %s%s" ADVICE "; the keys are %s",
         place, text, text_suggestion(list->arena, text, names.items, names.count),
         text_list(list->arena, names.items, names.count, names.count));
}

bool input_list_is_near_key(InputList *list, const char *text) {
    if (!text || input_list_key(list, text))
        return false;
    Texts names = key_names(list);
    return *text_suggestion(list->arena, text, names.items, names.count);
}

/* A number given to a fuel alone would be taken again for every gas. */
static void refuse_missing_member(const Model *model, const Statement *key, const Assignment *assignment) {
    for (int k = assignment->depth; key->is_data && k < key->domain.arity; k++)
        if (index_own_set(model, key, k))
            fail(STATUS_BAD_INPUT,
                 CODE("incomplete-line") PLACE("%s") ": this number for %s names no %s" ADVICE
                                                     "; add one, or * if it is for each",
                 assignment->place, key->name, index_own_set(model, key, k)->name);
}

/* Data are measured, and so is an input that defaults to a cell of the SAM. Other inputs are elasticities and rates. */
static bool may_be_amount(const Statement *key) {
    return key->kind == STATEMENT_INPUT && (key->is_data || (key->body && text_equal(key->body->first->text, "SAM")));
}

/* How many of the accounts that index k can take are named by a set, role or pattern. */
static int accounts_named(const InputList *list, const Statement *key, int k, const char *selector) {
    Arena *scratch = arena_new(list->arena);
    bool *named = NEW(scratch, bool, list->sam->accounts.count);
    sam_select(list->sam, selector, named);
    int count = 0;
    for (int i = 0; i < list->sam->accounts.count; i++)
        count += named[i] && role_set_has(index_roles(list->model, key, k), sam_role(list->sam, i));
    arena_free(scratch);
    return count;
}

/* An amount that is given to a group may be meant as its total, but each member gets all of it. A lone * says that
 * this is meant, and a number up to 1 is more likely a rate. */
static void tell_of_repeated_amount(const InputList *list, const Statement *key, const Assignment *assignment) {
    for (int k = 0; may_be_amount(key) && assignment->value != 0 && k < key->domain.arity; k++) {
        const char *group = k < assignment->depth ? assignment->selectors[k] : NULL;
        bool is_plain = group && (text_equal(group, "*") || sam_selected_account(list->sam, group) >= 0);
        int count =
            is_plain || index_own_set(list->model, key, k) ? 1 : accounts_named(list, key, k, group ? group : "*");
        if (count > 1) {
            (fabs(assignment->value) > 1 ? warning : note)(
                CODE("amount-for-group")
                    PLACE("%s") ": %s is %g for each of the %d accounts of %s, and is not shared among them" ADVICE
                                "; if that is their total, give each account its own part",
                assignment->place, key->name, assignment->value, count, group ? group : index_set_name(key, k));
            return;
        }
    }
}

void input_list_add(InputList *list, Assignment assignment) {
    const Statement *key = model_key(list->model, assignment.key);
    if (key) {
        refuse_missing_member(list->model, key, &assignment);
        tell_of_repeated_amount(list, key, &assignment);
        PUSH(list->arena, list->inputs, assignment);
    } else if (text_position(list->foreign_keys.items, list->foreign_keys.count, assignment.key) < 0) {
        PUSH(list->arena, list->foreign_keys, assignment.key);
    }
}

static const char *element_text(Arena *arena, const Assignment *assignment) {
    if (!assignment->depth)
        return assignment->key;
    return text_format(arena, "%s[%s]", assignment->key,
                       text_list(arena, assignment->selectors, assignment->depth, MOST_INDICES));
}

const char *input_list_identity(const InputList *list, const Assignment *assignment) {
    Assignment plain = *assignment;
    for (int k = 0; k < plain.depth; k++) {
        int account = sam_selected_account(list->sam, plain.selectors[k]);
        if (account >= 0)
            plain.selectors[k] = sam_name(list->sam, account);
    }
    return element_text(list->arena, &plain);
}

/* What an assignment names on one index: one account, or with -1 those that are marked. */
typedef struct {
    int account;
    bool *marked;
} Reach;

static Reach reach_of(Arena *arena, const Sam *sam, const Assignment *assignment, int index) {
    const char *selector = index < assignment->depth ? assignment->selectors[index] : "*";
    Reach reach = {.account = sam_selected_account(sam, selector)};
    if (reach.account < 0) {
        reach.marked = NEW(arena, bool, sam->accounts.count);
        sam_select(sam, selector, reach.marked);
    }
    return reach;
}

/* False if `inner` names no account, as that has a warning of its own. */
static bool lies_within(Reach inner, Reach outer, int accounts) {
    if (inner.account >= 0)
        return outer.account >= 0 ? inner.account == outer.account : outer.marked[inner.account];
    bool any = false;
    for (int i = 0; i < accounts; i++) {
        if (inner.marked[i] && (outer.account >= 0 ? i != outer.account : !outer.marked[i]))
            return false;
        any |= inner.marked[i];
    }
    return any;
}

typedef struct {
    const Assignment *assignment;
    Reach reaches[MOST_INDICES];
    int arity;
    bool is_broad; /* it may name several elements */
} Extents;

static Extents extents_of(Arena *arena, const InputList *list, const Assignment *assignment) {
    const Statement *key = model_key(list->model, assignment->key);
    Extents extents = {.assignment = assignment, .arity = key->domain.arity - (key->is_map ? 1 : 0)};
    for (int k = 0; k < extents.arity; k++) {
        extents.reaches[k] = reach_of(arena, list->sam, assignment, k);
        extents.is_broad = extents.is_broad || extents.reaches[k].account < 0;
    }
    return extents;
}

static bool covers(const Extents *later, const Extents *earlier, int accounts) {
    if (!text_equal(later->assignment->key, earlier->assignment->key))
        return false;
    for (int k = 0; k < later->arity; k++)
        if (!lies_within(earlier->reaches[k], later->reaches[k], accounts))
            return false;
    return true;
}

/* For each assignment, a later one that names all that it does, or NULL. Works from the last, so that only the broad
 * ones need be kept to compare with; the number kept is limited, to keep the work linear. */
static const Assignment **find_overrides(Arena *scratch, const InputList *list) {
    enum { MOST_BROAD_COMPARED = 200 };
    const Assignment **overrides = NEW(scratch, const Assignment *, list->inputs.count);
    VECTOR(Extents) broad = {0};
    Names later_numbers = {0};
    for (int i = list->inputs.count - 1; i >= 0; i--) {
        const Assignment *assignment = &list->inputs.items[i];
        const char *identity = input_list_identity(list, assignment);
        int same = names_get(&later_numbers, identity);
        if (same >= 0) {
            overrides[i] = &list->inputs.items[same];
            continue;
        }
        names_put(scratch, &later_numbers, identity, i);
        Arena *own = arena_new(scratch);
        Extents extents = extents_of(own, list, assignment);
        for (int b = 0; b < broad.count && !overrides[i]; b++)
            if (covers(&broad.items[b], &extents, list->sam->accounts.count))
                overrides[i] = broad.items[b].assignment;
        if (extents.is_broad && broad.count < MOST_BROAD_COMPARED)
            PUSH(scratch, broad, extents);
        else
            arena_free(own);
    }
    return overrides;
}

void input_list_warn_of_overrides(const InputList *list) {
    Arena *scratch = arena_new(list->arena);
    const Assignment **overrides = find_overrides(scratch, list);
    int count = 0;
    for (int i = 0; i < list->inputs.count; i++) {
        const Assignment *earlier = &list->inputs.items[i], *later = overrides[i];
        if (!later || count++ >= MOST_OVERRIDES_SHOWN)
            continue;
        if (!own_input(list, earlier->key))
            warning(CODE("parameter-overridden") PLACE("%s") ": %s is not used, as %s later gives %s" ADVICE
                                                             "; remove one, or put the general one first",
                    earlier->place, element_text(scratch, earlier), later->place, element_text(scratch, later));
        else
            warning(CODE("parameter-overridden") PLACE("%s") ": %s = %g is not used, as %s later sets %s = %g" ADVICE
                                                             "; remove one, or put the general one first",
                    earlier->place, element_text(scratch, earlier), earlier->value, later->place,
                    element_text(scratch, later), later->value);
    }
    if (count > MOST_OVERRIDES_SHOWN)
        warning(CODE("parameter-overridden") "%d more are replaced by later numbers in the same file",
                count - MOST_OVERRIDES_SHOWN);
    arena_free(scratch);
}
