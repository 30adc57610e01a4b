/** Step 6: the model, its parameters, and the scenarios to solve. */
import type { Answers } from "../answers";
import { actions, commands, failure, logOf, message, notice, section } from "../blocks";
import { button, disclosure, field, fileButton, removeButton, textBox } from "../controls";
import { type Child, fill, h } from "../dom";
import { givenFile, writtenFile } from "../files";
import { readScenarios } from "../opening";
import { type Made, Stop, calibrated, modelLists, orStop, solveCommand } from "../pipeline";
import { type Scenario, inheritedClosure, newScenario, scenariosText } from "../scenarios";
import { lines } from "../tree";
import type { Step, View } from "../view";
import { closureControls } from "./closure";
import { modelChooser, ownValues, parameters, parametersFile } from "./model";
import { shockControls } from "./shock";

function kept(label: string, entries: string[]): Child {
  return entries.length > 0 && h("p", { class: "hint" }, `${label}: `, h("code", {}, entries.join("; ")));
}

function scenarioCard(view: View, scenario: Scenario, number: number, lists: Answers["model"]): Child {
  const { scenarios } = view.study;
  const id = `s${number}`;
  const reach = lists.reach[number] ?? { fault: "", variables: [], parameters: [] };
  const remove = () => view.change(() => (scenarios.list = scenarios.list.filter((each) => each !== scenario)));
  const addShock = () => view.change(() => scenario.shocks.push({ text: "" }));
  const usual = inheritedClosure(scenarios).size ? "the baseline's" : "the model's default";
  const chosen = lines(scenario.closure).join("; ") || usual;
  return h("div", { class: "card", role: "group", "aria-label": `Scenario ${number + 1}` },
    h("div", { class: "row heading" },
      field("Name", textBox(`${id}-name`, scenario.name, (text) => (scenario.name = text)), "short"),
      field("Description", textBox(`${id}-description`, scenario.description, (text) => (scenario.description = text),
        "for the report"), "wide"),
      scenarios.list.length > 1 && removeButton(`${id}-remove`, "this scenario", remove)),
    scenario.shocks.map((shock, i) => shockControls(view, `${id}-shock-${i}`, shock, reach,
      () => view.change(() => (scenario.shocks = scenario.shocks.filter((each) => each !== shock))))),
    !scenario.rest.has("shocks") && actions(button(`${id}-add-shock`, "Add a shock", addShock, "quiet")),
    kept("Also", lines(scenario.rest)),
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
    if (read instanceof Stop) fill(fault, failure("This text cannot be used", read));
    else view.change(() => (view.study.scenarios = read));
  };
  return [field("A scenarios file", box), fault, actions(button("apply-text", "Use this text", () => void apply()))];
}

function scenariosSection(view: View, base: Made, lists: Answers["model"]): Child {
  const { study } = view;
  const add = () => view.change(() => study.scenarios.list.push(newScenario(study.scenarios.list)));
  const load = (file: File) => view.change(async () => (study.scenarios = await readScenarios(await givenFile(file))));
  const cards = h("div", {}, study.scenarios.list.map((scenario, i) => scenarioCard(view, scenario, i, lists)));
  const asText = disclosure("as-text", "Edit as text", () => textEditor(view));
  const shown = h("div");
  const showCommands = () => fill(shown, commands(base.own, solveCommand(study, base.file)));
  showCommands();
  // Typing redraws only what repeats it, so that no keystroke or click is lost.
  for (const kind of ["input", "change"]) {
    cards.addEventListener(kind, () => {
      showCommands();
      const box = asText.querySelector("textarea");
      if (box) box.value = scenariosText(study.scenarios);
    });
  }
  return [
    section("Scenarios", kept("For all", lines(study.scenarios.rest)), cards,
      actions(button("add-scenario", "Add a scenario", add),
        fileButton("scenarios", "Take scenarios from a file…", load, "quiet"),
        button("solve", "Solve", () => view.go("results"), "primary last")),
      asText),
    shown,
  ];
}

async function draw(view: View): Promise<Child> {
  const base = await orStop(calibrated(view.study));
  if (base instanceof Stop && base.step !== "scenarios" && base.step !== "balance") throw base;
  if (base instanceof Stop) {
    return [section("Model", modelChooser(view), failure("The model cannot be calibrated", base), parametersFile(view),
      ownValues(view)), commands(base.failed)];
  }
  const lists = await modelLists(view.study);
  const standing = lists.inputs.some((input) => input.given.length) ? "some are given" : "the defaults";
  return [
    section("Model", modelChooser(view), logOf(base.own?.log ?? []),
      disclosure("parameters", ["Elasticities and other parameters", h("span", {}, standing)],
        () => [parameters(view, lists.inputs), ownValues(view), parametersFile(view)])),
    scenariosSection(view, base, lists),
  ];
}

export const scenariosStep: Step = {
  name: "scenarios",
  label: "Scenarios",
  title: "Choose a model and scenarios",
  lead: "A shock changes what the model takes as given. The closure says what is given and what adjusts.",
  draw,
};
