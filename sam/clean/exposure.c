/* Finds the activities that sell next to nothing at home. */
#include "sam/clean/exposure.h"

#include <math.h>
#include <string.h>

#include "sam/clean/goods.h"

/* Supply responds to price about as one over the share sold at home, so below this it responds fifty-fold. */
static const double LEAST_HOME_SHARE = 0.02, NO_HOME_SHARE = 1e-9;
enum { MOST_NAMED = 6 };

static double home_share(const Good *good) {
    return good->output > 0 ? fmax(0, 1 - net_exports(good) / good->output) : 1;
}

typedef struct {
    double all, at_home, largest;
    int main_good;
} Sales;

static Sales *sales_of_activities(Arena *arena, const Sam *sam, const Good *goods) {
    Sales *all = NEW(arena, Sales, sam->accounts.count);
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        if (sam_role(sam, cell.row) != ROLE_ACTIVITY || cell.value < 0)
            continue;
        Sales *sales = &all[cell.row];
        sales->all += cell.value;
        sales->at_home += cell.value * home_share(&goods[cell.column]);
        if (cell.value > sales->largest) {
            sales->largest = cell.value;
            sales->main_good = cell.column;
        }
    }
    return all;
}

/* The closure that keeps these activities' factors where they are, as it is written in a scenario. */
static const char *fixed_factors(Arena *arena, Texts activities) {
    Buffer text = buffer_new(arena);
    buffer_text(&text, "hold the factors in place with the closure activities: {");
    for (int i = 0; i < activities.count && i < MOST_NAMED; i++) {
        const char *quote = strpbrk(activities.items[i], ",:{}[]#") ? "\"" : "";
        buffer_format(&text, "%s%s%s%s: fixed-factors", i ? ", " : "", quote, activities.items[i], quote);
    }
    buffer_char(&text, '}');
    return text.text;
}

Exposure explain_exposure(Arena *arena, const Sam *sam, const bool *moved) {
    const Good *goods = goods_of(arena, sam);
    const Sales *sales = sales_of_activities(arena, sam, goods);
    Texts to_hold = {0}, exposed = {0}, exported = {0};
    bool looks_netted = false; /* exports take all the output, and imports meet all home use */
    for (int a = 0; a < sam->accounts.count; a++) {
        bool is_exposed = sales[a].at_home < LEAST_HOME_SHARE * sales[a].all;
        if (moved ? !moved[a] : !is_exposed)
            continue;
        PUSH(arena, to_hold, sam_name(sam, a));
        if (!is_exposed)
            continue;
        const Good *good = &goods[sales[a].main_good];
        const char *name = sam_name(sam, sales[a].main_good);
        PUSH(arena, exposed, sam_name(sam, a));
        if (text_position(exported.items, exported.count, name) < 0)
            PUSH(arena, exported, name);
        looks_netted = looks_netted || (good->imports > 0 && home_share(good) < NO_HOME_SHARE);
    }
    if (!to_hold.count)
        return (Exposure){0};
    Exposure exposure = {.accounts = exposed,
                         .cause = "with mobile factors and constant returns, little limits the size of an activity "
                                  "that mostly exports or has close substitutes",
                         .remedy = fixed_factors(arena, to_hold)};
    if (exposed.count)
        exposure.cause = text_format(
            arena, "nearly all the output of %s is exported at a fixed world price, so little limits the size of %s",
            text_list(arena, exported.items, exported.count, MOST_NAMED),
            text_list(arena, exposed.items, exposed.count, MOST_NAMED));
    if (looks_netted)
        exposure.remedy =
            text_format(arena, "clean the balanced SAM with " SETTING("pro-rata-exports") ", or %s", exposure.remedy);
    for (int i = 0; i < exported.count; i++)
        PUSH(arena, exposure.accounts, exported.items[i]);
    return exposure;
}

Exposure find_exposure(Arena *arena, const Sam *sam) {
    return explain_exposure(arena, sam, NULL);
}
