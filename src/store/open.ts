/** Loads only the provider in use, and makes no request. */
import { UserError } from '../system/errors.js';
import type { Backend } from './backend.js';
import { prune, type Pruned } from './prune/prune.js';
import type { Limits } from './prune/retention.js';
import { ScopedStore } from './scoped.js';
import type { Store, StoreLocation, StoreSettings } from './store.js';

export async function openStore(settings: StoreSettings): Promise<Store> {
  const { location } = settings;
  if (location.provider === 'github') return new (await import('./github/github.js')).GitHubStore(settings);
  const limit = location.provider === 'directory' ? location.maxBytes : undefined;
  return new ScopedStore(await openBackend(location, settings), settings, limit);
}

export async function pruneStore(
  settings: StoreSettings,
  limits: Limits,
  isDryRun?: boolean,
): Promise<Pruned> {
  if (settings.location.provider === 'github')
    throw new UserError(
      'GitHub evicts by size and age itself; --max-size and --max-age work on a directory or S3 (cache-url)',
    );
  const backend = await openBackend(settings.location, settings);
  return prune(backend, limits, isDryRun).finally(() => backend.close());
}

async function openBackend(
  location: Exclude<StoreLocation, { provider: 'github' }>,
  settings: StoreSettings,
): Promise<Backend> {
  return location.provider === 'directory'
    ? new (await import('./directory/directory.js')).DirectoryBackend(location.path)
    : new (await import('./s3/s3.js')).S3Backend(location, settings);
}
