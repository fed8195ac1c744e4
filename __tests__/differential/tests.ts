/**
 * Random histories of a package's tests, under `cache-tests`. Each test takes a word from somewhere, and fails if that is
 * `bad`. No job may pass a test that fails without the cache.
 */
import { hasNextest, packageWith, passedIn, withNextest } from '../passes/project.js';
import type { Hook } from '../rig/job.js';
import type { Files } from '../rig/project.js';
import type { Env } from '../rig/step.js';
import { withWorld } from '../rig/world.js';
import type { RunResult } from './play.js';
import { Random } from './random.js';

/** All have one size. `nil` leaves a file out, or a variable unset. */
const WORDS = ['one', 'two', 'nil', 'bad'];

interface Source {
  /** A Rust expression for the word. */
  expression: (name: string) => string;
  place: 'file' | 'entry' | 'variable' | 'outside' | 'library' | 'binary';
}

const shell = (line: string) => `printed(Command::new("sh").args(["-c", ${JSON.stringify(line)}]))`;
const read = (file: string) => `fs::read_to_string(${file}).unwrap_or_default()`;
const binary = (...args: string[]) =>
  `printed(Command::new(env!("CARGO_BIN_EXE_app")).args(${JSON.stringify(args)}))`;

const SOURCES: Record<string, Source> = {
  fixture: { place: 'file', expression: (name) => read(`"data/${name}"`) },
  thread: {
    place: 'file',
    expression: (name) => `std::thread::spawn(|| ${read(`"data/${name}"`)}).join().unwrap()`,
  },
  copy: {
    place: 'file',
    expression: (name) =>
      `{ let own = env::temp_dir().join(format!("${name}-{}", id())); fs::copy("data/${name}", &own); let word = ${read('&own')}; fs::remove_file(own); word }`,
  },
  link: {
    place: 'file',
    expression: (name) =>
      `{ let own = env::temp_dir().join(format!("${name}-{}", id())); std::os::unix::fs::symlink(env::current_dir().unwrap().join("data"), &own).unwrap(); let word = ${read(`own.join("${name}")`)}; fs::remove_file(own); word }`,
  },
  cat: {
    place: 'file',
    expression: (name) => `printed(Command::new("cat").arg("${name}").current_dir("data").env_clear())`,
  },
  redirect: { place: 'file', expression: (name) => shell(`cd data; read word < ${name}; echo $word`) },
  binary_reads: { place: 'file', expression: (name) => binary('file', `data/${name}`) },
  listing: {
    place: 'entry',
    expression: (name) =>
      `fs::read_dir("data/${name}").map(|all| all.map(|each| format!("{each:?}")).collect::<String>()).unwrap_or_default()`,
  },
  presence: {
    place: 'entry',
    expression: (name) => `if Path::new("data/${name}/bad").exists() { "bad" } else { "" }`,
  },
  glob: { place: 'entry', expression: (name) => shell(`echo data/${name}/*`) },
  variable: {
    place: 'variable',
    expression: (name) => `env::var("${name.toUpperCase()}").unwrap_or_default()`,
  },
  variables: {
    place: 'variable',
    expression: (name) =>
      `env::vars().filter(|each| each.0 == "${name.toUpperCase()}").map(|each| each.1).collect::<String>()`,
  },
  expansion: { place: 'variable', expression: (name) => shell(`echo $${name.toUpperCase()}`) },
  printenv: {
    place: 'variable',
    expression: (name) => `printed(Command::new("printenv").arg("${name.toUpperCase()}"))`,
  },
  binary_asks: { place: 'variable', expression: (name) => binary('variable', name.toUpperCase()) },
  outside: { place: 'outside', expression: (name) => read(`env::var("WORLD").unwrap() + "/${name}"`) },
  library: { place: 'library', expression: (name) => `app::${name}()` },
  binary: { place: 'binary', expression: (name) => binary('own', name) },
};

interface TestRun {
  words: Record<string, string>;
  cargo: string;
  style: 'step' | 'command';
  keep: boolean;
}

export function generateTestHistory(seed: number, count: number): TestRun[] {
  const random = new Random(`tests/${seed}`);
  const names = random.shuffled(Object.keys(SOURCES)).slice(0, 4);
  const isNextest = random.chance(0.3) && hasNextest;
  const cargo = isNextest
    ? 'nextest run --no-fail-fast --success-output immediate'
    : 'test --no-fail-fast -- --nocapture';
  let words = Object.fromEntries([...names, 'doctest'].map((name) => [name, 'one']));
  return Array.from({ length: count }, (_, index) => {
    const changed = index === 0 ? [] : random.shuffled(Object.keys(words)).slice(0, random.below(3));
    const mended = Object.keys(words).filter((name) => words[name] === 'bad' && random.chance(0.7));
    words = {
      ...words,
      ...Object.fromEntries(mended.map((name) => [name, random.pick(WORDS.slice(0, 3))])),
      ...Object.fromEntries(changed.map((name) => [name, random.pick([...WORDS, 'bad'])])),
    };
    return {
      words,
      cargo,
      style: random.chance(0.25) ? 'command' : 'step',
      keep: index > 0 && random.chance(0.15),
    };
  });
}

function placed({ words }: TestRun, place: Source['place']): [name: string, word: string][] {
  return Object.entries(words).filter(([name]) => (SOURCES[name]?.place ?? 'file') === place);
}

function filesOf(run: TestRun): Files {
  const bodies = Object.keys(run.words).flatMap((name) =>
    SOURCES[name] ? [[name, `assert!(!(${SOURCES[name].expression(name)}).contains("bad"))`]] : [],
  );
  const arms = placed(run, 'binary').map(([name, word]) => `"${name}" => "${word}".into(),`);
  const functions = placed(run, 'library').map(
    ([name, word]) => `pub fn ${name}() -> &'static str { "${word}" }`,
  );
  return packageWith(Object.fromEntries(bodies) as Record<string, string>, {
    'data/always': '',
    'src/lib.rs': `/// \`\`\`\n/// assert!(std::fs::read("data/doctest").unwrap_or_default() != b"bad");\n/// \`\`\`\npub fn documented() {}\n${functions.join('\n')}`,
    'src/main.rs': `fn main() {
      let words: Vec<String> = std::env::args().collect();
      print!("{}", match words[1].as_str() {
        "file" => std::fs::read_to_string(&words[2]).unwrap_or_default(),
        "variable" => std::env::var(&words[2]).unwrap_or_default(),
        _ => match words[2].as_str() { ${arms.join(' ')} _ => String::new() },
      });
    }`,
    ...Object.fromEntries(
      placed(run, 'file').map(([name, word]) => [`data/${name}`, word === 'nil' ? null : word]),
    ),
    ...Object.fromEntries(
      placed(run, 'entry').flatMap(([name, word]) =>
        WORDS.map((each) => [`data/${name}/${each}`, each === word && word !== 'nil' ? '' : null]),
      ),
    ),
  });
}

/** Stops at the first wrong job. With `trustPrediction`, a job that ends as its words say gets no clean run. */
export function playTestHistory(runs: TestRun[], trustPrediction: boolean): Promise<RunResult[]> {
  const inputs = { 'cache-tests': true, 'cache-on-failure': true };
  return withWorld({ files: filesOf(runs[0]!), store: 'directory', inputs }, async (world) => {
    const results = [];
    for (const [index, run] of runs.entries()) {
      const { words, cargo, style, keep } = run;
      for (const [name, word] of placed(run, 'outside'))
        world.outside.writeAll({ [name]: word === 'nil' ? null : word });
      const env: Env = Object.fromEntries(
        placed(run, 'variable').map(([name, word]) => [
          name.toUpperCase(),
          word === 'nil' ? undefined : word,
        ]),
      );
      const before: Hook = (_, runner) => withNextest(runner.env);
      const job = await world.job({
        ...(style === 'command' ? { inputs: { command: cargo }, env } : { cargo, cargoEnv: env }),
        commit: index > 0 ? filesOf(run) : undefined,
        keep,
        before,
        program: [],
        mayFail: true,
      });
      const good = Object.keys(words).filter((name) => words[name] !== 'bad');
      const failing = Object.keys(words).filter(
        (name) => !good.includes(name) && (SOURCES[name] || cargo.startsWith('test')),
      );
      const predicted = JSON.stringify([failing.length === 0, good.filter((name) => SOURCES[name]).sort()]);
      const outcomeOf = (each: { ok: boolean; log: string }) => JSON.stringify([each.ok, passedIn(each)]);
      const clean =
        trustPrediction && outcomeOf(job) === predicted ? predicted : outcomeOf(await job.cleanBuild());
      if (clean !== predicted)
        throw new Error(`A clean run should end as ${predicted}, not ${clean}:\n${job.log}`);
      const wrong =
        outcomeOf(job) === clean
          ? undefined
          : `it ended as ${outcomeOf(job)}, not ${clean}, with ${JSON.stringify(words)}`;
      const { tests, units } = job.report;
      const lists = { compiled: [], reusable: [], needless: [] };
      results.push({
        ...lists,
        wrong,
        bypassed: false,
        matched: units.matched,
        reused: tests?.reused ?? 0,
        warnings: job.warnings,
        log: job.log,
      });
      if (wrong) break;
    }
    return results;
  });
}
