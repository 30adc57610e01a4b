/** Showing why work stopped, with each remedy as a button. */
import type { Message, Value } from "../messages";
import { actions, capitalised, message, notice } from "./blocks";
import { settingNamed } from "./catalogue";
import { button, fileButton } from "./controls";
import { type Child, h } from "./dom";
import { givenFile } from "./files";
import type { Stop } from "./runner";
import { addValue, setValues, valuesOf } from "./study";
import type { View } from "./view";

function inWords([name, value]: Value): string {
  return settingNamed(name).type === "switch" ? settingNamed(name).help : `${name}: ${value}`;
}

/** A switch that is asked for though it is on, as when a transposed reading runs backwards, is turned off. */
export function remedyButtons({ study, change }: View, id: string, { remedies }: Message): Child {
  const distinct = new Map(remedies.map((remedy) => [capitalised(remedy.map(inWords).join("; ")), remedy]));
  return [...distinct].map(([label, remedy], i) => {
    const areOn = remedy.filter(([name]) => settingNamed(name).type === "switch" && valuesOf(study, name).length);
    return button(`${id}-${i}`, areOn.length === remedy.length ? `Undo: ${label}` : label, () => change(() => {
      if (areOn.length === remedy.length) for (const [name] of remedy) setValues(study, name, []);
      else for (const value of remedy) addValue(study, ...value);
    }), "remedy");
  });
}

export function logOf(view: View, id: string, log: Message[]): Child {
  return log.length > 0 && h("ul", { class: "log" }, log.map((line, i) => h("li", { class: line.level },
    line.level === "warning" && h("b", {}, "Warning: "), line.text,
    line.level === "warning" && remedyButtons(view, `${id}-${i}`, line))));
}

/** The page sees only the files that it is given, so it asks for one that another names. */
function missingFile({ study, change }: View, path: string): Child {
  const take = (file: File) => change(async () => study.files.set(path, { ...await givenFile(file), name: path }));
  return fileButton("missing", `Give the page ${path}…`, take, "primary");
}

/** Warnings often hold the reason, as when no scenario is solved. */
export function failure(view: View, title: string, stop: Stop, ...others: Child[]): HTMLElement {
  const { code, place } = stop.failure;
  const made = notice("error", title, stop.warnings.map((line) => message(line.text)), message(stop.message),
    actions(code === "cannot-read" && missingFile(view, place), remedyButtons(view, "remedy", stop.failure), others));
  made.setAttribute("role", "alert");
  return made;
}
