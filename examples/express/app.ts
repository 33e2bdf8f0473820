import express, { type Express } from 'express';
import { acceptAttribute, Csv, Docx, Jpeg, Pdf, Png, type Rules } from 'filevet';
import { problemDetails, upload } from 'filevet/express';

const rules: Rules = { allow: [Jpeg, Png, Pdf, Docx, Csv], maxSize: '5MB' };

const form = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Upload a file</title>
<form action="/upload" method="post" enctype="multipart/form-data">
  <label>A JPEG, PNG, PDF, Word or CSV file, up to 5 MB
    <input type="file" name="file" accept="${acceptAttribute(rules)}" required>
  </label>
  <button>Upload</button>
</form>`;

export const app: Express = express();

app.get(['/', '/upload'], (_req, res) => {
  res.send(form);
});

app.post('/upload', upload({ ...rules, required: true, sha256: true }).single('file'), (req, res) => {
  const { originalname, safeName, mimetype, size, sha256, image } = req.file as Express.Multer.File;
  res.json({ originalname, safeName, mimetype, size, sha256, image });
});

app.use(problemDetails());
