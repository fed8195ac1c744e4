/**
 * Stories that share one world and its jobs. Most of a job's time goes to starting Node, Cargo and rustc, so a story
 * costs a third of what it would in a world of its own.
 *
 *     const story = sharedWorld();
 *     story('an edit rebuilds its dependents', {}, {}, { commit: editLib, gives: rebuilt('B', LIB) });
 *
 * A story has a name, files to lay over `workspace()`, and a turn for each job. It is written as if it were alone: the
 * rig puts it in a directory of one large workspace, gives its packages names of their own, and takes both out of
 * what it reports. Only `side` is one for all. A turn with `gives` is held against that, and against a clean build.
 * For a turn that repeats the first, the first job is that clean build, since its cache was empty.
 *
 * The stories of a world share its variables, `WORLD`, the repository and the target directory, which is two levels
 * above a package. So a story does not belong here if what another does could rebuild it, as when it reads the commit
 * or lists the variables, or if it needs flags, inputs or a Cargo command that the others must not have.
 */
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse, stringify } from 'smol-toml';
import { testIf } from './conditions.js';
import { printedBy } from './job.js';
import { EXE } from './machine.js';
import { type Files, under, workspace } from './project.js';
import { type Crate, type Registry, startRegistry } from './registry.js';
import type { Runner } from './runner.js';
import type { Env } from './step.js';
import type { Tree } from './tree.js';
import { type Job, type JobOptions, withWorld, type World, type WorldOptions } from './world.js';

/** What a job did for one story. */
export interface Outcome {
  compiled: string[];
  printed: string | undefined;
  /** The report's causes, one a line. */
  causes: string;
  /** Its advice, likewise. */
  advice: string;
  /** The state of the whole job's save. */
  save: string;
}

/** `directory` is the story's own, in the checkout. */
type TurnHook = (directory: Tree, runner: Runner, world: World) => unknown;

export interface Turn {
  /** A function also gets what the last job gave, so that it can follow the advice. */
  commit?: Files | ((directory: Tree, last: Outcome, world: World) => unknown);
  before?: TurnHook;
  between?: TurnHook;
  after?: TurnHook;
  env?: Env;
  cargoEnv?: Env;
  gives?: Partial<Record<keyof Outcome, unknown>>;
}

/** What a story's files may refer to. */
export interface Surroundings extends Pick<World, 'outside' | 'repository'> {
  /** Puts a crate in the registry that stands for crates.io. */
  publish(crate: Crate): void;
}

export type StoryFiles = Files | ((surroundings: Surroundings) => Files | Promise<Files>);

export interface SharedOptions extends Omit<WorldOptions, 'files' | 'lock'> {
  /** What each job is given beside the stories' turns. The last stands for the jobs after it too. */
  jobs?: JobOptions[];
}

export interface TellStory {
  (name: string, files: StoryFiles, ...turns: Turn[]): void;
  /** For a story of the same world that is skipped where the condition does not hold. */
  if(condition: boolean): TellStory;
}

interface Told {
  outcome: Outcome;
  warnings: string[];
  /** What a clean build printed, or else its log. */
  clean?: string;
}

class Story {
  readonly told: Told[] = [];
  /** What one of its hooks threw, which is to fail no other story. */
  fault?: unknown;
  /** Its registry crates, which keep their names. */
  readonly crates = new Set<string>();

  /** `id` names its directory, and starts the names of its packages. */
  constructor(
    readonly id: string,
    readonly files: StoryFiles,
    private readonly turns: Turn[],
  ) {}

  get length(): number {
    return this.turns.length;
  }

  /** After its last turn it repeats that one's steps, which its build may need. */
  turn(index: number): Turn {
    return this.turns[index] ?? { ...this.turns.at(-1), commit: undefined, gives: undefined };
  }

  repeatsFirst(index: number): boolean {
    const steps = (turn: Turn) => ({ ...turn, commit: undefined, gives: undefined });
    const hasCommitted = this.turns.slice(1, index + 1).some(({ commit }) => commit);
    return index > 0 && !hasCommitted && isDeepStrictEqual(steps(this.turn(0)), steps(this.turn(index)));
  }

  /** Whether what the first job prints is judged, or stands for a clean build. */
  get needsFirst(): boolean {
    return this.turns.some(({ gives }, index) => gives && (index === 0 || this.repeatsFirst(index)));
  }

  async attempt(hook: () => unknown): Promise<void> {
    try {
      await hook();
    } catch (error) {
      this.fault ??= error;
    }
  }

  isNamedIn(text: string): boolean {
    return this.prefix.test(text) || text.split(/[\s"]/).some((word) => this.crates.has(word));
  }

  asIfAlone(text: string): string {
    return text.replace(new RegExp(this.prefix, 'g'), '');
  }

  private get prefix(): RegExp {
    return new RegExp(`${this.id}[-_/]`);
  }
}

/** The first of a world's tests to run plays the jobs for all. */
const TIMEOUT_MS = 600_000;

export function sharedWorld(options: SharedOptions = {}): TellStory {
  const stories: Story[] = [];
  let played: Promise<void> | undefined;
  const teller = (isPossible: boolean): TellStory =>
    Object.assign(
      (name: string, files: StoryFiles, ...turns: Turn[]) => {
        if (!turns.at(-1)?.gives) throw new Error(`"${name}" does not say what its last job gives`);
        const story = new Story(`story${stories.length + 1}`, files, turns);
        if (isPossible) stories.push(story);
        const tell = async () => {
          await (played ??= play(stories, options));
          if (story.fault) throw story.fault;
          for (const [index, { gives }] of turns.entries()) if (gives) judge(story, index, gives);
        };
        testIf(isPossible)(name, tell, TIMEOUT_MS);
      },
      { if: (condition: boolean) => teller(isPossible && condition) },
    );
  return teller(true);
}

function judge({ told }: Story, index: number, gives: object): void {
  const { outcome, warnings, clean } = told[index]!;
  // The job's number and the causes are there to be seen in a failure.
  const about = { job: index + 1, causes: outcome.causes };
  expect({ ...about, printed: outcome.printed, warnings }).toEqual({
    ...about,
    printed: clean,
    warnings: [],
  });
  expect({ ...about, ...outcome }).toEqual({ ...about, ...outcome, ...gives });
}

async function play(stories: Story[], { jobs = [{}], ...options }: SharedOptions): Promise<void> {
  const registry = await startRegistry();
  const files = (world: World) => filesOf(stories, world, registry);
  await withWorld({ store: 'directory', ...options, files }, async (world) => {
    for (let index = 0; index < Math.max(...stories.map(({ length }) => length)); index++) {
      const given = jobs[index] ?? { ...jobs.at(-1), commit: undefined };
      const isAsFirst = jobs.slice(0, index + 1).every((job) => isDeepStrictEqual(job, jobs[0]));
      const changed = stories.filter((story) => !isAsFirst || !story.repeatsFirst(index));
      await playJob(stories, changed, index, world, given);
    }
  }).finally(() => registry.close());
}

async function filesOf(stories: Story[], world: World, registry: Registry): Promise<Files> {
  const base = Object.entries(workspace());
  const part = (start: RegExp) => Object.fromEntries(base.filter(([name]) => start.test(name)));
  const all = part(/^(side\/|\.gitignore)/);
  const published = new Set<string>();
  for (const story of stories) {
    const surroundings: Surroundings = {
      outside: world.outside,
      repository: (name, files) => world.repository(`${story.id}-${name}`, withOwnNames(story, files)),
      publish(crate) {
        if (!published.has(crate.name)) registry.publish(crate);
        published.add(crate.name);
        story.crates.add(crate.name);
      },
    };
    const own = typeof story.files === 'function' ? await story.files(surroundings) : story.files;
    const files = withOwnNames(story, { ...part(/^(app|base-lib)\//), ...own });
    Object.assign(all, under(story.id, files));
  }
  const members = stories.map(({ id }) => `${id}/app`);
  return {
    ...all,
    ...(published.size > 0 && registry.config),
    'Cargo.toml': stringify({ workspace: { members, resolver: '2' }, profile: { dev: { debug: false } } }),
  };
}

/** `changed` are the stories for which the first job does not stand for a clean build. */
async function playJob(
  stories: Story[],
  changed: Story[],
  index: number,
  world: World,
  given: JobOptions,
): Promise<void> {
  const judged = stories.filter((story) => story.turn(index).gives);
  const doubted = judged.filter((story) => changed.includes(story));
  const [printed, clean] = [new Map<Story, string>(), new Map<Story, string>()];
  const running = (some: Story[], into: typeof printed) => async (checkout: Tree, runner: Runner) => {
    for (const story of runner.failed ? [] : some) {
      const program = checkout.path(`target/debug/${story.id}-app${EXE}`);
      into.set(story, await printedBy(program, checkout.path(story.id), runner));
    }
  };
  const steps = stepsOf(stories, index, world, given);
  const job = await world.job({
    ...steps,
    async after(checkout, runner) {
      await running(index === 0 ? stories.filter((story) => story.needsFirst) : judged, printed)(
        checkout,
        runner,
      );
      await steps.after?.(checkout, runner);
    },
    afterCleanBuild: running(doubted, clean),
  });
  const onlyDoubted = ['build', ...doubted.flatMap(({ id }) => ['--package', `${id}-app`])];
  const isPlain = given.cargo === undefined && !given.inputs?.command;
  const oracle = doubted.length > 0 ? await job.cleanBuild(isPlain ? onlyDoubted : undefined) : undefined;
  for (const story of stories)
    story.told.push({
      outcome: { printed: printed.get(story), ...partOf(job, story, stories) },
      warnings: job.report.warnings,
      clean: changed.includes(story) ? (clean.get(story) ?? oracle?.log) : story.told[0]?.outcome.printed,
    });
}

/** One job that takes every story's turn. */
function stepsOf(stories: Story[], index: number, world: World, given: JobOptions): JobOptions {
  const turns = stories.map((story) => ({ story, ...story.turn(index) }));
  const inTurn = (name: 'before' | 'between' | 'after') => async (checkout: Tree, runner: Runner) => {
    await given[name]?.(checkout, runner);
    for (const turn of turns)
      await turn.story.attempt(() => turn[name]?.(checkout.below(turn.story.id), runner, world));
  };
  const commit = async (origin: Tree) => {
    await (typeof given.commit === 'function' ? given.commit(origin) : origin.writeAll(given.commit ?? {}));
    for (const { story, commit: edit = {} } of turns) {
      const directory = origin.below(story.id);
      if (typeof edit === 'function')
        await story.attempt(() => edit(directory, story.told.at(-1)?.outcome as Outcome, world));
      else directory.writeAll(withOwnNames(story, edit));
    }
  };
  return {
    ...given,
    commit: [given, ...turns].some((each) => each.commit) ? commit : undefined,
    env: merged([given, ...turns].map(({ env }) => env)),
    cargoEnv: merged([given, ...turns].map(({ cargoEnv }) => cargoEnv)),
    before: inTurn('before'),
    between: inTurn('between'),
    after: inTurn('after'),
  };
}

/** What names no story counts for all of them, so that nothing goes unseen. */
function partOf({ compiled, report }: Job, story: Story, stories: Story[]): Omit<Outcome, 'printed'> {
  const isOwn = (text: string) => story.isNamedIn(text) || !stories.some((other) => other.isNamedIn(text));
  const causes = report.causes.filter(({ units }) => units.some((unit) => isOwn(unit.package)));
  return {
    compiled: compiled
      .filter(isOwn)
      .map((name) => story.asIfAlone(name))
      .sort(),
    causes: story.asIfAlone(causes.map(({ text }) => text).join('\n')),
    advice: story.asIfAlone(report.advice.filter(isOwn).join('\n')),
    save: report.save.state,
  };
}

function merged(all: (Env | undefined)[]): Env {
  const env: Env = {};
  for (const [name, value] of all.flatMap((each) => Object.entries(each ?? {}))) {
    if (name in env && env[name] !== value) throw new Error(`Two stories disagree on ${name}`);
    env[name] = value;
  }
  return env;
}

interface Manifest {
  package: { name: string };
  dependencies?: Record<string, string | { package?: string }>;
  'build-dependencies'?: Manifest['dependencies'];
}

/** Renames the packages. Their dependents go on calling them by their plain names. */
function withOwnNames({ id }: Story, files: Files): Files {
  const renamed = (text: string): string => {
    const manifest = parse(text) as unknown as Manifest;
    manifest.package.name = `${id}-${manifest.package.name}`;
    for (const [name, source] of Object.entries({
      ...manifest.dependencies,
      ...manifest['build-dependencies'],
    }))
      if (name === 'side') Object.assign(source, { path: '../../side' });
      else if (typeof source !== 'string') source.package = `${id}-${name}`;
    return `${stringify(manifest)}\n`;
  };
  const shared = Object.keys(files).find((name) => name.startsWith('side/'));
  if (shared) throw new Error(`${shared} is every story's`);
  return Object.fromEntries(
    Object.entries(files).map(([name, content]) => [
      name,
      path.posix.basename(name) === 'Cargo.toml' && typeof content === 'string' ? renamed(content) : content,
    ]),
  );
}
