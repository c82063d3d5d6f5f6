import { isUtf8 } from 'node:buffer';
import { MortiseError } from '../mortise-error.ts';

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and gives text with `\n` line ends. */
export function decodeText(bytes: Buffer, file: string): string {
  const encoding = detectEncoding(bytes);
  const refuse = (line: number, message: string): never => {
    const source = { file, line, column: 1 };
    throw new MortiseError({ code: 'YAML_ENCODING', message, source, hint: 'Save the file as UTF-8.' });
  };
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== 'utf-8') return refuse(1, 'The file starts as UTF-16, but is cut short or damaged.');
    const lines = bytes.toString('latin1').split(/\r\n?|\n/);
    const line = lines.findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1;
    return refuse(line, 'This line is not UTF-8. The file seems to be in a legacy code page, such as Windows-1252.');
  }
  text = text.replace(/\r\n?/g, '\n');
  const zero = text.indexOf('\0');
  if (zero === -1) return text;
  return refuse(
    text.slice(0, zero).split('\n').length,
    'The file holds a zero byte, so it is not UTF-8 or UTF-16 text.',
  );
}

function detectEncoding([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}
