import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import noCycles from './.ci/no-cycles.js';

/** A folder may import only from the layers after its own. */
const layers = [
  ['action', 'cli'],
  ['wrapper'],
  ['pipeline'],
  ['build'],
  ['restore', 'save'],
  ['report'],
  ['artifacts'],
  ['store'],
  ['snapshot'],
  ['passes'],
  ['freshness'],
  ['inputs'],
  ['cargo'],
  ['system'],
];

/** Plans are values in, a value out. */
const plans = [
  'src/restore/plan.ts',
  'src/save/plan.ts',
  'src/save/plan-packs.ts',
  'src/save/claims.ts',
  'src/save/unsaved.ts',
  'src/snapshot/choose.ts',
];
const touchesTheWorld = { regex: '^node:|/system/(files|git|state)\\.js$', message: 'A plan does no I/O.' };

const importsPointDown = layers.flatMap((layer, index) =>
  layer.flatMap((folder) => {
    const forbidden = layers
      .slice(0, index + 1)
      .flat()
      .filter((other) => other !== folder);
    const upwards = { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'Imports point down.' };
    const restrict = (files, ...patterns) => ({
      files,
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    });
    return [
      restrict([`src/${folder}/**`], upwards),
      ...plans
        .filter((file) => file.startsWith(`src/${folder}/`))
        .map((file) => restrict([file], upwards, touchesTheWorld)),
    ];
  }),
);

export default [
  { ignores: ['dist', '**/target'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  ...ts.configs.recommendedTypeChecked.map((config) => ({ ...config, files: ['src/**'] })),
  {
    files: ['src/**'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { thaw: { rules: { 'no-cycles': noCycles } } },
    rules: {
      'thaw/no-cycles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  ...importsPointDown,
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
];
