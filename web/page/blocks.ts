/** The pieces from which steps are built: notices, tables, logs, commands and the library's own pages. */
import type { LogLine } from "../messages";
import { button, fileButton, removeButton } from "./controls";
import { type Child, h } from "./dom";
import { type Command, type Run, inputsOf, wordsOf } from "./engine";
import { type DataFile, givenFile, save, textOf } from "./files";
import { type Stop, warningsOf } from "./pipeline";
import { readAgain } from "./study";
import type { View } from "./view";

export type Tone = "good" | "note" | "warning" | "error";

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as "a, b and 4 more". */
export function firstOf(names: string[], most: number): string {
  return names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}

export function notice(tone: Tone, title: string, ...content: Child[]): HTMLElement {
  return h("div", { class: `notice ${tone}` }, h("strong", {}, title), content);
}

export function message(text: string): HTMLElement {
  return h("p", { class: "message" }, text);
}

export function actions(...buttons: Child[]): HTMLElement {
  return h("div", { class: "actions" }, buttons);
}

export function section(title: string, ...content: Child[]): HTMLElement {
  return h("section", {}, h("h2", {}, title), content);
}

export function figures(...pairs: [figure: string, label: string][]): HTMLElement {
  return h("div", { class: "figures" }, pairs.map(([figure, label]) => h("div", {}, h("b", {}, figure), label)));
}

/** The columns from `firstNumber` on are numbers. Too wide a table scrolls by itself, also by keyboard. */
export function table(label: string, headings: string[], rows: Child[][], firstNumber = headings.length): HTMLElement {
  const style = (column: number) => ({ class: column >= firstNumber && "number" });
  return h("div", { class: "table", role: "group", tabindex: "0", "aria-label": label }, h("table", {},
    h("thead", {}, h("tr", {}, headings.map((text, column) => h("th", { scope: "col", ...style(column) }, text)))),
    h("tbody", {}, rows.map((row) => h("tr", {}, row.map((cell, column) => h("td", style(column), cell)))))));
}

export function logOf(log: LogLine[]): Child {
  return log.length > 0 && h("ul", { class: "log" }, log.map((line) =>
    h("li", { class: line.kind }, line.kind === "warning" && h("b", {}, "Warning: "), line.text)));
}

/** A command's warnings often hold the reason, as when no scenario is solved. */
export function failure(title: string, stop: Stop, ...remedies: Child[]): HTMLElement {
  const reasons = warningsOf(stop.failed ? [stop.failed] : []).map((line) => message(line.text));
  const made = notice("error", title, reasons, message(stop.message), remedies);
  made.setAttribute("role", "alert");
  return made;
}

/** Double quotes serve in sh, cmd and PowerShell alike, unless the word holds what one of them expands. */
function shellWord(word: string): string {
  if (/^[\p{L}\p{N}_./=:+-]+$/u.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

function writtenInput(file: DataFile): Child {
  return file.text !== undefined && [
    h("div", { class: "caption" }, file.name, button(`save-${file.name}`, "Save", () => save(file), "quiet")),
    h("pre", {}, file.text),
  ];
}

/** The commands as they were run, with the files that the page wrote for them. */
export function commands(...given: (Run | Command | null | undefined)[]): Child {
  const list = given.flatMap((each) => (each ? ["command" in each ? each.command : each] : []));
  const text = list.map((command) => wordsOf(command).map(shellWord).join(" ")).join("\n");
  return list.length > 0 && h("aside", { class: "commands" },
    h("div", { class: "caption" }, "The same at a command line"),
    h("pre", { id: "commands" }, text),
    list.flatMap(inputsOf).map(writtenInput));
}

export function transposedNotice(view: View): Child {
  const { study } = view;
  const turned = { ...study.reading, transpose: !study.reading.transpose };
  const turn = () => view.change(() => readAgain(study, turned));
  return notice("error", "The payments run backwards", h("p", {}, "The rows seem to pay the columns."),
    actions(button("turn", "Read it the other way round", turn, "primary")));
}

/** A file that a step can do without: a button that takes it, or its name and a button that drops it. */
export function optionalFile(
  view: View, key: "accountsFile" | "constraintsFile" | "parametersFile", what: string,
): HTMLElement {
  const file = view.study[key];
  if (file) {
    const drop = removeButton(key, file.name, () => view.change(() => (view.study[key] = null)));
    return h("p", { class: "given" }, `${capitalised(what)} from `, h("b", {}, file.name), drop);
  }
  const take = (chosen: File) => view.change(async () => (view.study[key] = await givenFile(chosen)));
  return h("p", { class: "given" }, fileButton(key, `Take ${what} from a file…`, take, "quiet"));
}

/** A page that the library wrote, with the user's labels already escaped. A shadow root keeps its style apart. */
export function libraryPage(file: DataFile, hidden: string): HTMLElement {
  const page = new DOMParser().parseFromString(textOf(file), "text/html");
  const host = h("div", { class: "library-page" });
  const root = host.attachShadow({ mode: "open" });
  const fitting = `html{background:none}body{padding:0;max-width:none}${hidden}{display:none}`;
  root.append(page.documentElement, h("style", {}, fitting));
  for (const link of root.querySelectorAll("nav a")) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      root.getElementById(link.getAttribute("href")?.slice(1) ?? "")?.scrollIntoView();
    });
  }
  return host;
}
