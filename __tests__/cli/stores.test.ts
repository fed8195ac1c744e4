import { library } from '../rig/project.js';
import { bundled, node } from '../rig/runner.js';
import { s3Server, startS3 } from '../rig/s3-server.js';
import { Tree } from '../rig/tree.js';
import { withWorld, type World } from '../rig/world.js';
import { Shell, survey } from './shell.js';

const ALL = ['app', 'base-lib', 'side'];
const saying = (text: string) => ({ 'base-lib/src/lib.rs': library(`"${text}"`) });

interface Store {
  env: Record<string, string>;
  readOnlyEnv?: Record<string, string>;
  files: Tree;
}

function withStore(kind: string, story: (world: World, store: Store) => Promise<void>) {
  return withWorld({}, async (world) => {
    if (kind === 'directory')
      return story(world, { env: { CARGO_THAW_CACHE_URL: world.store.root }, files: world.store });
    const s3 = await startS3(world.outside.path('s3'));
    const url = { CARGO_THAW_CACHE_URL: s3.url };
    const [env, readOnlyEnv] = [s3.env, s3.readOnlyEnv].map((credentials) => ({ ...credentials, ...url }));
    await story(world, { env, readOnlyEnv, files: new Tree(s3.files) }).finally(() => s3.close());
  });
}

const withS3 = s3Server ? describe : describe.skip;

for (const kind of ['directory', 's3']) {
  (kind === 's3' ? withS3 : describe)(`the ${kind} store`, () => {
    test('a second fresh clone compiles nothing, and a pull request never feeds the default branch', () =>
      withStore(kind, async (world, { env: { CARGO_THAW_CACHE_URL: url, ...env }, files }) => {
        const args = ['build', '--cache-url', url];
        const main = { ...env, CI_DEFAULT_BRANCH: 'main', CI_COMMIT_BRANCH: 'main' };
        expect((await world.cli(args, { env: main })).compiled).toEqual(ALL);
        const stored = Object.keys(survey(files));
        expect(await world.cli(args, { env: main, dir: 'other' })).toMatchObject({
          compiled: [],
          printed: 'A side',
        });
        expect(Object.keys(survey(files))).toEqual(stored);

        // The request's checkout is on a branch called main too.
        const request = { ...env, CI_DEFAULT_BRANCH: 'main', CI_MERGE_REQUEST_IID: '7' };
        const edited = { compiled: ['app', 'base-lib'], printed: 'B side' };
        expect(await world.cli(args, { env: request, commit: saying('B') })).toMatchObject(edited);
        expect((await world.cli(args, { env: request })).compiled).toEqual([]);
        expect(await world.cli(args, { env: main })).toMatchObject(edited);
      }));

    test('eight jobs at once, with prunes among them, each build their own commit', () =>
      withStore(kind, async (world, { env }) => {
        await world.cli('build', { env });
        const texts = ['A', 'A', 'B', 'B', 'C', 'C', 'A', 'D'];
        const shells: Shell[] = [];
        for (const [index, text] of texts.entries()) {
          const CARGO_HOME = world.outside.path(`home-${index}`);
          const start = {
            commit: saying(text),
            dir: `job-${index}`,
            keep: true,
            env: { ...env, CARGO_HOME },
          };
          shells.push(await Shell.open(world, start));
        }
        const jobs = shells.map((shell) => shell.start(node, [bundled('cli.js'), 'build']));
        const prune = async () =>
          (await shells[0].json<{ removedSnapshots: number }>('prune --max-size 1B')).json.removedSnapshots;
        // One prune races the restores, and one the saves.
        const firstBuilt = Promise.any(jobs.map((job) => job.waitFor(/Compiling app/)));
        const [exits, ...removed] = await Promise.all([
          Promise.all(jobs.map((job) => job.done)),
          prune(),
          firstBuilt.then(prune),
        ]);
        expect(exits.filter(({ code }) => code !== 0)).toEqual([]);
        expect(removed[0] + removed[1]).toBeGreaterThan(0);
        const printed = await Promise.all(shells.map((shell) => shell.printed()));
        expect(printed).toEqual(texts.map((text) => `${text} side`));

        // Whatever the prunes left, one job makes the store whole again.
        expect((await world.cli('build', { env })).printed).toBe('D side');
        const last = await world.cli('build', { env });
        expect(last).toMatchObject({ compiled: [], printed: (await last.cleanBuild()).printed });
      }));
  });
}

withS3('read-only S3 credentials', () => {
  test('restore, and skip the save with a note', () =>
    withStore('s3', async (world, { env, readOnlyEnv, files }) => {
      await world.cli('build', { env });
      const before = survey(files);
      const job = await world.cli('build', { env: readOnlyEnv, commit: saying('B') });
      expect(job).toMatchObject({ compiled: ['app', 'base-lib'], printed: 'B side' });
      expect(job.stderr).toMatch(/^note: Nothing is saved: the cache is read-only/m);
      expect(job.stderr).not.toContain('warning');
      expect(survey(files)).toEqual(before);
    }));
});
