// Sets the statement as a PDF, for the judges that take no other form. Users then need no PDF
// library.
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import PdfDocument from 'pdfkit';
import { statementMarkdown } from '../src/judge/package/statement.js';

const font = (name: string) => `node_modules/dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`;

/** The little TeX that the statement has, as characters. */
function withoutTex(text: string): string {
  return text
    .replaceAll('\\le', '≤')
    .replaceAll('_i', 'ᵢ')
    .replace(/\^\{(\d+)\}/g, (_, digits) => digits.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[digit]))
    .replace(/\$(.*?)\$/g, (_, maths) => maths.replaceAll(' ', '\u00a0'))
    .replace(/^- /gm, '• ');
}

export function buildStatement(source: string, isScored: boolean): Promise<Buffer> {
  const examples = [1, 2].map((number) => ({
    input: readFileSync(`examples/sample${number}.in`, 'utf8'),
    answer: readFileSync(`examples/sample${number}.ans`, 'utf8'),
  }));
  // A fixed date keeps the bytes the same from build to build.
  const info = { Title: 'Containers', CreationDate: new Date(0) };
  const pdf = new PdfDocument({ size: 'A4', margin: 56, info, lang: 'en' });
  for (const block of statementMarkdown(source, examples, isScored).trim().split('\n\n')) {
    const [, level = '', text] = /^(#+ )?([^]*)/.exec(block)!;
    if (level)
      pdf
        .font(font('Sans-Bold'))
        .fontSize(level === '# ' ? 20 : 12)
        .text(text);
    else if (text.startsWith('```')) pdf.font(font('SansMono')).fontSize(9).text(text.slice(4, -4));
    else pdf.font(font('Sans')).fontSize(9.5).text(withoutTex(text), { lineGap: 1.5 });
    pdf.moveDown(0.45);
  }
  pdf.end();
  return buffer(pdf);
}
