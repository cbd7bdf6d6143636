// How to compile and run a Java source, whose classes need not be named as its file is.
import { basename, dirname, extname, join } from 'node:path';
import { forShell } from '../io/shell.js';

/** Without these, the JVM sizes its heap by the machine and not by the task's limit. */
export const JAVA_FLAGS = '-XX:+UseSerialGC -Xss64m -Xmx128m';

/** A line comment, a block comment, a text block, a string or a character. */
const COMMENT_OR_TEXT =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const WORD_OR_MARK = /[\p{L}\p{N}_$.]+|[{}]/gu;
const CLASS_KEYWORDS = ['class', 'interface', 'enum', 'record'];

interface JavaNames {
  packageName?: string;
  /** javac demands that the file has this name. */
  publicClass?: string;
  /** The first top-level class with a method `void main`. */
  mainClass?: string;
}

/** "java A.java" would work too, but with the compiler's time counted in every run. */
export function javaAdvice(file: string, source: string): string {
  const stem = basename(file, extname(file));
  const { packageName, publicClass = stem, mainClass = publicClass } = namesIn(source);
  const neededName = `${publicClass}.java`;
  const isNamedRight = basename(file) === neededName;
  const compiled = forShell(isNamedRight ? file : join(dirname(file), neededName));
  const rename = isNamedRight ? '' : `rename it to ${compiled}, as javac needs that name, `;
  const main = forShell(packageName ? `${packageName}.${mainClass}` : mainClass);
  return `${rename}compile it with javac -d . ${compiled}, and then give -- java ${JAVA_FLAGS} ${main}`;
}

function namesIn(source: string): JavaNames {
  const words = source.replace(COMMENT_OR_TEXT, ' ').match(WORD_OR_MARK) ?? [];
  const names: JavaNames = {};
  let outerClass: string | undefined;
  let isPublic = false;
  let depth = 0;
  for (const [index, word] of words.entries()) {
    const next = words[index + 1];
    if (word === '{') depth++;
    else if (word === '}') depth--;
    else if (depth === 1 && word === 'void' && next === 'main') names.mainClass ??= outerClass;
    if (depth > 0) continue;

    if (word === 'package') names.packageName = next;
    else if (word === 'public') isPublic = true;
    else if (CLASS_KEYWORDS.includes(word)) {
      outerClass = next;
      if (isPublic) names.publicClass ??= next;
    }
  }
  return names;
}
