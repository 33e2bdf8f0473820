import { type Issue, type Rules, transformFile, UploadError, type VettedFile, validate } from '@filevet/core';
import { type DtoFieldOptions, planOf, readDataUrl, reworded, withDetails } from '@filevet/core/internal';

/** Makes a file of text that reached class-validator with no upload before it, and so does the upload's work too. */
export async function vetDataUrl(
  text: string,
  field: string,
  rules: Rules,
  { transform }: DtoFieldOptions,
): Promise<{ file?: VettedFile; issues: readonly Issue[] }> {
  const plan = planOf(rules);
  try {
    const { bytes, name, type } = readDataUrl(text, Number.isFinite(plan.maxSize) ? { maxSize: plan.maxSize } : {});
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const upload = { fieldname: field, originalname: name, mimetype: type, buffer };
    const verdict = await validate(upload, plan);
    if (!verdict.ok || !transform) return verdict;
    return { file: (await transformFile(verdict.file, transform, { detector: rules.detector })).file, issues: [] };
  } catch (error) {
    if (!(error instanceof UploadError) || error.status >= 500) throw error;
    return { issues: error.issues.map((found) => reworded(withDetails(found, { field }), plan.messages)) };
  }
}
