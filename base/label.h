/* Comparing the labels that people type, whatever their case or Unicode form. */
#ifndef BASE_LABEL_H
#define BASE_LABEL_H

#include <stdint.h>

#include "base/text.h"

/* The label in lower case and Unicode's form NFKC, less invisible characters, with plain apostrophes and hyphens. Two
 * labels are the same if these are equal. */
char *label_fold(Arena *arena, const char *label);
/* label_fold() without spaces. */
char *label_key(Arena *arena, const char *label);

/* Room to fold a label without an arena, for code that threads share. A label too long for it is left as it is. */
typedef struct {
    int32_t characters[1024];
} LabelRoom;

const char *label_fold_in(LabelRoom *room, const char *label);

bool label_same(const char *a, const char *b); /* false if either is NULL */
/* text_matches() whatever the Unicode form, and with `any_case` on the folded texts. */
bool label_matches(const char *pattern, const char *label, bool any_case);

enum { LABEL_ABSENT = -1, LABEL_AMBIGUOUS = -2 };

/* The position of the item that equals the label, else of the only one that is the same once folded. */
int label_position(const char *const *items, int count, const char *label);

#endif
