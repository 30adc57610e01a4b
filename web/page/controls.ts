/** Buttons and fields. Each has an id, by which the focus finds it again when a step is redrawn. */
import { type Child, fill, h } from "./dom";

export type Choice = [value: string, label: string];
export interface ChoiceGroup {
  group: string;
  choices: Choice[];
}

export function button(id: string, label: Child, press: () => void, style = ""): HTMLButtonElement {
  const made = h("button", { id, type: "button", class: style }, label);
  made.addEventListener("click", press);
  return made;
}

/** `what` completes the label for those who cannot see what stands beside it. */
export function removeButton(id: string, what: string, press: () => void, label = "Remove"): HTMLElement {
  const made = button(id, label, press, "quiet");
  made.setAttribute("aria-label", `${label} ${what}`);
  return made;
}

export function field(label: Child, control: HTMLElement, style = ""): HTMLElement {
  return h("div", { class: `field ${style}` }, h("label", { for: control.id }, label), control);
}

export function named<Control extends HTMLElement>(label: string, control: Control): Control {
  control.setAttribute("aria-label", label);
  return control;
}

export function plainChoices(values: string[]): Choice[] {
  return values.map((value) => [value, value]);
}

/** A value that is not on offer is added, so that the control never shows what the study does not hold. */
export function select(
  id: string, value: string, choices: (Choice | ChoiceGroup)[], choose?: (value: string) => void,
): HTMLSelectElement {
  const option = ([key, label]: Choice) => h("option", { value: key }, label);
  const made = h("select", { id }, choices.map((choice) => (Array.isArray(choice)
    ? option(choice)
    : choice.choices.length > 0 && h("optgroup", { label: choice.group }, choice.choices.map(option)))));
  if (![...made.options].some((each) => each.value === value)) made.append(option([value, value]));
  made.value = value;
  made.addEventListener("change", () => choose?.(made.value));
  return made;
}

export function textBox(id: string, value: string, type?: (value: string) => void, hint = ""): HTMLInputElement {
  const made = h("input", { id, type: "text", value, placeholder: hint, autocomplete: "off", spellcheck: "false" });
  made.addEventListener("input", () => type?.(made.value));
  return made;
}

/** Enter in any of its fields presses its button. */
export function form(id: string, label: string, submit: () => void, ...fields: Child[]): HTMLElement {
  const made = h("form", { class: "row" }, fields, h("button", { id, type: "submit" }, label));
  made.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
  });
  return made;
}

export function checkBox(id: string, label: Child, isOn: boolean, turn: (isOn: boolean) => void): HTMLElement {
  const box = h("input", { id, type: "checkbox", checked: isOn });
  box.addEventListener("change", () => turn(box.checked));
  return h("div", { class: "field switch" }, box, h("label", { for: id }, label));
}

/** `take` is given the first file that is chosen, and then all of them. */
export function fileButton(
  id: string, label: string, take: (file: File, all: File[]) => void, style = "", multiple = false,
): Child {
  const input = h("input", { id: `${id}-file`, type: "file", hidden: true, multiple });
  input.addEventListener("change", () => {
    const all = [...input.files ?? []];
    if (all[0]) take(all[0], all);
  });
  return [button(id, label, () => input.click(), style), input];
}

const opened = new Set<string>();

/** It stays open when the step is redrawn, and its content is made only once it is opened. */
export function disclosure(id: string, summary: Child, content: () => Child | Promise<Child>): HTMLElement {
  const body = h("div");
  const made = h("details", { open: opened.has(id) }, h("summary", { id }, summary), body);
  const draw = () => {
    const drawn = content();
    if (drawn instanceof Promise) drawn.then((late) => fill(body, late), () => (made.open = false));
    else fill(body, drawn);
  };
  if (made.open) draw();
  made.addEventListener("toggle", () => {
    if (made.open && !opened.has(id)) draw();
    if (made.open) opened.add(id);
    else opened.delete(id);
  });
  return made;
}
