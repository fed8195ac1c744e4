/** Linux has a file system below /dev, which people build in because it is fast. */
import fs from 'node:fs';
import { withWorld } from '../rig/world.js';
import { workspace } from '../rig/project.js';
import { judge } from './play.js';
import { rebuilt, scripted } from './projects.js';

const testWithSharedMemory = process.platform === 'linux' && fs.existsSync('/dev/shm') ? test : test.skip;

testWithSharedMemory('a file in /dev/shm that a script reads is an input', async () => {
  const directory = fs.mkdtempSync('/dev/shm/thaw-');
  const file = `${directory}/text`;
  const files = workspace(
    scripted(`std::fs::read_to_string("${file}").unwrap()`, 'rerun-if-changed=build.rs'),
  );
  await withWorld({ files, store: 'directory' }, async (world) => {
    fs.writeFileSync(file, 'A');
    await world.job();
    expect((await world.job()).compiled).toEqual([]);
    fs.writeFileSync(file, 'B');
    expect(await judge(await world.job())).toEqual(rebuilt('B', file));
  }).finally(() => fs.rmSync(directory, { recursive: true }));
});
