export { receive as POST } from '../../receive.mjs';
