import { announce, HOST, PORT } from '../listen.js';
import { app } from './app.js';

announce(app.listen(PORT, HOST));
