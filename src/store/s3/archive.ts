/** A pack of format 1: a flat directory of plain files as a tar stream. Nothing else that tar can express is accepted. */
import fs from 'node:fs';
import { join } from 'node:path';
import { strictParser } from '../../system/bytes/tar.js';
import { messageOf } from '../../system/errors.js';
import { DamagedArchive } from '../snapshot-archive.js';

/** One path segment on every platform. */
const FILE_NAME = /^(?!\.\.?$)[^/\\:\p{Cc}]+$/u;

export async function readArchive(chunks: AsyncIterable<Buffer>, directory: string): Promise<void> {
  const parser = strictParser((entry) => {
    if (entry.type !== 'File' || !FILE_NAME.test(entry.path))
      throw new Error(`${JSON.stringify(entry.path)} is not a plain file`);
    const file = join(directory, entry.path);
    fs.writeFileSync(file, '', { flag: 'wx' });
    entry.on('data', (piece) => fs.appendFileSync(file, piece));
  });
  const parse = (step: () => unknown): void => {
    try {
      step();
    } catch (error) {
      throw new DamagedArchive(messageOf(error));
    }
  };
  for await (const chunk of chunks) parse(() => parser.write(chunk));
  parse(() => parser.end());
}
