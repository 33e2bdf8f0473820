import type { Choices } from '../choices.js';
import { byId, element } from './dom.js';

/** The string that stands for each in JSON rules, and its constant in code. */
export const CONSTANTS: Record<string, string> = {
  jpg: 'Jpeg',
  png: 'Png',
  svg: 'Svg',
  pdf: 'Pdf',
  docx: 'Docx',
  csv: 'Csv',
  xlsx: 'Xlsx',
  Images: 'Images',
  Documents: 'Documents',
  Archives: 'Archives',
  Audio: 'Audio',
  Video: 'Video',
};

const TICKED = ['jpg', 'png', 'svg', 'pdf'];

export function addTypeBoxes(): void {
  for (const [value, name] of Object.entries(CONSTANTS)) {
    const box = Object.assign(element('input', ''), {
      type: 'checkbox',
      name: 'allow',
      value,
      checked: TICKED.includes(value),
    });
    byId('allow').append(element('label', '', box, ` ${name}`));
  }
}

/** Only what differs from the defaults, so that the code shown is what one would write. */
export function readChoices(): Choices {
  const form = new FormData(byId<HTMLFormElement>('rules'));
  const allow = form.getAll('allow') as string[];
  const isStrict = allow.length > 0;
  const unless = (name: string, usual: string): object => (form.get(name) === usual ? {} : { [name]: form.get(name) });
  const limit = (rule: string, name: string): object =>
    form.get(name) ? { [rule]: { [name]: Number(form.get(name)) } } : {};
  return {
    ...(isStrict && { allow }),
    ...unless('maxSize', ''),
    ...limit('image', 'maxWidth'),
    ...limit('media', 'maxDuration'),
    ...limit('pdf', 'maxPages'),
    ...tableChoice(form),
    ...unless('integrity', isStrict ? 'structure' : 'none'),
    ...unless('extension', 'fix'),
    ...unless('activeContent', isStrict ? 'refuse' : 'accept'),
  };
}

function tableChoice(form: FormData): Pick<Choices, 'table'> {
  const columns = String(form.get('columns'))
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  const table = {
    ...(columns.length > 0 && { columns }),
    ...(form.get('otherColumns') === 'refuse' && { otherColumns: 'refuse' as const }),
    ...(form.get('maxRows') ? { maxRows: Number(form.get('maxRows')) } : {}),
  };
  return Object.keys(table).length > 0 ? { table } : {};
}
