import { BadRequestHttpError, HttpError } from './http-error.ts';

export type BodyLimits = Readonly<{
  /** The largest request body, in bytes. The default is 1 MiB. */
  bodyLimit?: number | undefined;
  /** How deep a JSON body may nest. The default is 64. */
  jsonDepth?: number | undefined;
  /** How many fields a form may have. The default is 1,000. */
  formFields?: number | undefined;
}>;

const [QUOTE, BACKSLASH] = [0x22, 0x5c];

/** Deep nesting parses well enough, and then overflows the stack of whatever walks it. */
export function checkJsonDepth(json: string, limit = 64): void {
  if (json.length <= limit) return;
  for (let index = 0, depth = 0, inText = false; index < json.length; index++) {
    const code = json.charCodeAt(index);
    if (code === QUOTE) inText = !inText;
    else if (inText) index += code === BACKSLASH ? 1 : 0;
    else if (code === 0x5d || code === 0x7d) depth--;
    else if ((code === 0x5b || code === 0x7b) && ++depth > limit) {
      throw new BadRequestHttpError(`The request body nests more than ${limit} levels deep.`);
    }
  }
}

/** Counts without parsing, since the parsing is what would be slow. */
export function checkFormFields(body: Buffer, contentType: string, limit = 1000): void {
  const multipart = /^\s*multipart/i.test(contentType);
  const text = body.toString('latin1');
  const marks = multipart ? /\r\ncontent-disposition[ \t]*:/gi : /[^&]+/g;
  for (let count = 0; marks.test(text);) {
    if (++count > limit) throw new HttpError(413, `The form has more than ${limit} fields.`);
  }
  if (!multipart) checkPercentEncoding(text, 'form');
}

/** A percentage as people type it, such as `100%`, is the one `%` that may start no escape. */
const PERCENTAGE = /(?<!%[\da-f]?)(\d)%(?=$|[/&+]|%20)/gi;

export function checkPercentEncoding(text: string, part: 'query' | 'form'): void {
  if (!text.includes('%')) return;
  try {
    decodeURIComponent(text.replace(PERCENTAGE, '$1'));
  } catch (cause) {
    throw new BadRequestHttpError(`The ${part} has malformed percent-encoding. Write a % as %25.`, { cause });
  }
}
