/** Brings the files of units and cached paths from their packs to their places. A fault costs the items that it touches. */
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { chunksOf, chunksOfFile, sizeOf, type CachedPath, type StoredUnit } from '../snapshot/format.js';
import { cutIntoChunks } from '../snapshot/pack/chunks.js';
import { nameOfFrame, type Frame } from '../snapshot/pack/frames.js';
import { Placer } from '../snapshot/pack/place.js';
import { Placement, type Arriving } from '../snapshot/pack/placement.js';
import { ChunkReader, DAMAGED } from '../store/chunks.js';
import { Transfers, withProgress } from '../store/transfers.js';
import { FilePack } from '../store/wire/packs.js';
import { groupBy, remember, sum, unique } from '../system/collections.js';
import { messageOf } from '../system/errors.js';
import { lstat, remove } from '../system/files.js';
import { formatBytes } from '../system/format.js';
import type { Log } from '../system/log.js';

export type Item = StoredUnit | CachedPath;

export interface Downloaded {
  /** Whole on disk. */
  placed: Item[];
  /** The names of the frames that were read and verified, and that went into such items. */
  sound: Set<string>;
  metDamage: boolean;
}

/** Where a chunk goes. */
interface Slot {
  placement: Placement;
  file: Arriving;
  position: number;
}

export class Downloader {
  private readonly arriving = new Set<Placement>();
  private readonly placed: Item[] = [];
  private verified: Frame[] = [];
  /** The first fault of each pack. Under the empty name is one of the disk, or of an item itself. */
  private readonly faults = new Map<string, string>();
  /** The chunks of the items that could not be placed. */
  private readonly unplaceable = new Set<string>();

  /** `arrived` is told of each item as soon as it is whole. */
  constructor(
    private readonly placer: Placer,
    private readonly transfers: Transfers,
    private readonly log: Log,
    private readonly arrived: (item: Item) => void = () => undefined,
  ) {}

  /** Of several frames with one chunk, the first is tried first. */
  async run(items: Item[], frames: Frame[]): Promise<Downloaded> {
    const placements = items.map((item) => new Placement(this.placer, item));
    const byArchive = groupBy(placements, ({ item }) => item.archive);
    const transfers = [...byArchive].map(([key, members]) =>
      key === undefined ? this.fromFrames(members, frames) : this.fromArchive(key, members),
    );
    const soFar = (): string => `Downloaded ${formatBytes(sum(this.transfers.made, ({ bytes }) => bytes))}`;
    await withProgress(this.log, soFar, Promise.all(transfers));

    const isIncomplete = this.arriving.size > 0;
    for (const placement of this.arriving) placement.abandon();
    for (const [pack, fault] of this.faults) {
      if (!pack) this.log.warning(`Cannot put some files in place, so they are made again: ${fault}`);
      else if (isIncomplete)
        this.log.warning(`Cannot restore all of the pack ${pack}, so the rest is built again: ${fault}`);
    }
    const sound = this.verified.filter(({ chunk }) => !this.unplaceable.has(chunk));
    return { placed: this.placed, sound: new Set(sound.map(nameOfFrame)), metDamage: this.faults.size > 0 };
  }

  /** Makes their directories, and lets requests go on meanwhile. Gives those that still lack bytes. */
  private async begin(placements: Placement[]): Promise<Placement[]> {
    for (const placement of placements) {
      await setImmediate();
      this.arriving.add(placement);
      await this.attempt(placement, () => placement.begin());
    }
    return placements.filter((placement) => this.arriving.has(placement));
  }

  private async fromFrames(placements: Placement[], frames: Frame[]): Promise<void> {
    const slots = this.begin(placements).then(slotsOf);
    const reader = new ChunkReader(frames, this.transfers);
    const reading = reader.read(
      unique(placements.flatMap(({ item }) => chunksOf(item))),
      async (chunk, bytes) => {
        for (const { placement, file, position } of (await slots).get(chunk) ?? [])
          await this.attempt(placement, () => placement.write(file, position, bytes));
      },
    );
    await Promise.all([slots, reading.catch((error: unknown) => this.note('', messageOf(error)))]);
    this.verified = reader.verified;
    for (const [pack, fault] of reader.faults) this.note(pack, fault);
  }

  /** Format 1 has each file whole, under the name of its blob. */
  private async fromArchive(key: string, members: Placement[]): Promise<void> {
    const placements = await this.begin(members);
    if (placements.length === 0) return;
    const directory = await this.transfers
      .getArchive(key)
      .catch((error: unknown) => this.note(key, messageOf(error)));
    if (!directory) return;
    for (const placement of placements) {
      for (const file of placement.files.filter(({ missing }) => missing > 0)) {
        const source = path.join(directory, file.stored.blob);
        if (!lstat(source)?.isFile() || cutIntoChunks(source).blob !== file.stored.blob) {
          this.note(key, DAMAGED);
          break;
        }
        let position = 0;
        for await (const piece of new FilePack(source).read(0, file.missing)) {
          await this.attempt(placement, () => placement.write(file, position, piece));
          position += piece.length;
        }
      }
    }
    remove(directory);
  }

  private async attempt(placement: Placement, step: () => void | Promise<void>): Promise<void> {
    if (!this.arriving.has(placement)) return;
    try {
      await step();
      if (!placement.isWhole || !this.arriving.delete(placement)) return;
      placement.finish();
      this.arrived(placement.item);
      this.placed.push(placement.item);
    } catch (error) {
      this.arriving.delete(placement);
      this.note('', messageOf(error));
      for (const chunk of chunksOf(placement.item)) this.unplaceable.add(chunk);
      placement.abandon();
    }
  }

  private note(pack: string, fault: string): undefined {
    if (!this.faults.has(pack)) this.faults.set(pack, fault);
    return undefined;
  }
}

function slotsOf(placements: Placement[]): Map<string, Slot[]> {
  const slots = new Map<string, Slot[]>();
  for (const placement of placements) {
    for (const file of placement.files) {
      let position = 0;
      for (const chunk of chunksOfFile(file.stored)) {
        remember(slots, chunk, (): Slot[] => []).push({ placement, file, position });
        position += sizeOf(chunk);
      }
    }
  }
  return slots;
}
