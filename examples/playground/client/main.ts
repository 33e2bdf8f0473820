import { compileRules } from 'filevet';
import type { Choices } from '../choices.js';
import { Card } from './card.js';
import { codeFor } from './code.js';
import { byId } from './dom.js';
import { addTypeBoxes, readChoices } from './rules-form.js';
import { SAMPLES } from './samples.js';

const cards: Card[] = [];

addTypeBoxes();
let choices: Choices = readChoices();

function showCode(): void {
  const framework = document.querySelector<HTMLInputElement>('[name=framework]:checked')?.value ?? 'express';
  byId('code').textContent = codeFor(framework, choices);
}

/** While a rule is wrong, the last good ones stay in force. */
function applyRules(): void {
  try {
    const next = readChoices();
    compileRules(next);
    choices = next;
  } catch (error) {
    byId('rules-error').textContent = (error as Error).message;
    return;
  }
  byId('rules-error').textContent = '';
  showCode();
  for (const card of cards) card.check(choices);
}

function add(files: Iterable<File>): void {
  for (const file of files) {
    const card = new Card(file);
    cards.push(card);
    byId('results').prepend(card.view);
    card.check(choices);
  }
}

byId('rules').addEventListener('change', applyRules);
byId('rules').addEventListener('submit', (event) => event.preventDefault());
byId('framework').addEventListener('change', showCode);

const picker = byId<HTMLInputElement>('picker');
picker.addEventListener('change', () => {
  add([...(picker.files ?? [])]);
  picker.value = '';
});

for (const button of byId('samples').querySelectorAll('button')) {
  button.addEventListener('click', async () => add([await SAMPLES[button.dataset.sample as string]()]));
}

// The whole page takes a drop, or a near miss would make the browser open the file.
for (const name of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(name, (event) => {
    event.preventDefault();
    byId('drop').classList.toggle('over', name === 'dragover');
    if (name === 'drop') add([...(event.dataTransfer?.files ?? [])]);
  });
}

showCode();
