import { annotationsUsed, selectAnnotations } from '../../src/report/annotations.js';
import { diagnostics, report } from './samples.js';

const errors = diagnostics('error', 12);
const warnings = diagnostics('warning', 11);

test('ten of each level are annotated, errors first and in the order given', () => {
  expect(selectAnnotations([...warnings, ...errors])).toEqual({
    shown: [...errors.slice(0, 10), ...warnings.slice(0, 10)],
    rest: [...errors.slice(10), ...warnings.slice(10)],
  });
});

test("the cache's warnings and the step's own failure take up room", () => {
  const used = annotationsUsed(report({ outcome: 'failure', warnings: Array(13).fill('a pack is damaged') }));
  expect(selectAnnotations([...warnings, ...errors], used)).toEqual({
    shown: errors.slice(0, 9),
    rest: [...errors.slice(9), ...warnings],
  });
});
