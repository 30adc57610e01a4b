/** The pieces from which steps are built: notices, tables and the library's own pages. */
import { type Child, h } from "./dom";
import { textOf } from "./files";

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

/** A page that the library wrote, with the user's labels already escaped. A shadow root keeps its style apart. */
export function libraryPage(file: { bytes: Uint8Array }, hidden: string): HTMLElement {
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
