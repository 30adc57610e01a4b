/* Applies an accounts file, as YAML or a table, and fills in the roles that it leaves out. */
#include "sam/roles/accounts.h"

#include <strings.h>

#include "base/yaml.h"
#include "sam/roles/guess.h"
#include "sam/roles/role_table.h"
#include "table/read.h"

typedef struct {
    Sam *sam;
    const char **claimed_by; /* by account: the name or pattern that gave its role */
} Assigner;

/* Exact names come in a first pass and patterns in a second, which leaves them alone. */
static void assign(Assigner *assigner, bool patterns, const char *name, Role role, const char *subject,
                   const char *place) {
    Sam *sam = assigner->sam;
    int exact = sam_find(sam, name), matched = 0, owner = subject ? sam_find(sam, subject) : -1;
    if ((exact < 0) != patterns)
        return;
    if (role_has_subject(role) != (owner >= 0))
        fail(STATUS_BAD_INPUT, "%s: %s %s", place, role_names[role],
             role_has_subject(role) ? "needs the account that it belongs to, as in {t-land: land}"
                                    : "takes a list of accounts, as in [a, b]");
    bool *chosen = NEW(sam->arena, bool, sam->accounts.count);
    if (role_named(name) == ROLE_NONE || exact >= 0)
        matched = sam_select(sam, name, chosen);
    for (int i = 0; i < sam->accounts.count; i++) {
        const char *earlier = assigner->claimed_by[i];
        if (!chosen[i] || (earlier && patterns && sam_find(sam, earlier) == i))
            continue;
        if (earlier && sam_role(sam, i) != role)
            fail(STATUS_BAD_INPUT, "%s: %s is %s by %s and %s by %s; name it under one role", place, sam_name(sam, i),
                 role_names[sam_role(sam, i)], earlier, role_names[role], name);
        assigner->claimed_by[i] = name;
        sam->accounts.items[i].role = role;
        sam->accounts.items[i].subject = owner;
    }
    if (!matched)
        warning("%s: %s matches no account%s", place, name, sam_suggestion(sam->arena, sam, name));
}

static void read_sets(Sam *sam, const Yaml *sets, bool finally) {
    for (int s = 0; sets && s < yaml_map(sets, "sets")->count; s++) {
        const Yaml *key = sets->keys[s], *list = yaml_list(sam->arena, sets->items[s], key->text);
        if (sam_find(sam, key->text) >= 0 || role_named(key->text) != ROLE_NONE)
            yaml_fail(key, "%s is the name of an account or a role; give the set another", key->text);
        bool *chosen = NEW(sam->arena, bool, sam->accounts.count);
        for (int i = 0; i < list->count; i++)
            if (!sam_select(sam, yaml_text(list->items[i], "a member"), chosen) && finally)
                warning("%s: %s matches no account", yaml_place(sam->arena, list->items[i]), list->items[i]->text);
        AccountSet set = {key->text};
        for (int i = 0; i < sam->accounts.count; i++)
            if (chosen[i])
                PUSH(sam->arena, set.members, i);
        int place = 0;
        while (place < sam->sets.count && !text_equal(sam->sets.items[place].name, set.name))
            place++;
        if (place == sam->sets.count)
            PUSH(sam->arena, sam->sets, set);
        sam->sets.items[place] = set;
    }
}

static void apply_yaml(Assigner *assigner, File file) {
    Arena *arena = assigner->sam->arena;
    const Yaml *root = yaml_map_of(arena, yaml_read(arena, file), "an accounts file", "roles, sets"),
               *roles = yaml_get(root, "roles");
    read_sets(assigner->sam, yaml_get(root, "sets"), false); /* roles may name sets, and sets roles */
    for (int patterns = 0; roles && patterns < 2; patterns++)
        for (int r = 0; r < yaml_map(roles, "roles")->count; r++) {
            Role role = known_role(arena, roles->keys[r]->text, yaml_place(arena, roles->keys[r]));
            const Yaml *list =
                roles->items[r]->kind == YAML_MAP ? roles->items[r] : yaml_list(arena, roles->items[r], "a role");
            for (int i = 0; i < list->count; i++) {
                const char *item = yaml_text(list->items[i], "an account");
                bool paired = list->kind == YAML_MAP;
                assign(assigner, patterns, paired ? list->keys[i]->text : item, role, paired ? item : NULL,
                       yaml_place(arena, list->items[i]));
            }
        }
    read_sets(assigner->sam, yaml_get(root, "sets"), true);
}

static void apply_table(Assigner *assigner, File file) {
    RoleLines lines = role_lines_read(assigner->sam->arena, assigner->sam, file);
    for (int patterns = 0; patterns < 2; patterns++)
        for (int i = 0; i < lines.count; i++) {
            RoleLine line = lines.items[i];
            assign(assigner, patterns, line.name, line.role, line.subject, line.place);
        }
}

static void apply_reserved_names(Sam *sam) {
    static const struct {
        const char *name;
        Role role;
    } reserved[] = {{"IMPTAX", ROLE_IMPORT_TAX}, {"EXPTAX", ROLE_EXPORT_TAX},     {"SALTAX", ROLE_SALES_TAX},
                    {"ECTAX", ROLE_EXCISE_TAX},  {"INDTAX", ROLE_PRODUCTION_TAX}, {"FACTTAX", ROLE_FACTOR_INCOME_TAX},
                    {"DIRTAX", ROLE_DIRECT_TAX}, {"WATTAX", ROLE_WATER_TAX},      {"GOVT", ROLE_GOVERNMENT},
                    {"GOS", ROLE_CAPITAL},       {"kap", ROLE_SAVINGS},           {"dstoc", ROLE_STOCKS},
                    {"ROW", ROLE_WORLD}};
    for (int i = 0; i < sam->accounts.count; i++)
        for (int r = 0; sam_role(sam, i) == ROLE_NONE && r < COUNT_OF(reserved); r++)
            if (strcasecmp(sam_name(sam, i), reserved[r].name) == 0)
                sam->accounts.items[i].role = reserved[r].role;
}

void accounts_apply(Sam *sam, File file) {
    Assigner assigner = {sam, NEW(sam->arena, const char *, sam->accounts.count)};
    if (!file_is_table(sam->arena, &file))
        apply_yaml(&assigner, file);
    else
        apply_table(&assigner, file);
    apply_reserved_names(sam);
}

void accounts_need_roles(Sam *sam) {
    Arena *arena = sam->arena;
    const Totals *totals = sam_totals(arena, sam);
    apply_reserved_names(sam);
    const Guess *guesses = NULL;
    Texts guessed = {0}, doubted = {0};
    for (int i = 0; i < sam->accounts.count; i++) {
        if (sam_role(sam, i) != ROLE_NONE || totals[i].flows == 0)
            continue;
        guesses = guesses ? guesses : guess_roles(arena, sam);
        Texts *list = guesses[i].doubt ? &doubted : &guessed;
        PUSH(arena, *list,
             text_format(arena, "%s (%s)", sam_name(sam, i),
                         guesses[i].doubt ? guesses[i].doubt : role_names[guesses[i].role]));
        sam->accounts.items[i].role = guesses[i].role;
        sam->accounts.items[i].subject = guesses[i].subject;
    }
    if (doubted.count)
        fail(STATUS_INVALID,
             "%s: the role is in doubt for %s; review the output of sam-read --guess-accounts, and pass it as "
             "--accounts",
             sam->source, text_list(arena, doubted.items, doubted.count, 6));
    if (guessed.count)
        warning("guessed the roles of %s; review them with sam-read --guess-accounts",
                text_list(arena, guessed.items, guessed.count, 4));
}
