// All that an upload loads once it has a file to put on disk.
export { place, randomName, remove } from './place.js';
export { StorageSession } from './storage-session.js';
