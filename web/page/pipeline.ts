/** The commands that take a study from its file to its results. Each step first asks for the one before it. */
import type { LogLine } from "../messages";
import type { Answers, Finding } from "./answers";
import { type Command, type Run, run } from "./engine";
import { type DataFile, textOf, writtenFile } from "./files";
import { inheritedClosure, scenariosText } from "./scenarios";
import type { Study } from "./study";
import { inline, lines } from "./tree";

export type StepName = "open" | "check" | "roles" | "balance" | "portrait" | "scenarios" | "results" | "download";

/** Work cannot go on, and `step` is where the user can mend that. */
export class Stop extends Error {
  constructor(readonly step: StepName, message: string, readonly failed?: Run) {
    super(message);
  }
}

/** A file, and the runs that led to it. `own` is the last, unless the step had nothing to do. */
export interface Made {
  file: DataFile;
  own: Run | null;
  runs: Run[];
}

type Words = Command["words"];

export async function orStop<T>(work: Promise<T>): Promise<T | Stop> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Stop) return error;
    throw error;
  }
}

async function make(step: StepName, activity: string, command: Command, before?: Made): Promise<Made> {
  const own = await run(command, activity);
  if (own.file) return { file: own.file, own, runs: [...(before?.runs ?? []), own] };
  const errors = own.log.filter((line) => line.kind === "error");
  throw new Stop(step, errors.map((line) => line.text).join("\n"), own);
}

export async function describe<Topic extends keyof Answers>(
  step: StepName, topic: Topic, ...words: Words
): Promise<Answers[Topic]> {
  const command = { words: ["describe", "--topic", topic, ...words], output: ".answer" };
  return JSON.parse(textOf((await make(step, "Looking it over", command)).file)) as Answers[Topic];
}

/** Such as kenya-balanced.xml, for kenya.xlsx. */
export function nameFor(study: Study, ending: string): string {
  return `${study.source.name.replace(/(?<=.)\.[^.]*$/, "")}-${ending}`;
}

function option(name: string, value: string | DataFile | null): Words {
  return value ? [`--${name}`, value] : [];
}

function unchanged(before: Made): Made {
  return { ...before, own: null };
}

export function readingWords({ source, reading }: Study): Words {
  const { transpose, where, ...plain } = reading;
  return [
    source,
    ...Object.entries(plain).flatMap(([name, value]) => option(name, value)),
    ...where.split(";").flatMap((condition) => option("where", condition.trim())),
    ...(transpose ? ["--transpose"] : []),
  ];
}

export function read(study: Study): Promise<Made> {
  const words = ["sam-read", ...readingWords(study)];
  return make("open", "Reading the file", { words, output: nameFor(study, "read.xml") });
}

export async function corrected(study: Study): Promise<Made> {
  const before = await read(study);
  if (!study.corrections.length) return unchanged(before);
  const words = ["sam-clean", before.file, ...study.corrections.flatMap((fix) => option(fix.option, fix.argument))];
  return make("check", "Correcting", { words, output: nameFor(study, "corrected.xml") }, before);
}

export async function withRoles(study: Study): Promise<Made> {
  const before = await corrected(study);
  const given = [...study.roles].flatMap(([account, role]) => option("role", `${account}=${role}`));
  if (!study.accountsFile && !given.length) return unchanged(before);
  const words = ["sam-read", before.file, ...option("accounts", study.accountsFile), ...given];
  return make("roles", "Giving the roles", { words, output: nameFor(study, "roles.xml") }, before);
}

export async function findings(study: Study): Promise<Answers["findings"]> {
  return describe("check", "findings", (await withRoles(study)).file);
}

export async function checkPage(study: Study): Promise<Made> {
  const before = await withRoles(study);
  return make("check", "Checking", { words: ["sam-check", before.file], output: nameFor(study, "check.html") }, before);
}

/** Balancing dropped cells that rounding does not explain. The user may accept that. */
export class Loss extends Stop {}

/** It stops where sam-run does. */
export async function balanced(study: Study): Promise<Made> {
  const before = await withRoles(study);
  const found = await findings(study);
  if (found.findings.some(saysTransposed)) throw new Stop("check", "The payments seem to run backwards.");
  if (found.likelyMistake && !study.overruled)
    throw new Stop("check", "A cell is probably wrong, and balancing would spread its error over the whole SAM.");
  const settings = ["--method", study.method, ...option("constraints", study.constraintsFile)];
  const words = ["sam-balance", before.file, ...settings, "--drop-stranded"];
  const made = await make("balance", "Balancing", { words, output: nameFor(study, "balanced.xml") }, before);
  const loss = await orStop(describe("balance", "loss", before.file, made.file, ...settings));
  if (loss instanceof Stop && !study.acceptsLoss) throw new Loss("balance", loss.message);
  if (loss instanceof Stop || !loss.secondEntries || !made.own) return made;
  const text = `of the cells dropped, ${loss.secondEntries} only entered a payment a second time`;
  return { ...made, own: { ...made.own, log: [...made.own.log, { kind: "note", text }] } };
}

export function saysTransposed(finding: Finding): boolean {
  return finding.code === "transposed-matrix";
}

/** Cleaning guesses on the balanced SAM, so these guesses are made on it too wherever it can be had. */
export async function roles(study: Study): Promise<Answers["roles"]> {
  const even = await orStop(balanced(study));
  return describe("roles", "roles", (even instanceof Stop ? await withRoles(study) : even).file);
}

export async function cleaned(study: Study): Promise<Made> {
  const before = await balanced(study);
  const guesses = await roles(study);
  if (guesses.transposed) throw new Stop("roles", "The payments seem to run backwards.");
  if (guesses.accounts.some((account) => account.matters))
    throw new Stop("roles", "A role is in doubt, and would change the results.");
  const words = ["sam-clean", before.file, "--for", study.model, "--pro-rata-exports"];
  return make("balance", "Cleaning", { words, output: nameFor(study, "ready.xml") }, before);
}

export async function portrait(study: Study): Promise<Made> {
  const before = await balanced(study);
  const command = { words: ["sam-report", before.file], output: nameFor(study, "portrait.html") };
  return make("roles", "Drawing the portrait", command, before);
}

/** The page's own values come last, so that they override those of the file. */
function parameterWords(study: Study): Words {
  const values = new Map([...study.parameters].map(([input, byIndex]) => [input, byIndex.get("") ?? byIndex]));
  const own = values.size ? writtenFile(nameFor(study, "my-parameters.yaml"), `${lines(values).join("\n")}\n`) : null;
  return [...option("parameters", study.parametersFile), ...option("parameters", own)];
}

export async function calibrated(study: Study): Promise<Made> {
  const before = await cleaned(study);
  const words = ["sam-calibrate", before.file, "--model", study.model, ...parameterWords(study)];
  return make("scenarios", "Calibrating", { words, output: nameFor(study, "base.xml") }, before);
}

/** Its `reach` has an item for each scenario. */
export async function modelLists(study: Study): Promise<Answers["model"]> {
  const base = await calibrated(study);
  const inherited = inheritedClosure(study.scenarios);
  const closures = inline(study.scenarios.list.map((scenario) => new Map([...inherited, ...scenario.closure])));
  return describe("scenarios", "model", base.file, writtenFile("closure", closures));
}

export function scenariosFile(study: Study): DataFile {
  return writtenFile(nameFor(study, "scenarios.yaml"), scenariosText(study.scenarios));
}

export function solveCommand(study: Study, base: DataFile): Command {
  return { words: ["sam-solve", base, "--scenarios", scenariosFile(study)], output: nameFor(study, "results.xml") };
}

export async function solved(study: Study): Promise<Made> {
  const before = await calibrated(study);
  return make("scenarios", "Solving", solveCommand(study, before.file), before);
}

export async function report(study: Study, extension: string): Promise<Made> {
  const before = await solved(study);
  const command = { words: ["sam-report", before.file], output: nameFor(study, `results.${extension}`) };
  return make("results", "Writing the report", command, before);
}

export function converted(before: Made, format: string, output: string): Promise<Made> {
  return make("download", "Writing the SAM", { words: ["sam-read", before.file, "--to", format], output }, before);
}

export async function studyWorkbook(study: Study, withScenarios: boolean): Promise<Made> {
  const before = await withRoles(study);
  const words = ["sam-run", before.file, "--method", study.method, ...option("constraints", study.constraintsFile),
    "--model", study.model, ...parameterWords(study),
    ...option("scenarios", withScenarios ? scenariosFile(study) : null)];
  const command = { words, outputOption: "--template", output: nameFor(study, "study.xlsx") };
  return make("download", "Writing the workbook", command, before);
}

export function warningsOf(runs: Run[]): LogLine[] {
  return runs.flatMap((each) => each.log).filter((line) => line.kind === "warning");
}
