const KEEP_DOWNLOAD_MS = 60_000;

/** The element with this id. Unless told otherwise, it is taken for a field. */
export function byId<Type extends HTMLElement = HTMLInputElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** A new element. Text goes in as text, never as markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  content: readonly (Node | string)[],
  className = '',
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...content);
  return element;
}

export function button(label: string, onclick: () => void): HTMLButtonElement {
  return Object.assign(make('button', [label]), { type: 'button', onclick });
}

/** The buttons in the items are new ones, so the keyboard's place has to be given back. */
export function replaceItems(id: string, items: readonly HTMLElement[]): void {
  const list = byId(id);
  const hadFocus = list.contains(document.activeElement);
  list.replaceChildren(...items);
  if (hadFocus) (list.querySelector('button') ?? byId('status')).focus({ preventScroll: true });
}

/** Scrolls to the focus if the keyboard has put it inside `part`. A click leaves the page where it is. */
export function revealFocus(part: HTMLElement): void {
  part.querySelector(':focus-visible')?.scrollIntoView({ block: 'nearest' });
}

/** If `part` has the focus, it keeps its place on the screen, however `redraw` changes what is above it. */
export function holdInPlace(part: HTMLElement, redraw: () => void): void {
  if (!part.contains(document.activeElement)) return redraw();
  const { top } = part.getBoundingClientRect();
  redraw();
  if (!part.hidden) scrollBy(0, part.getBoundingClientRect().top - top);
}

/** Has the browser save a file. */
export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(make('a', []), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_DOWNLOAD_MS);
}
