/** `npm run bench:growth`: what a restore needs over 50 commits, of which 10 bump a dependency. */
import { randomBytes } from 'node:crypto';
import { manifest, under, type Files } from '../rig/project.js';
import { startRegistry } from '../rig/registry.js';
import { withWorld } from '../rig/world.js';

const MEMBERS = 12;
const DEPENDENCIES = 5;
const range = (length: number) => Array.from({ length }, (_, index) => index);

/** A megabyte that does not compress stands for a crate's code. */
const crate = (text: string): Files => ({
  'src/lib.rs': `pub static CODE: &[u8] = include_bytes!("code");\npub fn text() -> &'static str { "${text}" }\n`,
  'src/code': randomBytes(1 << 20),
});
const release = (index: number, version: string) => ({ name: `dep${index}`, version, files: crate(version) });

/** Members form a tree, and the leaves use the dependencies. */
function member(index: number): Files {
  const children = [2 * index + 1, 2 * index + 2].filter((child) => child < MEMBERS);
  const lines = children.map((child) => `m${child} = { path = "../m${child}" }`);
  if (children.length === 0) lines.push(`dep${index % DEPENDENCIES} = "1"`);
  return under(`m${index}`, {
    'Cargo.toml': manifest(`m${index}`, `[dependencies]\n${lines.join('\n')}`),
    ...crate('0'),
  });
}

const registry = await startRegistry(range(DEPENDENCIES).map((index) => release(index, '1.0.0')));
const files = Object.assign(
  { '.gitignore': 'target\n', 'Cargo.toml': '[workspace]\nmembers = ["m*"]\nresolver = "2"\n' },
  registry.config,
  ...range(MEMBERS).map(member),
);
await withWorld({ files }, async (world) => {
  await world.job();
  // Every commit keeps each crate's size, so the first restore shows the live bytes of all.
  const live = (await world.job()).traffic.down;
  const worst = { entries: 0, ratio: 0, unchangedUpload: 0 };
  for (const commit of range(50)) {
    const job = await world.job({
      async commit(repository) {
        if (commit % 5 !== 4)
          return repository.writeAll(under(`m${(commit * 7) % MEMBERS}`, crate(`${commit}`)));
        const bumped = release(((commit + 1) / 5) % DEPENDENCIES, `1.0.${commit}`);
        registry.publish(bumped);
        await repository.run('cargo', 'update', '-p', bumped.name);
      },
    });
    const unchanged = await world.job();
    if (unchanged.compiled.length > 0) throw new Error(`An unchanged job compiled ${unchanged.compiled}`);
    const ratio = unchanged.traffic.down / live;
    worst.entries = Math.max(worst.entries, unchanged.report.entries.length);
    worst.ratio = Math.max(worst.ratio, ratio);
    worst.unchangedUpload = Math.max(worst.unchangedUpload, unchanged.traffic.up);
    console.log(
      `commit ${commit + 1}: ${job.report.units.compiled} compiled, ${job.traffic.up} B up; a restore is ${unchanged.report.entries.length} entries, ${ratio.toFixed(2)}x`,
    );
  }
  console.log(worst);
}).finally(() => registry.close());
