/* The style sheet. Labels are HTML text that wraps, also in charts, so that none is cut off at any width. */
#include "report/page/style.h"

static const char *const rules[] = {
    /* The page */
    "*{box-sizing:border-box}html{-webkit-print-color-adjust:exact;print-color-adjust:exact;background:#fff}"
    "body{font:15px/1.45 'Segoe UI',Arial,system-ui,sans-serif;color:#1c2733;max-width:1088px;margin:0 auto;"
    "padding:2rem 1rem 3rem;overflow-wrap:anywhere}"
    "h1,h2{font-family:Georgia,'Times New Roman',serif;font-weight:600;line-height:1.2;color:#14324a}"
    "h1{font-size:2rem;margin:0 0 .3rem}h3{font-size:1.05rem;margin:0 0 .4rem}p{margin:.45rem 0}"
    "h2{font-size:1.4rem;margin:2.4rem 0 .6rem;padding-top:.7rem;border-top:1px solid #14324a}"
    "header{margin-bottom:1.2rem}header p,.note,.muted,dt,small,.caption span{color:#55626f}.note{font-size:13px}"
    "nav{display:flex;flex-wrap:wrap;gap:.1rem 1.1rem;font-size:13px}a{color:#1f5c8b;text-decoration:none}"
    ".warning{color:#8f2418;background:#fbedea;border-left:3px solid #b3372a;padding:.4rem .7rem;white-space:pre-wrap}"
    ".code{font:13px/1.5 Consolas,ui-monospace,monospace;white-space:pre-wrap;background:#f2f5f8;padding:.4rem .7rem}"
    ".caption{margin:1.2rem 0 .4rem;font-size:14px}.caption b{margin-right:.6em}"
    ".swatch{display:inline-block;width:.75em;height:.75em;border-radius:2px;margin-right:.45em}",
    /* Cards */
    ".cards{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(25rem,100%),1fr));gap:1rem;margin:1rem 0}"
    ".card{border:1px solid #d5dde5;border-radius:6px;padding:.9rem 1.1rem}"
    ".figures{--usual:10.5rem;display:grid;grid-template-columns:repeat(auto-fit,minmax(max(var(--usual),var(--least)),"
    "1fr));"
    "gap:.6rem 1rem;margin:.8rem 0;padding:.7rem .9rem;background:#f2f5f8;border-radius:4px}"
    ".figures b{display:block;font-size:1.45rem;line-height:1.25;font-weight:600;color:#14324a}"
    ".figures small{display:block;font-size:13px;line-height:1.3}.figures .range{color:#1c2733;margin-top:.15rem}"
    "dl{margin:0;font-size:14px}dt{font-size:13px;margin-top:.55rem}dd{margin:0}dd:not(.code){padding-left:1em;text-"
    "indent:-1em}",
    /* Tables */
    ".pair{display:flex;flex-wrap:wrap;gap:.6rem 2rem;align-items:flex-start}.pair>*{min-width:0}"
    ".pair figure{flex:1 1 26rem}.panels{flex-grow:1;font-size:13.5px}"
    "table{border-collapse:collapse;table-layout:fixed;width:100%;margin-bottom:.9rem;line-height:1.3}"
    "th,td{padding:.28rem 0 .28rem 1ch;text-align:right;font-weight:400;font-variant-numeric:tabular-nums}"
    "tr{border-bottom:1px solid #e3e8ed}tr>:first-child{text-align:left;padding-left:0}"
    "thead tr{border-bottom:1.5px solid #14324a}thead th{font-weight:600;font-size:.93em;vertical-align:bottom}"
    "th small{display:block;font-weight:400;font-size:1em}.words{text-align:left;padding-left:2ch}"
    ".dense{font-size:.87em}"
    ".total>*{font-weight:700}.total{border-bottom-color:#9aa7b3}"
    ".marked{font-weight:700}td.marked:not(.words){color:#8f2418;background:#fbedea}",
    /* Bars and lines */
    "figure{margin:0 0 1rem;font-size:13px;line-height:1.25}"
    ".legend{display:flex;flex-wrap:wrap;gap:.15rem 1.1rem;margin:.2rem 0 .6rem}"
    ".group{display:grid;grid-template-columns:min(38%,var(--labels)) 1fr;gap:0 .6rem}"
    ".group>b{font-weight:400;text-align:right;align-self:center;padding:2px 0}"
    ".several .group{border-top:1px solid #edf0f3}.several .track{padding:3px 0}"
    ".track{position:relative;margin:0 var(--right) 0 var(--left);padding:5px 0;display:grid;align-content:center}"
    ".track:before{content:'';position:absolute;top:0;bottom:0;left:var(--zero);border-left:1px solid #55626f}"
    ".track div{position:relative;height:15px}.track i{position:absolute;top:1px;bottom:1px}"
    ".track u{position:absolute;top:4px;bottom:4px;border:solid #111;border-width:0 1px;min-width:1px}"
    ".track u:after{content:'';position:absolute;left:0;right:0;top:50%;margin-top:-.5px;border-top:1px solid #111;"
    "box-shadow:0 0 0 1px #fff9}"
    ".track span{position:absolute;padding:0 4px;font-size:11.5px;line-height:15px;white-space:nowrap}"
    ".plot{position:relative;font-size:12px;height:15rem;margin:1rem 2rem 1.7rem var(--left)}"
    "svg{display:block;width:100%;height:100%}path{vector-effect:non-scaling-stroke}"
    ".plot svg{overflow:visible;fill:none;stroke-linecap:round;stroke-linejoin:round}"
    ".plot span{position:absolute;white-space:nowrap;color:#55626f}"
    ".plot.tall{height:26rem}.point{transform:translate(-50%,-100%);padding:0 4px 2px;white-space:pre!important}"
    ".y{right:100%;padding-right:8px;transform:translateY(-50%)}"
    ".x{top:100%;padding-top:8px;transform:translateX(-50%)}.axis{text-align:center;color:#55626f}",
    /* Flows and matrices */
    ".flows{display:grid;grid-template-columns:auto 1fr auto;gap:0 .5rem;white-space:nowrap}"
    ".flows>div>div{display:grid;align-content:center}.flows>:first-child{text-align:right}"
    ".flows small{font-size:12px}.flows path:hover{opacity:.85}"
    ".band{display:grid;grid-template-columns:min(34%,var(--labels)) 1fr;gap:0 6px;font-size:11px;line-height:13px}"
    ".band>b{font-weight:400;text-align:right;align-self:center}"
    ".strip{position:relative;min-height:var(--band);background:#f6f8fa}"
    ".strip svg{position:absolute;shape-rendering:crispEdges}"
    ".ring{position:absolute;z-index:1;width:20px;height:20px;margin:-10px;border:3px solid #d1261a;border-radius:50%}"
    ".doubt{width:10px;height:10px;margin:-5px;border:1.5px solid #8a4b00}"
    ".legend .ring{position:static;display:inline-block;margin:0 .4em 0 0;vertical-align:middle}"
    ".names{display:flex;align-items:flex-end;padding-bottom:4px}"
    ".names span{flex:1 1 0;min-width:0;writing-mode:vertical-rl;transform:rotate(180deg);white-space:nowrap;"
    "display:flex;align-items:center}"
    ".numbers{position:relative;height:16px}.numbers span{position:absolute;white-space:nowrap}"
    ".names+.numbers{display:none}.matrix{margin-right:10px}"
    "@media (max-width:1000px){.names{display:none}.names+.numbers{display:block}}"
    "@media screen and (max-width:560px){h1{font-size:1.6rem}.group{grid-template-columns:1fr}"
    ".group>b{text-align:left;padding-top:5px}.figures{--usual:8rem}}",
    /* Paper */
    "@page{margin:16mm 14mm}@media print{html{font-size:13px}body{font-size:12px;padding:0}nav{display:none}"
    ".panels,figure{font-size:10px}dl,.caption{font-size:11.5px}dt,.note,.code,.figures small{font-size:10.5px}"
    ".figures{--usual:8rem}.pair{display:block}.track span{font-size:9.5px;line-height:12px}.track div{height:12px}"
    "h2,.caption{break-after:avoid}.card,tr,.group,figure,.short{break-inside:avoid}}"};

static const struct {
    const char *name;
    int characters;
} table_classes[] = {{"narrow", 40}, {"middling", 62}, {"wide", 86}, {"widest", 112}};

static const double CHARACTER_PIXELS = 8.6, MARGIN_PIXELS = 48;

/* The rules for a table with too little room, with & for its class. */
static const char stacked[] =
    "&,& thead,& tbody{display:block}& thead{position:sticky;top:0;background:#fff}"
    "& tr{display:grid;grid-template-columns:repeat(var(--across),minmax(0,1fr));align-items:end;padding:.2rem 0}"
    "& th,& td{width:auto!important;padding-top:.1rem;padding-bottom:.1rem}& tr>:first-child{grid-column:1/-1}"
    "& thead tr>:first-child,&.labelled thead,&.labelled td:empty{display:none}"
    "&.labelled tbody th{font-weight:700}& .words{grid-column:1/-1;padding-left:0}"
    "&.labelled td:before{content:attr(data-heading);display:block;font-size:11px;font-weight:400;color:#55626f}";

void put_style(Buffer *out) {
    buffer_text(out, "<style>");
    for (int i = 0; i < COUNT_OF(rules); i++)
        buffer_format(out, "%s\n", rules[i]);
    for (int i = 1; i < COUNT_OF(table_classes); i++) {
        buffer_format(out, "@media screen and (max-width:%.0fpx){",
                      table_classes[i].characters * CHARACTER_PIXELS + MARGIN_PIXELS);
        for (const char *at = stacked; *at; at++)
            if (*at == '&')
                buffer_format(out, ".%s", table_classes[i].name);
            else
                buffer_char(out, *at);
        buffer_text(out, "}\n");
    }
    buffer_text(out, "</style>");
}

const char *style_of_table(int characters) {
    int i = 0;
    while (i + 1 < COUNT_OF(table_classes) && characters > table_classes[i].characters)
        i++;
    return table_classes[i].name;
}
