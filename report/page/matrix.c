/* Shades each cell by its size, and rings those in doubt. The picture is a stack of labelled bands. In a large SAM a
 * band holds several rows and a tile several cells, so the page is no larger for more accounts. */
#include "report/page/matrix.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "report/page/markup.h"

enum { MOST_BANDS = 64, TILES_IN_BAND = 3, SHADES = 5, LONGEST_HEADING = 28, TICKS = 5, MOST_DOUBTS = 200 };
enum { PICTURE_PIXELS = 640, LEAST_BAND_PIXELS = 13, MOST_BAND_PIXELS = 30 };
static const unsigned shade_colours[SHADES + 1] = {0xCBDCEB, 0x9DBEDA, 0x6497C1, 0x326D9E, 0x143F63, 0xE8A25C};

typedef struct {
    const Matrix *matrix;
    int count;             /* of accounts */
    int per_tile, in_band; /* accounts along a tile's side, and tiles down a band */
    int tiles, bands;      /* across, and down */
    double *values;        /* by tile: its cell that is largest in size */
    double top;            /* the power of ten that the darkest shade starts from */
} Picture;

static int parts_of(int whole, int part) {
    return (whole + part - 1) / part;
}

static Picture picture_of(Arena *arena, const Matrix *matrix) {
    const Sam *sam = matrix->sam;
    Picture picture = {.matrix = matrix, .count = sam->accounts.count};
    picture.per_tile = parts_of(picture.count, MOST_BANDS * TILES_IN_BAND);
    picture.tiles = parts_of(picture.count, picture.per_tile);
    picture.in_band = parts_of(picture.tiles, MOST_BANDS);
    picture.bands = parts_of(picture.tiles, picture.in_band);
    picture.values = NEW(arena, double, (picture.bands * picture.in_band * picture.tiles));
    double largest = 0;
    for (int k = 0; k < sam->cells.count; k++) {
        Cell cell = sam->cells.items[k];
        double *tile = &picture.values[cell.row / picture.per_tile * picture.tiles + cell.column / picture.per_tile];
        if (fabs(cell.value) > fabs(*tile))
            *tile = cell.value;
        largest = fmax(largest, fabs(cell.value));
    }
    picture.top = largest > 0 ? floor(log10(largest)) : 0;
    return picture;
}

/* One for each power of ten, then one for negative cells; -1 for an empty one. */
static int shade_of(const Picture *picture, double value) {
    if (value <= 0)
        return value < 0 ? SHADES : -1;
    return (int)fmax(0, SHADES - 1 - (picture->top - floor(log10(value))));
}

static void put_legend(Buffer *out, const Picture *picture) {
    buffer_text(out, "<div class=\"legend\">");
    for (int shade = 0; shade <= SHADES; shade++) {
        buffer_text(out, "<span>");
        put_swatch(out, shade_colours[shade]);
        double bound = pow(10, picture->top - (SHADES - 1) + (shade ? shade : 1));
        if (shade == SHADES)
            buffer_text(out, "negative</span>");
        else
            buffer_format(out, "%s %s</span>", shade ? "from" : "under", number_readable(out->arena, bound));
    }
    if (picture->matrix->suspects.count)
        buffer_text(out, "<span><i class=\"ring\"></i>likely mistake</span>");
    if (picture->matrix->doubts.count)
        buffer_text(out, "<span><i class=\"ring doubt\"></i>other finding</span>");
    buffer_text(out, "</div>\n");
}

/* Names where there is room for them, and otherwise the numbers that the rows carry. */
static void put_column_headings(Buffer *out, const Picture *picture) {
    const Sam *sam = picture->matrix->sam;
    bool named = picture->count <= MOST_BANDS;
    for (int i = 0; named && i < picture->count; i++)
        named = text_width(sam_name(sam, i), strlen(sam_name(sam, i))) <= LONGEST_HEADING;
    buffer_text(out, "<div class=\"band\"><b></b><div>");
    if (named) {
        buffer_text(out, "<div class=\"names\">");
        for (int i = 0; i < picture->count; i++)
            put_element(out, "span", sam_name(sam, i));
        buffer_text(out, "</div>");
    }
    buffer_text(out, "<div class=\"numbers\">");
    int step = parts_of(picture->count, picture->count <= 2 * TICKS ? 2 * TICKS : TICKS);
    for (int i = 0; i + step / 2 < picture->count; i += step)
        buffer_format(out, "<span style=\"left:%.2f%%\">%d</span>", 100.0 * i / (picture->tiles * picture->per_tile),
                      i + 1);
    buffer_text(out, "</div></div></div>\n");
}

/* With its value to be seen on pointing at it. */
static void put_cells(Buffer *out, const Picture *picture, int row) {
    for (int column = 0; column < picture->count; column++) {
        Cell cell = {.row = row, .column = column, .value = picture->values[row * picture->tiles + column]};
        int shade = shade_of(picture, cell.value);
        if (shade < 0)
            continue;
        buffer_format(out, "<path d=\"M%d 0h1v1h-1z\" fill=\"#%06X\" stroke=\"#fff\">", column, shade_colours[shade]);
        put_element(out, "title", cell_text(out->arena, picture->matrix->sam, cell));
        buffer_text(out, "</path>");
    }
}

/* One path for each shade, made of the runs of tiles that have it. */
static void put_tiles(Buffer *out, const Picture *picture, int band) {
    Buffer paths[SHADES + 1];
    for (int shade = 0; shade <= SHADES; shade++)
        paths[shade] = buffer_new(out->arena);
    for (int y = 0; y < picture->in_band; y++) {
        const double *values = picture->values + (band * picture->in_band + y) * picture->tiles;
        for (int x = 0, end; x < picture->tiles; x = end) {
            int shade = shade_of(picture, values[x]);
            for (end = x + 1; end < picture->tiles && shade_of(picture, values[end]) == shade;)
                end++;
            if (shade >= 0)
                buffer_format(&paths[shade], "M%d %dh%dv1H%d", x, y, end - x, x);
        }
    }
    for (int shade = 0; shade <= SHADES; shade++)
        if (paths[shade].length)
            buffer_format(out, "<path fill=\"#%06X\" d=\"%s\"/>", shade_colours[shade], paths[shade].text);
}

static void put_rings(Buffer *out, const Picture *picture, int band, Cells cells, const char *classes) {
    int rows = picture->in_band * picture->per_tile;
    for (int k = 0; k < cells.count && k < MOST_DOUBTS; k++) {
        Cell cell = cells.items[k];
        if (cell.row / rows != band)
            continue;
        buffer_format(out, "<i class=\"%s\" style=\"left:%.2f%%;top:%.0f%%\" title=\"", classes,
                      100 * (cell.column + 0.5) / (picture->tiles * picture->per_tile),
                      100 * (cell.row % rows + 0.5) / rows);
        buffer_escaped(out, cell_text(out->arena, picture->matrix->sam, cell));
        buffer_text(out, "\"></i>");
    }
}

static void put_band(Buffer *out, const Picture *picture, int band) {
    int first = band * picture->in_band * picture->per_tile;
    buffer_text(out, "<div class=\"band\"><b>");
    buffer_escaped(out, sam_name(picture->matrix->sam, first));
    buffer_format(out, " <span class=\"muted\">%d</span></b><div class=\"strip\">", first + 1);
    buffer_format(out, "<svg viewBox=\"0 0 %d %d\" preserveAspectRatio=\"none\">", picture->tiles, picture->in_band);
    if (picture->bands == picture->count)
        put_cells(out, picture, band);
    else
        put_tiles(out, picture, band);
    buffer_text(out, "</svg>");
    put_rings(out, picture, band, picture->matrix->doubts, "ring doubt");
    put_rings(out, picture, band, picture->matrix->suspects, "ring");
    buffer_text(out, "</div></div>\n");
}

void page_matrix(Buffer *out, const Matrix *matrix) {
    if (!matrix->sam->accounts.count)
        return;
    Picture picture = picture_of(out->arena, matrix);
    int rows = picture.in_band * picture.per_tile;
    double labels = 0, band = fmin(fmax((double)PICTURE_PIXELS / picture.bands, LEAST_BAND_PIXELS), MOST_BAND_PIXELS);
    for (int i = 0; i < picture.count; i += rows)
        labels = fmax(labels, text_width(sam_name(matrix->sam, i), strlen(sam_name(matrix->sam, i))));
    buffer_format(out, "<figure class=\"matrix\" style=\"--labels:%.0fch;--band:%.0fpx\">", labels + 7, band);
    Buffer note = buffer_new(out->arena);
    buffer_text(&note, "Each column pays each row. The columns are in the order of the rows.");
    if (rows > 1)
        buffer_format(&note, " One row in %d is named.", rows);
    if (picture.per_tile > 1)
        buffer_format(&note, " A tile shows the largest of %d by %d cells.", picture.per_tile, picture.per_tile);
    put_element(out, "p class=\"note\"", note.text);
    put_legend(out, &picture);
    put_column_headings(out, &picture);
    for (int b = 0; b < picture.bands; b++)
        put_band(out, &picture, b);
    buffer_text(out, "</figure>\n");
}
