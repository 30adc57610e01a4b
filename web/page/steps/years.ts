/** The controls that run a study over years, and give its baseline targets. */
import type { Reach, Target } from "../answers";
import { actions } from "../blocks";
import { type Choice, disclosure, field, form, plainChoices, removeButton, select, textBox } from "../controls";
import { type Child, h } from "../dom";
import { scenariosFromTree, yearRange } from "../scenarios";
import { type Tree, branch, inline } from "../tree";
import type { View } from "../view";
import { targetChoices } from "./shock";

const EARLIEST_OFFERED = 1950;
const LONGEST_OFFERED = 100;
const USUAL_LENGTH = 10;

export function yearControls({ study, change }: View): Child {
  const { scenarios } = study;
  const years = branch(scenarios.rest.get("years"));
  const text = (key: string) => inline(years.get(key) ?? null);
  const [from, to, now] = [Number(text("from")), Number(text("to")), new Date().getFullYear()];
  const span = (first: number, length: number) =>
    scenarios.rest.set("years", new Map([...years, ["from", String(first)], ["to", String(first + length)]]));
  const start = (year: string) => change(() => {
    if (year) {
      span(Number(year), years.size ? to - from : USUAL_LENGTH);
    } else {
      scenarios.rest.delete("years");
      scenarios.baseline = scenariosFromTree(null).baseline;
    }
  });
  const starts: Choice[] = [["", "No years: compare with the SAM"],
    ...yearRange(EARLIEST_OFFERED, now).reverse().map((year): Choice => [year, `From ${year}, the SAM's year`])];
  const discount = (rate: string) => (rate.trim() ? years.set("discount", rate.trim()) : years.delete("discount"));
  return h("div", { class: "row" },
    field("Years", select("years-from", text("from"), starts, start), "medium"),
    years.size > 0 && [
      field("To", select("years-to", text("to"), plainChoices(yearRange(from + 1, from + LONGEST_OFFERED)),
        (year) => change(() => span(from, Number(year) - from))), "narrow"),
      field("Discount rate", textBox("years-discount", text("discount"), discount, "the default"), "narrow"),
    ]);
}

/** A target fixes a variable that the model would solve for, and frees another to reach it. */
export function targetControls({ study, change }: View, reach: Reach): Child {
  const { rest } = study.scenarios.baseline;
  const targets = [...branch(rest.get("targets"))];
  const store = (list: [string, Tree][]) =>
    change(() => (list.length ? rest.set("targets", new Map(list)) : rest.delete("targets")));
  const list = (id: string, offered: Target[]) =>
    Object.assign(select(id, "", [["", "Choose…"], ...targetChoices(offered)]), { required: true });
  const fixed = list("target", reach.outcomes);
  const freed = list("target-by", reach.variables.filter((each) => !each.indices.length));
  const words = targets.map(([name, by]) => `${name}, by moving ${inline(by)}`);
  return disclosure("targets", ["Targets", h("span", {}, words.join("; "))], () => [
    actions(words.map((text, i) => h("span", { class: "chip" }, text,
      removeButton(`target-${i}-remove`, text, () => store(targets.filter((_, k) => k !== i)))))),
    form("add-target", "Add", () => store([...targets, [fixed.value, freed.value]]),
      field("Fix this, so that a shock can give its path", fixed, "wide"), field("By moving", freed, "wide")),
  ]);
}
