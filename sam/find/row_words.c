/* Tells a column of descriptions from columns of headings, each of which covers the rows below it. */
#include "sam/find/row_words.h"

#include "base/names.h"
#include "sam/find/thresholds.h"
#include "sam/find/words.h"

/* A column of text beside the labels, if it tells the rows apart better than a column of categories would. */
static int description_column(const GridBlock *block, int end, bool *is_unique) {
    const GridMatrix *matrix = &block->matrix;
    int best = -1, most = 0;
    for (int column = end > WORD_COLUMNS ? end - WORD_COLUMNS : 0; column < end; column++) {
        Names seen = {0};
        int rows = 0;
        for (int i = 0; !block_has_labels_in(block, column) && i < line_count(matrix, ROWS); i++) {
            const MatrixLine *row = line_at(matrix, ROWS, i);
            const Entry *entry = row->use == USE_CELLS ? grid_at(block->grid, row->position, column) : NULL;
            rows += row->use == USE_CELLS;
            if (entry && entry->kind == ENTRY_TEXT)
                names_put(matrix->arena, &seen, entry->text, i);
        }
        if ((int)seen.count > most && (int)seen.count > rows / 2) {
            most = (int)seen.count;
            best = column;
            *is_unique = most == rows;
        }
    }
    return best;
}

static bool rows_are_numbered(const GridBlock *block) {
    for (int i = 0; i < line_count(&block->matrix, ROWS); i++) {
        const MatrixLine *row = line_at(&block->matrix, ROWS, i);
        const Entry *label = grid_at(block->grid, row->position, block->corner.column);
        if (row->use == USE_CELLS && (!label || label->kind != ENTRY_NUMBER))
            return false;
    }
    return true;
}

/* The headings in force at a row. */
typedef struct {
    const char *section;               /* from a row that holds nothing else */
    const char *columns[WORD_COLUMNS]; /* from left to right */
} Headings;

/* The text of a row that has just one entry, before the numbers; else NULL. */
static const char *section_title(const Grid *grid, int row, int end) {
    int first = grid_seek(grid, row, 0);
    if (grid_seek(grid, row + 1, 0) != first + 1)
        return NULL;
    const Entry *entry = &grid->entries.items[first];
    return entry->kind == ENTRY_TEXT && entry->column < end ? entry->text : NULL;
}

static void follow_columns(const GridBlock *block, int row, int end, int described_in, Headings *headings) {
    const char *here[WORD_COLUMNS] = {0};
    for (int k = 0, column = end - WORD_COLUMNS; k < WORD_COLUMNS; k++, column++) {
        if (column < 0 || column == described_in || block_has_labels_in(block, column))
            continue;
        const Entry *entry = grid_at(block->grid, row, column);
        here[k] = entry && entry_is_words(entry) ? entry->text : NULL;
    }
    carry_headings(headings->columns, here, WORD_COLUMNS);
}

static const char *joined(Arena *arena, const char *outer, const char *inner) {
    return outer && inner ? text_format(arena, "%s / %s", outer, inner) : outer ? outer : inner;
}

/* A numbered row that has no description is described by its innermost heading. */
static RowWords words_of_headings(Arena *arena, const Headings *headings, bool describe) {
    const char *outer = headings->section, *innermost = NULL;
    for (int k = 0; k < WORD_COLUMNS; k++)
        if (headings->columns[k]) {
            outer = joined(arena, outer, innermost);
            innermost = headings->columns[k];
        }
    if (describe)
        return (RowWords){.description = innermost, .heading = outer};
    return (RowWords){.heading = joined(arena, outer, innermost)};
}

const RowWords *words_beside_rows(const GridBlock *block, int end) {
    const GridMatrix *matrix = &block->matrix;
    RowWords *words = NEW(matrix->arena, RowWords, line_count(matrix, ROWS));
    bool is_unique = false, numbered = rows_are_numbered(block);
    int described_in = description_column(block, end, &is_unique);
    /* A name and then a number: the number only ties the row to its column. */
    bool names_lead = is_unique && described_in < block->corner.column && numbered;
    Headings headings = {0};
    for (int i = 0; i < line_count(matrix, ROWS); i++) {
        const MatrixLine *row = line_at(matrix, ROWS, i);
        if (!line_is_account(matrix, row)) {
            const char *title = section_title(block->grid, row->position, end);
            headings = title ? (Headings){.section = title} : headings;
            continue;
        }
        follow_columns(block, row->position, end, described_in, &headings);
        const char *text = described_in < 0 ? NULL : grid_text(block->grid, row->position, described_in);
        words[i] = words_of_headings(matrix->arena, &headings, numbered && !text);
        if (text)
            *(names_lead ? &words[i].name : &words[i].description) = text;
    }
    return words;
}
