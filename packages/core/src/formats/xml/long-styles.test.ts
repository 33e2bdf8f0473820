import { expect, test } from 'vitest';
import { Svg, validate } from '../../index.js';

async function codeOf(content) {
  const svg = Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`);
  return (await validate(svg, { allow: Svg, activeContent: 'strict' })).issues[0]?.code;
}

test('a style sheet of 300,000 escapes is too complex', async () => {
  expect(await codeOf(`<style>${'\\a'.repeat(300_000)}</style>`)).toBe('TOO_COMPLEX');
});

test('a long style sheet is searched to its end', async () => {
  const rules = '.a { fill: red; stroke: none }\n'.repeat(30_000);
  expect(await codeOf(`<style>${rules}</style>`)).toBeUndefined();
  expect(await codeOf(`<style>${rules}.b { fill: url(//example.com/a) }</style>`)).toBe('ACTIVE_CONTENT');
});

test("an editor's own data may be of any length, and a link that follows it is still found", async () => {
  const data = `data-diagram="${'a;'.repeat(1_000_000)}"`;
  expect(await codeOf(`<g ${data}/>`)).toBeUndefined();
  expect(await codeOf(`<image ${data} href="https://example.com/${'a/'.repeat(200)}"/>`)).toBe('ACTIVE_CONTENT');
});
