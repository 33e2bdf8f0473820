import { workspacePackage } from '../../tsdown.base.ts';

export default workspacePackage({
  index: 'src/index.ts',
  locales: 'src/locales/index.ts',
  testing: 'src/testing/index.ts',
  mime: 'src/mime/index.ts',
  node: 'src/node/index.ts',
  s3: 'src/s3/index.ts',
  sharp: 'src/sharp/index.ts',
  'shared/filevet-worker': 'src/worker.ts',
  svg: 'src/svg/index.ts',
  internal: 'src/internal.ts',
});
