export { type SharpDecoderOptions, sharpDecoder } from './decoder.js';
export type { SharpSteps } from './rewrite.js';
export { type SharpTransformOptions, sharpTransform } from './transform.js';
