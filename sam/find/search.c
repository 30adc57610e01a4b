/* Asks for the candidates on each of a file's grids, so that no grid's failure stops the others. */
#include "sam/find/search.h"

#include "sam/find/propose.h"
#include "table/read.h"

typedef struct {
    Arena *arena;
    const ReadSettings *settings;
    Sheet sheet;
} Job;

static void search_sheet(void *data) {
    Job *job = data;
    job->sheet.candidates = propose(job->arena, job->sheet.grid, job->settings);
}

FileSearch search_file(Arena *arena, Arena *scratch, File file, const ReadSettings *settings) {
    if (settings->range)
        read_range(settings->range); /* a bad one is no fault of any sheet */
    GridSettings reading = {.sheet = settings->sheet,
                            .encoding = settings->encoding,
                            .decimal = settings->decimal,
                            .symbol = settings->symbol,
                            .where = settings->where};
    Grids grids = grids_read(scratch, file, reading);
    if (settings->range && grids.items[0]->is_symbol)
        fail(STATUS_BAD_INPUT,
             CODE("setting-not-used") PLACE("%s") " holds symbols, which have no " SETTING("range") ADVICE
             "; leave it out, or give " SETTING("symbol") " or " SETTING("where"),
             file.name);
    FileSearch search = {.arena = scratch, .file = file.name, .settings = settings};
    for (int i = 0; i < grids.count; i++) {
        Job job = {.arena = arena, .settings = settings, .sheet.grid = grids.items[i]};
        Failure failure;
        if (!grids.items[i]->fault && !attempt(search_sheet, &job, &failure)) {
            fail_if_fatal(&failure);
            grids.items[i]->fault = text_copy(scratch, failure.message);
        }
        PUSH(scratch, search.sheets, job.sheet);
    }
    return search;
}

/* `mark` is that of a remedy or of a setting. */
static const char *marked_options(const FileSearch *search, const Sheet *sheet, const Candidate *candidate,
                                  const char *mark) {
    Arena *arena = search->arena;
    const Grid *grid = sheet->grid;
    Buffer options = buffer_new(arena);
    if (grid->sheet && (search->sheets.count > 1 || search->settings->sheet))
        buffer_format(&options, "%s%s" MARK_VALUE "%s" MARK_END, mark, grid->is_symbol ? "symbol" : "sheet",
                      grid->sheet);
    if (!candidate->is_list && (sheet->candidates.count > 1 || !options.length))
        buffer_format(&options, "%s%srange" MARK_VALUE "%s" MARK_END, options.length ? " " : "", mark,
                      area_reference(arena, candidate->area));
    return options.length ? options.text : SETTING("range") " round the list";
}

const char *options_for(const FileSearch *search, const Sheet *sheet, const Candidate *candidate) {
    return marked_options(search, sheet, candidate, MARK_REMEDY);
}

const char *options_spoken_of(const FileSearch *search, const Sheet *sheet, const Candidate *candidate) {
    return marked_options(search, sheet, candidate, MARK_SETTING);
}
