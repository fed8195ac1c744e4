/** A package with a test executable for each case, and what a job's log shows of them. */
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { type Files, manifest } from '../rig/project.js';
import type { Env } from '../rig/step.js';

/** THAW_NEXTEST names the program, unless it is on PATH. */
const nextest = process.env.THAW_NEXTEST || 'cargo-nextest';
export const hasNextest = spawnSync(nextest, ['--version']).status === 0;
export const withNextest = (env: Env): void => {
  if (path.isAbsolute(nextest)) env.PATH += path.delimiter + path.dirname(nextest);
};

export const CARGO_TEST = 'test --no-fail-fast -- --nocapture';
export const NEXTEST = 'nextest run --no-fail-fast --success-output immediate';

export const PRELUDE = `#![allow(unused)]
use std::{env, fs, io::{Read, Write}, net::*, path::*, process::*};
fn text(file: &str) -> String { fs::read_to_string(file).unwrap() }
fn printed(command: &mut Command) -> String { String::from_utf8(command.output().unwrap().stdout).unwrap().trim().into() }
fn stamp(name: &str) { println!("<{name} {}>", std::time::UNIX_EPOCH.elapsed().unwrap().as_nanos()) }`;

/** A test prints the time as it starts, which shows whether its output is new, and a second mark if it passes. */
export const testFile = (name: string, body: string) =>
  `${PRELUDE}\n#[test] fn ${name}() { stamp("${name}"); ${body}; println!("<${name} passed>") }\n`;

export function packageWith(bodies: Record<string, string>, files: Files = {}, more = ''): Files {
  return {
    '.gitignore': 'target\n',
    'Cargo.toml': manifest('app', `${more}\n[profile.dev]\ndebug = false`),
    'src/lib.rs': '',
    ...Object.fromEntries(
      Object.entries(bodies).map(([name, body]) => [`tests/${name}.rs`, testFile(name, body)]),
    ),
    ...files,
  };
}

const marksIn = (log: string, pattern: RegExp) => [
  ...new Set([...log.matchAll(pattern)].map(([, mark]) => mark!)),
];

export const passedIn = ({ log }: { log: string }) => marksIn(log, /<(\w+) passed>/g).sort();

/** The tests whose output is none that these earlier jobs have shown. */
export function ranIn({ log }: { log: string }, ...earlier: { log: string }[]): string[] {
  return marksIn(log, /<(\w+ \d+)>/g)
    .filter((mark) => !earlier.some((job) => job.log.includes(mark)))
    .map((mark) => mark.split(' ')[0]!)
    .sort();
}
