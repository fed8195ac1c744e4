/** The entry points of the bundle. Each loads only the code that it runs. */
import { loadHash } from './system/bytes/hash.js';

async function loaded<T>(module: Promise<T>): Promise<T> {
  await loadHash();
  return module;
}

export async function main(): Promise<void> {
  await (await loaded(import('./action/main.js'))).main();
}

export async function post(): Promise<void> {
  await (await loaded(import('./action/post.js'))).post();
}

export async function cli(): Promise<void> {
  await (await loaded(import('./cli/main.js'))).main();
}

export async function wrapper(): Promise<void> {
  await (await loaded(import('./wrapper/main.js'))).main();
}

export async function cacheWorker(): Promise<void> {
  await (await import('./store/github/worker.js')).serve();
}

export async function unpackThread(): Promise<void> {
  (await import('./restore/unpack-thread.js')).serve();
}

export async function answers(): Promise<void> {
  (await loaded(import('./build/answers/server.js'))).serve();
}
