/** Step 3: reviewing what each account is, the doubts first. */
import type { Account } from "../answers";
import {
  actions, commands, counted, failure, firstOf, logOf, notice, optionalFile, section, table, transposedNotice,
} from "../blocks";
import { type Choice, button, disclosure, named, plainChoices, removeButton, select } from "../controls";
import { type Child, h } from "../dom";
import { Stop, orStop, roles, withRoles } from "../pipeline";
import type { Step, View } from "../view";

const NAMES_IN_SUMMARY = 12;

/** An account as it was before the user's choices on this page, and as it is now. Lists go by the first, so that a
 * line stays in its place when it is changed. */
interface Line {
  number: number;
  before: Account;
  now: Account;
}

function takesSubject(view: View, role: string): boolean {
  return view.catalogue.roles.some((each) => each.name === role && each.hasSubject);
}

function give(view: View, account: Account, role: string, subject = account.subject): void {
  view.change(() => (role
    ? view.study.roles.set(account.name, takesSubject(view, role) ? `${role}:${subject}` : role)
    : view.study.roles.delete(account.name)));
}

function roleControls(view: View, id: string, { now }: Line, names: string[]): Child {
  const given = view.study.roles.get(now.name);
  const [role = now.role, ...rest] = given?.split(":") ?? [];
  const subject = given ? rest.join(":") : now.subject;
  const choices = plainChoices(view.catalogue.roles.map((each) => each.name));
  const none: Choice[] = role ? [] : [["", "choose…"]];
  return [
    named(`Role of ${now.name}`, select(id, role, [...none, ...choices], (chosen) => give(view, now, chosen))),
    takesSubject(view, role) && named(`The account that ${now.name} belongs to`,
      select(`${id}-of`, subject, [["", "of which account?"], ...plainChoices(names)],
        (chosen) => give(view, now, role, chosen))),
    given && removeButton(`${id}-undo`, `the role of ${now.name}`, () => give(view, now, ""), "Undo"),
  ];
}

function doubtNotice(view: View, line: Line, names: string[]): Child {
  const doubted = line.now.rivals.length ? line.now : line.before;
  const id = `doubt-${line.number}`;
  const title = doubted.description ? `${doubted.name} (${doubted.description})` : doubted.name;
  if (view.study.roles.has(doubted.name) || !(line.now.matters || line.now.rivals.length))
    return notice("good", `${title} is settled`, actions(roleControls(view, id, line, names)));
  const offers = [doubted.role, ...doubted.rivals].filter(Boolean).map((role, i) => {
    const isUrged = i === 0 && doubted.matters;
    const press = () => give(view, doubted, role);
    return button(`${id}-${i}`, isUrged ? `${role} (likeliest)` : role, press, isUrged ? "primary" : "");
  });
  return notice(line.now.matters ? "warning" : "note", `What is ${title}?`,
    h("p", {}, doubted.doubt && `In doubt: ${doubted.doubt}. `, line.now.matters
      ? "The results depend on it, so you must say."
      : "It matters only if a shock or a closure picks accounts by this role."),
    actions(offers, h("span", { class: "hint" }, "or"), roleControls(view, id, line, names)));
}

function standing(view: View, account: Account): string {
  if (view.study.roles.has(account.name)) return "your choice";
  return account.given ? "given" : "guessed";
}

function group(view: View, role: string, lines: Line[], names: string[]): Child {
  const changed = (line: Line) => (view.study.roles.has(line.now.name) ? ` (now ${line.now.role})` : "");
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

async function draw(view: View): Promise<Child> {
  const { study } = view;
  const file = optionalFile(view, "accountsFile", "roles and sets");
  const untouched = { ...study, roles: new Map<string, string>() };
  const plain = await orStop(withRoles(untouched));
  if (plain instanceof Stop && plain.step !== "roles") throw plain;
  if (plain instanceof Stop) return [failure("The accounts file cannot be used", plain), file, commands(plain.failed)];
  const made = await orStop(withRoles(study));
  const before = await roles(untouched);
  const now = made instanceof Stop ? before : await roles(study);
  const lines = before.accounts.map((account, number) =>
    ({ number, before: account, now: now.accounts[number] ?? account }));
  const names = lines.map((line) => line.now.name);
  const isUrgent = (line: Line) => line.before.matters || line.now.matters;
  const isMild = (line: Line) => !isUrgent(line) && line.before.rivals.length + line.now.rivals.length > 0;
  const doubts = [...lines.filter(isUrgent), ...lines.filter(isMild)];
  const headings = [...view.catalogue.roles.map((role) => role.name), ""];
  const guessed = lines.filter((line) => !line.now.given).length;
  const inDoubt = doubts.length
    ? section("In doubt", doubts.map((line) => doubtNotice(view, line, names)))
    : notice("good", "No role is in doubt", h("p", {}, guessed
      ? `The roles of ${counted(guessed, "account")} were guessed from names and payments. Look them over below.`
      : "Every role was given."));
  return [
    made instanceof Stop ? failure("A role cannot be given", made) : logOf(made.own?.log ?? []),
    now.transposed ? transposedNotice(view) : inDoubt,
    section("All accounts", file, headings.map((role) => {
      const members = lines.filter((line) => line.before.role === role);
      return members.length > 0 && group(view, role, members, names);
    })),
    made instanceof Stop
      ? commands(made.failed)
      : commands(made.own, { words: ["sam-read", made.file, "--guess-accounts"], output: "roles.yaml" }),
  ];
}

export const rolesStep: Step = {
  name: "roles",
  label: "Roles",
  title: "Review the roles",
  lead: "A model must know what each account is: an activity, a factor, a tariff.",
  draw,
};
