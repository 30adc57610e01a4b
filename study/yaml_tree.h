/* Building the tree that a YAML file would give, from cells and settings. */
#ifndef STUDY_YAML_TREE_H
#define STUDY_YAML_TREE_H

#include "base/yaml.h"

Yaml *tree_node(Arena *arena, YamlKind kind, const char *place, const char *text);
/* The key is NULL in a list. */
void tree_add(Arena *arena, Yaml *parent, const char *key, const Yaml *item);
/* The map or list under a key, which is added if need be. */
Yaml *tree_branch(Arena *arena, Yaml *map, const char *key, YamlKind kind, const char *place);
/* Copies a node under a key. It adds to the maps and lists that are there, and may not disagree with them. */
void tree_merge(Arena *arena, Yaml *parent, const char *key, const Yaml *given, const char *place);
/* The same for a text such as "foreign: fixed-rate". */
void tree_merge_pairs(Arena *arena, Yaml *parent, const char *key, const char *text, const char *place,
                      const char *example);

#endif
