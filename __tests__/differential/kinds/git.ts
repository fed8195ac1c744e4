/** What git can tell of one commit, and that depends on how much a job has fetched. */
import { command, type Content, printedBy, READERS, reading, type Rendering, type Traits } from './kind.js';

/** How many commits these parts need behind the first that is built. */
export const ANCESTORS = 3;

const asking = (part: Content, args: string[]): Rendering =>
  reading(
    part,
    '.',
    `${printedBy(`${command('"git"')}.current_dir(&path).args(${JSON.stringify(args)})`)}.to_string()`,
  );

/** The nearest tag is always the same, so only those behind it tell two clones apart. */
function withTags(part: Content, args: string[]): Rendering {
  const { value } = part;
  return {
    ...asking(part, args),
    setUp: [
      'git tag --delete $(git tag)',
      `git tag v0 HEAD~${ANCESTORS}`,
      ...(value === '0' ? [] : [`git tag v${value} HEAD~2`]),
      `git tag nightly ${part.form.includes('describe') ? 'HEAD~1' : 'HEAD'}`,
    ].join(' && '),
    prints: `v${value}`,
  };
}

const QUESTIONS: Record<string, (part: Content) => Rendering> = {
  describe: (part) => withTags(part, ['describe', '--tags', '--abbrev=0', '--match=v*']),
  'newest-tag': (part) =>
    withTags(part, [
      'for-each-ref',
      '--count=1',
      '--sort=-version:refname',
      '--format=%(refname:short)',
      'refs/tags/v*',
    ]),
  // Every one of these clones is shallow.
  depth: (part) => ({
    ...asking(part, ['rev-list', '--count', 'HEAD']),
    setUp: `git fetch --quiet --depth=${part.value}`,
    values: ['1', '2', '3'],
  }),
};

export const git = {
  'git-history': {
    follows: 'repository',
    forms: [READERS, Object.keys(QUESTIONS)],
    doubtful: true,
    single: true,
    unix: true,
    render: (part) => QUESTIONS[part.form[1]!]!(part),
  },
} satisfies Record<string, Traits>;
