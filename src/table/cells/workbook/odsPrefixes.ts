// An ods attribute is known by its namespace, to which a file may give any prefix.
// The parser can resolve prefixes too, but then takes a quarter longer over every file.
import type { XmlAttributes, XmlVisitor } from './archive.js';

const USUAL_PREFIXES = new Map([
  ['urn:oasis:names:tc:opendocument:xmlns:office:1.0', 'office'],
  ['urn:oasis:names:tc:opendocument:xmlns:style:1.0', 'style'],
  ['urn:oasis:names:tc:opendocument:xmlns:table:1.0', 'table'],
  ['urn:oasis:names:tc:opendocument:xmlns:text:1.0', 'text'],
  ['urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0', 'calcext'],
]);
const DECLARATION = 'xmlns:';

/** What to call each of a file's prefixes that is not the usual one for its namespace. */
type Renames = ReadonlyMap<string, string>;

/** Has the visitor see every attribute with the usual prefix, as in `table:name`. */
export function withUsualPrefixes(visitor: XmlVisitor): XmlVisitor {
  /** A declaration holds until its element is closed. */
  const scopes: Renames[] = [new Map()];
  return {
    ...visitor,
    open(tag, attributes) {
      const renames = withDeclared(scopes.at(-1)!, attributes);
      scopes.push(renames);
      visitor.open(tag, renamed(attributes, renames));
    },
    close(tag) {
      scopes.pop();
      visitor.close?.(tag);
    },
  };
}

function withDeclared(outer: Renames, attributes: XmlAttributes): Renames {
  let renames: Map<string, string> | undefined;
  for (const name in attributes) {
    if (!name.startsWith(DECLARATION)) continue;
    const prefix = name.slice(DECLARATION.length);
    const usual = USUAL_PREFIXES.get(attributes[name]!);
    renames ??= new Map(outer);
    if (usual && usual !== prefix) renames.set(prefix, usual);
    else renames.delete(prefix);
  }
  return renames ?? outer;
}

function renamed(attributes: XmlAttributes, renames: Renames): XmlAttributes {
  if (renames.size === 0) return attributes;
  const entries = Object.entries(attributes).map(([name, value]) => {
    const [prefix, local] = name.split(':');
    return [renames.has(prefix) ? `${renames.get(prefix)}:${local}` : name, value] as const;
  });
  return Object.fromEntries(entries);
}
