/* Reads knowledge/roles/clues.txt and adds its clues up. The chance of a role is that of its kind times its own within
 * that kind, and each of the two is in proportion to exp(score). */
#include "sam/roles/clues.h"

#include <math.h>

#include "sam/roles/reserved.h"

static const double NO_CHANCE = 1e-4; /* of a kind, below which its roles are not told apart */

static void read_clue(Arena *arena, Knowledge *knowledge, Clues *clues, RuleLine rule) {
    Texts section = text_split(arena, rule.section, ' '), parts = text_split(arena, rule.key, '&');
    if (!section.count)
        rule_refuse(rule, rule.key);
    Clue clue = {0};
    for (int k = 0; k < parts.count; k++)
        PUSH(arena, clue.measures, measure_read(arena, knowledge, rule, parts.items[k]));
    if (text_equal(section.items[0], "absurd")) {
        clue.roles = roles_listed(rule, section, 1);
        clue.reason = rule.value;
        PUSH(arena, clues->absurdities, clue);
        return;
    }
    clue.weight = weights_add(knowledge->weights, rule);
    if (text_equal(section.items[0], "kind")) {
        clue.kinds = text_equal(rule.section, "kind any") ? ~0U : kinds_listed(knowledge, rule, section, 1);
        PUSH(arena, clues->of_kinds, clue);
    } else {
        clue.roles = roles_listed(rule, section, 0);
        PUSH(arena, clues->of_roles, clue);
    }
}

Clues clues_read(Arena *arena, Knowledge *knowledge) {
    Clues clues = {0};
    RuleLines rules = rule_lines_read(arena, "roles/clues.txt");
    for (const RuleLine *rule = rules.items; rule < rules.items + rules.count; rule++)
        if (text_equal(rule->section, "chances")) {
            int weight = weights_add(knowledge->weights, *rule);
            *(text_equal(rule->key, "doubt") ? &clues.doubt : &clues.offer) = knowledge->weights->values.items[weight];
        } else {
            read_clue(arena, knowledge, &clues, *rule);
        }
    return clues;
}

static double amount_of(const Clue *clue, Supposition supposed) {
    double amount = 1;
    for (int k = 0; k < clue->measures.count && amount != 0; k++)
        amount *= measure_value(&clue->measures.items[k], supposed);
    return amount;
}

double clues_score(const Clues *clues, Supposition supposed, double *ledger) {
    ClueList list = supposed.role == ROLE_NONE ? clues->of_kinds : clues->of_roles;
    double score = 0;
    for (const Clue *clue = list.items; clue < list.items + list.count; clue++)
        if (clue->kinds & KIND_BIT(supposed.kind) || role_set_has(clue->roles, supposed.role))
            score += weighed(supposed.appraisal->evidence->knowledge->weights, clue->weight, amount_of(clue, supposed),
                             ledger);
    return score;
}

RoleSet roles_offered(const Appraisal *appraisal, int account, Kind kind) {
    RoleSet roles = appraisal->evidence->knowledge->kinds[kind].roles;
    Role reserved = reserved_role(sam_name(appraisal->evidence->sam, account));
    if (role_set_has(roles, reserved))
        return ROLE_BIT(reserved);
    if (role_set_has(roles, ROLE_FACTOR_USE_TAX) && appraised_levy(appraisal, account)->factor < 0)
        roles &= ~ROLE_BIT(ROLE_FACTOR_USE_TAX);
    return roles;
}

/* Turns scores into chances that add up to 1. */
static void normalise(double *scores, int count) {
    double most = -INFINITY, sum = 0;
    for (int k = 0; k < count; k++)
        most = fmax(most, scores[k]);
    for (int k = 0; k < count; k++)
        sum += scores[k] = exp(scores[k] - most);
    for (int k = 0; k < count; k++)
        scores[k] /= sum;
}

void clues_chances(const Clues *clues, const Appraisal *appraisal, int account, double chances[ROLE_COUNT]) {
    double of_kinds[KIND_COUNT], within[ROLE_COUNT];
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        of_kinds[kind] = clues_score(clues, (Supposition){appraisal, account, kind, ROLE_NONE}, NULL);
    normalise(of_kinds, KIND_COUNT);
    for (Role role = 0; role < ROLE_COUNT; role++)
        chances[role] = 0;
    for (Kind kind = 0; kind < KIND_COUNT; kind++) {
        if (of_kinds[kind] < NO_CHANCE) {
            chances[appraisal->evidence->knowledge->kinds[kind].role] += of_kinds[kind];
            continue;
        }
        RoleSet roles = roles_offered(appraisal, account, kind);
        for (Role role = 0; role < ROLE_COUNT; role++)
            within[role] = role_set_has(roles, role)
                               ? clues_score(clues, (Supposition){appraisal, account, kind, role}, NULL)
                               : -INFINITY;
        normalise(within, ROLE_COUNT);
        if (within[ROLE_FACTOR_USE_TAX] > 0 && !appraised_levy(appraisal, account)->is_sure) {
            /* The factor that it follows best is as likely as not the wrong one, and then a plain tax is nearer. */
            within[ROLE_FACTOR_USE_TAX] /= 2;
            within[ROLE_PRODUCTION_TAX] += within[ROLE_FACTOR_USE_TAX];
        }
        for (Role role = 0; role < ROLE_COUNT; role++)
            chances[role] += of_kinds[kind] * within[role];
    }
}

const char *absurdity(const Clues *clues, const Appraisal *appraisal, int account, Role role) {
    Supposition supposed = {appraisal, account, kind_of_role(role), role};
    for (const Clue *clue = clues->absurdities.items; clue < clues->absurdities.items + clues->absurdities.count;
         clue++)
        if (role_set_has(clue->roles, role) && amount_of(clue, supposed) > 0)
            return clue->reason;
    return NULL;
}
