// https://www.w3.org/TR/SVG2/coords.html#SizingSVGInCSS
import type { ImageFacts } from '../facts.js';
import type { Attributes } from './tokenizer.js';

/** In CSS pixels. Lengths in `em` and `ex` go by the default font of a browser. */
const UNITS = new Map(
  Object.entries({
    '': 1,
    px: 1,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
    pt: 96 / 72,
    pc: 16,
    em: 16,
    rem: 16,
    ex: 8,
  }),
);
const LENGTH = /^(\+?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*)$/;

/** Undefined where the side is left to the page, and NaN where it cannot be worked out. */
function sideOf(attribute: string | undefined): number | undefined {
  const text = attribute?.trim().toLowerCase() ?? 'auto';
  if (text === 'auto' || text.endsWith('%')) return undefined;
  const [, number, unit = ''] = LENGTH.exec(text) ?? [];
  return Number(number) * (UNITS.get(unit) ?? Number.NaN);
}

/** The size that the root element states. A side that it leaves out follows from the `viewBox`. */
export function measureSvg(root: Attributes): ImageFacts | undefined {
  const box = (root.viewBox ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const [boxWidth, boxHeight] = box.length === 4 ? box.slice(2) : [Number.NaN, Number.NaN];
  const [statedWidth, statedHeight] = [sideOf(root.width), sideOf(root.height)];
  const exactWidth = statedWidth ?? (statedHeight === undefined ? boxWidth : (statedHeight * boxWidth) / boxHeight);
  const exactHeight = statedHeight ?? (exactWidth * boxHeight) / boxWidth;
  const [width, height] = [exactWidth, exactHeight].map((side) => Math.round(side * 1000) / 1000);
  if (!(width > 0 && height > 0 && Number.isFinite(width * height))) return undefined;
  return { width, height, frames: 1, bitDepth: 8, alpha: true, colorSpace: 'rgb' };
}
