/* Records what a reader finds as it builds a candidate. */
#include "sam/find/candidate.h"

Candidate *candidate_new(Arena *arena, const Grid *grid) {
    Candidate *candidate = NEW(grid->arena, Candidate, 1);
    candidate->grid = grid;
    candidate->sam = sam_new(arena_new(arena), grid->file);
    return candidate;
}

void candidate_discard(Candidate *candidate) {
    arena_free(candidate->sam->arena);
    candidate->sam = NULL;
}

void candidate_fault(Candidate *candidate, const char *message) {
    if (!candidate->fault)
        candidate->fault = message;
}

void candidate_mark(Candidate *candidate, Area area, Use use, const char *reason) {
    Mark *last = candidate->marks.count ? &candidate->marks.items[candidate->marks.count - 1] : NULL;
    if (last && last->reason == reason && last->area.last_row + 1 == area.first_row &&
        last->area.first_column == area.first_column && last->area.last_column == area.last_column)
        last->area.last_row = area.last_row;
    else
        PUSH(candidate->grid->arena, candidate->marks, (Mark){.area = area, .use = use, .reason = reason});
}

void candidate_say(Candidate *candidate, const char *text) {
    PUSH(candidate->grid->arena, candidate->said, text);
}

void candidate_warn(Candidate *candidate, const char *message) {
    PUSH(candidate->grid->arena, candidate->warnings, message);
}
