// The page without its DOM: the real planner and the worker's real answers. The user pauses after every key.
import { listChoices } from '../../src/web/listedChoices.js';
import { Planner } from '../../src/web/planner.js';
import { withGoal, withRangeTicked } from '../../src/web/work/choices.js';
import { withRoleFromMenu } from '../../src/web/work/columnChoices.js';
import { withoutFile } from '../../src/web/work/files.js';
import { withEdit, withText, withTextBack } from '../../src/web/work/texts.js';
import { choicesOf } from '../../src/web/work/work.js';
import { Answers } from '../../src/web/worker/answers.js';

export class Tab {
  /** The test must have stubbed the storage. */
  async reload() {
    const answers = new Answers(() => {});
    const call = async (name, ...args) => answers[name](...structuredClone(args));
    this.planner = new Planner({ call, cancel() {} }, () => {});
    await this.planner.solve();
    return this;
  }

  get state() {
    return this.planner.state;
  }

  get work() {
    return this.state.work;
  }

  get text() {
    return this.work.box.text;
  }

  get choices() {
    return choicesOf(this.work);
  }

  get headline() {
    return this.state.outcome.headline;
  }

  /** The choices above the plan. */
  get listed() {
    return listChoices(this.choices, this.state.kind, this.state.table).map(({ text }) => text);
  }

  get findings() {
    return this.state.table.preview.findings.map(({ kind }) => kind);
  }

  /** The total of each name in the plan. */
  get poured() {
    const totals = {};
    for (const { portions } of this.state.outcome.plan.solved.containers) {
      for (const { origin, amount } of portions) {
        totals[origin.name] = (totals[origin.name] ?? 0) + parseFloat(amount);
      }
    }
    return totals;
  }

  /** One edit in the box, which puts `text` in place of the selection. */
  replace(start, end, text, isByPaste = false) {
    const edited = this.text.slice(0, start) + text + this.text.slice(end);
    return this.planner.solve({ work: withEdit(this.work, edited, { start, end, isByPaste }) });
  }

  async type(at, keys) {
    for (const [place, key] of [...keys].entries()) await this.replace(at + place, at + place, key);
  }

  /** Takes `old` away with the backspace key, and types `keys` there. */
  async retype(at, old, keys) {
    for (let end = at + old.length; end > at; end--) {
      const text = this.text.slice(0, end - 1) + this.text.slice(end);
      const caret = { start: end, end, isByPaste: false };
      await this.planner.solve({ work: withEdit(this.work, text, caret) });
    }
    await this.type(at, keys);
  }

  pasteOver(text) {
    if (this.work.file) return this.planner.switchTo(withText(this.work, { text }));
    return this.replace(0, this.text.length, text, true);
  }

  open(name, content) {
    return this.planner.open(new Blob([content]), name);
  }

  close() {
    return this.planner.switchTo(withoutFile(this.work));
  }

  bringBack() {
    return this.planner.switchTo(withTextBack(this.work));
  }

  giveCapacity(capacity) {
    return this.planner.choose((choices) => withGoal(choices, this.state.kind, { capacity }));
  }

  tick(number, isTicked) {
    const range = { from: number, to: number };
    const { lines } = this.state.table;
    return this.planner.choose((choices) => withRangeTicked(choices, lines, range, isTicked));
  }

  giveRole(index, role) {
    return this.planner.choose((choices) =>
      withRoleFromMenu(choices, this.state.table, index, role),
    );
  }
}

export async function tabWith(text, capacity = '50') {
  const tab = await new Tab().reload();
  await tab.pasteOver(text);
  await tab.giveCapacity(capacity);
  return tab;
}
