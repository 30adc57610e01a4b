/** All that the user has given and chosen. Everything else is computed from it. */
import type { Value } from "../messages";
import { homeOfSetting, settingNamed } from "./catalogue";
import type { DataFile } from "./files";
import type { Scenarios } from "./scenarios";

export interface Study {
  kind: "sam" | "study workbook" | "example";
  operands: string[]; // the files that were opened
  files: Map<string, DataFile>; // those, and any that a setting or another file names
  settings: Value[]; // in the order given
  ownModel: string; // of a workbook or a stream, which counts if no setting names one
  parameters: Map<string, Map<string, string>>; // by input, then by its first index
  scenarios: Scenarios;
}

/** That the suspected cells are right, and that stranded cells may be lost, is said of one SAM only. */
const VERDICTS = ["keep-suspects", "drop-stranded"];

export function valuesOf(study: Study, name: string): string[] {
  return study.settings.filter((each) => each[0] === name).map(([, value]) => value);
}

/** Another reading is another SAM, to which the corrections and roles do not belong. */
function outdates(changed: string, name: string): boolean {
  const isCorrection = (each: string) => settingNamed(each).steps.includes("correct");
  if (homeOfSetting(changed) === "open") return isCorrection(name) || name === "role" || VERDICTS.includes(name);
  return isCorrection(changed) && VERDICTS.includes(name);
}

export function setValues(study: Study, name: string, values: string[]): void {
  const kept = study.settings.filter(([each]) => each !== name && !outdates(name, each));
  study.settings = [...kept, ...values.map((value): Value => [name, value])];
}

/** A setting that repeats gains the value, or has it moved to the end. Any other loses its old one. */
export function addValue(study: Study, name: string, value: string): void {
  if (settingNamed(name).repeats) dropValue(study, name, value);
  else setValues(study, name, []);
  study.settings = [...study.settings, [name, value]];
}

export function dropValue(study: Study, name: string, value: string): void {
  study.settings = study.settings.filter((each) => (each[0] === name ? each[1] !== value : !outdates(name, each[0])));
}

/** It replaces a file of its name that the setting had. It is renamed if that name has another use. */
export function addFile(study: Study, setting: string, file: DataFile): void {
  const isTaken = (name: string) =>
    study.operands.includes(name) || study.settings.some((each) => each[0] !== setting && each[1] === name);
  let name = file.name;
  while (isTaken(name)) name = `other-${name}`;
  study.files.set(name, { ...file, name });
  addValue(study, setting, name);
}

/** Such as kenya-results.html, for kenya.xlsx. */
export function nameFor(study: Study, ending: string): string {
  return `${(study.operands[0] ?? "").replace(/(?<=.)\.[^.]*$/, "")}-${ending}`;
}
