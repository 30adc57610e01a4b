/* Sets out a document's sections on sheets, with native charts beside the tables. The charts' numbers are on a last
 * sheet of their own, as a chart may show only part of a table. */
#include "report/document/workbook.h"

#include <math.h>

#include "report/document/worded.h"
#include "table/workbook/spreadsheet.h"

enum { LABEL_WIDTH = 46, TEXT_SPAN = 5, MOST_LINES_IN_CELL = 4, MOST_COLUMNS_BESIDE_CHART = 9 };
enum { CHART_WIDTH = 680, LINES_HEIGHT = 360, BARS_FRAME = 150, BAR_PITCH = 13, GROUP_GAP = 12, ROW_PIXELS = 20 };
enum { MUTED = 0x55626F, ALARM = 0xA32A1D, ALARM_FILL = 0xFBEDEA, HEADING_FILL = 0xE3EAF2 };
enum { MOST_SERIES_WITH_RANGES = 3 }; /* more bars than nine in a group cannot be told apart */
static const char DATA_SHEET[] = "Chart data";

typedef struct {
    Arena *arena;
    Spreadsheet *book;
    int row, columns;             /* used so far on this sheet */
    VECTOR(const Chart *) charts; /* of every sheet so far */
    Texts topics;                 /* by chart: its section's title, or NULL */
    int charts_placed, data_row;
} Writer;

static Look number_look(Arena *arena, Format format) {
    const char *digits = text_format(arena, "#,##0%.*s%s", format.decimals ? format.decimals + 1 : 0, ".0000000000",
                                     format.percent ? "\"%\"" : "");
    return (Look){.right = true,
                  .number = format.is_change ? text_format(arena, "+%s;-%s;%s", digits, digits, digits) : digits};
}

static Look tone_look(Tone tone) {
    if (tone == TONE_WARNING)
        return (Look){.bold = true, .colour = ALARM, .fill = ALARM_FILL};
    return (Look){.colour = tone == TONE_NOTE ? MUTED : 0};
}

static void put_paragraph(Writer *writer, int column, const char *text, Look look) {
    if (!text)
        return;
    spreadsheet_paragraph(writer->book, writer->row++, column, TEXT_SPAN, text, look);
    if (writer->columns <= TEXT_SPAN)
        writer->columns = TEXT_SPAN + 1;
}

static void put_line(Writer *writer, const char *text, Look look) {
    if (text)
        spreadsheet_put_text(writer->book, writer->row++, 0, text, look);
}

static void put_figures(Writer *writer, const Card *card) {
    static const char *const headings[] = {"Result", "Lowest", "Highest"};
    bool has_ranges = false;
    for (int i = 0; i < card->figures.count; i++)
        has_ranges = has_ranges || card->figures.items[i].range.is_known;
    for (int k = 0; has_ranges && k < COUNT_OF(headings); k++)
        spreadsheet_put_text(writer->book, writer->row, 1 + k, headings[k], (Look){.colour = MUTED, .right = true});
    writer->row += has_ranges;
    for (int i = 0; i < card->figures.count; i++) {
        KeyFigure figure = card->figures.items[i];
        Look look = number_look(writer->arena, figure.format);
        if (figure.range.is_known) {
            spreadsheet_put_number(writer->book, writer->row, 2, figure.range.low, look);
            spreadsheet_put_number(writer->book, writer->row, 3, figure.range.high, look);
        }
        look.bold = true;
        spreadsheet_put_number(writer->book, writer->row, 1, figure.value, look);
        put_line(writer, figure.label, (Look){.wrapped = true});
    }
}

static void put_card(Writer *writer, const Card *card) {
    put_paragraph(writer, 0, card->title, (Look){.bold = true, .fill = HEADING_FILL});
    for (int i = 0; i < card->warnings.count; i++)
        put_paragraph(writer, 0, card->warnings.items[i], tone_look(TONE_WARNING));
    for (int i = 0; i < card->sentences.count; i++)
        put_paragraph(writer, 0, card->sentences.items[i], (Look){0});
    put_figures(writer, card);
    for (int i = 0; i < card->remarks.count; i++)
        put_paragraph(writer, 0, card->remarks.items[i], (Look){0});
    for (int i = 0; i < card->facts.count; i++) {
        Fact fact = card->facts.items[i];
        spreadsheet_put_text(writer->book, writer->row, 0, fact.label, (Look){.colour = MUTED, .wrapped = true});
        Texts lines = text_split(writer->arena, fact.text, '\n');
        if (lines.count <= MOST_LINES_IN_CELL)
            lines = (Texts){.items = &fact.text, .count = 1};
        for (int k = 0; k < lines.count; k++)
            put_paragraph(writer, 1, lines.items[k], tone_look(fact.tone));
    }
}

static void put_column(Writer *writer, const Table *table, int k) {
    const Column *column = &table->columns.items[k];
    const char *heading = column->heading;
    if (column->subheading)
        heading = text_format(writer->arena, "%s\n%s", heading, column->subheading);
    spreadsheet_put_text(
        writer->book, writer->row, 1 + k, heading,
        (Look){
            .bold = true, .right = !column->words, .indented = column->words, .wrapped = true, .fill = HEADING_FILL});
    Look look = column->words ? (Look){.indented = true, .wrapped = true} : number_look(writer->arena, column->format);
    look.colour = column->muted ? MUTED : 0;
    for (int i = 0; i < table->rows.count; i++) {
        TableEntry entry = table->rows.items[i].entries[k];
        look.bold = table->rows.items[i].total || entry.marked;
        if (entry.text || !isfinite(entry.value))
            spreadsheet_put_text(writer->book, writer->row + 1 + i, 1 + k, table_entry_text(table, i, k), look);
        else
            spreadsheet_put_number(writer->book, writer->row + 1 + i, 1 + k, entry.value, look);
    }
}

static void put_table(Writer *writer, const Table *table) {
    put_line(writer, table->title, (Look){.bold = true});
    put_line(writer, unit_caption(writer->arena, NULL, table->unit), tone_look(TONE_NOTE));
    for (int k = 0; k < table->columns.count; k++)
        put_column(writer, table, k);
    put_line(writer, "", (Look){.fill = HEADING_FILL});
    for (int i = 0; i < table->rows.count; i++)
        put_line(writer, table->rows.items[i].label, (Look){.bold = table->rows.items[i].total, .wrapped = true});
    if (writer->columns <= table->columns.count)
        writer->columns = table->columns.count + 1;
}

static Series end_of_ranges(Arena *arena, const Series *series, int points, bool is_high) {
    Series end = {.name = text_format(arena, "%s, %s", series->name, is_high ? "highest" : "lowest"),
                  .colour = series->colour,
                  .is_pale = true,
                  .values = NEW(arena, double, points)};
    for (int i = 0; i < points; i++) {
        FigureRange range = series->ranges[i].is_known ? series->ranges[i] : (FigureRange){.low = NAN, .high = NAN};
        end.values[i] = is_high ? range.high : range.low;
    }
    return end;
}

/* libxlsxwriter cannot give each bar its own whiskers, so a range's ends are pale bars on either side of it. */
static const Chart *with_ranges_as_bars(Arena *arena, const Chart *chart) {
    if (chart->series.count > MOST_SERIES_WITH_RANGES)
        return chart;
    Chart *wider = COPY(arena, chart, 1);
    wider->series.count = wider->series.capacity = 0;
    wider->series.items = NULL;
    for (int s = 0; s < chart->series.count; s++) {
        const Series *series = &chart->series.items[s];
        if (series->ranges)
            PUSH(arena, wider->series, end_of_ranges(arena, series, chart->points, false));
        PUSH(arena, wider->series, *series);
        if (series->ranges)
            PUSH(arena, wider->series, end_of_ranges(arena, series, chart->points, true));
    }
    return wider;
}

static void note_chart(Writer *writer, const Chart *chart, const char *topic) {
    PUSH(writer->arena, writer->charts, with_ranges_as_bars(writer->arena, chart));
    PUSH(writer->arena, writer->topics, topic);
}

static void put_section(Writer *writer, const Section *section) {
    put_line(writer, section->title, (Look){.bold = true, .size = 13});
    for (int b = 0; b < section->blocks.count; b++) {
        const Block *block = &section->blocks.items[b];
        int first_row = writer->row;
        if (block->kind == BLOCK_TEXT)
            put_paragraph(writer, 0, block->text, tone_look(block->tone));
        else if (block->kind == BLOCK_CARD)
            put_card(writer, block->card);
        else if (block->kind == BLOCK_TABLE)
            put_table(writer, block->table);
        else if (block->kind == BLOCK_CHART)
            note_chart(writer, block->chart, section->title);
        if (writer->row > first_row)
            writer->row++;
    }
}

static int data_rows(const Chart *chart) {
    return 3 + chart->points; /* a title, headings, the points and a blank */
}

/* Beside the sheet's tables, or below them if they are wide. */
static void place_charts(Writer *writer) {
    bool beside = writer->columns <= MOST_COLUMNS_BESIDE_CHART;
    for (int row = beside ? 1 : writer->row; writer->charts_placed < writer->charts.count; writer->charts_placed++) {
        const Chart *chart = writer->charts.items[writer->charts_placed];
        unsigned *colours = NEW(writer->arena, unsigned, chart->series.count);
        for (int s = 0; s < chart->series.count; s++)
            colours[s] = series_colour(&chart->series.items[s]);
        SheetChart placed = {.lines = chart->kind != CHART_BARS,
                             .are_unjoined = chart->kind == CHART_POINTS,
                             .sheet = DATA_SHEET,
                             .title_row = writer->data_row,
                             .points = chart->points,
                             .series = chart->series.count,
                             .colours = colours,
                             .number = number_look(writer->arena, chart->format).number,
                             .width = CHART_WIDTH,
                             .height = LINES_HEIGHT};
        if (placed.lines) {
            placed.from = fmin(chart->positions[0], chart->positions[chart->points - 1]);
            placed.to = fmax(chart->positions[0], chart->positions[chart->points - 1]);
        } else {
            placed.height = BARS_FRAME + chart->points * (GROUP_GAP + BAR_PITCH * chart->series.count);
        }
        spreadsheet_chart(writer->book, row, beside ? writer->columns + 1 : 0, &placed);
        row += placed.height / ROW_PIXELS + 2;
        writer->data_row += data_rows(chart);
    }
}

static void put_chart_data(Writer *writer, const Chart *chart, const char *topic) {
    Spreadsheet *book = writer->book;
    Buffer title = buffer_new(writer->arena);
    const char *parts[] = {topic, chart->title, unit_caption(writer->arena, NULL, chart->unit), chart->note};
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (parts[i])
            buffer_format(&title, "%s%s", title.length ? ". " : "", parts[i]);
    int headings = writer->row + 1;
    spreadsheet_put_text(book, writer->row, 0, title.text, (Look){.bold = true});
    spreadsheet_put_text(book, headings, 0, chart->axis, (Look){.bold = true, .fill = HEADING_FILL});
    for (int i = 0; i < chart->points; i++)
        if (chart->kind != CHART_BARS)
            spreadsheet_put_number(book, headings + 1 + i, 0, chart->positions[i], (Look){0});
        else
            spreadsheet_put_text(book, headings + 1 + i, 0, chart->labels[i], (Look){0});
    Look look = number_look(writer->arena, chart->format);
    for (int s = 0; s < chart->series.count; s++) {
        spreadsheet_put_text(book, headings, 1 + s, chart->series.items[s].name,
                             (Look){.bold = true, .right = true, .wrapped = true, .fill = HEADING_FILL});
        for (int i = 0; i < chart->points; i++)
            spreadsheet_put_number(book, headings + 1 + i, 1 + s, chart->series.items[s].values[i], look);
    }
    for (int i = 0; chart->kind == CHART_POINTS && i < chart->points; i++)
        spreadsheet_put_text(book, headings + 1 + i, 1 + chart->series.count, chart->labels[i], (Look){0});
    writer->row += data_rows(chart);
}

static void start_sheet(Writer *writer, const char *name) {
    spreadsheet_sheet(writer->book, name, 0, 0, LABEL_WIDTH);
    spreadsheet_hide_grid(writer->book);
    writer->row = writer->columns = 0;
}

void document_workbook(Buffer *out, const Document *document) {
    document = document_worded(document);
    Writer writer = {.arena = out->arena, .book = spreadsheet_new(out->arena)};
    for (int s = 0; s < document->sections.count; s++) {
        const Section *section = document->sections.items[s];
        if (!s || !text_equal(section->name, document->sections.items[s - 1]->name)) {
            place_charts(&writer);
            bool reserved = text_equal(text_lower(out->arena, section->name), text_lower(out->arena, DATA_SHEET));
            start_sheet(&writer, reserved ? "" : section->name);
        }
        if (!s) {
            put_line(&writer, document->title, (Look){.bold = true, .size = 16});
            put_paragraph(&writer, 0, document->subtitle, tone_look(TONE_NOTE));
            writer.row++;
        }
        put_section(&writer, section);
    }
    place_charts(&writer);
    if (writer.charts.count)
        start_sheet(&writer, DATA_SHEET);
    for (int c = 0; c < writer.charts.count; c++)
        put_chart_data(&writer, writer.charts.items[c], writer.topics.items[c]);
    spreadsheet_close(writer.book, out);
}
