import { DownloadError, type Asset } from '../../runtime/assets.ts';
import { Memo } from '../../runtime/async.ts';

type Bytes = Uint8Array<ArrayBuffer>;
type Decoder = typeof import('brotli-dec-wasm/web');

const decoders = new Memo<'brotli', Decoder>();

function nativeStream(encoding: Asset['encoding']): DecompressionStream | undefined {
  try {
    return new DecompressionStream(encoding as CompressionFormat);
  } catch {
    return undefined;
  }
}

function brotliDecoder(): Promise<Decoder> {
  return decoders.get('brotli', async () => {
    try {
      const decoder = await import('brotli-dec-wasm/web');
      await decoder.default();
      return decoder;
    } catch {
      throw new DownloadError('network', 'the Brotli decoder');
    }
  });
}

/** Starts to fetch the decoder that `asset` will need, if the browser has none of its own. */
export function prepareDecoder({ encoding }: Asset): void {
  if (encoding === 'brotli' && !nativeStream(encoding)) brotliDecoder().catch(() => {});
}

export async function decompress({ encoding }: Asset, bytes: Bytes): Promise<Bytes> {
  const stream = nativeStream(encoding);
  if (!stream) return (await brotliDecoder()).decompress(bytes) as Bytes;
  const decoded = new Response(new Response(bytes).body!.pipeThrough(stream));
  return new Uint8Array(await decoded.arrayBuffer());
}
