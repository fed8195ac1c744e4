/**
 * Takes what the store's connection knows from the main step to the post step. That can hold credentials, so it lies
 * encrypted in a file, and the runner's state has only the key: a debug log shows the state, and a later step may well
 * archive the file.
 */
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import type { Carried } from '../store/connection.js';
import { remove } from '../system/files.js';
import { orWarn, scratchDirectory } from './runner.js';

const CIPHER = 'aes-256-gcm';
/** A key is used once. */
const NONCE = Buffer.alloc(12);
const TAG_BYTES = 16;

export function leaveCarried(carried: Carried): void {
  if (!carried.hasGivenUp && !carried.awsVariables) return;
  orWarn("keep the store's state for the post step", () => {
    const key = randomBytes(32);
    const cipher = createCipheriv(CIPHER, key, NONCE);
    const sealed = [cipher.update(JSON.stringify(carried)), cipher.final(), cipher.getAuthTag()];
    const file = path.join(scratchDirectory(), `cargo-thaw-store-${randomBytes(8).toString('hex')}`);
    fs.writeFileSync(file, Buffer.concat(sealed), { mode: 0o600, flag: 'wx' });
    core.saveState('storeFile', file);
    core.saveState('storeSeal', key.toString('hex'));
  });
}

/** Removes the file. */
export function takeCarried(): Carried | undefined {
  const file = core.getState('storeFile');
  if (!file) return undefined;
  return orWarn("read the store's state from the main step", () => {
    const sealed = fs.readFileSync(file);
    remove(file);
    const decipher = createDecipheriv(CIPHER, Buffer.from(core.getState('storeSeal'), 'hex'), NONCE);
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    const text = Buffer.concat([decipher.update(sealed.subarray(0, -TAG_BYTES)), decipher.final()]);
    return JSON.parse(text.toString()) as Carried;
  });
}
