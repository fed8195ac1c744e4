/** Tells one story with each of the three stores. */
import { s3Server, startS3 } from '../rig/s3-server.js';
import { Tree } from '../rig/tree.js';
import { type JobOptions, withWorld, type World, type WorldOptions } from '../rig/world.js';

export interface Stored {
  /** Runs a job that uses the store. */
  job: World['job'];
  /** What such a job is given. */
  options: JobOptions;
  /** The files that hold the store's entries of one kind. */
  files: (kind: 'packs' | 'snapshots') => string[];
}

export function testEachStore(
  name: string,
  options: WorldOptions,
  story: (store: Stored, world: World) => Promise<void>,
): void {
  const stored = (world: World, base: JobOptions, files: Stored['files']): Stored => ({
    job: (given = {}) =>
      world.job({
        ...given,
        env: { ...base.env, ...given.env },
        inputs: { ...base.inputs, ...given.inputs },
      }),
    options: base,
    files,
  });
  const filesIn =
    (tree: Tree): Stored['files'] =>
    (kind) =>
      tree.list().flatMap((file) => (file.includes(`/${kind}/`) ? [tree.path(file)] : []));

  test(`${name}, in GitHub's cache`, () =>
    withWorld(options, (world) => {
      const files: Stored['files'] = (kind) =>
        world.service.entries.flatMap(({ key, file }) =>
          (kind === 'packs' ? key.startsWith('cargo-thaw-pack-') : !key.startsWith('cargo-thaw-'))
            ? [file]
            : [],
        );
      return story(stored(world, {}, files), world);
    }));

  test(`${name}, in a directory`, () =>
    withWorld(options, (world) =>
      story(stored(world, { inputs: { 'cache-url': world.store.root } }, filesIn(world.store)), world),
    ));

  (s3Server ? test : test.skip)(`${name}, in S3`, () =>
    withWorld(options, async (world) => {
      const s3 = await startS3(world.outside.path('s3'));
      const base = { env: s3.env, inputs: { 'cache-url': s3.url } };
      await story(stored(world, base, filesIn(new Tree(s3.files))), world).finally(() => s3.close());
    }),
  );
}
