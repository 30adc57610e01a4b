/* Finds the keys that run over a model's own sets, and which of a table's columns is which of their indices. */
#include "calibrate/calibration/input_members.h"

#include "base/label.h"
#include "calibrate/calibration/input_order.h"
#include "calibrate/language/roles.h"
#include "table/headed.h"

/* The evidence that a column is an index. A heading outweighs all the names that are looked at. */
enum { NAMES_LOOKED_AT = 100, FOR_SET_HEADING = 1000, FOR_INDEX_HEADING = 2000 };

bool has_own_index(const Model *model, const Statement *key) {
    for (int k = 0; k < key->domain.arity; k++)
        if (index_own_set(model, key, k))
            return true;
    return false;
}

static bool holds_members(const Model *model, const Statement *key) {
    return key && model_key(model, key->name) == key && (key->is_map || has_own_index(model, key));
}

const Statement *member_key(const InputList *list, const char *text) {
    const Model *model = list->model;
    if (!text)
        return NULL;
    if (model_key(model, text))
        return holds_members(model, model_key(model, text)) ? model_key(model, text) : NULL;
    for (int s = 0; s < model->statements.count; s++) {
        const Statement *key = &model->statements.items[s];
        if ((key->kind == STATEMENT_INPUT || key->is_data) && holds_members(model, key) &&
            heading_is(list->arena, text, key->name))
            return key;
    }
    return NULL;
}

static int heading_evidence(const InputList *list, const Statement *key, int k, const char *heading) {
    if (!heading)
        return 0;
    if (label_same(heading, index_name(key, k)))
        return FOR_INDEX_HEADING;
    const Statement *own_set = index_own_set(list->model, key, k);
    Role role = role_named(text_lower(list->arena, heading));
    bool names_set = label_same(heading, index_set_name(key, k)) ||
                     (own_set && heading_is(list->arena, heading, own_set->name)) ||
                     (role != ROLE_NONE && (roles_selected_by(role) & index_roles(list->model, key, k)));
    return names_set ? FOR_SET_HEADING : 0;
}

bool heads_index(const InputList *list, const Statement *key, int k, const char *heading) {
    return heading_evidence(list, key, k, heading) > 0;
}

/* Whether a name is known to suit an index. Of a data set, the members known are those of the file's earlier tables. */
static bool suits(const InputList *list, int first, const Statement *key, int k, const char *name) {
    const Statement *own_set = index_own_set(list->model, key, k);
    if (!own_set) {
        int account = sam_selected_account(list->sam, name);
        return account >= 0 && role_set_has(index_roles(list->model, key, k), sam_role(list->sam, account));
    }
    for (int i = 0; own_set->is_data && i < first; i++) {
        const Assignment *earlier = &list->inputs.items[i];
        const Statement *other = model_key(list->model, earlier->key);
        for (int j = 0; j < earlier->depth && j < other->domain.arity; j++)
            if (index_own_set(list->model, other, j) == own_set && label_same(earlier->selectors[j], name))
                return true;
    }
    return label_position(own_set->words.items, own_set->words.count, name) >= 0;
}

static IndexOrder likeliest_order(const InputList *list, int first, const Statement *key, const char *const *headings) {
    int arity = key->domain.arity, evidence[MOST_INDICES][MOST_INDICES] = {0};
    for (int k = 0; k < arity; k++)
        for (int column = 0; column < arity; column++) {
            evidence[k][column] = heading_evidence(list, key, k, headings[column]);
            for (int i = first; i < list->inputs.count && i < first + NAMES_LOOKED_AT; i++)
                evidence[k][column] += suits(list, first, key, k, list->inputs.items[i].selectors[column]);
        }
    IndexOrders orders = index_orders(list->arena, arity);
    int best = 0, best_evidence = 0;
    for (int i = 0; i < orders.count; i++) {
        int sum = 0;
        for (int k = 0; k < arity; k++)
            sum += evidence[k][orders.items[i].written[k]];
        if (sum > best_evidence) {
            best = i;
            best_evidence = sum;
        }
    }
    return orders.items[best];
}

/* Two lines for one element may be parts to add up, or may differ in a column that was not read. */
static void refuse_repeats(const InputList *list, int first, const Statement *key) {
    Names seen = {0};
    for (int i = first; i < list->inputs.count; i++) {
        Assignment assignment = list->inputs.items[i];
        if (key->is_map)
            assignment.depth--;
        const char *identity = input_list_identity(list, &assignment), *folded = label_fold(list->arena, identity);
        int earlier = names_get(&seen, folded);
        if (earlier >= 0)
            fail(STATUS_BAD_INPUT,
                 CODE("given-twice") PLACE("%s") ": %s is given twice, here and at %s" ADVICE "; keep one%s",
                 assignment.place, identity, list->inputs.items[earlier].place,
                 key->kind == STATEMENT_INPUT ? ", or add them up" : "");
        names_put(list->arena, &seen, folded, i);
    }
}

void put_members_in_order(InputList *list, int first, const Statement *key, const char *const *headings) {
    IndexOrder order = likeliest_order(list, first, key, headings);
    for (int i = first; i < list->inputs.count; i++) {
        Assignment written = list->inputs.items[i];
        for (int k = 0; k < key->domain.arity; k++)
            list->inputs.items[i].selectors[k] = written.selectors[order.written[k]];
    }
    if (key->is_data)
        refuse_repeats(list, first, key);
}
