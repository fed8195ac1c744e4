import type { Store, StoreSettings } from './store.js';

/** Loads only the provider in use, and makes no request. */
export async function openStore(settings: StoreSettings): Promise<Store> {
  const { location } = settings;
  switch (location.provider) {
    case 'github':
      return new (await import('./github/github.js')).GitHubStore(settings);
    case 'directory':
    case 's3': {
      const [{ openBackend }, { ScopedStore }] = await Promise.all([
        import('./backend.js'),
        import('./scoped.js'),
      ]);
      const limit = location.provider === 'directory' ? location.maxBytes : undefined;
      return new ScopedStore(await openBackend(location, settings), settings, limit);
    }
  }
}
