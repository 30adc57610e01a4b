/** Step 1: choosing a file, and seeing what was read from it. */
import type { Answers } from "../answers";
import { actions, commands, counted, failure, figures, logOf, notice, section, table } from "../blocks";
import { type Choice, button, disclosure, field, fileButton, form, plainChoices, select, textBox } from "../controls";
import { type Child, h } from "../dom";
import { Stop, describe, orStop, read, readingWords } from "../pipeline";
import { readAgain } from "../study";
import type { Step, View } from "../view";

function dropZone(view: View): Child {
  return h("div", { class: "drop" },
    h("div", {}, h("strong", {}, "Drop a SAM here"),
      h("p", {}, "Excel, OpenDocument, CSV, GAMS, GDX or HAR, as it was published; or a study workbook.")),
    actions(
      fileButton("choose", "Choose a file…", view.open, "primary"),
      view.study.kind !== "example" && button("example", "Open the example", () => view.open("example"))));
}

function kindNotice(view: View): Child {
  const { kind, scenarios } = view.study;
  if (kind === "study workbook") {
    return notice("note", "This is a study workbook",
      h("p", {}, `Its roles, parameters and ${counted(scenarios.list.length, "scenario")} are taken with its SAM.`),
      actions(button("skip", "Solve it now", () => view.go("results"))));
  }
  return kind === "example" && notice("note", "An example is open, ready to try",
    h("p", {}, "It is Israel in 2004, after Luckmann and McDonald (2014), in 100 million shekels. Some of its cells " +
      "are inferred and its elasticities are illustrative, so it is no source on Israel."),
    actions(button("walk", "Go step by step", () => view.go("check")),
      button("skip", "Solve its scenarios now", () => view.go("results"))));
}

async function readingForm(view: View): Promise<Child> {
  const listed = await orStop(describe("open", "parts", view.study.source));
  const parts = listed instanceof Stop ? [] : listed.parts;
  const reading = { ...view.study.reading };
  const kind = parts[0]?.option;
  const choices = parts.map((part): Choice => [part.name, `${part.name}: ${part.summary}`]);
  const text = (name: "range" | "where" | "encoding", label: string, hint: string) =>
    field(label, textBox(name, reading[name], (value) => (reading[name] = value.trim()), hint));
  const directions: Choice[] = [["", "columns pay rows"], ["transpose", "rows pay columns"]];
  const marks: Choice[] = [["", "as the file shows"], ...plainChoices(["point", "comma"])];
  return form("read-again", "Read again", () => view.change(() => readAgain(view.study, { ...reading })),
    kind && field(`Which ${kind} (--${kind})`, select("part", reading[kind], [["", "the likeliest"], ...choices],
      (name) => (reading[kind] = name)), "whole"),
    text("range", "Range (--range)", "such as B8:GN202"),
    text("where", "Lines or slice (--where)", "such as Year=2015"),
    field("Direction (--transpose)", select("transpose", reading.transpose ? "transpose" : "", directions,
      (value) => (reading.transpose = Boolean(value)))),
    field("Decimal mark (--decimal)",
      select("decimal", reading.decimal, marks, (mark) => (reading.decimal = mark))),
    text("encoding", "Code page (--encoding)", "such as CP1251"));
}

function matrix({ accounts, rows }: Answers["corner"]): Child {
  const made = table("The SAM", ["", ...rows.map((row) => row.name)], rows.map((row) => [row.name, ...row.cells]), 1);
  made.classList.add("matrix");
  const part = rows.length < accounts ? ` These are the ${rows.length} largest accounts of ${accounts}.` : "";
  return [h("p", { class: "hint" }, `Each column pays the rows.${part}`), made];
}

async function regions(view: View): Promise<Child> {
  const explained = await describe("open", "reading", ...readingWords(view.study));
  return table("The numbers in the file", ["Where", "What became of them", "Numbers"], explained.regions.map((region) =>
    [[region.sheet, region.range].filter(Boolean).join(", "), h(region.used ? "b" : "span", {}, region.reason),
      region.numbers]), 2);
}

async function draw(view: View): Promise<Child> {
  const made = await orStop(read(view.study));
  if (made instanceof Stop) {
    const back = view.undoOpen && actions(button("undo-open", "Back to the file before", view.undoOpen));
    return [dropZone(view), failure("No SAM could be read from this file", made, back),
      section("Say how to read it", await readingForm(view)), commands(made.failed)];
  }
  const corner = await describe("open", "corner", made.file);
  return [
    dropZone(view),
    kindNotice(view),
    section("What was read",
      figures([corner.accounts.toLocaleString("en"), "accounts"], [corner.cells, "cells that are not zero"],
        [corner.total, "sum of all cells"], [corner.gap, "largest gap in an account"]),
      logOf(made.own?.log ?? []),
      matrix(corner),
      disclosure("regions", "What became of every number in the file", () => regions(view)),
      disclosure("reading", "Read another sheet or range, or in another way", () => readingForm(view))),
    commands(made.own),
  ];
}

export const openStep: Step = {
  name: "open",
  label: "Open",
  title: "From a social accounting matrix to results",
  lead: "Check and balance a SAM, calibrate a CGE model to it, and solve your scenarios.",
  draw,
};
