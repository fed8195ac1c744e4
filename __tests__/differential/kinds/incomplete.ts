/** Ways to read that a preloaded library does not see unless it looks out for them. */
import { can, isLinux, wordsIf } from '../abilities.js';
import type { Entries } from '../entries.js';
import type { Native } from '../native.js';
import {
  command,
  type Content,
  output,
  printedBy,
  read,
  READERS,
  reading,
  type Rendering,
  type Traits,
} from './kind.js';

/** The value is in the file `data`, in a directory that the expression sees as `path`. */
function readingData(part: Content, expression: string, beside: Entries = {}): Rendering {
  const directory = `../tools/${part.name}`;
  const files = Object.entries({ ...beside, data: part.value });
  return {
    ...reading(part, directory, expression),
    files: Object.fromEntries(files.map(([name, entry]) => [`${directory}/${name}`, entry])),
  };
}

/** The tool's arguments are the file and its directory. */
function runningTool(part: Content, tool: Native, beside: Entries = {}): Rendering {
  const run = `${command('path.join("tool")')}.arg(path.join("data")).arg(&path)`;
  return readingData(part, `${printedBy(run)}.to_string()`, { ...beside, tool });
}

const main = (body: string): Native => ({ c: `int main(int count, char **words) {\n${body}\n}` });

/** Landlock's rights to write to a file, to remove one and to make one. */
const WRITING = (1 << 1) | (1 << 5) | (1 << 8);

const CONFINED_TOOL = main(`
  uint64_t refused = ${WRITING};
  prctl(PR_SET_NO_NEW_PRIVS, 1L, 0L, 0L, 0L);
  long rules = syscall(LANDLOCK_CREATE_RULESET, &refused, sizeof refused, 0L);
  return syscall(LANDLOCK_RESTRICT_SELF, rules, 0L) || print(open(words[1], O_RDONLY));`);

/** Landlock binds one thread, so rustc and the script's other parts can still write. */
const CONFINED_THREAD = `std::thread::spawn(move || {
        use std::os::raw::c_long;
        extern "C" { fn syscall(number: c_long, ...) -> c_long; fn prctl(option: i32, ...) -> i32; }
        let (no_new_privileges, create_ruleset, restrict_self, zero) = (38, 444, 446, 0 as c_long);
        unsafe {
            prctl(no_new_privileges, zero + 1, zero, zero, zero);
            assert_eq!(syscall(restrict_self, syscall(create_ruleset, &${WRITING}u64, zero + 8, zero), zero), 0);
        }
        ${read('path.join("data")')}
    }).join().unwrap()`;

const nameIn = (offset: number) =>
  `std::ffi::CStr::from_ptr(buffer[${offset}..].as_ptr().cast()).to_str().unwrap().to_string()`;

/** An expression, or a tool. */
const ASKS_FOR_HOST: Record<string, string | Native> = {
  'uname-program': `${output('uname', '"-n"')}.to_string()`,
  uname: `extern "C" { fn uname(buffer: *mut u8) -> i32; }
        let mut buffer = [0; 6 * 65];
        unsafe { uname(buffer.as_mut_ptr()); ${nameIn(65)} }`,
  gethostname: `extern "C" { fn gethostname(buffer: *mut u8, size: usize) -> i32; }
        let mut buffer = [0; 65];
        unsafe { gethostname(buffer.as_mut_ptr(), 65); ${nameIn(0)} }`,
  syscall: main('struct utsname host; syscall(SYS_uname, &host); puts(host.nodename);'),
  ...(can('instruction') && {
    instruction: main(
      'struct utsname host; instruction(SYS_uname, (long)&host, 0, 0, 0); puts(host.nodename);',
    ),
  }),
};

const STARTS: Record<string, string> = {
  syscall: 'syscall(SYS_execveat, AT_FDCWD, words[0], again, environ, 0L)',
  fexecve: 'fexecve(open(words[0], O_RDONLY), again, environ)',
  ...(can('execveat-function') && {
    function: 'execveat(open(words[2], O_PATH), "tool", again, environ, 0)',
    descriptor: 'execveat(open(words[0], O_PATH), "", again, environ, AT_EMPTY_PATH)',
  }),
};

const CALLS_OPENAT2: Record<string, string> = {
  syscall: 'syscall(OPENAT2, directory, name, how, sizeof how)',
  instruction: 'instruction(OPENAT2, directory, (long)name, (long)how, sizeof how)',
  function: 'openat2(directory, name, (void *)how, sizeof how)',
};

/** The machine has such a file too, so taking the name for the machine's leads to no missing file. */
const IN_SYSROOT = 'etc/os-release';

/** The name to open, and the flag that says how to resolve it. With `in-root`, `/` is the directory. */
const RESOLVES: Record<string, [string, number]> = {
  beneath: [IN_SYSROOT, 0x08],
  'in-root': [`/${IN_SYSROOT}`, 0x10],
};

/** glibc gives a constructor the program's arguments. */
const READS_EARLY = `char early[64];
static void load(int count, char **words) { early[read(open(words[1], O_RDONLY), early, 63)] = 0; }`;

const EARLY_LIBRARY: Native = {
  c: `${READS_EARLY}\n__attribute__((used, section(".init_array"))) static void *entry = load;`,
  soname: 'libearly.so',
};

const LOADS: Record<string, Native> = {
  linked: { ...main('extern char early[64]; puts(early);'), uses: EARLY_LIBRARY },
  dlopen: main(`char library[4096];
  snprintf(library, sizeof library, "%s/libearly.so", words[2]);
  puts(dlsym(dlopen(library, RTLD_NOW), "early"));`),
  preinit: {
    c: `${READS_EARLY}\n__attribute__((used, section(".preinit_array"))) static void *entry = load;
int main(void) { puts(early); }`,
  },
};

export const incomplete = {
  landlock: {
    follows: 'files',
    forms: [READERS, ['thread', 'tool']],
    doubtful: true,
    possible: can('landlock'),
    render: (part) =>
      part.form.includes('tool') ? runningTool(part, CONFINED_TOOL) : readingData(part, CONFINED_THREAD),
  },
  'host-name': {
    follows: 'host',
    forms: [READERS, Object.keys(ASKS_FOR_HOST)],
    doubtful: true,
    single: true,
    possible: can('host-name'),
    render: (part) => {
      const asks = ASKS_FOR_HOST[part.form[1]!]!;
      if (typeof asks === 'string') return reading(part, '.', asks);
      // A file with the value in it would be committed, and a new host comes with no commit.
      return runningTool({ ...part, value: '' }, asks);
    },
  },
  // The tool starts itself again, with one argument less, and only then reads.
  execveat: {
    follows: 'files',
    forms: [READERS, Object.keys(STARTS)],
    doubtful: true,
    possible: isLinux,
    render: (part) =>
      runningTool(
        part,
        main(`char *again[] = {words[0], words[1], NULL};
  return count == 2 ? print(open(words[1], O_RDONLY)) : ${STARTS[part.form[1]!]};`),
      ),
  },
  openat2: {
    follows: 'files',
    forms: [
      READERS,
      [
        'syscall',
        ...wordsIf(can('instruction'), 'instruction'),
        ...wordsIf(can('openat2-function'), 'function'),
      ],
      Object.keys(RESOLVES),
    ],
    doubtful: true,
    possible: can('openat2'),
    render: (part) => {
      const [name, resolve] = RESOLVES[part.form[2]!]!;
      return runningTool(
        part,
        main(`const char *name = "${name}";
  int directory = open(words[2], O_PATH);
  uint64_t how[3] = {O_RDONLY, 0, ${resolve}};
  return print(${CALLS_OPENAT2[part.form[1]!]});`),
        { [IN_SYSROOT]: part.value },
      );
    },
  },
  // The loader runs the constructors of a program's own libraries before that of a preloaded one.
  'library-constructor': {
    follows: 'files',
    forms: [READERS, Object.keys(LOADS)],
    doubtful: true,
    possible: can('glibc'),
    render: (part) => runningTool(part, LOADS[part.form[1]!]!, { 'libearly.so': EARLY_LIBRARY }),
  },
} satisfies Record<string, Traits>;
