import { library, manifest } from '../rig/project.js';
import { withWorld } from '../rig/world.js';

const files = {
  '.gitignore': 'target\n',
  'Cargo.toml': manifest('app', '[features]\nold = []\n[dependencies]\npart = { path = "part" }'),
  'src/main.rs': 'fn main() { println!("{}", part::text()); }\n',
  'part/Cargo.toml': manifest('part', '[features]\nold = []'),
  'part/src/lib.rs': library('"part"'),
};

test('units of a feature set that no job builds any more leave the snapshot after eight saves', () =>
  withWorld({ files, store: 'directory' }, async (world) => {
    await world.job({ cargo: 'build --features part/old' });
    const restored = [];
    for (let save = 1; save <= 10; save++) {
      const job = await world.job({
        commit: { 'src/main.rs': `fn main() { println!("{} ${save}", part::text()); }\n` },
      });
      restored.push(job.report.units.restored);
    }
    // `part` with the old feature, then with both, then without.
    expect(restored).toEqual([1, 2, 2, 2, 2, 2, 2, 2, 2, 1]);
  }));
