/** Whether an input is still what a unit read: it is, if it has not changed since the unit started. */
import path from 'node:path';
import type { Unit } from '../../cargo/build-dir/units.js';
import { ABSENT, type Input, type InputName } from '../../inputs/input.js';
import type { UnitRecords } from '../../inputs/records.js';
import { ChangeTimes, isAfter, isWholeSecond } from '../../inputs/state/change-times.js';
import type { InputReader } from '../../inputs/state/reader.js';
import { remember } from '../../system/collections.js';
import { lstat } from '../../system/files.js';
import { ancestors } from '../../system/paths.js';
import type { JobStart } from './job-start.js';

export class InputTiming {
  private readonly times: ChangeTimes;
  private readonly late = new Map<Input, Input>();
  private readonly latest = new Map<Input, Promise<{ file: string; time: number }>>();

  constructor(
    private readonly records: UnitRecords,
    private readonly reader: InputReader,
    private readonly start: JobStart,
  ) {
    this.times = new ChangeTimes(records.project.roots.checkout);
  }

  /** The file of an input that changed after the unit had started, if one did. */
  async changedAfterStart(unit: Unit, wanted: InputName, input: Input): Promise<string | undefined> {
    if (wanted.kind === 'file' && input.kind === 'file' && (wanted.by || wanted.aspect)) {
      // The trace says what was there, so the times of a busy directory need not stand in for that.
      const exists = !input.state.startsWith(ABSENT);
      if (wanted.found !== undefined && wanted.found !== exists) return wanted.path;
      const isSettled = exists
        ? wanted.aspect === 'presence' || input.state.startsWith('directory')
        : wanted.found === false;
      if (isSettled) return undefined;
    }
    const { file, time } = await this.lastChangeOf(wanted, input);
    return isAfter(time, unit.started) && !this.isScriptsLastWrite(time, unit) ? file : undefined;
  }

  async changedAfterEnd(unit: Unit, wanted: InputName, input: Input): Promise<string | undefined> {
    const { file, time } = await this.lastChangeOf(wanted, input);
    return time > unit.finished ? file : undefined;
  }

  /** The same input, marked if a step after the restore gave it its state. */
  async withLateness(wanted: InputName, input: Input): Promise<Input> {
    if (wanted.kind !== 'file' && wanted.kind !== 'tree') return input;
    const { time } = await this.lastChangeOf(wanted, input);
    return time > this.start.restoredAt
      ? remember(this.late, input, () => ({ ...input, late: true }))
      : input;
  }

  /** Whether a step after the restore made the path. */
  isNew(wanted: InputName): boolean {
    return 'path' in wanted && (lstat(wanted.path)?.birthtimeMs ?? 0) > this.start.restoredAt;
  }

  private lastChangeOf(wanted: InputName, input: Input): Promise<{ file: string; time: number }> {
    return remember(this.latest, input, () => this.lastChange(wanted, input));
  }

  /** Cargo starts rustc in the very tick in which a script that generates its sources ends. */
  private isScriptsLastWrite(time: number, unit: Unit): boolean {
    if (unit.run || time !== unit.started || isWholeSecond(time)) return false;
    return this.records.dependenciesOf(unit).some(({ run, finished }) => run && finished === time);
  }

  /** The part of an input that changed last, and when. */
  private async lastChange(wanted: InputName, input: Input): Promise<{ file: string; time: number }> {
    let latest = { file: '', time: 0 };
    // Files come before their directories, so that of two equal times the file is named.
    for (const file of await this.filesThatShowChanges(wanted, input)) {
      const time = this.times.of(file);
      if (time > latest.time) latest = { file, time };
    }
    // A source that rustc read and that is gone has changed, whenever that was.
    const gone = input.kind === 'file' && input.origin === 'source' && input.state === ABSENT;
    return gone ? { ...latest, time: Infinity } : latest;
  }

  private async filesThatShowChanges(wanted: InputName, input: Input): Promise<string[]> {
    switch (wanted.kind) {
      case 'file': {
        const absent = input.kind === 'file' && input.state === ABSENT && wanted.origin !== 'source';
        // clippy would have listed a configuration file that it read.
        return absent && (wanted.origin === 'clippy' || this.wasAbsentAtRestore(wanted.path))
          ? []
          : [wanted.path];
      }
      case 'tree': {
        if (wanted.selection === 'names') return [wanted.path];
        const { members, directories } = await this.reader.list(wanted);
        return [...members.filter((file) => !lstat(file)?.isDirectory()), ...directories];
      }
      case 'workspace-fields':
      case 'package-fields':
        return [path.join(wanted.subject, 'Cargo.toml')];
      case 'cpu':
      case 'kernel':
      case 'host':
      case 'rustc-wrapper':
      case 'configured':
      case 'settings':
        return [];
    }
  }

  /** Later steps often leave files at the top of the checkout, which would otherwise look like a deletion there. */
  private wasAbsentAtRestore(file: string): boolean {
    const first = ancestors(file).findLast((candidate) => !lstat(candidate)) ?? file;
    return this.start.names.get(path.dirname(first))?.includes(path.basename(first)) === false;
  }
}
