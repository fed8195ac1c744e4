import type { Variable } from '../cargo/build-dir/dep-info-binary.js';
import { isSetByCargo } from '../cargo/build-dir/script-output.js';
import { indexOfNeedle, needleOf, type Needle } from '../system/bytes/needle.js';
import { bytesOf, textOf } from '../system/bytes/text.js';
import { isPlaceholder, PipelineFiles } from './public-values.js';

const SECRET_NAME =
  /(TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIAL|APIKEY|WEBHOOK)S?(?![A-Z])|(^|[_-])(KEY|PAT|PASS|AUTH|DSN|JWT|PRIVATE)([_-]|$)/;
/** Names that match, but hold a place or a switch. */
const NOT_SECRET =
  /^(SSH_AUTH_SOCK|INPUT_.*KEY|CARGO_THAW_.*KEY)$|PUBLIC|_(FILE|PATH|DIR|PROVIDERS?|METHOD|MECHANISM|MODE|TYPE|ENABLED|ALGORITHM|LENGTH|SIZE)$/;
/** Where `KEY` names an entry in a store. The rest of the name may still make it a secret. */
const KEY_OF_AN_ENTRY = /(CACHE|RESTORE|OBJECT|PARTITION|ROUTING)[_-]KEY|KEY[_-](PREFIX|SUFFIX|NAME)/g;
/** A URL with a password, or with a user name as long as a token. */
const CREDENTIAL_URL = /\b[a-z][\w+.-]*:\/\/(?:([^/@\s:]*):([^/@\s]+)|([^/@\s:]{16,}))@/i;

export function hasCredentialUrl(text: string): boolean {
  return CREDENTIAL_URL.test(text);
}

export function looksSecret({ name, value }: Variable): boolean {
  if (!value || isSetByCargo(name)) return false;
  return (hasSecretName(name) || hasCredentialUrl(value)) && !isPlaceholder(value);
}

export function hasSecretName(name: string): boolean {
  const upper = name.toUpperCase();
  return SECRET_NAME.test(upper.replace(KEY_OF_AN_ENTRY, '')) && !NOT_SECRET.test(upper);
}

/** The secret-looking variables that a job has seen, less those that the user allows or has published. */
export class Secrets {
  private readonly byText = new Map<string, Needle>();
  private readonly pipelines: PipelineFiles;

  /** `earlier` are of secrets that another process has seen. */
  constructor(
    private readonly allowed: string[],
    env: NodeJS.ProcessEnv,
    earlier: Needle[] = [],
  ) {
    this.pipelines = new PipelineFiles(env);
    for (const needle of earlier) this.byText.set(needle.hash, needle);
    for (const [name, value] of Object.entries(env)) this.note({ name, value });
  }

  get needles(): Needle[] {
    return [...this.byText.values()];
  }

  /** Whether the variable is a secret. If so, its value is looked for from now on. */
  note(variable: Variable): boolean {
    if (!looksSecret(variable) || this.allowed.includes(variable.name)) return false;
    const { name, value = '' } = variable;
    if (this.pipelines.spellOut(value)) return false;
    const [, user = '', password = '', token = ''] = CREDENTIAL_URL.exec(value) ?? [];
    for (const text of [value, password, token, user.length >= 16 && isPlaceholder(password) ? user : '']) {
      // A short value or a plain word, such as `postgres`, stands in many files by chance.
      if (text.length < 8 || /^[a-z]{8,10}$/.test(text)) continue;
      if (isPlaceholder(text) || this.pipelines.spellOut(text)) continue;
      // Cargo's own records are JSON.
      for (const needle of [text, JSON.stringify(text).slice(1, -1)].map((each) => needleOf(name, each)))
        this.byText.set(needle.hash, needle);
    }
    return true;
  }

  /** The name of a secret whose value is in these bytes. */
  foundIn(bytes: Buffer): string | undefined {
    return this.needles.find((needle) => indexOfNeedle(bytes, needle) >= 0)?.name;
  }

  /** A plain value with `***` in its strings, wherever a secret stood. */
  masked<T>(value: T): T {
    const mask = (text: string): string => {
      const bytes = bytesOf(text);
      const [needle] = this.needles.filter((each) => indexOfNeedle(bytes, each) >= 0);
      const at = needle ? indexOfNeedle(bytes, needle) : 0;
      return needle
        ? `${mask(textOf(bytes.subarray(0, at)))}***${mask(textOf(bytes.subarray(at + needle.length)))}`
        : text;
    };
    const text = JSON.stringify(value);
    if (this.foundIn(Buffer.from(text)) === undefined) return value;
    return JSON.parse(text, (_, item: unknown) => (typeof item === 'string' ? mask(item) : item)) as T;
  }
}
