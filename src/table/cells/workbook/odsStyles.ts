// The styles of an ods file, as far as they change what its cells say.
import type { XmlAttributes } from './archive.js';
import type { Font } from './richText.js';

interface Style extends Font {
  readonly hidesSheet?: boolean;
}

export class OdsStyles {
  private readonly styles = new Map<string | undefined, Style>();
  /** The name of the style whose element is open. */
  private current: string | undefined;

  open(tag: string, attributes: XmlAttributes): void {
    if (tag === 'style') {
      this.current = attributes['style:name'];
      this.styles.set(this.current ?? '', this.named(attributes['style:parent-style-name']));
    } else if (tag === 'table-properties') {
      this.change({ hidesSheet: attributes['table:display'] === 'false' });
    } else if (tag === 'text-properties') {
      // LibreOffice gives a part of a text only the type of its line.
      const line =
        attributes['style:text-line-through-style'] ?? attributes['style:text-line-through-type'];
      const position = attributes['style:text-position'];
      if (line) this.change({ isStruck: line !== 'none' });
      if (position) this.change({ script: scriptAt(position) });
    }
  }

  close(tag: string): void {
    if (tag === 'style') this.current = undefined;
  }

  named(name: string | undefined): Style {
    return this.styles.get(name) ?? {};
  }

  private change(properties: Style): void {
    if (this.current === undefined) return;
    this.styles.set(this.current, { ...this.named(this.current), ...properties });
  }
}

/** A position is written like "super 58%", "-33% 58%" or "0% 100%". */
function scriptAt(position: string): Font['script'] {
  if (position.startsWith('super') || parseFloat(position) > 0) return 'super';
  return position.startsWith('sub') || parseFloat(position) < 0 ? 'sub' : 'none';
}
