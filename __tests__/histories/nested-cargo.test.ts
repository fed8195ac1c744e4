/** A script that builds a program of its own with Cargo, as those of wasm guests and eBPF probes do. */
import { isLinux } from '../rig/conditions.js';
import { type Files, manifest } from '../rig/project.js';
import { sharedWorld, type Turn } from '../rig/shared-world.js';
import { WATCH_SCRIPT } from './hidden-projects.js';
import { rebuilt, reused, scripted } from './projects.js';

const GUEST = 'guest/src/main.rs';
const printing = (expression: string): Files => ({
  [GUEST]: `fn main() { println!(concat!("guest says ", ${expression}, ";")) }\n`,
});

const OUT_DIR = 'std::path::PathBuf::from(std::env::var("OUT_DIR").unwrap())';
/** target/<the package's name> */
const BELOW_TARGET = `${OUT_DIR}.ancestors().find(|each| each.ends_with("target")).unwrap().join(env!("CARGO_PKG_NAME"))`;

/** base-lib's text is what the guest would print. It is not run, since a program that we do not know may read any variable. */
function hosting(target: string, guest: string, directive = WATCH_SCRIPT): Files {
  const build = `{
    let target = ${target};
    let mut cargo = std::process::Command::new(std::env::var("CARGO").unwrap());
    cargo.args(["build", "--quiet", "--manifest-path", "../guest/Cargo.toml", "--target-dir"]).arg(&target);
    assert!(cargo.status().unwrap().success());
    let program = String::from_utf8_lossy(&std::fs::read(target.join("debug/guest")).unwrap()).into_owned();
    program.split("guest says ").nth(1).unwrap().split(';').next().unwrap().to_string()
  }`;
  const tables = '[[bin]]\nname = "guest"\npath = "src/main.rs"\n[workspace]\n[profile.dev]\ndebug = false';
  return { ...scripted(build, directive), ...printing(guest), 'guest/Cargo.toml': manifest('guest', tables) };
}

const story = sharedWorld({ env: { API_URL: 'staging' } }).if(isLinux);
const locked: Turn = { commit: (directory) => directory.below('guest').run('cargo', 'generate-lockfile') };
const unchanged = (text: string): Turn => ({ gives: reused(text) });

describe('a script with a target directory of its own below target is reused, and what that holds hides', () => {
  story(
    'no edit with an old time',
    hosting(BELOW_TARGET, '"A"', 'rerun-if-changed=../guest/src'),
    locked,
    unchanged('A'),
    {
      commit: printing('"B"'),
      before: (directory) => directory.touch(GUEST, '2020-01-01'),
      gives: rebuilt('B', GUEST),
    },
  );

  story(
    'no edit with an old time that a step makes after the restore',
    hosting(BELOW_TARGET, '"A"'),
    locked,
    unchanged('A'),
    {
      between(directory) {
        directory.writeAll(printing('"B"'));
        directory.touch(GUEST, '2020-01-01');
      },
      gives: rebuilt('B', GUEST),
    },
  );
});

// Cargo takes a copy of all its variables, so the new value comes in a job after the other stories have ended.
story(
  'a script runs again when a variable changes that only its own Cargo build reads',
  hosting(OUT_DIR, 'env!("API_URL")'),
  locked,
  unchanged('staging'),
  {},
  { env: { API_URL: 'production' }, gives: rebuilt('production', 'API_URL') },
);
