/* A share s of a whole is a linear target too: the sum of the part less s times the whole is 0. */
#include "survey/sam_targets.h"

/* Amounts of the survey that make a whole, and what the SAM has for each. */
typedef struct {
    Texts names;
    double *in_sam;
    double *per_person; /* [record * parts + part] */
} Breakdown;

static void add_breakdown(WeightTargets *targets, const Records *records, Breakdown breakdown) {
    size_t parts = (size_t)breakdown.names.count;
    double unit = records->settings->sam_unit, whole_in_sam = 0;
    for (size_t p = 0; p < parts; p++)
        whole_in_sam += breakdown.in_sam[p];
    for (size_t p = 0; p < parts && (parts > 1 || unit > 0); p++) {
        WeightTarget target = {.name = breakdown.names.items[p], .total = unit * breakdown.in_sam[p]};
        double share = unit > 0 ? 0 : breakdown.in_sam[p] / whole_in_sam;
        for (int r = 0; r < records->count; r++) {
            const double *amounts = breakdown.per_person + (size_t)r * parts;
            double term = amounts[p];
            for (size_t other = 0; other < parts; other++)
                term -= share * amounts[other];
            if (term != 0)
                PUSH(records->arena, target.terms, (TargetTerm){.record = r, .per_person = term});
        }
        PUSH(records->arena, *targets, target);
    }
}

static Breakdown by_household(const Records *records, const Sam *sam, const Households *households) {
    Arena *arena = records->arena;
    size_t parts = (size_t)households->accounts.count;
    Breakdown breakdown = {.in_sam = NEW(arena, double, parts),
                           .per_person = arena_allocate(arena, (size_t)records->count, parts * sizeof(double))};
    for (size_t g = 0; g < parts; g++) {
        PUSH(arena, breakdown.names,
             text_format(arena, "the spending of %s", sam_name(sam, households->accounts.items[g])));
        breakdown.in_sam[g] = household_spending(sam, households->accounts.items[g]);
    }
    for (int r = 0; r < records->count; r++)
        breakdown.per_person[(size_t)r * parts + (size_t)households->grouping.of[r]] = records->welfare[r];
    return breakdown;
}

/* By item: its part. Items that share an account are one part, since the SAM cannot tell them apart. */
static int *parts_of_items(Arena *arena, const Sam *sam, const SurveyBudget *budget, int *part_of_account) {
    int *part = NEW(arena, int, budget->items.count);
    for (int i = 0; i < sam->accounts.count; i++)
        part_of_account[i] = -1;
    for (int k = 0; k < budget->items.count; k++) {
        Ints accounts = budget->items.items[k].accounts;
        part[k] = k;
        for (int a = 0; a < accounts.count; a++) {
            int joined = part_of_account[accounts.items[a]];
            for (int earlier = 0; joined >= 0 && earlier < k; earlier++)
                part[earlier] = part[earlier] == joined ? k : part[earlier];
            for (int i = 0; joined >= 0 && i < sam->accounts.count; i++)
                part_of_account[i] = part_of_account[i] == joined ? k : part_of_account[i];
            part_of_account[accounts.items[a]] = k;
        }
    }
    return part;
}

static Breakdown by_item(const Records *records, const Sam *sam, const Households *households,
                         const SurveyBudget *budget) {
    Arena *arena = records->arena;
    int *part_of_account = NEW(arena, int, sam->accounts.count), *position = NEW(arena, int, budget->items.count);
    const int *part = parts_of_items(arena, sam, budget, part_of_account);
    Breakdown breakdown = {.in_sam = NEW(arena, double, budget->items.count)};
    for (int k = 0; k < budget->items.count; k++) {
        position[k] = breakdown.names.count;
        if (part[k] == k)
            PUSH(arena, breakdown.names, text_format(arena, "the SAM's %s", budget->items.items[k].column->heading));
    }
    for (int i = 0; i < sam->accounts.count; i++)
        for (int g = 0; part_of_account[i] >= 0 && g < households->accounts.count; g++)
            breakdown.in_sam[position[part_of_account[i]]] +=
                budget_cell(sam, budget->side, households->accounts.items[g], i);
    size_t parts = (size_t)breakdown.names.count;
    breakdown.per_person = arena_allocate(arena, (size_t)records->count, parts * sizeof(double));
    for (int r = 0; r < records->count; r++)
        for (int k = 0; k < budget->items.count; k++)
            breakdown.per_person[(size_t)r * parts + (size_t)position[part[k]]] += budget_amount(budget, records, r, k);
    return breakdown;
}

static void keep_people(WeightTargets *targets, const Records *records, const Households *households) {
    Arena *arena = records->arena;
    const Grouping *grouping = &households->grouping;
    for (int g = 0; g < grouping->groups.count; g++)
        PUSH(arena, *targets,
             (WeightTarget){.name = text_format(arena, "the people of %s", grouping->groups.items[g].name)});
    for (int r = 0; r < records->count; r++)
        PUSH(arena, targets->items[grouping->of[r]].terms, (TargetTerm){.record = r, .per_person = 1});
    for (int g = 0; g < grouping->groups.count; g++)
        targets->items[g].total = target_sum(&targets->items[g], records->people);
}

void add_sam_targets(WeightTargets *targets, Records *records, const Sam *sam, const Households *households,
                     const SurveyBudget budgets[BUDGET_SIDES]) {
    if (!targets->count)
        keep_people(targets, records, households);
    int before = targets->count;
    add_breakdown(targets, records, by_household(records, sam, households));
    for (BudgetSide side = 0; side < BUDGET_SIDES; side++) {
        if (!budgets[side].items.count)
            continue;
        budget_check_unit(&budgets[side], records);
        add_breakdown(targets, records, by_item(records, sam, households, &budgets[side]));
    }
    if (targets->count == before)
        fail(STATUS_BAD_INPUT,
             CODE("setting-missing") "with one household account and no spending by good, there is no share to "
                                     "match" ADVICE "; to match the amount, give the SAM's unit, as in " SETTING_WITH(
                                         "sam-unit", "1000000"));
}
