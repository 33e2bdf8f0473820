import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { launch, launchNode, outcome, post, scratch } from '../support.js';

const MARK = 'a harmless line that stands for a virus';

test('the ClamAV example refuses what clamd finds, and fails when clamd is gone', async () => {
  const folder = scratch();
  const socket = join(folder, 'clamd.sock');
  writeFileSync(join(folder, 'test.ndb'), `Filevet.Test:0:*:${Buffer.from(MARK).toString('hex')}\n`);
  writeFileSync(
    join(folder, 'clamd.conf'),
    `LocalSocket ${socket}\nDatabaseDirectory ${folder}\nTemporaryDirectory ${folder}\nForeground yes\n`,
  );
  const clamd = await launch('clamd', ['--config-file', join(folder, 'clamd.conf')], /Self checking/, {
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });
  await vi.waitFor(() => expect(existsSync(socket)).toBe(true), 10_000);

  const { url } = await launchNode(['examples/dist/clamav.mjs'], { CLAMD_SOCKET: socket });
  const send = async (text) =>
    outcome(await post(`${url}/upload`, [['file', `${'words\n'.repeat(200_000)}${text}`, 'a.txt']]));
  expect([await send('nothing'), await send(MARK)]).toEqual(['200', '422 MALWARE']);
  await clamd.kill();
  expect(await send('nothing')).toBe('500 CHECK_ERROR');
});
