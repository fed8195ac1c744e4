/**
 * Azure's client, through which the toolkit uploads, cuts a query value at its first `=`. GitHub escapes the
 * padding of its signatures; nektos/act does not, and then refuses the upload. The toolkit offers no way to
 * the signed URL, so it is mended where the toolkit hands it to Azure's client.
 */
export async function keepSignaturesWhole(): Promise<void> {
  const { BlobClient, BlockBlobClient } = await import('@azure/storage-blob');
  BlobClient.prototype.getBlockBlobClient = function (this: InstanceType<typeof BlobClient>) {
    const url = this.url.replace(/(?<=[?&]sig=)[^&]+/, (signature) => signature.replaceAll('=', '%3D'));
    return new BlockBlobClient(url);
  };
}
