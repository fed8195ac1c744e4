/** Makes a unit of the files that a result has in its output directory. */
import fs from 'node:fs';
import path from 'node:path';
import { readLedger, sealOf, writeLedger, type LedgerPlace } from '../../freshness/ledger.js';
import { scanBuildDirectories } from '../../freshness/on-disk.js';
import type { Proof } from '../../freshness/proof.js';
import { toPortable } from '../../inputs/roots.js';

export function recordResult(
  place: LedgerPlace,
  hashFile: string,
  own: Pick<Proof, 'inputs' | 'deps' | 'pin' | 'seconds'>,
): void {
  fs.mkdirSync(path.dirname(hashFile), { recursive: true });
  fs.writeFileSync(hashFile, path.basename(path.join(hashFile, '../..')));
  const unit = scanBuildDirectories(place.project, 'results').units.get(
    toPortable(place.project.roots, hashFile),
  );
  if (!unit) return;
  const { id, package: pkg, name, hash } = unit;
  const proof = {
    id,
    package: pkg,
    name,
    hash,
    local: true,
    boundTo: place.project.roots,
    traits: {},
    ...own,
  };
  const ledger = readLedger(place);
  const entries = new Map(ledger.entries).set(id, {
    state: 'built',
    proof,
    seal: sealOf(unit),
    finished: unit.finished,
  });
  writeLedger(place, { ...ledger, entries });
}
