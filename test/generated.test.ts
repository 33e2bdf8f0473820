// `pnpm generate` rewrites the two files that these tests compare.
import { readdirSync, readFileSync } from 'node:fs';
import { STATUS_OF } from '@filevet/core/internal';
import * as filevet from 'filevet';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { inspectorFor } from '../packages/core/src/inspect/inspectors.js';

const { listTypes } = filevet;

test('docs/formats.md is the type tree', async () => {
  const constants = new Map(Object.entries(filevet).map(([name, value]) => [value, name]));
  const row = (type, depth) => {
    const { variantOf, byName, magic, test: byHead, probe } = type.definition;
    const notes = [
      variantOf && 'variant',
      inspectorFor(type) && 'checked',
      type.active && 'active',
      byName && !(magic || byHead || probe) && 'by name',
    ];
    const branch = depth > 0 ? `${'&emsp;'.repeat(depth - 1)}└ ` : '';
    return `| ${branch}\`${constants.get(type)}\` | ${type.name} | ${type.category} | \`${type.mime}\` | ${type.extensions.join(' ')} | ${notes.filter(Boolean).join(', ')} |`;
  };
  const childrenOf = (parent) =>
    listTypes()
      .filter((type) => type.parent === parent)
      .sort((a, b) => (constants.get(a) < constants.get(b) ? -1 : 1));
  const rows = (type, depth) => [row(type, depth), ...childrenOf(type).flatMap((child) => rows(child, depth + 1))];
  const categories = [...new Set(childrenOf(undefined).map(({ category }) => category))].sort();
  const sections = categories.map((category) => {
    const roots = childrenOf(undefined).filter((type) => type.category === category);
    const table = [
      '| Constant | Name | Category | MIME type | Extensions | Notes |',
      '| --- | --- | --- | --- | --- | --- |',
      ...roots.flatMap((root) => rows(root, 0)),
    ];
    return `## Roots in ${category}\n\n${table.join('\n')}\n`;
  });
  const page = `# Formats

The ${listTypes().length} built-in types, each exported from \`filevet\` under the name in its first column. A type is tried only after its parent has matched. Anything else is \`Unknown\`. \`pnpm generate\` writes this page from the tree.

| Note | Meaning |
| --- | --- |
| variant | Allowing its parent admits it |
| checked | It has an [integrity check](integrity.md); other types are reported as unchecked |
| active | A browser or a shell may run it, so wildcards such as \`image/*\` leave it out |
| by name | Only the file's name tells it from its parent |

${sections.join('\n')}`;
  await expect(page).toMatchFileSnapshot('../docs/formats.md');
});

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exports).flatMap(([path, { import: esm }]) =>
  esm ? [[`filevet${path.slice(1)}`, esm.types]] : [],
);
// The declarations are only printed, so those of the frameworks and the standard library need not be read.
const program = ts.createProgram(
  readdirSync('dist', { recursive: true }).flatMap((name) => (name.endsWith('.d.mts') ? `dist/${name}` : [])),
  { module: ts.ModuleKind.NodeNext, noResolve: true, noLib: true, types: [] },
);
const checker = program.getTypeChecker();

/** Each public name of an entry, with what it stands for. */
function exportsOf(file) {
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((symbol) => ({
      name: symbol.name,
      target: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

test('every public name has a doc comment', () => {
  const bare = entries.flatMap(([, file]) =>
    exportsOf(file).filter(({ target }) => target.getDocumentationComment(checker).length === 0),
  );
  expect(bare.map(({ name }) => name)).toEqual([]);
});

test('api-report.md is the public API, and holds no any', async () => {
  const printer = ts.createPrinter({ removeComments: true });
  const print = (node) =>
    `${ts.isVariableDeclaration(node) ? 'const ' : ''}${printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())}`.replace(
      /^declare |\$\d+\b|^ *private .*\n/gm,
      '',
    );
  const printed = new Set();
  const sections = entries.map(([entry, file]) => {
    const all = exportsOf(file);
    // The Node entry repeats the whole of the main one, which is not listed again.
    const repeated = all
      .filter(({ target }) => printed.has(target) && entry !== 'filevet/node')
      .map(({ name }) => name);
    const own = all.filter(({ target }) => !printed.has(target) && printed.add(target));
    const lines = own.flatMap(({ name, target }) =>
      target.declarations.map((node) => (name === 'default' ? 'default ' : '') + print(node)),
    );
    return `## ${entry}\n\n\`\`\`\n${lines.join('\n')}\n\`\`\`\n${repeated.length > 0 ? `\nAlso, as above: ${repeated.join(', ')}.\n` : ''}`;
  });
  const report = `# Public API\n\n\`pnpm generate\` writes this. A line that changes or goes may break users.\n\n${sections.join('\n')}\n## Error codes\n\n${Object.entries(
    STATUS_OF,
  )
    .map(([code, status]) => `- ${status} ${code}\n`)
    .join('')}`;
  expect(report).not.toMatch(/[:<|] ?any\b/);
  await expect(report).toMatchFileSnapshot('../api-report.md');
});
