/** Step 6: the multipliers of the SAM, which need no model. */
import { actions, libraryPage, section } from "../blocks";
import { commands } from "../commands";
import { disclosure, field, form, plainChoices, select, textBox } from "../controls";
import { type Child, h } from "../dom";
import { Stop, describe, orStop, report } from "../runner";
import { chips, settingControl, settingsForm } from "../settings";
import { failure } from "../stops";
import { addValue, valuesOf } from "../study";
import type { Step, View } from "../view";
import { reportButtons } from "./download";
import { OWN_TITLE, bearInMind } from "./reports";

const OFFERED = ["satellite", "injections", "fixed-supply", "paths", "exogenous", "linkages"];

function injectionForm(view: View, names: string[]): Child {
  const account = select("inject-account", names[0] ?? "", plainChoices(names));
  const amount = textBox("inject-amount", "", undefined, "in the SAM's unit");
  amount.required = true;
  const add = () => view.change(() => addValue(view.study, "inject", `${account.value}=${amount.value.trim()}`));
  return [form("inject", "Add", add, field("Spend more on", account, "medium"), field("Amount", amount, "short")),
    actions(chips(view, "inject"))];
}

async function draw(view: View): Promise<Child> {
  const { study } = view;
  const made = await orStop(report(study, "multipliers", "html"));
  if (made instanceof Stop && made.step !== "multipliers" && made.step !== "results") throw made;
  const { names } = await describe(study, "accounts", "guess", "", "multipliers");
  const given = OFFERED.filter((name) => valuesOf(study, name).length).join(", ");
  return [
    section("An injection", injectionForm(view, names),
      disclosure("analyses", ["Jobs, emissions, bottlenecks, paths and linkages", h("span", {}, given)],
        () => settingsForm(view, "apply-analyses", OFFERED.map((name) => settingControl(view, name))))),
    made instanceof Stop
      ? failure(view, "There are no multipliers", made)
      : [bearInMind(view, made.log), reportButtons(view, "multipliers"), libraryPage(made, OWN_TITLE)],
  ];
}

export const multipliersStep: Step = {
  name: "multipliers",
  label: "Multipliers",
  title: "Multipliers",
  lead: "What more spending does to output, incomes and jobs if prices stay fixed. Scenarios do not need this step.",
  common: ["inject", ...OFFERED],
  draw,
  commands: (study) => commands(study, "multipliers", "multipliers"),
};
