import type { JobOptions, World } from '../rig/world.js';

/** The options of the job with this id. */
export const named = (id: string, options: JobOptions = {}): JobOptions => ({
  ...options,
  env: { GITHUB_JOB: id, ...options.env },
});

export const bytesHeld = ({ service }: World) => service.entries.reduce((bytes, { size }) => bytes + size, 0);
