/* Members of sets and elements of domains. */
#include "calibrate/evaluation/sets.h"

#include "calibrate/evaluation/data.h"
#include "calibrate/evaluation/slices.h"
#include "calibrate/language/lexer.h"

/* Whether the image's set has a tuple that ends in the account, given its parts before the k-th. */
static bool leads_to(Frame *frame, const Node *image, int *tuple, int k, int account) {
    if (k == image->parts.count - 1) {
        tuple[k] = account;
        return extent_find(constant_set(frame->instance, image->parts.items[0]), tuple) >= 0;
    }
    for (int position = 0; (tuple[k] = set_next(frame, image->parts.items[k + 1], &position)) >= 0;)
        if (leads_to(frame, image, tuple, k + 1, account))
            return true;
    return false;
}

static int member_named_by_year(const Frame *frame, const Node *set) {
    const Instance *instance = frame->instance;
    int member = sam_match(instance->sam, text_format(frame->year_end->arena, "%d", frame->year_end->year));
    if (member < 0)
        place_fail(set->token->place, STATUS_INVALID,
                   CODE("data-missing") "no set has the member %d" ADVICE "; add that year to the data",
                   frame->year_end->year);
    return member;
}

static bool has_by_rule(Frame *frame, const Node *set, int account) {
    Node *const *parts = set->parts.items;
    const Account *entry = &frame->instance->sam->accounts.items[account];
    switch (set->kind) {
    case NODE_INDEX:
        return frame->indices[set->reference] == account;
    case NODE_ROLE:
        return role_set_has(roles_selected_by((Role)set->reference), entry->role);
    case NODE_UNION:
        return set_has(frame, parts[0], account) || set_has(frame, parts[1], account);
    case NODE_DIFFERENCE:
        return set_has(frame, parts[0], account) && !set_has(frame, parts[1], account);
    case NODE_INTERSECTION:
        return set_has(frame, parts[0], account) && set_has(frame, parts[1], account);
    case NODE_IMAGE:
        return leads_to(frame, set, (int[MOST_INDICES]){0}, 0, account);
    case NODE_YEAR:
        return member_named_by_year(frame, set) == account;
    case NODE_OF:
        return entry->subject == frame->indices[parts[1]->reference] && set_has(frame, parts[0], account);
    default:
        return account < frame->instance->account_count;
    }
}

bool set_has(Frame *frame, const Node *set, int account) {
    if (set->constant_set >= 0)
        return constant_set(frame->instance, set)->table[account] > 0;
    return has_by_rule(frame, set, account);
}

/* A pattern selects only accounts, but a name may also be that of an own set's member. */
static Ints selected_members(Instance *instance, const Node *selector) {
    const Sam *sam = instance->sam;
    const char *text = selector->token->text;
    bool *chosen = NEW(instance->arena, bool, sam->accounts.count);
    sam_select(sam, text, chosen);
    int candidates = sam_selected_account(sam, text) >= 0 ? sam->accounts.count : instance->account_count;
    Ints members = {0};
    for (int account = 0; account < candidates; account++)
        if (chosen[account])
            PUSH(instance->arena, members, account);
    if (!members.count)
        place_fail(selector->token->place, STATUS_INVALID,
                   CODE("unknown-account") "'%s' names no account of %s%s" ADVICE "; correct it", text, sam->source,
                   sam_suggestion(instance->arena, sam, text));
    return members;
}

/* Those of the left side come first. */
static Ints union_members(Instance *instance, const Node *set) {
    Frame frame = {.instance = instance};
    bool *listed = NEW(instance->arena, bool, instance->sam->accounts.count);
    Ints members = {0};
    for (int side = 0; side < 2; side++)
        for (int position = 0, account; (account = set_next(&frame, set->parts.items[side], &position)) >= 0;) {
            if (!listed[account])
                PUSH(instance->arena, members, account);
            listed[account] = true;
        }
    return members;
}

/* In the SAM's order. */
static Ints members_by_rule(Instance *instance, const Node *set) {
    Frame frame = {.instance = instance};
    Ints members = {0};
    for (int account = 0; account < instance->sam->accounts.count; account++)
        if (has_by_rule(&frame, set, account))
            PUSH(instance->arena, members, account);
    return members;
}

static Ints list_members(Instance *instance, const Node *set) {
    switch (set->kind) {
    case NODE_SELECTOR:
        return selected_members(instance, set);
    case NODE_UNION:
        return union_members(instance, set);
    case NODE_MEMBERS:
        return own_set_members(instance, set->reference);
    default:
        return members_by_rule(instance, set);
    }
}

const Extent *constant_set(Instance *instance, const Node *set) {
    const Extent **known = &instance->constant_sets[set->constant_set];
    if (!*known && set->kind == NODE_SET) {
        *known = instance_symbol(instance, &instance->model->statements.items[set->reference])->extent;
    } else if (!*known) {
        Ints members = list_members(instance, set);
        *known = extent_new(instance->arena, 1, members.count, members, instance->sam->accounts.count);
    }
    return *known;
}

int set_next(Frame *frame, const Node *set, int *position) {
    if (set->constant_set >= 0) {
        const Extent *extent = constant_set(frame->instance, set);
        return *position < extent->count ? extent->members.items[(*position)++] : -1;
    }
    if (set->kind == NODE_INDEX)
        return (*position)++ ? -1 : frame->indices[set->reference];
    if (set->kind == NODE_YEAR)
        return (*position)++ ? -1 : member_named_by_year(frame, set);
    if (set->kind == NODE_IMAGE && set->parts.count == 2 && set->parts.items[1]->kind == NODE_INDEX) {
        const Extent *pairs = constant_set(frame->instance, set->parts.items[0]);
        Slice image = extent_slice(pairs, 1, frame->indices[set->parts.items[1]->reference]);
        return *position < image.count ? image.accounts[(*position)++] : -1;
    }
    bool tries_all = set->kind == NODE_UNION || set->kind == NODE_IMAGE;
    for (;;) {
        int account = tries_all ? (*position)++ : set_next(frame, set->parts.items[0], position);
        if (account < 0 || account >= frame->instance->sam->accounts.count)
            return -1;
        if (has_by_rule(frame, set, account))
            return account;
    }
}

int set_next_within(Frame *frame, const Node *set, Slice slice, int *position) {
    const Extent *extent = slice.accounts && set->constant_set >= 0 ? constant_set(frame->instance, set) : NULL;
    if (!extent || !extent->ascending || slice.count > 4 * extent->count)
        return set_next(frame, set, position);
    while (*position < slice.count)
        if (extent->table[slice.accounts[(*position)++]])
            return slice.accounts[*position - 1];
    return -1;
}

static Slice last_index_support(const Frame *frame, const Walk *state, int index_register) {
    const Node *condition = state->domain->condition;
    Slice slice = condition ? node_support(frame, condition, index_register) : (Slice){0};
    return slice.accounts || !state->term ? slice : node_support(frame, state->term, index_register);
}

static bool bind_next(Frame *frame, Walk *state, int level) {
    const Binder *binder = &state->domain->binders.items[level];
    int *indices = &frame->indices[binder->first_register], *position = &state->positions[level];
    if (binder->arity == 1) {
        bool is_last = level == state->domain->binders.count - 1;
        if (is_last && !*position)
            state->slice = last_index_support(frame, state, binder->first_register);
        return (*indices = set_next_within(frame, binder->set, is_last ? state->slice : (Slice){0}, position)) >= 0;
    }
    const Extent *extent = constant_set(frame->instance, binder->set);
    if (*position == extent->count)
        return false;
    const int *element = extent_element(extent, (*position)++);
    for (int k = 0; k < binder->arity; k++)
        indices[k] = element[k];
    return true;
}

/* A domain's condition is tested at the base. */
static bool meets_condition(const Frame *frame, const Domain *domain) {
    if (!domain->condition)
        return true;
    Frame at_base = *frame;
    at_base.values = NULL;
    at_base.tape = NULL;
    return holds(&at_base, domain->condition);
}

/* Counts like an odometer: the last binder moves, and one that runs out starts again as the one before it moves. */
bool walk(Frame *frame, Walk *state) {
    int last = state->domain->binders.count - 1, level = state->started ? last : 0;
    state->started = true;
    while (level >= 0) {
        if (level <= last && !bind_next(frame, state, level))
            state->positions[level--] = 0;
        else if (level < last)
            level++;
        else if (meets_condition(frame, state->domain))
            return true;
        else
            level = last;
    }
    return false;
}
