/** The controls of the settings, made from the library's table. */
import type { Setting } from "./answers";
import { actions, capitalised } from "./blocks";
import { type StepName, catalogue, homeOfStep, settingNamed } from "./catalogue";
import {
  type Choice, checkBox, disclosure, field, fileButton, form, plainChoices, removeButton, select, textBox,
} from "./controls";
import { type Child, h } from "./dom";
import { givenFile } from "./files";
import { addFile, dropValue, setValues, valuesOf } from "./study";
import type { View } from "./view";

/** The page gives these itself: one from its editor, and one in the step that they name. */
const GIVEN_BY_PAGE = ["scenarios", "multipliers"];

export function chips({ study, change }: View, name: string): Child {
  return valuesOf(study, name).map((value, i) => h("span", { class: "chip" }, value,
    removeButton(`${name}-remove-${i}`, value, () => change(() => dropValue(study, name, value)))));
}

/** A button that takes a file for a setting, after the files that it has. */
export function fileControl(view: View, name: string, label: string, id = `setting-${name}`): Child {
  const take = (file: File) => view.change(async () => addFile(view.study, name, await givenFile(file)));
  return actions(chips(view, name), fileButton(id, label, take, "quiet"));
}

/** Typing changes the study without a redraw, so that no keystroke or click is lost. */
function textControl({ study }: View, { name, form: hint, fallback, repeats }: Setting): HTMLElement {
  const type = (text: string) => setValues(study, name, text.split("\n").map((line) => line.trim()).filter(Boolean));
  const values = valuesOf(study, name);
  if (!repeats) return textBox(`setting-${name}`, values[0] ?? "", type, fallback || hint);
  const box = h("textarea", { id: `setting-${name}`, rows: String(values.length + 1), spellcheck: "false",
    placeholder: `${hint}, one on each line` }, values.join("\n"));
  box.addEventListener("input", () => type(box.value));
  return box;
}

/** With `choices`, which the study knows and the table does not, it is a list of those. */
export function settingControl(view: View, name: string, choices = plainChoices(settingNamed(name).choices)): Child {
  const setting = settingNamed(name);
  const [value = ""] = valuesOf(view.study, name);
  const set = (chosen: string) => view.change(() => setValues(view.study, name, chosen ? [chosen] : []));
  const label = [h("b", {}, name), " ", capitalised(setting.help)];
  const id = `setting-${name}`;
  if (setting.type === "switch") return checkBox(id, label, Boolean(value), (isOn) => set(isOn ? "yes" : ""));
  if (setting.type === "file")
    return h("div", { class: "field" }, h("span", {}, label), fileControl(view, name, `Choose a file for ${name}…`));
  if (!choices.length) return field(label, textControl(view, setting));
  const none: Choice[] = setting.fallback || choices.some(([key]) => !key) ? [] : [["", "not given"]];
  return field(label, select(id, value || setting.fallback, [...none, ...choices], set));
}

export function settingsForm(view: View, id: string, ...controls: Child[]): Child {
  return form(id, "Apply", () => view.change(() => undefined), h("div", { class: "columns settings" }, controls));
}

/** Every setting of a step that it does not show itself. Those that have values are named while it is closed. */
export function moreSettings(view: View, step: StepName, shown: string[]): Child {
  const names = catalogue.settings.filter(({ steps }) => steps.map(homeOfStep).includes(step)).map(({ name }) => name)
    .filter((name) => !shown.includes(name) && !GIVEN_BY_PAGE.includes(name));
  const given = names.filter((name) => valuesOf(view.study, name).length);
  return names.length > 0 && disclosure(`more-${step}`, ["More settings", h("span", {}, given.join(", "))],
    () => settingsForm(view, "apply-more", names.map((name) => settingControl(view, name))));
}
