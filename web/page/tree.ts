/** The content of a YAML file, as the C code gives it and as the page writes it. Maps keep their order. */

export type Tree = null | string | Tree[] | Branch;
export type Branch = Map<string, Tree>;
export type TreeJson = null | string | TreeJson[] | { entries: [string, TreeJson][] };

export function treeFromJson(json: TreeJson): Tree {
  if (json === null || typeof json === "string") return json;
  if (Array.isArray(json)) return json.map(treeFromJson);
  return new Map(json.entries.map(([key, value]) => [key, treeFromJson(value)]));
}

/** The tree if it is a map, else an empty one. */
export function branch(tree: Tree | undefined): Branch {
  return tree instanceof Map ? tree : new Map<string, Tree>();
}

function scalar(text: string): string {
  const isPlain = /^-?\w[\w.-]*$/.test(text) && text.toLowerCase() !== "null";
  return isPlain ? text : JSON.stringify(text);
}

/** As YAML, on one line. */
export function inline(tree: Tree): string {
  if (tree === null) return "";
  if (typeof tree === "string") return scalar(tree);
  if (Array.isArray(tree)) return `[${tree.map(inline).join(", ")}]`;
  return `{${lines(tree).join(", ")}}`;
}

/** As YAML, a line for each key. */
export function lines(map: Branch): string[] {
  return [...map].map(([key, value]) => `${scalar(key)}: ${inline(value)}`);
}
