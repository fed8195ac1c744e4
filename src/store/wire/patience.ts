/**
 * How long a job waits for its store's service. It sits one outage out. Once it has given a request up, it is brief with
 * the rest, so that a service that is down for good costs it that time once.
 */
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { secondsSince } from '../../system/time.js';
import { isOutage, Stalled } from './faults.js';
import { waitAfter } from './retries.js';

const BRIEF_RETRY_SECONDS = 4;
const BRIEF_STALL_SECONDS = 10;
/** Long enough to cover a restore or a save, and short enough that the save after a build tries again. */
const DOWN_MS = 60_000;

export class Patience {
  private readonly closing = new AbortController();
  private answers = 0;
  private answersAtGivingUp: number | undefined;
  private down: { cause: unknown; until: number } | undefined;

  constructor(
    private readonly timeoutSeconds: number,
    hasGivenUp = false,
  ) {
    setMaxListeners(0, this.closed);
    if (hasGivenUp) this.answersAtGivingUp = 0;
  }

  get closed(): AbortSignal {
    return this.closing.signal;
  }

  get hasGivenUp(): boolean {
    return this.answersAtGivingUp !== undefined;
  }

  /** A service that has answered again gets the whole timeout again, since its line may be slow. */
  get stallSeconds(): number {
    return Math.min(
      this.timeoutSeconds,
      this.answers === this.answersAtGivingUp ? BRIEF_STALL_SECONDS : Infinity,
    );
  }

  /** Makes the call again for as long as `wait` says. Where the service is down, fails at once. */
  async run<T>(call: () => Promise<T>, wait: typeof waitAfter = waitAfter): Promise<T> {
    let trouble: { since: number; answers: number } | undefined;
    for (let count = 0; ; count++) {
      if (this.down && performance.now() < this.down.until) throw this.down.cause;
      const before = this.answers;
      try {
        const result = await call();
        this.answers++;
        return result;
      } catch (error) {
        if (!isOutage(error)) throw error;
        trouble ??= { since: performance.now(), answers: error instanceof Stalled ? before : this.answers };
        const most = Math.min(this.timeoutSeconds, this.hasGivenUp ? BRIEF_RETRY_SECONDS : Infinity);
        const seconds = wait(error, { count, seconds: secondsSince(trouble.since) }, most);
        // If another call has succeeded meanwhile, the trouble lies with this entry alone.
        if (seconds === undefined) this.giveUp(error, this.answers === trouble.answers);
        await sleep(seconds * 1000, undefined, { signal: this.closed });
      }
    }
  }

  giveUp(cause: unknown, isDown: boolean): never {
    this.answersAtGivingUp = this.answers;
    if (isDown) this.down = { cause, until: performance.now() + DOWN_MS };
    throw cause;
  }

  /** Ends the waits, and the requests in flight. */
  close(): void {
    this.closing.abort();
  }
}
