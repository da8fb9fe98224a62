import type { TickSample } from '../page-data.js';
import { shape } from './elements.js';

const MINUTES = 5;
const BUDGET_MILLISECONDS = 50;
const MARGIN = { left: 52, right: 8, top: 10, bottom: 24 };

/** A round number of milliseconds between grid lines, of which there are four. */
function gridStep(highest: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(highest, 2) / 4));
  return [1, 2, 2.5, 5, 10].map((factor) => factor * power).find((step) => step * 4 >= Math.max(highest, 2))!;
}

/** The average and the longest tick of each second. It is drawn at its real size, so that text is never stretched. */
export function tickChart(samples: readonly TickSample[], width: number, height: number): SVGElement {
  const step = gridStep(Math.max(0, ...samples.map(({ max }) => max)));
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const xOf = (secondsAgo: number): number => right - (secondsAgo / (MINUTES * 60)) * (right - MARGIN.left);
  const yOf = (time: number): number => bottom - (time / (step * 4)) * (bottom - MARGIN.top);
  const rule = (name: string, y: number): SVGElement =>
    shape('line', { class: name, x1: MARGIN.left, x2: right, y1: y, y2: y });
  const points = (key: 'mean' | 'max'): string =>
    samples.map((sample) => `${xOf(sample.secondsAgo)},${yOf(sample[key])}`).join(' ');

  const chart = shape('svg', { width, height, role: 'img', 'aria-label': 'Tick time over the last five minutes' });
  for (let line = 0; line <= 4; line++) {
    const y = yOf(line * step);
    chart.append(
      rule('grid', y),
      shape('text', { x: MARGIN.left - 8, y: y + 4, 'text-anchor': 'end' }, `${line * step} ms`),
    );
  }
  for (let minute = 0; minute <= MINUTES; minute++) {
    const place = { x: xOf(minute * 60), y: height - 4, 'text-anchor': minute === 0 ? 'end' : 'middle' };
    chart.append(shape('text', place, minute === 0 ? 'now' : `−${minute} min`));
  }
  if (step * 4 >= BUDGET_MILLISECONDS) chart.append(rule('budget', yOf(BUDGET_MILLISECONDS)));
  if (samples.length === 0) return chart;
  const floor = `${xOf(samples.at(-1)!.secondsAgo)},${bottom} ${xOf(samples[0].secondsAgo)},${bottom}`;
  chart.append(
    shape('polyline', { class: 'longest', points: points('max') }),
    shape('polygon', { class: 'area', points: `${points('mean')} ${floor}` }),
    shape('polyline', { class: 'average', points: points('mean') }),
  );
  return chart;
}
