/* Writes sheets, styled cells and charts through libxlsxwriter, and takes the bytes from its temporary file. */
#include "table/workbook/spreadsheet.h"

#include <math.h>
#include <string.h>
#include <xlsxwriter.h>

#include "base/file.h"
#include "base/system/system.h"
#include "table/workbook/xlsx_cells.h"

enum { ROOM = 16 << 20, CELLS_IN_ROOM = 128 }; /* of the longest text */
enum { COLUMN_WIDTH = 16, USUAL_POINTS = 11, LINE_POINTS = 15, MOST_ROW_POINTS = 409, MOST_LABELLED_BARS = 60 };
enum { DEFAULT_CHART_WIDTH = 480, DEFAULT_CHART_HEIGHT = 288, GRID_COLOUR = 0xE3E8ED };
static const char TWO_DECIMALS[] = "#,##0.00";

static const Look style_looks[STYLES] = {[STYLE_HEADING] = {.bold = true, .fill = 0xD5DEEA},
                                         [STYLE_NUMBERS_HEADING] = {.bold = true, .right = true, .fill = 0xD5DEEA},
                                         [STYLE_RIGHT_TEXT] = {.right = true},
                                         [STYLE_TITLE] = {.bold = true, .size = 13},
                                         [STYLE_NUMBER] = {.number = TWO_DECIMALS},
                                         [STYLE_SHADED_NUMBER] = {.fill = 0xEEF2F7, .number = TWO_DECIMALS},
                                         [STYLE_TOTAL] = {.bold = true, .number = TWO_DECIMALS}};

typedef struct {
    Look look;
    lxw_format *format;
} KnownLook;

struct Spreadsheet {
    Arena *arena;
    const char *path; /* of a temporary file, as the library cannot write to memory in every version */
    lxw_workbook *workbook;
    lxw_worksheet *sheet;
    Doubles widths; /* of this sheet's first columns; the rest have COLUMN_WIDTH */
    Ints row_lines; /* of this sheet: how many lines high each row is */
    long cells;
    VECTOR(KnownLook) looks;
};

static void release(void *data) {
    Spreadsheet *book = data;
    if (book->workbook)
        lxw_workbook_free(book->workbook);
}

static void check(lxw_error error) {
    if (error == LXW_ERROR_MEMORY_MALLOC_FAILED)
        fail_out_of_memory();
    if (error == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED)
        fail(STATUS_BAD_INPUT, CODE("past-limit") "a workbook's cell holds at most 32,767 characters" ADVICE
                                                  "; shorten the text, or write CSV");
    if (error != LXW_NO_ERROR)
        fail(STATUS_BAD_INPUT,
             CODE("cannot-write") "cannot write the workbook (%s)" ADVICE "; check the space in TMPDIR, or write CSV",
             lxw_strerror(error));
}

/* When memory runs out the library crashes or leaves cells out, so it is called only with room to spare. */
static void need_room(void) {
    if (memory_is_limited() && !memory_has_room(ROOM))
        fail_out_of_memory();
}

Spreadsheet *spreadsheet_new(Arena *arena) {
    Spreadsheet *book = NEW(arena, Spreadsheet, 1);
    *book = (Spreadsheet){.arena = arena, .path = system_temporary_file(arena)};
    check(book->path ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    arena_defer(arena, release, book);
    need_room();
    if (!(book->workbook = workbook_new(book->path)))
        fail_out_of_memory();
    check(workbook_set_properties(book->workbook, &(lxw_doc_properties){.created = 946684800})); /* no clock */
    return book;
}

static bool same_look(Look a, Look b) {
    return a.bold == b.bold && a.right == b.right && a.indented == b.indented && a.wrapped == b.wrapped &&
           a.size == b.size && a.colour == b.colour && a.fill == b.fill &&
           text_equal(a.number ? a.number : "", b.number ? b.number : "");
}

static lxw_format *format_of(Spreadsheet *book, Look look) {
    for (int i = 0; i < book->looks.count; i++)
        if (same_look(book->looks.items[i].look, look))
            return book->looks.items[i].format;
    lxw_format *format = workbook_add_format(book->workbook);
    if (!format)
        fail_out_of_memory();
    format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
    if (look.bold)
        format_set_bold(format);
    if (look.right)
        format_set_align(format, LXW_ALIGN_RIGHT);
    if (look.indented) {
        format_set_align(format, LXW_ALIGN_LEFT);
        format_set_indent(format, 1);
    }
    if (look.wrapped)
        format_set_text_wrap(format);
    if (look.size)
        format_set_font_size(format, look.size);
    if (look.colour)
        format_set_font_color(format, look.colour);
    if (look.fill)
        format_set_bg_color(format, look.fill);
    if (look.number)
        format_set_num_format(format, look.number);
    PUSH(book->arena, book->looks, (KnownLook){.look = look, .format = format});
    return format;
}

void spreadsheet_sheet_of_widths(Spreadsheet *book, const char *name, int frozen_rows, int frozen_columns,
                                 const double *widths, int count) {
    need_room();
    bool usable = *name && workbook_validate_sheet_name(book->workbook, name) == LXW_NO_ERROR;
    if (!(book->sheet = workbook_add_worksheet(book->workbook, usable ? name : NULL)))
        fail_out_of_memory();
    worksheet_set_landscape(book->sheet);
    worksheet_fit_to_pages(book->sheet, 1, 0);
    if (frozen_rows || frozen_columns)
        worksheet_freeze_panes(book->sheet, (lxw_row_t)frozen_rows, (lxw_col_t)frozen_columns);
    for (int column = 0; column < count; column++)
        check(worksheet_set_column(book->sheet, (lxw_col_t)column, (lxw_col_t)column, widths[column], NULL));
    check(worksheet_set_column(book->sheet, (lxw_col_t)count, LXW_COL_MAX - 1, COLUMN_WIDTH, NULL));
    book->widths = (Doubles){.items = COPY(book->arena, widths, count), .count = count};
    book->row_lines.count = 0;
}

void spreadsheet_sheet(Spreadsheet *book, const char *name, int frozen_rows, int frozen_columns, double first_width) {
    spreadsheet_sheet_of_widths(book, name, frozen_rows, frozen_columns, &first_width, 1);
}

/* libxlsxwriter 1.1 copies a list's formula twice and leaks one copy, so the rule is added as custom, then retyped. */
void spreadsheet_drop_down(Spreadsheet *book, const DropDown *list) {
    need_room();
    lxw_data_validation rule = {.validate = LXW_VALIDATION_TYPE_CUSTOM_FORMULA,
                                .value_formula = text_format(book->arena, "=%s", list->choices),
                                .show_error = list->takes_others ? LXW_VALIDATION_OFF : LXW_VALIDATION_ON};
    check(worksheet_data_validation_range(book->sheet, (lxw_row_t)list->first_row, (lxw_col_t)list->column,
                                          (lxw_row_t)list->last_row, (lxw_col_t)list->column, &rule));
    for (lxw_data_val_obj *added = STAILQ_FIRST(book->sheet->data_validations); added;
         added = STAILQ_NEXT(added, list_pointers))
        added->validate = LXW_VALIDATION_TYPE_LIST_FORMULA;
}

void spreadsheet_hide_grid(Spreadsheet *book) {
    worksheet_gridlines(book->sheet, LXW_HIDE_ALL_GRIDLINES);
}

static void begin_cell(Spreadsheet *book, int row, int column) {
    if (++book->cells % CELLS_IN_ROOM == 0)
        need_room();
    if (row >= LXW_ROW_MAX || column >= LXW_COL_MAX)
        fail(STATUS_BAD_INPUT,
             CODE("past-limit") "a sheet holds at most %d rows and %d columns" ADVICE "; write CSV instead",
             LXW_ROW_MAX, LXW_COL_MAX);
}

/* Readers take _x0041_ for the letter A, unless its first character is itself written by its code. */
static const char *escaped(Arena *arena, const char *text) {
    if (!strstr(text, "_x"))
        return text;
    Buffer safe = buffer_new(arena);
    for (; *text; text++)
        buffer_text(&safe, xlsx_is_escape(text) ? "_x005F_" : (char[]){*text, '\0'});
    return safe.text;
}

static int lines_needed(const char *text, int width) {
    int lines = 1, used = 0;
    while (*text) {
        size_t length = strcspn(text, " -\n");
        int word = text_width(text, length);
        if (used && used + word > width) {
            lines++;
            used = 0;
        }
        for (used += word; used > width; used -= width)
            lines++;
        used = text[length] == '\n' ? 0 : used + 1;
        lines += text[length] == '\n';
        text += length + (text[length] != '\0');
    }
    return lines;
}

/* Not every spreadsheet fits a row to its wrapped text, and none does across merged cells, so the height is set. */
static void make_room(Spreadsheet *book, int row, int lines) {
    while (book->row_lines.count <= row)
        PUSH(book->arena, book->row_lines, 1);
    if (lines <= book->row_lines.items[row])
        return;
    book->row_lines.items[row] = lines;
    check(worksheet_set_row(book->sheet, (lxw_row_t)row, fmin(LINE_POINTS * (double)lines, MOST_ROW_POINTS), NULL));
}

static void write_text(Spreadsheet *book, int row, int column, int last_column, const char *text, Look look) {
    begin_cell(book, row, column);
    const char *safe = text ? escaped(book->arena, text) : "";
    check(worksheet_write_string(book->sheet, (lxw_row_t)row, (lxw_col_t)column, safe, format_of(book, look)));
    double width = 0;
    for (int k = column; k <= last_column; k++)
        width += k < book->widths.count ? book->widths.items[k] : COLUMN_WIDTH;
    if (look.wrapped && text)
        make_room(book, row, lines_needed(text, (int)width));
    else if (look.size > USUAL_POINTS)
        check(worksheet_set_row(book->sheet, (lxw_row_t)row, (double)look.size * LINE_POINTS / USUAL_POINTS, NULL));
}

void spreadsheet_put_text(Spreadsheet *book, int row, int column, const char *text, Look look) {
    write_text(book, row, column, column, text, look);
}

void spreadsheet_put_number(Spreadsheet *book, int row, int column, double value, Look look) {
    begin_cell(book, row, column);
    if (isfinite(value))
        check(worksheet_write_number(book->sheet, (lxw_row_t)row, (lxw_col_t)column, value, format_of(book, look)));
}

void spreadsheet_text(Spreadsheet *book, int row, int column, const char *text, Style style) {
    spreadsheet_put_text(book, row, column, text, style_looks[style]);
}

void spreadsheet_number(Spreadsheet *book, int row, int column, double value, Style style) {
    spreadsheet_put_number(book, row, column, value, style_looks[style]);
}

void spreadsheet_paragraph(Spreadsheet *book, int row, int first_column, int last_column, const char *text, Look look) {
    begin_cell(book, row, last_column);
    look.wrapped = true;
    check(worksheet_merge_range(book->sheet, (lxw_row_t)row, (lxw_col_t)first_column, (lxw_row_t)row,
                                (lxw_col_t)last_column, "", format_of(book, look)));
    write_text(book, row, first_column, last_column, text, look);
}

/* Each name is a formula for its cell, so that it stays text. */
static void name_points(Arena *arena, lxw_chart_series *series, const SheetChart *chart) {
    lxw_chart_data_label **labels = NEW(arena, lxw_chart_data_label *, chart->points + 1);
    for (int i = 0; i < chart->points; i++) {
        labels[i] = NEW(arena, lxw_chart_data_label, 1);
        labels[i]->value =
            text_format(arena, "='%s'!$%c$%d", chart->sheet, 'B' + chart->series, chart->title_row + 3 + i);
    }
    chart_series_set_labels(series);
    chart_series_set_labels_font(series, &(lxw_chart_font){.size = 8});
    check(chart_series_set_labels_custom(series, labels));
}

static void add_series(Arena *arena, lxw_chart *drawn, const SheetChart *chart, int s) {
    lxw_row_t headings = (lxw_row_t)chart->title_row + 1, last = headings + (lxw_row_t)chart->points;
    lxw_col_t column = (lxw_col_t)(1 + s);
    lxw_chart_series *series = chart_add_series(drawn, NULL, NULL);
    if (!series)
        fail_out_of_memory();
    chart_series_set_name_range(series, chart->sheet, headings, column);
    chart_series_set_categories(series, chart->sheet, headings + 1, 0, last, 0);
    chart_series_set_values(series, chart->sheet, headings + 1, column, last, column);
    if (chart->are_unjoined) {
        if (chart->points <= MOST_LABELLED_BARS)
            name_points(arena, series, chart);
        return;
    }
    if (chart->lines) {
        chart_series_set_line(series, &(lxw_chart_line){.color = chart->colours[s], .width = 2});
        return;
    }
    chart_series_set_fill(series, &(lxw_chart_fill){.color = chart->colours[s]});
    if (chart->points * chart->series <= MOST_LABELLED_BARS) {
        chart_series_set_labels(series);
        chart_series_set_labels_num_format(series, chart->number);
        chart_series_set_labels_font(series, &(lxw_chart_font){.size = 8});
    }
}

/* The library's x axis is the horizontal one, also where the bars lie along it. */
static void set_axes(lxw_chart *drawn, const SheetChart *chart) {
    lxw_chart_axis *points = chart->lines ? drawn->x_axis : drawn->y_axis;
    lxw_chart_axis *values = chart->lines ? drawn->y_axis : drawn->x_axis;
    chart_axis_set_num_format(values, chart->number);
    chart_axis_major_gridlines_set_line(values, &(lxw_chart_line){.color = GRID_COLOUR});
    chart_axis_set_line(values, &(lxw_chart_line){.none = true});
    chart_axis_set_label_position(values, LXW_CHART_AXIS_LABEL_POSITION_LOW);
    chart_axis_set_label_position(points, LXW_CHART_AXIS_LABEL_POSITION_LOW);
    if (!chart->lines) {
        chart_axis_set_reverse(points);
        chart_axis_set_interval_unit(points, 1);
        chart_set_series_gap(drawn, 60);
        return;
    }
    chart_axis_set_name_range(points, chart->sheet, (lxw_row_t)chart->title_row + 1, 0);
    if (chart->are_unjoined) {
        chart_axis_set_crossing(points, 1);
        chart_axis_set_crossing(values, 1);
    } else if (chart->from < chart->to) {
        chart_axis_set_min(points, chart->from);
        chart_axis_set_max(points, chart->to);
    }
}

/* Every text comes from a cell, as the library takes one that starts with = for a formula. */
void spreadsheet_chart(Spreadsheet *book, int row, int column, const SheetChart *chart) {
    begin_cell(book, row, column);
    need_room();
    lxw_chart *drawn = workbook_add_chart(book->workbook, chart->are_unjoined ? LXW_CHART_SCATTER
                                                          : chart->lines      ? LXW_CHART_SCATTER_STRAIGHT
                                                                              : LXW_CHART_BAR);
    if (!drawn)
        fail_out_of_memory();
    for (int s = 0; s < chart->series; s++)
        add_series(book->arena, drawn, chart, s);
    set_axes(drawn, chart);
    chart_title_set_name_range(drawn, chart->sheet, (lxw_row_t)chart->title_row, 0);
    chart_title_set_name_font(drawn, &(lxw_chart_font){.size = 11});
    chart_legend_set_position(drawn, LXW_CHART_LEGEND_BOTTOM);
    lxw_chart_options options = {.x_scale = (double)chart->width / DEFAULT_CHART_WIDTH,
                                 .y_scale = (double)chart->height / DEFAULT_CHART_HEIGHT};
    check(worksheet_insert_chart_opt(book->sheet, (lxw_row_t)row, (lxw_col_t)column, drawn, &options));
}

void spreadsheet_close(Spreadsheet *book, Buffer *out) {
    need_room();
    lxw_workbook *workbook = book->workbook;
    book->workbook = NULL;
    check(workbook_close(workbook));
    File written = file_read(book->arena, book->path);
    buffer_append(out, written.bytes, written.length);
}
