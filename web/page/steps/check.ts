/** Step 2: the findings, and the corrections that they suggest. */
import type { Answers, Correction, Finding } from "../answers";
import {
  actions, capitalised, commands, failure, libraryPage, message, notice, section, transposedNotice,
} from "../blocks";
import { button, disclosure, field, form, plainChoices, removeButton, select, textBox } from "../controls";
import { type Child, h } from "../dom";
import { Stop, checkPage, corrected, findings, orStop, saysTransposed } from "../pipeline";
import { correct } from "../study";
import type { Step, View } from "../view";

function inWords(fix: Correction): string {
  const cell = `[${fix.row}, ${fix.column}]`;
  if (fix.before === undefined) return `Set ${cell} to ${fix.after}`;
  if (fix.option === "move") return `Move ${fix.before} from ${cell} to [${fix.toRow ?? ""}, ${fix.toColumn ?? ""}]`;
  return `Change ${cell} from ${fix.before} to ${fix.after}`;
}

function findingNotice(view: View, finding: Finding, number: number): Child {
  const earlier = view.study.corrections; // so that a double click corrects once
  const offers = finding.corrections.map((fix, i) => button(`fix-${number}-${i}`,
    (i ? "Or: " : "") + inWords(fix), () => view.change(() => correct(view.study, [...earlier, fix])),
    i ? "fix" : "fix primary"));
  const title = `${capitalised(finding.severity)}: ${finding.code}`;
  return notice(finding.severity, title, message(finding.message),
    offers.length ? actions(offers) : finding.fix && h("p", { class: "hint" }, `Remedy: ${finding.fix}`));
}

function correctionsMade(view: View): Child {
  const made = view.study.corrections;
  const last = made.length - 1; // each rests on those before it
  const undo = () => view.change(() => correct(view.study, made.slice(0, last)));
  return made.length > 0 && notice("good", "Your corrections",
    h("ul", {}, made.map((fix, i) =>
      h("li", {}, inWords(fix), i === last && removeButton("undo", "the last correction", undo, "Undo")))),
    h("p", { class: "hint" }, "They are made to a copy. Your file is as it was."));
}

function overruling(view: View): Child {
  const { overruled } = view.study;
  return h("p", { class: "given" },
    overruled ? "You chose to balance the SAM as it is." : "Look the cell up in your source before you change it.",
    button("overrule", overruled ? "Undo" : "The cells are right: let me balance",
      () => view.change(() => (view.study.overruled = !overruled)), "quiet"));
}

/** As in a CSV file, which is how --set takes a name. */
function quotedName(name: string): string {
  return /[,="]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

function cellForm(view: View, accounts: string[]): Child {
  const earlier = view.study.corrections;
  const accountList = (id: string) => select(id, accounts[0] ?? "", plainChoices(accounts));
  const [rows, columns, box] = [accountList("cell-row"), accountList("cell-column"), textBox("cell-value", "")];
  box.required = true;
  const set = () => {
    const [row, column, after] = [rows.value, columns.value, box.value.trim()];
    const argument = `${quotedName(row)},${quotedName(column)}=${after}`;
    view.change(() => correct(view.study, [...earlier, { option: "set", argument, row, column, after }]));
  };
  return form("set-cell", "Set", set,
    field("Row, which receives", rows), field("Column, which pays", columns), field("Value", box, "narrow"));
}

function verdict(found: Answers["findings"]): Child {
  if (!found.findings.some((finding) => finding.severity === "error"))
    return notice("good", "The SAM is valid", h("p", {}, "Each account's receipts equal its payments."));
  return notice("note", "No single cell is suspected",
    h("p", {}, "Read the findings, then go on. Step 4 balances and cleans, and shows what that moves."));
}

async function draw(view: View): Promise<Child> {
  const fixed = await orStop(corrected(view.study));
  if (fixed instanceof Stop && fixed.step === "check")
    return [correctionsMade(view), failure("A correction cannot be made", fixed), commands(fixed.failed)];
  if (fixed instanceof Stop) throw fixed;
  const found = await findings(view.study);
  const page = await checkPage(view.study);
  const notices = found.findings.map((finding, i) => ({ finding, drawn: findingNotice(view, finding, i) }));
  const withFix = (has: boolean) =>
    notices.filter(({ finding }) => finding.corrections.length > 0 === has).map(({ drawn }) => drawn);
  const all = found.likelyMistake
    ? [section("Correct this first", withFix(true), overruling(view)), section("Other findings", withFix(false))]
    : [verdict(found), notices.length > 0 && section("Findings", notices.map(({ drawn }) => drawn))];
  return [
    correctionsMade(view),
    found.findings.some(saysTransposed) ? transposedNotice(view) : all,
    disclosure("own-cell", "Correct a cell yourself", () => cellForm(view, found.accounts)),
    libraryPage(page.file, "header,#s0"),
    commands(fixed.own, page.own),
  ];
}

export const checkStep: Step = {
  name: "check",
  label: "Check",
  title: "Check the SAM",
  lead: "Mistakes are corrected here. Gaps that no mistake explains are closed later, by balancing.",
  draw,
};
