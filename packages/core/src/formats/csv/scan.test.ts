import { expect, test } from 'vitest';
import { bytes } from '../../../../../test/fixtures/bytes.js';
import { detect } from '../../index.js';
import { runSync } from '../../io/driver.js';
import { FileSubject, HEAD_SIZE } from '../../io/subject.js';
import { noWants } from '../inspector.js';
import { scanForFormulas } from './scan.js';

function findingsOf(content, name = 'a.csv', activeKinds = ['formula']) {
  const file = Buffer.from(content);
  const subject = new FileSubject(file.subarray(0, HEAD_SIZE), file.length, name.split('.')[1]);
  return runSync(scanForFormulas(subject, { ...noWants(), activeKinds }, detect(file, { name }).type), file);
}
const withCell = (cell) => `name,note\nAnn,fine\nBo,${cell}\nCy,fine\n`;

test.each([
  '=1+1',
  '+A1',
  '-2+3',
  '@SUM(A1)',
  "-2+3+cmd|' /C calc'!A0",
  '"=HYPERLINK(""http://example.com"",""x"")"',
  '  =1+1',
  '\t=1+1',
  '"\r\n=1+1"',
  '"""=1+1"',
  '\u00a0\u200b=1+1',
  '\u3000＝1+1',
  '＠SUM(A1)',
  `${' '.repeat(100_000)}=1+1`,
  `-${'1'.repeat(40_000)}+A1`,
  'x;=1+1',
  'x\t+SUM(A1)',
  '"x;=1+1;"',
  ' "x,=1+1,"',
])('a cell that a spreadsheet would run is found (%#)', (cell) => {
  expect(findingsOf(withCell(cell))).toEqual([{ kind: 'formula', detail: 'a cell in line 3' }]);
});

test.each([
  '-1',
  '+1.5e-3',
  '"-1,234.50"',
  '-5%',
  '-$5.00',
  '-5 €',
  '－５',
  '+1 (555) 123-4567 ext. 12',
  '+49 30/123456',
  '-',
  'こんにちは',
  '• -x',
  '---',
  "'=1+1",
  'a=b',
  'ann@example.com',
  '"To do:\n- milk; - bread"',
])('%j passes', (cell) => {
  expect(findingsOf(withCell(cell))).toEqual([]);
});

test('a row that begins with a negative number passes', () => {
  expect(findingsOf('x,y,place\n-73.9,-40.7,Park (north)\n-1,-2,Pier\n')).toEqual([]);
  expect(findingsOf('x,y,colour\n"-1e-6","2","rgb(1,2,3)"\n-1,2,gray(5)\n')).toEqual([]);
  expect(findingsOf("x,y\n-1,5+cmd|' /C calc'!A0\n")).toHaveLength(1);
});

test('a formula is found in any encoding, and after a named delimiter', () => {
  expect(findingsOf(Buffer.from('\ufeffa\tb\n1\t=A1', 'utf16le'), 'a.tsv')).toHaveLength(1);
  expect(findingsOf(bytes('a,b\n1,\x81\x81A1\n'))).toHaveLength(1);
  expect(findingsOf(bytes('a,b\n1,\xef\xbc\x9dA1&\xff\n'))).toHaveLength(1);
  expect(findingsOf('sep=:\na:b\n1:=A1\n')).toHaveLength(1);
  expect(findingsOf('\ufeff=A1', 'a.xls')).toHaveLength(1);
});

test('prose is not searched, and nothing is unless the rule asks', () => {
  expect(findingsOf('Skills\n- typing\n- filing\n', 'cv.txt')).toEqual([]);
  expect(findingsOf(withCell('=1+1'), 'a.csv', ['dde'])).toEqual([]);
});
