/** What a pass depends on. All cases share three jobs: a cold one, an unchanged one, and one with every change. */
import net from 'node:net';
import { compileC } from '../histories/hidden-projects.js';
import { isLinux, testIf } from '../rig/conditions.js';
import type { Build } from '../rig/job.js';
import type { Files } from '../rig/project.js';
import { withWorld, type Job, type JobOptions, type World } from '../rig/world.js';
import { CARGO_TEST, hasNextest, NEXTEST, packageWith, passedIn, ranIn, withNextest } from './project.js';

const isA = (expression: string) => `assert_eq!(${expression}, "A")`;
const shell = (line: string) => `printed(Command::new("sh").args(["-c", ${JSON.stringify(line)}]))`;

/** Each is reused until its change, which makes it fail. */
const BROKEN: Record<string, [body: string, cause: string]> = {
  reads_a_fixture: [isA('text("data/word")'), 'data/word changed'],
  reads_outside_the_checkout: [isA('text(&(env::var("WORLD").unwrap() + "/word"))'), 'outside/word changed'],
  lists_a_directory: ['assert_eq!(fs::read_dir("pages").unwrap().count(), 1)', 'pages/b was added'],
  looks_for_a_file: ['assert!(!Path::new("local.toml").exists())', 'local.toml was added'],
  makes_a_directory_for_a_while: [
    'fs::create_dir("data/own").unwrap(); fs::remove_dir("data/own").unwrap()',
    'data/own was added',
  ],
  measures_a_file: ['assert_eq!(fs::metadata("data/size").unwrap().len(), 1)', 'data/size changed'],
  asks_for_a_variable: ['assert!(env::var("MODE").is_err())', 'MODE changed'],
  lists_the_variables: ['assert!(env::vars().all(|(_, value)| value != "listed"))', 'variable'],
  has_a_child_that_reads: [isA('printed(Command::new("cat").arg("data/child"))'), 'data/child changed'],
  has_a_shell_that_expands: [isA(shell('echo ${WORD:-A}')), 'WORD changed'],
  starts_the_binary: [isA('printed(&mut Command::new(env!("CARGO_BIN_EXE_app")))'), 'debug/app changed'],
  loads_a_library: [
    '#[link(name = "word")] extern "C" { fn word() -> i32; } assert_eq!(unsafe { word() }, 1)',
    'changed',
  ],
  includes_a_file: [isA('include_str!("../data/included")'), 'its executable changed'],
};

/** None of the changes reaches these. */
const REUSED = {
  has_temporary_files: `let top = env::temp_dir().join(format!("own-{}", id())); fs::create_dir_all(top.join("a")).unwrap();
    fs::write(top.join("a/b"), "A").unwrap(); assert_eq!(fs::read(top.join("a/b")).unwrap(), b"A"); fs::remove_dir_all(top)`,
  leaves_a_temporary_file: 'fs::write(concat!(env!("CARGO_TARGET_TMPDIR"), "/left"), "").unwrap()',
  starts_a_server: `let server = TcpListener::bind("127.0.0.1:0").unwrap(); let port = server.local_addr().unwrap().port();
    TcpStream::connect(("localhost", port)).unwrap(); server.accept().unwrap()`,
  asks_for_the_host:
    'extern "C" { fn gethostname(name: *mut u8, size: usize); } unsafe { gethostname([0; 99].as_mut_ptr(), 99) }',
  has_a_comment_edited: 'assert!(true)',
};

const ALWAYS: Record<string, [body: string, cause: string]> = {
  reaches_a_server: [
    'TcpStream::connect(env::var("SERVER").unwrap()).unwrap()',
    'a server that it did not start',
  ],
  leaves_a_file: ['fs::write("data/report", "").unwrap()', 'writes data/report'],
  leaves_a_process: ['Command::new("sleep").arg("0.5").spawn().unwrap()', 'leaves a process'],
  runs_a_static_program: [
    'Command::new(env::var("WORLD").unwrap() + "/static").status().unwrap()',
    'cannot be traced',
  ],
  prints_a_secret: ['println!("{}", env::var("API_TOKEN").unwrap())', 'API_TOKEN'],
};

const SECRET = 'made-up-5f0c81d2';
const bodies = Object.fromEntries([
  ...Object.entries({ ...BROKEN, ...ALWAYS }).map(([name, [body]]) => [name, body]),
  ...Object.entries(REUSED),
]) as Record<string, string>;
const data = (word: string, size: string): Files => ({
  ...Object.fromEntries(['word', 'child', 'included'].map((name) => [`data/${name}`, word])),
  'data/size': size,
  'src/main.rs': `fn main() { print!("${word}") }`,
});

async function install(world: World, word: string, number: number): Promise<void> {
  world.outside.write('word', word);
  await compileC(world.outside, 'libword.so', `int word(void) { return ${number}; }`, '-shared', '-fPIC');
}

async function play(
  cargo: string,
): Promise<Record<'cold' | 'unchanged' | 'changed', Job> & { clean: Build; stored: string }> {
  const server = net.createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  const files = packageWith(bodies, { ...data('A', 'a'), 'pages/a': '' });
  return withWorld({ store: 'directory', files, inputs: { 'cache-tests': true } }, async (world) => {
    await install(world, 'A', 1);
    await compileC(world.outside, 'static', 'int main(void) { return 0; }', '-static');
    const { root } = world.outside;
    const SERVER = `127.0.0.1:${(server.address() as net.AddressInfo).port}`;
    const job: JobOptions = {
      cargo,
      env: { SERVER, LIBRARY_PATH: root, LD_LIBRARY_PATH: root, API_TOKEN: SECRET },
      before: (_, runner) => withNextest(runner.env),
    };
    const [cold, unchanged] = [await world.job(job), await world.job(job)];
    const stored = world.store
      .list()
      .map((name) => world.store.read(name))
      .join();
    await install(world, 'B', 2);
    const comment = 'tests/has_a_comment_edited.rs';
    const changed = await world.job({
      ...job,
      commit: {
        ...data('B', 'ab'),
        'pages/b': '',
        'data/own/a': '',
        'local.toml': '',
        [comment]: `${files[comment]}// More.\n`,
      },
      cargoEnv: { MODE: 'listed', WORD: 'B' },
      mayFail: true,
    });
    return { cold, unchanged, changed, stored, clean: await changed.cleanBuild() };
  }).finally(() => server.close());
}

const causeOf = ({ report }: Job, name: string) =>
  report.tests?.causes.find(({ tests }) => tests.some((label) => label.includes(`(${name})`)))?.text;

describe.each([
  ['cargo test', CARGO_TEST, isLinux],
  ['nextest', NEXTEST, isLinux && hasNextest],
])('under %s,', (_, cargo, isPossible) => {
  let played: ReturnType<typeof play> | undefined;
  const jobs = () => (played ??= play(cargo));
  const test = testIf(isPossible);

  test.each(Object.keys(BROKEN))('a test that %s is reused, until that makes it fail', async (name) => {
    const { cold, unchanged, changed, clean } = await jobs();
    expect([passedIn(unchanged), causeOf(unchanged, name)]).toEqual([
      expect.arrayContaining([name]),
      undefined,
    ]);
    expect(ranIn(unchanged, cold)).not.toContain(name);
    expect(ranIn(changed, cold)).toContain(name);
    for (const job of [changed, clean]) expect(passedIn(job)).not.toContain(name);
    expect(causeOf(changed, name)).toContain(BROKEN[name]![1]);
  });

  test.each(Object.keys(REUSED))('a test that %s is reused, whatever else changes', async (name) => {
    const { cold, changed } = await jobs();
    expect([passedIn(changed), causeOf(changed, name)]).toEqual([expect.arrayContaining([name]), undefined]);
    expect(ranIn(changed, cold)).not.toContain(name);
  });

  test.each(Object.keys(ALWAYS))('a test that %s runs every time', async (name) => {
    const { cold, unchanged } = await jobs();
    expect(ranIn(unchanged, cold)).toContain(name);
    expect(causeOf(unchanged, name)).toContain(ALWAYS[name]![1]);
  });

  test('the step ends as it does without the cache', async () => {
    const { changed, clean } = await jobs();
    expect([changed.ok, passedIn(changed)]).toEqual([clean.ok, passedIn(clean)]);
    expect(changed.cargo?.code).toBe(cargo === NEXTEST ? 100 : 101);
  });

  test('a reused pass says where it passed, and the summary counts them', async () => {
    const { cold, unchanged, stored } = await jobs();
    expect(unchanged.cargo?.log).toContain(`it passed at commit ${cold.commit.slice(0, 12)} in run 1`);
    expect(unchanged.report.tests?.run).toBe(Object.keys(ALWAYS).length);
    expect(unchanged.summary).toMatch(/\d+ test runs reused, 5 run/);
    expect([unchanged.warnings, unchanged.report.advice, stored.includes(SECRET)]).toEqual([[], [], false]);
  });
});
