/** `cargo thaw prune`: a directory or a bucket by size and age, and GitHub's cache by what is still used. */
import type { Options } from '../pipeline/job/options.js';
import { Connection } from '../store/connection.js';
import { pruneStore } from '../store/open.js';
import type { Pruned } from '../store/prune/prune.js';
import { parseAge, parseSize } from '../store/prune/quantities.js';
import { UserError } from '../system/errors.js';
import { remove } from '../system/files.js';
import { formatBytes, formatCount } from '../system/format.js';
import type { Terminal } from './terminal.js';

type Input = (name: string) => string;

const NOTHING: Pruned = { removedSnapshots: 0, removedPacks: 0, freedBytes: 0, keptBytes: 0 };

export async function pruneOnly(options: Options, input: Input, terminal: Terminal): Promise<Pruned> {
  if (!/^(true|false|)$/i.test(input('dry-run')))
    throw new UserError('--dry-run takes no value but true or false');
  const isDryRun = /^true$/i.test(input('dry-run'));
  const namesStore = input('cache-url') || input('cache-provider');
  const isGitHub = namesStore ? options.location.provider === 'github' : input('prune-token') !== '';
  const pruned =
    isGitHub && !input('max-size') && !input('max-age')
      ? await onGitHub(input('prune-token'), isDryRun, terminal)
      : await byLimits(options, input, isDryRun);
  if (!pruned) return NOTHING;
  const removed = `${formatCount(pruned.removedSnapshots, 'snapshot')} and ${formatCount(pruned.removedPacks, 'pack')}`;
  terminal.status(
    isDryRun ? 'Would remove' : 'Removed',
    `${removed} (${formatBytes(pruned.freedBytes)}); ${formatBytes(pruned.keptBytes)} kept`,
  );
  return pruned;
}

async function onGitHub(given: string, isDryRun: boolean, { log }: Terminal): Promise<Pruned | undefined> {
  const token = given || process.env.GH_TOKEN || process.env.GITHUB_TOKEN;
  if (!token)
    throw new UserError(
      "pruning GitHub's cache needs a token with `actions: write` in CARGO_THAW_PRUNE_TOKEN or GITHUB_TOKEN",
    );
  const { pruneGitHub } = await import('../store/github/prune.js');
  return pruneGitHub({ token, isDryRun, waits: true }, process.env, log);
}

function byLimits(options: Options, input: Input, isDryRun: boolean): Promise<Pruned> {
  const [size, age] = [input('max-size'), input('max-age')];
  const byDefault = options.location.provider === 'directory' ? options.location.maxBytes : undefined;
  const limits = {
    maxBytes: size ? parseSize(size) : byDefault,
    maxAgeSeconds: age ? parseAge(age) : undefined,
  };
  if (limits.maxBytes === undefined && !age)
    throw new UserError('cargo thaw prune needs --max-size, --max-age or both');
  const settings = new Connection(options, {}).settings();
  return pruneStore(settings, limits, isDryRun).finally(() => remove(settings.staging));
}
