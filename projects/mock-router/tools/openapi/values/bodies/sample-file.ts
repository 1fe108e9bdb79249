import { pngFile } from './png-file';

const TEXT = 'A sample file from the mock backend.';

const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1H0" fill="#47a"/></svg>';

/** A small file that opens. Every raster image is a PNG, which browsers tell by its content. */
export function sampleFile(type: string): Uint8Array {
  if (/svg/i.test(type)) return Buffer.from(SVG);
  // Photos and thumbnails are often declared as plain bytes, and any other download may be one.
  if (/^image\/|octet-stream/i.test(type)) return pngFile();
  if (/pdf/i.test(type)) return Buffer.from(pdf());
  // The end record alone, which is an archive with no entries.
  if (/[/+-]zip/i.test(type)) return Buffer.from('PK\x05\x06'.padEnd(22, '\0'));
  return Buffer.from(/json/i.test(type) ? `"${TEXT}"\n` : `${TEXT}\n`);
}

function pdf(): string {
  const drawing = `BT /F1 18 Tf 72 720 Td (${TEXT}) Tj ET`;
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    '<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F1 5 0 R>>>>>>',
    `<</Length ${drawing.length}>>\nstream\n${drawing}\nendstream`,
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>',
  ];
  let text = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, i) => {
    table += `${String(text.length).padStart(10, '0')} 00000 n \n`;
    text += `${i + 1} 0 obj\n${object}\nendobj\n`;
  });
  const trailer = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>`;
  return `${text}${table}${trailer}\nstartxref\n${text.length}\n%%EOF\n`;
}
