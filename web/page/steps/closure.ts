/** The controls that choose a scenario's closure from the model's options. */
import type { ClosureOption } from "../answers";
import { capitalised, firstOf } from "../blocks";
import { type Choice, button, field, named, plainChoices, removeButton, select, textBox } from "../controls";
import { type Child, h } from "../dom";
import { inheritedClosure } from "../scenarios";
import { type Branch, type Tree, branch, inline } from "../tree";
import type { View } from "../view";

const DEFAULTS_NAMED = 6;

/** Two options may share a name and differ in their arguments. */
function keyOf(name: string, argumentNames: string[]): string {
  return [name, ...[...argumentNames].sort()].join(" ");
}

function chosenIn(tree: Tree | undefined): { key: string; values: Branch } {
  if (typeof tree === "string") return { key: tree, values: new Map() };
  const [name = "", values] = [...branch(tree)][0] ?? [];
  return { key: keyOf(name, [...branch(values).keys()]), values: branch(values) };
}

function treeOf(option: ClosureOption): Tree {
  if (!option.arguments.length) return option.name;
  return new Map([[option.name, new Map(option.arguments.map((name) => [name, ""]))]]);
}

/** The list of options for `owner[key]`, and a box for each argument of the chosen one. */
function optionControls(view: View, id: string, label: string, options: ClosureOption[], owner: Branch, key: string) {
  const usual = options.find((option) => !option.byAccount && option.defaultFor.length);
  const inherited = inheritedClosure(view.study.scenarios, owner).get(key);
  const chosen = chosenIn(owner.get(key) ?? inherited ?? usual?.name);
  const choices = options.map((option): Choice => [keyOf(option.name, option.arguments),
    `${option.name}${option === usual ? " (default)" : ""}: ${option.description}`]);
  const choose = (value: string) => view.change(() => {
    const option = options.find((each) => keyOf(each.name, each.arguments) === value);
    if (option === usual && !inherited) owner.delete(key);
    else if (option) owner.set(key, treeOf(option));
  });
  return [
    field(label, select(id, chosen.key, choices, choose), "wide"),
    [...chosen.values].map(([name, value]) => {
      const type = (text: string) => chosen.values.set(name, text);
      return field(name, textBox(`${id}-${name}`, typeof value === "string" ? value : "", type), "narrow");
    }),
  ];
}

function defaultsInWords(options: ClosureOption[]): string {
  const used = options.filter((option) => option.defaultFor.length);
  const whose = (accounts: string[]) => (used.length === 1 ? "all" : firstOf(accounts, DEFAULTS_NAMED));
  return used.map((option) => `${option.name} (${option.description}) for ${whose(option.defaultFor)}`).join("; ");
}

/** A family with an option for each account: the default in words, then a line for each exception. */
function byAccount(view: View, id: string, family: string, options: ClosureOption[], closure: Branch): Child {
  const inherited = inheritedClosure(view.study.scenarios, closure).get(family);
  const given = closure.get(family);
  if (typeof given === "string") closure.set(family, new Map([["*", given]])); // which means the same
  const exceptions = branch(closure.get(family));
  const store = (list: [string, Tree][]) =>
    view.change(() => (list.length ? closure.set(family, new Map(list)) : closure.delete(family)));
  const free = options.flatMap((option) => option.defaultFor).filter((account) => !exceptions.has(account));
  const [firstFree] = free;
  const usualForFirst = options.find((option) => firstFree !== undefined && option.defaultFor.includes(firstFree));
  const rows = [...exceptions.keys()].map((account, i) => {
    const others = () => [...exceptions].filter(([key]) => key !== account);
    const rename = (name: string) => store(name === "*" // what follows it overrides it
      ? [[name, exceptions.get(account) ?? null], ...others()]
      : [...exceptions].map(([key, value]) => [key === account ? name : key, value]));
    const all: Choice[] = exceptions.has("*") && account !== "*" ? [] : [["*", "all"]];
    return h("div", { class: "row" },
      field("For", select(`${id}-${i}-for`, account, [...all, ...plainChoices(free)], rename), "short"),
      optionControls(view, `${id}-${i}`, "Option", options, exceptions, account),
      removeButton(`${id}-${i}-remove`, `the exception for ${account}`, () => store(others())));
  });
  return h("div", { class: "family" },
    h("p", {}, h("b", {}, `${capitalised(family)}: `), `by default ${defaultsInWords(options)}. `,
      inherited && `The baseline chooses ${inline(inherited)}. `,
      firstFree !== undefined && usualForFirst && named(`Add an exception for ${family}`, button(`${id}-add`,
        "Add an exception", () => store([...exceptions, [firstFree, usualForFirst.name]]), "quiet"))),
    rows);
}

export function closureControls(view: View, id: string, options: ClosureOption[], closure: Branch): Child {
  const families = [...new Set(options.map((option) => option.family))].map((name) => {
    const own = options.filter((option) => option.family === name);
    return { name, own, isByAccount: own.some((option) => option.byAccount), id: `${id}-${name}` };
  });
  const others = [...closure].filter(([key]) => !families.some((family) => family.name === key));
  return [
    h("div", { class: "columns" }, families.filter((family) => !family.isByAccount).map((family) =>
      optionControls(view, family.id, capitalised(family.name), family.own, closure, family.name))),
    families.filter((family) => family.isByAccount).map((family) =>
      byAccount(view, family.id, family.name, family.own, closure)),
    others.map(([key, value]) => h("span", { class: "chip" }, `${key}: ${inline(value)}`,
      removeButton(`${id}-${key}-remove`, key, () => view.change(() => closure.delete(key))))),
  ];
}
