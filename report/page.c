/* Writes a page's frame, elements and SVG charts. */
#include "report/page.h"

#include <math.h>
#include <string.h>

static const char style[] =
    "body{font:15px/1.45 system-ui,sans-serif;color:#1c2733;max-width:62rem;margin:2rem auto;padding:0 1rem}"
    "h1{font-size:1.6rem;margin:0}h3{font-size:1rem;margin:0 0 .3rem}"
    "h2{font-size:1.15rem;margin:2rem 0 .5rem;border-bottom:2px solid #24527a;break-after:avoid}"
    ".sub,figcaption,small{color:#55626f}table{border-collapse:collapse;width:100%;font-size:14px}"
    "th,td{padding:.2rem .6rem;text-align:right;border-bottom:1px solid #dde3e9;font-variant-numeric:tabular-nums}"
    "th:first-child,td:first-child,.text{text-align:left}th{background:#eef2f7}ul{margin:.2rem 0;padding-left:1.1rem}"
    ".across{display:grid;grid-template-columns:repeat(auto-fit,minmax(22rem,1fr));gap:1rem}"
    ".card{border:1px solid #dde3e9;border-radius:6px;padding:.7rem;font-size:14px}"
    ".bad{color:#a32a1d;font-weight:600;white-space:pre-wrap}"
    "@media print{summary{display:none}details::details-content{content-visibility:visible}}"
    "figure{margin:0 0 .6rem}figure,tr,.card{break-inside:avoid}svg{width:100%;max-width:40rem;font-size:11px}"
    ".map{font-size:11px}.map td{padding:.2rem}.map tr:first-child th{writing-mode:vertical-rl;padding:.3rem 0}"
    "pre{white-space:pre-wrap;background:#f5f7fa;padding:.7rem;font-size:13px}summary{cursor:pointer;color:#24527a}";

void page_element(Buffer *out, const char *tag, const char *text) {
    buffer_format(out, "<%s>", tag);
    buffer_escaped(out, text);
    buffer_format(out, "</%.*s>", (int)strcspn(tag, " "), tag);
}

void page_open(Buffer *out, const char *title, const char *subtitle) {
    buffer_text(out, "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                     "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">");
    page_element(out, "title", title);
    buffer_format(out, "<style>%s</style></head>\n<body>", style);
    page_element(out, "h1", title);
    page_element(out, "p class=\"sub\"", subtitle);
}

void page_close(Buffer *out) {
    buffer_text(out, "\n</body></html>\n");
}

void page_list(Buffer *out, const char *tag, Texts items) {
    if (!items.count)
        return;
    buffer_format(out, "<%s>", tag);
    for (int i = 0; i < items.count; i++)
        page_element(out, "li", items.items[i]);
    buffer_text(out, "</ul>\n");
}

void page_bars(Buffer *out, const char *caption, const Bar *bars, int count) {
    enum { WIDTH = 480, LABELS = 190, FIGURES = 62, PITCH = 16, LONGEST_LABEL = 32 };
    double low = 0, high = 0;
    for (int i = 0; i < count; i++) {
        low = fmin(low, bars[i].value);
        high = fmax(high, bars[i].value);
    }
    double scale = (WIDTH - LABELS - FIGURES - 12) / fmax(high - low, 1e-6), zero = LABELS + 6 - low * scale;
    buffer_text(out, "<figure>");
    page_element(out, "figcaption", caption);
    buffer_format(out, "<svg viewBox=\"0 0 %d %d\" role=\"img\">", WIDTH, count * PITCH + 4);
    for (int i = 0; i < count; i++) {
        double value = isfinite(bars[i].value) ? bars[i].value : 0;
        size_t length = strlen(bars[i].label);
        while (text_width(bars[i].label, length) > LONGEST_LABEL ||
               ((unsigned char)bars[i].label[length] & 0xC0) == 0x80)
            length--;
        page_element(
            out, text_format(out->arena, "text x=\"%d\" y=\"%d\" text-anchor=\"end\"", LABELS, i * PITCH + 12),
            text_format(out->arena, "%.*s%s", (int)length, bars[i].label, bars[i].label[length] ? "\xE2\x80\xA6" : ""));
        buffer_format(out, "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"12\" fill=\"%s\"/>",
                      zero + fmin(value, 0) * scale, i * PITCH + 2, fabs(value) * scale,
                      value < 0 ? "#c8662e" : "#24527a");
        page_element(out,
                     text_format(out->arena, "text x=\"%d\" y=\"%d\" text-anchor=\"end\"", WIDTH - 2, i * PITCH + 12),
                     bars[i].figure);
    }
    buffer_format(out, "<path d=\"M%.1f 0v%d\" stroke=\"#55626f\"/></svg></figure>\n", zero, count * PITCH + 2);
}

void page_curve(Buffer *out, const char *caption, const double *x, const double *y, int count) {
    enum { LEFT = 70, RIGHT = 460, TOP = 10, BOTTOM = 120 };
    double low = 0, high = 0;
    for (int i = 0; i < count; i++) {
        low = fmin(low, y[i]);
        high = fmax(high, y[i]);
    }
    double scale = (BOTTOM - TOP) / fmax(high - low, 1e-6);
    buffer_text(out, "<figure>");
    page_element(out, "figcaption", caption);
    buffer_format(out, "<svg viewBox=\"0 0 480 142\" role=\"img\"><path d=\"M%d %.1fH%d\" stroke=\"#55626f\"/>", LEFT,
                  BOTTOM + low * scale, RIGHT);
    buffer_format(out, "<g text-anchor=\"end\"><text x=\"%d\" y=\"%d\">%.3g</text><text x=\"%d\" y=\"%d\">%.3g</text>",
                  LEFT - 6, TOP + 4, high, LEFT - 6, BOTTOM + 4, low);
    buffer_format(out, "<text x=\"%d\" y=\"138\">%g</text></g><text x=\"%d\" y=\"138\">%g</text>", RIGHT, x[count - 1],
                  LEFT, x[0]);
    buffer_text(out, "<path fill=\"none\" stroke=\"#24527a\" stroke-width=\"2\" d=\"");
    for (int i = 0; i < count; i++)
        if (isfinite(y[i]))
            buffer_format(out, "%c%.1f %.1f", i && isfinite(y[i - 1]) ? 'L' : 'M',
                          LEFT + (double)(RIGHT - LEFT) * i / fmax(count - 1, 1), BOTTOM - (y[i] - low) * scale);
    buffer_text(out, "\"/></svg></figure>\n");
}
