export { UploadError } from '@filevet/multipart';
