import express from 'express';
import { Documents, Images } from 'filevet';
import { problemDetails, upload } from 'filevet/express';
import { announce, HOST, PORT } from '../listen.js';
import { clamav } from './clamav.js';

const scan = clamav({ path: process.env.CLAMD_SOCKET ?? '/run/clamav/clamd.ctl' });
const app = express();

// clamd's StreamMaxLength has to be at least maxSize.
app.post(
  '/upload',
  upload({ allow: [Documents, Images], maxSize: '20MB', checks: [scan] }).single('file'),
  (req, res) => {
    res.json({ mimetype: req.file?.mimetype });
  },
);
app.use(problemDetails());

announce(app.listen(PORT, HOST));
