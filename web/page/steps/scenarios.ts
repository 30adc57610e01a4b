/** Step 7: the model, its parameters, and the scenarios to solve. */
import type { Answers, Reach } from "../answers";
import { actions, message, notice, section } from "../blocks";
import { commands } from "../commands";
import { button, disclosure, field, fileButton, removeButton, textBox } from "../controls";
import { type Child, fill, h } from "../dom";
import { givenFile, writtenFile } from "../files";
import { readScenarios } from "../opening";
import { Stop, describe, orStop, run } from "../runner";
import { type Scenario, inheritedClosure, newScenario, scenariosText } from "../scenarios";
import { fileControl, settingControl, settingsForm } from "../settings";
import { failure, logOf } from "../stops";
import { type Study, valuesOf } from "../study";
import { type Branch, type Tree, branch, inline, lines } from "../tree";
import type { Step, View } from "../view";
import { closureControls } from "./closure";
import { modelChooser, ownValues, parameters } from "./model";
import { shockControls } from "./shock";
import { targetControls, yearControls } from "./years";

const NO_REACH: Reach = { fault: "", variables: [], parameters: [], inputs: [], groups: [], outcomes: [] };

/** Its `reach` has an item for each scenario, and then one for the baseline under its targets. */
function modelLists(study: Study): Promise<Answers["model"]> {
  const { list, baseline, rest } = study.scenarios;
  const targets = branch(baseline.rest.get("targets"));
  const withOwn = (key: string, added: Tree[]): [string, Tree] =>
    [key, [baseline.closure.get(key) ?? [], added].flat()];
  const targeting = targets.size ? [withOwn("fix", [...targets.keys()]), withOwn("free", [...targets.values()])] : [];
  const closures = [...list.map((each) => each.closure), targeting]
    .map((own) => new Map([...baseline.closure, ...own]));
  const question: Branch = new Map([["closures", closures]]);
  if (rest.has("years")) question.set("years", "yes");
  return describe(study, "model", "calibrate", inline(question));
}

/** Those entries of a scenarios file that have no control. */
function kept(label: string, rest: Branch): Child {
  const entries = lines(new Map([...rest].filter(([key]) => key !== "years" && key !== "targets")));
  return entries.length > 0 && h("p", { class: "hint" }, `${label}: `, h("code", {}, entries.join("; ")));
}

function scenarioCard(view: View, scenario: Scenario, number: number, lists: Answers["model"]): Child {
  const { scenarios } = view.study;
  const isBaseline = scenario === scenarios.baseline;
  const id = isBaseline ? "baseline" : `s${number}`;
  const reach = lists.reach[number] ?? NO_REACH;
  const remove = () => view.change(() => (scenarios.list = scenarios.list.filter((each) => each !== scenario)));
  const addShock = () => view.change(() => scenario.shocks.push({ text: "" }));
  const usual = inheritedClosure(scenarios, scenario.closure).size ? "the baseline's" : "the model's default";
  const chosen = lines(scenario.closure).join("; ") || usual;
  return h("div", { class: "card", role: "group", "aria-label": isBaseline ? "Baseline" : `Scenario ${number + 1}` },
    h("div", { class: "row heading" },
      isBaseline
        ? h("h3", { class: "field short" }, "Baseline")
        : field("Name", textBox(`${id}-name`, scenario.name, (text) => (scenario.name = text)), "short"),
      field("Description", textBox(`${id}-description`, scenario.description, (text) => (scenario.description = text),
        "for the report"), "wide"),
      !isBaseline && scenarios.list.length > 1 && removeButton(`${id}-remove`, "this scenario", remove)),
    scenario.shocks.map((shock, i) => shockControls(view, `${id}-shock-${i}`, shock, reach,
      () => view.change(() => (scenario.shocks = scenario.shocks.filter((each) => each !== shock))))),
    !scenario.rest.has("shocks") && actions(button(`${id}-add-shock`, "Add a shock", addShock, "quiet")),
    isBaseline && targetControls(view, reach),
    kept("Also", scenario.rest),
    disclosure(`${id}-closure`, ["Closure", h("span", {}, chosen)],
      () => closureControls(view, `${id}-closure`, lists.options, scenario.closure)),
    reach.fault && notice("warning", "This closure is not ready", message(reach.fault)));
}

/** For what has no control, such as draws. Text that cannot be read stays in its box, beside the reason. */
function textEditor(view: View): Child {
  const text = scenariosText(view.study.scenarios);
  const box = h("textarea", { id: "scenarios-text", rows: "12", spellcheck: "false" }, text);
  const fault = h("div");
  const apply = async () => {
    const read = await orStop(readScenarios(writtenFile("scenarios.yaml", box.value)));
    if (read instanceof Stop) fill(fault, failure(view, "This text cannot be used", read));
    else view.change(() => (view.study.scenarios = read));
  };
  return [field("A scenarios file", box), fault, actions(button("apply-text", "Use this text", () => void apply()))];
}

function scenariosSection(view: View, lists: Answers["model"]): Child {
  const { study } = view;
  const add = () => view.change(() => study.scenarios.list.push(newScenario(study.scenarios.list)));
  const load = (file: File) => view.change(async () => (study.scenarios = await readScenarios(await givenFile(file))));
  const { list, baseline, rest } = study.scenarios;
  const cards = h("div", {}, yearControls(view), rest.has("years") && scenarioCard(view, baseline, list.length, lists),
    list.map((scenario, i) => scenarioCard(view, scenario, i, lists)));
  const asText = disclosure("as-text", "Edit as text", () => textEditor(view));
  // Typing redraws only what repeats it, so that no keystroke or click is lost.
  for (const kind of ["input", "change"]) {
    cards.addEventListener(kind, () => {
      const box = asText.querySelector("textarea");
      if (box) box.value = scenariosText(study.scenarios);
    });
  }
  return section("Scenarios", kept("For all", rest), cards,
    actions(button("add-scenario", "Add a scenario", add),
      fileButton("scenarios", "Take scenarios from a file…", load, "quiet"),
      button("solve", "Solve", () => view.go("results"), "primary last")),
    asText);
}

function parameterSources(view: View): Child {
  return [ownValues(view), fileControl(view, "parameters", "Take parameters from a file…"),
    settingsForm(view, "apply-elasticities", settingControl(view, "elasticities"))];
}

async function draw(view: View): Promise<Child> {
  const base = await orStop(run(view.study, { until: "calibrate" }, "Calibrating"));
  if (base instanceof Stop && base.step !== "scenarios" && base.step !== "balance") throw base;
  if (base instanceof Stop)
    return section("Model", modelChooser(view), view.explain(base), parameterSources(view));
  const lists = await modelLists(view.study);
  const isGiven = lists.inputs.some((input) => input.given.length) || valuesOf(view.study, "elasticities").length > 0;
  const standing = isGiven ? "some are given" : "the defaults";
  return [
    section("Model", modelChooser(view), logOf(view, "calibrate", base.log.filter((line) => line.step === "calibrate")),
      disclosure("parameters", ["Elasticities and other parameters", h("span", {}, standing)],
        () => [parameters(view, lists.inputs), parameterSources(view)])),
    scenariosSection(view, lists),
  ];
}

export const scenariosStep: Step = {
  name: "scenarios",
  label: "Scenarios",
  title: "Choose a model and scenarios",
  lead: "A shock changes what the model takes as given. The closure says what is given and what adjusts.",
  common: ["model", "parameters", "elasticities"],
  draw,
  commands: (study) => commands(study, "calibrate"),
};
