import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const MOST_IN_MEMORY = 96 << 20;

/** Keeps bytes by name for a while. Those that have not been asked for the longest go to a file in `directory`. */
export class Shelf {
  private readonly inMemory = new Map<string, Buffer>();
  private readonly inFile = new Map<string, { position: number; length: number }>();
  private readonly file: string;
  private descriptor?: number;
  private bytesInMemory = 0;
  private bytesInFile = 0;

  constructor(directory: string) {
    this.file = path.join(directory, `shelf-${randomUUID()}`);
  }

  has(name: string): boolean {
    return this.inMemory.has(name) || this.inFile.has(name);
  }

  /** The bytes must stay as they are. */
  put(name: string, bytes: Buffer): void {
    if (!this.inMemory.delete(name)) this.bytesInMemory += bytes.length;
    this.inMemory.set(name, bytes);
    for (const [oldest, its] of this.inMemory) {
      if (this.bytesInMemory <= MOST_IN_MEMORY) return;
      if (!this.inFile.has(oldest)) {
        fs.writeFileSync((this.descriptor ??= fs.openSync(this.file, 'wx+')), its);
        this.inFile.set(oldest, { position: this.bytesInFile, length: its.length });
        this.bytesInFile += its.length;
      }
      this.inMemory.delete(oldest);
      this.bytesInMemory -= its.length;
    }
  }

  get(name: string): Buffer | undefined {
    const bytes = this.inMemory.get(name) ?? this.read(name);
    if (bytes) this.put(name, bytes);
    return bytes;
  }

  close(): void {
    if (this.descriptor === undefined) return;
    fs.closeSync(this.descriptor);
    fs.rmSync(this.file);
  }

  private read(name: string): Buffer | undefined {
    const place = this.inFile.get(name);
    if (!place || this.descriptor === undefined) return undefined;
    const bytes = Buffer.allocUnsafe(place.length);
    return bytes.subarray(0, fs.readSync(this.descriptor, bytes, 0, place.length, place.position));
  }
}
