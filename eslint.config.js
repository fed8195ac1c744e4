import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder may import only from those after it. */
const layers = [
  'action',
  'cli',
  'pipeline',
  'report',
  'artifacts',
  'store',
  'snapshot',
  'freshness',
  'cargo',
  'system',
];

const importsPointDown = layers.slice(1).map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(\\.\\./)+(${layers.slice(0, index + 1).join('|')})/`, message: 'Imports point down.' },
        ],
      },
    ],
  },
}));

export default [
  { ignores: ['dist', '**/target'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  ...ts.configs.recommendedTypeChecked.map((config) => ({ ...config, files: ['src/**'] })),
  {
    files: ['src/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  ...importsPointDown,
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
];
