/* Moves the records to each solution in turn, and measures them against that solution's reference. */
#include "survey/poverty.h"

#include <math.h>
#include <string.h>

#include "survey/inequality.h"
#include "survey/quantiles.h"
#include "survey/shortfall.h"

/* The records at one solution. Its arrays serve again for the next, as fresh memory is slow to get. */
typedef struct {
    Arena *arena; /* for what belongs to this solution alone */
    double *welfare;
    RankedRecord *ranked;
    HouseholdMove move;
    WelfareDistribution distribution;
    const PovertyCase *measured;
} MovedRecords;

static MovedRecords moved_records_new(Arena *arena, int records) {
    return (MovedRecords){.welfare = NEW(arena, double, records), .ranked = NEW(arena, RankedRecord, records)};
}

/* A group's welfare grows in total as the model's does. So where the survey's people grow otherwise than the model's,
 * or their make-up changes, welfare per head gives way. */
static const double *growth_of_groups(Arena *arena, const Population *population, const HouseholdMove *move,
                                      const double *people, int year) {
    const Records *records = population->records;
    const Grouping *grouping = &population->households.grouping;
    if (!totals_in_year(arena, &population->totals, records, year).count)
        return move->welfare;
    double *growth = NEW(arena, double, grouping->groups.count), *now = NEW(arena, double, grouping->groups.count);
    for (int r = 0; r < records->count; r++) {
        growth[grouping->of[r]] += records->people[r] * records->welfare[r];
        now[grouping->of[r]] += people[r] * records->welfare[r];
    }
    for (int g = 0; g < grouping->groups.count; g++)
        growth[g] = move->welfare[g] * (now[g] > 0 ? move->heads[g] * growth[g] / now[g] : 1);
    return growth;
}

/* `same_year` may be NULL. If its households have as many people, its weights serve. */
static void move_records(MovedRecords *moved, const Population *population, const double *values, int year,
                         const MovedRecords *same_year) {
    const Records *records = population->records;
    HouseholdMove move = moved->move = link_move(moved->arena, &population->link, values);
    size_t groups = (size_t)population->households.accounts.count;
    bool has_same_people = same_year && memcmp(same_year->move.heads, move.heads, groups * sizeof(double)) == 0;
    const double *people =
        has_same_people ? same_year->distribution.people : population_in(moved->arena, population, move.heads, year);
    link_welfare(&population->link, records, &move, growth_of_groups(moved->arena, population, &move, people, year),
                 moved->welfare);
    moved->distribution = (WelfareDistribution){
        .count = records->count, .welfare = moved->welfare, .people = people, .ranked = moved->ranked};
}

static double headcount_at(const Poverty *poverty, const double *values, int year) {
    const Population *population = poverty->population;
    int count = population->records->count;
    Arena *scratch = arena_new(poverty->arena);
    MovedRecords moved = moved_records_new(scratch, count);
    moved.arena = scratch;
    move_records(&moved, population, values, year, NULL);
    const double *people = moved.distribution.people;
    double all_people = 0, poor = 0, median = 0;
    for (int r = 0; r < count; r++)
        all_people += people[r];
    if (population->lines.items[0].is_relative) {
        rank_by_welfare(scratch, moved.welfare, count, moved.ranked);
        median = *find_medians(scratch, &moved.distribution, count, &population->groupings.items[0], &all_people);
    }
    double line = lines_at(scratch, population->lines, median)[0];
    for (int r = 0; r < count; r++)
        poor += moved.welfare[r] < line ? people[r] : 0;
    arena_free(scratch);
    return poor / all_people;
}

double poverty_headcount_change(const Poverty *poverty, const double *values, const double *reference, int year) {
    return headcount_at(poverty, values, year) - headcount_at(poverty, reference, year);
}

static void add_range(const Poverty *poverty, PovertyCase *added, Variants variants) {
    added->least_change = added->most_change = NAN;
    int y = added->year == NO_YEAR ? 0 : added->year - poverty->years.first;
    if (!poverty->population->lines.count || y < poverty->years.count - 1)
        return;
    double central = added->measures[0][0].poverty[0][POVERTY_HEADCOUNT_CHANGE].value;
    for (int v = 0; v < variants.count; v++) {
        const Variant *variant = &variants.items[v];
        if (variant->left_out || y >= variant->solutions.count)
            continue;
        double change =
            poverty_headcount_change(poverty, variant->solutions.items[y], variant->references.items[y], added->year);
        added->least_change = fmin(added->least_change, fmin(change, central));
        added->most_change = fmax(added->most_change, fmax(change, central));
    }
}

static PovertyCase *add_case(Poverty *poverty, MovedRecords *moved, const MovedRecords *reference, PovertyCase named) {
    Arena *arena = poverty->arena;
    const Population *population = poverty->population;
    WelfareDistribution *distribution = &moved->distribution;
    bool has_same_people = reference && reference->distribution.people == distribution->people;
    distribution->group_people = has_same_people ? reference->distribution.group_people
                                                 : people_of_groups(arena, distribution->people, distribution->count,
                                                                    population->cells, population->groupings.count);
    PovertyCase *added = NEW(arena, PovertyCase, 1);
    *added = named;
    added->reference = reference ? reference->measured : NULL;
    added->measures = measure_spread(arena, distribution, population->cells, population->groupings.count);
    distribution->lines = lines_at(arena, population->lines, added->measures[0][0].spread[SPREAD_MEDIAN].value);
    for (int k = 0; k < population->groupings.count; k++) {
        Reference before = {0};
        if (reference)
            before =
                (Reference){.distribution = &reference->distribution, .measures = reference->measured->measures[k]};
        measure_poverty(arena, distribution, &population->cells[k], population->lines.count, reference ? &before : NULL,
                        added->measures[k]);
    }
    if (reference)
        added->incidence = incidence_curve(arena, distribution, &reference->distribution, poverty->incidence_parts);
    moved->measured = added;
    PUSH(arena, poverty->cases, added);
    return added;
}

/* What stays the same from one solution to the next. */
typedef struct {
    Poverty *poverty;
    Arena *scratch;
    MovedRecords base;
} Simulation;

static void add_solution(Simulation *simulation, MovedRecords *moved, const MovedRecords *reference, int position,
                         int year) {
    Poverty *poverty = simulation->poverty;
    const Outcome *outcome = &simulation->poverty->outcomes.items[position];
    stop_if_cancelled();
    arena_free(moved->arena);
    moved->arena = arena_new(simulation->scratch);
    const double *values = year == NO_YEAR ? outcome->values : outcome->years.items[year - poverty->years.first];
    move_records(moved, poverty->population, values, year, reference == &simulation->base ? NULL : reference);
    rank_by_welfare(moved->arena, moved->welfare, moved->distribution.count, moved->ranked);
    PovertyCase *added = add_case(poverty, moved, reference,
                                  (PovertyCase){.scenario = outcome->name, .outcome = position, .year = year});
    add_range(poverty, added, outcome->variants);
}

static void tell_of_last_year(const Poverty *poverty, const MovedRecords *baseline, int year) {
    const Population *population = poverty->population;
    Records *records = population->records;
    if (totals_in_year(baseline->arena, &population->totals, records, year).count)
        tell_of_weights(records, text_format(poverty->arena, "the totals for %d", year), records->people,
                        baseline->distribution.people);
    else if (year > poverty->years.first && baseline->distribution.people == records->people)
        records_remark(
            records, true,
            CODE("survey-population-still") "the baseline has no growth of population, so all growth counts as "
                                            "growth per head" ADVICE
                                            "; give the baseline a shock such as population *= 1.02 each year, or give "
                                            "the later population in " SETTING_WITH("totals", "FILE"));
}

static void add_years(Simulation *simulation) {
    Outcomes outcomes = simulation->poverty->outcomes;
    int count = simulation->base.distribution.count, solved = outcomes.items[0].years.count;
    MovedRecords baseline = moved_records_new(simulation->scratch, count),
                 scenario = moved_records_new(simulation->scratch, count);
    for (int y = 0; y < solved; y++) {
        int year = simulation->poverty->years.first + y;
        add_solution(simulation, &baseline, &simulation->base, 0, year);
        for (int s = 1; s < outcomes.count; s++)
            if (y < outcomes.items[s].years.count)
                add_solution(simulation, &scenario, &baseline, s, year);
        if (y == solved - 1)
            tell_of_last_year(simulation->poverty, &baseline, year);
    }
}

static void add_scenarios(Simulation *simulation) {
    Outcomes outcomes = simulation->poverty->outcomes;
    MovedRecords scenario = moved_records_new(simulation->scratch, simulation->base.distribution.count);
    for (int s = 0; s < outcomes.count; s++)
        if (outcomes.items[s].values)
            add_solution(simulation, &scenario, &simulation->base, s, NO_YEAR);
}

/* Each part of the curve should rest on several records. */
static int incidence_parts_for(int records) {
    enum { RECORDS_IN_PART = 5 };
    static const int choices[] = {100, 20, 10};
    for (int i = 0; i < COUNT_OF(choices); i++)
        if (records >= RECORDS_IN_PART * choices[i])
            return choices[i];
    return RECORDS_IN_PART;
}

const Poverty *poverty_new(Arena *arena, const SurveySettings *settings, const Sam *sam, const Instance *instance,
                           const Results *results) {
    Poverty *poverty = NEW(arena, Poverty, 1);
    *poverty = (Poverty){.arena = arena,
                         .years = results ? results->years : (Years){0},
                         .outcomes = results ? results->outcomes : (Outcomes){0}};
    poverty->population = population_new(arena, settings, sam, instance, poverty->years);
    const Records *records = poverty->population->records;
    poverty->incidence_parts = incidence_parts_for(records->count);
    Simulation simulation = {.poverty = poverty, .scratch = arena_new(arena)};
    simulation.base.distribution = (WelfareDistribution){
        .count = records->count, .welfare = records->welfare, .people = records->people, .ranked = records->ranked};
    add_case(poverty, &simulation.base, NULL,
             (PovertyCase){.scenario = BASE_CASE, .year = NO_YEAR, .least_change = NAN, .most_change = NAN});
    if (results)
        (results->years.count ? add_years : add_scenarios)(&simulation);
    arena_free(simulation.scratch);
    return poverty;
}
