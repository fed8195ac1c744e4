import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import type { Env } from '../rig/step.js';
import type { World } from '../rig/world.js';

export interface SmallDisk {
  root: string;
  /** For the action's steps. */
  actionEnv: Env;
  /** How the system words the fault. */
  cause: RegExp;
  grow: () => void;
}

/** A disk with no room for an executable: a tmpfs where this user may mount one, or else a file size limit. */
export async function withSmallDisk(world: World, story: (disk: SmallDisk) => Promise<void>): Promise<void> {
  const root = world.outside.path('disk');
  fs.mkdirSync(root);
  const mounted =
    process.platform === 'linux' &&
    spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=256k', 'tmpfs', root]).status === 0;
  if (!mounted) {
    world.outside.write('full', '');
    const actionEnv = {
      NODE_OPTIONS: `--import=${new URL('size-limit.js', import.meta.url).href}`,
      FULL_WHILE: world.outside.path('full'),
    };
    return story({ root, actionEnv, cause: /file too large/i, grow: () => world.outside.remove('full') });
  }
  try {
    const grow = () => void execFileSync('mount', ['-o', 'remount,size=128m', root]);
    await story({ root, actionEnv: {}, cause: /no space left/i, grow });
  } finally {
    execFileSync('umount', ['--lazy', root]);
  }
}
