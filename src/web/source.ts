import { asUtf8 } from '../text/encoding.js';
import { readFully, sourceOf } from '../text/byteSource.js';
import { isWorkbook } from '../table/cells/fileKind.js';
import type { Kind } from './calls.js';
import { byId } from './dom.js';
import { bytesOf } from './readFile.js';

/** A text box with more than this would make the page sluggish. */
const MAX_EDITED_BYTES = 2_000_000;
const SNIFFED_BYTES = 1024;

/**
 * What the user gave us: the text in the box or, while one is open, a file. Neither is ever lost.
 */
export class Source {
  file: File | undefined;
  private readonly box = byId<HTMLTextAreaElement>('text');
  /** The user's own texts that something replaced, the oldest first. */
  private readonly setAside: string[] = [];
  private isUsersText = false;
  private lastText = '';

  /** `onReplace` is for another file or text, and `onEdit` for typing in the box. */
  constructor(
    private readonly onReplace: () => void,
    onEdit: (before: string, after: string) => void,
  ) {
    this.box.addEventListener('input', () => {
      this.isUsersText = true;
      onEdit(this.lastText, this.box.value);
      this.lastText = this.box.value;
    });
    this.box.addEventListener('paste', (event) => {
      const text = event.clipboardData?.getData('text') ?? '';
      if (text.length <= MAX_EDITED_BYTES) return;
      event.preventDefault();
      this.open(new File([text], 'pasted.txt'));
    });
    byId('close-file').onclick = () => {
      this.open(undefined);
      this.box.focus();
    };
    byId('restore').onclick = () => this.restore();
    this.acceptFiles();
  }

  get input(): string | Blob {
    return this.file ?? this.box.value;
  }

  /** The judge's input starts with a line of whole numbers and spaces. Pasted cells have tabs. */
  async guessKind(): Promise<Kind> {
    const head = await bytesOf(new Blob([this.input.slice(0, SNIFFED_BYTES)]));
    // A workbook is not offered as text, which has no place for its merged cells and formulas.
    byId('edit-file').hidden = isWorkbook(head) || (this.file?.size ?? 0) > MAX_EDITED_BYTES;
    const text = new TextDecoder().decode(
      readFully(asUtf8(sourceOf(head)), new Uint8Array(SNIFFED_BYTES)),
    );
    const isTask = /^\s*\d+([ \u00a0]+\d+)+[ \u00a0]*([\r\n]|$)/.test(text);
    return isTask || this.file?.name.endsWith('.in') ? 'task' : 'table';
  }

  /** Puts text in the box. What the user had typed there can be brought back. */
  replaceText(text: string): void {
    if (this.isUsersText && this.box.value.trim() !== '') this.setAside.push(this.box.value);
    this.isUsersText = false;
    this.box.value = text;
    this.lastText = this.box.value;
    this.open(undefined);
  }

  /** Marks the box as at fault, or clears the mark. */
  markFault(isAtFault: boolean): void {
    this.box.ariaInvalid = String(isAtFault);
  }

  private restore(): void {
    const text = this.setAside.shift()!;
    this.replaceText(text);
    this.isUsersText = true;
    this.box.focus();
  }

  private open(file: File | undefined): void {
    this.file = file;
    byId('typed').hidden = file !== undefined;
    byId('loaded').hidden = file === undefined;
    byId('file-name').textContent = file?.name ?? '';
    byId('edit-file').hidden = true;
    byId('restore').hidden = this.setAside.length === 0;
    this.onReplace();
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
