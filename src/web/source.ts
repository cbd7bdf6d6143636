import { readFully, sourceOf } from '../text/byteSource.js';
import { asUtf8 } from '../text/encoding.js';
import type { Kind } from './calls.js';
import { byId } from './dom.js';
import { EXAMPLE_LIST } from './example.js';
import { bytesOf } from './readFile.js';
import { load, save } from './savedWork.js';

/** A text box with more than this would make the page sluggish. */
const MAX_EDITED_BYTES = 2_000_000;
/** A browser takes far longer than linear time to paste many lines into a text box. */
const MAX_PASTED_LINES = 1000;
const SNIFFED_BYTES = 1024;
const PASTED = 'pasted.txt';

export interface SourceEvents {
  /** Another file or text has taken the place of the list. */
  readonly onReplace: () => void;
  /** A paste has filled an empty box, or has replaced an example or a file. */
  readonly onFirstPaste: () => void;
}

/** What the user gave us: the text in the box or, while one is open, a file. Neither is ever lost. */
export class Source {
  file: File | undefined;
  /** The name of the file or the example that the text in the box came from. */
  textName: string | undefined;
  private readonly box = byId<HTMLTextAreaElement>('text');
  /** The user's own texts that something replaced, the oldest first. */
  private readonly setAside: string[] = [];
  /** The example that was last put in the box. Until it is changed, it is not the user's work. */
  private example: string | undefined;

  constructor(private readonly events: SourceEvents) {
    this.box.placeholder = EXAMPLE_LIST;
    this.box.addEventListener('input', () => save('text', this.box.value));
    document.addEventListener('paste', (event) => this.paste(event));
    byId('close-file').onclick = () => {
      this.open(undefined);
      this.box.focus();
    };
    byId('restore').onclick = () => {
      this.replaceText(this.setAside.shift()!);
      this.box.focus();
    };
    this.acceptFiles();
  }

  /** Brings back what was there before a reload. */
  restore(): void {
    this.box.value = load('text') ?? '';
    const setAside = load('set-aside');
    if (setAside) this.setAside.push(setAside);
    const pasted = load('pasted');
    this.show(pasted ? new File([pasted], PASTED) : undefined);
  }

  get isEmpty(): boolean {
    return !this.file && this.box.value.trim() === '';
  }

  get input(): string | File {
    return this.file ?? this.box.value;
  }

  /** The judge's input starts with a line of whole numbers and spaces. Pasted cells have tabs. */
  async guessKind(): Promise<Kind> {
    const head = await bytesOf(new Blob([this.input.slice(0, SNIFFED_BYTES)]));
    const text = new TextDecoder().decode(
      readFully(asUtf8(sourceOf(head)), new Uint8Array(SNIFFED_BYTES)),
    );
    const isTask = /^\s*\d+([ \u00a0]+\d+)+[ \u00a0]*([\r\n]|$)/.test(text);
    return isTask || this.file?.name.endsWith('.in') ? 'task' : 'table';
  }

  /** Puts text in the box. What the user had there can be brought back. */
  replaceText(text: string, name?: string): void {
    if (!this.isDisposable) this.setAside.push(this.box.value);
    this.box.value = text;
    save('text', text);
    save('set-aside', this.setAside.at(0));
    this.textName = name;
    this.open(undefined);
  }

  showExample(text: string, name: string): void {
    this.replaceText(text, name);
    this.example = this.box.value;
  }

  /** Marks the box as at fault, or clears the mark. */
  markFault(isAtFault: boolean): void {
    this.box.ariaInvalid = String(isAtFault);
  }

  private get isDisposable(): boolean {
    return this.box.value === this.example || this.box.value.trim() === '';
  }

  /** A first paste needs no click in the box. A long one is opened like a file. */
  private paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text') ?? '';
    const isInField = event.target instanceof HTMLInputElement && event.target.type === 'text';
    if (pasted === '' || isInField) return;
    const isFirst = this.isDisposable || this.file !== undefined;
    const isLong =
      pasted.length > MAX_EDITED_BYTES ||
      pasted.split(/\r\n?|\n/, MAX_PASTED_LINES + 1).length > MAX_PASTED_LINES;
    if (!isFirst && !(isLong && event.target === this.box)) return;

    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.box;
    const text = isFirst
      ? pasted
      : value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
    if (isLong) this.open(new File([text], PASTED), text);
    else this.replaceText(text);
    if (isFirst) this.events.onFirstPaste();
  }

  /** A file is not kept over a reload, as it may have changed by then. A `pasted` text is. */
  private open(file: File | undefined, pasted?: string): void {
    save('pasted', pasted);
    this.show(file);
    this.events.onReplace();
  }

  private show(file: File | undefined): void {
    this.file = file;
    byId('typed').hidden = file !== undefined;
    byId('loaded').hidden = file === undefined;
    byId('file-name').textContent = file?.name ?? '';
    byId('edit-file').hidden = (file?.size ?? 0) > MAX_EDITED_BYTES;
    byId('restore').hidden = this.setAside.length === 0;
  }

  private acceptFiles(): void {
    const picker = byId('file');
    byId('pick').onclick = () => picker.click();
    picker.onchange = () => {
      if (picker.files?.[0]) this.open(picker.files[0]);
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
        if (type === 'drop' && event.dataTransfer?.files[0]) this.open(event.dataTransfer.files[0]);
      });
    }
  }
}
