/** Step 3: reviewing what each account is, the doubts first. */
import type { Account, Answers, RoleQuestion } from "../answers";
import { actions, capitalised, counted, firstOf, notice, section, table } from "../blocks";
import { catalogue } from "../catalogue";
import { commands } from "../commands";
import { type Choice, button, disclosure, named, plainChoices, removeButton, select } from "../controls";
import { type Child, h } from "../dom";
import { textOf } from "../files";
import { Stop, describe, orStop, run } from "../runner";
import { fileControl } from "../settings";
import { failure, logOf } from "../stops";
import { type Study, setValues, valuesOf } from "../study";
import type { Step, View } from "../view";

const NAMES_IN_SUMMARY = 12;
const NAMES_IN_QUESTION = 6;
const WEIGHTS: Record<RoleQuestion["weight"], string> = {
  open: "The results depend on it, so you must say.",
  harmless: "The headlines do not turn on it, so a run goes on with the first answer.",
  lesser: "It matters only if a shock or a closure picks accounts by this role.",
};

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

function accountsOf(question: RoleQuestion, { accounts }: Answers["roles"]): Account[] {
  return question.accounts.flatMap((number) => accounts[number] ?? []);
}

function namesOf(accounts: Account[]): string {
  return firstOf(accounts.map(({ name }) => name), NAMES_IN_QUESTION);
}

function questionNotice(view: View, question: RoleQuestion, accounts: Account[]): Child {
  const id = `doubt-${question.accounts[0] ?? 0}`;
  const isBlock = accounts.length > 1;
  const evidence = isBlock ? `${accounts[0]?.name ?? ""} is the largest: ${question.evidence}` : question.evidence;
  const others = named(`Another role for ${namesOf(accounts)}`, select(id, "",
    [["", "another role…"], ...plainChoices(catalogue.roles.map(({ name }) => name))],
    (role) => give(view, accounts, role)));
  const hasResults = question.answers.some(({ result }) => result);
  const answers = question.answers.map(({ role, result }, i) => {
    const isUrged = i === 0 && question.isOffered && question.weight === "open";
    const press = () => give(view, accounts, role);
    return [button(`${id}-${i}`, isUrged ? `${role} (likeliest)` : role, press, isUrged ? "primary" : ""),
      hasResults && h("span", {}, result && `gives ${result}`)];
  });
  return notice(question.weight === "open" ? "warning" : "note",
    `What is ${isBlock ? "each of " : ""}${namesOf(accounts)}?`,
    h("p", {}, `${isBlock ? evidence : capitalised(evidence)}. ${WEIGHTS[question.weight]}`),
    h("div", { class: hasResults ? "answers" : "actions" }, answers, others));
}

function settledLine(view: View, line: Line, names: string[]): Child {
  return h("div", { class: "actions" }, h("b", {}, line.now.name),
    roleControls(view, `settled-${line.number}`, line, names));
}

/** A run guesses on the balanced SAM, so the page does too wherever that can be had. */
async function stepToGuessOn(study: Study): Promise<string> {
  const reached = await orStop(run(study, { until: "merge", purpose: "scenarios" }, "Balancing"));
  return reached instanceof Stop ? "roles" : "merge";
}

async function guesses(study: Study): Promise<Answers["roles"]> {
  return describe(study, "roles", await stepToGuessOn(study), "", "scenarios");
}

async function explanation(study: Study, { name }: Account): Promise<Child> {
  const until = await stepToGuessOn(study);
  return h("pre", {}, textOf(await run(study, { until, topic: "explain", argument: name, purpose: "scenarios" })));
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
      [line.now.name, line.now.description && h("small", {}, line.now.description),
        disclosure(`why-${line.number}`, "Why?", () => explanation(view.study, line.now))],
      actions(roleControls(view, `role-${line.number}`, line, names)),
      standing(view, line.now),
      line.now.receipts,
    ]), 3));
  made.classList.add("group");
  return made;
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
  const made = await orStop(run(study, { until: "guess", purpose: "scenarios" }, "Weighing the doubts"));
  const isAsked = made instanceof Stop && made.failure.code === "role-in-doubt" && now.questions.length > 0;
  const lines = before.accounts.map((account, number) =>
    ({ number, before: account, now: now.accounts.find(({ name }) => name === account.name) ?? account }));
  const names = lines.map((line) => line.now.name);
  const settled = lines.filter((line) => chosenRole(view, line.now));
  const headings = [...catalogue.roles.map((role) => role.name), ""];
  const guessed = lines.filter((line) => !line.now.given).length;
  const inDoubt = now.questions.length
    ? section("In doubt", now.example && h("p", { class: "hint" }, `Results are for the example shock ${now.example}.`),
      now.questions.map((question) => questionNotice(view, question, accountsOf(question, now))))
    : notice("good", "No role is in doubt", h("p", {}, guessed
      ? `The roles of ${counted(guessed, "account")} were guessed from names and payments. Look them over below.`
      : "Every role was given."));
  return [
    made instanceof Stop
      ? made.step === "roles" && !isAsked && failure(view, "The roles must be settled first", made)
      : logOf(view, "roles", made.log.filter((line) => line.step === "roles")),
    (isAsked || !(made instanceof Stop) || made.step !== "roles") && inDoubt,
    settled.length > 0 && notice("good", "Your choices", settled.map((line) => settledLine(view, line, names))),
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
