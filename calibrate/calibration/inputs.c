/* Turns a parameters file, as YAML or tables, into assignments to a model's inputs. */
#include "calibrate/calibration/inputs.h"

#include <math.h>
#include <string.h>

#include "base/yaml.h"
#include "calibrate/language/load.h"
#include "table/grid.h"
#include "table/read.h"

typedef struct {
    Arena *arena;
    const Model *model;
    Inputs inputs;
    int before_sheet; /* how many of them came from earlier sheets */
    Texts keys;       /* of this model and the built-in ones, once needed */
} Reader;

static void add_keys(Reader *reader, const Model *model) {
    for (int s = 0; s < model->statements.count; s++)
        if (model->statements.items[s].kind == STATEMENT_INPUT &&
            text_position(reader->keys.items, reader->keys.count, model->statements.items[s].name) < 0)
            PUSH(reader->arena, reader->keys, model->statements.items[s].name);
}

static bool is_own_key(const Reader *reader, const char *key) {
    const Statement *input = model_symbol(reader->model, key);
    return input && input->kind == STATEMENT_INPUT;
}

static bool is_key(Reader *reader, const char *key) {
    if (is_own_key(reader, key))
        return true;
    Texts models = reader->keys.count ? (Texts){0} : model_built_in_names(reader->arena);
    add_keys(reader, reader->model);
    for (int i = 0; i < models.count; i++)
        add_keys(reader, model_load(reader->arena, models.items[i]));
    return text_position(reader->keys.items, reader->keys.count, key) >= 0;
}

static void add(Reader *reader, Assignment assignment) {
    if (!is_key(reader, assignment.key))
        fail(STATUS_BAD_INPUT, "%s: no model has a parameter %s%s; the keys are %s", assignment.place, assignment.key,
             text_suggestion(reader->arena, assignment.key, reader->keys.items, reader->keys.count),
             text_list(reader->arena, reader->keys.items, reader->keys.count, reader->keys.count));
    if (is_own_key(reader, assignment.key))
        PUSH(reader->arena, reader->inputs, assignment);
}

static void read_value(Reader *reader, Assignment assignment, const Yaml *node) {
    if (node->kind != YAML_MAP || assignment.depth == MOST_INDICES) {
        assignment.place = yaml_place(reader->arena, node);
        assignment.value = yaml_number_or_infinity(node, assignment.key);
        add(reader, assignment);
        return;
    }
    assignment.depth++;
    for (int i = 0; i < node->count; i++) {
        assignment.selectors[assignment.depth - 1] = node->keys[i]->text;
        read_value(reader, assignment, node->items[i]);
    }
}

static const char *key_at(Reader *reader, const Grid *grid, int row, int column) {
    const char *text = grid_text(grid, row, column);
    if (!text || is_key(reader, text))
        return text;
    return is_key(reader, text = text_lower(reader->arena, text)) ? text : NULL;
}

static bool heads_accounts(Arena *arena, const char *heading) {
    const char *name = heading ? text_lower(arena, heading) : "";
    return role_named(name) != ROLE_NONE || text_matches("account*", name) || text_matches("index*", name);
}

/* The texts that start a number's line, and any later ones under a heading such as commodity or account. */
static Texts words_beside(Arena *arena, const Grid *grid, const Entry *number, int heading_row) {
    Texts words = {0};
    bool leading = true;
    for (int k = grid_seek(grid, number->row, 0); k < grid->entries.count && grid->entries.items[k].row == number->row;
         k++) {
        const Entry *entry = &grid->entries.items[k];
        leading &= entry < number && entry->kind == ENTRY_TEXT;
        if (leading ||
            (entry->kind == ENTRY_TEXT && heads_accounts(arena, grid_text(grid, heading_row, entry->column))))
            PUSH(arena, words, entry->text);
    }
    return words;
}

/* A number's key is its column's heading, else the first word of its line, else the sheet's name. The other words
 * of its line are its indices, and in a sheet named for its key, so is its heading unless that is "value". */
static void read_number(Reader *reader, const Grid *grid, const Entry *entry, int heading_row) {
    Arena *arena = reader->arena;
    const char *heading = grid_text(grid, heading_row, entry->column);
    Assignment assignment = {key_at(reader, grid, heading_row, entry->column), .value = grid_number(grid, entry)};
    assignment.place = text_format(arena, "%s:%s%s%s", grid->file, grid->sheet ? grid->sheet : "",
                                   grid->sheet ? "!" : "", cell_reference(arena, entry->row, entry->column));
    Texts words = words_beside(arena, grid, entry, heading_row);
    bool by_sheet = !assignment.key && grid->sheet && is_key(reader, text_lower(arena, grid->sheet)),
         by_line = !assignment.key && !by_sheet;
    if (heading && !assignment.key && !text_equal(text_lower(arena, heading), "value")) {
        if (by_line && !(words.count && is_key(reader, words.items[0])))
            add(reader, (Assignment){heading, .place = assignment.place});
        PUSH(arena, words, heading);
    }
    if (words.count < by_line || words.count - by_line > MOST_INDICES)
        grid_fail(grid, entry->row, entry->column, "cannot tell which parameter this is; head its column with the key");
    assignment.key = by_sheet ? text_lower(arena, grid->sheet) : by_line ? words.items[0] : assignment.key;
    for (int i = by_line; i < words.count; i++)
        assignment.selectors[assignment.depth++] = words.items[i];
    if (assignment.value == 0 && entry->text && !strchr(entry->text, '0')) {
        if (!assignment.depth)
            return; /* as in a row of units */
        warning("%s: the dash is read as 0; leave the cell empty for the default", assignment.place);
    }
    for (int i = reader->before_sheet; !by_line && !assignment.depth && i < reader->inputs.count; i++)
        if (!reader->inputs.items[i].depth && text_equal(reader->inputs.items[i].key, assignment.key))
            grid_fail(grid, entry->row, entry->column,
                      "%s is set for every account a second time; put the accounts' names in the first column",
                      assignment.key);
    add(reader, assignment);
}

/* The last row above the first number that has a key after its first cell, as a row of units may come between;
 * else the row just above. */
static int find_heading_row(Reader *reader, const Grid *grid, int first_number_row) {
    const Entry *entries = grid->entries.items;
    int above = grid_seek(grid, first_number_row, 0) - 1;
    for (int k = above; k > 0 && entries[k].row >= entries[above].row - 1; k--)
        if (entries[k - 1].row == entries[k].row && key_at(reader, grid, entries[k].row, entries[k].column))
            return entries[k].row;
    return above < 0 ? -1 : entries[above].row;
}

static void read_table(Reader *reader, Grid *grid) {
    const Entry *first = NULL;
    reader->before_sheet = reader->inputs.count;
    for (int k = 0; k < grid->entries.count; k++) {
        Entry *entry = &grid->entries.items[k];
        if (text_equal(entry->text, "inf") || text_equal(entry->text, ".inf"))
            *entry = (Entry){entry->row, entry->column, ENTRY_NUMBER, INFINITY};
        first = !first && entry->kind == ENTRY_NUMBER ? entry : first;
    }
    int heading_row = first ? find_heading_row(reader, grid, first->row) : -1;
    for (int k = 0; k < grid->entries.count; k++) {
        const Entry *entry = &grid->entries.items[k];
        bool among_numbers = first && entry->row >= first->row &&
                             (entry->column == first->column || key_at(reader, grid, heading_row, entry->column));
        if (entry->kind != ENTRY_TEXT || among_numbers)
            read_number(reader, grid, entry, heading_row);
    }
}

Inputs inputs_read(Arena *arena, File file, const Model *model) {
    Reader reader = {arena, model};
    if (file_is_table(arena, &file)) {
        Grids grids = grids_read(arena, file, (GridSettings){0});
        for (int i = 0; i < grids.count; i++)
            read_table(&reader, grids.items[i]);
        if (!reader.inputs.count)
            fail(STATUS_BAD_INPUT, "%s sets no parameter of %s; give it a key, accounts and numbers", file.name,
                 model->name);
        return reader.inputs;
    }
    const Yaml *root = yaml_map(yaml_read(arena, file), "a parameters file");
    for (int i = 0; i < root->count; i++)
        read_value(&reader, (Assignment){root->keys[i]->text}, root->items[i]);
    return reader.inputs;
}
