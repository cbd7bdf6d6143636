import type { Download, Solved } from './calls.js';
import { byId, make } from './dom.js';
import { withFieldNames } from './fields.js';
import type { Solver } from './solver.js';

const FILE_NAMES: Readonly<Record<Download, string>> = {
  csv: 'plan.csv',
  svg: 'plan.svg',
  answer: 'answer.txt',
};
const KEEP_DOWNLOAD_MS = 60_000;

/**
 * The lower half of the page: the summary, the picture with its slider, the plan and the downloads.
 */
export class ResultView {
  private readonly slider = byId('step');
  private readonly narrow = matchMedia('screen and (max-width: 44rem)');
  private isDrawing = false;

  constructor(
    private readonly solver: Solver,
    onError: (error: unknown) => void,
  ) {
    const redraw = (): void => {
      if (!byId('result').hidden && !byId('result').inert) this.draw().catch(onError);
    };
    this.slider.oninput = redraw;
    this.narrow.onchange = redraw;
    for (const what of Object.keys(FILE_NAMES) as Download[]) {
      byId(`save-${what}`).onclick = () => this.save(what).catch(onError);
    }
    byId('print').onclick = () => this.print().catch(onError);
  }

  /** While a new input is being solved, the old result stays in sight but cannot be used. */
  freeze(): void {
    byId('result').inert = true;
    // The line keeps its height, or the grid would jump under the pointer at every tick.
    byId('status').style.minHeight = `${byId('status').offsetHeight}px`;
    byId('status').textContent = 'Solving…';
  }

  clear(status: string): void {
    showStatus(status);
    byId('notes').replaceChildren();
    byId('result').hidden = true;
  }

  async show(solved: Solved): Promise<void> {
    this.slider.max = String(solved.steps);
    this.slider.value = this.slider.max;
    await this.draw();
    showStatus(solved.summary);
    byId('notes').replaceChildren(
      ...solved.notes.map((note) => make('li', [`Note: ${withFieldNames(note)}`])),
    );
    for (const what of Object.keys(FILE_NAMES) as Download[]) {
      byId(`save-${what}`).hidden = !solved.downloads.includes(what);
    }
    byId('stepper').hidden = solved.steps === 0;
    byId('plan').hidden = solved.steps === 0;
    byId('plan').replaceChildren(planElement(solved));
    byId('result').hidden = false;
    byId('result').inert = false;
  }

  /**
   * Draws until the picture has caught up with the slider and the width, skipping the steps in
   * between.
   */
  private async draw(): Promise<void> {
    if (this.isDrawing) return;
    this.isDrawing = true;
    try {
      let step: number | undefined;
      let isNarrow: boolean | undefined;
      while (step !== this.slider.valueAsNumber || isNarrow !== this.narrow.matches) {
        step = this.slider.valueAsNumber;
        isNarrow = this.narrow.matches;
        const { svg, description } = await this.solver.call('frame', step, isNarrow);
        byId('picture').replaceChildren(
          new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement,
        );
        byId('step-description').textContent = description;
        this.slider.ariaValueText = description;
      }
    } finally {
      this.isDrawing = false;
    }
  }

  private async save(what: Download): Promise<void> {
    const href = URL.createObjectURL(await this.solver.call('download', what));
    Object.assign(make('a', []), { href, download: FILE_NAMES[what] }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_DOWNLOAD_MS);
  }

  private async print(): Promise<void> {
    this.slider.value = this.slider.max;
    await this.draw();
    print();
  }
}

function showStatus(text: string): void {
  byId('status').textContent = text;
  byId('status').style.minHeight = '';
}

function planElement({
  rows: [heading = [], ...rows],
  isNumberColumn,
  steps,
}: Solved): HTMLElement {
  const row = (tag: 'th' | 'td', cells: readonly string[]): HTMLElement =>
    make(
      'tr',
      cells.map((cell, column) => make(tag, [cell], isNumberColumn[column] ? 'number' : '')),
    );
  const cut = `The first ${rows.length} of ${steps} containers. The CSV has them all.`;
  return make('table', [
    ...(rows.length < steps ? [make('caption', [cut])] : []),
    make('thead', [row('th', heading)]),
    make(
      'tbody',
      rows.map((cells) => row('td', cells)),
    ),
  ]);
}
