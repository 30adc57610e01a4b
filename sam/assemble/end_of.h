/* Walking a vector by pointer. */
#ifndef SAM_ASSEMBLE_END_OF_H
#define SAM_ASSEMBLE_END_OF_H

/* Just after the last item. An empty vector may have NULL for its items, to which not even 0 may be added. */
#define END_OF(vector) ((vector).count ? (vector).items + (vector).count : (vector).items)

#endif
