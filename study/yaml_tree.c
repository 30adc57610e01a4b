/* Every node of such a tree is made here, so it may be changed. */
#include "study/yaml_tree.h"

#include <string.h>

Yaml *tree_node(Arena *arena, YamlKind kind, const char *place, const char *text) {
    return COPY(arena, (&(Yaml){.kind = kind, .file = place, .text = text}), 1);
}

void tree_add(Arena *arena, Yaml *parent, const char *key, const Yaml *item) {
    const Yaml **items = NEW(arena, const Yaml *, parent->count + 1);
    const Yaml **keys = key ? NEW(arena, const Yaml *, parent->count + 1) : NULL;
    for (int i = 0; i < parent->count; i++) {
        items[i] = parent->items[i];
        if (keys)
            keys[i] = parent->keys[i];
    }
    items[parent->count] = item;
    if (keys)
        keys[parent->count] = tree_node(arena, YAML_TEXT, item->file, key);
    parent->items = items;
    parent->keys = keys;
    parent->count++;
}

Yaml *tree_branch(Arena *arena, Yaml *map, const char *key, YamlKind kind, const char *place) {
    if (!yaml_get(map, key))
        tree_add(arena, map, key, tree_node(arena, kind, place, NULL));
    return (Yaml *)yaml_get(map, key);
}

void tree_merge(Arena *arena, Yaml *parent, const char *key, const Yaml *given, const char *place) {
    const Yaml *earlier = key ? yaml_get(parent, key) : NULL;
    if (earlier && (earlier->kind != given->kind || (given->text && !text_equal(earlier->text, given->text))))
        fail(STATUS_BAD_INPUT,
             CODE("given-twice") PLACE("%s") ": %s is given otherwise in %s" ADVICE
                                             "; keep one, or give this line another name",
             place, key, earlier->file);
    Yaml *own = earlier ? (Yaml *)earlier : tree_node(arena, given->kind, place, given->text);
    if (!earlier)
        tree_add(arena, parent, key, own);
    for (int i = 0; i < given->count; i++)
        tree_merge(arena, own, given->kind == YAML_MAP ? given->keys[i]->text : NULL, given->items[i], place);
}

void tree_merge_pairs(Arena *arena, Yaml *parent, const char *key, const char *text, const char *place,
                      const char *example) {
    const Yaml *pairs = yaml_read(arena, (File){.name = place, .bytes = text, .length = strlen(text)});
    if (pairs->kind != YAML_MAP)
        fail(STATUS_BAD_INPUT,
             CODE("yaml-syntax") PLACE("%s") ": '%s' is not read, as it is no key with a value" ADVICE
                                             "; write it with a colon and a space, as in %s",
             place, text, example);
    tree_merge(arena, parent, key, pairs, place);
}
