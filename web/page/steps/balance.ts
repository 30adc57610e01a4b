/** Step 4: balancing, cleaning for a model, and what each of them moved. */
import type { Move } from "../answers";
import { actions, commands, counted, failure, logOf, notice, optionalFile, section, table } from "../blocks";
import { button, disclosure, field, plainChoices, select } from "../controls";
import { type Child, h } from "../dom";
import { Loss, type Made, Stop, balanced, cleaned, describe, orStop, withRoles } from "../pipeline";
import type { Step, View } from "../view";
import { modelChooser } from "./model";

const MOVES_IN_VIEW = 6;

function movesTable(moves: Move[]): Child {
  return table("Cells that moved", ["Row", "Column", "Before", "After", "Change", "In percent"],
    moves.map((move) => [move.row, move.column, move.before, move.after, move.change, move.percent]), 2);
}

async function outcome(view: View, id: string, before: Made, after: Made | Stop): Promise<Child> {
  if (after instanceof Loss) {
    return failure("Balancing would lose payments", after, actions(
      button("mend", "Correct a cell", () => view.go("check"), "primary"),
      button("accept-loss", "Accept the loss", () => view.change(() => (view.study.acceptsLoss = true)))));
  }
  if (after instanceof Stop) {
    return failure("This cannot be done yet", after,
      after.step === "roles" && actions(button("mend", "Go to Roles", () => view.go("roles"), "primary")));
  }
  const { count, largest } = await describe("balance", "moves", before.file, after.file);
  const rest = largest.slice(MOVES_IN_VIEW);
  const log = after.own?.log ?? [];
  const tone = log.some((line) => line.kind === "warning") ? "warning" : "good";
  return [
    notice(tone, count ? `${counted(count, "cell")} moved` : "No cell had to move", logOf(log)),
    count > 0 && [h("h3", {}, "The largest changes"), movesTable(largest.slice(0, MOVES_IN_VIEW))],
    rest.length > 0 && disclosure(id, `The next ${rest.length}`, () => movesTable(rest)),
  ];
}

function runOf(made: Made | Stop | null) {
  return made instanceof Stop ? made.failed : made?.own;
}

async function draw(view: View): Promise<Child> {
  const { study, catalogue } = view;
  const before = await withRoles(study);
  const even = await orStop(balanced(study));
  if (even instanceof Stop && even.step !== "balance") throw even;
  const ready = even instanceof Stop ? null : await orStop(cleaned(study));
  const method = select("method", study.method, plainChoices(catalogue.methods),
    (chosen) => view.change(() => (study.method = chosen)));
  return [
    section("Balance",
      h("div", { class: "row" }, field("Method", method, "short"),
        optionalFile(view, "constraintsFile", "constraints")),
      await outcome(view, "more-balanced", before, even)),
    ready && !(even instanceof Stop) &&
      section("Clean for a model", modelChooser(view), await outcome(view, "more-cleaned", even, ready)),
    commands(runOf(even), runOf(ready)),
  ];
}

export const balanceStep: Step = {
  name: "balance",
  label: "Balance",
  title: "Balance and clean",
  lead: "Balancing makes receipts equal payments. Cleaning then rewrites the flows that the model has no place for.",
  draw,
};
