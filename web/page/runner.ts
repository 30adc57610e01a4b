/** Asking the library's runner about a study. It decides which steps are done, and where they must stop. */
import type { Done, Message, Value } from "../messages";
import type { Answers } from "./answers";
import { type StepName, homeOfSetting, homeOfStep, stepsFrom } from "./catalogue";
import { ask } from "./engine";
import { type DataFile, textOf, writtenFile } from "./files";
import { areBlank, scenariosText } from "./scenarios";
import { type Study, nameFor } from "./study";
import { lines } from "./tree";

/** Work cannot go on. `step` is where the user can mend that, or null if no step of the runner failed. */
export class Stop extends Error {
  constructor(readonly step: StepName | null, readonly failure: Message, readonly warnings: Message[]) {
    super(failure.text);
  }
}

export async function orStop<T>(work: Promise<T>): Promise<T | Stop> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Stop) return error;
    throw error;
  }
}

/** A run gives multipliers or solves a model, and has the settings of one of these. Scenarios are left out until they
 * are solved, so that one which is half written stops no earlier step. */
export type Purpose = "model" | "scenarios" | "multipliers";

export interface Asking {
  until: string;
  topic?: string;
  argument?: string;
  purpose?: Purpose;
}

function serves(name: string, purpose: Purpose): boolean {
  const distance = stepsFrom("multipliers", name);
  if (purpose === "multipliers") return distance <= 0;
  return distance !== 0 && (purpose === "scenarios" || stepsFrom("solve", name) !== 0);
}

export function scenariosFile(study: Study): DataFile {
  return writtenFile(nameFor(study, "scenarios.yaml"), scenariosText(study.scenarios));
}

/** By setting. The page's own parameters come last, so that they override those of a file. */
export function writtenFiles(study: Study, purpose: Purpose): [setting: string, file: DataFile][] {
  const values = new Map([...study.parameters].map(([input, byIndex]) => [input, byIndex.get("") ?? byIndex]));
  const parameters = lines(values).map((line) => `${line}\n`).join("");
  const files: [string, DataFile][] = [];
  if (values.size) files.push(["parameters", writtenFile(nameFor(study, "my-parameters.yaml"), parameters)]);
  if (!areBlank(study.scenarios)) files.push(["scenarios", scenariosFile(study)]);
  return files.filter(([setting]) => serves(setting, purpose));
}

export function warningsIn(log: Message[]): Message[] {
  return [...new Map(log.filter((each) => each.level === "warning").map((each) => [each.text, each])).values()];
}

function orFailure(done: Done, isOfRun: boolean): Done {
  if (!done.failure) return done;
  const step = done.refused ? homeOfSetting(done.refused) : homeOfStep(done.failure.step);
  throw new Stop(isOfRun || done.refused ? step : null, done.failure, warningsIn(done.own));
}

/** `activity` says what the user is waiting for. */
export async function run(study: Study, asking: Asking, activity = "Working"): Promise<Done> {
  const { until, topic = "", argument = "", purpose = "model" } = asking;
  const written = writtenFiles(study, purpose);
  const all = [...study.settings.filter(([name]) => serves(name, purpose)),
    ...written.map(([setting, file]): Value => [setting, file.name])];
  if (purpose === "multipliers") all.push(["multipliers", "yes"]);
  // For multipliers, a file may also be read as an input-output table.
  const isEarly = ([name]: Value) => stepsFrom("read", name) <= 0 || name === "multipliers" || name === "io-table";
  const later = all.filter((each) => !isEarly(each));
  const question = { operands: study.operands, early: all.filter(isEarly), later };
  const files = [...study.files.values(), ...written.map(([, file]) => file)];
  const reached = orFailure(await ask({ ...question, until, topic: "", argument: "" }, files, activity), true);
  if (!topic) return reached;
  return orFailure(await ask({ ...question, until, topic, argument }, files, activity), topic === "report");
}

function parsed(done: Done): unknown {
  return JSON.parse(textOf(done));
}

/** Of the study as the runner's step `until` leaves it. */
export async function describe<Topic extends keyof Answers>(
  study: Study, topic: Topic, until: string, argument = "", purpose: Purpose = "model",
): Promise<Answers[Topic]> {
  return parsed(await run(study, { until, topic, argument, purpose }, "Looking it over")) as Answers[Topic];
}

/** Of the first of these files, with no run. */
export async function describeFile<Topic extends keyof Answers>(
  topic: Topic, ...files: DataFile[]
): Promise<Answers[Topic]> {
  const question = { operands: [], early: [], later: [], until: "", topic, argument: files[0]?.name ?? "" };
  return parsed(orFailure(await ask(question, files, "Looking it over"), false)) as Answers[Topic];
}

/** What sam-run writes. A fault in the scenarios would stop it before the check, and be taken for the check's, so
 * the run is first brought past that point. */
export function report(study: Study, purpose: Purpose, format: string): Promise<Done> {
  const activity = purpose === "scenarios" ? "Solving" : "Working";
  return run(study, { until: "correct", topic: "report", argument: format, purpose }, activity);
}
