// Every export of these files is a built-in type: it is detected, listed and exported from the main entry.
export * from './image.js';
