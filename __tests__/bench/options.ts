import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { Throttle } from '../rig/service.js';
import { availablePeers } from './peers.js';
import { workloads } from './workloads.js';

/** The branch of the workload's repository that each scenario builds. */
export const scenarios: Record<string, string> = {
  cold: 'main',
  unchanged: 'main',
  docs: 'docs',
  leaf: 'leaf',
  root: 'root',
  bump: 'bump',
  extraction: 'main',
};

export const networks: Record<string, Throttle | undefined> = {
  throttled: { bytesPerSecond: 100e6, latencyMs: 50 },
  loopback: undefined,
  local: undefined,
};

export const usage = `Usage: npm run bench -- [options]
       npm run bench -- [options] --repository DIR --commits RANGE -- CARGO-ARGUMENTS

Times whole CI jobs (restore, Cargo, save), each in a new clone with an empty Cargo home. A peer's cold job
seeds its cache, and each warm job starts from that seed. Seeds stay in the work directory, so scenarios can
be run separately; run cold again after changing a peer. Needs crates.io, Cargo 1.82, git, tar and zstd.

The second form plays a range of a local repository's commits, such as v1.0..main, on the first network. Each
job starts from what the same peer saved for the commit before. The peer kept-checkout is plain Cargo.
A single commit in place of the range is played twice: cold, and unchanged.

  --workloads LIST   ripgrep, gix, tiny (default: ripgrep,gix)
  --scenarios LIST   cold, unchanged, docs, leaf, root, bump, extraction (default: all but docs)
                     docs edits the README; extraction sets our restore against tar and zstd alone
  --networks LIST    throttled (100 MB/s, 50 ms), loopback, local (default: all)
                     local is a runner that keeps a store and Cargo's home on its disk
  --peers LIST       thaw, thaw-incremental, thaw-tests, thaw-tests-incremental, thaw-untraced, thaw-local, none,
                     and those named below (default: all)
  --action NAME=DIR  a built JavaScript action as a peer; ratios are to the one named rust-cache
  --sccache FILE     adds the peer sccache
  --cargo-hold FILE  adds the peers cargo-hold and cargo-hold-incremental
  --kache FILE       adds the local peer kache
  --mbx FILE         adds the local peer mbx
  --repeats N        runs of each job (default: 1)
  --work DIR         workloads, seeds and logs (default: cargo-thaw-bench in the temporary directory)
  --results FILE     JSON that each run is added to (default: results.json in the work directory)
  --table            print the results so far, and run nothing

THAW_DIST names the bundle to measure (default: dist), and THAW_NODE the Node that runs the actions.`;

export function parseOptions(args: string[]) {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      workloads: { ...text, default: 'ripgrep,gix' },
      scenarios: { ...text, default: 'cold,unchanged,leaf,root,bump,extraction' },
      repository: text,
      commits: text,
      networks: text,
      peers: text,
      action: { ...text, multiple: true, default: [] },
      sccache: text,
      'cargo-hold': text,
      kache: text,
      mbx: text,
      repeats: { ...text, default: '1' },
      work: { ...text, default: path.join(os.tmpdir(), 'cargo-thaw-bench') },
      results: text,
      table: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  const peers = availablePeers({
    actions: Object.fromEntries(values.action.map(namedDirectory)),
    sccache: values.sccache && existing(values.sccache),
    cargoHold: values['cargo-hold'] && existing(values['cargo-hold']),
    kache: values.kache && existing(values.kache),
    mbx: values.mbx && existing(values.mbx),
  });
  if (!/^[1-9]\d*$/.test(values.repeats)) throw new Error('--repeats takes a positive whole number');
  const { repository, commits } = values;
  const given = [repository, commits, positionals[0]].filter(Boolean).length;
  if (given % 3 !== 0) throw new Error("--repository, --commits and Cargo's arguments go together");
  return {
    history:
      repository && commits ? { repository: existing(repository), commits, command: positionals } : undefined,
    workloads: choose('workloads', values.workloads, workloads),
    scenarios: choose('scenarios', values.scenarios, scenarios),
    networks: choose('networks', values.networks, networks),
    peers: choose('peers', values.peers, peers),
    repeats: Number(values.repeats),
    work: path.resolve(values.work),
    results: path.resolve(values.results ?? path.join(values.work, 'results.json')),
    table: values.table,
    help: values.help,
  };
}

/** In the order of `known`, which puts cold before the scenarios that start from it. */
function choose<T>(flag: string, list: string | undefined, known: Record<string, T>): [string, T][] {
  const all = Object.keys(known);
  const names = list?.split(',') ?? all;
  const unknown = names.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new Error(`--${flag} takes ${all.join(', ')}, not "${unknown}"`);
  return Object.entries(known).filter(([name]) => names.includes(name));
}

function namedDirectory(argument: string): [string, string] {
  const [, name, directory] = /^([\w-]+)=(.+)$/.exec(argument) ?? [];
  if (!name) throw new Error(`--action takes NAME=DIR, not "${argument}"`);
  return [name, path.dirname(existing(path.join(directory, 'action.yml')))];
}

function existing(file: string): string {
  if (!fs.existsSync(file)) throw new Error(`${file} does not exist`);
  return path.resolve(file);
}
