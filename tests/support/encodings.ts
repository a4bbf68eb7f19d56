const tables = new Map();

/** Node only decodes legacy encodings, so this turns its decoder round. */
function tableOf(encoding) {
  const decoder = new TextDecoder(encoding);
  const table = new Map();
  for (let lead = 0xfe; lead >= 0x81; lead--) {
    for (let trail = 0x40; trail <= 0xfe; trail++) {
      table.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
    }
  }
  for (let byte = 0; byte < 256; byte++) table.set(decoder.decode(Uint8Array.of(byte)), [byte]);
  return table;
}

/** `text` as an editor would save it. A byte-order mark is a `\ufeff` in the text. */
export function encode(text, encoding) {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  if (encoding.startsWith('utf-32')) {
    const bytes = Buffer.from(Uint32Array.from(text, (sign) => sign.codePointAt(0)).buffer);
    return encoding.endsWith('be') ? bytes.swap32() : bytes;
  }
  if (!tables.has(encoding)) tables.set(encoding, tableOf(encoding));
  return Buffer.from([...text].flatMap((sign) => [...tables.get(encoding).get(sign)]));
}
