/** The CLI's own flags. Those that the action has as inputs carry the same names. */
export interface Flag {
  name: string;
  /** What its value is called. A flag without one is a switch, which also takes `=true` and `=false`. */
  value?: string;
  help: string;
  for: Verb[];
}

/** `cargo` stands for any Cargo command. */
export const VERBS = ['restore', 'save', 'explain', 'key', 'prune'] as const;
export type Verb = (typeof VERBS)[number] | 'cargo';

const KEYED: Verb[] = ['cargo', 'restore', 'save', 'explain', 'key'];
const CACHING: Verb[] = ['cargo', 'restore', 'save', 'explain'];
const ALL: Verb[] = [...KEYED, 'prune'];

export const TOPICS: Record<string, Flag[]> = {
  Store: [
    {
      name: 'cache-url',
      value: 'URL',
      help: "A directory or s3://bucket/prefix [default: the user's cache folder]",
      for: ALL,
    },
    {
      name: 'cache-provider',
      value: 'NAME',
      help: 'directory, s3 or github; --cache-url implies it',
      for: ALL,
    },
    {
      name: 'cache-timeout',
      value: 'SECONDS',
      help: 'Give up a transfer that makes no progress [default: 60]',
      for: ALL,
    },
  ],
  Pruning: [
    {
      name: 'max-size',
      value: 'SIZE',
      help: 'Keep the newest snapshots that fit in this, such as 10GiB',
      for: ['prune'],
    },
    {
      name: 'max-age',
      value: 'AGE',
      help: 'Remove snapshots unused for this long, such as 14d',
      for: ['prune'],
    },
    {
      name: 'prune-token',
      value: 'TOKEN',
      help: "Delete our unused entries from GitHub's cache; safer as CARGO_THAW_PRUNE_TOKEN",
      for: ['cargo', 'save', 'prune'],
    },
    { name: 'dry-run', help: 'Say what would be removed, and remove nothing', for: ['prune'] },
  ],
  Key: [
    {
      name: 'workspaces',
      value: 'DIRS',
      help: 'Workspaces, each "dir" or "dir -> target" [default: .]',
      for: KEYED,
    },
    { name: 'prefix-key', value: 'TEXT', help: 'The start of the key [default: v0-rust]', for: KEYED },
    { name: 'shared-key', value: 'TEXT', help: 'Names the key in place of --key and the job', for: KEYED },
    { name: 'key', value: 'TEXT', help: 'A further part of the key', for: KEYED },
    { name: 'env-vars', value: 'PREFIXES', help: 'Further variables for the key', for: KEYED },
    { name: 'add-job-id-key', help: 'Put GITHUB_JOB in the key [default: true]', for: KEYED },
    {
      name: 'add-rust-environment-hash-key',
      help: 'Put the environment and dependencies in the key [default: true]',
      for: KEYED,
    },
    { name: 'restore-from', value: 'KEY', help: "Another job's key, tried first", for: CACHING },
    {
      name: 'cmd-format',
      value: 'FORMAT',
      help: 'Wraps cargo and rustc, such as "nix develop -c {0}"',
      for: KEYED,
    },
  ],
  Freshness: [
    {
      name: 'verify',
      help: "Build the workspace's own units, and fail if the cache had any wrong",
      for: CACHING,
    },
    { name: 'no-trace', help: 'Load nothing into the build to see what it reads', for: CACHING },
    {
      name: 'untracked-inputs',
      value: 'MODE',
      help: 'guard or ignore what Cargo does not see [default: guard]',
      for: CACHING,
    },
    { name: 'extra-inputs', value: 'GLOBS', help: 'Files that every local unit depends on', for: CACHING },
    {
      name: 'allow-variables',
      value: 'NAMES',
      help: 'Secret-looking variables that may be saved',
      for: CACHING,
    },
  ],
  'What is cached': [
    {
      name: 'incremental',
      help: "In CI, compile debug profiles incrementally and carry rustc's state",
      for: CACHING,
    },
    { name: 'cache-tests', help: 'Reuse the pass of a test whose inputs are unchanged', for: CACHING },
    { name: 'cache-targets', help: 'Cache units [default: true]', for: CACHING },
    { name: 'cache-workspace-crates', help: "Cache the workspace's own units [default: true]", for: CACHING },
    { name: 'cache-all-crates', help: 'Also cache crates that the lockfile does not name', for: CACHING },
    { name: 'cache-bin', help: 'Cache binaries installed since the restore [default: true]', for: CACHING },
    { name: 'cache-directories', value: 'DIRS', help: 'Other directories to cache', for: CACHING },
    { name: 'cache-on-failure', help: 'Save after a failed build too', for: CACHING },
    {
      name: 'save-if',
      help: 'Save at all: true, false, or auto for not in a merge queue [default: auto]',
      for: CACHING,
    },
    { name: 'lookup-only', help: 'Look for a snapshot, and restore nothing', for: CACHING },
  ],
  Artifacts: [
    {
      name: 'artifact-dir',
      value: 'DIR',
      help: 'Write a tar of artifacts for each type here',
      for: ['cargo'],
    },
    { name: 'upload', value: 'TYPES', help: 'The types for --artifact-dir [default: all]', for: ['cargo'] },
    {
      name: 'artifact-name',
      value: 'NAME',
      help: 'The start of the names in --artifact-dir [default: artifacts]',
      for: ['cargo'],
    },
  ],
  Output: [{ name: 'json', help: 'Print the result as JSON on stdout, and all else on stderr', for: ALL }],
};

export const FLAGS = Object.values(TOPICS).flat();

/** Names that another subcommand may have too, as `cargo llvm-cov --json` does. After such a one, they are its own. */
export const COMMON_NAMES =
  'json key upload incremental verify workspaces artifact-dir max-size max-age'.split(' ');

/** Cargo's flags that our own commands take, since they change the workspace or the key. */
export const CARGO_FLAGS = [
  { name: 'manifest-path', value: 'PATH', help: 'Path to Cargo.toml; also -m' },
  { name: 'target', value: 'TRIPLE', help: "As the build's --target" },
  { name: 'target-dir', value: 'DIR', help: "As the build's --target-dir" },
  { name: 'config', value: 'KEY=VALUE', help: "As the build's --config" },
  { name: 'color', value: 'WHEN', help: 'auto, always or never' },
];
