/** Replaces a piece of a function's body, so that the compiler has new code to generate. */
export interface Edit {
  file: string;
  from: string;
  to: string;
}

export interface Workload {
  /** The published crate that the workspace is made from. The Cargo.lock inside it pins what it depends on. */
  crate: string;
  version: string;
  /** Which of its dependencies become path members, under crates/. */
  members: RegExp;
  /** Whether the members keep their dev-dependencies, which that Cargo.lock does not cover. */
  tests: boolean;
  /** Versions for what that Cargo.lock does not cover. */
  pins: Record<string, string>;
  command: string[];
  /** In a library that few members depend on. */
  leaf: Edit;
  /** In a library that most members depend on. */
  root: Edit;
  /** A registry dependency that several members use, and the release that it moves to. */
  bump: { crate: string; version: string };
}

export const workloads: Record<string, Workload> = {
  ripgrep: {
    crate: 'ripgrep',
    version: '14.1.1',
    members: /^(grep(-.+)?|globset|ignore)$/,
    tests: true,
    pins: { regex: '1.10.6', glob: '0.3.1', 'crossbeam-channel': '0.5.15' },
    command: ['test', '--workspace', '--no-run'],
    // Two of the ten members depend on grep-printer, and six on grep-matcher.
    leaf: {
      file: 'crates/grep-printer/src/util.rs',
      from: "b'\\r' | b' ' => true",
      to: "b'\\r' | b' ' | 0xA0 => true",
    },
    root: { file: 'crates/grep-matcher/src/lib.rs', from: 'self.len() == 0', to: 'self.start >= self.end' },
    bump: { crate: 'serde_json', version: '1.0.129' },
  },
  gix: {
    crate: 'gix',
    version: '0.73.0',
    members: /^gix-/,
    tests: false,
    pins: { tar: '0.4.44', xattr: '1.5.1', zip: '4.3.0' },
    command: ['build', '--workspace'],
    // Only gix, the largest member, depends on gix-mailmap; four members in five depend on gix-utils.
    leaf: {
      file: 'crates/gix-mailmap/src/snapshot/mod.rs',
      from: 'self.iter().collect()',
      to: 'self.iter().filter(|entry| !entry.old_email.is_empty()).collect()',
    },
    root: {
      file: 'crates/gix-utils/src/str.rs',
      from: 'if s.as_ref().nfc()',
      to: 'if s.is_ascii() || s.as_ref().nfc()',
    },
    bump: { crate: 'tempfile', version: '3.21.0' },
  },
  // Builds in seconds: for checking a peer's setup, not for comparing peers.
  tiny: {
    crate: 'anstream',
    version: '0.6.19',
    members: /^anstyle(-parse|-query)?$/,
    tests: false,
    pins: {},
    command: ['build', '--workspace'],
    leaf: { file: 'crates/anstyle-query/src/lib.rs', from: 'var_os("NO_COLOR")', to: 'var_os("NO_COLOUR")' },
    root: { file: 'crates/anstyle/src/effect.rs', from: 'self.0 == Self::PLAIN.0', to: 'self.0 == 0' },
    bump: { crate: 'colorchoice', version: '1.0.4' },
  },
};
