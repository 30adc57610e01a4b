/** Steps 5 and 7: the portrait of the SAM, and the report of the results. */
import { actions, commands, failure, libraryPage, notice } from "../blocks";
import { button } from "../controls";
import { type Child, h } from "../dom";
import { save } from "../files";
import { Stop, orStop, portrait, report, solved, warningsOf } from "../pipeline";
import type { Step, View } from "../view";
import { resultButtons } from "./download";

const OWN_TITLE = "header h1";

async function drawPortrait(view: View): Promise<Child> {
  const made = await portrait(view.study);
  return [
    actions(button("save-portrait", "Download this portrait", () => save(made.file))),
    libraryPage(made.file, OWN_TITLE),
    commands(made.own),
  ];
}

async function drawResults(view: View): Promise<Child> {
  const results = await orStop(solved(view.study));
  if (results instanceof Stop && results.failed?.command.words[0] === "sam-solve") {
    const back = actions(button("mend", "Change the scenarios", () => view.go("scenarios"), "primary"));
    return [failure("There are no results", results, back), commands(results.failed)];
  }
  if (results instanceof Stop) throw results;
  const page = await report(view.study, "html");
  const warnings = warningsOf(results.runs).map((line) => line.text);
  for (const { name, shocks, rest } of view.study.scenarios.list) {
    if (!rest.size && !shocks.some((shock) => shock.text.trim())) warnings.push(`${name} has no shock of its own`);
  }
  if (view.study.overruled) warnings.unshift("the SAM was balanced though the check suspects a mistake in it");
  return [
    warnings.length > 0 && notice("warning", "Bear in mind", h("ul", {}, warnings.map((text) => h("li", {}, text)))),
    resultButtons(view),
    libraryPage(page.file, OWN_TITLE),
    commands(...page.runs),
  ];
}

export const portraitStep: Step = {
  name: "portrait",
  label: "Portrait",
  title: "Portrait of the economy",
  lead: "Hold these figures against the national accounts that you know. A wrong role often shows here.",
  draw: drawPortrait,
};

export const resultsStep: Step = {
  name: "results",
  label: "Results",
  title: "Results",
  lead: "A solution is shown only once it has been verified.",
  draw: drawResults,
};
