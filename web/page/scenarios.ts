/** Scenarios as the page edits them, to and from a scenarios file. What it has no control for is kept as it is. */
import { type Branch, type Tree, branch, lines } from "./tree";

export interface Shock {
  text: string; // empty until something is chosen
}

export interface Scenario {
  name: string;
  description: string;
  closure: Branch;
  shocks: Shock[];
  rest: Branch;
}

export interface Scenarios {
  list: Scenario[];
  rest: Branch;
}

export function newScenario(others: Scenario[]): Scenario {
  const names = others.map((scenario) => scenario.name);
  let number = others.length + 1;
  while (names.includes(`scenario-${number}`)) number++;
  return { name: `scenario-${number}`, description: "", closure: new Map(), shocks: [{ text: "" }], rest: new Map() };
}

function scenarioFromTree(tree: Tree): Scenario {
  const scenario: Scenario = { name: "", description: "", closure: new Map(), shocks: [], rest: new Map() };
  for (const [key, value] of branch(tree)) {
    const items = Array.isArray(value) ? value : [value];
    if (value === null) continue;
    if ((key === "name" || key === "description") && typeof value === "string") scenario[key] = value;
    else if (key === "closure") scenario.closure = branch(value);
    else if (key === "shocks" && items.every((item) => typeof item === "string"))
      scenario.shocks = items.map((text) => ({ text }));
    else scenario.rest.set(key, value);
  }
  return scenario;
}

export function scenariosFromTree(tree: Tree): Scenarios {
  if (tree === null) return { list: [newScenario([])], rest: new Map() };
  const rest = new Map(branch(tree));
  const list = rest.get("scenarios") ?? [];
  rest.delete("scenarios");
  return { list: (Array.isArray(list) ? list : [list]).map(scenarioFromTree), rest };
}

/** Over years, a scenario's closure starts from the baseline's. */
export function inheritedClosure({ rest }: Scenarios): Branch {
  return branch(branch(rest.get("baseline")).get("closure"));
}

function scenarioLines(scenario: Scenario): string[] {
  const shocks = scenario.shocks.map((shock) => shock.text).filter((text) => text.trim());
  const map: Branch = new Map([["name", scenario.name]]);
  if (scenario.description) map.set("description", scenario.description);
  if (scenario.closure.size) map.set("closure", scenario.closure);
  if (shocks.length) map.set("shocks", shocks);
  return [...lines(map), ...lines(scenario.rest)].map((line, i) => (i ? "    " : "  - ") + line);
}

export function scenariosText({ list, rest }: Scenarios): string {
  return [...lines(rest), ...(list.length ? ["scenarios:"] : []), ...list.flatMap(scenarioLines), ""].join("\n");
}

/** A shock of the plain form NAME[index, ...] OPERATION AMOUNT. */
export interface ShockParts {
  name: string;
  indices: string[];
  operation: string;
  amount: string;
}

/** Null for any other form, which is then edited as text. */
export function shockParts(text: string): ShockParts | null {
  if (!text) return { name: "", indices: [], operation: "*=", amount: "" };
  const match = /^(\w+)(?:\[([^\]]*)\])?\s*([-+*/]?=)\s*(\S*)$/.exec(text);
  if (!match) return null;
  const [, name = "", inside = "", operation = "", amount = ""] = match;
  const indices = [...inside.matchAll(/\s*(?:"([^"]*)"|'([^']*)'|([^,]+))\s*,?/g)];
  return { name, operation, amount, indices: indices.map((index) => index[1] ?? index[2] ?? index[3]?.trim() ?? "") };
}

function quotedIndex(index: string): string {
  if (/^[\p{L}\p{N}_*-]+$/u.test(index)) return index;
  return index.includes('"') ? `'${index}'` : `"${index}"`;
}

export function shockText({ name, indices, operation, amount }: ShockParts): string {
  const needed = [...indices];
  while (needed[needed.length - 1] === "*") needed.pop();
  const inside = needed.length ? `[${needed.map(quotedIndex).join(",")}]` : "";
  return name && `${name}${inside} ${operation} ${amount.trim()}`;
}
