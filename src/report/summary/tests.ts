import { formatNumber, formatSeconds } from '../../system/format.js';
import type { Report } from '../report.js';
import { testCounts } from '../tests.js';
import { blocks, code, folded, prose, section, table, unbroken } from './markdown.js';
import { ROOM } from './room.js';

export function testsSection({ tests }: Report): string {
  if (!tests) return '';
  const some = (labels: string[]): string =>
    labels
      .slice(0, 3)
      .map((label) => code(label, 100))
      .join(', ') + (labels.length > 3 ? ' and others' : '');
  const causes = table(tests.causes, ROOM.tests, [
    {
      title: 'Why it ran',
      cell: ({ text, tests: labels }) => `<b>${prose(text, 300)}</b><br>${some(labels)}`,
    },
    { title: 'Runs', numeric: true, cell: ({ tests: labels }) => formatNumber(labels.length) },
    { title: 'Time', numeric: true, cell: ({ seconds }) => unbroken(formatSeconds(seconds)) },
  ]);
  const inputs = table(tests.inputs, ROOM.testInputs, [
    { title: 'Package', cell: (each) => code(each.package) },
    {
      title: 'In its [package.metadata.thaw]',
      cell: ({ globs }) => code(`test-inputs = ${JSON.stringify(globs)}`, 4000),
    },
  ]);
  const offer = folded('To reuse these passes where there is no trace, as on Windows and macOS', inputs);
  return section('Tests', blocks(`${testCounts(tests)}.`, causes, offer));
}
