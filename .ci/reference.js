// Writes the tables of docs/reference.md from action.yml. With --check, fails if they are out of date instead.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as prettier from 'prettier';
import { parse } from 'yaml';

const page = fileURLToPath(new URL('../docs/reference.md', import.meta.url));
const { inputs, outputs } = parse(fs.readFileSync(new URL('../action.yml', import.meta.url), 'utf8'));

const code = (value) => (value === undefined ? '' : `\`${value}\``);
const cell = (text) => text.trim().replace(/\s+/g, ' ').replaceAll('|', '\\|');
const table = (titles, rows) =>
  [titles, titles.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');

const tables = {
  inputs: table(
    ['Input', 'Default', 'Meaning'],
    Object.entries(inputs).map(([name, input]) => [code(name), code(input.default), input.description]),
  ),
  outputs: table(
    ['Output', 'Meaning'],
    Object.entries(outputs).map(([name, output]) => [code(name), output.description]),
  ),
};

function fail(message) {
  console.error(message);
  process.exit(1);
}

const unknown = process.argv.slice(2).find((argument) => argument !== '--check');
if (unknown) fail(`${unknown} is not accepted; the only option is --check`);

const current = fs.readFileSync(page, 'utf8');
let text = current;
for (const [name, content] of Object.entries(tables)) {
  const [start, end] = [`<!-- ${name}: generated from action.yml -->`, `<!-- end of ${name} -->`];
  const [from, to] = [text.indexOf(start), text.indexOf(end)];
  if (from < 0 || to < from) fail(`docs/reference.md needs the lines ${start} and ${end}`);
  text = `${text.slice(0, from)}${start}\n\n${content}\n\n${text.slice(to)}`;
}
text = await prettier.format(text, { ...(await prettier.resolveConfig(page)), filepath: page });

if (!process.argv.includes('--check')) fs.writeFileSync(page, text);
else if (text !== current) fail('docs/reference.md is out of date: run `npm run reference`');
