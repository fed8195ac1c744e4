/** A sparse registry of made-up crates on loopback. Cargo speaks that protocol from 1.68. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import * as tar from 'tar';
import { type Files, library, manifest, under } from './project.js';
import { Tree } from './tree.js';

export interface Crate {
  name: string;
  /** By default 1.0.0. */
  version?: string;
  /** Names of crates in this registry, and their version requirements. */
  dependencies?: Record<string, string>;
  /** More text for Cargo.toml. */
  manifest?: string;
  /** By default a library whose `text()` gives its name and version. */
  files?: Files;
}

export interface Registry {
  /** A `.cargo/config.toml` that puts this registry in the place of crates.io, to add to a project. */
  config: Files;
  /** The paths that were asked for. */
  requests: string[];
  publish(crate: Crate): void;
  close(): Promise<void>;
}

export async function startRegistry(crates: Crate[] = []): Promise<Registry> {
  const served = new Map<string, string | Buffer>();
  const requests: string[] = [];
  const server = http.createServer(({ url = '' }, response) => {
    requests.push(url);
    const body = served.get(url);
    // Cargo keeps an index entry on disk only if it comes with a version.
    if (body === undefined) response.writeHead(404).end();
    else response.writeHead(200, { etag: `"${sha256(body)}"` }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  served.set('/index/config.json', JSON.stringify({ dl: `${url}/crates` }));

  function publish(crate: Crate): void {
    const { name, version = '1.0.0', dependencies = {} } = crate;
    const archive = pack(crate, version);
    const deps = Object.entries(dependencies).map(([name, req]) => ({
      name,
      req,
      features: [],
      optional: false,
      default_features: true,
      kind: 'normal',
    }));
    const entry = { name, vers: version, deps, cksum: sha256(archive), features: {}, yanked: false };
    const index = `/index/${indexPath(name)}`;
    served.set(index, `${served.get(index) ?? ''}${JSON.stringify(entry)}\n`);
    served.set(`/crates/${name}/${version}/download`, archive);
  }
  crates.forEach(publish);

  return {
    config: {
      '.cargo/config.toml': `[source.crates-io]\nreplace-with = "loopback"\n[source.loopback]\nregistry = "sparse+${url}/index/"\n`,
    },
    requests,
    publish,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

const sha256 = (data: string | Buffer) => createHash('sha256').update(data).digest('hex');

function indexPath(name: string): string {
  if (name.length <= 2) return `${name.length}/${name}`;
  if (name.length === 3) return `3/${name[0]}/${name}`;
  return `${name.slice(0, 2)}/${name.slice(2, 4)}/${name}`;
}

function pack({ name, dependencies = {}, ...crate }: Crate, version: string): Buffer {
  const tree = new Tree(fs.mkdtempSync(path.join(os.tmpdir(), 'thaw-crate-')));
  try {
    const table = Object.entries(dependencies).map(([name, req]) => `${name} = "${req}"\n`);
    tree.writeAll(
      under(`${name}-${version}`, {
        'Cargo.toml': manifest(name, `${crate.manifest ?? ''}\n[dependencies]\n${table.join('')}`, version),
        'src/lib.rs': library(`"${name} ${version}"`),
        ...crate.files,
      }),
    );
    const file = tree.path('archive');
    tar.create({ file, cwd: tree.root, gzip: true, portable: true, sync: true }, tree.list());
    return fs.readFileSync(file);
  } finally {
    tree.remove('.');
  }
}
