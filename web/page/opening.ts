/** Making a study of a file that the user gives, or of the example. */
import { cargo } from "./cargo";
import { type DataFile, dataFile, givenFile } from "./files";
import { type StepName, describe } from "./pipeline";
import { type Scenarios, scenariosFromTree } from "./scenarios";
import { type Study, newStudy } from "./study";
import { treeFromJson } from "./tree";

export async function readScenarios(file: DataFile, step: StepName = "scenarios"): Promise<Scenarios> {
  return scenariosFromTree(treeFromJson((await describe(step, "scenarios", file)).tree));
}

function exampleFile(key: keyof typeof cargo.example, name: string = key): DataFile {
  return dataFile(name, new TextEncoder().encode(cargo.example[key]));
}

export async function openExample(): Promise<Study> {
  return {
    ...newStudy(exampleFile("raw.csv", "israel.csv")),
    kind: "example",
    accountsFile: exampleFile("accounts.yaml"),
    parametersFile: exampleFile("parameters.yaml"),
    scenarios: await readScenarios(exampleFile("scenarios.yaml")),
  };
}

export async function openFile(file: File): Promise<Study> {
  const source = await givenFile(file);
  const study = newStudy(source);
  const sheets = await describe("open", "study", source);
  if (!sheets.isStudy) return { ...study, model: sheets.model };
  return {
    ...study,
    kind: "study workbook",
    reading: { ...study.reading, sheet: sheets.sam },
    model: sheets.model,
    accountsFile: sheets.accounts ? source : null,
    parametersFile: sheets.parameters ? source : null,
    scenarios: sheets.scenarios ? await readScenarios(source, "open") : study.scenarios,
  };
}
