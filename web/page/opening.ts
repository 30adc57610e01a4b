/** Making a study of the files that the user gives, or of the example. */
import type { Value } from "../messages";
import { cargo } from "./cargo";
import { type DataFile, dataFile, givenFile } from "./files";
import { describeFile } from "./runner";
import { type Scenarios, scenariosFromTree } from "./scenarios";
import type { Study } from "./study";
import { treeFromJson } from "./tree";

const FIRST_MODEL: Value = ["model", "policy"];

export async function readScenarios(file: DataFile): Promise<Scenarios> {
  return scenariosFromTree(treeFromJson((await describeFile("scenarios", file)).tree));
}

function newStudy(kind: Study["kind"], operands: DataFile[], others: DataFile[], settings: Value[]): Study {
  const files = new Map([...operands, ...others].map((file) => [file.name, file]));
  return { kind, operands: operands.map((file) => file.name), files, settings, ownModel: "stage",
    parameters: new Map(), scenarios: scenariosFromTree(null) };
}

function exampleFile(key: keyof typeof cargo.example, name: string = key): DataFile {
  return dataFile(name, new TextEncoder().encode(cargo.example[key]));
}

export async function openExample(): Promise<Study> {
  const [accounts, parameters] = [exampleFile("accounts.yaml"), exampleFile("parameters.yaml")];
  const study = newStudy("example", [exampleFile("sam.csv", "ministry.csv")], [accounts, parameters],
    [["accounts", accounts.name], FIRST_MODEL, ["parameters", parameters.name]]);
  return { ...study, scenarios: await readScenarios(exampleFile("scenarios.yaml")) };
}

/** Files that come with a study workbook are those that it names. Any others are opened together, as tables. */
export async function openFiles(given: File[]): Promise<Study> {
  const files = await Promise.all(given.map(givenFile));
  for (const file of files) {
    const { isWorkbook, model, settings } = await describeFile("opening", file);
    if (!isWorkbook && !(model && files.length === 1)) continue;
    const others = files.filter((each) => each !== file);
    const study = newStudy(isWorkbook ? "study workbook" : "sam", [file], others,
      settings.filter(([name]) => name !== "scenarios"));
    const path = settings.find(([name]) => name === "scenarios")?.[1];
    const sheet = path === undefined ? null : study.files.get(path) ?? null;
    if (path !== undefined && !sheet) throw new Error(`it takes its scenarios from ${path}; drop the two together`);
    return { ...study, ownModel: model, scenarios: sheet ? await readScenarios(sheet) : study.scenarios };
  }
  return newStudy("sam", files, [], [FIRST_MODEL]);
}
