/** The commands that give a step's result, as the runner lists them. */
import { button } from "./controls";
import { type Child, h } from "./dom";
import { save, textOf } from "./files";
import { type Purpose, Stop, orStop, run, writtenFiles } from "./runner";
import type { Study } from "./study";

/** Up to the runner's step `last`, with the files that the page wrote for them. `then` is a further command. */
export async function commands(study: Study, last: string, purpose: Purpose = "model", then = ""): Promise<Child> {
  const done = await orStop(run(study, { until: "read", topic: "pipeline", argument: last, purpose }));
  if (done instanceof Stop) return null;
  const line = textOf(done) + (then && ` | ${then}`);
  const written = [...study.files.values(), ...writtenFiles(study, purpose).map(([, file]) => file)]
    .filter((file) => file.text !== undefined && line.includes(file.name));
  return h("aside", { class: "commands" },
    h("div", { class: "caption" }, "The same at a command line"),
    h("pre", { id: "commands" }, line),
    written.map((file) => [
      h("div", { class: "caption" }, file.name, button(`save-${file.name}`, "Save", () => save(file), "quiet")),
      h("pre", {}, file.text),
    ]));
}
