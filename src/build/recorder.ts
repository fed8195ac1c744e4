import type { Launcher } from '../cargo/run/launcher.js';
import { compileTracer, testTracer } from '../inputs/trace/install.js';
import type { Log } from '../system/log.js';
import type { Recorder } from './call.js';

/** Starts to compile the tracer. The function that it gives tries that with the job's rustc, once there is one. */
export function prepareRecorder(
  { format, cacheTargets, trace }: { format: string[]; cacheTargets: boolean; trace: boolean },
  runs: string,
  log: Log,
): (launcher: Launcher | undefined) => Promise<Recorder> {
  // Under `cmd-format` the first program is not Cargo, and may not even run it on this machine.
  const isWanted = trace && cacheTargets && format.length === 1 && process.platform === 'linux';
  const compiling = isWanted ? compileTracer(process.env) : undefined;
  return async (launcher) => {
    const compiled = await compiling;
    const tracer = compiled?.library && launcher ? await testTracer(compiled.library, launcher) : compiled;
    if (tracer && tracer.library === undefined) log.notice(`Builds are not traced, because ${tracer.why}`);
    return { runs, tracer: tracer?.library };
  };
}
