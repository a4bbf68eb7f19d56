import type { ZSTDDecoder } from 'zstddec';
import { DownloadError, type Asset } from '../../runtime/assets.ts';
import { Memo } from '../../runtime/async.ts';

type Bytes = Uint8Array<ArrayBuffer>;

const decoders = new Memo<'zstd', ZSTDDecoder>();

function zstdDecoder(): Promise<ZSTDDecoder> {
  return decoders.get('zstd', async () => {
    const { ZSTDDecoder } = await import('zstddec').catch(() => {
      throw new DownloadError('network', 'the decoder');
    });
    const decoder = new ZSTDDecoder();
    await decoder.init();
    return decoder;
  });
}

/** Starts to fetch the decoder that `asset` will need. */
export function prepareDecoder({ encoding }: Asset): void {
  if (encoding === 'zstd') zstdDecoder().catch(() => {});
}

export async function decompress({ encoding, size }: Asset, bytes: Bytes): Promise<Bytes> {
  if (encoding === 'zstd') return (await zstdDecoder()).decode(bytes, size) as Bytes;
  const decoded = new Response(bytes).body!.pipeThrough(new DecompressionStream(encoding));
  return new Uint8Array(await new Response(decoded).arrayBuffer());
}
