/** Which of the frames that snapshots name a save may rely on. */
import { chunksOf, type Contents, type Snapshot } from '../snapshot/format.js';
import { frameOfEach, framesOf, nameOfFrame, type Frame } from '../snapshot/pack/frames.js';

/**
 * By chunk. Damage seldom stops at one entry, so a job that has met some relies only on the frames that it has read.
 * `sound` has those, and is undefined where there was none.
 */
export function reliableFrames(
  snapshots: Pick<Snapshot, 'packs'>[],
  sound: ReadonlySet<string> | undefined,
  isThere: (pack: string) => boolean = () => true,
): Map<string, Frame> {
  const frames = framesOf(snapshots).filter(
    (frame) => isThere(frame.pack) && (sound?.has(nameOfFrame(frame)) ?? true),
  );
  return frameOfEach(frames);
}

/** Whether a snapshot can name these files without uploading them. */
export function isStored(
  item: Pick<Contents, 'files' | 'archive'>,
  frames: ReadonlyMap<string, Frame>,
): boolean {
  return item.archive === undefined && chunksOf(item).every((chunk) => frames.has(chunk));
}
