/** Makes a history from a seed. A longer history of the same seed begins with the shorter one. */
import { isDeepStrictEqual } from 'node:util';
import { canBeSeen, deal, type Sight } from './deal.js';
import { type Focus, SUBCOMMANDS, variantsOf } from './focus.js';
import { type History, type LateEdit, leftBy, type Run } from './history.js';
import { VALUES } from './kinds/kind.js';
import {
  type Kind,
  KINDS,
  labelOf,
  type Part,
  renderPart,
  renderVariant,
  traitsOf,
  type Variant,
} from './parts.js';
import { Random } from './random.js';
import { type Package, partsOf, renderWorkspace, type Workspace } from './workspace.js';

const DIRECTORIES = ['one', 'two', 'deep/er/three', 'with spâce'];

/** Whether a history's runs go through the wrapper. With `both`, the seed decides. */
export type WrapperUse = 'on' | 'bypassed' | 'both';

export interface Conditions {
  wrapper?: WrapperUse;
  traced?: boolean;
  focus?: Focus;
}

export function generateHistory(seed: number, length: number, conditions: Conditions = {}): History {
  const { traced = true, focus } = conditions;
  const dealt = deal(seed, sightOf(seed, conditions), focus);
  // What one unwrapped Cargo has built stays in the cache for the later runs.
  const mayBypass = dealt.every((variant) => canBeSeen(variant, 'nothing'));
  const author = new Author(seed, mayBypass ? chanceOfBypass(seed, conditions) : 0, dealt, focus);
  const runs: Run[] = [];
  while (runs.length < length) runs.push(author.next(runs));
  return { seed, traced, runs };
}

export function sightOf(seed: number, conditions: Conditions): Sight {
  if (chanceOfBypass(seed, conditions) === 1) return 'nothing';
  return conditions.traced === false ? 'wrapper' : 'trace';
}

function chanceOfBypass(seed: number, { wrapper = 'both', focus }: Conditions): number {
  // Windows has no wrapper.
  if (wrapper === 'bypassed' || process.platform === 'win32') return 1;
  if (wrapper === 'on') return 0;
  // An odd seed and an even one, so that each layout has its share.
  return !focus && [3, 8].includes(seed % 16) ? 1 : 0.06;
}

const ownerOf = (workspace: Workspace, part: Part) =>
  workspace.packages.find(({ parts }) => parts.includes(part))!;

const librariesOf = (workspace: Workspace) => workspace.packages.filter(({ binary }) => !binary);

/** The others follow the checkout's path, its commit or the host, which hold for a whole job. */
const hasValue = ({ kind }: Part) => !['path', 'commit', 'host'].includes(traitsOf(kind).follows);

/**
 * Without the wrapper, an edit of what Cargo tracks is Cargo's to notice, which it does only by its time. A script or a
 * macro that reads anything else is never reused.
 */
function showsWithoutWrapper(part: Part, backdated: boolean): boolean {
  const { script, macro } = renderPart(part);
  return traitsOf(part.kind).tracked ? !backdated : Boolean(script ?? macro);
}

class Author {
  private readonly random: Random;
  private names = 0;
  private edited = new Set<Kind>();
  private readonly directories: string[];

  constructor(
    seed: number,
    private readonly chanceOfBypass: number,
    private readonly dealt: Variant[],
    private readonly focus: Focus | undefined,
  ) {
    this.random = new Random(`history ${seed}`);
    const ending = dealt.flatMap((variant) => renderVariant(variant).checkout ?? []);
    this.directories = DIRECTORIES.map((directory) => [directory, ...ending].join('/'));
  }

  next(earlier: Run[]): Run {
    const { random } = this;
    const last = earlier.at(-1);
    const bypassed = random.chance(this.chanceOfBypass);
    const run: Run = {
      story: [],
      workspace: last ? structuredClone(last.workspace) : this.newWorkspace(),
      commit: last?.commit ?? 0,
      dir: last?.dir ?? this.directories[0]!,
      keep: last !== undefined && random.chance(0.22),
      sources: 'now',
      clockShiftHours: random.chance(0.25) ? random.pick([-30, -1, 1, 30]) : 0,
      cargo: { verb: 'build', only: undefined, release: false, features: false },
      // The action needs no wrapper for the commands that it runs itself, so they cannot bypass it.
      style: random.weighted({ command: bypassed ? 0 : 3, step: 5, 'step-env': 2 }),
      wrapper: bypassed ? random.pick(['off', 'shadowed'] as const) : 'on',
      cacheOnFailure: random.chance(0.7),
    };
    run.sources = random.weighted({ now: 15, past: run.keep ? 25 : 4, future: 1 });

    // The action would see a variable of the job, and put RUSTC_BOOTSTRAP in the key.
    if (this.dealt.some(({ kind }) => traitsOf(kind).ofStep)) run.style = 'step-env';

    if (last) this.followOn(run, last, earlier);
    const subcommand = this.subcommand();
    if (subcommand) run.through = subcommand.includes('CARGO') ? 'CARGO' : 'PATH';
    if (last && random.chance(subcommand ? 0.7 : run.style === 'command' ? 0 : 0.25))
      this.editBeforeBuild(run, subcommand ? subcommand.includes('backdated') : random.chance(0.5));
    if (random.chance(0.24)) this.editAfterBuild(run);
    return run;
  }

  /** The form of the external subcommand, if this run has one. */
  private subcommand(): string[] | undefined {
    const { random, focus } = this;
    const forms = focus ? focus.subcommands : random.chance(0.1) ? SUBCOMMANDS : [];
    return forms.length > 0 ? random.pick(forms) : undefined;
  }

  /** Those of the parts that the focus is on, or else all of them. */
  private preferred(parts: Part[]): Part[] {
    const inFocus = parts.filter((part) => this.isInFocus(part));
    return inFocus.length > 0 ? inFocus : parts;
  }

  private isInFocus({ kind }: Part): boolean {
    return this.focus?.variants.some((variant) => variant.kind === kind) ?? false;
  }

  private followOn(run: Run, last: Run, earlier: Run[]): void {
    const { random } = this;
    run.cargo = { ...last.cargo, verb: 'build', only: undefined };
    // A cache that recorded a late edit wrongly shows it when that very edit is committed and nothing else is.
    if ((last.after && random.chance(0.85)) || (last.between && random.chance(0.4))) {
      run.workspace = structuredClone(leftBy(last));
      run.story.push('commit the late edits');
    } else {
      if (last.cargo.only === undefined || random.chance(0.4)) this.change(run, earlier);
      this.vary(run);
    }
    for (const pkg of run.workspace.packages) {
      const wasBroken = leftBy(last).packages.some(({ name, broken }) => broken && name === pkg.name);
      if (!pkg.broken || !wasBroken || random.chance(0.25)) continue;
      pkg.broken = false;
      run.story.push(`mend ${pkg.name}`);
    }
    if (!isDeepStrictEqual(renderWorkspace(run.workspace), renderWorkspace(last.workspace))) run.commit++;
  }

  private change(run: Run, earlier: Run[]): void {
    const { random } = this;
    const { workspace, story } = run;
    const part = random.pick(partsOf(workspace));
    const owner = ownerOf(workspace, part);
    switch (
      random.weighted({ edit: 28, nothing: 2, readme: 1, revert: 3, rename: 2, delete: 1, add: 1, break: 3 })
    ) {
      case 'edit':
        return this.editNextPart(run);
      case 'nothing':
        return;
      case 'readme':
        workspace.readme += 'more\n';
        return void story.push('edit the README');
      case 'revert': {
        const index = random.below(earlier.length);
        run.workspace = structuredClone(earlier[index]!.workspace);
        return void story.push(`revert to run ${index + 1}`);
      }
      case 'rename':
        part.name = `p${this.names++}`;
        return void story.push(`rename ${part.kind} in ${owner.name}`);
      case 'delete':
        if (part.kind === 'constant' || this.isInFocus(part)) return;
        owner.parts.splice(owner.parts.indexOf(part), 1);
        return void story.push(`delete ${part.kind} from ${owner.name}`);
      case 'add': {
        const kinds = KINDS.filter((kind) => !traitsOf(kind).rare && !traitsOf(kind).single);
        const variant = random.pick(variantsOf(random.pick(kinds)));
        // The history's other runs were chosen without regard to this part.
        if (this.focus || !canBeSeen(variant, 'nothing')) return;
        owner.parts.push(this.newPart(variant));
        return void story.push(`add ${labelOf(variant)} to ${owner.name}`);
      }
      case 'break':
        owner.broken = true;
        return void story.push(`break ${owner.name}`);
    }
  }

  /** Takes the kinds in turn, so that even a short history disturbs most of them. */
  private editNextPart(run: Run): void {
    const all = this.preferred(partsOf(run.workspace));
    if (all.every(({ kind }) => this.edited.has(kind))) this.edited.clear();
    const waiting = all.filter(({ kind }) => !this.edited.has(kind));
    const rare = waiting.filter(({ kind }) => kind !== 'constant' && kind !== 'module');
    const part = this.random.pick(rare.length > 0 ? rare : waiting);
    this.edited.add(part.kind);
    switch (traitsOf(part.kind).follows) {
      case 'path':
        return this.move(run);
      case 'commit':
        run.commit++;
        return void run.story.push('commit nothing');
      default:
        run.story.push(this.edit(run.workspace, part));
    }
  }

  private vary(run: Run): void {
    const { random } = this;
    if (random.chance(0.14)) this.move(run);
    if (random.chance(0.08)) run.cargo.release = !run.cargo.release;
    if (random.chance(0.08)) run.cargo.features = !run.cargo.features;
    if (random.chance(0.04)) run.cargo.verb = 'check';
    if (random.chance(0.14)) run.cargo.only = random.pick(run.workspace.packages).name;
    if (random.chance(0.08)) {
      run.damage = { how: random.pick(['evict', 'truncate', 'flip'] as const), at: random.below(100) / 100 };
    }
  }

  private move(run: Run): void {
    run.dir = this.random.pick(this.directories.filter((dir) => dir !== run.dir));
    run.story.push('move');
  }

  private editBeforeBuild(run: Run, backdates: boolean): void {
    const { random } = this;
    const to = structuredClone(run.workspace);
    const wrapped = run.wrapper === 'on';
    const candidates = this.preferred(
      partsOf(to).filter((part) => hasValue(part) && (wrapped || showsWithoutWrapper(part, false))),
    );
    // Every package has a constant, and they would crowd out the rest.
    const others = candidates.filter(({ kind }) => kind !== 'constant');
    const part = random.pick(others.length > 0 && random.chance(0.7) ? others : candidates);
    const breaks = random.chance(0.15);
    const mayBackdate = wrapped || (!breaks && showsWithoutWrapper(part, true));
    const backdated = mayBackdate && traitsOf(part.kind).follows !== 'variable' && backdates;
    ownerOf(to, part).broken ||= breaks;
    run.story.push(
      `before the build, ${this.edit(to, part)}${breaks ? ' and break it' : ''}${backdated ? ', backdated' : ''}`,
    );
    run.between = { to, backdated };
  }

  private editAfterBuild(run: Run): void {
    const { random } = this;
    const to = structuredClone(leftBy(run));
    const edit: LateEdit = { to };
    const module = partsOf(to).find(({ kind, value, spare }) => kind === 'module' && value !== spare);
    const how = random.weighted({ plain: 2, backdated: 3, rebuild: 3, swap: module ? 2 : 0 });
    if (how === 'swap' && module) {
      [module.value, module.spare] = [module.spare, module.value];
      edit.swap = `${ownerOf(to, module).name}/src/${module.name}`;
      run.story.push(`after the build, swap ${edit.swap} with its spare`);
    } else if (how === 'rebuild') {
      const library = random.pick(librariesOf(to));
      // A variable that Cargo does not track changes no unit, and must not be recorded as what one was built with.
      const part = random.pick(
        library.parts.filter(({ kind }) => traitsOf(kind).tracked || traitsOf(kind).follows === 'variable'),
      );
      edit.rebuild = library.name;
      run.story.push(`after the build, ${this.edit(to, part)} and build it alone`);
    } else {
      const part = random.pick(
        this.preferred(
          partsOf(to).filter(({ kind }) =>
            ['files', 'listing', 'repository'].includes(traitsOf(kind).follows),
          ),
        ),
      );
      edit.backdated = how === 'backdated';
      run.story.push(`after the build, ${this.edit(to, part)}${edit.backdated ? ' with an old mtime' : ''}`);
    }
    run.after = edit;
  }

  private edit(workspace: Workspace, part: Part): string {
    const from = part.value;
    const vanishes = part.kind === 'script-probes' && from !== '0' && this.random.chance(0.5);
    const { values = VALUES } = renderPart(part);
    part.value = vanishes ? '0' : this.random.pick(values.filter((value) => value !== from));
    return `edit ${labelOf(part)} in ${ownerOf(workspace, part).name} (${from} to ${part.value})`;
  }

  private newWorkspace(): Workspace {
    const { random } = this;
    const create = (name: string, binary: boolean, dependencies: string[]): Package => ({
      name,
      binary,
      dependencies,
      parts: [this.newPart({ kind: 'constant', form: [] })],
      broken: false,
    });
    const names = ['ash', 'birch', 'cedar'].slice(0, 2 + random.below(2));
    const libraries = names.map((name, index) =>
      create(
        name,
        false,
        names.slice(0, index).filter(() => random.chance(0.4)),
      ),
    );
    // A library that another one uses reaches `app` through it, or directly as well.
    const direct = names.filter(
      (name) => libraries.every(({ dependencies }) => !dependencies.includes(name)) || random.chance(0.3),
    );
    const app = create('app', true, direct);
    const tools = random.chance(0.25) ? [create('tool', true, [random.pick(names)])] : [];
    random.pick(libraries).parts.push(this.newPart({ kind: 'module', form: [] }));
    // Scripts are the slowest to compile, so most share one.
    const scripted = random.pick(libraries);
    const homeOf = (part: Part, index: number): Package => {
      const { inBinary, doubtful } = traitsOf(part.kind);
      if (inBinary) return app;
      if (this.isInFocus(part)) return libraries[index]!;
      // What runs in every job hides the parts of its package, and of all that depend on it.
      if (doubtful && random.chance(0.6)) return app;
      return renderPart(part).script && random.chance(0.6)
        ? scripted
        : random.pick([...libraries, ...libraries, app]);
    };
    for (const [index, variant] of this.dealt.entries()) {
      const part = this.newPart(variant);
      homeOf(part, index).parts.push(part);
    }
    return { packages: [...libraries, app, ...tools], readme: '' };
  }

  private newPart(variant: Variant): Part {
    const value = renderVariant(variant).values?.[0] ?? (variant.kind === 'script-probes' ? '0' : '1');
    return { ...variant, name: `p${this.names++}`, value, spare: '9' };
  }
}
