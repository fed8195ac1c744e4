import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Files } from './project.js';
import { type Env, run } from './step.js';

/** A directory, and the edits that a history makes to it. Names are relative to it. */
export class Tree {
  constructor(
    readonly root: string,
    private readonly env: Env = process.env,
  ) {}

  /** For a git dependency or a submodule. */
  get url(): string {
    return pathToFileURL(this.root).href;
  }

  path(name = '.'): string {
    return path.resolve(this.root, name);
  }

  /** A directory in it, whose programs have the same variables. */
  below(name: string): Tree {
    return new Tree(this.path(name), this.env);
  }

  exists(name: string): boolean {
    return fs.existsSync(this.path(name));
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  /** Every file below a directory, sorted, with `/` between names. */
  list(name = '.'): string[] {
    if (!this.exists(name)) return [];
    return fs
      .readdirSync(this.path(name), { recursive: true, withFileTypes: true })
      .filter((entry) => !entry.isDirectory())
      .map((entry) =>
        path.relative(this.path(name), path.join(entry.parentPath, entry.name)).replaceAll(path.sep, '/'),
      )
      .sort();
  }

  write(name: string, content: string | Uint8Array): void {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), content);
  }

  writeAll(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      if (content === null) this.remove(name);
      else this.write(name, content);
    }
  }

  replace(name: string, from: string, to: string): void {
    const text = this.read(name);
    if (!text.includes(from)) throw new Error(`${name} does not hold ${from}`);
    this.write(name, text.split(from).join(to));
  }

  remove(name: string): void {
    fs.rmSync(this.path(name), { recursive: true, force: true, maxRetries: 5 });
  }

  rename(from: string, to: string): void {
    fs.mkdirSync(path.dirname(this.path(to)), { recursive: true });
    fs.renameSync(this.path(from), this.path(to));
  }

  /** Makes or retargets a symbolic link. */
  link(name: string, target: string): void {
    this.remove(name);
    fs.symlinkSync(target, this.path(name));
  }

  touch(name: string, when: Date | string = new Date()): void {
    fs.utimesSync(this.path(name), new Date(when), new Date(when));
  }

  /** Runs a program that has to succeed, and gives its trimmed output. */
  run(program: string, ...args: string[]): Promise<string> {
    return run(program, args, this.root, this.env);
  }

  git(...args: string[]): Promise<string> {
    return this.run('git', ...args);
  }

  /** Commits everything, in a new repository if there is none, and gives the commit. */
  async commit(): Promise<string> {
    if (!this.exists('.git')) await this.git('init', '--quiet', '--template=');
    await this.git('add', '--all');
    await this.git('commit', '--quiet', '--allow-empty', '--message', 'Change');
    return this.git('rev-parse', 'HEAD');
  }
}
