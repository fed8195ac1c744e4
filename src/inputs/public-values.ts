/** Values that are no secret, whatever their variable is called: jobs set them for test databases and stand-ins. */
import path from 'node:path';
import { unlessOutOfReach } from '../system/errors.js';
import { entriesOf, readText, stat } from '../system/files.js';
import { literalPattern } from '../system/format.js';

const WORDS = `password passwd passw0rd pass pwd pw secret key token access api auth user root admin guest sa
  test testing dev ci local dummy fake mock example sample default changeme change me my your super strong not a
  foo bar baz x none empty unused true false yes no on off trust
  db database postgres postgresql pg mysql mariadb mssql mongo mongodb redis rabbitmq elastic neo4j clickhouse
  minio localstack s3 aws azurite devstoreaccount`.split(/\s+/);
/** A run of those words, with or without separators, and perhaps a count from one. */
const PHRASE = new RegExp(`^(?:${WORDS.join('|')})*(?:0|1|12|123|1234|12345|123456|12345678)?$`);
/** Keeps the search for a run of words short. */
const MOST_PHRASE_LENGTH = 32;
/** The published keys of Azurite and of the Cosmos DB emulator, and those in AWS's manuals. */
const PUBLISHED_KEY =
  /^(Eby8vdM02xNOcqFlqUwJPLlmEtlC|C2y6yDjf5\/R\+ob0N8A7Cgv30VRDJ)[\w+/]{58}==$|^[\w/]{13,30}EXAMPLE(KEY)?$/;
const TARGET = /^(x86_64|i686|aarch64|arm\w*|wasm32|riscv\w+)-(unknown|pc|apple|linux)(-[a-z]+){1,2}$/;
/** A service on the job's own machine, or a container beside it, whose name has no dot. */
const LOCAL_URL =
  /^[a-z][\w+.-]*:\/\/([\w-]{0,15}):([^/@\s]+)@(?:[\w-]+|127\.0\.0\.1|0\.0\.0\.0|\[::1\])(?::\d+)?(?:\/[\w-]*)?(?:\?ssl-?mode=\w+)?$/i;

/** Whether anyone could guess the value. */
export function isPlaceholder(value: string): boolean {
  const [, user, password] = LOCAL_URL.exec(value) ?? [];
  if (password !== undefined) return password === user || isPlaceholder(password);
  const letters = value.toLowerCase().replace(/[-_.!() ]/g, '');
  return (
    (letters.length <= MOST_PHRASE_LENGTH && PHRASE.test(letters)) ||
    PUBLISHED_KEY.test(value) ||
    TARGET.test(value)
  );
}

/** The definitions of a repository's CI jobs. Whoever can open a pull request can read what they hold. */
export class PipelineFiles {
  private read?: string;

  constructor(private readonly env: NodeJS.ProcessEnv) {}

  get text(): string {
    return (this.read ??= this.files()
      .flatMap((file) => unlessOutOfReach(() => (stat(file)?.isFile() ? readText(file) : undefined)) ?? [])
      .join('\n'));
  }

  /** Whether one of them sets something to this very value, as `NAME: value` or `NAME=value`. */
  spellOut(value: string): boolean {
    const escaped = literalPattern(value);
    return this.text
      .split(/\r?\n/)
      .some((line) => line.includes(value) && new RegExp(`\\w(: +|=)["']?${escaped}($|["'\\s])`).test(line));
  }

  private files(): string[] {
    const { GITHUB_WORKSPACE: github, CI_PROJECT_DIR: gitlab } = this.env;
    const workflows = github ? [path.join(github, '.github', 'workflows')] : [];
    return [
      ...workflows.flatMap((directory) =>
        entriesOf(directory).flatMap(({ name }) => (/\.ya?ml$/.test(name) ? path.join(directory, name) : [])),
      ),
      ...(gitlab ? [path.join(gitlab, '.gitlab-ci.yml')] : []),
    ];
  }
}
