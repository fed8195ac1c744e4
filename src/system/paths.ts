import path from 'node:path';

const WINDOWS = process.platform === 'win32';

/** The one spelling in which paths are compared: forward slashes, and no `\\?\` prefix. */
export function slashed(file: string, windows: boolean = WINDOWS): string {
  if (!windows) return file;
  return file
    .replace(/^\\\\\?\\UNC\\/, '\\\\')
    .replace(/^\\\\\?\\/, '')
    .replaceAll('\\', '/');
}

/** What follows `root` in `file` ('' for the root itself), or undefined. Compares text only, so `..` is kept. */
export function below(root: string, file: string, windows: boolean = WINDOWS): string | undefined {
  const start = slashed(root, windows).replace(/\/$/, '');
  const whole = slashed(file, windows);
  const head = whole.slice(0, start.length);
  if (windows ? head.toLowerCase() !== start.toLowerCase() : head !== start) return undefined;
  if (whole.length === start.length) return '';
  return whole[start.length] === '/' ? whole.slice(start.length + 1) : undefined;
}

export function isInside(root: string, file: string): boolean {
  return below(root, path.normalize(file)) !== undefined;
}

/** Joins without collapsing `..`, which after a link does not lead where the text suggests. */
export function joinKeepingDots(base: string, file: string): string {
  if (WINDOWS) return path.resolve(base, slashed(file));
  const joined = path.isAbsolute(file) ? file : `${base}/${file}`;
  return joined.includes('..') ? joined : path.resolve(joined);
}

/** A directory and its parents, nearest first, ending at `top` if it is one of them. */
export function ancestors(directory: string, top?: string): string[] {
  const parent = path.dirname(directory);
  const last = parent === directory || (top !== undefined && below(top, directory) === '');
  return last ? [directory] : [directory, ...ancestors(parent, top)];
}
