import type { Store, StoreSettings } from './store.js';

/** Loads only the provider in use, and makes no request. */
export async function openStore(settings: StoreSettings): Promise<Store> {
  const { location } = settings;
  switch (location.provider) {
    case 'github':
      return new (await import('./github.js')).GitHubStore(settings);
    case 'directory':
    case 's3': {
      const [{ openShelf }, { ScopedStore }] = await Promise.all([
        import('./shelf.js'),
        import('./scoped.js'),
      ]);
      const limit = location.provider === 'directory' ? location.maxBytes : undefined;
      return new ScopedStore(await openShelf(location, settings.stallSeconds), settings, limit);
    }
  }
}
