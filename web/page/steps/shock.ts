/** The controls of one shock: what it changes, for which accounts, how and by how much. */
import type { Index, Reach, Target } from "../answers";
import { type Choice, field, plainChoices, removeButton, select, textBox } from "../controls";
import { type Child, h } from "../dom";
import { type Shock, type ShockParts, shockParts, shockText, yearsOf } from "../scenarios";
import type { View } from "../view";

const OPERATIONS: Choice[] = [
  ["*=", "multiply by"], ["=", "set to"], ["+=", "add"], ["-=", "subtract"], ["/=", "divide by"],
];

const TIMINGS: Choice[] = [
  ["", "in every year"], ["from", "from a year on"], ["in", "in one year"], ["over", "in steps"],
  ["each year", "again each year"],
];

export function targetChoices(targets: Target[]): Choice[] {
  return targets.map((target) => [target.name, `${target.name}: ${target.description}`]);
}

function indexChoices({ accounts, roles }: Index): Choice[] {
  return [["*", "all"], ...roles.map((role): Choice => [role, `all ${role}`]), ...plainChoices(accounts)];
}

function baseInWords({ name, least, most = "" }: Target): string {
  const values = least === most ? `is ${least}` : `runs from ${least ?? ""} to ${most}`;
  return `${least ? `At the base, ${name} ${values}. ` : ""}For a rise of 10%, multiply by 1.1.`;
}

type Edit = (changes: Partial<ShockParts>) => void;

function timingControls(view: View, id: string, { when, first, last }: ShockParts, edit: Edit): Child {
  const years = yearsOf(view.study.scenarios);
  const [second = "", final = ""] = [years[1], years[years.length - 1]];
  const choose = (chosen: string) => view.change(() => edit({
    when: chosen, first: chosen && chosen !== "each year" ? second : "", last: chosen === "over" ? final : "",
  }));
  const list = (key: "first" | "last", label: string, value: string, open: Choice[]) => field(label,
    select(`${id}-${key}`, value, [...open, ...plainChoices(years)], (year) => edit({ [key]: year })), "narrow");
  return (years.length > 0 || when) && h("div", { class: "row" },
    field("When", select(`${id}-when`, when, TIMINGS, choose), "short"),
    when && list("first", when === "in" ? "Year" : "From", first, when === "each year" ? [["", "the start"]] : []),
    when && when !== "in" && list("last", "To", last, when === "over" ? [] : [["", "the end"]]));
}

function partControls(view: View, id: string, shock: Shock, parts: ShockParts, reach: Reach, remove: Child): Child {
  const target = [...reach.variables, ...reach.parameters, ...reach.inputs, ...reach.groups]
    .find((each) => each.name === parts.name);
  const edit = (changes: Partial<ShockParts>) => (shock.text = shockText(Object.assign(parts, changes)));
  const what = select(`${id}-what`, parts.name, [["", "Choose…"],
    { group: "Variables that this closure fixes", choices: targetChoices(reach.variables) },
    { group: "Parameters", choices: targetChoices(reach.parameters) },
    { group: "Inputs, from which parameters are worked out", choices: targetChoices(reach.inputs) },
    { group: "Groups that grow together", choices: targetChoices(reach.groups) },
  ], (name) => view.change(() => edit({ name, indices: [] })));
  const offered = target?.indices ?? parts.indices.map(() => ({ accounts: [], roles: [] }));
  const indices = offered.map((index, k) => field(k ? "And" : "For",
    select(`${id}-for-${k}`, parts.indices[k] ?? "*", indexChoices(index), (account) =>
      edit({ indices: offered.map((_, place) => (place === k ? account : parts.indices[place] ?? "*")) })), "short"));
  const amount = textBox(`${id}-amount`, parts.amount, (text) => edit({ amount: text }), "such as 1.1");
  const hint = target ? baseInWords(target) : `${parts.name} is not among those that this model and closure can shock.`;
  return [
    h("div", { class: "row" }, field("Shock", what, "wide"), parts.name && [indices,
      field("How", select(`${id}-how`, parts.operation, OPERATIONS, (operation) => edit({ operation })), "short"),
      field("Amount", amount, "narrow")], remove),
    parts.name && timingControls(view, id, parts, edit),
    parts.name && h("p", { class: "hint" }, hint),
  ];
}

export function shockControls(view: View, id: string, shock: Shock, reach: Reach, drop: () => void): Child {
  const parts = shockParts(shock.text);
  const remove = removeButton(`${id}-remove`, "this shock", drop);
  if (parts) return partControls(view, id, shock, parts, reach, remove);
  const box = textBox(`${id}-text`, shock.text, (text) => (shock.text = text));
  return h("div", { class: "row" }, field("Shock", box, "wide"), remove);
}
