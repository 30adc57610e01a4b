/** Step 8: saving the study workbook, the results and the SAM. */
import { actions, commands, logOf, notice, section } from "../blocks";
import { type Choice, button, field, form, select } from "../controls";
import { type Child, h } from "../dom";
import { save } from "../files";
import {
  type Made, balanced, cleaned, converted, nameFor, report, scenariosFile, studyWorkbook, warningsOf, withRoles,
} from "../pipeline";
import type { Study } from "../study";
import type { Step, View } from "../view";

const STAGES = [
  { name: "ready", label: "balanced, and cleaned for the model", make: cleaned },
  { name: "balanced", label: "balanced", make: balanced },
  { name: "corrected", label: "as read, with your corrections", make: withRoles },
];

/** Of the library's formats. One that is not here goes by its own name. */
const FORMATS: Record<string, { label: string; extension: string } | undefined> = {
  xlsx: { label: "Excel workbook", extension: "xlsx" },
  csv: { label: "CSV, as a matrix", extension: "csv" },
  long: { label: "CSV, a line for each cell", extension: "csv" },
  gams: { label: "GAMS text", extension: "gms" },
  gdx: { label: "GDX, for GAMS", extension: "gdx" },
  har: { label: "HAR, for GEMPACK", extension: "har" },
  xml: { label: "samkit's stream, with roles and history", extension: "xml" },
};

const RESULTS: Choice[] = [
  ["xlsx", "Excel workbook"], ["html", "Report as a web page"], ["csv", "Every variable as CSV"], ["gdx", "GDX"],
];

const choice = { stage: "ready", format: "xlsx" };
const lastSaved = new WeakMap<Study, Made>();

function download(view: View, make: () => Promise<Made>): void {
  view.change(async () => {
    const made = await make();
    lastSaved.set(view.study, made);
    save(made.file);
  });
}

export function resultButtons(view: View): Child {
  return actions(RESULTS.map(([extension, label]) =>
    button(`save-${extension}`, label, () => download(view, () => report(view.study, extension)), "save")));
}

/** A sheet cannot hold draws or groups of shocks, so a study that has them is saved as two files. */
function studyButtons(view: View): Child {
  const { study } = view;
  const workbook = (withScenarios: boolean) => () => download(view, () => studyWorkbook(study, withScenarios));
  return actions(
    button("save-study", "Study workbook", workbook(true), "primary save"),
    study.scenarios.list.some((scenario) => scenario.rest.size) && [
      button("save-rest", "The workbook without its scenarios", workbook(false), "save"),
      button("save-scenarios", "The scenarios alone", () => save(scenariosFile(study)), "save"),
    ]);
}

async function samFile(study: Study): Promise<Made> {
  const { stage, format } = choice;
  const make = STAGES.find((each) => each.name === stage)?.make ?? cleaned;
  return converted(await make(study), format, nameFor(study, `sam-${stage}.${FORMATS[format]?.extension ?? format}`));
}

function samForm(view: View): Child {
  const stages = STAGES.map((stage): Choice => [stage.name, stage.label]);
  const formats = view.catalogue.formats.map((name): Choice => [name, FORMATS[name]?.label ?? name]);
  return form("save-sam", "Download", () => download(view, () => samFile(view.study)),
    field("Which", select("stage", choice.stage, stages, (name) => (choice.stage = name))),
    field("Format", select("format", choice.format, formats, (name) => (choice.format = name))));
}

function draw(view: View): Promise<Child> {
  const saved = lastSaved.get(view.study);
  const warnings = warningsOf(saved?.own ? [saved.own] : []);
  return Promise.resolve([
    saved && notice(warnings.length ? "warning" : "good", `Downloaded ${saved.file.name}`, logOf(warnings)),
    section("The study",
      h("p", {}, "One workbook with the corrected SAM, the roles, the parameters and the scenarios. " +
        "Edit it in Excel, send it to a colleague, or drop it on this page to go on."),
      studyButtons(view)),
    section("The results", resultButtons(view)),
    section("The SAM", samForm(view)),
    saved && commands(...saved.runs),
  ]);
}

export const downloadStep: Step = {
  name: "download",
  label: "Download",
  title: "Download",
  lead: "The page keeps nothing once it is closed, so save the study if you mean to come back to it.",
  draw,
};
