import { compileTracer, testTracer } from '../inputs/trace/install.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';
import type { Recorder } from './call.js';
import { compileShim, type ShimTools } from './shim.js';

/** A shorter `cache-timeout` is meant for the store alone. */
const LEAST_SECONDS = 10;

/** Starts to compile the tracer. The function that it gives does the rest with the job's rustc, once there is one. */
export function prepareRecorder(
  options: { format: string[]; cacheTargets: boolean; trace: boolean; stallSeconds: number },
  runs: string,
  log: Log,
): (task: ShimTools | undefined) => Promise<Recorder> {
  // Under `cmd-format` the first program is not Cargo, and may not even run it on this machine.
  const isWanted = options.cacheTargets && options.format.length === 1;
  const compiling =
    isWanted && options.trace && process.platform === 'linux' ? compileTracer(process.env) : undefined;
  return async (task) => {
    const [tracer, shim] = await Promise.all([
      compiling?.then((compiled) =>
        compiled.library && task ? testTracer(compiled.library, task.launcher) : compiled,
      ),
      isWanted && task
        ? compileShim(task).catch(
            (error: unknown) => void log.warning(`Cannot wrap Cargo and rustc: ${messageOf(error)}`),
          )
        : undefined,
    ]);
    if (tracer && tracer.library === undefined) log.notice(`Builds are not traced, because ${tracer.why}`);
    return { runs, tracer: tracer?.library, shim, seconds: Math.max(options.stallSeconds, LEAST_SECONDS) };
  };
}
