import { type Issue, issue } from '../errors/issue.js';
import { amount, assertKnownKeys, oneOf, shown } from '../errors/options.js';
import type { ColorSpace, ImageFacts } from '../inspect/facts.js';
import type { Report } from '../inspect/gather.js';
import { DEFAULT_MAX_PIXELS } from '../inspect/inspector.js';
import type { ImageRules } from './rules.js';
import { count } from './wording.js';

const KEYS: readonly (keyof ImageRules)[] = [
  'minWidth',
  'maxWidth',
  'minHeight',
  'maxHeight',
  'maxPixels',
  'aspectRatio',
  'aspectTolerance',
  'maxFrames',
  'colorSpaces',
];
const COLOR_SPACES: readonly ColorSpace[] = ['rgb', 'gray', 'cmyk', 'lab', 'other'];

export interface ImageLimits extends Required<Omit<ImageRules, 'aspectRatio'>> {
  readonly aspect: { readonly ratio: number; readonly text: string } | undefined;
  /** Whether the user set any, so that an image which cannot be measured cannot pass. */
  readonly demanded: boolean;
}

export function compileImageRules(rules: ImageRules = {}): ImageLimits {
  assertKnownKeys(rules, KEYS, 'image rule');
  const { aspectRatio, colorSpaces = COLOR_SPACES } = rules;
  if (!Array.isArray(colorSpaces) || colorSpaces.length === 0) {
    throw new TypeError("image.colorSpaces is a list such as ['rgb', 'gray'].");
  }
  const limits: ImageLimits = {
    minWidth: amount(rules.minWidth, 0, 'image.minWidth'),
    maxWidth: amount(rules.maxWidth, Number.POSITIVE_INFINITY, 'image.maxWidth'),
    minHeight: amount(rules.minHeight, 0, 'image.minHeight'),
    maxHeight: amount(rules.maxHeight, Number.POSITIVE_INFINITY, 'image.maxHeight'),
    maxPixels: amount(rules.maxPixels, DEFAULT_MAX_PIXELS, 'image.maxPixels'),
    maxFrames: amount(rules.maxFrames, Number.POSITIVE_INFINITY, 'image.maxFrames'),
    aspect: aspectRatio === undefined ? undefined : { ratio: parseRatio(aspectRatio), text: ratioText(aspectRatio) },
    aspectTolerance: amount(rules.aspectTolerance, 0.01, 'image.aspectTolerance'),
    colorSpaces: colorSpaces.map((space) => oneOf(space, COLOR_SPACES, 'rgb', 'image.colorSpaces')),
    demanded: Object.values(rules).some((value) => value !== undefined),
  };
  if (limits.minWidth > limits.maxWidth || limits.minHeight > limits.maxHeight) {
    throw new TypeError('An image minimum is above its maximum, so no image could pass.');
  }
  return limits;
}

function parseRatio(given: number | string): number {
  const [width, height = 1, extra] = String(given).split(/[:/]/).map(Number);
  const ratio = width / height;
  if (extra === undefined && ratio > 0 && Number.isFinite(ratio)) return ratio;
  throw new TypeError(`image.aspectRatio is a number or text such as '16:9', not ${shown(given)}.`);
}

function ratioText(given: number | string): string {
  return typeof given === 'string' ? given : `${Math.round(given * 100) / 100}:1`;
}

export function judgeImage({ type, image, charset }: Report, limits: ImageLimits, name: string): Issue[] {
  if (!image) {
    const hasPixels = type.category === 'image' && charset === undefined;
    const message = `${name} is a kind of image (${type.label}) whose dimensions cannot be read. Send a JPEG or PNG.`;
    return limits.demanded && hasPixels ? [issue('IMAGE_DIMENSIONS', message)] : [];
  }
  const issues = judgeDimensions(image, limits, name);
  if (!limits.colorSpaces.includes(image.colorSpace)) {
    const allowed = limits.colorSpaces.map((space) => space.toUpperCase());
    const message = `${name} uses ${image.colorSpace.toUpperCase()} colour. Allowed: ${allowed.join(', ')}.`;
    issues.push(issue('IMAGE_COLOR_SPACE', message, { allowed }));
  }
  return issues;
}

function judgeDimensions({ width, height, frames }: ImageFacts, limits: ImageLimits, name: string): Issue[] {
  const { minWidth, maxWidth, minHeight, maxHeight, maxPixels, maxFrames, aspect, aspectTolerance } = limits;
  const refuse = (demand: string, limit: number): Issue[] => [
    issue('IMAGE_DIMENSIONS', `${name} is ${width} × ${height} pixels. It must ${demand}.`, { limit }),
  ];
  if (width > maxWidth) return refuse(`be at most ${maxWidth} wide`, maxWidth);
  if (height > maxHeight) return refuse(`be at most ${maxHeight} high`, maxHeight);
  if (width * height > maxPixels) return refuse(`have at most ${count(maxPixels)} pixels`, maxPixels);
  if (width < minWidth) return refuse(`be at least ${minWidth} wide`, minWidth);
  if (height < minHeight) return refuse(`be at least ${minHeight} high`, minHeight);
  // The small extra lets 1920 × 1080 meet '16:9' with no tolerance, whatever the division rounds to.
  if (aspect && Math.abs(width / height / aspect.ratio - 1) > aspectTolerance + 1e-9) {
    return refuse(`have the shape ${aspect.text}`, aspect.ratio);
  }
  if (frames <= maxFrames) return [];
  const message = `${name} has ${count(frames)} frames. It may have at most ${count(maxFrames)}.`;
  return [issue('IMAGE_DIMENSIONS', message, { limit: maxFrames })];
}
