/* Seeks whole words in a heading, once its case is folded and its punctuation has become spaces. */
#include "sam/assemble/words.h"

#include <ctype.h>
#include <string.h>

#include "base/built_in.h"
#include "base/label.h"
#include "base/yaml.h"

Words words_read(Arena *arena) {
    static const char *const keys[WORD_LISTS] = {"total", "output", "inputs", "imports", "gdp", "supply-and-use"};
    const Yaml *root = yaml_read(arena, *built_in_file("tables/words.yaml"));
    Words words = {0};
    for (int list = 0; list < WORD_LISTS; list++) {
        const Yaml *items = yaml_get(root, keys[list]);
        for (int i = 0; i < items->count; i++)
            PUSH(arena, words.lists[list], text_format(arena, "* %s *", label_fold(arena, items->items[i]->text)));
    }
    return words;
}

bool heading_has(const Words *words, WordList list, const char *heading) {
    enum { LONGEST_HEADING = 400 };
    LabelRoom room;
    char spaced[LONGEST_HEADING + sizeof "  "] = " ";
    size_t length = 1;
    for (const char *at = label_fold_in(&room, heading);
         *at && (length < LONGEST_HEADING - sizeof(int32_t) || (utf8_continues(*at) && length < LONGEST_HEADING)); at++)
        if (isalnum((unsigned char)*at) || !text_is_ascii(at, 1))
            spaced[length++] = *at;
        else if (spaced[length - 1] != ' ')
            spaced[length++] = ' ';
    spaced[length] = ' ';
    for (int i = 0; i < words->lists[list].count; i++)
        if (text_matches(words->lists[list].items[i], spaced))
            return true;
    return false;
}
