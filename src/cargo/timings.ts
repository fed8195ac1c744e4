/** One unit's place in a build, in seconds from the start of its command. */
export interface Timing {
  label: string;
  start: number;
  seconds: number;
  /** When its metadata was ready, counted from its own start: dependents may begin then. */
  metadataSeconds?: number;
}
