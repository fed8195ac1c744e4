import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { isAnyOf, type Command } from './command.js';
import { cargoDiagnostics, ComplaintReader } from './complaints.js';
import { compilerDiagnostic, isTally, type Checkout, type Diagnostic } from './diagnostic.js';
import { MessageReader, type ArtifactMessage, type CompilerMessage, type Message } from './messages.js';
import type { Plan } from './plan.js';

/** Relays whichever of Cargo's streams are piped, as plain Cargo would show them, and keeps what they told. */
export class Transcript {
  readonly built: ArtifactMessage[] = [];
  private readonly said: CompilerMessage[] = [];
  private readonly shown = new Set<string>();
  private readonly complaints = new ComplaintReader();
  private readonly messages: MessageReader;
  private readonly flushes: (() => Promise<void>)[] = [];
  private compiled = false;

  constructor(
    command: Command,
    private readonly plan: Plan,
    private readonly stdout: Writable,
  ) {
    const runsPrograms = isAnyOf(command, ['run', 'test', 'bench']);
    this.messages = new MessageReader(
      { echo: plan.messages === 'theirs', runsPrograms },
      { message: (message) => this.take(message), output: (bytes) => stdout.write(bytes) },
    );
  }

  follow(child: ChildProcess): void {
    this.relay(child, child.stdout, this.stdout, (chunk) => {
      if (this.plan.messages === 'none') this.stdout.write(chunk);
      else this.messages.write(chunk);
    });
    this.relay(child, child.stderr, process.stderr, (chunk) => {
      process.stderr.write(chunk);
      this.complaints.write(chunk);
    });
  }

  /** Writes what is left, and gives the compiler's diagnostics followed by Cargo's. */
  async close(failed: boolean, cwd: string, checkout: Checkout): Promise<Diagnostic[]> {
    this.messages.flush();
    for (const flush of this.flushes) await flush();
    const compilers = this.said.flatMap((message) => compilerDiagnostic(message, checkout) ?? []);
    const explained = compilers.some(({ level }) => level === 'error');
    const ending = { failed, cwd, explained, compiled: this.compiled, built: this.built };
    return [...compilers, ...cargoDiagnostics(this.complaints.end(), ending, checkout)];
  }

  /** Cargo feels our reader as it would without us: a slow one holds it up, and one that leaves breaks its pipe. */
  private relay(
    child: ChildProcess,
    source: Readable | null,
    destination: Writable,
    read: (chunk: Buffer) => void,
  ): void {
    if (!source) return;
    source.on('data', (chunk: Buffer) => {
      read(chunk);
      // Once Cargo has gone its pipes are read only briefly, so there is no waiting then.
      if (!destination.writableNeedDrain || child.exitCode !== null || child.signalCode !== null) return;
      source.pause();
      destination.once('drain', () => source.resume());
    });
    let broken = false;
    const hangUp = (): void => {
      broken = true;
      source.destroy();
    };
    destination.on('error', hangUp);
    this.flushes.push(async () => {
      if (destination.writableLength > 0) await new Promise((resolve) => destination.write('', resolve));
      // Every further write to a broken stream raises its error again.
      if (!broken && !destination.errored) destination.off('error', hangUp);
    });
  }

  private take(message: Message): void {
    if (message.reason === 'compiler-artifact') this.built.push(message);
    if (message.reason === 'build-finished') this.compiled = message.success;
    if (message.reason !== 'compiler-message') return;
    // Plain Cargo shows a text once, however many units give it; in JSON it sends them all.
    const text = message.message.rendered ?? `${message.message.level}: ${message.message.message}\n`;
    if (this.shown.has(text) || isTally(message.message.message)) return;
    this.shown.add(text);
    this.said.push(message);
    if (this.plan.messages === 'ours') process.stderr.write(text);
  }
}
