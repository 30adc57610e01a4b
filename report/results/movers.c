/* Names the members that move furthest each way, and says if all move alike. */
#include "report/results/movers.h"

#include <math.h>

#include "report/results/leads.h"

enum { MOVERS_NAMED = 2 };

bool listing_is_welfare(const Listing *listing) {
    return listing->title && text_equal(listing->source->name, "welfare");
}

/* The members furthest in the direction of the sign, with their figures. */
static const char *furthest(Arena *arena, const Listing *listing, int column, int sign, int most) {
    bool *named = NEW(arena, bool, listing->items.count);
    Buffer names = buffer_new(arena);
    const Item *items = listing->items.items;
    for (int turn = 0; turn < most; turn++) {
        int best = -1;
        for (int i = 0; i < listing->items.count; i++)
            if (!named[i] && isfinite(items[i].figures[column]) &&
                (best < 0 || sign * items[i].figures[column] > sign * items[best].figures[column]))
                best = i;
        if (best < 0)
            break;
        named[best] = true;
        buffer_format(&names, "%s%s %s",
                      !turn                                 ? ""
                      : items[best].ranges[column].is_known ? "\nThen: "
                                                            : "; ",
                      items[best].label, format_number(arena, listing->format, items[best].figures[column]));
        if (items[best].ranges[column].is_known)
            buffer_format(&names, " (range %s)", format_range(arena, listing->format, items[best].ranges[column]));
    }
    return names.text;
}

typedef struct {
    int sign;
    const char *one, *all; /* the verb, for one member and for several */
} Direction;

static int count_moving(const Listing *listing, int column, int sign) {
    int count = 0;
    for (int i = 0; i < listing->items.count; i++) {
        double figure = listing->items.items[i].figures[column];
        count += sign * figure > 0 && !format_shows_zero(listing->format, figure);
    }
    return count;
}

static bool some_may_turn(const Listing *listing, int column, int sign) {
    for (int i = 0; i < listing->items.count; i++) {
        FigureRange range = listing->items.items[i].ranges[column];
        double other_end = sign > 0 ? range.low : range.high;
        if (range.is_known && sign * other_end < 0 && !format_shows_zero(listing->format, other_end))
            return true;
    }
    return false;
}

static void add_direction(Arena *arena, Texts *lines, const Listing *listing, int column, Direction direction) {
    int moving = count_moving(listing, column, direction.sign);
    const char *most = furthest(arena, listing, column, direction.sign, moving > 2 * MOVERS_NAMED ? MOVERS_NAMED : 1);
    if (moving && listing->items.count == 1) {
        PUSH(arena, *lines, text_format(arena, "%s: %s", direction.one, most));
    } else if (moving == listing->items.count) {
        PUSH(arena, *lines,
             text_format(arena, "All %s%s Most: %s", direction.all,
                         some_may_turn(listing, column, direction.sign) ? ", but not under every assumption." : ".",
                         most));
        PUSH(arena, *lines, text_format(arena, "Least: %s", furthest(arena, listing, column, -direction.sign, 1)));
    } else if (moving) {
        PUSH(arena, *lines, text_format(arena, "%s most: %s", direction.one, most));
    }
}

void add_movers(Arena *arena, Card *card, const Listing *listing, int column) {
    static const Direction welfare[] = {{.sign = 1, .one = "Gains", .all = "gain"},
                                        {.sign = -1, .one = "Loses", .all = "lose"}};
    static const Direction changes[] = {{.sign = 1, .one = "Rises", .all = "rise"},
                                        {.sign = -1, .one = "Falls", .all = "fall"}};
    const Direction *directions = listing_is_welfare(listing) ? welfare : changes;
    Texts lines = {0};
    if (listing->format.is_change) {
        add_direction(arena, &lines, listing, column, directions[0]);
        add_direction(arena, &lines, listing, column, directions[1]);
    } else {
        PUSH(arena, lines, text_format(arena, "Highest: %s", furthest(arena, listing, column, 1, 1)));
        PUSH(arena, lines, text_format(arena, "Lowest: %s", furthest(arena, listing, column, -1, 1)));
    }
    if (!lines.count)
        PUSH(arena, lines, "Little or no change");
    const char *label = text_format(arena, "%s: %s", table_title(listing->source), in_sentence(arena, listing->title));
    card_add_lines(arena, card, label, lines);
}
