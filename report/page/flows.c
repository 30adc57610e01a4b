/* Draws each payment as a ribbon, as thick as it is large, from its payer on the left to its receiver on the right.
 * Heights are in pixels, and widths in percent. */
#include "report/page/flows.h"

#include <math.h>

#include "report/page/markup.h"

static const double ALL_RIBBONS = 400, LEAST_SLOT = 34, SLOT_GAP = 8, THINNEST = 0.6, POST = 1.5;

/* A group's place on one side. */
typedef struct {
    double sum;    /* of its payments or receipts */
    double height; /* of its ribbons together */
    double top;    /* of them */
    double used;   /* by those drawn so far */
} Post;

typedef struct {
    const Flows *flows;
    Post *payers, *receivers;
    double *slots; /* by group: the height that it has on both sides */
    double pixels; /* for a unit of money */
    double height;
} Diagram;

static double amount_of(const Flows *flows, int receiver, int payer) {
    return flows->amounts[receiver * flows->names.count + payer];
}

static Diagram lay_out(Arena *arena, const Flows *flows) {
    int count = flows->names.count;
    Diagram diagram = {.flows = flows,
                       .payers = NEW(arena, Post, count),
                       .receivers = NEW(arena, Post, count),
                       .slots = NEW(arena, double, count)};
    double all = 0;
    for (int k = 0; k < count * count; k++)
        all += fabs(flows->amounts[k]);
    diagram.pixels = all > 0 ? ALL_RIBBONS / all : 0;
    for (int i = 0; i < count; i++) {
        Post *payer = &diagram.payers[i], *receiver = &diagram.receivers[i];
        for (int other = 0; other < count; other++) {
            payer->sum += amount_of(flows, other, i);
            payer->height += fabs(amount_of(flows, other, i)) * diagram.pixels;
            receiver->sum += amount_of(flows, i, other);
            receiver->height += fabs(amount_of(flows, i, other)) * diagram.pixels;
        }
        diagram.slots[i] = ceil(fmax(LEAST_SLOT, fmax(payer->height, receiver->height)) + SLOT_GAP);
        payer->top = diagram.height + (diagram.slots[i] - payer->height) / 2;
        receiver->top = diagram.height + (diagram.slots[i] - receiver->height) / 2;
        diagram.height += diagram.slots[i];
    }
    return diagram;
}

static void put_labels(Buffer *out, const Diagram *diagram, const Post *posts) {
    buffer_text(out, "<div>");
    for (int i = 0; i < diagram->flows->names.count; i++) {
        buffer_format(out, "<div style=\"height:%.0fpx\">", diagram->slots[i]);
        put_element(out, "b", diagram->flows->names.items[i]);
        put_element(out, "small", format_number(out->arena, diagram->flows->format, posts[i].sum));
        buffer_text(out, "</div>");
    }
    buffer_text(out, "</div>\n");
}

static void put_ribbon(Buffer *out, Diagram *diagram, int receiver, int payer) {
    const Flows *flows = diagram->flows;
    Post *from = &diagram->payers[payer], *to = &diagram->receivers[receiver];
    double amount = amount_of(flows, receiver, payer), height = fabs(amount) * diagram->pixels;
    double left = from->top + from->used, right = to->top + to->used, drawn = fmax(height, THINNEST);
    from->used += height;
    to->used += height;
    buffer_format(out, "<path d=\"M0 %.1fC50 %.1f 50 %.1f 100 %.1fv%.1fC50 %.1f 50 %.1f 0 %.1fz\" ", left, left, right,
                  right, drawn, right + drawn, left + drawn, left + drawn);
    if (amount > 0)
        buffer_format(out, "fill=\"#%06X\" opacity=\".42\">", chart_colour(payer));
    else
        buffer_format(out, "fill=\"none\" stroke=\"#%06X\" stroke-dasharray=\"4 3\">", chart_colour(payer));
    put_element(out, "title",
                text_format(out->arena, "%s to %s: %s", flows->names.items[payer], flows->names.items[receiver],
                            format_number(out->arena, flows->format, amount)));
    buffer_text(out, "</path>\n");
}

static void put_post(Buffer *out, const Post *post, double x, int group) {
    buffer_format(out, "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"#%06X\"/>", x, post->top,
                  POST, fmax(post->height, 1), chart_colour(group));
}

void page_flows(Buffer *out, const Flows *flows) {
    Diagram diagram = lay_out(out->arena, flows);
    buffer_text(out, "<figure>");
    put_element(out, "p class=\"note\"",
                "Payers are on the left and receivers on the right. A dashed flow is negative.");
    buffer_text(out, "<div class=\"flows\">");
    put_labels(out, &diagram, diagram.payers);
    buffer_format(out, "<svg viewBox=\"0 0 100 %.0f\" preserveAspectRatio=\"none\" style=\"height:%.0fpx\">",
                  diagram.height, diagram.height);
    for (int payer = 0; payer < flows->names.count; payer++)
        for (int receiver = 0; receiver < flows->names.count; receiver++)
            if (amount_of(flows, receiver, payer) != 0)
                put_ribbon(out, &diagram, receiver, payer);
    for (int i = 0; i < flows->names.count; i++) {
        put_post(out, &diagram.payers[i], 0, i);
        put_post(out, &diagram.receivers[i], 100 - POST, i);
    }
    buffer_text(out, "</svg>");
    put_labels(out, &diagram, diagram.receivers);
    buffer_text(out, "</div></figure>\n");
}
