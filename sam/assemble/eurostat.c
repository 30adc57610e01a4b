/* Tells Eurostat's files apart, and picks from their codes the products, industries and lines that count once. */
#include "sam/assemble/eurostat.h"

#include <math.h>
#include <string.h>

#include "sam/assemble/json_stat.h"
#include "sam/assemble/nace.h"
#include "sam/assemble/sector_accounts.h"

static const char PRODUCT_PREFIX[] = "CPA_";

/* The rows are products and then adjustments and value added; the columns are industries and then the rest. */
typedef struct {
    Cube *cube;
    Dimension *rows, *columns;
} Matrix;

typedef struct {
    const char *code; /* as the data set has it */
    int account;
} Item;

typedef VECTOR(Item) Items;

static double value_at(Matrix matrix, const char *row, const char *column) {
    dimension_choose(matrix.rows, row);
    dimension_choose(matrix.columns, column);
    return cube_value(matrix.cube);
}

static const char *nace_of(const char *code, bool is_product) {
    if (is_product && !text_starts_with(code, PRODUCT_PREFIX))
        return NULL;
    code += is_product ? strlen(PRODUCT_PREFIX) : 0;
    return is_nace(code) ? code : NULL;
}

static Matrix as_matrix(Cube *cube) {
    Matrix matrix = {.cube = cube};
    for (int d = 0; d < cube->dimensions.count; d++) {
        Dimension *dimension = &cube->dimensions.items[d];
        if (text_starts_with(dimension->name, "pr"))
            matrix.rows = dimension;
        if (text_starts_with(dimension->name, "ind"))
            matrix.columns = dimension;
    }
    return matrix;
}

static bool has_column(Matrix matrix, const char *code) {
    return matrix.rows && matrix.columns && names_get(&matrix.columns->positions, code) >= 0;
}

/* Sector accounts call MIO_EUR CP_MEUR, and MIO_NAC CP_MNAC. */
static const char *common_code(Arena *arena, const char *code) {
    return text_starts_with(code, "CP_M") ? text_format(arena, "MIO_%s", code + strlen("CP_M")) : code;
}

static void choose_slice(Arena *arena, const Cube *cube, Dimension *dimension, Texts where) {
    const char *prefix = text_format(arena, "%s=", dimension->name);
    const char *codes = text_list(arena, dimension->codes, dimension->count, 8);
    for (int w = 0; w < where.count; w++) {
        if (!text_starts_with(where.items[w], prefix))
            continue;
        const char *wanted = common_code(arena, where.items[w] + strlen(prefix));
        dimension->chosen = -1;
        for (int i = 0; i < dimension->count; i++)
            if (text_equal(common_code(arena, dimension->codes[i]), wanted))
                dimension->chosen = i;
        if (dimension->chosen < 0)
            fail(STATUS_BAD_INPUT, "%s has no %s; choose from %s", cube->file, where.items[w], codes);
    }
    if (dimension->chosen < 0 && !(text_equal(dimension->name, "stk_flow") && dimension_choose(dimension, "TOTAL")))
        fail(STATUS_BAD_INPUT, "%s has several of %s: %s; pick one, as with --where %s%s", cube->file, dimension->name,
             codes, prefix, dimension->codes[0]);
}

static void slice(Arena *arena, Cube *cube, Texts where) {
    Matrix matrix = as_matrix(cube);
    for (int d = 0; d < cube->dimensions.count; d++) {
        Dimension *dimension = &cube->dimensions.items[d];
        if (dimension != matrix.rows && dimension != matrix.columns && !is_sector_accounts_dimension(dimension->name))
            choose_slice(arena, cube, dimension, where);
    }
}

static const char *chosen_code(Arena *arena, const Cube *cube, const char *name) {
    const Dimension *dimension = cube_dimension(cube, name);
    return dimension ? common_code(arena, dimension->codes[dimension->chosen]) : "not given";
}

static void check_same_slice(Arena *arena, const Cube *cube, const Cube *supply) {
    static const char *const names[] = {"geo", "time", "unit"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        const char *own = chosen_code(arena, cube, names[i]), *other = chosen_code(arena, supply, names[i]);
        if (!text_equal(own, other))
            fail(STATUS_BAD_INPUT, "the %s of %s is %s, and that of %s is %s; give files of one country, year and unit",
                 names[i], cube->file, own, supply->file, other);
    }
}

static bool has_values(Matrix matrix, const char *code, bool is_product) {
    const Dimension *others = is_product ? matrix.columns : matrix.rows;
    for (int i = 0; i < others->count; i++) {
        double value = is_product ? value_at(matrix, code, others->codes[i]) : value_at(matrix, others->codes[i], code);
        if (!isnan(value) && value != 0)
            return true;
    }
    return false;
}

typedef struct {
    const char *code, *nace, *label;
    int tables; /* how many of the two have values for it */
} Candidate;

/* Of a whole and its part, the one that more tables have is taken, and the whole if they are level. */
static bool gives_way(const Candidate *own, const Candidate *other) {
    if (nace_contains(other->nace, own->nace))
        return other->tables >= own->tables;
    return nace_contains(own->nace, other->nace) && other->tables > own->tables;
}

static Items choose_items(Ledger *ledger, Matrix supply, Matrix use, Role role) {
    Arena *arena = ledger->arena;
    bool is_product = role == ROLE_COMMODITY;
    VECTOR(Candidate) candidates = {0};
    const Dimension *lists[] = {is_product ? supply.rows : supply.columns, is_product ? use.rows : use.columns};
    for (int list = 0; list < COUNT_OF(lists); list++)
        for (int i = 0; i < lists[list]->count; i++) {
            const char *code = lists[list]->codes[i], *nace = nace_of(code, is_product);
            if (!nace || (list > 0 && names_get(&lists[0]->positions, code) >= 0))
                continue;
            int tables = has_values(supply, code, is_product) + has_values(use, code, is_product);
            if (tables)
                PUSH(arena, candidates,
                     (Candidate){.code = code, .nace = nace, .label = lists[list]->labels[i], .tables = tables});
        }
    Items items = {0};
    for (int i = 0; i < candidates.count; i++) {
        const Candidate *candidate = &candidates.items[i];
        bool counts = true;
        for (int k = 0; k < candidates.count; k++)
            counts = counts && !gives_way(candidate, &candidates.items[k]);
        if (!counts)
            continue;
        int account = ledger_add_producer(ledger, role, candidate->nace, candidate->label);
        ledger_place(ledger, account, text_format(arena, "%s, code %s", supply.cube->file, candidate->code));
        ledger_place(ledger, account, text_format(arena, "%s, code %s", use.cube->file, candidate->code));
        PUSH(arena, items, (Item){.code = candidate->code, .account = account});
    }
    return items;
}

static void add_adjustments(Ledger *ledger, Items *products) {
    static const struct {
        const char *code, *name, *description;
    } adjustments[] = {{"OP_RES", "c-abroad", "Purchases abroad by residents"},
                       {"OP_NRES", "c-visitors", "Purchases by visitors"},
                       {"ADJ_P7", "c-cif-fob", "C.i.f./f.o.b. adjustment"},
                       {"ADJ_P6", "c-cif-fob", "C.i.f./f.o.b. adjustment"}};
    for (int i = 0; i < COUNT_OF(adjustments); i++) {
        int account = ledger_account(ledger, ROLE_COMMODITY, adjustments[i].name);
        ledger->sam->accounts.items[account].description = adjustments[i].description;
        PUSH(ledger->arena, *products, (Item){.code = adjustments[i].code, .account = account});
    }
}

/* A line is the first of its alternatives that has a value; an alternative may be a sum, as in "P52+P53". */
typedef struct {
    const char *alternatives;
    Role role;
} CodedLine;

static double line_value(Arena *arena, Matrix matrix, const char *alternatives, const char *code, bool is_product) {
    Texts sums = text_split(arena, alternatives, ',');
    for (int s = 0; s < sums.count; s++) {
        Texts terms = text_split(arena, sums.items[s], '+');
        double sum = 0;
        for (int t = 0; t < terms.count; t++) {
            double term = is_product ? value_at(matrix, code, terms.items[t]) : value_at(matrix, terms.items[t], code);
            sum += isnan(term) ? 0 : term;
        }
        if (sum != 0)
            return sum;
    }
    return 0;
}

static void book_product(Ledger *ledger, Matrix supply, Matrix use, Item product) {
    static const CodedLine supplies[] = {
        {"P7, P7_B0+P7_D0, P7_U2+P7_U3", ROLE_WORLD}, {"OTTM", ROLE_MARGIN}, {"D21X31", ROLE_SALES_TAX}};
    static const CodedLine uses[] = {{"P3_S14+P3_S15", ROLE_HOUSEHOLD},
                                     {"P3_S13", ROLE_GOVERNMENT},
                                     {"P51G", ROLE_SAVINGS},
                                     {"P5M, P52+P53", ROLE_STOCKS},
                                     {"P6, P6_B0+P6_D0, P6_U2+P6_U3", ROLE_WORLD}};
    for (int i = 0; i < COUNT_OF(supplies); i++)
        ledger_add(ledger, ledger_account(ledger, supplies[i].role, NULL), product.account,
                   line_value(ledger->arena, supply, supplies[i].alternatives, product.code, true), NO_LINE);
    for (int i = 0; i < COUNT_OF(uses); i++)
        ledger_add(ledger, product.account, ledger_account(ledger, uses[i].role, NULL),
                   line_value(ledger->arena, use, uses[i].alternatives, product.code, true), NO_LINE);
}

static void book_industry(Ledger *ledger, Matrix supply, Matrix use, Items products, Item industry) {
    static const CodedLine costs[] = {
        {"D1", ROLE_LABOUR}, {"B2A3G, B2A3N+P51C", ROLE_CAPITAL}, {"D29X39", ROLE_PRODUCTION_TAX}};
    for (int p = 0; p < products.count; p++) {
        Item product = products.items[p];
        double made = value_at(supply, product.code, industry.code), used = value_at(use, product.code, industry.code);
        ledger_add(ledger, industry.account, product.account, isnan(made) ? 0 : made, NO_LINE);
        ledger_add(ledger, product.account, industry.account, isnan(used) ? 0 : used, NO_LINE);
    }
    for (int i = 0; i < COUNT_OF(costs); i++)
        ledger_add(ledger, ledger_account(ledger, costs[i].role, NULL), industry.account,
                   line_value(ledger->arena, use, costs[i].alternatives, industry.code, false), NO_LINE);
}

static void book_tables(Ledger *ledger, Matrix supply, Matrix use) {
    Arena *arena = ledger->arena;
    Items industries = choose_items(ledger, supply, use, ROLE_ACTIVITY);
    Items products = choose_items(ledger, supply, use, ROLE_COMMODITY);
    if (!industries.count || !products.count)
        fail(STATUS_BAD_INPUT, "%s has no values by product and industry; choose another country or year",
             supply.cube->file);
    add_adjustments(ledger, &products);
    for (int p = 0; p < products.count; p++)
        book_product(ledger, supply, use, products.items[p]);
    for (int i = 0; i < industries.count; i++)
        book_industry(ledger, supply, use, products, industries.items[i]);
    ledger->sam->title =
        text_format(arena, "%s %s", chosen_code(arena, supply.cube, "geo"), chosen_code(arena, supply.cube, "time"));
    const Dimension *unit = cube_dimension(supply.cube, "unit");
    ledger->sam->units = unit ? unit->labels[unit->chosen] : NULL;
}

typedef enum { SUPPLY, USE, SECTOR_ACCOUNTS, DATA_SETS } DataSet;

static const char *const data_set_names[DATA_SETS] = {"supply table (naio_10_cp15)", "use table (naio_10_cp16)",
                                                      "sector accounts (nasa_10_nf_tr)"};

static DataSet data_set_of(Cube *cube) {
    if (is_sector_accounts(cube))
        return SECTOR_ACCOUNTS;
    if (has_column(as_matrix(cube), "OTTM"))
        return SUPPLY;
    if (has_column(as_matrix(cube), "P3_S14"))
        return USE;
    fail(STATUS_BAD_INPUT, "%s is not Eurostat's %s, %s or %s; give those, with all their codes", cube->file,
         data_set_names[SUPPLY], data_set_names[USE], data_set_names[SECTOR_ACCOUNTS]);
}

const Sam *eurostat_read(Ledger *ledger, const File *files, int count, Texts where) {
    Arena *arena = ledger->arena;
    Cube *cubes[DATA_SETS] = {NULL};
    for (int i = 0; i < count; i++) {
        Cube *cube = NEW(arena, Cube, 1);
        *cube = cube_read(arena, files[i]);
        DataSet set = data_set_of(cube);
        if (cubes[set])
            fail(STATUS_BAD_INPUT, "%s and %s are both the %s; give one", cubes[set]->file, cube->file,
                 data_set_names[set]);
        slice(arena, cube, where);
        cubes[set] = cube;
    }
    if (!cubes[SUPPLY] || !cubes[USE])
        fail(STATUS_BAD_INPUT, "Eurostat's %s is missing; name its file too",
             data_set_names[cubes[SUPPLY] ? USE : SUPPLY]);
    for (int w = 0; w < where.count; w++)
        if (!cube_dimension(cubes[SUPPLY], text_slice(arena, where.items[w], strcspn(where.items[w], "="))) ||
            !strchr(where.items[w], '='))
            fail(STATUS_BAD_INPUT, "--where cannot be %s; give geo, time or unit, as in geo=NL", where.items[w]);
    check_same_slice(arena, cubes[USE], cubes[SUPPLY]);
    book_tables(ledger, as_matrix(cubes[SUPPLY]), as_matrix(cubes[USE]));
    if (!cubes[SECTOR_ACCOUNTS])
        return NULL;
    check_same_slice(arena, cubes[SECTOR_ACCOUNTS], cubes[SUPPLY]);
    return sector_accounts_flows(arena, cubes[SECTOR_ACCOUNTS]);
}
