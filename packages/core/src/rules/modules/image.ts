import type { Issue } from '../../errors/issue.js';
import { amount, assertKnownKeys, oneOf } from '../../errors/options.js';
import type { ColorSpace, ImageFacts } from '../../formats/facts.js';
import { DEFAULT_MAX_PIXELS } from '../../formats/inspector.js';
import { refusal, type SentenceKey } from '../../messages/refusal.js';
import { type AspectRatio, DEFAULT_ASPECT_TOLERANCE, missedAspectRatio, parseAspectRatio } from '../aspect-ratio.js';
import { assertOrdered, hasAny, type Rule } from '../rule.js';

/** Limits on an image as it is displayed. They do not apply to other files, or to SVG unless `svg` is set. */
export interface ImageRules {
  readonly minWidth?: number;
  readonly maxWidth?: number;
  readonly minHeight?: number;
  readonly maxHeight?: number;
  /** The minimum number of pixels (width times height). */
  readonly minPixels?: number;
  /** The maximum number of pixels (width times height). Default 268,402,689. */
  readonly maxPixels?: number;
  /** The required aspect ratio: width divided by height, or text such as `'16:9'`. */
  readonly aspectRatio?: number | string;
  /** The minimum aspect ratio. `1` refuses portrait images. */
  readonly minAspectRatio?: number | string;
  /** The maximum aspect ratio. `1` refuses landscape images. */
  readonly maxAspectRatio?: number | string;
  /** How much the image may differ from `aspectRatio`, as a fraction of it. Default 0.01 (1%). */
  readonly aspectTolerance?: number;
  /** The maximum number of frames in an animation, pages in a TIFF, or sizes in an icon. */
  readonly maxFrames?: number;
  /** The allowed colour spaces. */
  readonly colorSpaces?: readonly ColorSpace[];
  /** Also applies the size and ratio rules to SVG, using its `width`, `height` and `viewBox`. Default false. */
  readonly svg?: boolean;
}

const SHAPE_KEYS = ['aspectRatio', 'minAspectRatio', 'maxAspectRatio'] as const;
const SIZE_KEYS = ['minWidth', 'maxWidth', 'minHeight', 'maxHeight', 'minPixels', 'maxPixels'] as const;
const KEYS: readonly (keyof ImageRules)[] = [
  ...SIZE_KEYS,
  ...SHAPE_KEYS,
  'aspectTolerance',
  'maxFrames',
  'colorSpaces',
  'svg',
];
const COLOR_SPACES: readonly ColorSpace[] = ['rgb', 'gray', 'cmyk', 'lab', 'other'];

type ShapeKey = (typeof SHAPE_KEYS)[number];

export interface ImageLimits extends Required<Omit<ImageRules, ShapeKey>>, Record<ShapeKey, AspectRatio | undefined> {
  /** Whether the user set any, so that an image which cannot be measured cannot pass. */
  readonly demanded: boolean;
  /** Whether any of those is on size or shape. */
  readonly isMeasured: boolean;
}

export const imageRule: Rule<'image', ImageRules, ImageLimits | undefined> = {
  key: 'image',
  merge: 'by-key',
  compile: (given, { isBounded }) => (isBounded || given !== undefined ? limitsOf(given) : undefined),
  wants: ({ maxPixels, svg }) => ({ image: true, maxPixels, svgSize: svg }),
  judge({ type, image, charset }, limits, name) {
    const isSvg = type.mime === 'image/svg+xml';
    if (image && isSvg) return judgeDimensions(image, limits, name);
    if (image) return [judgeDimensions(image, limits, name), judgeColor(image, limits, name)].filter((is) => !!is);
    const hasPixels = type.category === 'image' && charset === undefined;
    if (isSvg ? !(limits.svg && limits.isMeasured) : !(limits.demanded && hasPixels)) return undefined;
    return refusal('IMAGE_DIMENSIONS.unknown', { name, detected: type.mime }, { type: type.label });
  },
};

function limitsOf(rules: ImageRules = {}): ImageLimits {
  assertKnownKeys(rules, KEYS, 'image rule');
  const { colorSpaces = COLOR_SPACES, svg = false } = rules;
  if (typeof svg !== 'boolean') throw new TypeError('image.svg is true or false.');
  if (!Array.isArray(colorSpaces) || colorSpaces.length === 0) {
    throw new TypeError("image.colorSpaces is a list such as ['rgb', 'gray'].");
  }
  const limits: ImageLimits = {
    minWidth: amount(rules.minWidth, 0, 'image.minWidth'),
    maxWidth: amount(rules.maxWidth, Number.POSITIVE_INFINITY, 'image.maxWidth'),
    minHeight: amount(rules.minHeight, 0, 'image.minHeight'),
    maxHeight: amount(rules.maxHeight, Number.POSITIVE_INFINITY, 'image.maxHeight'),
    minPixels: amount(rules.minPixels, 0, 'image.minPixels'),
    maxPixels: amount(rules.maxPixels, DEFAULT_MAX_PIXELS, 'image.maxPixels'),
    maxFrames: amount(rules.maxFrames, Number.POSITIVE_INFINITY, 'image.maxFrames'),
    aspectRatio: parseAspectRatio(rules.aspectRatio, 'image.aspectRatio'),
    minAspectRatio: parseAspectRatio(rules.minAspectRatio, 'image.minAspectRatio'),
    maxAspectRatio: parseAspectRatio(rules.maxAspectRatio, 'image.maxAspectRatio'),
    aspectTolerance: amount(rules.aspectTolerance, DEFAULT_ASPECT_TOLERANCE, 'image.aspectTolerance'),
    colorSpaces: colorSpaces.map((space) => oneOf(space, COLOR_SPACES, 'rgb', 'image.colorSpaces')),
    svg,
    demanded: hasAny({ ...rules, svg: undefined }),
    isMeasured: [...SIZE_KEYS, ...SHAPE_KEYS].some((key) => rules[key] !== undefined),
  };
  assertSatisfiable(limits);
  return limits;
}

function assertSatisfiable(limits: ImageLimits): void {
  const ordered = (least: number, most: number): void => assertOrdered(least, most, 'An image', 'image');
  ordered(limits.minWidth, limits.maxWidth);
  ordered(limits.minHeight, limits.maxHeight);
  ordered(limits.minPixels, Math.min(limits.maxPixels, limits.maxWidth * limits.maxHeight));
  const narrowest = limits.minAspectRatio?.ratio ?? 0;
  const widest = limits.maxAspectRatio?.ratio ?? Number.POSITIVE_INFINITY;
  const exact = limits.aspectRatio?.ratio ?? narrowest;
  ordered(narrowest, exact);
  ordered(exact, widest);
  ordered(narrowest * limits.minHeight, limits.maxWidth);
  ordered(limits.minWidth / widest, limits.maxHeight);
}

function judgeDimensions({ width, height, frames }: ImageFacts, limits: ImageLimits, name: string): Issue | undefined {
  const { minWidth, maxWidth, minHeight, maxHeight, minPixels, maxPixels, maxFrames } = limits;
  const refuse = (key: SentenceKey, limit: number): Issue => refusal(key, { name, width, height, limit });
  if (width > maxWidth) return refuse('IMAGE_DIMENSIONS.maxWidth', maxWidth);
  if (height > maxHeight) return refuse('IMAGE_DIMENSIONS.maxHeight', maxHeight);
  if (width * height > maxPixels) return refuse('IMAGE_DIMENSIONS.maxPixels', maxPixels);
  if (width < minWidth) return refuse('IMAGE_DIMENSIONS.minWidth', minWidth);
  if (height < minHeight) return refuse('IMAGE_DIMENSIONS.minHeight', minHeight);
  if (width * height < minPixels) return refuse('IMAGE_DIMENSIONS.minPixels', minPixels);
  const missed = missedAspectRatio(width, height, limits);
  if (missed) {
    const { ratio: limit, text: expected } = limits[missed] as AspectRatio;
    return refusal(`IMAGE_DIMENSIONS.${missed}`, { name, width, height, limit, expected });
  }
  return frames > maxFrames
    ? refusal('IMAGE_DIMENSIONS.maxFrames', { name, found: frames, limit: maxFrames })
    : undefined;
}

function judgeColor({ colorSpace }: ImageFacts, { colorSpaces }: ImageLimits, name: string): Issue | undefined {
  if (colorSpaces.includes(colorSpace)) return undefined;
  const allowed = colorSpaces.map((space) => space.toUpperCase());
  return refusal('IMAGE_COLOR_SPACE', { name, found: colorSpace.toUpperCase(), allowed });
}
