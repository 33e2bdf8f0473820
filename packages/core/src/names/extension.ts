/** The last part of a path, whichever slash it uses. */
export function baseName(name: string): string {
  // `lastIndexOf` is slow even where it finds nothing, and most names have no path.
  if (!name.includes('/') && !name.includes('\\')) return name;
  return name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
}

/** The extension of a name, lower case and without its dot, or `''`. Windows drops final dots and spaces; so does this. */
export function extensionOf(name: string | undefined): string {
  if (!name) return '';
  let end = name.length;
  while (name[end - 1] === '.' || name[end - 1] === ' ') end--;
  // Digits alone, as in "Scan 12.03.2025", and anything with a space are part of the name.
  const found = /\.([^\s./\\]{1,24})$/.exec(name.slice(Math.max(0, end - 25), end))?.[1] ?? '';
  return /^\d+$/.test(found) ? '' : found.toLowerCase();
}
