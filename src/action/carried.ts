/** Takes what the store's connection has learnt from the main step to the post step. */
import * as core from '@actions/core';
import type { Carried } from '../store/connection.js';
import { orWarn } from './runner.js';

export function leaveCarried({ hasGivenUp }: Carried): void {
  if (hasGivenUp) orWarn('tell the post step about the store', () => core.saveState('hasGivenUp', true));
}

export function takeCarried(): Carried {
  return { hasGivenUp: core.getState('hasGivenUp') === 'true' };
}
