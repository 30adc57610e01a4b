/** Scenarios as the page edits them, to and from a scenarios file. What it has no control for is kept as it is. */
import { type Branch, type Tree, branch, inline, lines } from "./tree";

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
  baseline: Scenario; // it is written only if it says something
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
  const rest = new Map(branch(tree));
  const list = rest.get("scenarios") ?? [];
  const baseline = scenarioFromTree(rest.get("baseline") ?? null);
  rest.delete("scenarios");
  rest.delete("baseline");
  const scenarios = (Array.isArray(list) ? list : [list]).map(scenarioFromTree);
  return { list: tree === null ? [newScenario([])] : scenarios, baseline, rest };
}

export function isIdle({ shocks, rest }: Scenario): boolean {
  return !rest.size && !shocks.some((shock) => shock.text.trim());
}

/** As they are before the user has chosen anything. */
export function areBlank({ list, rest }: Scenarios): boolean {
  return !rest.size && list.every((scenario) => isIdle(scenario) && !scenario.closure.size);
}

/** Every year of the study, or none. */
export function yearsOf({ rest }: Scenarios): string[] {
  const [from, to] = ["from", "to"].map((key) => Number(branch(rest.get("years")).get(key)));
  return yearRange(from ?? NaN, to ?? NaN);
}

export function yearRange(first: number, last: number): string[] {
  return Array.from({ length: Math.max(last - first + 1, 0) }, (_, i) => String(first + i));
}

/** Over years, a scenario's closure starts from the baseline's. */
export function inheritedClosure({ baseline }: Scenarios, closure: Branch): Branch {
  return closure === baseline.closure ? new Map<string, Tree>() : baseline.closure;
}

function scenarioLines(scenario: Scenario): string[] {
  const shocks = scenario.shocks.map((shock) => shock.text).filter((text) => text.trim());
  const map: Branch = new Map();
  if (scenario.description) map.set("description", scenario.description);
  if (scenario.closure.size) map.set("closure", scenario.closure);
  if (shocks.length) map.set("shocks", shocks);
  return [...lines(map), ...lines(scenario.rest)];
}

export function scenariosText({ list, baseline, rest }: Scenarios): string {
  const under = (heading: string, body: string[]) => (body.length ? [heading, ...body.map((line) => `  ${line}`)] : []);
  const items = list.flatMap((each) =>
    [`- name: ${inline(each.name)}`, ...scenarioLines(each).map((line) => `  ${line}`)]);
  return [...lines(rest), ...under("baseline:", scenarioLines(baseline)), ...under("scenarios:", items), ""].join("\n");
}

/** A shock of the plain form NAME[index, ...] OPERATION AMOUNT, and any ending for its years. */
export interface ShockParts {
  name: string;
  indices: string[];
  operation: string;
  amount: string;
  when: string; // "", "from", "in", "over" or "each year"
  first: string;
  last: string;
}

const SHOCK = /^(\w+)(?:\[([^\]]*)\])?\s*([-+*/]?=)\s*(\S*?)/;
const ENDING = /(?:\s+(each year|over|from|in)(?: from)?(?: (\d+))?(?: to (\d+))?)?$/;

/** Null for any other form, which is then edited as text. */
export function shockParts(text: string): ShockParts | null {
  if (!text) return { name: "", indices: [], operation: "*=", amount: "", when: "", first: "", last: "" };
  const match = new RegExp(SHOCK.source + ENDING.source).exec(text);
  if (!match) return null;
  const [, name = "", inside = "", operation = "", amount = "", when = "", first = "", last = ""] = match;
  const indices = [...inside.matchAll(/\s*(?:"([^"]*)"|'([^']*)'|([^,]+))\s*,?/g)];
  const names = indices.map((index) => index[1] ?? index[2] ?? index[3]?.trim() ?? "");
  return { name, indices: names, operation, amount, when, first, last };
}

function quotedIndex(index: string): string {
  if (/^[\p{L}\p{N}_*-]+$/u.test(index)) return index;
  return index.includes('"') ? `'${index}'` : `"${index}"`;
}

export function shockText({ name, indices, operation, amount, when, first, last }: ShockParts): string {
  const needed = [...indices];
  while (needed[needed.length - 1] === "*") needed.pop();
  const inside = needed.length ? `[${needed.map(quotedIndex).join(",")}]` : "";
  const ending = [when, when === "each year" && first && "from", first, last && `to ${last}`].filter(Boolean);
  return name && [`${name}${inside} ${operation} ${amount.trim()}`, ...ending].join(" ");
}
