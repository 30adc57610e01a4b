/** Step 3: reviewing what each account is, the doubts first. */
import type { Account } from "../answers";
import { actions, counted, firstOf, notice, section, table } from "../blocks";
import { catalogue } from "../catalogue";
import { commands } from "../commands";
import { type Choice, button, disclosure, named, plainChoices, removeButton, select } from "../controls";
import { type Child, h } from "../dom";
import { Stop, describe, orStop, run } from "../runner";
import { fileControl } from "../settings";
import { failure, logOf } from "../stops";
import { type Study, setValues, valuesOf } from "../study";
import type { Step, View } from "../view";

const NAMES_IN_SUMMARY = 12;

/** An account as it was before the user's choices on this page, and as it is now. Lists go by the first, so that a
 * line stays in its place when it is changed. */
interface Line {
  number: number;
  before: Account;
  now: Account;
}

function takesSubject(role: string): boolean {
  return catalogue.roles.some((each) => each.name === role && each.hasSubject);
}

/** What the user chose for this one account, such as factor-tax:labour. */
function chosenRole({ study }: View, { name }: Account): string | undefined {
  return valuesOf(study, "role").find((value) => value.startsWith(`${name}=`))?.slice(name.length + 1);
}

/** With no role, it takes the choice back. */
function give({ study, change }: View, accounts: Account[], role: string, subject?: string): void {
  const others = valuesOf(study, "role").filter((value) => !accounts.some(({ name }) => value.startsWith(`${name}=`)));
  const own = accounts.map((each) => `${each.name}=${role}${takesSubject(role) ? `:${subject ?? each.subject}` : ""}`);
  change(() => setValues(study, "role", role ? [...others, ...own] : others));
}

function roleControls(view: View, id: string, { now }: Line, names: string[]): Child {
  const given = chosenRole(view, now);
  const [role = now.role, ...rest] = given?.split(":") ?? [];
  const subject = given ? rest.join(":") : now.subject;
  const choices = plainChoices(catalogue.roles.map((each) => each.name));
  const none: Choice[] = role ? [] : [["", "choose…"]];
  return [
    named(`Role of ${now.name}`, select(id, role, [...none, ...choices], (chosen) => give(view, [now], chosen))),
    takesSubject(role) && named(`The account that ${now.name} belongs to`,
      select(`${id}-of`, subject, [["", "of which account?"], ...plainChoices(names)],
        (chosen) => give(view, [now], role, chosen))),
    given && removeButton(`${id}-undo`, `the role of ${now.name}`, () => give(view, [now], ""), "Undo"),
  ];
}

function doubtNotice(view: View, line: Line, names: string[]): Child {
  const doubted = line.now.rivals.length ? line.now : line.before;
  const id = `doubt-${line.number}`;
  const title = doubted.description ? `${doubted.name} (${doubted.description})` : doubted.name;
  if (chosenRole(view, doubted) || !(line.now.matters || line.now.rivals.length))
    return notice("good", `${title} is settled`, actions(roleControls(view, id, line, names)));
  const offers = [doubted.role, ...doubted.rivals].filter(Boolean).map((role, i) => {
    const isUrged = i === 0 && doubted.matters;
    const press = () => give(view, [doubted], role);
    return button(`${id}-${i}`, isUrged ? `${role} (likeliest)` : role, press, isUrged ? "primary" : "");
  });
  return notice(line.now.matters ? "warning" : "note", `What is ${title}?`,
    h("p", {}, doubted.doubt && `In doubt: ${doubted.doubt}. `, line.now.matters
      ? "The results depend on it, so you must say."
      : "It matters only if a shock or a closure picks accounts by this role."),
    actions(offers, h("span", { class: "hint" }, "or"), roleControls(view, id, line, names)));
}

function standing(view: View, account: Account): string {
  if (chosenRole(view, account)) return "your choice";
  return account.given ? "given" : "guessed";
}

function group(view: View, role: string, lines: Line[], names: string[]): Child {
  const changed = (line: Line) => (chosenRole(view, line.now) ? ` (now ${line.now.role})` : "");
  const shown = firstOf(lines.map((line) => line.now.name + changed(line)), NAMES_IN_SUMMARY);
  const made = disclosure(`group-${role}`, [h("b", {}, role || "no role"), h("span", {}, shown)], () =>
    table(`Accounts: ${role}`, ["Account", "Role", "Source", "Receipts"], lines.map((line) => [
      [line.now.name, line.now.description && h("small", {}, line.now.description)],
      actions(roleControls(view, `role-${line.number}`, line, names)),
      standing(view, line.now),
      line.now.receipts,
    ]), 3));
  made.classList.add("group");
  return made;
}

/** A run guesses on the balanced SAM, so these guesses are made on it too wherever it can be had. */
async function guesses(study: Study) {
  const reached = await orStop(run(study, { until: "merge" }, "Balancing"));
  return describe(study, "roles", reached instanceof Stop ? "roles" : "merge");
}

async function draw(view: View): Promise<Child> {
  const { study } = view;
  const file = fileControl(view, "accounts", "Take roles and sets from a file…");
  const untouched = { ...study, settings: study.settings.filter(([name]) => name !== "role") };
  const before = await orStop(guesses(untouched));
  if (before instanceof Stop && before.step !== "roles") throw before;
  if (before instanceof Stop) return [failure(view, "The accounts file cannot be used", before), file];
  const chosen = await orStop(guesses(study));
  const now = chosen instanceof Stop ? before : chosen;
  const made = await orStop(run(study, { until: "guess" }, "Weighing the doubts"));
  const lines = before.accounts.map((account, number) =>
    ({ number, before: account, now: now.accounts.find(({ name }) => name === account.name) ?? account }));
  const names = lines.map((line) => line.now.name);
  const isUrgent = (line: Line) => line.before.matters || line.now.matters;
  const isMild = (line: Line) => !isUrgent(line) && line.before.rivals.length + line.now.rivals.length > 0;
  const doubts = [...lines.filter(isUrgent), ...lines.filter(isMild)];
  const headings = [...catalogue.roles.map((role) => role.name), ""];
  const guessed = lines.filter((line) => !line.now.given).length;
  const inDoubt = doubts.length
    ? section("In doubt", doubts.map((line) => doubtNotice(view, line, names)))
    : notice("good", "No role is in doubt", h("p", {}, guessed
      ? `The roles of ${counted(guessed, "account")} were guessed from names and payments. Look them over below.`
      : "Every role was given."));
  return [
    made instanceof Stop
      ? made.step === "roles" && failure(view, "The roles must be settled first", made)
      : logOf(view, "roles", made.log.filter((line) => line.step === "roles" || line.code === "doubt-weighed")),
    inDoubt,
    section("All accounts", file, headings.map((role) => {
      const members = lines.filter((line) => line.before.role === role);
      return members.length > 0 && group(view, role, members, names);
    })),
  ];
}

export const rolesStep: Step = {
  name: "roles",
  label: "Roles",
  title: "Review the roles",
  lead: "A model must know what each account is: an activity, a factor, a tariff.",
  common: ["accounts"],
  draw,
  commands: (study) => commands(study, "roles", "model", "sam-read --guess-accounts"),
};
