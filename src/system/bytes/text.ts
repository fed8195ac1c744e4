/**
 * Names, arguments and variables are bytes, which need not be UTF-8. In a string, each byte that is not stands as one
 * of the lone surrogates U+DC80 to U+DCFF, so that nothing is lost on the way back.
 */
import { isUtf8 } from 'node:buffer';

const STRAY = /([\udc80-\udcff])/u;

export function textOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const length = [1, 2, 3, 4].find((each) => isUtf8(bytes.subarray(at, at + each)));
    text += length
      ? bytes.toString('utf8', at, at + length)
      : String.fromCharCode(0xdc00 + bytes.readUInt8(at));
    at += length ?? 1;
  }
  return text;
}

export function bytesOf(text: string): Buffer {
  if (!STRAY.test(text)) return Buffer.from(text);
  return Buffer.concat(
    text.split(STRAY).map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0)) : Buffer.from(part))),
  );
}

/** A path as `fs` has to be given it. */
export function asPath(file: string): string | Buffer {
  return STRAY.test(file) ? bytesOf(file) : file;
}
