import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { extract } from 'tar';
import { ARTIFACT_TYPES, parseArtifactTypes, type ArtifactType } from '../../src/artifacts/artifact.js';
import { writeBundles } from '../../src/artifacts/bundle.js';
import { collectArtifacts, type Collected } from '../../src/artifacts/collect.js';
import { readContents } from '../../src/artifacts/contents.js';
import { withEntries } from '../../src/artifacts/place.js';
import { Sandbox, removeSandboxes } from '../cargo/sandbox.js';
import { EXE } from '../rig/machine.js';
import { manifest } from '../rig/project.js';

let project: Sandbox;
let built: Collected[];
beforeAll(async () => {
  project = new Sandbox({ 'Cargo.toml': manifest('app'), 'src/main.rs': 'fn main() { println!("hi") }' });
  const all = await collectArtifacts([await project.cargo('build -q')]);
  built = all.filter(({ type }) => type === 'executable');
});
afterAll(removeSandboxes);

async function bundle(collected: Collected[], types: ArtifactType[], all = false) {
  const out = new Sandbox();
  const warnings: string[] = [];
  const log = { info() {}, notice() {}, details() {}, warning: (text: string) => void warnings.push(text) };
  const bundles = await writeBundles(collected, {
    types,
    all,
    name: 'n',
    directory: out.path('../tars'),
    log,
  });
  for (const { location } of bundles) await extract({ file: location, cwd: out.root, strict: true });
  return { out, bundles, warnings };
}

const sha256 = (file: string) => createHash('sha256').update(fs.readFileSync(file)).digest('hex');

test('an unpacked executable runs, and the manifest and the sums describe it', async () => {
  const { out, bundles, warnings } = await bundle(built, ['executable']);
  const path = `debug/app${EXE}`;
  expect(bundles).toMatchObject([
    { name: 'n-executable', files: 1, location: out.path('../tars/n-executable.tar') },
  ]);
  expect(await out.run(out.path(path))).toBe('hi');
  const [sum, size] = [sha256(out.path(path)), fs.statSync(out.path(path)).size];
  expect(out.read('SHA256SUMS')).toBe(`${sum}  ${path}\n`);
  expect(JSON.parse(out.read('manifest.json'))).toEqual({
    version: 1,
    artifacts: [{ type: 'executable', package: 'app', target: 'app', path, size, sha256: sum }],
  });
  expect(warnings).toEqual([]);
});

test('a dSYM behind a link is bundled whole, with long, accented and empty files', async () => {
  const names = ['Contents/Info.plist', `Contents/Resources/DWARF/${'é'.repeat(110)}`, 'Contents/empty'];
  for (const name of names) project.write(`real.dSYM/${name}`, name.endsWith('empty') ? '' : name);
  const path = project.path('app.dSYM');
  fs.symlinkSync(project.path('real.dSYM'), path, 'junction');
  const dsym = {
    ...built[0],
    ...(await readContents(path)),
    type: 'debug-info' as const,
    path,
    entry: 'app.dSYM',
  };
  const { out } = await bundle([dsym], ['debug-info']);
  expect(out.list('app.dSYM')).toEqual(names);
  const sums = names.map((name) => `${sha256(project.path(`real.dSYM/${name}`))}  app.dSYM/${name}\n`);
  expect(out.read('SHA256SUMS')).toBe(sums.join(''));
  expect(out.read(`app.dSYM/${names[1]}`)).toBe(names[1]);
});

test('a type asked for by name that matches nothing is a warning; under `all` it is not', async () => {
  const named = await bundle(built, ['executable', 'wasm']);
  expect(named.warnings).toEqual(['upload: nothing of type wasm was built; there is: executable']);
  const all = await bundle(built, [...ARTIFACT_TYPES], true);
  expect([all.warnings, all.bundles.length]).toEqual([[], 1]);
  expect((await bundle([], [...ARTIFACT_TYPES], true)).warnings).toEqual([
    'upload: the commands reported no files',
  ]);
});

test('a file that changed after it was hashed is not bundled under its old sum', async () => {
  project.write('file', 'old');
  const changed = { ...built[0], ...(await readContents(project.path('file'))), path: project.path('file') };
  project.write('file', 'newer');
  await expect(bundle([changed], ['executable'])).rejects.toThrow(/file changed after the build$/);
});

test('paths that would meet when unpacked are kept apart', () => {
  const files = ['debug/App', 'debug/app'].map((relative) => ({
    place: { targetDirectory: '/t', relative },
  }));
  expect(withEntries(files).map(({ entry }) => entry)).toEqual(['debug/App', '2/debug/app']);
});

test('types are read in any case, and an unknown one lists those accepted', () => {
  expect(parseArtifactTypes(['WASM', ' Test ', 'wasm'])).toEqual(['wasm', 'test']);
  expect(parseArtifactTypes(['All'])).toEqual(ARTIFACT_TYPES);
  expect(() => parseArtifactTypes(['bin\nary'])).toThrow(/^upload: "bin\\nary" .* executable, .* all$/);
});
