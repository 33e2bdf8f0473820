export { type SharpDecoderOptions, sharpDecoder } from './decoder.js';
