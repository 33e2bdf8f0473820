import { expect, test } from 'vitest';
import { exe } from '../../../../../test/fixtures/documents.js';
import { validate } from '../../index.js';

const HTML = '<html><body><table><tr><td>1</td></tr></table></body></html>';
const EXPORTS = [
  ['a.xls', HTML, 'Excel'],
  ['a.XLS', 'date\tsum\n2024-01-01\t5\n2024-01-02\t6\n', 'Excel'],
  ['a.xls', '<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"></Workbook>', 'Excel'],
  ['a.doc', '{\\rtf1\\ansi Dear reader}', 'Word'],
  [
    'a.doc',
    `MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n--b\r\n\r\n${HTML}\r\n--b--`,
    'Word',
  ],
];

test.each(EXPORTS)(
  'an export called %s is refused with what to do, and passes once it is named',
  async (name, text, program) => {
    const check = (allow) => validate(Buffer.from(text), { allow }, { name });
    const { file, issues } = await check('.xls,.doc');
    expect(issues).toMatchObject([{ code: 'TYPE_NOT_ALLOWED', variant: 'export', expected: program }]);
    expect(issues[0].message).toContain(file.type.name);
    expect(issues[0].message).toContain(`Open it in ${program} and save it again`);
    expect((await check(['.xls', '.doc', file.type])).ok).toBe(true);
  },
);

test('nobody is told to open a program, or to make a file that the field refuses too', async () => {
  const refusals = await Promise.all([
    validate(exe(), { allow: '.xls' }, { name: 'a.xls' }),
    validate(Buffer.from('#!/bin/sh\necho\n'), { allow: '.xls' }, { name: 'a.xls' }),
    validate(Buffer.from(HTML), { allow: '.pdf' }, { name: 'a.xls' }),
  ]);
  expect(refusals.map(({ issues }) => /Open it/.test(issues[0].message))).toEqual([false, false, false]);
});
