import { darkStyle, element, FONT_SIZE, label, paint, TO_THE_LEFT } from '../src/picture/svg.js';

/** Bars of median times, as SVG. The one called twofill stands out. */
export function chart(title: string, results: { name: string; ms: number }[]): string {
  const width = 600;
  const left = 200;
  const pitch = 26;
  const height = pitch * (results.length + 2);
  const scale = (width - left - 70) / Math.max(...results.map(({ ms }) => ms));
  const bars = results
    .toSorted((a, b) => a.ms - b.ms)
    .map(({ name, ms }, row) => {
      const y = pitch * (row + 2);
      return (
        label(left - 8, y, name, 'ink', TO_THE_LEFT) +
        element('rect', {
          x: left,
          y: y - 8,
          width: ms * scale,
          height: 16,
          fill: name === 'twofill' ? '#2f81f7' : '#8c959f',
        }) +
        label(left + ms * scale + 8, y, `${ms.toFixed(0)} ms`)
      );
    });
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    class: 'twofill',
    width,
    height,
    'font-family': 'system-ui, sans-serif',
    'font-size': FONT_SIZE,
  };
  const paper = element('rect', { width, height, rx: 6, ...paint('paper') });
  return element(
    'svg',
    attributes,
    darkStyle() +
      paper +
      label(16, pitch - 6, title, 'ink', { 'font-weight': 'bold' }) +
      bars.join(''),
  );
}
