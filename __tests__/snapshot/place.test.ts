import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as v from 'valibot';
import {
  SnapshotSchema,
  type CachedPath,
  type StoredFile,
  type StoredUnit,
} from '../../src/snapshot/format.js';
import { nameOfChunk } from '../../src/snapshot/pack/chunks.js';
import { Describer } from '../../src/snapshot/pack/describe.js';
import { Placer } from '../../src/snapshot/pack/place.js';
import { Placement } from '../../src/snapshot/pack/placement.js';
import { unit } from '../restore/plain-values.js';
import { testOnUnix } from '../rig/conditions.js';
import { Tree } from '../rig/tree.js';

let tree: Tree;
let placer: Placer;

beforeEach(() => {
  tree = new Tree(fs.mkdtempSync(path.join(os.tmpdir(), 'thaw-place-')));
  tree.write('outside/bystander', 'untouched');
  for (const name of ['build', 'home']) fs.mkdirSync(tree.path(name));
  placer = new Placer({ build: tree.path('build'), home: tree.path('home') });
});

afterEach(() => {
  const outside = tree.list('outside').map((name) => [name, tree.read(`outside/${name}`)]);
  tree.remove('.');
  expect(outside).toEqual([['bystander', 'untouched']]);
});

const contents = new Map<string, Buffer>();

function file(portable: string, content = 'new', mode = 0o644) {
  const blob = nameOfChunk(Buffer.from(content));
  contents.set(blob, Buffer.from(content));
  return { type: 'file' as const, path: portable, blob, mode };
}

/** Writes the files whose content is known, and gives up unless that is all of them. */
async function placeItem(item: StoredUnit | CachedPath): Promise<void> {
  const placement = new Placement(placer, item);
  placement.begin();
  for (const arriving of placement.files) {
    const content = contents.get(arriving.stored.blob);
    if (content) await placement.write(arriving, 0, content);
  }
  if (placement.isWhole) placement.finish();
  else placement.abandon();
}

const place = (...files: StoredFile[]) => placeItem(unit('app', [], { id: '{build}/hash-file', files }));
const placeWhole = (portable: string, ...files: StoredFile[]) =>
  placeItem({ kind: 'git', path: portable, files, digest: '' });
const lost = (portable: string) => ({ ...file(portable), blob: '0000000000000000-4' });

testOnUnix('files, empty directories, links and modes are placed', async () => {
  await place(
    file('{build}/a/program', 'code', 0o755),
    { type: 'directory', path: '{build}/a/empty' },
    { type: 'link', path: '{build}/a/link', text: 'program' },
  );
  expect(tree.read('build/a/link')).toBe('code');
  expect(fs.statSync(tree.path('build/a/program')).mode & 0o777).toBe(0o755);
  expect(fs.readdirSync(tree.path('build/a/empty'))).toEqual([]);
});

/** The type that each link was made with, which only Windows acts on. */
async function linkTypes(...files: StoredFile[]): Promise<unknown[]> {
  const calls = jest.spyOn(fs, 'symlinkSync');
  try {
    await place(...files);
    return calls.mock.calls.map(([, , type]) => type);
  } finally {
    calls.mockRestore();
  }
}

testOnUnix('a link to a directory is made as one, though its target is not there yet', async () => {
  tree.write('build/a/later/file', '');
  tree.link('build/a/directory', tree.path('build/a/later'));
  tree.link('build/a/file', 'later/file');
  const paths = ['build/a/directory', 'build/a/file'].map((name) => tree.path(name));
  const { files } = new Describer({ build: tree.path('build') }).files(paths);
  tree.remove('build/a');
  expect(await linkTypes(...v.parse(SnapshotSchema.entries.extras.item.entries.files, files))).toEqual([
    'dir',
    'file',
  ]);
});

testOnUnix('a link whose snapshot gives no type takes it from the files beside it', async () => {
  const link: StoredFile = { type: 'link', path: '{build}/a/link', text: '../later/' };
  expect(await linkTypes(link, { type: 'directory', path: '{build}/later' })).toEqual(['dir']);
});

test('two files of one blob are not one file', async () => {
  await place(file('{build}/one'), file('{build}/two'));
  tree.write('build/one', 'rewritten');
  expect(tree.read('build/two')).toBe('new');
});

test('a hard link that is in the way is replaced, not overwritten', async () => {
  fs.linkSync(tree.path('outside/bystander'), tree.path('build/file'));
  await place(file('{build}/file'));
  expect(tree.read('build/file')).toBe('new');
});

testOnUnix('a symbolic link that is in the way is replaced, not followed', async () => {
  tree.link('build/file', tree.path('outside/bystander'));
  await place({ ...file('{build}/file'), template: 'text' });
  expect(tree.read('build/file')).toBe('new');
});

testOnUnix('nothing is written through a link on disk', async () => {
  tree.link('build/door', tree.path('outside'));
  await expect(place(file('{build}/door/bystander'))).rejects.toThrow('is a link');
  await expect(place({ type: 'directory', path: '{build}/door/new' })).rejects.toThrow('is a link');
  expect(() => placer.prepare('{build}/door/deeper/hash-file')).toThrow('is a link');
});

testOnUnix('nothing is written through a link that was just placed, even over a directory', async () => {
  const link = (name: string): StoredFile => ({ type: 'link', path: name, text: tree.path('outside') });
  await expect(place(link('{build}/door'), file('{build}/door/bystander'))).rejects.toThrow('is a link');
  const directory: StoredFile = { type: 'directory', path: '{build}/room' };
  await expect(place(directory, link('{build}/room'), file('{build}/room/bystander'))).rejects.toThrow(
    /room/,
  );
});

testOnUnix('nothing is written through a link where a temporary directory once stood', async () => {
  const door = `{home}/git/db/one.thaw-${process.pid}`;
  await placeWhole('{home}/git/db/one', file('{home}/git/db/one/HEAD'));
  await placeWhole(door, { type: 'link', path: door, text: tree.path('outside') });
  await expect(placeWhole(`${door}/new`, file(`${door}/new`))).rejects.toThrow('is a link');
});

testOnUnix("the user's link from a part of Cargo's home to another disk is followed", async () => {
  fs.mkdirSync(tree.path('disk'));
  tree.link('home/git', tree.path('disk'));
  await placeWhole('{home}/git/db/one', file('{home}/git/db/one/HEAD'));
  expect(tree.list('disk')).toEqual(['db/one/HEAD']);
});

test.each(['{build-2}/file', '{constructor}/file'])('%s has no place in this job', async (portable) => {
  await expect(place(file(portable))).rejects.toThrow('this job has no directory');
});

test("a part of Cargo's home appears whole or not at all", async () => {
  await placeWhole('{home}/git/db/one', file('{home}/git/db/one/HEAD'), lost('{home}/git/db/one/lost'));
  expect(fs.readdirSync(tree.path('home/git/db'))).toEqual([]);
});

test("a part of Cargo's home that is there already stays as it is", async () => {
  tree.write('home/git/db/one/HEAD', 'old');
  await placeWhole('{home}/git/db/one', file('{home}/git/db/one/HEAD'));
  expect(tree.list('home')).toEqual(['git/db/one/HEAD']);
  expect(tree.read('home/git/db/one/HEAD')).toBe('old');
});

test('a unit that is not whole leaves no file for its script to find', async () => {
  await place(file('{build}/out/whole'), lost('{build}/out/lost'));
  expect(tree.list('build')).toEqual([]);
});

test("a cached directory that is not whole replaces none of the user's files", async () => {
  tree.write('build/cached/one', 'old');
  const files = [file('{build}/cached/one'), lost('{build}/cached/two')];
  await placeItem({ kind: 'directory', path: '{build}/cached', files, digest: '' });
  expect(tree.list('build').map((name) => tree.read(`build/${name}`))).toEqual(['old']);
});
