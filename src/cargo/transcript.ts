import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { subcommandOf, type Command } from './command.js';
import { ComplaintReader, cargoDiagnostics } from './complaints.js';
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
  private readonly undo: (() => void)[] = [];
  private compiled = false;

  constructor(
    command: Command,
    private readonly plan: Plan,
    private readonly stdout: Writable,
  ) {
    const runsPrograms = ['run', 'test', 'bench'].includes(subcommandOf(command) ?? '');
    this.messages = new MessageReader(
      { echo: plan.messages === 'theirs', runsPrograms },
      { message: (message) => this.take(message), output: (bytes) => stdout.write(bytes) },
    );
  }

  follow(child: ChildProcess): void {
    this.relay(child.stdout, this.stdout, (chunk) => {
      if (this.plan.messages === 'none') this.stdout.write(chunk);
      else this.messages.write(chunk);
    });
    this.relay(child.stderr, process.stderr, (chunk) => {
      process.stderr.write(chunk);
      this.complaints.write(chunk);
    });
  }

  /** Writes what is left, and gives the compiler's diagnostics followed by Cargo's. */
  close(failed: boolean, cwd: string, checkout: Checkout): Diagnostic[] {
    this.messages.flush();
    for (const undo of this.undo) undo();
    const ending = { failed, cwd, compiled: this.compiled, built: this.built };
    return [
      ...this.said.flatMap((message) => compilerDiagnostic(message, checkout) ?? []),
      ...cargoDiagnostics(this.complaints.end(), ending, checkout),
    ];
  }

  /** When our reader leaves, as `head` does, Cargo's pipe breaks too, just as it would without us. */
  private relay(source: Readable | null, destination: Writable, read: (chunk: Buffer) => void): void {
    if (!source) return;
    const hangUp = (): unknown => source.destroy();
    source.on('data', read);
    destination.on('error', hangUp);
    // A write that is still queued may fail after Cargo has gone; an empty write's callback comes after it.
    this.undo.push(() => destination.write('', (error) => error ?? destination.off('error', hangUp)));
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
