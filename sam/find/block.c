/* Lists the rows and columns that follow a corner, labels them, and finds where its matrix ends and another begins. */
#include "sam/find/block.h"

#include "base/names.h"
#include "sam/find/pairing.h"
#include "sam/find/thresholds.h"
#include "sam/find/words.h"

enum { MOST_LINES = 2 * MOST_ACCOUNTS, PROBES = 8 };

static const char *text_at(const Grid *grid, int side, int position, int across) {
    return side == ROWS ? grid_text(grid, position, across) : grid_text(grid, across, position);
}

const char *line_message(const GridBlock *block, int side, const MatrixLine *line, const char *format, ...) {
    Buffer cause = buffer_new(block->grid->arena);
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&cause, format, arguments);
    va_end(arguments);
    if (side == ROWS)
        return grid_message(block->grid, line->position, block->corner.column, "%s", cause.text);
    return grid_message(block->grid, block->corner.row, line->position, "%s", cause.text);
}

/* Rows with no entry are passed over. */
static int next_position(const Grid *grid, int side, int position) {
    if (side == COLUMNS)
        return position;
    int next = grid_seek(grid, position, 0);
    return next < grid->entries.count ? grid->entries.items[next].row : MOST_ROWS + 1;
}

void carry_headings(const char **headings, const char *const *here, int levels) {
    bool starts_group = false;
    for (int level = 0; level < levels; level++) {
        bool is_new = here[level] && !text_equal(here[level], headings[level]);
        if (here[level] || starts_group)
            headings[level] = here[level];
        starts_group = starts_group || is_new;
    }
}

bool block_has_labels_in(const GridBlock *block, int column) {
    for (int level = 0; level < block->level_count; level++)
        if (block->levels[level].column == column)
            return true;
    return block->corner.column == column;
}

static void list_lines(GridBlock *block, int side) {
    GridMatrix *matrix = &block->matrix;
    const Grid *grid = block->grid;
    int first = side == ROWS ? block->bounds.first_row : block->bounds.first_column;
    int last = side == ROWS ? block->bounds.last_row : block->bounds.last_column;
    const char *outer[MOST_OUTER_LEVELS] = {0};
    matrix->axes[side].lines.count = 0;
    for (int position = next_position(grid, side, first); position <= last && line_count(matrix, side) < MOST_LINES;
         position = next_position(grid, side, position + 1)) {
        const char *label = text_at(grid, side, position, label_line(block->corner, side));
        const char *here[MOST_OUTER_LEVELS] = {0};
        for (int level = 0; level < block->level_count; level++)
            here[level] = text_at(grid, side, position, label_line(block->levels[level], side));
        carry_headings(outer, here, MOST_OUTER_LEVELS);
        for (int level = block->level_count - 1; level >= 0 && label; level--)
            if (outer[level])
                label = text_format(matrix->arena, "%s.%s", outer[level], label);
        MatrixLine line = {.position = position, .partner = -1, .account = -1};
        line_set_label(matrix, &line, label);
        PUSH(matrix->arena, matrix->axes[side].lines, line);
    }
}

bool *repeated_labels(const GridMatrix *matrix, int side) {
    bool *repeated = NEW(matrix->arena, bool, line_count(matrix, side));
    Names seen = {0};
    for (int i = 0; i < line_count(matrix, side); i++) {
        const MatrixLine *line = line_at(matrix, side, i);
        if (!line->label || line->says_total || line->use != USE_CELLS)
            continue;
        repeated[i] = names_get(&seen, line->label) >= 0;
        names_put(matrix->arena, &seen, line->label, i);
    }
    return repeated;
}

/* A few lines of the other side, at which to look into a line. */
typedef struct {
    int positions[PROBES];
    const Entry *labels[PROBES];
    int count;
} Probes;

static Probes choose_probes(const GridBlock *block, int side) {
    const GridMatrix *matrix = &block->matrix;
    bool has_pairs = matrix_pairs(matrix) >= 2;
    Probes probes = {0};
    for (int i = 0; i < line_count(matrix, side) && probes.count < PROBES; i++) {
        const MatrixLine *line = line_at(matrix, side, i);
        if (has_pairs ? line->partner < 0 : !line->label)
            continue;
        probes.labels[probes.count] = entry_at(block->grid, side, line->position, label_line(block->corner, side));
        probes.positions[probes.count++] = line->position;
    }
    return probes;
}

typedef enum { LOOKS_EMPTY, LOOKS_NUMBERS, LOOKS_OTHER_LABELS, LOOKS_SAME_LABELS } Look;

static bool same_entry(const Entry *a, const Entry *b) {
    return b && a->kind == b->kind && (a->kind == ENTRY_NUMBER ? a->number == b->number : text_equal(a->text, b->text));
}

static Look look_into(const GridBlock *block, int side, const MatrixLine *line, const Probes *probes) {
    int words = 0, numbers = 0, echoes = 0, steps = 0;
    const Entry *before = NULL;
    for (int k = 0; k < probes->count; k++) {
        const Entry *entry = entry_at(block->grid, side, line->position, probes->positions[k]);
        if (!entry)
            continue;
        words += entry_is_words(entry);
        numbers += entry->kind == ENTRY_NUMBER;
        echoes += same_entry(entry, probes->labels[k]);
        steps += before && entry->kind == ENTRY_NUMBER &&
                 entry->number - before->number == entry->column - before->column + entry->row - before->row;
        before = entry;
    }
    bool echoes_labels = echoes >= 2 && echoes >= ECHOED_LABELS * probes->count;
    if (echoes_labels && (!numbers || line->partner < 0))
        return LOOKS_SAME_LABELS;
    if (steps >= FEWEST_IN_PATTERN && steps == numbers - 1 && line->partner < 0) /* 1, 2, 3, 4 */
        return LOOKS_OTHER_LABELS;
    if (numbers)
        return LOOKS_NUMBERS;
    return words >= 2 ? LOOKS_OTHER_LABELS : LOOKS_EMPTY;
}

/* Where a new line of headings starts another table. The same headings may also be repeated within the matrix, as at
 * the top of a page; then new labels follow. */
static int end_at_headings(const GridBlock *block, int side) {
    const GridMatrix *matrix = &block->matrix;
    const bool *repeated = repeated_labels(matrix, side);
    Probes probes = choose_probes(block, !side);
    int count = line_count(matrix, side), last_pair = matrix_pairs(matrix) >= 2 ? matrix_last_pair(matrix, side) : -1;
    int last_repeat = last_pair, labelled = 0, paired = 0, filled = 0;
    while (last_repeat >= 0 && !repeated[last_repeat])
        last_repeat--;
    for (int i = 0, next = 0; i < count; i++) {
        const MatrixLine *line = line_at(matrix, side, i);
        while (next < count && (next <= i || !line_at(matrix, side, next)->label))
            next++;
        Look look = look_into(block, side, line, &probes);
        bool is_heading = look == LOOKS_SAME_LABELS || look == LOOKS_OTHER_LABELS;
        bool labels_restart = (next < count && repeated[next]) || (look == LOOKS_OTHER_LABELS && last_repeat > i);
        if (is_heading && labelled >= 2 && (i > last_pair || labels_restart))
            return i;
        if (look == LOOKS_SAME_LABELS && filled >= 2 && !paired) /* the labels belong to the table that follows */
            return i;
        labelled += !is_heading && line->label;
        paired += line->partner >= 0;
        filled += look == LOOKS_NUMBERS;
    }
    return count;
}

/* Where the labels start again under the same headings, as for another year. */
static int end_at_restart(GridBlock *block, int side) {
    const GridMatrix *matrix = &block->matrix;
    const bool *repeated = repeated_labels(matrix, side);
    int count = line_count(matrix, side), first = count, repeats = 0;
    for (int i = count - 1, last_pair = matrix_last_pair(matrix, side); i > last_pair; i--)
        if (repeated[i]) {
            first = i;
            repeats++;
        }
    if (repeats < 2 || repeats < NUMBERED_ACCOUNTS * matrix_pairs(matrix) || matrix_pairs(matrix) < 2)
        return count;
    block->resumes[side] = line_at(matrix, side, first)->position;
    return first;
}

static void cut(GridMatrix *matrix, int side, int count) {
    for (int i = count; i < line_count(matrix, side); i++) {
        int partner = line_at(matrix, side, i)->partner;
        if (partner >= 0)
            line_at(matrix, !side, partner)->partner = -1;
    }
    matrix->axes[side].lines.count = count;
}

/* The entries of a row that lie under the columns' lines, which are consecutive. */
static Span entries_of(const GridBlock *block, const MatrixLine *row) {
    int first = block->bounds.first_column;
    Span entries = {.first = grid_seek(block->grid, row->position, first)};
    entries.last = grid_seek(block->grid, row->position, first + line_count(&block->matrix, COLUMNS)) - 1;
    return entries;
}

static void read_numbers(GridBlock *block) {
    GridMatrix *matrix = &block->matrix;
    Cells cells = {0};
    for (int i = 0; i < line_count(matrix, ROWS); i++) {
        Span entries = entries_of(block, line_at(matrix, ROWS, i));
        for (int k = entries.first; k <= entries.last; k++) {
            const Entry *entry = &block->grid->entries.items[k];
            if (entry->kind == ENTRY_NUMBER && entry->number != 0)
                PUSH(matrix->arena, cells,
                     (Cell){.row = i, .column = entry->column - block->bounds.first_column, .value = entry->number});
        }
    }
    matrix_fill(matrix, cells);
}

/* An entry counts for a line only where it faces a labelled line, and not one of a table to the side. */
static void count_entry(MatrixLine *line, const MatrixLine *facing, EntryKind kind) {
    if (facing->label && (!facing->is_apart || line->is_apart)) {
        line->numbers += kind == ENTRY_NUMBER;
        line->unread += kind != ENTRY_NUMBER && kind != ENTRY_TEXT;
    }
}

static void count_entries(GridBlock *block) {
    GridMatrix *matrix = &block->matrix;
    for (int i = 0; i < line_count(matrix, ROWS); i++) {
        MatrixLine *row = line_at(matrix, ROWS, i);
        Span entries = entries_of(block, row);
        for (int k = entries.first; k <= entries.last; k++) {
            const Entry *entry = &block->grid->entries.items[k];
            MatrixLine *column = line_at(matrix, COLUMNS, entry->column - block->bounds.first_column);
            count_entry(row, column, entry->kind);
            count_entry(column, row, entry->kind);
        }
    }
}

/* The nearest words outside the line of labels. */
static const char *label_nearby(const GridBlock *block, int side, const MatrixLine *line) {
    int labels = label_line(block->corner, side);
    for (int across = labels - 1; across >= 0 && across >= labels - LEVEL_LINES; across--) {
        const Entry *entry = entry_at(block->grid, side, line->position, across);
        if (entry)
            return entry->kind == ENTRY_TEXT ? entry->text : NULL;
    }
    return NULL;
}

/* An account with no subdivisions often has its label in the outer line alone, in a cell merged over both. */
static void borrow_labels(GridBlock *block) {
    GridMatrix *matrix = &block->matrix;
    VECTOR(MatrixLine *) borrowers = {0};
    for (int side = ROWS; side <= COLUMNS; side++)
        for (int i = 0; i < line_count(matrix, side); i++) {
            MatrixLine *line = line_at(matrix, side, i);
            if (line->label || !line->count)
                continue;
            line_set_label(matrix, line, label_nearby(block, side, line));
            PUSH(matrix->arena, borrowers, line);
        }
    pair_by_label(matrix);
    for (int k = 0; k < borrowers.count; k++)
        if (borrowers.items[k]->partner < 0 && !borrowers.items[k]->says_total)
            line_set_label(matrix, borrowers.items[k], NULL);
}

static int labelled_lines(const GridMatrix *matrix, int side, int *first, int *last) {
    int count = 0;
    for (int i = 0; i < line_count(matrix, side); i++)
        if (line_at(matrix, side, i)->label && line_at(matrix, side, i)->count) {
            *first = count++ ? *first : i;
            *last = i;
        }
    return count;
}

/* The last line that is sure to be within the matrix. With no pairs to go by, labels count if both sides have as many.
 */
static int last_sure_line(const GridMatrix *matrix, int side) {
    if (matrix_pairs(matrix) >= 2)
        return matrix_last_pair(matrix, side);
    int first[] = {0, 0}, last[] = {0, 0};
    int rows = labelled_lines(matrix, ROWS, &first[ROWS], &last[ROWS]);
    int columns = labelled_lines(matrix, COLUMNS, &first[COLUMNS], &last[COLUMNS]);
    return rows == columns ? last[side] : first[side];
}

static void mark_apart(GridMatrix *matrix, int side) {
    bool is_apart = false;
    for (int i = last_sure_line(matrix, side) + 1; i > 0 && i < line_count(matrix, side); i++) {
        MatrixLine *line = line_at(matrix, side, i);
        is_apart = is_apart || line->position > line[-1].position + 1;
        line->is_apart = is_apart;
        is_apart = is_apart || !line->label;
    }
}

static void lay_out(GridBlock *block) {
    GridMatrix *matrix = &block->matrix;
    for (int side = ROWS; side <= COLUMNS; side++) {
        block->resumes[side] = -1;
        list_lines(block, side);
    }
    pair_by_label(matrix);
    const int ends[] = {end_at_headings(block, ROWS), end_at_headings(block, COLUMNS)};
    for (int side = ROWS; side <= COLUMNS; side++)
        cut(matrix, side, ends[side]);
    for (int side = ROWS; side <= COLUMNS; side++)
        cut(matrix, side, end_at_restart(block, side));
    read_numbers(block);
    borrow_labels(block);
    for (int side = ROWS; side <= COLUMNS && !block->is_exact; side++)
        mark_apart(matrix, side);
    count_entries(block);
}

static bool has_repeats(const GridMatrix *matrix) {
    for (int side = ROWS; side <= COLUMNS; side++) {
        const bool *repeated = repeated_labels(matrix, side);
        for (int i = 0; i < line_count(matrix, side); i++) {
            const MatrixLine *line = line_at(matrix, side, i);
            if (repeated[i] && !line->is_apart && (line->partner >= 0 || line->numbers))
                return true;
        }
    }
    return false;
}

static bool may_be_second_level(Corner inner, Corner other) {
    int down = other.row - inner.row, across = other.column - inner.column;
    return down != 0 && across != 0 && down <= LEVEL_LINES && across <= LEVEL_LINES && down >= -2 * LEVEL_LINES &&
           across >= -2 * LEVEL_LINES;
}

static bool is_outside(Corner outer, Corner inner) {
    return outer.row < inner.row && outer.column < inner.column;
}

/* Lays the block out again with these further levels, and keeps that if it tells all the lines apart. */
static bool take_levels(GridBlock *block, const Corner *levels, int count) {
    GridBlock trial = *block;
    trial.matrix.axes[ROWS] = trial.matrix.axes[COLUMNS] = (MatrixSide){0};
    for (trial.level_count = 0; trial.level_count < count; trial.level_count++)
        trial.levels[trial.level_count] = levels[trial.level_count];
    lay_out(&trial);
    if (has_repeats(&trial.matrix) || 2 * matrix_pairs(&trial.matrix) < matrix_pairs(&block->matrix))
        return false;
    *block = trial;
    return true;
}

void block_lay_out(GridBlock *block, Corners others) {
    block->level_count = 0;
    lay_out(block);
    if (!has_repeats(&block->matrix))
        return;
    Corner near[2 * LEVEL_LINES];
    int count = 0;
    for (int k = 0; k < others.count && count < COUNT_OF(near); k++)
        if (may_be_second_level(block->corner, others.items[k]))
            near[count++] = others.items[k];
    for (int k = 0; k < count; k++)
        if (take_levels(block, &near[k], 1))
            return;
    for (int outer = 0; outer < count; outer++)
        for (int inner = 0; inner < count; inner++)
            if (is_outside(near[outer], near[inner]) && is_outside(near[inner], block->corner) &&
                take_levels(block, (Corner[]){near[outer], near[inner]}, 2))
                return;
}
