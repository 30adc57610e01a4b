/* Slices Eurostat's cubes, and lays each table out as a grid, which a recipe then reads as it does any sheet. */
#include "sam/assemble/eurostat.h"

#include <math.h>
#include <string.h>

#include "sam/assemble/sector_accounts.h"

enum { HEADING_LINES = 2, MOST_CODES_SHOWN = 8, MOST_CODES = 2000 };

/* The rows are products and then adjustments and value added; the columns are industries and then the rest. */
typedef struct {
    Dimension *rows, *columns;
} Matrix;

/* The two dimensions have had several names, such as prod_na and prd_ava, or induse and ind_use. */
static Matrix as_matrix(const Cube *cube) {
    Matrix matrix = {0};
    for (int d = 0; d < cube->dimensions.count; d++) {
        Dimension *dimension = &cube->dimensions.items[d];
        if (text_starts_with(dimension->name, "pr"))
            matrix.rows = dimension;
        if (text_starts_with(dimension->name, "ind"))
            matrix.columns = dimension;
    }
    return matrix;
}

/* Sector accounts call MIO_EUR CP_MEUR, and MIO_NAC CP_MNAC. */
static const char *common_code(Arena *arena, const char *code) {
    return text_starts_with(code, "CP_M") ? text_format(arena, "MIO_%s", code + strlen("CP_M")) : code;
}

static const char *dimension_picked(Arena *arena, const char *pick) {
    const char *name = text_slice(arena, pick, strcspn(pick, "="));
    return text_equal(name, "year") || text_equal(name, "TIME_PERIOD") ? "time" : name;
}

static void choose_slice(const Cube *cube, Dimension *dimension, Texts where) {
    Arena *arena = cube->arena;
    Texts codes = dimension->codes;
    const char *list = text_list(arena, codes.items, codes.count, MOST_CODES_SHOWN);
    dimension->chosen = codes.count == 1 ? 0 : -1;
    for (int w = 0; w < where.count; w++) {
        const char *equals = strchr(where.items[w], '=');
        if (!equals || !text_equal(dimension_picked(arena, where.items[w]), dimension->name))
            continue;
        dimension->chosen = -1;
        for (int i = 0; i < codes.count; i++)
            if (text_equal(common_code(arena, codes.items[i]), common_code(arena, equals + 1)))
                dimension->chosen = i;
        if (dimension->chosen < 0)
            fail(STATUS_BAD_INPUT, CODE("unknown-slice") PLACE("%s") " has no %s" ADVICE "; choose from %s", cube->file,
                 where.items[w], list);
    }
    if (dimension->chosen < 0 && !(text_equal(dimension->name, "stk_flow") && dimension_choose(dimension, "TOTAL")))
        fail(STATUS_BAD_INPUT,
             CODE("several-slices") PLACE("%s") " has several of %s: %s" ADVICE
                                                "; pick one, as with " REMEDY_WITH("where", "%s=%s"),
             cube->file, dimension->name, list, dimension->name, codes.items[0]);
}

static void slice(Cube *cube, Texts where) {
    Matrix matrix = as_matrix(cube);
    bool is_table = matrix.rows && matrix.columns && matrix.rows->codes.count <= MOST_CODES &&
                    matrix.columns->codes.count <= MOST_CODES;
    if (!is_table && !is_sector_accounts(cube))
        fail(STATUS_BAD_INPUT,
             CODE("unsupported-format") PLACE("%s") " is not Eurostat's supply table (naio_10_cp15), use table "
                                                    "(naio_10_cp16) or sector accounts (nasa_10_nf_tr)" ADVICE
                                                    "; give those, with all their codes",
             cube->file);
    if (!cube->values.count)
        fail(STATUS_BAD_INPUT,
             CODE("unknown-slice") PLACE("%s") " has no figures" ADVICE "; ask for another country or year",
             cube->file);
    for (int d = 0; d < cube->dimensions.count; d++) {
        Dimension *dimension = &cube->dimensions.items[d];
        bool stays = is_sector_accounts(cube) ? is_sector_accounts_dimension(dimension->name)
                                              : dimension == matrix.rows || dimension == matrix.columns;
        if (!stays)
            choose_slice(cube, dimension, where);
    }
}

static const char *chosen_code(const Cube *cube, const char *name) {
    const Dimension *dimension = cube_dimension(cube, name);
    return dimension ? common_code(cube->arena, dimension->codes.items[dimension->chosen]) : "not given";
}

static void check_same_slice(const Cube *cube, const Cube *first) {
    static const char *const names[] = {"geo", "time", "unit"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        const char *own = chosen_code(cube, names[i]), *other = chosen_code(first, names[i]);
        if (!text_equal(own, other))
            fail(STATUS_BAD_INPUT,
                 CODE("different-slices") "the %s of " PLACE("%s") " is %s, and that of %s is %s" ADVICE
                                                                   "; give files of one country, year and unit",
                 names[i], cube->file, own, first->file, other);
    }
}

static void add_text(Grid *grid, int row, int column, const char *text) {
    if (text)
        grid_add(grid, (Entry){.row = row, .column = column, .kind = ENTRY_TEXT, .text = text}, strlen(text));
}

static Grid *as_grid(const Cube *cube) {
    Matrix matrix = as_matrix(cube);
    Grid *grid = grid_new(cube->arena, cube->file, NULL);
    for (int c = 0; c < matrix.columns->codes.count; c++) {
        add_text(grid, 0, HEADING_LINES + c, matrix.columns->codes.items[c]);
        add_text(grid, 1, HEADING_LINES + c, matrix.columns->labels.items[c]);
    }
    bool has_figures = false;
    for (int r = 0; r < matrix.rows->codes.count; r++) {
        add_text(grid, HEADING_LINES + r, 0, matrix.rows->codes.items[r]);
        add_text(grid, HEADING_LINES + r, 1, matrix.rows->labels.items[r]);
        matrix.rows->chosen = r;
        for (int c = 0; c < matrix.columns->codes.count; c++) {
            matrix.columns->chosen = c;
            Entry entry = {.row = HEADING_LINES + r,
                           .column = HEADING_LINES + c,
                           .kind = ENTRY_NUMBER,
                           .number = cube_value(cube)};
            if (!isnan(entry.number))
                grid_add(grid, entry, 0);
            else if (cube_is_withheld(cube))
                add_text(grid, entry.row, entry.column, WITHHELD);
            has_figures = has_figures || fabs(entry.number) > 0;
        }
    }
    if (!has_figures)
        fail(STATUS_BAD_INPUT,
             CODE("unknown-slice") PLACE("%s") " has no figures for %s in %s" ADVICE "; choose another country or year",
             cube->file, chosen_code(cube, "geo"), chosen_code(cube, "time"));
    grid_finish(grid);
    return grid;
}

static void check_picks(const Cube *cubes, int count, Texts where) {
    for (int w = 0; w < where.count; w++) {
        bool is_dimension = false;
        for (int i = 0; i < count; i++)
            is_dimension = is_dimension || cube_dimension(&cubes[i], dimension_picked(cubes->arena, where.items[w]));
        if (!is_dimension || !strchr(where.items[w], '='))
            fail(STATUS_BAD_INPUT,
                 CODE("bad-setting") SETTING("where") " cannot be %s" ADVICE "; give geo, time or unit, as in geo=NL",
                 where.items[w]);
    }
}

DataSets eurostat_slice(Arena *arena, Cube *cubes, int count, Texts where) {
    DataSets sets = {0};
    check_picks(cubes, count, where);
    for (Cube *cube = cubes; cube < cubes + count; cube++) {
        slice(cube, where);
        check_same_slice(cube, cubes);
        if (is_sector_accounts(cube) && sets.sector_accounts)
            fail(STATUS_BAD_INPUT,
                 CODE("given-twice") "%s and " PLACE("%s") " are both the sector accounts (nasa_10_nf_tr)" ADVICE
                                                           "; give one",
                 sets.sector_accounts->file, cube->file);
        if (is_sector_accounts(cube)) {
            sets.sector_accounts = cube;
            continue;
        }
        PUSH(arena, sets.tables, as_grid(cube));
        const Dimension *unit = cube_dimension(cube, "unit");
        if (unit && !sets.units)
            sets.units =
                unit->labels.items[unit->chosen] ? unit->labels.items[unit->chosen] : unit->codes.items[unit->chosen];
        sets.title = text_format(arena, "%s %s", chosen_code(cube, "geo"), chosen_code(cube, "time"));
    }
    return sets;
}
