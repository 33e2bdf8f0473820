import { fileURLToPath } from 'node:url';
import express, { type RequestHandler } from 'express';
import { compileRules, type Rules } from 'filevet';
import { problemDetails, upload } from 'filevet/express';
import { app as formExample } from '../express/app.js';
import { announce, HOST, PORT } from '../listen.js';
import { CHOICE_KEYS, LARGEST_FILE } from './choices.js';

// This file runs from examples/dist.
const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const POLICY = "default-src 'self'; img-src blob: data:; object-src 'none'; base-uri 'none'; frame-ancestors 'none'";

/** The client chooses the rules here only because that is the point of the page. */
const readRules: RequestHandler = (req, res, next) => {
  try {
    const given = JSON.parse(String(req.query.rules ?? '{}'));
    res.locals.rules = compileRules(
      Object.fromEntries(CHOICE_KEYS.filter((key) => key in given).map((key) => [key, given[key]])),
    ).rules;
  } catch (error) {
    res.status(400).json({ detail: (error as Error).message });
    return;
  }
  next();
};

const receive = upload({
  required: true,
  limits: { fileSize: LARGEST_FILE },
  rules: (req) => req.res?.locals.rules as Rules,
});

const app = express();
app.use((_req, res, next) => {
  res.set({ 'Content-Security-Policy': POLICY, 'X-Content-Type-Options': 'nosniff' });
  next();
});
app.use(express.static(here('../playground/public')));
app.use(express.static(here('browser')));
app.post('/check', readRules, receive.single('file'), (req, res) => {
  res.json({ mimetype: req.file?.mimetype, safeName: req.file?.safeName });
});
app.use(formExample);
app.use(problemDetails());

announce(app.listen(PORT, HOST));
