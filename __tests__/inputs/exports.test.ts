/**
 * The review of glibc: what the tracer does not hook, it takes for harmless. To review a newer glibc, name its libc.so.6
 * in THAW_LIBC, hook or list each function that this finds, and raise NEWEST_GLIBC in loadable.c.
 */
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { projectRoot } from '../rig/runner.js';
import { HARMLESS } from './harmless-functions.js';

const output = (program: string, ...args: string[]) =>
  spawnSync(program, args, { encoding: 'utf8' }).stdout ?? '';

const glibcMinor = Number(/^glibc 2\.(\d+)/.exec(output('getconf', 'GNU_LIBC_VERSION'))?.[1]);
const describeWithGlibc = glibcMinor >= 34 && output('nm', '--version') ? describe : describe.skip;

const words = Object.values(HARMLESS).flatMap((list) => list.trim().split(/\s+/));
const harmless = new RegExp(`^_*(isoc\\d\\d_)?(${words.join('|')})(64|_r|_l|_chk|_unlocked|_internal)*$`);

/** Each with its version, after `@@` if that is the default one. */
const functionsOf = (library: string) =>
  [...output('nm', '-D', '--defined-only', library).matchAll(/ [TWi] (\S+)/g)].map(([, symbol]) => symbol!);

const nameOf = (symbol: string) => symbol.replace(/@.*/, '');

describeWithGlibc('of the functions that glibc exports', () => {
  let symbols: string[];
  let hooked: string[];
  /** The hooks that go on to the real function. */
  let forwarding: string[];

  beforeAll(() => {
    const libc = process.env.THAW_LIBC ?? output('cc', '-print-file-name=libc.so.6').trim();
    // Only glibc's own libraries may call the private ones.
    symbols = functionsOf(libc).filter((symbol) => !symbol.endsWith('@GLIBC_PRIVATE'));

    const sources = path.join(projectRoot, 'src/native/tracer');
    const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'thaw-tracer-'));
    const tracer = path.join(directory, 'tracer.so');
    const included = fs
      .readdirSync(sources)
      .flatMap((name) => (name.endsWith('.c') ? ['-include', name] : []));
    const flags = '-shared -fPIC -O0 -std=gnu11 -fvisibility=hidden -U_FORTIFY_SOURCE -xc /dev/null'.split(
      ' ',
    );
    execFileSync('cc', [...included, ...flags, '-o', tracer], { cwd: sources });
    hooked = functionsOf(tracer);
    forwarding = [...output('nm', tracer).matchAll(/ d next_(\w+)/g)].map(([, name]) => name!);
    fs.rmSync(directory, { recursive: true });
    expect([symbols.map(nameOf), hooked, forwarding]).toEqual(
      Array(3).fill(expect.arrayContaining(['openat'])),
    );
  });

  test('each is hooked, or known to be harmless', () => {
    const names = new Set(symbols.map(nameOf));
    expect([...names].filter((name) => !hooked.includes(name) && !harmless.test(name))).toEqual([]);
  });

  test('none is both, so the loss of a hook cannot go unseen', () => {
    expect(hooked.filter((name) => harmless.test(name))).toEqual([]);
  });

  test('each that a hook goes on to has a default version, without which dlsym does not find it', () => {
    const isHidden = (name: string) => {
      const versions = symbols.filter((symbol) => nameOf(symbol) === name);
      return versions.length > 0 && !versions.some((symbol) => symbol.includes('@@'));
    };
    expect(forwarding.filter(isHidden)).toEqual([]);
  });
});
