/** The controls that choose a model and set its parameters. */
import type { Input } from "../answers";
import { actions, table } from "../blocks";
import { catalogue } from "../catalogue";
import { type Choice, field, fileButton, form, plainChoices, removeButton, select, textBox } from "../controls";
import { type Child, h } from "../dom";
import { givenFile } from "../files";
import { addFile, setValues, valuesOf } from "../study";
import type { View } from "../view";

export function modelChooser({ study, change }: View): Child {
  const [model = study.ownModel] = valuesOf(study, "model");
  const choices = catalogue.models.map((each): Choice => [each.name, `${each.name}: ${each.title}`]);
  const choose = (name: string) => change(() => setValues(study, "model", [name]));
  const take = (file: File) => change(async () => addFile(study, "model", await givenFile(file)));
  return h("div", { class: "row" },
    field("Model", select("model", model, choices, choose), "wide"),
    fileButton("own-model", "Use a model file…", take, "quiet"));
}

/** A value for all accounts comes first, so that those for single accounts override it. */
function setValue(view: View, input: string, index: string, value: string): void {
  const values = view.study.parameters.get(input) ?? new Map<string, string>();
  values.set(index, value);
  view.study.parameters.set(input, new Map([...values].sort(([a], [b]) => Number(b === "*") - Number(a === "*"))));
}

function dropValue(view: View, input: string, index: string): void {
  const values = view.study.parameters.get(input);
  values?.delete(index);
  if (!values?.size) view.study.parameters.delete(input);
}

/** Shown even if they cannot be calibrated, so that they can be taken back. */
export function ownValues(view: View): Child {
  return view.study.parameters.size > 0 && actions([...view.study.parameters].map(([input, values]) =>
    [...values].map(([index, value]) => {
      const text = `${input}${index && index !== "*" ? `[${index}]` : ""} = ${value}`;
      const drop = () => view.change(() => dropValue(view, input, index));
      return h("span", { class: "chip" }, text, removeButton(`drop-${input}-${index}`, text, drop));
    })));
}

function valueForm(view: View, inputs: Input[]): Child {
  const indexChoices = (input?: Input): Choice[] =>
    (input?.indices[0] ? [["*", "all"], ...plainChoices(input.indices[0].accounts)] : [["", "all"]]);
  const indexSelect = (input?: Input) => select("input-index", input?.indices.length ? "*" : "", indexChoices(input));
  let index = indexSelect(inputs[0]);
  const names = plainChoices(inputs.map((input) => input.name));
  const name = select("input-name", inputs[0]?.name ?? "", names, (chosen) => {
    const fresh = indexSelect(inputs.find((input) => input.name === chosen));
    index.replaceWith(fresh);
    index = fresh;
  });
  const value = textBox("input-value", "");
  value.required = true;
  const set = () => view.change(() => setValue(view, name.value, index.value, value.value.trim()));
  return form("set-input", "Set", set, field("Parameter", name), field("For", index), field("Value", value, "narrow"));
}

export function parameters(view: View, inputs: Input[]): Child {
  return inputs.length > 0 && [
    table("Parameters", ["Parameter", "Default", "Given (the last one counts)"], inputs.map((input) =>
      [[input.name, h("small", {}, input.description)], input.fallback, input.given.join("; ")])),
    valueForm(view, inputs),
  ];
}
