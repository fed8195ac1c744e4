// Each peer is set up as its own documentation advises. It keeps its cache in the service, or else on the runner's disk.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Report } from '../../src/report/report.js';
import { node, projectRoot, type Inputs, type Runner, type StepResult } from '../rig/runner.js';
import type { Step } from '../rig/step.js';

export interface Peer {
  /** Runs what comes before Cargo in a job, and returns what comes after. */
  start: (runner: Runner) => Promise<Save>;
  /** The program that takes Cargo's arguments, if not `cargo`. */
  cargo?: string;
  /** Whether its store is `localStoreOf` the runner, which then keeps Cargo's home too. */
  isLocal?: boolean;
  /** Ends what it has left running. That is no part of the job's time. */
  stop?: (runner: Runner) => Promise<unknown>;
}

/** Returns the compilations that the peer served itself, which Cargo counts as compiled. */
type Save = (cargo: StepResult) => Promise<number | void>;

export interface Locations {
  actions: Record<string, string>;
  sccache?: string;
  cargoHold?: string;
  kache?: string;
  mbx?: string;
}

/** Plain Cargo, incremental, in a checkout that is kept: what no cache can beat. Only a history has one. */
export const FLOOR = 'kept-checkout';

const localStoreOf = ({ workspace }: Pick<Runner, 'workspace'>) => path.resolve(workspace, '../store');

export function availablePeers({ actions, sccache, cargoHold, kache, mbx }: Locations): Record<string, Peer> {
  const others = Object.entries(actions).map(([name, directory]) => [name, { start: action(directory) }]);
  return {
    thaw: { start: action(projectRoot, { incremental: false }) },
    ...Object.fromEntries(others),
    'thaw-incremental': { start: action(projectRoot, { incremental: true }) },
    'thaw-tests': { start: action(projectRoot, { incremental: false, 'cache-tests': true }) },
    'thaw-tests-incremental': { start: action(projectRoot, { incremental: true, 'cache-tests': true }) },
    'thaw-untraced': { start: action(projectRoot, { trace: false }) },
    ...(cargoHold && {
      'cargo-hold': { start: hold(cargoHold, '0') },
      'cargo-hold-incremental': { start: hold(cargoHold, '1') },
    }),
    ...(sccache && { sccache: { start: compilerCache(sccache) } }),
    'thaw-local': {
      isLocal: true,
      start: (runner) => action(projectRoot, { 'cache-url': localStoreOf(runner) })(runner),
    },
    ...(kache && { kache: localWrapper(kache) }),
    ...(mbx && { mbx: localFrontEnd(mbx) }),
    none: { start: uncached('0') },
    [FLOOR]: { start: uncached('1') },
  };
}

function localWrapper(program: string): Peer {
  return {
    isLocal: true,
    stop: (runner) => runner.start(program, ['daemon', 'stop']).done,
    async start(runner) {
      Object.assign(runner.env, {
        CARGO_INCREMENTAL: '0',
        RUSTC_WRAPPER: program,
        KACHE_CACHE_DIR: localStoreOf(runner),
      });
      const log = path.join(localStoreOf(runner), 'events.jsonl');
      const earlier = fs.existsSync(log) ? fs.statSync(log).size : 0;
      return async () => {
        const events = fs.readFileSync(log).subarray(earlier).toString().split('\n');
        const hits = events.filter((line) => line.includes('"result":"local_hit"'));
        // It caches scripts' runs and C files too, which the benchmark does not count as compilations.
        return hits.filter((line) => !/"crate_name":"(build_script_run|[^"]*\.[^"]*)"/.test(line)).length;
      };
    },
  };
}

function localFrontEnd(program: string): Peer {
  return {
    isLocal: true,
    cargo: program,
    async start(runner) {
      Object.assign(runner.env, { CARGO_INCREMENTAL: '0', MBX_CACHE_DIR: localStoreOf(runner) });
      return async ({ log }) => Number(/mbx\[cache\]: .*?(\d+) hits/.exec(log)?.[1] ?? 0);
    },
  };
}

export async function succeed(step: Step<StepResult>): Promise<StepResult> {
  const result = await step.done;
  if (result.code !== 0) throw new Error(`A step failed:\n${(result.stdout + result.stderr).slice(-3000)}`);
  return result;
}

function uncached(incremental: '0' | '1'): Peer['start'] {
  return async (runner) => {
    runner.env.CARGO_INCREMENTAL = incremental;
    return async () => undefined;
  };
}

export function action(directory: string, inputs: Inputs = {}): Peer['start'] {
  return async (runner) => {
    const used = runner.uses(inputs, { directory });
    const { outputs } = await succeed(used.main());
    return async () => {
      const post = used.post();
      if (post) await succeed(post);
      return outputs.report
        ? (JSON.parse(fs.readFileSync(outputs.report, 'utf8')) as Report).units.matched
        : 0;
    };
  };
}

function hold(program: string, incremental: '0' | '1'): Peer['start'] {
  return async (runner) => {
    runner.env.CARGO_INCREMENTAL = incremental;
    const save = await carry(runner, { registry: registryPaths(runner), target: ['target'] });
    await succeed(runner.start(program, ['hold', 'voyage']));
    return save;
  };
}

function compilerCache(program: string): Peer['start'] {
  const hasBackend = /GHA:\s+true/.test(execFileSync(program, ['--help'], { encoding: 'utf8' }));
  return async (runner) => {
    const directory = path.resolve(runner.workspace, '../sccache');
    Object.assign(runner.env, {
      CARGO_INCREMENTAL: '0',
      RUSTC_WRAPPER: program,
      // A server of the job's own, which ends by itself if the job fails.
      SCCACHE_SERVER_UDS: `${directory}.sock`,
      SCCACHE_IDLE_TIMEOUT: '120',
      // The backend speaks the second protocol in protobuf, which the service does not read.
      ...(hasBackend
        ? { SCCACHE_GHA_ENABLED: 'on', ACTIONS_CACHE_SERVICE_V2: '' }
        : { SCCACHE_DIR: directory }),
    });
    const save = await carry(runner, {
      registry: registryPaths(runner),
      ...(!hasBackend && { sccache: [directory] }),
    });
    await succeed(runner.start(program, ['--start-server']));
    return async () => {
      const { stdout } = await succeed(runner.start(program, ['--show-stats', '--stats-format=json']));
      await succeed(runner.start(program, ['--stop-server']));
      await save();
      return JSON.parse(stdout).stats.cache_hits.counts.Rust ?? 0;
    };
  };
}

function registryPaths(runner: Runner): string[] {
  return ['registry/index', 'registry/cache', 'git/db'].map((name) => `${runner.env.CARGO_HOME}/${name}`);
}

/** Keyed by the lockfile, so that a peer pays for no save unless the dependencies changed. */
async function carry(runner: Runner, named: Record<string, string[]>): Promise<() => Promise<void>> {
  const script = fileURLToPath(new URL('archive-step.js', import.meta.url));
  const lockfile = fs.readFileSync(path.join(runner.workspace, 'Cargo.lock'));
  const digest = createHash('sha256').update(lockfile).digest('hex');
  const archives = Object.entries(named).map(([prefix, paths]) => ({
    prefix,
    paths,
    key: `${prefix}-${digest}`,
  }));
  const { outputs } = await succeed(runner.start(node, [script, 'restore', JSON.stringify(archives)]));
  return async () => {
    if (outputs.missed !== '[]') await succeed(runner.start(node, [script, 'save', outputs.missed]));
  };
}
