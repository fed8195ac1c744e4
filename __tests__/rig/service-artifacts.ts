/** GitHub's artifact service, as far as uploading goes. */
import { statSync } from 'node:fs';
import type { Blobs } from './service-blobs.js';
import { Refusal, type Exchange, type Route } from './service-wire.js';

export interface StoredArtifact {
  id: number;
  runId: string;
  name: string;
  file: string;
  size: number;
  /** Absent when the client left retention to the repository's default. */
  retentionDays: number | undefined;
}

interface Request {
  workflow_run_backend_id: string;
  name: string;
  expires_at?: string;
}

const DAY_MS = 86_400_000;

export function artifactRoutes(artifacts: StoredArtifact[], blobs: Blobs): Route[] {
  const started: StoredArtifact[] = [];
  const named = (request: Request) => (artifact: StoredArtifact) =>
    artifact.runId === request.workflow_run_backend_id && artifact.name === request.name;

  async function create(exchange: Exchange) {
    const request = await exchange.body<Request>();
    const { name, expires_at: expiry } = request;
    await exchange.admit('artifact-create', name);
    if (artifacts.some(named(request))) {
      throw new Refusal(409, 'an artifact with this name already exists on the workflow run');
    }
    const { file, url } = blobs.create({ key: name, upload: 'artifact-upload' });
    const retentionDays = expiry ? Math.round((Date.parse(expiry) - Date.now()) / DAY_MS) : undefined;
    const runId = request.workflow_run_backend_id;
    started.unshift({ id: started.length + 1, runId, name, file, size: 0, retentionDays });
    exchange.reply(200, { ok: true, signed_upload_url: url });
  }

  async function finalize(exchange: Exchange) {
    const request = await exchange.body<Request>();
    await exchange.admit('artifact-finalize', request.name);
    const artifact = started.find(named(request));
    if (!artifact) throw new Refusal(404, 'no such artifact');
    if (artifacts.some(named(request))) throw new Refusal(409, 'the artifact is already finalized');
    artifacts.push({ ...artifact, size: statSync(artifact.file).size });
    exchange.reply(200, { ok: true, artifact_id: String(artifact.id) });
  }

  return [
    [/^POST \/twirp\/.*ArtifactService\/CreateArtifact$/, create],
    [/^POST \/twirp\/.*ArtifactService\/FinalizeArtifact$/, finalize],
  ];
}
