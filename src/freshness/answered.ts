/** What became of a call of rustc for a restored unit. It is noted beside the call, for the step after Cargo. */
import type { RustcCall } from '../inputs/calls.js';
import { lstat } from '../system/files.js';
import { readState, writeState } from '../system/state.js';
import type { Reason } from './reason.js';

export interface Outcome {
  /** The time that its files were given, if they answered the call. */
  time?: number;
  /** Why they did not. */
  refusal?: Reason;
}

export function noteOutcome({ file }: RustcCall, outcome: Outcome): void {
  writeState(`${file}.outcome`, outcome);
}

/** Where the shim could not follow an answer, rustc has run after all, and has written the dep-info anew. */
export function outcomeOf(call: RustcCall | undefined): Outcome {
  const { time, refusal } = (call && readState<Outcome>(`${call.file}.outcome`)) ?? {};
  const written = call && lstat(call.depInfo)?.mtimeMs;
  return time !== undefined && written !== undefined && Math.abs(written - time) < 0.01
    ? { time }
    : { refusal };
}
