/* Applies an accounts file, as YAML or a table, and --role options. */
#include "sam/roles/accounts.h"

#include <string.h>

#include "base/label.h"
#include "base/yaml.h"
#include "sam/doubt.h"
#include "sam/file/study_sheets.h"
#include "sam/roles/guess.h"
#include "sam/roles/infer.h"
#include "sam/roles/reserved.h"
#include "sam/roles/review.h"
#include "sam/roles/role_table.h"
#include "table/headed.h"
#include "table/read.h"

/* How an account came by its role. */
typedef struct {
    const char *name; /* its own, or a pattern or set; NULL if it was given none */
    const char *place;
    bool exact;
} Claim;

static _Noreturn void lacks_subject(RoleLine line) {
    fail(STATUS_BAD_INPUT, CODE("role-subject") PLACE("%s") ": %s needs the account that it belongs to, as in %s",
         line.place, role_names[line.role], role_is_part_of_good(line.role) ? "{mfood: food}" : "{t-land: land}");
}

static int subject_of(const Sam *sam, RoleLine line) {
    int subject = line.subject ? sam_match(sam, line.subject) : -1;
    if (role_has_subject(line.role) && subject < 0)
        lacks_subject(line);
    if (!role_has_subject(line.role) && subject >= 0)
        fail(STATUS_BAD_INPUT, CODE("role-subject") PLACE("%s") ": %s takes a list of accounts, as in [a, b]",
             line.place, role_names[line.role]);
    return subject;
}

static void claim(Sam *sam, Claim *claims, int account, RoleLine line, bool exact) {
    int subject = subject_of(sam, line);
    Role role = line.role;
    Claim earlier = claims[account];
    if (earlier.exact && !exact)
        return;
    if (earlier.name && sam_role(sam, account) != role)
        fail(STATUS_BAD_INPUT,
             CODE("given-twice") PLACE("%s") ": %s is %s by %s and %s by %s" ADVICE "; name it under one role",
             line.place, sam_name(sam, account), role_names[sam_role(sam, account)], earlier.name, role_names[role],
             line.name);
    claims[account] = (Claim){.name = line.name, .place = line.place, .exact = exact};
    Account *entry = &sam->accounts.items[account];
    if (entry->role != role)
        sam_forget_uncleaned(sam);
    entry->role = role;
    entry->subject = subject;
    entry->rivals = 0;
    entry->guessed = false;
}

static bool names_only_a_role(const char *name) {
    Role role = role_named(name);
    return role != ROLE_NONE && !role_yields_its_name(role);
}

/* Returns how many accounts a set or pattern names. */
static int claim_several(Sam *sam, Claim *claims, RoleLine line) {
    bool *chosen = NEW(sam->arena, bool, sam->accounts.count);
    int matched = !names_only_a_role(line.name) ? sam_select(sam, line.name, chosen) : 0;
    for (int i = 0; i < sam->accounts.count; i++)
        if (chosen[i])
            claim(sam, claims, i, line, false);
    return matched;
}

/* Exact names come first, and patterns then leave them alone. Lines of one source may not disagree. */
static Claim *assign(Sam *sam, RoleLines lines, bool must_match) {
    Claim *claims = NEW(sam->arena, Claim, sam->accounts.count);
    int *accounts = NEW(sam->arena, int, lines.count);
    for (int k = 0; k < lines.count; k++) {
        if (role_has_subject(lines.items[k].role) && !lines.items[k].subject)
            lacks_subject(lines.items[k]);
        accounts[k] = sam_match(sam, lines.items[k].name);
        if (accounts[k] >= 0)
            claim(sam, claims, accounts[k], lines.items[k], true);
    }
    for (int k = 0; k < lines.count; k++) {
        RoleLine line = lines.items[k];
        if (accounts[k] >= 0 || claim_several(sam, claims, line))
            continue;
        const char *suggestion = sam_suggestion(sam->arena, sam, line.name);
        if (must_match)
            fail(STATUS_BAD_INPUT,
                 CODE("unknown-account") PLACE("%s") ": %s matches no account of %s%s" ADVICE "; correct it",
                 line.place, line.name, sam->source, suggestion);
        warning(CODE("unknown-account") PLACE("%s") ": %s matches no account%s", line.place, line.name, suggestion);
    }
    return claims;
}

static void put_set(Sam *sam, const char *name, const bool *chosen) {
    AccountSet set = {.name = name};
    for (int i = 0; i < sam->accounts.count; i++)
        if (chosen[i])
            PUSH(sam->arena, set.members, i);
    int place = 0;
    while (place < sam->sets.count && !text_equal(sam->sets.items[place].name, name))
        place++;
    if (place == sam->sets.count)
        PUSH(sam->arena, sam->sets, set);
    sam->sets.items[place] = set;
}

/* Whether a set may not have this name. */
static bool is_taken(const Sam *sam, const char *name) {
    return sam_find(sam, name) >= 0 || names_only_a_role(name);
}

/* Roles may name sets and sets roles, so the sets are read both before the roles and finally. */
static void read_sets(Sam *sam, const Yaml *sets, bool finally) {
    for (int s = 0; sets && s < yaml_map(sets, "sets")->count; s++) {
        const Yaml *key = sets->keys[s], *list = yaml_list(sam->arena, sets->items[s], key->text);
        if (is_taken(sam, key->text))
            yaml_fail(key, CODE("name-taken") "%s is the name of an account or a role" ADVICE "; give the set another",
                      key->text);
        bool *chosen = NEW(sam->arena, bool, sam->accounts.count);
        for (int i = 0; i < list->count; i++) {
            const char *member = yaml_text(list->items[i], "a member");
            if (!finally && role_named(member) != ROLE_NONE && sam_find(sam, member) < 0)
                continue;
            if (!sam_select(sam, member, chosen) && finally)
                warning(CODE("unknown-account") PLACE("%s") ": %s matches no account",
                        yaml_place(sam->arena, list->items[i]), member);
        }
        put_set(sam, key->text, chosen);
    }
}

/* In a study workbook, each account's line may list the sets that it is in. */
static void read_sets_column(Sam *sam, File file) {
    Arena *arena = sam->arena;
    const Grid *sheet = study_sheet(arena, file, "accounts");
    Headed *table = sheet ? headed_find(arena, sheet, (const char *const[]){"account", "sets", NULL}) : NULL;
    if (!table)
        return;
    int accounts = headed_column(table, "account"), sets = headed_column(table, "sets");
    Texts names = {0};
    VECTOR(bool *) members = {0};
    for (int i = 0; i < table->lines.count; i++) {
        int row = table->lines.items[i];
        const char *account = headed_name(table, row, accounts), *list = headed_name(table, row, sets);
        Texts own = account && list ? text_split(arena, list, ',') : (Texts){0};
        for (int k = 0; k < own.count; k++) {
            const char *name = own.items[k];
            if (is_taken(sam, name))
                grid_fail(sheet, row, sets,
                          CODE("name-taken") "%s is the name of an account or a role" ADVICE "; give the set another",
                          name);
            if (label_position(names.items, names.count, name) < 0) {
                PUSH(arena, names, name);
                PUSH(arena, members, NEW(arena, bool, sam->accounts.count));
            }
            sam_select(sam, account, members.items[label_position(names.items, names.count, name)]);
        }
    }
    for (int s = 0; s < names.count; s++)
        put_set(sam, names.items[s], members.items[s]);
}

static RoleLines lines_of_yaml(Arena *arena, const Yaml *roles) {
    RoleLines lines = {0};
    for (int r = 0; roles && r < yaml_map(roles, "roles")->count; r++) {
        const char *subject = NULL;
        Role role = known_role(arena, roles->keys[r]->text, yaml_place(arena, roles->keys[r]), &subject);
        bool paired = roles->items[r]->kind == YAML_MAP;
        const Yaml *list = paired ? roles->items[r] : yaml_list(arena, roles->items[r], "a role");
        for (int i = 0; i < list->count; i++) {
            const char *item = yaml_text(list->items[i], "an account");
            RoleLine line = {.name = paired ? list->keys[i]->text : item,
                             .role = role,
                             .subject = paired ? item : subject,
                             .place = yaml_place(arena, list->items[i])};
            PUSH(arena, lines, line);
        }
    }
    return lines;
}

/* ACCOUNT=ROLE or ACCOUNT=ROLE:SUBJECT. Commas part several accounts, unless the whole is an account's name. */
static void add_option(const Sam *sam, const char *option, RoleLines *lines) {
    Arena *arena = sam->arena;
    const char *place = text_format(arena, SETTING("role") " %s", option), *equals = strrchr(option, '=');
    Texts after = text_split(arena, equals ? equals + 1 : "", ':');
    const char *name = text_slice(arena, option, equals ? (size_t)(equals - option) : 0);
    Texts names = text_split(arena, name, ',');
    if (!equals || !after.count || !names.count)
        fail(STATUS_BAD_INPUT,
             CODE("bad-setting") "cannot read %s" ADVICE
                                 "; write ACCOUNT=ROLE, as in " SETTING_WITH("role", "TRF=import-tax"),
             place);
    RoleLine line = {.place = place};
    line.role = known_role(arena, equals + 1, place, &line.subject);
    if (role_has_subject(line.role) && (!line.subject || sam_match(sam, line.subject) < 0))
        fail(STATUS_BAD_INPUT,
             CODE("role-subject")
                 PLACE("%s") ": %s needs the account that it belongs to, as in " SETTING_WITH("role", "%s"),
             place, role_names[line.role],
             role_is_part_of_good(line.role) ? "mfood=imports-of:food" : "t-land=factor-use-tax:land");
    if (sam_match(sam, name) >= 0)
        names = (Texts){.items = &name, .count = 1};
    for (int i = 0; i < names.count; i++) {
        line.name = names.items[i];
        PUSH(arena, *lines, line);
    }
}

/* One of STAGE's names gives its role, unless the payments show another kind: kap is capital in some SAMs. */
static void apply_reserved_names(Sam *sam) {
    const Guess *guesses = NULL;
    bool transposed = false;
    for (int i = 0; i < sam->accounts.count; i++) {
        Role reserved = sam_role(sam, i) == ROLE_NONE ? reserved_role(sam_name(sam, i)) : ROLE_NONE;
        if (reserved == ROLE_NONE)
            continue;
        if (!guesses) {
            Guesses all = infer_roles(sam->arena, sam);
            guesses = all.accounts;
            transposed = all.transposed;
        }
        if (transposed || guesses[i].role == reserved || role_set_has(guesses[i].rivals, reserved))
            sam->accounts.items[i].role = reserved;
    }
}

/* A name is taken at its word, with a warning. A pattern may have caught the account by accident, which is a doubt. */
static void review(Sam *sam, const Claim *claims) {
    enum { MOST_WARNINGS = 5 };
    Arena *arena = sam->arena;
    bool *given = NEW(arena, bool, sam->accounts.count), any = false;
    for (int i = 0; i < sam->accounts.count; i++) {
        given[i] = claims[i].name != NULL;
        any = any || given[i];
    }
    Contradictions found = any ? contradicted_roles(arena, sam, given) : (Contradictions){0};
    for (int k = 0; k < found.count; k++) {
        Contradiction wrong = found.items[k];
        Account *account = &sam->accounts.items[wrong.account];
        Claim source = claims[wrong.account];
        if (!source.exact && role_family(wrong.fitting) != role_family(account->role))
            account->rivals = ROLE_BIT(wrong.fitting);
        if (k < MOST_WARNINGS)
            warning(CODE("role-contradicted") PLACE("%s") ": %s is given the role %s%s%s, but %s" ADVICE
                                                          "; if that is a mistake, add %s",
                    source.place, account->name, role_names[account->role], source.exact ? "" : " by ",
                    source.exact ? "" : source.name, wrong.reason,
                    role_option(arena, account->name, wrong.fitting, NULL));
    }
    if (found.count > MOST_WARNINGS)
        warning(CODE("role-contradicted") "payments contradict the roles of %d more accounts",
                found.count - MOST_WARNINGS);
}

/* The lines that give a role. Fails if one leaves an account in doubt that no option names. */
static RoleLines settled_lines(Sam *sam, RoleLines lines, RoleLines options) {
    enum { MOST_NAMED = 8 };
    Arena *arena = sam->arena;
    const Claim *answers = assign(sam_like(arena, sam), options, true);
    RoleLines settled = {0};
    Texts open = {0};
    const char *place = NULL;
    for (int k = 0; k < lines.count; k++) {
        RoleLine line = lines.items[k];
        if (line.role != ROLE_NONE) {
            PUSH(arena, settled, line);
            continue;
        }
        int account = sam_match(sam, line.name);
        if (account >= 0 && answers[account].name)
            continue;
        PUSH(arena, open, line.name);
        place = place ? place : line.place;
    }
    if (open.count)
        fail(STATUS_INVALID,
             CODE("role-in-doubt") PLACE("%s") ": the role of %s is still in doubt, and would change the result" ADVICE
                                               "; replace each " ROLE_IN_DOUBT
                                               " with a role, or add " SETTING_WITH("role", "%s=ROLE"),
             place, text_list(arena, open.items, open.count, MOST_NAMED), open.items[0]);
    return settled;
}

void accounts_give(Sam *sam, const File *file, Texts options) {
    Arena *arena = sam->arena;
    File content = file ? *file : (File){0};
    const Yaml *sets = NULL;
    RoleLines from_file = {0}, from_options = {0};
    if (file && file_is_table(arena, &content)) {
        from_file = role_lines_read(arena, sam, content);
        read_sets_column(sam, content);
    } else if (file) {
        const Yaml *root = yaml_map_of(arena, yaml_read(arena, content), "an accounts file", "roles, sets");
        sets = yaml_get(root, "sets");
        read_sets(sam, sets, false);
        from_file = lines_of_yaml(arena, yaml_get(root, "roles"));
    }
    for (int i = 0; i < options.count; i++)
        add_option(sam, options.items[i], &from_options);
    Claim *claims = assign(sam, settled_lines(sam, from_file, from_options), false);
    const Claim *overriding = assign(sam, from_options, true);
    for (int i = 0; i < sam->accounts.count; i++)
        if (overriding[i].name)
            claims[i] = overriding[i];
    read_sets(sam, sets, true);
    if (file)
        apply_reserved_names(sam);
    if (sam_is_square(sam)) /* a rectangular table has no circular flow to test roles against */
        review(sam, claims);
}

void accounts_apply(Sam *sam, File file) {
    accounts_give(sam, &file, (Texts){0});
}

void accounts_need_roles(Sam *sam) {
    adopt_guesses(sam);
}
