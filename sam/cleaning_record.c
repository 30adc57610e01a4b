/* Copies the record of a cleaning, so that it lives as long as the SAM that holds it. */
#include "sam/cleaning_record.h"

CleaningRecord *cleaning_record_copy(Arena *arena, const CleaningRecord *old) {
    CleaningRecord *record = NEW(arena, CleaningRecord, 1);
    for (int i = 0; i < old->moves.count; i++) {
        AggregateMove move = old->moves.items[i];
        move.step = text_copy(arena, move.step);
        move.aggregate = text_copy(arena, move.aggregate);
        PUSH(arena, record->moves, move);
    }
    for (int i = 0; i < old->rewritten.count; i++) {
        RewrittenCell cell = old->rewritten.items[i];
        cell.step = text_copy(arena, cell.step);
        cell.row = text_copy(arena, cell.row);
        cell.column = text_copy(arena, cell.column);
        PUSH(arena, record->rewritten, cell);
    }
    return record;
}
