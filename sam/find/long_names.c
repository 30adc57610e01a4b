/* Numbers the labels of a long table, and tells another spelling of an account from another account. */
#include "sam/find/long_names.h"

#include <math.h>
#include <string.h>

#include "base/label.h"
#include "sam/find/thresholds.h"

int party_named(PaymentList *list, const char *name) {
    int party = names_get(&list->numbers, name);
    if (party >= 0)
        return party;
    names_put(list->arena, &list->numbers, name, list->parties.count);
    PUSH(list->arena, list->parties, (Party){.name = name});
    return list->parties.count - 1;
}

double payment_amount(const Payment *payment) {
    return payment->value && payment->value->kind == ENTRY_NUMBER ? payment->value->number : 0;
}

typedef struct {
    int twin; /* the first party with its key */
    double net, flows;
    bool trades_with_twin; /* as the activity agr does with the commodity AGR */
} Spelling;

static Spelling *compare_spellings(const PaymentList *list) {
    Spelling *spellings = NEW(list->arena, Spelling, list->parties.count);
    Names keys = {0};
    for (int i = 0; i < list->parties.count; i++) {
        char *key = label_key(list->arena, list->parties.items[i].name);
        size_t length = strlen(key);
        if (length > 1 && strchr(".,;:", key[length - 1]))
            key[length - 1] = '\0';
        if (names_get(&keys, key) < 0)
            names_put(list->arena, &keys, key, i);
        spellings[i].twin = names_get(&keys, key);
    }
    if ((int)keys.count == list->parties.count)
        return NULL;
    for (int k = 0; k < list->payments.count; k++) {
        const Payment *payment = &list->payments.items[k];
        Spelling *receiver = &spellings[payment->receiver], *payer = &spellings[payment->payer];
        double amount = payment_amount(payment);
        receiver->net += amount;
        payer->net -= amount;
        receiver->flows += fabs(amount);
        payer->flows += fabs(amount);
        if (receiver != payer && receiver->twin == payer->twin && amount != 0)
            receiver->trades_with_twin = payer->trades_with_twin = true;
    }
    return spellings;
}

static bool is_one_account(const Party parties[2], const Spelling spellings[2], bool is_rectangular) {
    bool first_is_whole = parties[0].receives && parties[0].pays,
         second_is_whole = parties[1].receives && parties[1].pays;
    if (!first_is_whole && !second_is_whole && parties[0].receives != parties[1].receives)
        return true;
    if (is_rectangular || spellings[1].trades_with_twin)
        return false;
    if (!first_is_whole || !second_is_whole)
        return true;
    double apart = fabs(spellings[0].net) + fabs(spellings[1].net),
           together = fabs(spellings[0].net + spellings[1].net);
    return together < apart / 2 && apart > SPELLING_GAP * fmin(spellings[0].flows, spellings[1].flows);
}

void merge_spellings(PaymentList *list, Candidate *candidate, bool is_rectangular) {
    const Spelling *spellings = compare_spellings(list);
    if (!spellings)
        return;
    Arena *arena = candidate->grid->arena;
    Party *parties = list->parties.items, *before = COPY(list->arena, parties, list->parties.count);
    int *target = NEW(list->arena, int, list->parties.count), kept = 0;
    Texts pairs = {0};
    for (int i = 0; i < list->parties.count; i++) {
        int twin = spellings[i].twin;
        if (twin == i || !is_one_account((Party[]){before[twin], before[i]},
                                         (Spelling[]){spellings[twin], spellings[i]}, is_rectangular)) {
            target[i] = kept;
            parties[kept++] = before[i];
            continue;
        }
        target[i] = target[twin];
        parties[target[i]].receives = parties[target[i]].receives || before[i].receives;
        parties[target[i]].pays = parties[target[i]].pays || before[i].pays;
        PUSH(arena, pairs, text_format(arena, "%s = %s", before[twin].name, before[i].name));
    }
    list->parties.count = kept;
    for (int k = 0; k < list->payments.count; k++) {
        Payment *payment = &list->payments.items[k];
        payment->receiver = target[payment->receiver];
        payment->payer = target[payment->payer];
    }
    if (pairs.count)
        candidate_say(candidate,
                      text_format(arena, "paired labels: %s", text_list(arena, pairs.items, pairs.count, 8)));
}
