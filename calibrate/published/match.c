/* Weighs each account's code against its words. A code counts only if the SAM's names follow its classification, since
 * ELE may be electricity and C10 the tenth commodity. An account with no clue takes that of its main good or maker. */
#include "calibrate/published/match.h"

#include <string.h>

#include "calibrate/published/settled.h"
#include "calibrate/published/words.h"

/* Of the goods, or of the activities. Published SAMs with other codes reach a third by chance, and those that only add
 * to a classification stay above a half. */
static const double LEAST_CODED_SHARE = 0.4;
/* Lists such as A01 to A33 and C01 to C33 fit ISIC by chance up to a half, and a table that follows it does so
 * throughout. */
static const double LEAST_ISIC_SHARE = 0.8;
static const double MAIN_SHARE = 0.8; /* of an activity's output, or of a good's */

typedef struct {
    Arena *arena;
    const Concordance *concordance;
    const Sam *sam;
    SectorWords known;
    Ints accounts;     /* those of one role, as each role may have names of its own kind */
    bool has_initials; /* their names all start with that role's c or a */
} Matcher;

static bool is_understood(WordsRead read) {
    return read.codes.count && !read.unknown;
}

/* By position among the accounts. NULL unless the SAM follows the classification. Names that are plain words, such as
 * oil and gas, are no sign of that. */
static const NameRead *names_read(const Matcher *matcher, Classification classification) {
    NameRead *names = NEW(matcher->arena, NameRead, matcher->accounts.count);
    int coded = 0;
    char section = 0;
    bool has_two_sections = false, has_range = false;
    for (int i = 0; i < matcher->accounts.count; i++) {
        const char *name = sam_name(matcher->sam, matcher->accounts.items[i]);
        names[i] = name_read(matcher->arena, matcher->concordance, classification, name);
        if (!names[i].codes.count || is_understood(sectors_in_words(matcher->arena, &matcher->known, name)))
            continue;
        coded++;
        has_range = has_range || names[i].is_range;
        if (strpbrk(name, "0123456789")) { /* sections alone could be any list of letters */
            has_two_sections = has_two_sections || (section && section != names[i].section);
            section = names[i].section;
        }
    }
    bool could_be_counting =
        (classification == CODES_ISIC && !has_two_sections) || (classification == CODES_OECD && !has_range);
    double least = classification == CODES_ISIC ? LEAST_ISIC_SHARE : LEAST_CODED_SHARE;
    return coded >= least * matcher->accounts.count && !could_be_counting ? names : NULL;
}

static SectorMatch match_by_words(const Matcher *matcher, const Account *account) {
    WordsRead read =
        sectors_in_words(matcher->arena, &matcher->known, account->description ? account->description : "");
    const char *how = "by its description";
    if (!read.codes.count && !read.unknown) {
        read = sectors_in_words(matcher->arena, &matcher->known, account->name);
        how = "by its name";
    }
    if (!read.codes.count && !account->description && matcher->has_initials)
        read = sectors_in_words(matcher->arena, &matcher->known, account->name + 1);
    if (is_understood(read))
        return (SectorMatch){.codes = read.codes, .how = how};
    return (SectorMatch){
        .doubt = read.codes.count ? text_format(matcher->arena, "the word '%s' is not known", read.unknown) : NULL};
}

/* GTAP's sectors are the common ground of all the codes. A division of ISIC may be so wide, as food is, that words
 * which lie within it say more. */
static SectorMatch match_by_code(const Matcher *matcher, Texts codes, Classification classification,
                                 SectorMatch by_words) {
    const char *name = classification_names[classification];
    Texts coded = sectors_for(matcher->arena, matcher->concordance, codes, "gtap");
    Texts worded = sectors_for(matcher->arena, matcher->concordance, by_words.codes, "gtap");
    int shared = 0;
    for (int i = 0; i < worded.count; i++)
        shared += text_position(coded.items, coded.count, worded.items[i]) >= 0;
    if (worded.count && !shared)
        return (SectorMatch){.doubt = text_format(matcher->arena, "its %s code and its words disagree", name)};
    if (classification >= CODES_ISIC && shared && shared == worded.count && shared < coded.count)
        return by_words;
    return (SectorMatch){.codes = codes, .how = text_format(matcher->arena, "by its %s code", name)};
}

static void match_by_own_clues(const Matcher *matcher, SectorMatch *matches) {
    const NameRead *names[CLASSIFICATION_COUNT];
    for (Classification c = 0; c < CLASSIFICATION_COUNT; c++)
        names[c] = names_read(matcher, c);
    for (int i = 0; i < matcher->accounts.count; i++) {
        int account = matcher->accounts.items[i];
        stop_if_cancelled();
        matches[account] = match_by_words(matcher, &matcher->sam->accounts.items[account]);
        Classification c = 0;
        while (c < CLASSIFICATION_COUNT && !(names[c] && names[c][i].codes.count))
            c++;
        if (c < CLASSIFICATION_COUNT)
            matches[account] = match_by_code(matcher, names[c][i].codes, c, matches[account]);
    }
}

static bool is_make(const Sam *sam, Cell cell) {
    return sam_role(sam, cell.row) == ROLE_ACTIVITY && sam_role(sam, cell.column) == ROLE_COMMODITY && cell.value > 0;
}

/* By account: the good that is most of an activity's output, or the activity that makes most of a good; or -1. */
static int *main_partners(Arena *arena, const Sam *sam) {
    double *outputs = NEW(arena, double, sam->accounts.count);
    int *partners = NEW(arena, int, sam->accounts.count);
    for (int i = 0; i < sam->accounts.count; i++)
        partners[i] = -1;
    for (const Cell *cell = sam->cells.items; cell < sam->cells.items + sam->cells.count; cell++)
        if (is_make(sam, *cell)) {
            outputs[cell->row] += cell->value;
            outputs[cell->column] += cell->value;
        }
    for (const Cell *cell = sam->cells.items; cell < sam->cells.items + sam->cells.count; cell++) {
        if (is_make(sam, *cell) && cell->value >= MAIN_SHARE * outputs[cell->row])
            partners[cell->row] = cell->column;
        if (is_make(sam, *cell) && cell->value >= MAIN_SHARE * outputs[cell->column])
            partners[cell->column] = cell->row;
    }
    return partners;
}

/* What the user settles for a good also settles an activity that makes little else. A good follows its maker only if
 * that makes little else too. */
static void follow_partners(const Matcher *matcher, SectorMatch *matches) {
    const Sam *sam = matcher->sam;
    const int *partners = main_partners(matcher->arena, sam);
    const SectorMatch *own = COPY(matcher->arena, matches, sam->accounts.count);
    for (int account = 0; account < sam->accounts.count; account++) {
        int partner = partners[account];
        if (partner < 0 || own[account].settled ||
            (sam_role(sam, account) == ROLE_COMMODITY && partners[partner] != account))
            continue;
        bool has_clue = own[account].codes.count || own[account].doubt;
        if (!own[partner].settled && (has_clue || !own[partner].codes.count))
            continue;
        matches[account] = own[partner];
        matches[account].how = text_format(matcher->arena, "as %s is", sam_name(sam, partner));
    }
}

static bool have_initials(const Sam *sam, Ints accounts) {
    for (int i = 0; i < accounts.count; i++)
        if (*sam_name(sam, accounts.items[i]) != (sam_role(sam, accounts.items[i]) == ROLE_ACTIVITY ? 'a' : 'c'))
            return false;
    return true;
}

SectorMatch *match_sectors(Arena *arena, const Concordance *concordance, const Sam *sam, const File *sectors) {
    Matcher matcher = {.arena = arena, .concordance = concordance, .sam = sam, .known = sector_words_new(arena)};
    SectorMatch *matches = NEW(arena, SectorMatch, sam->accounts.count);
    static const Role roles[] = {ROLE_COMMODITY, ROLE_ACTIVITY, ROLE_SECTOR};
    for (int r = 0; r < COUNT_OF(roles); r++) {
        matcher.accounts.count = 0;
        for (int i = 0; i < sam->accounts.count; i++)
            if (sam_role(sam, i) == roles[r])
                PUSH(arena, matcher.accounts, i);
        matcher.has_initials = have_initials(sam, matcher.accounts);
        match_by_own_clues(&matcher, matches);
    }
    if (sectors)
        settle_matches(arena, concordance, sam, *sectors, matches);
    follow_partners(&matcher, matches);
    return matches;
}
