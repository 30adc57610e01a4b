/** Step 2: the findings, and the corrections that they suggest. */
import type { Answers, Correction, Finding } from "../answers";
import { actions, capitalised, libraryPage, message, notice, section } from "../blocks";
import { settingNamed } from "../catalogue";
import { commands } from "../commands";
import { button, disclosure, field, form, plainChoices, removeButton, select, textBox } from "../controls";
import { type Child, h } from "../dom";
import { Stop, describe, orStop, run } from "../runner";
import { failure } from "../stops";
import { addValue, dropValue, setValues, valuesOf } from "../study";
import type { Step, View } from "../view";

function inWords(fix: Correction): string {
  const cell = `[${fix.row}, ${fix.column}]`;
  if (fix.option === "move") return `Move ${fix.before} from ${cell} to [${fix.toRow ?? ""}, ${fix.toColumn ?? ""}]`;
  return `Change ${cell} from ${fix.before} to ${fix.after}`;
}

function findingNotice(view: View, finding: Finding, number: number): Child {
  const offers = finding.corrections.map((fix, i) => button(`fix-${number}-${i}`,
    (i ? "Or: " : "") + inWords(fix), () => view.change(() => addValue(view.study, fix.option, fix.argument)),
    i ? "fix" : "fix primary"));
  const title = `${capitalised(finding.severity)}: ${finding.code}`;
  return notice(finding.severity, title, message(finding.message),
    offers.length ? actions(offers) : finding.fix && h("p", { class: "hint" }, `Remedy: ${finding.fix}`));
}

function correctionsMade(view: View): Child {
  const made = view.study.settings.filter(([name]) => settingNamed(name).steps.includes("correct"));
  const undo = (name: string, value: string) => view.change(() => dropValue(view.study, name, value));
  return made.length > 0 && notice("good", "Your corrections",
    h("ul", {}, made.map(([name, value], i) => h("li", {}, `${capitalised(name)} ${value}`,
      i === made.length - 1 && // each rests on those before it
        removeButton("undo", "the last correction", () => undo(name, value), "Undo")))),
    h("p", { class: "hint" }, "They are made to a copy. Your file is as it was."));
}

function overruling(view: View): Child {
  const overruled = valuesOf(view.study, "keep-suspects").length > 0;
  return h("p", { class: "given" },
    overruled ? "You chose to balance the SAM as it is." : "Look the cell up in your source before you change it.",
    button("overrule", overruled ? "Undo" : "The cells are right: let me balance",
      () => view.change(() => setValues(view.study, "keep-suspects", overruled ? [] : ["yes"])), "quiet"));
}

/** As in a CSV file, which is how the setting `set` takes a name. */
function quotedName(name: string): string {
  return /[,="]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

async function cellForm(view: View): Promise<Child> {
  const accounts = (await describe(view.study, "accounts", "read")).names;
  const accountList = (id: string) => select(id, accounts[0] ?? "", plainChoices(accounts));
  const [rows, columns, box] = [accountList("cell-row"), accountList("cell-column"), textBox("cell-value", "")];
  box.required = true;
  const set = () => view.change(() =>
    addValue(view.study, "set", `${quotedName(rows.value)},${quotedName(columns.value)}=${box.value.trim()}`));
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
  const { study } = view;
  const fixed = await orStop(run(study, { until: "correct" }));
  if (fixed instanceof Stop && fixed.step === "check")
    return [correctionsMade(view), failure(view, "A correction cannot be made", fixed)];
  const found = await describe(study, "findings", "correct");
  const page = await run(study, { until: "correct", topic: "check" }, "Checking");
  const checked = await orStop(run(study, { until: "check", purpose: "scenarios" }, "Checking"));
  const stop = checked instanceof Stop && checked.failure.code !== "likely-mistake" && checked;
  const notices = found.findings.map((finding, i) => ({ finding, drawn: findingNotice(view, finding, i) }));
  const withFix = (has: boolean) =>
    notices.filter(({ finding }) => finding.corrections.length > 0 === has).map(({ drawn }) => drawn);
  const all = found.likelyMistake
    ? [section("Correct this first", withFix(true), overruling(view)), section("Other findings", withFix(false))]
    : [verdict(found), notices.length > 0 && section("Findings", notices.map(({ drawn }) => drawn))];
  return [
    correctionsMade(view),
    stop ? failure(view, "The SAM cannot be used as it was read", stop) : all,
    disclosure("own-cell", "Correct a cell yourself", () => cellForm(view)),
    libraryPage(page, "header,#s0"),
  ];
}

export const checkStep: Step = {
  name: "check",
  label: "Check",
  title: "Check the SAM",
  lead: "Mistakes are corrected here. Gaps that no mistake explains are closed later, by balancing.",
  draw,
  commands: (study) => commands(study, "correct", "model", "sam-check"),
};
