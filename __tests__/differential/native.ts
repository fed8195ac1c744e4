/** Small programs and libraries in C, for Linux. Each is compiled once, outside any job, and then only copied. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export interface Native {
  /** Follows `PRELUDE`. */
  c: string;
  /** Makes it a shared library. */
  soname?: string;
  /** A library that it is linked with, and looks for in its own directory. */
  uses?: Native;
}

const HEADERS =
  'dlfcn errno fcntl sched stdint stdio stdlib string strings unistd sys/prctl sys/stat sys/syscall sys/utsname';

const PRELUDE = `#define _GNU_SOURCE
${HEADERS.replace(/(\S+) ?/g, '#include <$1.h>\n')}
/* Older headers lack these, which are the same on every processor. */
enum { OPENAT2 = 437, LANDLOCK_CREATE_RULESET = 444, LANDLOCK_RESTRICT_SELF = 446 };

static inline int print(int file) {
  char text[64];
  ssize_t size = read(file, text, sizeof text);
  return size < 0 || write(1, text, size) != size;
}

#ifdef __x86_64__
/* A system call that passes the C library by. */
static inline long instruction(long number, long a, long b, long c, long d) {
  register long r10 __asm__("r10") = d;
  __asm__ volatile("syscall" : "+a"(number) : "D"(a), "S"(b), "d"(c), "r"(r10) : "rcx", "r11", "memory");
  return number;
}
#endif
`;

const compiled = new Map<string, Buffer>();

export function compile(native: Native): Buffer {
  const key = JSON.stringify(native);
  if (!compiled.has(key)) {
    const { c, soname, uses } = native;
    const bytes = inTemporaryDirectory((cwd) => {
      if (uses) fs.writeFileSync(path.join(cwd, 'used.so'), compile(uses));
      const flags = [
        ...(soname ? ['-shared', '-fPIC', `-Wl,-soname,${soname}`] : []),
        ...(uses ? ['used.so', '-Wl,-rpath,$ORIGIN'] : []),
      ];
      fs.writeFileSync(path.join(cwd, 'source.c'), PRELUDE + c);
      execFileSync('cc', ['-s', 'source.c', '-o', 'result', ...flags, '-ldl'], { cwd });
      return fs.readFileSync(path.join(cwd, 'result'));
    });
    compiled.set(key, bytes);
  }
  return compiled.get(key)!;
}

export function outputOf(program: Native): string {
  return inTemporaryDirectory((directory) => {
    const file = path.join(directory, 'program');
    fs.writeFileSync(file, compile(program), { mode: 0o755 });
    return execFileSync(file, { encoding: 'utf8' });
  });
}

function inTemporaryDirectory<T>(work: (directory: string) => T): T {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'thaw-native-'));
  try {
    return work(directory);
  } finally {
    fs.rmSync(directory, { recursive: true });
  }
}
