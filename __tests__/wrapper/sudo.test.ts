/** A job of an ordinary user, with steps that run Cargo as root. Root plays the runner. */
import fs from 'node:fs';
import path from 'node:path';
import { WATCH_SCRIPT } from '../histories/hidden-projects.js';
import { scripted } from '../histories/projects.js';
import { isLinux, testIf } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { toolchainBin } from '../rig/machine.js';
import { workspace } from '../rig/project.js';
import { bundled, projectRoot } from '../rig/runner.js';
import { withWorld, type World } from '../rig/world.js';

const USER = 12345;
const files = workspace({
  ...scripted('std::fs::read_to_string("../word").unwrap()', WATCH_SCRIPT),
  word: 'A',
});
const testAsRoot = testIf(isLinux && process.getuid?.() === 0);

const sudo =
  (line: string): Hook =>
  (_, runner) =>
    runner.start('sh', ['-ec', line], { user: 0 }).done;

/** The toolchain and the bundle may lie where only root can reach them, so the user gets copies. */
function asUser(story: (job: World['job']) => Promise<void>) {
  return withWorld({ files }, async (world) => {
    const [action, toolchain] = [world.outside.path('action'), world.outside.path('toolchain')];
    fs.cpSync(bundled('.'), path.join(action, 'dist'), { recursive: true });
    fs.copyFileSync(path.join(projectRoot, 'action.yml'), path.join(action, 'action.yml'));
    await world.outside.run(
      'sh',
      '-ec',
      'mkdir toolchain; cp -al "$0" "$0/../lib" toolchain || cp -a "$0" "$0/../lib" toolchain',
      toolchainBin,
    );
    fs.chmodSync(world.root, 0o755);
    const before: Hook = async (checkout, runner) => {
      await checkout.run(
        'chown',
        '-R',
        `${USER}:${USER}`,
        ...['work', 'home', 'temp'].map((name) => path.join(world.root, name)),
      );
      runner.user = USER;
    };
    const env = { PATH: `${toolchain}/bin:/usr/bin:/bin`, TMPDIR: path.join(world.root, 'temp') };
    await story((options) => world.job({ ...options, action, before, env }));
  });
}

testAsRoot('what root has built is traced, saved and reused', () =>
  asUser(async (job) => {
    const options = { between: sudo('cargo build'), cargo: false } as const;
    expect((await job(options)).warnings).toEqual([]);
    expect(await job(options)).toMatchObject({ compiled: [], printed: 'A side', warnings: [] });
    expect((await job({ ...options, commit: { word: 'B' } })).printed).toBe('B side');
  }),
);

testAsRoot('where what root has left cannot be read, the rest is saved', () =>
  asUser(async (job) => {
    const after = sudo(
      'umask 077; cargo build --release; cargo test -p side; mkdir -p target/own $CARGO_HOME/registry/cache $CARGO_HOME/git/db/x',
    );
    for (const compiled of [['app', 'base-lib', 'side'], []]) {
      const { report, cargo } = await job({ after });
      expect(report.save.state).toMatch(/saved|unchanged/);
      expect([...(cargo?.log ?? '').matchAll(/Compiling (\S+)/g)].map(([, name]) => name).sort()).toEqual(
        compiled,
      );
    }
  }),
);
