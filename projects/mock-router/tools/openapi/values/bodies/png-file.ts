import { crc32, deflateSync } from 'node:zlib';

const SIZE = 64;

/** A square of one calm color. */
export function pngFile(): Buffer {
  const header = Buffer.from([0, 0, 0, SIZE, 0, 0, 0, SIZE, 1, 3, 0, 0, 0]);
  // One bit a pixel, after a filter byte for each line. Stored, since zlib builds compress differently.
  const pixels = deflateSync(Buffer.alloc(SIZE * (1 + SIZE / 8)), { level: 0 });
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('PLTE', Buffer.from([0x44, 0x77, 0xaa])),
    chunk('IDAT', pixels),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}
