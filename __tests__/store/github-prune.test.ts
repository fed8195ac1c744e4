/** Pruning GitHub's cache, against the loopback service, with entries as a save would name them. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pointerTo } from '../../src/store/github/pointers.js';
import { pruneGitHub } from '../../src/store/github/prune.js';
import {
  branchPath,
  packPath,
  POINTER_VERSION,
  SNAPSHOT_PATH,
  versionOf,
} from '../../src/store/github/versions.js';
import { scopeOfBranch } from '../../src/store/scopes.js';
import { startService, type Service } from '../rig/service.js';

const [MAIN, TOPIC, PULL] = ['refs/heads/main', 'refs/heads/topic/a', 'refs/pull/7/merge'];
const HOUR = 3600 * 1000;

interface Save {
  /** Names the snapshot. */
  name: string;
  ref?: string;
  job?: string;
  key?: string;
  /** The packs that it writes, and the others that it names. */
  writes?: string[];
  names?: string[];
  hoursAgo?: number;
  lacks?: 'pointer' | 'snapshot' | 'both';
}

const commitOf = (name: string) => Buffer.from(name.padEnd(6)).toString('hex');

function save(
  service: Service,
  { name, ref = MAIN, job = '000', key = 'key', writes = [], names = [], hoursAgo = 0, lacks }: Save,
) {
  const [snapshot, first] = [`${key}-${commitOf(name)}-abcd${job}00000`, service.entries.length];
  const time = Date.now() - hoursAgo * HOUR + first;
  for (const pack of writes)
    service.plant({ key: pack, ref, version: versionOf(packPath(pack), 'frames', true) }, 100);
  if (lacks !== 'snapshot' && lacks !== 'both')
    for (const each of [SNAPSHOT_PATH, ...(ref === PULL ? [] : [branchPath(scopeOfBranch(ref))])])
      service.plant({ key: snapshot, ref, version: versionOf(each, 'zstd-without-long') });
  if (lacks !== 'pointer' && lacks !== 'both')
    service.plant({
      key: pointerTo(snapshot, ref, [...writes, ...names], time)!,
      ref,
      version: POINTER_VERSION,
    });
  for (const entry of service.entries.slice(first)) Object.assign(entry, { created: time, accessed: time });
}

/** Packs by their keys, and snapshots by their names. */
const left = ({ entries }: Service) =>
  [
    ...new Set(
      entries
        .filter(({ version }) => version !== POINTER_VERSION)
        .map(
          ({ key }) =>
            Buffer.from(/-([0-9a-f]{12})-abcd/.exec(key)?.[1] ?? '', 'hex')
              .toString()
              .trim() || key,
        ),
    ),
  ].join(' ');

let [service, directory] = [undefined as unknown as Service, ''];
beforeEach(async () => {
  directory = fs.mkdtempSync(path.join(os.tmpdir(), 'thaw-prune-'));
  service = await startService({ directory });
});
afterEach(async () => {
  await service.close();
  fs.rmSync(directory, { recursive: true });
});

async function prune(token = 'made-up-writer', isDryRun = false) {
  const said = { info: [] as string[], notice: [] as string[], warning: [] as string[] };
  const log = {
    info: (text: string) => said.info.push(text),
    notice: (text: string) => said.notice.push(text),
    warning: (text: string) => said.warning.push(text),
    details: () => undefined,
  };
  const env = { ...service.env, GITHUB_REPOSITORY: 'example/project', GITHUB_REF: MAIN };
  return { pruned: await pruneGitHub({ token, isDryRun, waits: false }, env, log), ...said };
}

const OLD: Save = { name: 'old', writes: ['deps', 'p1'], hoursAgo: 2 };
const NEW: Save = { name: 'new', writes: ['p2'], names: ['deps'] };

test.each<[string, Save[], string]>([
  ['a snapshot that its job has replaced goes, with the pack that only it names', [OLD, NEW], 'deps p2 new'],
  ['it goes at once', [{ ...OLD, hoursAgo: 0 }, NEW], 'deps p2 new'],
  ["another job's stays, though it shares the key", [{ ...OLD, job: '001' }, NEW], 'deps p1 old p2 new'],
  [
    'a pack stays while another job names it',
    [OLD, { name: 'other', job: '001', key: 'b', names: ['p1'] }, NEW],
    'deps p1 other p2 new',
  ],
  [
    'a pack stays while an open pull request names it',
    [OLD, { name: 'pull', ref: PULL, names: ['p1'] }, NEW],
    'deps p1 pull p2 new',
  ],
  [
    "a pull request's snapshot replaces none of its base's",
    [OLD, { ...NEW, ref: PULL }],
    'deps p1 old p2 new',
  ],
  ['one under other dependencies stays for a day', [{ ...OLD, key: 'other' }, NEW], 'deps p1 old p2 new'],
  ['and then goes', [{ ...OLD, key: 'other', hoursAgo: 25 }, NEW], 'deps p2 new'],
  ['the pack of a save that is under way stays', [{ name: 'x', writes: ['p1'], lacks: 'both' }], 'p1'],
  ['that of a save that was killed goes', [{ name: 'x', writes: ['p1'], lacks: 'both', hoursAgo: 2 }], ''],
  [
    'a pointer that came before its snapshot keeps packs, and replaces nothing',
    [OLD, { ...NEW, lacks: 'snapshot' }],
    'deps p1 old p2',
  ],
  ['the packs of an evicted snapshot go', [{ ...OLD, lacks: 'snapshot' }], ''],
  [
    "an earlier version's snapshot may name any older pack",
    [OLD, { name: 'pull', ref: PULL, lacks: 'pointer', hoursAgo: 1 }, NEW],
    'deps p1 pull p2 new',
  ],
  ['it goes once its key has a newer one', [{ ...OLD, lacks: 'pointer' }, NEW], 'deps p2 new'],
])('%s', async (_, saves, expected) => {
  for (const each of saves) save(service, each);
  expect((await prune()).notice).toEqual([]);
  expect(left(service)).toBe(expected);
});

test('the entries of a closed pull request and of a deleted branch go, and those of a tag stay', async () => {
  save(service, OLD);
  for (const [name, ref] of Object.entries({ pull: PULL, topic: TOPIC, tag: 'refs/heads/refs/tags/v1' }))
    save(service, { name, ref, writes: [`of-${name}`], names: ['deps'] });
  service.rest.closed.add(7);
  for (const name of ['topic/a', 'refs/tags/v1']) service.rest.deleted.add(name);
  expect((await prune('made-up-actions-only')).notice).toEqual([
    expect.stringContaining('`pull-requests: read` and `contents: read`'),
  ]);
  expect((await prune()).pruned).toMatchObject({ removedSnapshots: 2, removedPacks: 2 });
  expect([left(service), service.entries.filter(({ ref }) => ref === PULL || ref === TOPIC)]).toEqual([
    'deps p1 old of-tag tag',
    [],
  ]);
});

test("another tool's entry stays, even under one of our keys or in a closed pull request", async () => {
  for (const each of [OLD, NEW]) save(service, each);
  const keys = [
    'p1',
    'v0-rust-build-Linux-x64-0123abcd',
    'cargo-thaw-pack-0',
    `key-${commitOf('theirs')}-abcd00000000`,
  ];
  for (const key of keys) for (const ref of [MAIN, PULL]) service.plant({ key, ref, version: 'theirs' });
  service.rest.closed.add(7);
  await prune();
  expect(service.entries.filter(({ version }) => version === 'theirs')).toHaveLength(8);
  expect(left(service)).not.toContain('old');
});

test('a list of several pages is read again if it has shifted, so no snapshot is missed', async () => {
  const foreign = (count: number, name: string) =>
    Array.from({ length: count }, (_, index) =>
      service.plant({ key: `${name}-${index}`, ref: MAIN, version: 'theirs' }),
    );
  save(service, OLD);
  foreign(100, 'early');
  save(service, { name: 'pull', ref: PULL, names: ['p1'] });
  save(service, NEW);
  foreign(96, 'late');
  service.rest.onRequest = (line) => {
    if (line.includes('&page=2')) for (const key of ['late-0', 'late-1']) service.evict(key);
  };
  await prune();
  expect(left(service).replace(/ (early|late)-\d+/g, '')).toBe('deps p1 pull p2 new');
});

test('a dry run says what it would delete, and deletes nothing', async () => {
  for (const each of [OLD, NEW]) save(service, each);
  const { pruned, info } = await prune('made-up-reader', true);
  expect(pruned).toEqual({ removedSnapshots: 1, removedPacks: 1, freedBytes: 103, keptBytes: 203 });
  expect([info[1], left(service)]).toEqual([`Would delete p1 from ${MAIN}`, 'deps p1 old p2 new']);
});

test.each(['made-up-reader', 'made-up-stranger'])('the token %s gives one notice', async (token) => {
  for (const each of [OLD, NEW]) save(service, each);
  expect(await prune(token)).toEqual({
    pruned: undefined,
    info: [],
    notice: [expect.stringContaining('actions: write')],
    warning: [],
  });
  expect(service.rest.requests.length).toBeLessThanOrEqual(2);
});

test('a save makes no more than 300 deletions, and leaves a quarter of the hourly limit', async () => {
  save(service, {
    name: 'x',
    writes: Array.from({ length: 400 }, (_, index) => `p${index}`),
    lacks: 'both',
    hoursAgo: 2,
  });
  expect((await prune()).pruned?.removedPacks).toBe(300);
  service.rest.remaining = 260;
  expect(await prune()).toMatchObject({
    pruned: { removedPacks: 10 },
    notice: [],
    info: [expect.stringContaining('later run')],
  });
  service.rest.remaining = 0;
  expect(await prune()).toMatchObject({ pruned: { removedPacks: 0 }, notice: [] });
});
