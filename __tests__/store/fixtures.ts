/** Scratch space, stores and entries for the store tests. Whatever a test opens here is closed after it. */
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { openStore } from '../../src/store/open.js';
import { resolveScopes } from '../../src/store/scopes.js';
import type { Store, StoreLocation, StoreSettings } from '../../src/store/store.js';
import { Patience } from '../../src/store/wire/patience.js';
import { s3Server, startS3 } from '../rig/s3-server.js';
import { startStandIn } from '../rig/s3-stand-in.js';
import { startService } from '../rig/service.js';

const cleanups: (() => unknown)[] = [];

export function afterTest(cleanup: () => unknown) {
  cleanups.push(cleanup);
}

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

/** The toolkit has trouble with spaces and glob characters in paths, so every test has some. */
export function scratch() {
  const directory = fs.mkdtempSync(join(tmpdir(), 'thaw [store] '));
  afterTest(() => fs.rmSync(directory, { recursive: true, force: true }));
  return directory;
}

export function setEnv(variables: Record<string, string>) {
  const before = { ...process.env };
  Object.assign(process.env, variables);
  afterTest(() => {
    for (const name of Object.keys(variables)) {
      if (name in before) process.env[name] = before[name];
      else delete process.env[name];
    }
  });
}

// No test may see the credentials or the cache of the machine that it runs on.
beforeEach(() => {
  for (const name of Object.keys(process.env)) {
    if (/^(AWS_|ACTIONS_|GITHUB_SERVER_URL)/.test(name)) delete process.env[name];
  }
  const home = scratch();
  setEnv({ HOME: home, USERPROFILE: home, AWS_EC2_METADATA_DISABLED: 'true' });
});

export const onBranch = (branch: string) => resolveScopes({}, { branch, defaultBranch: 'main' });

type Overrides = Partial<StoreSettings> & { stallSeconds?: number };

export function settingsFor(
  location: StoreLocation,
  { stallSeconds = 60, ...overrides }: Overrides = {},
): StoreSettings {
  const dist = process.env.THAW_DIST ?? '';
  return {
    location,
    scopes: onBranch('main'),
    staging: scratch(),
    dist,
    patience: new Patience(stallSeconds),
    ...overrides,
  };
}

/** A store as one job sees it, with a staging directory of its own. */
export async function job(location: StoreLocation, overrides: Overrides = {}) {
  const settings = settingsFor(location, overrides);
  const store: Store = await openStore(settings);
  afterTest(() => store.close());
  return {
    store,
    staging: settings.staging,
    putPack: (key: string, content: string | Buffer = key) =>
      store.putPack(key, () => [Buffer.from(content)]),
    putSnapshot: (key: string, content: string | Buffer = key) =>
      store.putSnapshot(key, Buffer.from(content)),
    hasPack: async (key: string) => (await store.openPack(key)) !== undefined,
    /** As text with a character a byte, or undefined where it is absent. */
    async readPack(key: string, start = 0, end = 1 << 30) {
      const pack = await store.openPack(key);
      let text = '';
      for await (const piece of pack?.read(start, end) ?? []) text += piece.toString('latin1');
      return pack && text;
    },
    readSnapshot: async (...prefixes: string[]) => (await store.getSnapshot(prefixes))?.content.toString(),
  };
}

export function snapshotNaming(packs: string[], format = 2) {
  return gzipSync(
    JSON.stringify({ format, packs: Object.fromEntries(packs.map((key) => [key, { bytes: 1 }])) }),
  );
}

/** The path of the one file or directory under a root whose name is this. */
export function pathNamed(root: string, name: string) {
  const paths = fs.readdirSync(root, { recursive: true, encoding: 'utf8' });
  const found = paths.filter((path) => path.split(/[\\/]/).at(-1) === name);
  expect(found).toHaveLength(1);
  return join(root, found[0]);
}

export async function github(protocol: 'v1' | 'v2', host?: string) {
  const service = await startService({ directory: scratch(), protocol, host });
  afterTest(() => service.close());
  setEnv(service.env);
  return { service, location: { provider: 'github' } as const };
}

export function directory() {
  const path = join(scratch(), 'store');
  return {
    location: { provider: 'directory', path } as const,
    root: path,
    suffix: { pack: '.entry', snapshot: '.entry' },
  };
}

export async function s3() {
  const server = await startS3(scratch());
  afterTest(() => server.close());
  setEnv(server.env);
  const location = { provider: 's3', bucket: server.bucket, prefix: 'prefix' } as const;
  return {
    server,
    location,
    root: join(server.files, 'prefix'),
    suffix: { pack: '.frames', snapshot: '.tar.br' },
  };
}

export async function standIn(bucket = 'bucket') {
  const service = await startStandIn();
  afterTest(() => service.close());
  setEnv({ ...service.env, AWS_ACCESS_KEY_ID: 'id', AWS_SECRET_ACCESS_KEY: 'secret' });
  return { service, location: { provider: 's3', bucket, prefix: '' } as const };
}

export const describeS3 = s3Server ? describe : describe.skip;
