/** Makes units of the files that results have in their output directories. */
import fs from 'node:fs';
import path from 'node:path';
import { toPortable } from '../inputs/roots.js';
import { readLedger, sealOf, writeLedger, type LedgerPlace } from './ledger.js';
import { scanBuildDirectories } from './on-disk.js';
import type { Proof } from './proof.js';

export function recordResults(
  place: LedgerPlace,
  hashFiles: string[],
  own: Pick<Proof, 'inputs' | 'deps' | 'pin' | 'seconds'>,
): void {
  const { roots } = place.project;
  for (const hashFile of hashFiles) {
    fs.mkdirSync(path.dirname(hashFile), { recursive: true });
    fs.writeFileSync(hashFile, path.basename(path.join(hashFile, '../..')));
  }
  const { units } = scanBuildDirectories(place.project, 'results');
  const ledger = readLedger(place);
  const entries = new Map(ledger.entries);
  for (const unit of hashFiles.flatMap((hashFile) => units.get(toPortable(roots, hashFile)) ?? [])) {
    const { id, package: pkg, name, hash, finished } = unit;
    const proof = { id, package: pkg, name, hash, local: true, boundTo: roots, traits: {}, ...own };
    entries.set(id, { state: 'built', proof, seal: sealOf(unit), finished });
  }
  writeLedger(place, { ...ledger, entries });
}
