/** Steps 5 and 8: the portrait of the SAM, and the report of the results. */
import type { Message } from "../../messages";
import { actions, libraryPage, notice } from "../blocks";
import { commands } from "../commands";
import { button, disclosure, plainChoices } from "../controls";
import { type Child, h } from "../dom";
import { save } from "../files";
import { Stop, orStop, report, run, warningsIn } from "../runner";
import { isIdle, yearsOf } from "../scenarios";
import { settingControl, settingsForm } from "../settings";
import { failure, remedyButtons } from "../stops";
import { nameFor, valuesOf } from "../study";
import type { Step, View } from "../view";
import { reportButtons } from "./download";

export const OWN_TITLE = "header h1";
const SURVEY = ["survey", "welfare", "weight", "size", "group", "line", "per-household"];

async function drawPortrait({ study }: View): Promise<Child> {
  const { bytes } = await run(study, { until: "guess", topic: "portrait" }, "Drawing the portrait");
  const file = { name: nameFor(study, "portrait.html"), bytes };
  return [actions(button("save-portrait", "Download this portrait", () => save(file))), libraryPage(file, OWN_TITLE)];
}

export function bearInMind(view: View, log: Message[], ...others: string[]): Child {
  const warnings = warningsIn(log).map((line, i) => [line.text, remedyButtons(view, `warning-${i}`, line)]);
  const items = [...warnings, ...others];
  return items.length > 0 && notice("warning", "Bear in mind", h("ul", {}, items.map((item) => h("li", {}, item))));
}

function reportControls(view: View): Child {
  const years = yearsOf(view.study.scenarios);
  const hasYear = years.length + valuesOf(view.study, "year").length > 0;
  return [
    hasYear && h("div", { class: "year" }, settingControl(view, "year", [["", "the last"], ...plainChoices(years)])),
    disclosure("survey", ["Poverty, from a household survey", h("span", {}, valuesOf(view.study, "survey"))],
      () => settingsForm(view, "apply-survey", SURVEY.map((name) => settingControl(view, name)))),
  ];
}

async function drawResults(view: View): Promise<Child> {
  const { study } = view;
  const made = await orStop(report(study, "scenarios", "html"));
  if (made instanceof Stop && made.step !== "scenarios" && made.step !== "results") throw made;
  if (made instanceof Stop) {
    const back = button("mend", "Change the scenarios", () => view.go("scenarios"), "primary");
    return [failure(view, "There are no results", made, made.step === "scenarios" && back), reportControls(view)];
  }
  const idle = valuesOf(study, "shock").length ? [] : study.scenarios.list.filter(isIdle);
  return [
    bearInMind(view, made.log, ...idle.map(({ name }) => `${name} has no shock of its own`)),
    reportButtons(view, "scenarios"),
    reportControls(view),
    libraryPage(made, OWN_TITLE),
  ];
}

export const portraitStep: Step = {
  name: "portrait",
  label: "Portrait",
  title: "Portrait of the economy",
  lead: "Hold these figures against the national accounts that you know. A wrong role often shows here.",
  draw: drawPortrait,
  commands: (study) => commands(study, "guess", "model", "sam-report"),
};

export const resultsStep: Step = {
  name: "results",
  label: "Results",
  title: "Results",
  lead: "A solution is shown only once it has been verified.",
  common: ["year", ...SURVEY],
  draw: drawResults,
  commands: (study) => commands(study, "report", "scenarios"),
};
