/** zstd, one frame a call. Node has it from 22.15, on its thread pool. Before that, the same library runs as WebAssembly. */
import zlib from 'node:zlib';

type Options = zlib.BrotliOptions;
type Callback = (error: Error | null, result: Buffer) => void;
type Native = Record<
  'zstdCompress' | 'zstdDecompress',
  (bytes: Buffer, options: Options, done: Callback) => void
> &
  Record<'zstdCompressSync' | 'zstdDecompressSync', (bytes: Buffer, options: Options) => Buffer>;

type Portable = typeof import('@bokuweb/zstd-wasm');

const native = 'zstdCompress' in zlib ? (zlib as unknown as Native) : undefined;
let portable: Promise<Portable> | undefined;

const LEVEL_PARAMETER = 100;
/** Below this, the trip to the thread pool costs more than the work. */
const SMALL = 1 << 15;

export async function compress(bytes: Buffer, level = 3): Promise<Buffer> {
  if (!native) return asBuffer((await loadPortable()).compress(bytes, level));
  // Node goes to its thread pool once for each buffer of output, and a build's files shrink to a third or less.
  const options = { chunkSize: Math.ceil(bytes.length / 2.5) + 64, params: { [LEVEL_PARAMETER]: level } };
  const frame = await call(native, 'zstdCompress', bytes, options, bytes.length);
  // It is a view of that whole buffer, which would stay in memory for as long as it does.
  return frame.length < options.chunkSize / 4 ? Buffer.from(frame) : frame;
}

/** Rejects where the bytes are no frame, or hold more than `most`. */
export async function decompress(bytes: Buffer, most: number): Promise<Buffer> {
  const declared = declaredSize(bytes);
  if (declared !== undefined && declared > most) throw new Error('it is larger than it should be');
  // The toolkit's archives do not say. Those that are read here hold a file that is compressed already.
  const guess = declared ?? Math.min(most, 2 * bytes.length + (1 << 20));
  if (!native) return asBuffer((await loadPortable()).decompress(bytes, { defaultHeapSize: guess }));
  return call(
    native,
    'zstdDecompress',
    bytes,
    { chunkSize: guess + 64, maxOutputLength: Math.max(1, most) },
    guess,
  );
}

function call(
  library: Native,
  name: 'zstdCompress' | 'zstdDecompress',
  bytes: Buffer,
  options: Options,
  size: number,
): Buffer | Promise<Buffer> {
  if (size < SMALL) return library[`${name}Sync`](bytes, options);
  return new Promise((resolve, reject) =>
    library[name](bytes, options, (error, result) => (error ? reject(error) : resolve(result))),
  );
}

/** From the frame's header (RFC 8878), where its writer knew it. */
function declaredSize(bytes: Buffer): number | undefined {
  if (bytes.length < 6 || bytes.readUInt32LE(0) !== 0xfd2fb528)
    throw new Error('it is not compressed by zstd');
  const flags = bytes.readUInt8(4);
  const isOneSegment = (flags & 0x20) !== 0;
  const width = [Number(isOneSegment), 2, 4, 8][flags >> 6] ?? 0;
  const at = 5 + Number(!isOneSegment) + ([0, 1, 2, 4][flags & 3] ?? 0);
  if (width === 0) return undefined;
  return width === 8
    ? Number(bytes.readBigUInt64LE(at))
    : bytes.readUIntLE(at, width) + (width === 2 ? 256 : 0);
}

function loadPortable(): Promise<Portable> {
  return (portable ??= import('@bokuweb/zstd-wasm').then(async (library) => {
    await library.init();
    return library;
  }));
}

function asBuffer({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}
