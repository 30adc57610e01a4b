/** The page's frame: it holds the study, takes dropped files, and draws the step that the user is on. */
import { actions, message, notice } from "./blocks";
import { type StepName, catalogue } from "./catalogue";
import { button } from "./controls";
import { type Child, element, fill, h } from "./dom";
import { Cancelled, cancel } from "./engine";
import { openExample, openFiles } from "./opening";
import { Stop, describeFile } from "./runner";
import { moreSettings } from "./settings";
import { balanceStep } from "./steps/balance";
import { checkStep } from "./steps/check";
import { downloadStep } from "./steps/download";
import { multipliersStep } from "./steps/multipliers";
import { openStep } from "./steps/open";
import { portraitStep, resultsStep } from "./steps/reports";
import { rolesStep } from "./steps/roles";
import { scenariosStep } from "./steps/scenarios";
import { failure } from "./stops";
import type { Study } from "./study";
import type { Step, View } from "./view";

const steps = [
  openStep, checkStep, rolesStep, balanceStep, portraitStep, multipliersStep, scenariosStep, resultsStep, downloadStep,
];

function stepNamed(name: StepName): Step {
  return steps.find((step) => step.name === name) ?? openStep;
}

/** Replaces the step's content, and gives the focus back to the control that had it. */
function show(content: Child): void {
  const focused = document.activeElement;
  const hadFocus = element("step").contains(focused);
  fill(element("step"), content);
  if (!hadFocus || !focused) return;
  const again = document.getElementById(focused.id) ?? element("title");
  again.focus({ preventScroll: true });
  if (focused instanceof HTMLInputElement && again instanceof HTMLInputElement && again.type === "text")
    again.setSelectionRange(focused.selectionStart, focused.selectionEnd);
}

class Page {
  private step = openStep;
  private earlier: Study | null = null;
  private turn = 0; // of the latest change; an older one that ends late is not drawn

  constructor(private study: Study) {}

  go(name: StepName, takesFocus = true): void {
    this.enter(stepNamed(name), takesFocus);
    void this.change(() => undefined);
  }

  open(files: File[] | "example"): void {
    cancel();
    this.enter(openStep, true);
    const refusal = files === "example" ? undefined : `${files.map((file) => file.name).join(", ")} was not opened`;
    void this.change(async () => this.replace(await (files === "example" ? openExample() : openFiles(files))), refusal);
  }

  private replace(study: Study): void {
    this.earlier = this.study;
    this.study = study;
  }

  private enter(step: Step, takesFocus: boolean): void {
    this.step = step;
    fill(element("steps"), steps.map((each, i) => {
      const tab = button(`go-${each.name}`, [h("i", {}, String(i + 1)), each.label], () => this.go(each.name));
      if (each === step) tab.setAttribute("aria-current", "step");
      return h("li", {}, tab);
    }));
    element("title").textContent = step.title;
    element("lead").textContent = step.lead;
    fill(element("step"), h("p", { class: "waiting" }, "Working…"));
    if (takesFocus) element("title").focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  private view(): View {
    const earlier = this.earlier;
    const change = (edit: () => unknown) => void this.change(edit);
    return {
      study: this.study,
      change,
      explain: (error) => this.explain(error),
      go: (name) => this.go(name),
      open: (files) => this.open(files),
      undoOpen: earlier && (() => change(() => this.replace(earlier))),
    };
  }

  private async change(edit: () => unknown, refusal?: string): Promise<void> {
    const turn = ++this.turn;
    element("main").setAttribute("aria-busy", "true");
    let problem: HTMLElement | null = null;
    try {
      await edit();
    } catch (error) {
      problem = this.explain(error, refusal);
    }
    const content = await this.draw(this.step, this.view());
    if (turn !== this.turn) return;
    element("file").textContent = this.study.operands.join(", ");
    show([problem, content]);
    problem?.scrollIntoView({ block: "center" });
    element("main").setAttribute("aria-busy", "false");
  }

  /** A step that cannot be drawn still offers all its settings, since one of them may be the cause. */
  private async draw(step: Step, view: View): Promise<Child> {
    try {
      return [await step.draw(view), moreSettings(view, step.name, step.common ?? []),
        await step.commands?.(view.study), this.onward()];
    } catch (error) {
      return [this.explain(error), moreSettings(view, step.name, [])];
    }
  }

  private onward(): Child {
    const next = steps[steps.indexOf(this.step) + 1];
    if (!next || next === resultsStep) return null; // the scenarios have their own button
    return h("div", { class: "onward" }, button("next", `Next: ${next.label}`, () => this.go(next.name), "primary"));
  }

  private explain(error: unknown, refusal = "That did not work"): HTMLElement {
    if (error instanceof Cancelled) {
      return notice("note", "Cancelled", h("p", {}, "Your choices are kept."),
        actions(button("again", "Try again", () => this.go(this.step.name))));
    }
    if (!(error instanceof Stop)) return notice("error", refusal, message(String(error)));
    const place = error.step ? stepNamed(error.step) : this.step;
    if (place === this.step) return failure(this.view(), refusal, error);
    return failure(this.view(), `Something in “${place.label}” must be settled first`, error,
      button("mend", `Go to ${place.label}`, () => this.go(place.name), "primary"));
  }
}

function takeDrops(page: Page): void {
  const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) document.body.classList.remove("dragging");
  });
  addEventListener("drop", (event) => {
    document.body.classList.remove("dragging");
    const files = [...event.dataTransfer?.files ?? []];
    if (!files.length) return;
    event.preventDefault();
    page.open(files);
  });
}

async function start(): Promise<void> {
  Object.assign(catalogue, await describeFile("catalogue"));
  const page = new Page(await openExample());
  element("cancel").addEventListener("click", cancel);
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !element("progress").hidden) cancel();
  });
  takeDrops(page);
  page.go("open", false);
}

start().catch((error: unknown) => {
  const advice = h("p", {}, "It needs WebAssembly with SIMD. Try a current Edge, Chrome or Firefox.");
  show(notice("error", "This browser cannot run samkit", advice, message(String(error))));
});
