/** Both codecs, on the files that Cargo and rustc really write. */
import fs from 'node:fs';
import { expect, test } from '@jest/globals';
import { parseBinaryDepInfo, writeBinaryDepInfo } from '../../src/cargo/build-dir/dep-info-binary.js';
import { parseTextDepInfo, writeTextDepInfo } from '../../src/cargo/build-dir/dep-info-text.js';
import { testFromCargo } from '../rig/machine.js';
import { manifest } from '../rig/project.js';
import { withWorld } from '../rig/world.js';

const AWKWARD = 'a=b: c\\n\nd\ré';
const DATA = 'src/two words #é.txt';
const files = {
  'Cargo.toml': manifest('app'),
  [DATA]: 'data',
  'src/lib.rs': `pub const A: &str = concat!(include_str!("two words #é.txt"), env!("AWKWARD"));
pub const B: Option<&str> = option_env!("UNSET");`,
};
const variables = [{ name: 'AWKWARD', value: AWKWARD }, { name: 'UNSET' }];
const slashed = (file: string) => file.replaceAll('\\', '/');

function depInfoOf(...flags: string[]) {
  return withWorld({ files, env: { AWKWARD, RUSTC_BOOTSTRAP: '1' } }, async ({ origin }) => {
    await origin.run('cargo', 'check', ...flags);
    const read = (pattern: RegExp) =>
      fs.readFileSync(origin.path(`target/${origin.list('target').find((name) => pattern.test(name))}`));
    const [bytes, text] = [read(/\/dep-lib-app$/), read(/\/app-\w+\.d$/).toString()];
    const parsed = { binary: parseBinaryDepInfo(bytes), text: parseTextDepInfo(text) };

    expect(writeBinaryDepInfo(parsed.binary)).toEqual(bytes);
    expect(writeTextDepInfo(parsed.text)).toBe(text);
    expect(parsed.text.sources.map(slashed)).toEqual(['src/lib.rs', DATA]);
    expect(parsed.binary.files.map(({ path }) => slashed(path)).sort()).toEqual(['src/lib.rs', DATA]);
    expect(parsed.text.variables).toEqual(variables);
    expect(parsed.binary.variables).toEqual(variables);
    return parsed;
  });
}

test('real files are understood, and written back byte for byte', async () => {
  const { binary, text } = await depInfoOf();
  expect(binary.files.flatMap(({ checksum }) => checksum ?? [])).toEqual([]);
  expect(text.checksums).toEqual([]);
});

testFromCargo(84)('so are real files with checksums', async () => {
  const { binary, text } = await depInfoOf('-Zchecksum-freshness');
  // rustc may give none for a name with a space.
  const size = Buffer.byteLength(files['src/lib.rs']);
  const [root] = text.checksums;
  expect(root).toMatchObject({ size: String(size), checksum: expect.stringMatching(/^\w+=[0-9a-f]+$/) });
  expect(binary.files.map(({ checksum }) => checksum)).toContainEqual({
    size: BigInt(size),
    value: root?.checksum,
  });
});
