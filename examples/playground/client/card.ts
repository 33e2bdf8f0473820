import { type FileType, inspect, type Report, validate } from 'filevet';
import type { Choices } from '../choices.js';
import { element, visible } from './dom.js';
import { contentRows, type Row, tableRows } from './facts.js';
import { previewOf } from './preview.js';
import { privacyRows } from './privacy.js';
import { send } from './send.js';

const pathOf = (type: FileType): string[] => [...(type.parent ? pathOf(type.parent) : []), type.label];

/** One file on the page. */
export class Card {
  readonly view = element('article', 'card');
  private readonly preview = element('div', 'preview');
  private readonly verdict = element('p', 'verdict', 'Checking…');
  private readonly facts = element('dl', '');
  private privacy: Row[] | undefined;
  private running = new AbortController();

  constructor(private readonly file: File) {
    this.view.append(this.preview, element('div', '', element('h3', '', visible(file.name)), this.verdict, this.facts));
  }

  /** Judges the file in the browser and then on the server. A later call takes over from an earlier one. */
  async check(choices: Choices): Promise<void> {
    this.running.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    try {
      await this.show(choices, signal);
    } catch (error) {
      if (!signal.aborted) this.verdict.replaceChildren(`It could not be read: ${(error as Error).message}`);
    }
  }

  private async show(choices: Choices, signal: AbortSignal): Promise<void> {
    const { file } = this;
    const report = await inspect(file, { integrity: choices.integrity === 'deep' ? 'deep' : 'structure', signal });
    const { ok, issues, file: vetted } = await validate(file, choices, { signal });
    if (!this.preview.hasChildNodes()) this.preview.replaceChildren(await previewOf(file, report));
    this.privacy ??= await privacyRows(file, report);
    signal.throwIfAborted();

    const words = ok ? 'It passes every rule.' : issues.map(({ message }) => message).join(' ');
    this.view.className = `card ${ok ? 'accepted' : 'refused'}`;
    this.verdict.replaceChildren(element('strong', '', ok ? 'Accepted. ' : 'Refused. '), words);
    const progress = element('progress', '');
    progress.ariaLabel = 'Upload';
    const server = element('span', 'server', 'Uploading…');
    const { image } = report;
    const rows: Row[] = [
      ['Claims to be', visible(file.type) || 'nothing'],
      ['Really is', `${report.type.name} (${report.mime})`],
      ['Type tree', `${pathOf(report.type).join(' › ')} (${report.type.category})`],
      ['Whole?', ...wholeness(report)],
      ['Size', `${image ? `${image.width} × ${image.height} pixels, ` : ''}${report.size.toLocaleString('en')} bytes`],
      ...contentRows(report),
      ...tableRows(vetted.table, issues),
      ...this.privacy,
      ['Server', progress, server],
    ];
    this.facts.replaceChildren(
      ...rows.flatMap(([term, ...value]) => [element('dt', '', term), element('dd', '', ...value)]),
    );

    const answer = await send(file, choices, progress, signal);
    progress.value = 1;
    server.replaceChildren(answer);
  }
}

/** In words, and on a bar of the file's bytes. */
function wholeness({ integrity: { status, reason, offset = 0 }, size }: Report): (Node | string)[] {
  const bar = element('div', 'bar');
  bar.ariaHidden = 'true';
  if (status === 'unchecked') return [`Not checked: ${reason}`, bar];
  const whole = element('span', 'whole');
  // What a truncated file lacks lies past its last byte, so the bar leaves room for that.
  const share = status === 'intact' ? 100 : ((status === 'truncated' ? 85 : 100) * offset) / size;
  whole.style.width = `${share}%`;
  bar.append(whole, ...(status === 'intact' ? [] : [element('span', 'broken')]));
  return [status === 'intact' ? 'Yes' : `No: ${reason}, at byte ${offset.toLocaleString('en')}`, bar];
}
