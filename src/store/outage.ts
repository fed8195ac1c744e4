/** Long enough to cover a restore or a save, and short enough that the save after a build tries again. */
const REMEMBER_MS = 60_000;

/** Once a service has proven down, fails later calls at once, so that a job waits for it only one time. */
export class OutageGuard {
  private successes = 0;
  private outage: { cause: Error; until: number } | undefined;

  async run<T>(call: () => Promise<T>): Promise<T> {
    if (this.outage && performance.now() < this.outage.until) throw this.outage.cause;
    const before = this.successes;
    try {
      const result = await call();
      this.successes++;
      return result;
    } catch (error) {
      // If another call succeeded meanwhile, the trouble lies with this entry alone.
      if (error instanceof Unreachable && this.successes === before) {
        this.outage = { cause: error, until: performance.now() + REMEMBER_MS };
      }
      throw error;
    }
  }
}

/** A fault of the service as a whole: no answer, or only server errors. */
export class Unreachable extends Error {}
