import { workspacePackage } from '../../tsdown.base.ts';

export default workspacePackage({ index: 'src/index.ts' });
