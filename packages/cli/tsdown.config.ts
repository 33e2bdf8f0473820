import { workspacePackage } from '../../tsdown.base.ts';

export default workspacePackage({ bin: 'src/bin.ts' });
