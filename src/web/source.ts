// The text box and the open file: shows the user's list, and passes on what they do to it.
import { printable } from '../messages/printable.js';
import { byId, download } from './dom.js';
import { EXAMPLE_LIST } from './example.js';
import type { Planner } from './planner.js';
import type { PageState } from './state.js';
import { alignCells } from './textBox.js';
import { withoutFile } from './work/files.js';
import { asInBox, MAX_EDITED_BYTES } from './work/readFile.js';
import type { Saved } from './work/savedWork.js';
import {
  hasTextToBringBack,
  type Replaced,
  withEdit,
  withText,
  withTextBack,
} from './work/texts.js';
import { inputOf, isEmpty, isUsersOwn, type Work } from './work/work.js';
import { writeWorkFile } from './work/workFile.js';

/** A browser takes far longer than linear time to paste many lines into a text box. */
const MAX_PASTED_LINES = 1000;

const RELOAD_NOTES: Readonly<Record<Saved, string>> = {
  all: '',
  allButFile: 'This tab has no room to keep the list over a reload, but it keeps your choices.',
  part: 'This tab cannot keep all of your work over a reload.',
};

export class Source {
  private readonly box = byId<HTMLTextAreaElement>('text');
  /** The selection just before the edit that is under way. The edit's own event no longer has it. */
  private replaced: Replaced | undefined;

  constructor(private readonly planner: Planner) {
    this.box.placeholder = EXAMPLE_LIST;
    this.box.onbeforeinput = ({ inputType }) => this.noteSelection(inputType);
    this.box.oninput = () => this.edit();
    document.addEventListener('paste', (event) => this.paste(event));
    byId('close-file').onclick = () => this.switchToBox(withoutFile);
    byId('restore').onclick = () => this.switchToBox(withTextBack);
    byId('edit-file').onclick = () => this.editAsText();
    byId('save-work').onclick = () => this.saveAsFile();
    this.acceptFiles();
  }

  show({ work, saved, table, outcome }: PageState): void {
    const { box, file } = work;
    // To assign the same text would cost the box its cursor and its undo.
    if (this.box.value !== box.text) this.box.value = box.text;
    alignCells(this.box, table?.preview.columns.find(({ role }) => role === 'amount')?.index);
    const hasDoubt = table?.preview.findings.some(({ rank }) => rank === 'doubt') ?? false;
    this.box.ariaInvalid = String(hasDoubt || outcome.fault?.line !== undefined);
    byId('typed').hidden = file !== undefined;
    byId('loaded').hidden = file === undefined;
    byId('file-name').textContent = printable(file?.name ?? 'a long paste');
    byId('file-note').hidden = !file?.name || !file.content;
    byId('edit-file').hidden = !file?.content || file.content.length > MAX_EDITED_BYTES;
    byId('save-work').hidden = isEmpty(work) || inputOf(work) === undefined;
    byId('restore').hidden = !hasTextToBringBack(work);
    byId('reload-note').textContent = isEmpty(work) ? '' : RELOAD_NOTES[saved];
  }

  private noteSelection(inputType: string): void {
    const { selectionStart: start, selectionEnd: end } = this.box;
    const isByPaste = inputType === 'insertFromPaste';
    // Undo and redo do not act on the selection.
    this.replaced = inputType.startsWith('history') ? undefined : { start, end, isByPaste };
  }

  private edit(): void {
    const { work } = this.planner.state;
    const { replaced } = this;
    this.replaced = undefined;
    this.planner.type(withEdit(work, this.box.value, replaced));
    if (replaced?.isByPaste && isEmpty(work)) askForCapacity();
  }

  private async editAsText(): Promise<void> {
    await this.planner.editAsText();
    if (!this.planner.state.work.file) this.box.focus();
  }

  private switchToBox(change: (work: Work) => Work): void {
    void this.planner.switchTo(change(this.planner.state.work));
    this.box.focus();
  }

  /**
   * A paste needs no click in the box, unless the box shows the user's own text. A short paste in
   * the box is left to the browser, and a long paste is opened like a file.
   */
  private paste(event: ClipboardEvent): void {
    const { work } = this.planner.state;
    const pasted = asInBox(event.clipboardData?.getData('text') ?? '');
    const isInField = event.target instanceof HTMLInputElement && event.target.type === 'text';
    const isInBox = event.target === this.box;
    const showsOwnText = !work.file && isUsersOwn(work.box);
    const isLong =
      pasted.length > MAX_EDITED_BYTES ||
      pasted.split('\n', MAX_PASTED_LINES + 1).length > MAX_PASTED_LINES;
    const isHandledHere = isInBox ? isLong : !isInField && !showsOwnText;
    if (pasted === '' || !isHandledHere) return;

    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.box;
    const text = isInBox
      ? value.slice(0, selectionStart) + pasted + value.slice(selectionEnd)
      : pasted;
    if (isLong) void this.planner.open(new Blob([text]));
    else void this.planner.switchTo(withText(work, { text }));
    askForCapacity();
  }

  private saveAsFile(): void {
    const { name, text } = writeWorkFile(this.planner.state.work);
    // For any other type, a browser may add an extension of its own to the name.
    download(new Blob([text], { type: 'application/octet-stream' }), name);
  }

  private acceptFiles(): void {
    const openFirst = (files: FileList | null | undefined): void => {
      if (files?.[0]) void this.planner.open(files[0], files[0].name);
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

/** After a first paste, the capacity is all that is left to type. */
function askForCapacity(): void {
  if (byId('capacity').value === '') byId('capacity').focus();
}
