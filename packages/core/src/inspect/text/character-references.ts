/** Replaces XML's numeric references, such as `&#106;` and `&#x6A;`, by their characters. */
export function resolveCharacterReferences(text: string): string {
  return text.replace(/&#(x[\da-f]+|\d+);/gi, (_reference, digits: string) =>
    String.fromCodePoint(Math.min(Number(`0${digits}`), 0x10ffff)),
  );
}
