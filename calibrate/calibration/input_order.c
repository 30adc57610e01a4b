/* Tries a file's assignments, in each order of their indices, against the elements that the model has. */
#include "calibrate/calibration/input_order.h"

#include "calibrate/evaluation/slots.h"

/* Each order of n indices comes from one of n - 1, with the last index put in at each place from the end. */
IndexOrders index_orders(Arena *arena, int arity) {
    IndexOrders orders = {0};
    if (!arity) {
        PUSH(arena, orders, (IndexOrder){0});
        return orders;
    }
    IndexOrders shorter = index_orders(arena, arity - 1);
    for (int place = arity - 1; place >= 0; place--)
        for (int i = 0; i < shorter.count; i++) {
            IndexOrder order = shorter.items[i];
            for (int k = arity - 1; k > place; k--)
                order.written[k] = order.written[k - 1];
            order.written[place] = arity - 1;
            PUSH(arena, orders, order);
        }
    return orders;
}

typedef struct {
    Arena *arena;
    InputList *list;
    int first;
    const Statement *input;
    const char *missed;
} Trial;

/* The model over the SAM, with the input's elements worked out. */
static const Instance *lay_out(const Trial *trial) {
    Instance *instance = instance_new(trial->arena, trial->list->model, trial->list->sam, (Inputs){0});
    instance->lacks_data = true;
    instance_symbol(instance, trial->input);
    return instance;
}

/* If the model cannot be laid over the SAM, calibration will say why. */
static void run_trial(void (*work)(void *trial), Trial *trial) {
    trial->arena = arena_new(trial->list->arena);
    Failure failure;
    if (!attempt(work, trial, &failure))
        fail_if_fatal(&failure);
    arena_free(trial->arena);
}

static Assignment reordered(Assignment assignment, int arity, const int *order) {
    Assignment result = assignment;
    result.depth = arity;
    for (int k = 0; k < arity && k < MOST_INDICES; k++)
        result.selectors[k] = order[k] < assignment.depth ? assignment.selectors[order[k]] : "*";
    return result;
}

static bool is_concerned(const Trial *trial, const Assignment *assignment) {
    return text_equal(assignment->key, trial->input->name) && assignment->depth <= trial->input->domain.arity &&
           assignment->depth > 0;
}

static bool names_an_account(const Sam *sam, const Assignment *assignment) {
    for (int k = 0; k < assignment->depth; k++)
        if (sam_selected_account(sam, assignment->selectors[k]) >= 0)
            return true;
    return false;
}

/* Patterns alone fit in any order, so they are no evidence. */
static bool fits(const Trial *trial, const Instance *instance, const int *order) {
    int arity = trial->input->domain.arity;
    for (int i = trial->first; i < trial->list->inputs.count; i++) {
        const Assignment *written = &trial->list->inputs.items[i];
        if (!is_concerned(trial, written) || !names_an_account(trial->list->sam, written))
            continue;
        Assignment assignment = reordered(*written, arity, order);
        if (select_slots(trial->arena, instance, trial->input, assignment.selectors, arity).count)
            return true;
    }
    return false;
}

static void try_orders(void *data) {
    const Trial *trial = data;
    InputList *list = trial->list;
    int arity = trial->input->domain.arity, order = 0;
    IndexOrders orders = index_orders(trial->arena, arity);
    const Instance *instance = lay_out(trial);
    while (order < orders.count && !fits(trial, instance, orders.items[order].written))
        order++;
    if (order == 0 || order == orders.count)
        return;
    const Assignment *example = NULL;
    for (int i = trial->first; i < list->inputs.count; i++)
        if (is_concerned(trial, &list->inputs.items[i])) {
            list->inputs.items[i] = reordered(list->inputs.items[i], arity, orders.items[order].written);
            example = example ? example : &list->inputs.items[i];
        }
    if (example)
        note(CODE("indices-reordered") PLACE("%s") ": read as %s[%s], in the model's order of indices", example->place,
             example->key, text_list(trial->arena, example->selectors, arity, arity));
}

void put_indices_in_order(InputList *list, int first) {
    Texts tried = {0};
    for (int i = first; i < list->inputs.count; i++) {
        const Statement *input = model_symbol(list->model, list->inputs.items[i].key);
        if (input->domain.arity < 2 || text_position(tried.items, tried.count, input->name) >= 0)
            continue;
        PUSH(list->arena, tried, input->name);
        run_trial(try_orders, &(Trial){.list = list, .first = first, .input = input});
    }
}

static void list_missed(void *data) {
    enum { MOST_SHOWN = 5 };
    Trial *trial = data;
    const Instance *instance = lay_out(trial);
    const Symbol *symbol = symbol_of(instance, trial->input);
    bool *named = NEW(trial->arena, bool, symbol->extent->count);
    for (int i = trial->first; i < trial->list->inputs.count; i++) {
        const Assignment *assignment = &trial->list->inputs.items[i];
        Ints slots = select_slots(trial->arena, instance, trial->input, assignment->selectors, assignment->depth);
        for (int k = 0; k < slots.count; k++)
            named[slots.items[k] - symbol->first_slot] = true;
    }
    Texts missed = {0};
    for (int element = 0; element < symbol->extent->count; element++)
        if (!named[element])
            PUSH(trial->arena, missed, slot_name(trial->arena, instance, symbol->first_slot + element));
    if (missed.count)
        trial->missed = text_list(trial->list->arena, missed.items, missed.count, MOST_SHOWN);
}

const char *elements_not_named(InputList *list, int first, const Statement *input) {
    Trial trial = {.list = list, .first = first, .input = input};
    run_trial(list_missed, &trial);
    return trial.missed;
}
