/** Files that a build leaves outside its units' directories, and that the program needs when it runs. */
import fs from 'node:fs';
import { isLinux, testIf, testOnLinux } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { hasClippy } from '../rig/machine.js';
import { buildScript, library, manifest } from '../rig/project.js';
import { sharedWorld } from '../rig/shared-world.js';
import { WATCH_SCRIPT } from './hidden-projects.js';
import { play } from './play.js';
import { LIB, reused } from './projects.js';

const readWhenRun = (file: string) => library(`std::fs::read_to_string(${file}).unwrap_or("missing".into())`);

const story = sharedWorld().if(isLinux);

describe('a header that a script leaves in the target directory', () => {
  /** `include` is a directory in the target, seen from the one that holds the packages. */
  const leaving = (include: string) => ({
    'base-lib/build.rs': buildScript(
      `std::fs::create_dir_all("../${include}").and_then(|_| std::fs::write("../${include}/api.h", "A")).is_ok()`,
      WATCH_SCRIPT,
    ),
    [LIB]: readWhenRun(`"${include}/api.h"`),
  });

  story('is restored, and nothing compiles', leaving('../target/include'), {}, { gives: reused() });

  testIf(isLinux && hasClippy)('is there in the next job when clippy wrote it again', async () => {
    const lint: Hook = (_, runner) => runner.start('cargo', ['clippy']).done;
    expect((await play(leaving('target/include'), { after: lint }, {})).printed).toBe('A side');
  });

  story(
    'is there in the next job when a later step moved it away',
    leaving('../target/headers'),
    { after: (directory) => directory.rename('../target/headers/api.h', 'dist/api.h') },
    { gives: { printed: 'A side' } },
  );
});

story(
  "a file that a dependency's script put in the home directory is there on the next machine",
  async ({ repository }) => {
    const download = `{
        let file = std::env::var("HOME").unwrap() + "/weights";
        std::fs::write(&file, "A").unwrap();
        file
    }`;
    const fetcher = await repository('fetcher', {
      'Cargo.toml': manifest('fetcher'),
      'build.rs': buildScript(download, WATCH_SCRIPT),
      'src/lib.rs': readWhenRun('env!("V")'),
    });
    return {
      'base-lib/Cargo.toml': manifest('base-lib', `[dependencies]\nfetcher.git = "${fetcher.url}"`),
      [LIB]: library('fetcher::text()'),
    };
  },
  {},
  {
    before: (_, runner) => fs.rmSync(`${runner.env.HOME}/weights`, { force: true }),
    gives: { printed: 'A side' },
  },
);

testOnLinux("a linker's map is there in the next job when a later step moved it away", async () => {
  const files = {
    '.cargo/config.toml': '[build]\nrustflags = ["-Clink-arg=-Wl,-Map=app.map"]\n',
    [LIB]: library('std::fs::metadata("app.map").is_ok()'),
  };
  const last = await play(files, { after: (checkout) => checkout.rename('app.map', 'dist/app.map') }, {});
  expect(last.printed).toBe('true side');
});

testOnLinux(
  'two scripts that make one link in the target directory, as cxx has them do, are both reused',
  async () => {
    const link = `{
        std::fs::create_dir_all("../target/bridge").unwrap();
        let link = std::path::Path::new("../target/bridge/shared.h");
        if link.exists() { std::fs::remove_file(link).unwrap(); }
        std::os::unix::fs::symlink("../../header.h", link).is_ok()
    }`;
    const files = {
      'header.h': 'A',
      'base-lib/build.rs': buildScript(link, WATCH_SCRIPT),
      'app/build.rs': buildScript(link, WATCH_SCRIPT),
      [LIB]: readWhenRun('"target/bridge/shared.h"'),
    };
    const cargo = 'build --jobs 1';
    expect(await play(files, { cargo }, { cargo })).toEqual({ compiled: [], printed: 'A side', causes: '' });
  },
);
