// The server of the workers benchmark. It answers each message with how busy its event loop has been since the last.
import express from 'express';
import { upload } from 'filevet/express';
import { configureWorkers } from 'filevet/node';

configureWorkers(JSON.parse(process.argv[2]));
const answer = (req, res) => res.json({ size: req.file.size });
const server = express()
  .post('/', upload({ allow: 'jpg' }).single('file'), answer)
  .post('/deep', upload({ allow: 'jpg', integrity: 'deep' }).single('file'), answer)
  .listen(0, '127.0.0.1', () => process.send(server.address().port));

let since = performance.eventLoopUtilization();
process.on('message', () => {
  process.send(performance.eventLoopUtilization(since).utilization);
  since = performance.eventLoopUtilization();
});
process.on('disconnect', () => process.exit());
