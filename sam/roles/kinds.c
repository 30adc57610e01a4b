/* Reads who pays whom in a SAM, and how much: all that the guesser knows of the circular flow. */
#include "sam/roles/kinds.h"

#include "base/number.h"

const char *const kind_names[KIND_COUNT] = {"activity",    "commodity",  "sector",     "margin",     "factor",
                                            "household",   "enterprise", "government", "tax",        "savings",
                                            "world",       "transfer",   "bundle",     "pool",       "supply",
                                            "export-good", "subsidy",    "clearing",   "import-pool"};

static Kind kind_named(RuleLine rule, const char *name) {
    int place = text_position(kind_names, KIND_COUNT, name);
    if (place < 0)
        rule_refuse(rule, name);
    return (Kind)place;
}

Kinds sorts_of(const Knowledge *knowledge, Kind kind) {
    Kinds sorts = KIND_BIT(kind);
    for (Kind other = 0; other < KIND_COUNT; other++)
        sorts |= knowledge->kinds[other].parent == kind ? KIND_BIT(other) : 0;
    return sorts;
}

Kinds kinds_listed(const Knowledge *knowledge, RuleLine rule, Texts words, int first) {
    Kinds kinds = 0;
    for (int k = first; k < words.count; k++) {
        const char *word = words.items[k];
        int list = names_get(&knowledge->lists, word);
        if (word[0] == '-')
            kinds &= ~sorts_of(knowledge, kind_named(rule, word + 1));
        else
            kinds |= list >= 0 ? (Kinds)list : sorts_of(knowledge, kind_named(rule, word));
    }
    return kinds;
}

RoleSet roles_listed(RuleLine rule, Texts words, int first) {
    RoleSet roles = 0;
    for (int k = first; k < words.count; k++) {
        Role role = role_named(words.items[k]);
        if (role == ROLE_NONE)
            rule_refuse(rule, words.items[k]);
        roles |= ROLE_BIT(role);
    }
    return roles;
}

/* Such as "pays at least 2% to factor". */
static Habit habit_of(Knowledge *knowledge, RuleLine rule, Texts words) {
    enum { VERB, LIMIT = 2, PERCENT, PARTNERS = 5 };
    double percent = 0;
    if (words.count <= PARTNERS || !number_scan(words.items[PERCENT], &percent))
        rule_refuse(rule, rule.key);
    return (Habit){.direction = text_equal(words.items[VERB], "pays") ? PAYS : RECEIVES,
                   .is_floor = text_equal(words.items[LIMIT], "least"),
                   .share = percent / 100,
                   .partners = kinds_listed(knowledge, rule, words, PARTNERS),
                   .weight = weights_add(knowledge->weights, rule)};
}

typedef struct {
    const char *key;
    int *weight;
} WeightSlot;

static bool fill_slot(Knowledge *knowledge, RuleLine rule, const WeightSlot *slots) {
    while (slots->key && !text_equal(slots->key, rule.key))
        slots++;
    if (slots->key)
        *slots->weight = weights_add(knowledge->weights, rule);
    return slots->key != NULL;
}

static void read_kind_rule(Arena *arena, Knowledge *knowledge, KindFacts *facts, RuleLine rule) {
    static const char *const payers[] = {"paid never by", "paid rarely by", "paid sometimes by", "paid usually by"};
    const WeightSlot slots[] = {{"none", &facts->none},
                                {"first", &facts->first},
                                {"another", &facts->another},
                                {"negative receipts", &facts->traits[NEGATIVE_RECEIPTS]},
                                {"no main payer", &facts->traits[NO_MAIN_PAYER]},
                                {"no main payee", &facts->traits[NO_MAIN_PAYEE]},
                                {0}};
    Texts words = text_split(arena, rule.value, ' ');
    int frequency = text_position(payers, COUNT_OF(payers), rule.key);
    if (frequency >= 0) {
        for (Kinds rest = kinds_listed(knowledge, rule, words, 0); rest; rest &= rest - 1)
            facts->paid_by[__builtin_ctz(rest)] = (Frequency)frequency;
    } else if (text_equal(rule.key, "roles")) {
        facts->role = facts->roles || !words.count ? facts->role : role_named(words.items[0]);
        facts->roles |= roles_listed(rule, words, 0);
    } else if (text_equal(rule.key, "in stages")) {
        facts->comes_in_stages = true;
    } else if (!text_equal(rule.key, "a sort of") && !fill_slot(knowledge, rule, slots)) {
        PUSH(arena, facts->habits, habit_of(knowledge, rule, text_split(arena, rule.key, ' ')));
    }
}

static void read_shared_rule(Knowledge *knowledge, RuleLine rule) {
    const WeightSlot slots[] = {{"never, once", &knowledge->once[NEVER]},
                                {"never, each", &knowledge->each[NEVER]},
                                {"rarely, once", &knowledge->once[RARELY]},
                                {"rarely, each", &knowledge->each[RARELY]},
                                {"sometimes, once", &knowledge->once[SOMETIMES]},
                                {"sometimes, each", &knowledge->each[SOMETIMES]},
                                {"initial", &knowledge->signs[SIGN_INITIAL]},
                                {"industry", &knowledge->signs[SIGN_INDUSTRY]},
                                {"mark", &knowledge->signs[SIGN_MARK]},
                                {"word of a long label", &knowledge->signs[SIGN_WORD_AMONG_MANY]},
                                {"short code", &knowledge->signs[SIGN_SHORT_CODE]},
                                {"word", &knowledge->signs[SIGN_WORD]},
                                {"code", &knowledge->signs[SIGN_CODE]},
                                {"lone word", &knowledge->signs[SIGN_LONE_WORD]},
                                {"name and description agree", &knowledge->labels_agree},
                                {"heading", &knowledge->heading},
                                {"same prefix", &knowledge->ties[TIE_PREFIX]},
                                {"same prefix, alike", &knowledge->ties[TIE_PREFIX_ALIKE]},
                                {"same heading", &knowledge->ties[TIE_HEADING]},
                                {"neighbours, same initial", &knowledge->ties[TIE_INITIAL]},
                                {"neighbours, alike", &knowledge->ties[TIE_NEIGHBOURS_ALIKE]},
                                {0}};
    if (!fill_slot(knowledge, rule, slots))
        rule_refuse(rule, rule.key);
}

Knowledge *knowledge_read(Arena *arena) {
    Knowledge *knowledge = NEW(arena, Knowledge, 1);
    knowledge->weights = weights_new(arena);
    RuleLines rules = rule_lines_read(arena, "roles/kinds.txt");
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        knowledge->kinds[kind].parent = kind;
    for (const RuleLine *rule = rules.items; rule < rules.items + rules.count; rule++)
        if (text_equal(rule->key, "a sort of"))
            knowledge->kinds[kind_named(*rule, rule->section)].parent = kind_named(*rule, rule->value);
    for (const RuleLine *rule = rules.items; rule < rules.items + rules.count; rule++) {
        int kind = text_position(kind_names, KIND_COUNT, rule->section);
        if (kind >= 0)
            read_kind_rule(arena, knowledge, &knowledge->kinds[kind], *rule);
        else if (text_equal(rule->section, "lists"))
            names_put(arena, &knowledge->lists, rule->key,
                      (int)kinds_listed(knowledge, *rule, text_split(arena, rule->value, ' '), 0));
        else
            read_shared_rule(knowledge, *rule);
    }
    return knowledge;
}

Kind kind_of_role(Role role) {
    switch (role_family(role)) {
    case FAMILY_ACTIVITIES:
        return KIND_ACTIVITY;
    case FAMILY_COMMODITIES:
        return KIND_COMMODITY;
    case FAMILY_MARGINS:
        return KIND_MARGIN;
    case FAMILY_FACTORS:
        return KIND_FACTOR;
    case FAMILY_TAXES:
        return KIND_TAX;
    case FAMILY_WORLD:
        return KIND_WORLD;
    case FAMILY_CAPITAL:
        return role == ROLE_PROPERTY_INCOME || role == ROLE_CURRENT_TRANSFERS ? KIND_TRANSFER : KIND_SAVINGS;
    case FAMILY_INSTITUTIONS:
        if (role == ROLE_GOVERNMENT)
            return KIND_GOVERNMENT;
        return role == ROLE_HOUSEHOLD || role == ROLE_NON_PROFIT ? KIND_HOUSEHOLD : KIND_ENTERPRISE;
    default:
        return role == ROLE_SECTOR ? KIND_SECTOR : KIND_UNKNOWN;
    }
}

bool kind_is_production(Kind kind) {
    return kind <= KIND_SECTOR || kind == KIND_SUPPLY || kind == KIND_EXPORT_GOOD;
}
