/* The constants of HAR, the header array files of GEMPACK. */
#ifndef TABLE_HAR_FORMAT_H
#define TABLE_HAR_FORMAT_H

#define HAR_BLANKS "    " /* open every record but a header's name */

/* The long name of a header of strings that samkit writes for a set's element texts, before the set's name. */
#define HAR_TEXTS_OF "Texts of the elements of set "

enum {
    HAR_WORD = 4, /* the bytes of an integer, a real, a header's name or the opening blanks */
    HAR_NAME_WIDTH = 12,
    HAR_LONG_NAME_WIDTH = 70,
    HAR_COMMENT_WIDTH = 80,
    HAR_RANK = 7 /* of an array of reals, whose unused sizes are 1 */
};

#endif
