/** Step 9: saving the study workbook, the results and the SAM. */
import type { Done, Message } from "../../messages";
import { actions, notice, section } from "../blocks";
import { catalogue } from "../catalogue";
import { type Choice, button, field, form, select } from "../controls";
import { type Child, h } from "../dom";
import { save } from "../files";
import { type Purpose, report, run, scenariosFile, warningsIn } from "../runner";
import { logOf } from "../stops";
import { type Study, nameFor, valuesOf } from "../study";
import type { Step, View } from "../view";

/** Each is the SAM as a step of the runner leaves it. */
const STAGES = [
  { name: "ready", label: "balanced, and cleaned for the model", until: "clean" },
  { name: "balanced", label: "balanced, with any splits and mergers", until: "merge" },
  { name: "corrected", label: "as read, with your corrections", until: "correct" },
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

const REPORTS: Choice[] = [["xlsx", "Excel workbook"], ["html", "Report as a web page"]];

const choice = { stage: "ready", format: "xlsx" };
const lastSaved = new WeakMap<Study, { name: string; warnings: Message[] }>();

function download({ study, change }: View, ending: string, make: () => Promise<Done>): void {
  change(async () => {
    const [name, { bytes, own }] = [nameFor(study, ending), await make()];
    lastSaved.set(study, { name, warnings: warningsIn(own) });
    save({ name, bytes });
  });
}

export function reportButtons(view: View, purpose: Purpose): Child {
  const isOfModel = purpose === "scenarios";
  const tables: Choice[] = isOfModel ? [["csv", "Every variable as CSV"], ["gdx", "GDX"]] : [["csv", "CSV"]];
  if (isOfModel && valuesOf(view.study, "survey").length) tables.push(["poverty", "Poverty as CSV"]);
  return actions([...REPORTS, ...tables].map(([format, label]) => {
    const ending = format === "poverty" ? "poverty.csv" : `${isOfModel ? "results" : purpose}.${format}`;
    const press = () => download(view, ending, () => report(view.study, purpose, format));
    return button(`save-${format}`, label, press, "save");
  }));
}

/** A workbook only names a file such as a map, so one that the page wrote must be saved too. */
function studyButtons(view: View): Child {
  const { study } = view;
  const workbook = () => download(view, "study.xlsx", () => run(study,
    { until: "correct", topic: "workbook", argument: nameFor(study, "study.xlsx"), purpose: "scenarios" }));
  const written = study.settings.flatMap(([, value]) => study.files.get(value) ?? []).filter((file) => file.text);
  return actions(button("save-study", "Study workbook", workbook, "primary save"),
    button("save-scenarios", "The scenarios alone", () => save(scenariosFile(study)), "save"),
    written.map((file) => button(`save-${file.name}`, `${file.name}, to keep beside it`, () => save(file), "save")));
}

function samForm(view: View): Child {
  const stages = STAGES.map((stage): Choice => [stage.name, stage.label]);
  const formats = catalogue.formats.map((name): Choice => [name, FORMATS[name]?.label ?? name]);
  const saveSam = () => {
    const { stage, format } = choice;
    const until = STAGES.find((each) => each.name === stage)?.until ?? "clean";
    download(view, `sam-${stage}.${FORMATS[format]?.extension ?? format}`,
      () => run(view.study, { until, topic: "sam", argument: format }));
  };
  return form("save-sam", "Download", saveSam,
    field("Which", select("stage", choice.stage, stages, (name) => (choice.stage = name))),
    field("Format", select("format", choice.format, formats, (name) => (choice.format = name))));
}

function draw(view: View): Promise<Child> {
  const saved = lastSaved.get(view.study);
  return Promise.resolve([
    saved && notice(saved.warnings.length ? "warning" : "good", `Downloaded ${saved.name}`,
      logOf(view, "saved", saved.warnings)),
    section("The study",
      h("p", {}, "One workbook with the corrected SAM, the roles, the parameters, the scenarios and the settings. " +
        "Edit it in Excel, send it to a colleague, or drop it on this page to go on. " +
        "Keep any other file that a setting names beside it, such as a survey."),
      studyButtons(view)),
    section("The results", reportButtons(view, "scenarios")),
    section("The SAM", samForm(view)),
  ]);
}

export const downloadStep: Step = {
  name: "download",
  label: "Download",
  title: "Download",
  lead: "The page keeps nothing once it is closed, so save the study if you mean to come back to it.",
  draw,
};
