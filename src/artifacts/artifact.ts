import { unique } from '../system/collections.js';
import { UserError } from '../system/errors.js';

export const ARTIFACT_TYPES = [
  'executable',
  'shared-library',
  'static-library',
  'import-library',
  'wasm',
  'rust-library',
  'metadata',
  'proc-macro',
  'debug-info',
  'test',
  'bench',
  'example',
  'timings',
  'unknown',
] as const;

export type ArtifactType = (typeof ARTIFACT_TYPES)[number];

export interface Artifact {
  type: ArtifactType;
  package: string;
  /** The name of the Cargo target. */
  target: string;
  /** Absolute. */
  path: string;
  size: number;
  sha256: string;
}

/** The artifacts of one type, uploaded or written to a directory. */
export interface Bundle {
  type: ArtifactType;
  name: string;
  files: number;
  bytes: number;
  /** A URL on GitHub, or the path of the bundle. */
  location?: string;
}

/** The types that `upload` names, in any case, each once. */
export function parseArtifactTypes(names: string[]): ArtifactType[] {
  const types = names.flatMap((name) => {
    const wanted = name.trim().toLowerCase();
    const matches = ARTIFACT_TYPES.filter((type) => wanted === type || wanted === 'all');
    if (matches.length > 0 || wanted === '') return matches;
    const accepted = [...ARTIFACT_TYPES, 'all'].join(', ');
    throw new UserError(`upload: ${JSON.stringify(name)} is not an artifact type; use any of ${accepted}`);
  });
  return unique(types);
}
