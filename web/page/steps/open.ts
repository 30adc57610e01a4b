/** Step 1: choosing a file, and seeing what was read from it. */
import type { Answers } from "../answers";
import { actions, counted, figures, notice, section, table } from "../blocks";
import { homeOfSetting, homeOfStep } from "../catalogue";
import { commands } from "../commands";
import { type Choice, button, disclosure, fileButton } from "../controls";
import { type Child, h } from "../dom";
import { Stop, describe, describeFile, orStop, run } from "../runner";
import { settingControl, settingsForm } from "../settings";
import { failure, logOf } from "../stops";
import type { Step, View } from "../view";

const READING = ["sheet", "symbol", "range", "where", "decimal", "encoding", "transpose"];

function dropZone(view: View): Child {
  return h("div", { class: "drop" },
    h("div", {}, h("strong", {}, "Drop a SAM here"),
      h("p", {}, "Excel, OpenDocument, CSV, GAMS, GDX or HAR, as it was published; or a study workbook."),
      h("p", {}, "Or drop supply and use tables together, with their recipe if they need one.")),
    actions(
      fileButton("choose", "Choose files…", (_, all) => view.open(all), "primary", true),
      view.study.kind !== "example" && button("example", "Open the example", () => view.open("example"))));
}

function kindNotice(view: View): Child {
  const { kind, scenarios, settings } = view.study;
  const last = settings.some(([name]) => homeOfSetting(name) === "multipliers") ? "multipliers" : "results";
  if (kind === "study workbook") {
    return notice("note", "This is a study workbook",
      h("p", {}, `Its roles, parameters, settings and ${counted(scenarios.list.length, "scenario")} are taken too.`),
      actions(button("skip", "Solve it now", () => view.go(last))));
  }
  return kind === "example" && notice("note", "An example is open, ready to try",
    h("p", {}, "It is an invented economy, with three reforms from 2025 to 2035: cash in place of a fuel subsidy, " +
      "a wider VAT, and roads built on a loan."),
    actions(button("walk", "Go step by step", () => view.go("check")),
      button("skip", "Solve its scenarios now", () => view.go("results"))));
}

async function readingForm(view: View): Promise<Child> {
  const file = view.study.files.get(view.study.operands[0] ?? "");
  const listed = file && await orStop(describeFile("parts", file));
  const parts = !listed || listed instanceof Stop ? [] : listed.parts;
  return settingsForm(view, "read-again", READING.map((name) => {
    const choices = parts.filter((part) => part.option === name)
      .map((part): Choice => [part.name, `${part.name}: ${part.summary}`]);
    return settingControl(view, name, choices.length ? [["", "the likeliest"], ...choices] : undefined);
  }));
}

function matrix({ accounts, rows }: Answers["corner"]): Child {
  const made = table("The SAM", ["", ...rows.map((row) => row.name)], rows.map((row) => [row.name, ...row.cells]), 1);
  made.classList.add("matrix");
  const part = rows.length < accounts ? ` These are the ${rows.length} largest accounts of ${accounts}.` : "";
  return [h("p", { class: "hint" }, `Each column pays the rows.${part}`), made];
}

async function regions(view: View): Promise<Child> {
  const explained = await describe(view.study, "reading", "read");
  return table("The numbers in the file", ["Where", "What became of them", "Numbers"], explained.regions.map((region) =>
    [[region.sheet, region.range].filter(Boolean).join(", "), h(region.used ? "b" : "span", {}, region.reason),
      region.numbers]), 2);
}

async function draw(view: View): Promise<Child> {
  const made = await orStop(run(view.study, { until: "read" }, "Reading the file"));
  if (made instanceof Stop && made.step !== "open") return [dropZone(view), view.explain(made)];
  if (made instanceof Stop) {
    const back = view.undoOpen && button("undo-open", "Back to the file before", view.undoOpen);
    return [dropZone(view), failure(view, "No SAM could be read", made, back),
      section("Say how to read it", await readingForm(view))];
  }
  const corner = await describe(view.study, "corner", "read");
  return [
    dropZone(view),
    kindNotice(view),
    section(corner.isBuilt ? "The SAM made from the tables" : "What was read",
      figures([corner.accounts.toLocaleString("en"), "accounts"], [corner.cells, "cells that are not zero"],
        [corner.total, "sum of all cells"], [corner.gap, "largest gap in an account"]),
      logOf(view, "read", made.log.filter((line) => homeOfStep(line.step) === "open")),
      matrix(corner),
      !corner.isBuilt && disclosure("regions", "What became of every number in the file", () => regions(view)),
      disclosure("reading", "Read another sheet or range, or in another way", () => readingForm(view))),
  ];
}

export const openStep: Step = {
  name: "open",
  label: "Open",
  title: "From a social accounting matrix to results",
  lead: "Check and balance a SAM, calibrate a CGE model to it, and solve your scenarios.",
  common: READING,
  draw,
  commands: (study) => commands(study, "read"),
};
