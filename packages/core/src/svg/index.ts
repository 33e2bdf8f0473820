export { type SanitizeSvgOptions, sanitizeSvg } from './sanitize.js';
