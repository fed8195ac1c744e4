// Turns published crates into what a team would have: one workspace in a git repository, with a branch
// for each scenario.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse, stringify } from 'smol-toml';
import type { Edit, Workload } from './workloads.js';

type Dependency = { version?: string; path?: string; package?: string };
type Tables = Record<string, Record<string, Dependency> | undefined>;
type Manifest = Tables & { target?: Record<string, Tables> };
type Package = { name: string; version: string; manifest_path: string };

/** Returns the repository, making it first unless an earlier run did. */
export function prepareOrigin(workload: Workload, directory: string): string {
  const origin = path.join(directory, 'origin');
  if (fs.existsSync(origin)) return origin;

  const draft = path.join(directory, 'draft');
  const home = path.join(directory, 'downloads');
  fs.rmSync(draft, { recursive: true, force: true });
  fs.mkdirSync(draft, { recursive: true });
  const run = (program: string, ...args: string[]): string =>
    execFileSync(program, args, {
      cwd: draft,
      env: { ...process.env, CARGO_HOME: home },
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      stdio: 'pipe',
    });

  const release = `${workload.crate}-${workload.version}`;
  run('cargo', 'info', `${workload.crate}@${workload.version}`);
  const sources = path.join(home, 'registry', 'src');
  copyCrate(path.join(sources, fs.readdirSync(sources)[0], release), draft);

  const metadata = run('cargo', 'metadata', '--locked', '--all-features', '--format-version=1');
  const members = (JSON.parse(metadata).packages as Package[]).filter(({ name }) =>
    workload.members.test(name),
  );
  const places = new Map(members.map(({ name }) => [name, path.join(draft, 'crates', name)]));
  for (const { name, manifest_path } of members) {
    const place = path.join(draft, 'crates', name);
    copyCrate(path.dirname(manifest_path), place);
    fs.rmSync(path.join(place, 'Cargo.lock'), { force: true });
    linkManifest(place, places, workload);
  }
  linkManifest(draft, places, workload);
  const listed = [...places.keys()].map((name) => `crates/${name}`);
  fs.appendFileSync(
    path.join(draft, 'Cargo.toml'),
    `\n${stringify({ workspace: { members: listed, resolver: '2' } })}\n`,
  );
  fs.writeFileSync(path.join(draft, '.gitignore'), '/target\n');
  run('cargo', 'update', '--workspace');
  for (const [name, version] of Object.entries(workload.pins))
    run('cargo', 'update', name, '--precise', version);

  const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid'];
  const commit = (message: string): void => {
    run('git', 'add', '--all', '--force');
    run('git', ...identity, 'commit', '--no-gpg-sign', '-m', message);
  };
  run('git', 'init', '--initial-branch=main');
  commit(release);

  const changes = {
    docs: () => fs.appendFileSync(path.join(draft, 'README.md'), '\nOne more line.\n'),
    leaf: () => applyEdit(draft, workload.leaf),
    root: () => applyEdit(draft, workload.root),
    bump: () => run('cargo', 'update', workload.bump.crate, '--precise', workload.bump.version),
  };
  for (const [branch, change] of Object.entries(changes)) {
    run('git', 'switch', '--create', branch);
    change();
    commit(branch);
    run('git', 'switch', 'main');
  }
  fs.renameSync(draft, origin);
  return origin;
}

function copyCrate(from: string, to: string): void {
  const addedByCargo = ['.cargo-ok', '.cargo_vcs_info.json', 'Cargo.toml.orig'];
  fs.cpSync(from, to, { recursive: true, filter: (file) => !addedByCargo.includes(path.basename(file)) });
}

/** Points a published manifest at the other members, which publishing had turned into registry crates. */
function linkManifest(directory: string, places: Map<string, string>, workload: Workload): void {
  const file = path.join(directory, 'Cargo.toml');
  const manifest = parse(fs.readFileSync(file, 'utf8')) as Manifest;
  for (const tables of [manifest, ...Object.values(manifest.target ?? {})]) {
    if (!workload.tests) delete tables['dev-dependencies'];
    for (const kind of ['dependencies', 'dev-dependencies', 'build-dependencies']) {
      for (const [key, dependency] of Object.entries(tables[kind] ?? {})) {
        const name = dependency.package ?? key;
        const place = places.get(name);
        if (place) dependency.path = path.relative(directory, place).replaceAll(path.sep, '/');
        if (name in workload.pins) dependency.version = `=${workload.pins[name]}`;
      }
    }
  }
  fs.writeFileSync(file, `${stringify(manifest)}\n`);
}

function applyEdit(directory: string, { file, from, to }: Edit): void {
  const text = fs.readFileSync(path.join(directory, file), 'utf8');
  if (!text.includes(from)) throw new Error(`${file} does not contain \`${from}\``);
  fs.writeFileSync(path.join(directory, file), text.replace(from, to));
}
