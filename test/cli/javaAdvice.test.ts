import { expect, test } from 'vitest';
import { JAVA_FLAGS, javaAdvice } from '../../src/cli/stress/javaAdvice.js';

const MAIN = 'public static void main(String[] args) {}';

test.each([
  ['a public class of its name', `public class sol { ${MAIN} }`, 'sol'],
  ['a class of another name', `class Main { ${MAIN} }`, 'Main'],
  ['a helper first', `class Pair { public int a; } class Main { ${MAIN} }`, 'Main'],
  ['main outside the public class', `public class sol {} class Main { ${MAIN} }`, 'Main'],
  ['a public class within', `class Main { public static class Reader {} ${MAIN} }`, 'Main'],
  ['a package', `package contest.day2; class Main { ${MAIN} }`, 'contest.day2.Main'],
  ['no class', 'void main() {}', 'sol'],
  [
    'classes and braces in comments and texts',
    `// public class A {\n/* public class B */ class Main { char c = '}'; String s = "\\"}"; ${MAIN} }`,
    'Main',
  ],
])('sol.java with %s is compiled as it is', (_, source, mainClass) => {
  expect(javaAdvice('sol.java', source)).toBe(
    `compile it with javac -d . sol.java, and then give -- java ${JAVA_FLAGS} ${mainClass}`,
  );
});

test('a file that is not named as its public class is renamed first', () => {
  expect(javaAdvice('sol.java', `import java.util.*; public final class Main { ${MAIN} }`)).toBe(
    'rename it to Main.java, as javac needs that name, compile it with javac -d . Main.java, ' +
      `and then give -- java ${JAVA_FLAGS} Main`,
  );
});
