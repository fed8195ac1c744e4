import type { S3Client } from '@aws-sdk/client-s3';
import { remember } from '../../system/collections.js';
import { UserError } from '../../system/errors.js';
import type { StoreSettings } from '../store.js';
import { Http } from '../wire/http.js';
import { connect } from './client.js';
import { isAboutCredentials, NO_CREDENTIALS } from './errors.js';
import { awsVariablesIn, variablesToTry, type AwsVariables } from './variables.js';

/**
 * A client for each of the job's credentials. It connects at first use: a fork's pull request has no secrets, and that
 * must cost it only the cache.
 */
export class Clients {
  private readonly http: Http;
  private readonly candidates: AwsVariables[];
  private readonly connected = new Map<AwsVariables, Promise<S3Client>>();

  constructor(private readonly settings: StoreSettings) {
    this.http = new Http(settings.patience, false);
    this.candidates = variablesToTry(settings.earlierAwsVariables, awsVariablesIn(process.env));
  }

  /** Where all are refused, rejects with the first refusal, since those credentials are the ones meant for the store. */
  async use<T>(action: (client: S3Client) => Promise<T>): Promise<T> {
    let refusal: unknown;
    for (const env of this.candidates) {
      try {
        return await action(
          await remember(this.connected, env, () => connect(env, this.http, this.settings.patience)),
        );
      } catch (error) {
        if (!isAboutCredentials(error)) throw error;
        refusal ??= error;
      }
    }
    throw (refusal as Error | undefined) ?? new UserError(NO_CREDENTIALS);
  }
}
