/* A SAM has the same accounts down and across. These tables do not, and have either telling words or the shape of an
 * L, with nothing where value added would meet final demand. */
#include "sam/assemble/likeness.h"

#include <math.h>

#include "base/label.h"
#include "base/names.h"
#include "sam/assemble/end_of.h"
#include "sam/assemble/sheet.h"
#include "sam/assemble/words.h"
#include "table/read.h"

/* Labels lie within so many lines of a sheet's edge. */
enum { HEADING_ROWS = 14, HEADING_COLUMNS = 4, FEWEST_FIGURES = 4, FEWEST_OF_KIND = 2 };
/* In a SAM at least this share of the rows have a column of the same label, misprints allowed for. */
static const double SHARE_MATCHED = 0.9;

typedef struct {
    Names across, down; /* the words and codes near each edge */
    int *figures[2];    /* by whether it is a column, and by position */
    int all_figures;
} Outline;

static Outline outline_of(Arena *arena, const Sheet *sheet) {
    const Grid *grid = sheet->grid;
    Outline outline = {.figures = {NEW(arena, int, sheet->lines[false]), NEW(arena, int, sheet->lines[true])}};
    for (const Entry *entry = grid->entries.items; entry != END_OF(grid->entries); entry++)
        if (entry->kind == ENTRY_NUMBER) {
            outline.figures[false][entry->row]++;
            outline.figures[true][entry->column]++;
            outline.all_figures++;
        }
    for (const Entry *entry = grid->entries.items; entry != END_OF(grid->entries); entry++) {
        if (entry_has_words(entry) && entry->row < HEADING_ROWS && outline.figures[true][entry->column])
            names_put(arena, &outline.across, label_key(arena, entry->text), entry->column);
        if (entry_has_words(entry) && entry->column < HEADING_COLUMNS && outline.figures[false][entry->row])
            names_put(arena, &outline.down, label_key(arena, entry->text), entry->row);
    }
    return outline;
}

/* The lines with figures and words whose words head no line the other way. `labelled` gets how many have words. */
static Ints unmatched_lines(Arena *arena, const Sheet *sheet, const Outline *outline, bool of_columns, int *labelled) {
    Ints unmatched = {0};
    *labelled = 0;
    for (SheetLine line = {.is_column = of_columns}; line.position < sheet->lines[of_columns]; line.position++) {
        bool has_words = false, is_matched = false;
        for (int at = 0;
             outline->figures[of_columns][line.position] && at < (of_columns ? HEADING_ROWS : HEADING_COLUMNS); at++) {
            const Entry *entry = line_entry(sheet, line, at);
            has_words = has_words || entry_has_words(entry);
            is_matched =
                is_matched || (entry_has_words(entry) && names_get(of_columns ? &outline->down : &outline->across,
                                                                   label_key(arena, entry->text)) >= 0);
        }
        *labelled += has_words;
        if (has_words && !is_matched)
            PUSH(arena, unmatched, line.position);
    }
    return unmatched;
}

/* Whether the last of the unmatched rows and columns, before any total, have no figure where they cross. */
static bool has_empty_corner(const Sheet *sheet, Ints rows, Ints columns) {
    for (int totals = 0; totals <= 1; totals++) {
        bool is_empty = rows.count >= FEWEST_OF_KIND - 1 && columns.count >= FEWEST_OF_KIND + totals;
        for (int c = 1; is_empty && c <= FEWEST_OF_KIND; c++)
            is_empty = entry_number(grid_at(sheet->grid, rows.items[rows.count - 1],
                                            columns.items[columns.count - totals - c])) == 0;
        if (is_empty)
            return true;
    }
    return false;
}

static bool has_telling_words(const Grid *grid, const Words *words) {
    if (heading_has(words, WORDS_SUPPLY_AND_USE, grid->sheet ? grid->sheet : ""))
        return true;
    for (const Entry *entry = grid->entries.items; entry != END_OF(grid->entries); entry++)
        if (entry_has_words(entry) && (entry->row < HEADING_ROWS || entry->column < HEADING_COLUMNS) &&
            heading_has(words, WORDS_SUPPLY_AND_USE, entry->text))
            return true;
    return false;
}

/* A supply table heads columns with output and with imports. */
static bool has_columns_of_supply(const Grid *grid, const Words *words) {
    bool has_output = false, has_imports = false;
    for (const Entry *entry = grid->entries.items; entry != END_OF(grid->entries) && entry->row < HEADING_ROWS;
         entry++) {
        has_output =
            has_output || (entry_has_words(entry) && entry->column && heading_has(words, WORDS_OUTPUT, entry->text));
        has_imports =
            has_imports || (entry_has_words(entry) && entry->column && heading_has(words, WORDS_IMPORTS, entry->text));
    }
    return has_output && has_imports;
}

typedef enum { LIKE_NOTHING, LIKE_TABLES, LIKE_SAM } Likeness;

static Likeness likeness_of(Arena *arena, const Grid *grid, const Words *words) {
    Sheet sheet = {.grid = grid};
    if (grid->fault || grid->is_symbol || grid->hidden)
        return LIKE_NOTHING;
    sheet.lines[false] = line_count(&sheet, false);
    sheet.lines[true] = line_count(&sheet, true);
    Outline outline = outline_of(arena, &sheet);
    if (outline.all_figures < FEWEST_FIGURES)
        return LIKE_NOTHING;
    int all_rows, all_columns;
    Ints rows = unmatched_lines(arena, &sheet, &outline, false, &all_rows);
    Ints columns = unmatched_lines(arena, &sheet, &outline, true, &all_columns);
    if (all_columns < FEWEST_OF_KIND)
        return has_telling_words(grid, words) && sheet.lines[true] > HEADING_COLUMNS ? LIKE_TABLES : LIKE_NOTHING;
    bool is_use = has_empty_corner(&sheet, rows, columns) && rows.count + columns.count >= 2 * FEWEST_OF_KIND;
    bool is_square = all_rows && rows.count <= fmax(1, (1 - SHARE_MATCHED) * all_rows) &&
                     columns.count <= fmax(1, (1 - SHARE_MATCHED) * all_columns);
    bool has_words = has_telling_words(grid, words) || has_columns_of_supply(grid, words);
    if (is_square && !(is_use && has_words))
        return LIKE_SAM;
    return is_use || has_words ? LIKE_TABLES : LIKE_NOTHING;
}

typedef struct {
    Arena *arena;
    File file;
    GridSettings settings;
    const char *place; /* of the first sheet that looks like the tables, unless another is a SAM */
} Glance;

static void glance_at_sheets(void *data) {
    Glance *glance = data;
    Words words = words_read(glance->arena);
    Grids grids = grids_read(glance->arena, glance->file, glance->settings);
    for (int i = 0; i < grids.count; i++) {
        Likeness likeness = likeness_of(glance->arena, grids.items[i], &words);
        if (likeness == LIKE_SAM) {
            glance->place = NULL;
            return;
        }
        if (likeness == LIKE_TABLES && !glance->place)
            glance->place = grid_name(grids.items[i]);
    }
}

const char *supply_and_use_likeness(Arena *arena, File file, GridSettings settings) {
    Glance glance = {.arena = arena_new(arena), .file = file, .settings = settings};
    const char *text = NULL;
    if (attempt_quietly(glance_at_sheets, &glance, NULL) && glance.place)
        text = text_format(
            arena,
            CODE("needs-recipe")
                PLACE("%s") " looks like a supply, use or input-output table, and not a SAM" ADVICE
                            "; sam-build makes a SAM from such tables. Write a recipe that says where its products, "
                            "industries and other "
                            "lines are, as the manual's page on building shows, and give the recipe in its place",
            glance.place);
    arena_free(glance.arena);
    return text;
}
