/* Picks a year's cases, and words what several tables share. */
#include "report/poverty/view.h"

#include "base/number.h"

PovertyView poverty_view(Arena *arena, const Poverty *poverty, int year) {
    const PovertyCase *base = poverty->cases.items[0], *last = poverty->cases.items[poverty->cases.count - 1];
    bool is_reached = year != NO_YEAR && year <= last->year;
    PovertyView view = {.arena = arena,
                        .poverty = poverty,
                        .year = is_reached ? year : last->year,
                        .reference = base,
                        .against = "the base"};
    for (int c = 1; c < poverty->cases.count; c++) {
        const PovertyCase *shown = poverty->cases.items[c];
        if (shown->year != view.year)
            continue;
        if (shown->reference != view.reference) { /* the first scenario after its baseline */
            view.scenarios.count = 0;
            view.reference = shown->reference;
            view.against = text_format(arena, "the baseline in %d", view.year);
        }
        PUSH(arena, view.scenarios, shown);
    }
    return view;
}

const Estimate *poverty_of_all(const PovertyCase *shown, int line) {
    return shown->measures[0][0].poverty[line];
}

const char *line_words(const PovertyView *view, int line) {
    PovertyLine given = view->poverty->population->lines.items[line];
    if (given.is_relative)
        return text_format(view->arena, "%s of the median", given.name);
    return text_format(view->arena, "the line of %s", number_readable(view->arena, given.amount));
}

Format people_format(const PovertyView *view) {
    enum { FEWEST_TO_ROUND = 100 };
    double people = view->reference->measures[0][0].spread[SPREAD_PEOPLE].value;
    return (Format){.decimals = people < FEWEST_TO_ROUND ? 2 : 0};
}

const char *grouping_words(const PovertyView *view, int grouping) {
    const Population *population = view->poverty->population;
    const Grouping *groups = &population->groupings.items[grouping];
    if (grouping < population->first_further && population->groups_are_accounts)
        return "household account";
    if (!groups->column)
        return "quantile";
    return groups->groups.items[0].quantile ? text_format(view->arena, "%s and quantile", groups->column)
                                            : groups->column;
}
