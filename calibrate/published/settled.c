/* Reads each line's sector as codes of any classification, or as a sector or description in a source. */
#include "calibrate/published/settled.h"

#include <string.h>

#include "base/label.h"
#include "calibrate/published/sources.h"
#include "table/headed_file.h"

static const char *const NEEDED[] = {"account, commodity, activity, code, name", "sector", NULL};
static const char NO_SECTOR[] = "none";

typedef struct {
    Arena *arena;
    const Concordance *concordance;
    Texts sectors, descriptions; /* of every source */
} SectorNames;

static SectorNames known_new(Arena *arena, const Concordance *concordance) {
    SectorNames known = {.arena = arena, .concordance = concordance};
    Texts names = published_names(arena);
    for (int i = 0; i < names.count; i++) {
        KnownTable table = published_source(arena, names.items[i]).table;
        for (int row = 0; row < table.rows.count; row++)
            if (!text_equal(known_cell(&table, row, "sector"), EVERY_ACCOUNT)) {
                PUSH(arena, known.sectors, known_cell(&table, row, "sector"));
                PUSH(arena, known.descriptions, known_cell(&table, row, "description"));
            }
    }
    return known;
}

/* The user means a code, so a bare number is a division of ISIC. */
static Texts codes_of(const SectorNames *known, const char *word) {
    Arena *arena = known->arena;
    if (*word >= '0' && *word <= '9')
        word = text_format(arena, "D%s%s", word[1] ? "" : "0", word);
    NameRead read = {0};
    for (Classification c = 0; c < CLASSIFICATION_COUNT && !read.codes.count; c++)
        read = name_read(arena, known->concordance, c, word);
    return read.codes;
}

static SectorMatch match_given(const SectorNames *known, const char *text, const char *place) {
    Arena *arena = known->arena;
    SectorMatch match = {.settled = text_lower(arena, text), .how = "as given"};
    int described = 0;
    while (described < known->descriptions.count && !label_same(known->descriptions.items[described], text))
        described++;
    if (text_position(known->sectors.items, known->sectors.count, match.settled) < 0 &&
        described < known->descriptions.count)
        match.settled = known->sectors.items[described];
    char *spaced = text_copy(arena, match.settled);
    for (char *joint = strpbrk(spaced, ",;+"); joint; joint = strpbrk(joint, ",;+"))
        *joint = ' ';
    Texts words = text_split(arena, spaced, ' ');
    bool is_known = text_equal(match.settled, NO_SECTOR) ||
                    text_position(known->sectors.items, known->sectors.count, match.settled) >= 0;
    for (int i = 0; i < words.count; i++) {
        Texts codes = codes_of(known, words.items[i]);
        if (!codes.count && !is_known)
            fail(STATUS_BAD_INPUT,
                 CODE("unknown-sector") PLACE("%s") ": there is no sector %s%s" ADVICE
                                                    "; give a code of GTAP, Nexus or ISIC, such as gro, maiz or "
                                                    "C10, or %s to keep the default",
                 place, words.items[i],
                 text_suggestion(arena, words.items[i], known->sectors.items, known->sectors.count), NO_SECTOR);
        for (int k = 0; k < codes.count; k++)
            add_codes(arena, &match.codes, codes.items[k]);
    }
    return match;
}

void settle_matches(Arena *arena, const Concordance *concordance, const Sam *sam, File file, SectorMatch *matches) {
    SectorNames known = known_new(arena, concordance);
    Headed *table = headed_read(arena, file, NEEDED);
    int accounts = headed_column(table, NEEDED[0]), sectors = headed_column(table, NEEDED[1]);
    bool *chosen = NEW(arena, bool, sam->accounts.count);
    for (int i = 0; i < table->lines.count; i++) {
        int row = table->lines.items[i];
        const char *account = headed_name(table, row, accounts), *sector = headed_name(table, row, sectors);
        if (!sector)
            continue;
        if (!account)
            fail(STATUS_BAD_INPUT,
                 CODE("incomplete-line") PLACE("%s") ": the sector %s has no account" ADVICE
                                                     "; name one, or remove the line",
                 headed_place(table, row, accounts), sector);
        SectorMatch match = match_given(&known, sector, headed_place(table, row, sectors));
        int earlier = headed_repeats(table, row, label_fold(arena, account));
        if (earlier >= 0 && !label_same(headed_name(table, earlier, sectors), sector))
            fail(STATUS_BAD_INPUT,
                 CODE("given-twice") PLACE("%s") ": %s already has another sector, at %s" ADVICE
                                                 "; keep one line, with every sector in its cell",
                 headed_place(table, row, sectors), account, headed_place(table, earlier, sectors));
        memset(chosen, 0, (size_t)sam->accounts.count * sizeof *chosen);
        if (!sam_select(sam, account, chosen))
            warning(CODE("line-not-used") PLACE("%s") ": %s names no account%s, so it is not used",
                    headed_place(table, row, accounts), account, sam_suggestion(arena, sam, account));
        for (int k = 0; k < sam->accounts.count; k++)
            if (chosen[k])
                matches[k] = match;
    }
    if (!table->lines.count && table->heading_row >= 0)
        warning(CODE("nothing-in-file") PLACE("%s") " has only its headings, so it settles nothing",
                sheet_place(arena, table->grid));
    headed_finish(table);
}
