/**
 * Format 1 has packs that are archives of whole files, which still restore, and which the next save replaces. The
 * proofs of formats 1 and 2 take for granted what a script or a macro did out of their sight. Such units get an input
 * that never matches, so they are rebuilt once. Format 3 only lacks what lets other jobs use a snapshot, and patches.
 */
import * as v from 'valibot';
import { roleOf } from '../cargo/build-dir/layout.js';
import { isMacro } from '../cargo/build-dir/units.js';
import type { Part } from '../freshness/environment.js';
import type { Input } from '../inputs/input.js';
import { dependenciesFirst } from '../system/collections.js';
import { FORMAT, type StoredUnit } from './format.js';

const GUESS: Input = { kind: 'guess' };

const NO_TOOL_VARIABLES: Input = {
  kind: 'environment',
  starts: ['RUSTC_BOOTSTRAP=', 'LD_RUN_PATH='],
  entries: [],
};

const Packed = v.array(v.looseObject({ pack: v.unknown() }));
const FirstFormat = v.looseObject({
  format: v.literal(1),
  inputs: v.array(v.unknown()),
  units: Packed,
  extras: Packed,
  packs: v.record(v.string(), v.looseObject({})),
});
const SecondFormat = v.looseObject({
  format: v.literal(2),
  inputs: v.array(v.unknown()),
  keyParts: v.record(v.string(), v.string()),
  unsaved: v.array(v.looseObject({ cause: v.looseObject({ kind: v.unknown() }) })),
  extras: v.array(v.looseObject({ kind: v.unknown() })),
});
const OfGit = v.object({ kind: v.picklist(['commit', 'work-tree']) });
const GuessedInput = v.union([
  v.object({ origin: v.picklist(['script-guard', 'macro-guard', 'literal', 'variable']) }),
  v.object({ kind: v.literal('variable'), declared: v.literal(false) }),
]);

export function hasGuesses(json: unknown): boolean {
  return v.is(v.object({ format: v.picklist([1, 2]) }), json);
}

export function inTodaysShape(json: unknown): unknown {
  if (v.is(v.object({ format: v.literal(3) }), json)) return { ...json, format: FORMAT };
  if (!hasGuesses(json)) return json;
  const second = v.is(FirstFormat, json) ? asSecondFormat(json) : json;
  if (!v.is(SecondFormat, second)) return json;
  return {
    ...second,
    format: FORMAT,
    inputs: second.inputs.map((input) => (v.is(OfGit, input) ? GUESS : input)),
    keyParts: Object.entries(second.keyParts).map(([name, value]) => ({ ...partNamed(name), value })),
    unsaved: second.unsaved.map((unit) => ({ ...unit, isSuperseded: unit.cause.kind === 'superseded' })),
    // It rests on units that are rebuilt.
    extras: second.extras.filter(({ kind }) => kind !== 'documentation'),
  };
}

function asSecondFormat(json: v.InferOutput<typeof FirstFormat>): unknown {
  return {
    ...json,
    format: 2,
    inputs: json.inputs.map((input) => (v.is(GuessedInput, input) ? GUESS : input)),
    units: json.units.map((unit) => ({ ...unit, archive: unit.pack, claims: [] })),
    extras: json.extras.map((cached) => ({ ...cached, archive: cached.pack })),
    packs: Object.fromEntries(
      Object.entries(json.packs).map(([key, pack]) => [key, { ...pack, frames: [] }]),
    ),
  };
}

/** These formats have a part of the key only by its name. */
function partNamed(name: string): Pick<Part, 'kind' | 'subject'> {
  const [, start, subject] =
    /^(rustflags|cfg|linker program|linker|config|variable) (?:for |\[)?(.*?)\]?$/s.exec(name) ?? [];
  if (start && subject) return { kind: start.replace(' ', '-') as Part['kind'], subject };
  if (/Cargo\.(lock|toml)$/.test(name)) return { kind: 'dependencies', subject: name };
  return { kind: name === 'cargo' || name === 'rustc' ? 'toolchain' : 'machine', subject: name };
}

/** That a macro reads nothing was a guess too, and left no input. So was that a linker script includes no other. */
export function withGuessesMarked(units: StoredUnit[]): StoredUnit[] {
  const expanding = new Set<string>();
  const leading = new Set<string>();
  for (const unit of dependenciesFirst(units)) {
    if (roleOf(unit.name) === 'script-run') continue;
    if (unit.deps.some((id) => leading.has(id))) expanding.add(unit.id);
    if (expanding.has(unit.id) || isMacro(unit)) leading.add(unit.id);
  }
  const linksByScript = ({ inputs }: StoredUnit): boolean =>
    inputs.some(
      (input) => input.kind === 'file' && input.origin === 'native' && /\.(x|lds?)$/.test(input.path),
    );
  return units.map((unit) => {
    const isGuessed = unit.local
      ? expanding.has(unit.id) || linksByScript(unit) || roleOf(unit.name) === 'script-run'
      : unit.inputs.some((input) => 'origin' in input && input.origin === 'traced');
    // Nothing says which library `#[link]` found, or whether a step had set RUSTC_BOOTSTRAP.
    const sources = unit.inputs.flatMap((input) =>
      input.kind === 'file' && input.origin === 'source' ? input.path : [],
    );
    const guess: Input = isGuessed ? GUESS : { kind: 'guess', unlessPlain: sources };
    return {
      ...unit,
      inputs: [...unit.inputs, ...(isGuessed || unit.local ? [guess, NO_TOOL_VARIABLES] : [])],
    };
  });
}
