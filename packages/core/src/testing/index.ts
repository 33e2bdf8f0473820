export { type SampleFile, type SampleOptions, sampleFile } from './sample-file.js';
