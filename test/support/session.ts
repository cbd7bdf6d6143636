import { makePlan } from '../../src/plan/index.js';
import { ofRank } from '../../src/table/findings/finding.js';
import { tableOf } from '../../src/table/readTable.js';
import { withCure } from '../../src/web/cures.js';
import { describeCure, describeFinding } from '../../src/web/wording.js';
import { NO_CHOICES, withTicks } from '../../src/web/work/choices.js';
import { withRoleFromMenu } from '../../src/web/work/columnChoices.js';
import { withAlone } from '../../src/web/work/mixingChoices.js';
import { Answers } from '../../src/web/worker/answers.js';

/** The page without its DOM: a text, the choices about it, and how it was last read. */
class Session {
  choices = NO_CHOICES;

  async read(text = this.text) {
    this.text = text;
    const answers = new Answers(() => {});
    const shown = await answers.read(text, this.choices, 0);
    Object.assign(this, shown, answers.chosen);
    return this;
  }

  tick(number, isTicked) {
    this.choices = withTicks(this.choices, this.lines, new Map([[number, isTicked]]));
    return this.read();
  }

  giveRole(index, role) {
    this.choices = withRoleFromMenu(this.choices, this, index, role);
    return this.read();
  }

  /** As the button with these words does, under a doubt or a warning. */
  press(label) {
    const [finding, cure] = this.audited.findings
      .flatMap((one) => one.cures.map((offered) => [one, offered]))
      .find(([one, offered]) => describeCure(one, offered) === label);
    return this.choose(withCure, this, cure, finding);
  }

  choose(change, ...args) {
    this.choices = change(this.choices, ...args);
    return this.read();
  }

  /** As the button beside a substance does. */
  keepAlone(name, namesakeRow) {
    return this.choose(withAlone, name, namesakeRow && { number: namesakeRow, lines: this.lines });
  }

  plan(capacity) {
    const options = { capacity, keepAlone: this.aloneOption, combine: this.choices.combine };
    return makePlan(this.table, options).plan;
  }

  get keptApart() {
    return this.audited.options.keepApart ?? [];
  }

  get aloneRows() {
    return this.plan(100).substances.flatMap(({ row, keptAlone }) => (keptAlone ? row : []));
  }

  /** The names that would be planned, or the first doubt. */
  get outcome() {
    const [doubt] = ofRank(this.audited.findings, 'doubt');
    if (doubt) return describeFinding(doubt);
    const names = tableOf(this.audited).substances.map(({ name }) => name);
    return names.join(' ');
  }

  get warnings() {
    return ofRank(this.audited.findings, 'warning').map(({ cells }) => cells[0].name);
  }
}

export const start = (text) => new Session().read(text);
