/* Writes a page's frame, its sections, and their words and cards. */
#include "report/page/page.h"

#include <math.h>
#include <string.h>

#include "report/document/worded.h"
#include "report/page/charts.h"
#include "report/page/flows.h"
#include "report/page/markup.h"
#include "report/page/matrix.h"
#include "report/page/style.h"
#include "report/page/tables.h"

enum { FEWEST_LISTED = 4, MOST_LISTED = 16 }; /* sections, in the line of links */
static const double FIGURE_REMS = 1;          /* the width of a key figure's digit, at most */

static void put_toned(Buffer *out, const char *tag, Tone tone, const char *text) {
    static const char *const classes[] = {[TONE_NOTE] = "note", [TONE_WARNING] = "warning", [TONE_CODE] = "code"};
    put_element(out, tone == TONE_PLAIN ? tag : text_format(out->arena, "%s class=\"%s\"", tag, classes[tone]), text);
}

static void put_figures(Buffer *out, const Card *card) {
    Buffer figures = buffer_new(out->arena);
    double longest = 0;
    for (int i = 0; i < card->figures.count; i++) {
        KeyFigure figure = card->figures.items[i];
        const char *number = format_number(out->arena, figure.format, figure.value);
        longest = fmax(longest, (double)strlen(number));
        buffer_format(&figures, "<div><b>%s</b>", number);
        put_element(&figures, "small", figure.label);
        if (figure.range.is_known)
            buffer_format(&figures, "<small class=\"range\">Range %s</small>",
                          format_range(out->arena, figure.format, figure.range));
        buffer_text(&figures, "</div>");
    }
    if (card->figures.count)
        buffer_format(out, "<div class=\"figures\" style=\"--least:min(%.0frem,100%%)\">%s</div>",
                      FIGURE_REMS * longest, figures.text);
}

static void put_card(Buffer *out, const Card *card) {
    buffer_text(out, "<div class=\"card\">");
    if (card->title) {
        buffer_text(out, "<h3>");
        if (card->coloured)
            put_swatch(out, chart_colour(card->colour));
        buffer_escaped(out, card->title);
        buffer_text(out, "</h3>");
    }
    for (int i = 0; i < card->warnings.count; i++)
        put_toned(out, "p", TONE_WARNING, card->warnings.items[i]);
    for (int i = 0; i < card->sentences.count; i++)
        put_element(out, "p", card->sentences.items[i]);
    put_figures(out, card);
    for (int i = 0; i < card->remarks.count; i++)
        put_element(out, "p", card->remarks.items[i]);
    buffer_text(out, "<dl>");
    for (int i = 0; i < card->facts.count; i++) {
        Fact fact = card->facts.items[i];
        put_element(out, "dt", fact.label);
        Texts lines = text_split(out->arena, fact.text, '\n');
        for (int k = 0; k < lines.count; k++)
            put_toned(out, "dd", fact.tone, lines.items[k]);
    }
    buffer_text(out, "</dl></div>\n");
}

/* These three write the first of the blocks and those that go with it, and return how many that is. */
static int put_cards(Buffer *out, const Block *blocks, int count) {
    int written = 0;
    buffer_text(out, "<div class=\"cards\">");
    while (written < count && blocks[written].kind == BLOCK_CARD)
        put_card(out, blocks[written++].card);
    buffer_text(out, "</div>\n");
    return written;
}

/* Side by side, where there is room. */
static int put_tables(Buffer *out, const Block *blocks, int count) {
    int written = 0;
    buffer_text(out, "<div class=\"pair\">");
    while (written < count && blocks[written].kind == BLOCK_TABLE)
        page_table(out, blocks[written++].table, true);
    buffer_text(out, "</div>\n");
    return written;
}

static bool same_text(const char *a, const char *b) {
    return a == b || (a && b && text_equal(a, b));
}

/* A table of the same title and unit goes beside its chart, where there is room. */
static int put_chart(Buffer *out, const Block *blocks, int count) {
    const Chart *chart = blocks->chart;
    const Table *table = count > 1 && blocks[1].kind == BLOCK_TABLE ? blocks[1].table : NULL;
    bool paired = table && same_text(table->title, chart->title) && same_text(table->unit, chart->unit);
    put_caption(out, chart->title, chart->unit);
    buffer_text(out, "<div class=\"pair\">");
    page_chart(out, chart);
    if (paired)
        page_table(out, table, false);
    buffer_text(out, "</div>\n");
    return paired ? 2 : 1;
}

static int put_blocks(Buffer *out, const Block *blocks, int count) {
    switch (blocks->kind) {
    case BLOCK_CARD:
        return put_cards(out, blocks, count);
    case BLOCK_CHART:
        return put_chart(out, blocks, count);
    case BLOCK_TEXT:
        put_toned(out, "p", blocks->tone, blocks->text);
        break;
    case BLOCK_TABLE:
        return put_tables(out, blocks, count);
    case BLOCK_FLOWS:
        page_flows(out, blocks->flows);
        break;
    case BLOCK_MATRIX:
        page_matrix(out, blocks->matrix);
        break;
    }
    return 1;
}

static void put_header(Buffer *out, const Document *document) {
    buffer_text(out, "<header>");
    put_element(out, "h1", document->title);
    put_element(out, "p", document->subtitle);
    if (document->sections.count >= FEWEST_LISTED && document->sections.count <= MOST_LISTED) {
        buffer_text(out, "<nav>");
        for (int s = 0; s < document->sections.count; s++)
            put_element(out, text_format(out->arena, "a href=\"#s%d\"", s), document->sections.items[s]->title);
        buffer_text(out, "</nav>");
    }
    buffer_text(out, "</header>\n");
}

void document_page(Buffer *out, const Document *document) {
    document = document_worded(document);
    buffer_text(out, "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                     "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">"
                     "<link rel=\"icon\" href=\"data:,\">");
    put_element(out, "title", document->title);
    put_style(out);
    buffer_text(out, "</head>\n<body>");
    put_header(out, document);
    for (int s = 0; s < document->sections.count; s++) {
        const Section *section = document->sections.items[s];
        buffer_format(out, "<section id=\"s%d\">", s);
        put_element(out, "h2", section->title);
        for (int b = 0; b < section->blocks.count;)
            b += put_blocks(out, section->blocks.items + b, section->blocks.count - b);
        buffer_text(out, "</section>\n");
    }
    buffer_text(out, "</body></html>\n");
}
