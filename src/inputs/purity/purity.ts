/**
 * Without a trace, a build script or a macro counts as known only if it is pure: with all the libraries that it links,
 * it can reach nothing but variables. That spares compiling the users of common derives. Whatever ways-out.ts does not
 * recognise is impure, which costs a rebuild and never a stale build.
 */
import { remember, unique } from '../../system/collections.js';
import { linkedBy, type Crate } from './crate.js';
import { liveCode, quotedCode } from './syntax/live-code.js';
import { Nameable } from './nameable.js';
import { Sources } from './sources.js';
import type { Syntax } from './syntax/syntax.js';
import { hasSystemCallInAssembly, hasWord, isRawCallLibrary, walksEnvironment } from './untraceable.js';
import { waysOutOf, type WaysOut } from './ways-out.js';

export type { Crate };

/**
 * `variables` includes Cargo's own, and gives a name computed from one of Cargo's prefixes as that prefix. `code`
 * is the package of the script or macro, `through` the one whose source waysOut out; `what` completes "it can".
 */
export type Purity =
  | { pure: true; variables: string[]; anyVariable: boolean }
  | { pure: false; code: string; through: string; what: string };

const UNREADABLE: WaysOut = {
  what: 'do anything, since its source cannot be read',
  variables: [],
  any: true,
};

/** Code may compare a variable's name in another case. */
const CAPITALS = /(?<="|\$\{?)([A-Z_][A-Z0-9_]+\b|[a-z]+_[a-z0-9_]*(?="))/g;
const ASKS_PROCESSOR =
  /_feature_detected\s*!|__cpuid|"cpuid"|\b(raw_cpuid|cpufeatures)::|getauxval|__builtin_cpu_/;

export class PurityScan {
  private readonly sources = new Sources();
  private readonly nameable = new Nameable(this.sources);
  private readonly purities = new Map<Crate, Purity>();
  private readonly waysOut = new Map<Crate, Map<unknown, WaysOut>>();
  private readonly capitals = new Map<Crate, string[]>();
  private readonly answers = new Map<Crate, Map<string, boolean>>();

  /** The script with every library that it links, and what the macros that expand in them may have put there. */
  ofScript(script: Crate): Purity {
    return this.ofCode(script);
  }

  ofMacrosIn(unit: Crate): Purity {
    return together(this.macrosIn(unit), (macro) => this.ofCode(macro));
  }

  /** The macros that a crate can name: those that it depends on, and those that its libraries pass on. */
  macrosIn(unit: Crate): Crate[] {
    return this.nameable.in(unit).filter(({ kind }) => kind === 'macro');
  }

  /** Whether the code, or a library that it links, may walk the whole environment. */
  listsEnvironment(code: Crate): boolean {
    return this.anyLinked(code, 'lists the environment', (crate) => {
      const texts = this.sources.code(crate);
      return !texts || walksEnvironment(texts);
    });
  }

  /** Whether the code, or a library that it links, may make system calls without libc. */
  makesRawCalls(code: Crate): boolean {
    return this.anyLinked(code, 'makes raw calls', (crate) => {
      if (isRawCallLibrary(crate)) return true;
      const texts = this.sources.code(crate);
      return !texts || hasSystemCallInAssembly(texts, () => this.sources.data(crate));
    });
  }

  /** Those of the names that stand as whole words in the code, or in a library that it links. */
  mentions(code: Crate, names: string[]): string[] {
    return names.filter((name) =>
      this.anyLinked(
        code,
        `mentions ${name}`,
        (crate) => this.sources.all(crate)?.some((text) => hasWord(text, name)) ?? true,
      ),
    );
  }

  /** The strings that could name variables, in the code or in a library that it links. */
  capitalsIn(code: Crate): string[] {
    return linkedBy(code).flatMap((crate) =>
      remember(this.capitals, crate, () => unique(this.sources.all(crate)?.flatMap(capitalsOf) ?? [])),
    );
  }

  /** Whether the code, or a library that it calls by itself, may ask the processor what it can do. */
  asksProcessor(code: Crate, withLibraries: boolean): boolean {
    const near = withLibraries ? linkedBy(code, (crate) => crate !== code && !crate.local) : [code];
    return near.some((crate) =>
      this.answer(
        crate,
        'asks the processor',
        () => this.sources.code(crate)?.some((text) => ASKS_PROCESSOR.test(text)) ?? true,
      ),
    );
  }

  private ofCode(code: Crate): Purity {
    return remember(this.purities, code, () =>
      together(untrustedIn(code), (crate) => {
        const own = purityOf(code, crate, this.waysOutOf(crate, liveCode));
        if (!own.pure) return own;
        const expanded = together(this.macrosIn(crate), (macro) => this.ofOutput(code, macro));
        return expanded.pure
          ? together([own, expanded], (purity) => purity)
          : { ...expanded, code: code.package };
      }),
    );
  }

  /** What a macro may have put into a crate that runs as part of `code`. An impure one could put anything. */
  private ofOutput(code: Crate, macro: Crate): Purity {
    const expansion = this.ofCode(macro);
    if (!expansion.pure) return expansion;
    return together(untrustedIn(macro), (crate) => purityOf(code, crate, this.waysOutOf(crate, quotedCode)));
  }

  private waysOutOf(crate: Crate, part: (texts: string[]) => Syntax): WaysOut {
    return remember(
      remember(this.waysOut, crate, () => new Map<unknown, WaysOut>()),
      part,
      () => {
        const texts = this.sources.code(crate);
        if (!texts) return UNREADABLE;
        const isRaw = hasSystemCallInAssembly(texts, () => this.sources.data(crate));
        return isRaw ? { ...UNREADABLE, what: 'call the operating system' } : waysOutOf(part(texts));
      },
    );
  }

  private anyLinked(code: Crate, question: string, test: (crate: Crate) => boolean): boolean {
    return linkedBy(code).some((crate) => this.answer(crate, question, () => test(crate)));
  }

  private answer(crate: Crate, question: string, compute: () => boolean): boolean {
    const answers = remember(this.answers, crate, () => new Map<string, boolean>());
    return remember(answers, question, compute);
  }
}

export function capitalsOf(text: string): string[] {
  return text.match(CAPITALS)?.map((word) => word.toUpperCase()) ?? [];
}

function untrustedIn(code: Crate): Crate[] {
  const linked = linkedBy(code, (crate) => crate.trusted);
  return linked.filter(({ trusted }) => !trusted);
}

function purityOf(code: Crate, through: Crate, { what, variables, any }: WaysOut): Purity {
  return what === undefined
    ? { pure: true, variables, anyVariable: any }
    : { pure: false, code: code.package, through: through.package, what };
}

/** Stops at the first part that is impure, so that the rest is never read. */
function together<T>(parts: T[], judge: (part: T) => Purity): Purity {
  const pure: Extract<Purity, { pure: true }>[] = [];
  for (const part of parts) {
    const purity = judge(part);
    if (!purity.pure) return purity;
    pure.push(purity);
  }
  return {
    pure: true,
    variables: unique(pure.flatMap(({ variables }) => variables)).sort(),
    anyVariable: pure.some(({ anyVariable }) => anyVariable),
  };
}
