/** An ESLint rule against circles of imports. The published ones let a circle pass if one of its imports is of types. */
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const sourceOf = (importer, name) => path.resolve(importer, '..', name.replace(/\.js$/, '.ts'));
const known = new Map();

function importsOf(file) {
  if (!known.has(file)) {
    const { importedFiles } = ts.preProcessFile(fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');
    known.set(
      file,
      importedFiles.flatMap(({ fileName }) => (fileName.startsWith('.') ? sourceOf(file, fileName) : [])),
    );
  }
  return known.get(file);
}

export default {
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportNamedDeclaration'({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const first = sourceOf(context.filename, source.value);
      const ways = new Map([[first, [first]]]);
      for (const [file, way] of ways)
        for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, [...way, next]);
      const circle = ways.get(context.filename)?.map((file) => path.relative(context.cwd, file));
      if (circle) context.report({ node: source, message: `Imports form a circle: ${circle.join(' → ')}` });
    },
  }),
};
