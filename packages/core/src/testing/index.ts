export { type SampleFile, type SampleOptions, sampleFile } from './sample-file.js';
export { type SampleUpload, type SampleUploadOptions, sampleUpload } from './sample-upload.js';
