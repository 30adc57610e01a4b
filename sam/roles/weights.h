/* The files of knowledge/roles/, and the weights that their lines carry. */
#ifndef SAM_ROLES_WEIGHTS_H
#define SAM_ROLES_WEIGHTS_H

#include "base/names.h"
#include "base/text.h"

/* A line "key: value" under a heading "[section]". */
typedef struct {
    const char *section, *key, *value;
    const char *file;
    int number;
} RuleLine;

typedef VECTOR(RuleLine) RuleLines;

RuleLines rule_lines_read(Arena *arena, const char *path);
_Noreturn void rule_refuse(RuleLine rule, const char *word);

/* Each weight has a number, which is its place in these lists. Weight 0 is always zero. */
typedef struct {
    Arena *arena;
    Texts names;            /* section/key */
    Doubles judged, values; /* as its own line has it, and as fitted */
    RuleLines fitted;
    Names fitted_places;
} RuleWeights;

RuleWeights *weights_new(Arena *arena);
/* Returns the number of the rule's weight. */
int weights_add(RuleWeights *weights, RuleLine rule);

/* A score is a sum of these terms. The ledger, if there is one, adds up each weight's amounts for the fitting. */
static inline double weighed(const RuleWeights *weights, int weight, double amount, double *ledger) {
    if (ledger)
        ledger[weight] += amount;
    return weights->values.items[weight] * amount;
}

#endif
