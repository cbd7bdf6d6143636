// The text box and the open file: shows the user's work, and turns what they do there into changes of it.
import { printable } from '../messages/printable.js';
import type { Choices } from './work/choices.js';
import { byId } from './dom.js';
import { EXAMPLE_LIST } from './example.js';
import { fileFrom, type Input, readBytes } from './work/readFile.js';
import { loadWork, type Saved, saveWork } from './work/savedWork.js';
import { showNotation } from './settings.js';
import { alignCells } from './textBox.js';
import { asSentence } from './wording.js';
import {
  choicesOf,
  isUsersOwn,
  withEdit,
  withFile,
  withoutFile,
  withText,
  withTextBack,
  type Work,
} from './work/work.js';

/** A text box with more than this would make the page sluggish. */
const MAX_EDITED_BYTES = 2_000_000;
/** A browser takes far longer than linear time to paste many lines into a text box. */
const MAX_PASTED_LINES = 1000;

const RELOAD_NOTES: Readonly<Record<Saved, string>> = {
  all: '',
  allButFile: 'This tab has no room to keep the list over a reload, but it keeps your choices.',
  part: 'This tab cannot keep all of your work over a reload.',
};

export interface SourceEvents {
  /** Another list has taken the place of the one that was shown. */
  readonly onSwitch: () => void;
  /** A paste has filled an empty box, or has replaced an example or a file. */
  readonly onFirstPaste: () => void;
  readonly onRefusal: (message: string) => void;
}

export class Source {
  work = loadWork();
  private readonly box = byId<HTMLTextAreaElement>('text');

  constructor(private readonly events: SourceEvents) {
    this.box.placeholder = EXAMPLE_LIST;
    this.box.oninput = () => {
      alignCells(this.box);
      this.keep(withEdit(this.work, this.box.value));
    };
    document.addEventListener('paste', (event) => this.paste(event));
    byId('close-file').onclick = () => this.switchToBox(withoutFile(this.work));
    byId('restore').onclick = () => this.switchToBox(withTextBack(this.work));
    this.acceptFiles();
    this.keep(this.work);
  }

  get choices(): Choices {
    return choicesOf(this.work);
  }

  /** It is undefined for a file that a reload has taken away. */
  get input(): Input | undefined {
    const { file, box } = this.work;
    return file ? file.content : box.text;
  }

  get isEmpty(): boolean {
    const { file, box } = this.work;
    return !file && box.text.trim() === '';
  }

  /** Takes this for the user's work, saves it and shows it. */
  keep(work: Work): void {
    this.work = work;
    const saved = saveWork(work);
    const { box, file, setAside } = work;
    // To assign it would cost the box its cursor and its undo.
    if (this.box.value !== box.text) {
      this.box.value = box.text;
      alignCells(this.box);
    }
    showNotation(this.choices.notation);
    byId('typed').hidden = file !== undefined;
    byId('loaded').hidden = file === undefined;
    byId('file-name').textContent = printable(file?.name ?? 'a long paste');
    byId('file-note').hidden = !file?.name || !file.content;
    byId('edit-file').hidden = !file?.content || file.content.length > MAX_EDITED_BYTES;
    byId('restore').hidden = setAside.length === 0;
    byId('reload-note').textContent = this.isEmpty ? '' : RELOAD_NOTES[saved];
  }

  switchTo(work: Work): void {
    this.keep(work);
    this.events.onSwitch();
  }

  switchToBox(work: Work): void {
    this.switchTo(work);
    this.box.focus();
  }

  /** Marks the box as at fault, or clears the mark. */
  markFault(isAtFault: boolean): void {
    this.box.ariaInvalid = String(isAtFault);
  }

  /** A first paste needs no click in the box. A long one is opened like a file. */
  private paste(event: ClipboardEvent): void {
    const pasted = asInBox(event.clipboardData?.getData('text') ?? '');
    const isInField = event.target instanceof HTMLInputElement && event.target.type === 'text';
    if (pasted === '' || isInField) return;
    const isFirst = this.work.file !== undefined || !isUsersOwn(this.work.box);
    const isLong =
      pasted.length > MAX_EDITED_BYTES ||
      pasted.split('\n', MAX_PASTED_LINES + 1).length > MAX_PASTED_LINES;
    if (!isFirst && !(isLong && event.target === this.box)) return;

    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.box;
    const text = isFirst
      ? pasted
      : value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
    if (isLong) void this.open(new Blob([text]));
    else this.switchTo(withText(this.work, { text }));
    if (isFirst) this.events.onFirstPaste();
  }

  private async open(content: Blob, name?: string): Promise<void> {
    try {
      const opened = fileFrom(await readBytes(content), name);
      this.switchTo(withFile(this.work, opened));
    } catch (error) {
      const cause = asSentence((error as Error).message);
      this.events.onRefusal(name === undefined ? cause : `${printable(name)}: ${cause}`);
    }
  }

  private acceptFiles(): void {
    const openFirst = (files: FileList | null | undefined): void => {
      if (files?.[0]) void this.open(files[0], files[0].name);
    };
    const picker = byId('file');
    byId('pick').onclick = () => picker.click();
    picker.onchange = () => {
      openFirst(picker.files);
      // So that picking the same file again, after mending it, counts as a change.
      picker.value = '';
    };

    const hasFile = (event: DragEvent): boolean =>
      event.dataTransfer?.types.includes('Files') ?? false;
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      document.addEventListener(type, (event) => {
        if (!hasFile(event)) return;
        event.preventDefault();
        document.body.classList.toggle('dropping', type === 'dragover');
        if (type === 'drop') openFirst(event.dataTransfer?.files);
      });
    }
  }
}

/** A text box ends every line with a line feed. */
export function asInBox(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
