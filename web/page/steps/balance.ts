/** Step 4: balancing, merging, cleaning for a model, and what each of them moved. */
import type { Move } from "../answers";
import { counted, notice, section, table } from "../blocks";
import { commands } from "../commands";
import { button, disclosure, form, named, textBox } from "../controls";
import { type Child, h } from "../dom";
import { writtenFile } from "../files";
import { Stop, describe, orStop, run } from "../runner";
import { settingControl } from "../settings";
import { failure, logOf } from "../stops";
import { type Study, addFile, nameFor, valuesOf } from "../study";
import type { Step, View } from "../view";
import { modelChooser } from "./model";

const MOVES_IN_VIEW = 6;
/** What was last typed as each account's group. */
const typedGroups = new WeakMap<Study, Map<string, string>>();

function movesTable(moves: Move[]): Child {
  return table("Cells that moved", ["Row", "Column", "Before", "After", "Change", "In percent"],
    moves.map((move) => [move.row, move.column, move.before, move.after, move.change, move.percent]), 2);
}

async function moves(view: View, step: string): Promise<Child> {
  const log = (await run(view.study, { until: step })).log.filter((line) => line.step === step);
  const { count, largest } = await describe(view.study, "moves", step);
  const rest = largest.slice(MOVES_IN_VIEW);
  const tone = log.some((line) => line.level === "warning") ? "warning" : "good";
  return [
    notice(tone, count ? `${counted(count, "cell")} moved` : "No cell had to move", logOf(view, step, log)),
    count > 0 && [h("h3", {}, "The largest changes"), movesTable(largest.slice(0, MOVES_IN_VIEW))],
    rest.length > 0 && disclosure(`moves-${step}`, `The next ${rest.length}`, () => movesTable(rest)),
  ];
}

/** It writes a map in which an account with no group stays as it is. */
async function groupsForm({ study, change }: View): Promise<Child> {
  const { names } = await describe(study, "accounts", "split");
  const groups = typedGroups.get(study) ?? new Map<string, string>();
  typedGroups.set(study, groups);
  const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
  const merge = () => change(() => addFile(study, "map", writtenFile(nameFor(study, "map.csv"), `account,group\n${
    names.map((name) => `${quoted(name)},${quoted(groups.get(name) || name)}\n`).join("")}`)));
  return form("merge", "Merge", merge, h("div", { class: "groups" }, names.map((name, i) => {
    const box = textBox(`merge-${i}`, groups.get(name) ?? "", (text) => groups.set(name, text.trim()));
    return h("div", {}, name, named(`Group of ${name}`, box));
  })));
}

async function merging(view: View): Promise<Child> {
  const done = await orStop(run(view.study, { until: "merge" }));
  const log = done instanceof Stop ? [] : done.log.filter((line) => ["split", "merge"].includes(line.step));
  const given = [...valuesOf(view.study, "map"), ...valuesOf(view.study, "macro").map(() => "by role")];
  return [
    disclosure("merging", ["Merge accounts", h("span", {}, given.join(", "))], () => [
      h("div", { class: "columns settings" }, ["map", "macro"].map((name) => settingControl(view, name))),
      disclosure("groups", "Or type a group's name beside each account that is to join it", () => groupsForm(view)),
    ]),
    done instanceof Stop ? failure(view, "The accounts cannot be split or merged", done) : logOf(view, "merge", log),
    !(done instanceof Stop) && section("Clean for a model", modelChooser(view), await cleaning(view)),
  ];
}

async function cleaning(view: View): Promise<Child> {
  const done = await orStop(run(view.study, { until: "clean" }, "Cleaning"));
  if (!(done instanceof Stop)) return moves(view, "clean");
  return failure(view, "This cannot be done yet", done,
    done.step === "roles" && button("mend", "Go to Roles", () => view.go("roles"), "primary"));
}

async function draw(view: View): Promise<Child> {
  const done = await orStop(run(view.study, { until: "balance" }, "Balancing"));
  if (done instanceof Stop && done.step !== "balance") throw done;
  return section("Balance",
    h("div", { class: "columns settings" }, ["method", "constraints"].map((name) => settingControl(view, name))),
    done instanceof Stop
      ? failure(view, "The SAM is not balanced", done, button("mend", "Correct a cell", () => view.go("check")))
      : [await moves(view, "balance"), await merging(view)]);
}

export const balanceStep: Step = {
  name: "balance",
  label: "Balance",
  title: "Balance, merge and clean",
  lead: "Balancing makes receipts equal payments. Cleaning then rewrites the flows that the model has no place for.",
  common: ["method", "constraints", "map", "macro", "model"],
  draw,
  commands: (study) => commands(study, "clean"),
};
