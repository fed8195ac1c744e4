import { explain, type Explanation, type Reason } from '../freshness/reason.js';

/** docs/tests.md states this. */
export const MOST_DAYS = 7;

/** Why a test ran. */
export type TestReason =
  | { kind: 'no-pass' | 'expired' | 'scheduled' | 'retried' }
  // It would have been reused.
  | { kind: 'verifying' }
  | { kind: 'changed'; change: Reason; isExecutable: boolean }
  // It runs every time.
  | { kind: 'benchmark' | 'input' | 'coverage' | 'long-output' | 'leaves-process' | 'foreign-server' }
  | { kind: 'untraced'; package: string }
  | { kind: 'unbounded'; by: string; what: string }
  | { kind: 'leaves-file' | 'shares-file' | 'changed-meanwhile'; path: string }
  | { kind: 'secret'; name: string }
  | { kind: 'not-understood'; what: string }
  // None of the command's tests can be seen.
  | { kind: 'own-runner' | 'own-rustdoc' | 'unwrapped' };

/** The one place that words them. */
export function explainTest(reason: TestReason): Explanation {
  const isChange = reason.kind === 'changed' && !reason.isExecutable;
  return { kind: isChange ? reason.change.kind : reason.kind, text: words(reason) };
}

function words(reason: TestReason): string {
  switch (reason.kind) {
    case 'no-pass':
      return 'no pass is stored for this executable with these arguments';
    case 'expired':
      return `its pass is more than ${MOST_DAYS} days old`;
    case 'scheduled':
      return 'a scheduled workflow runs every test';
    case 'verifying':
      return 'verify runs every test';
    case 'retried':
      return 'it was tried again, or is being stressed';
    case 'changed':
      return reason.isExecutable ? 'its executable changed' : explain(reason.change).text;
    case 'benchmark':
      return 'it is a benchmark';
    case 'input':
      return 'it was given something on stdin';
    case 'coverage':
      return 'it writes coverage';
    case 'long-output':
      return 'its output is too long to store';
    case 'leaves-process':
      return 'it leaves a process running, or its output was cut off';
    case 'foreign-server':
      return 'it reaches a server that it did not start';
    case 'untraced':
      return `it was not traced, and ${reason.package} lists no test-inputs under [package.metadata.thaw]`;
    case 'unbounded':
      return `${reason.by}${reason.by.includes(', ') ? ',' : ''} ${reason.what}`;
    case 'leaves-file':
      return `it writes ${reason.path}, which is not temporary`;
    case 'shares-file':
      return `it leaves ${reason.path}, which another test reads`;
    case 'changed-meanwhile':
      return `${reason.path} changed after the test had started`;
    case 'secret':
      return `it reads or prints ${reason.name}, which looks like a secret`;
    case 'not-understood':
      return `its pass cannot be stored: ${reason.what}`;
    case 'own-runner':
      return 'a target runner is configured';
    case 'own-rustdoc':
      return 'another rustdoc is configured';
    case 'unwrapped':
      return 'the shim does not stand in front of this command';
  }
}
