const FORMATS = new Map([
  ['text/html', 'html'],
  ['application/xhtml+xml', 'html'],
  ['text/plain', 'txt'],
  ['text/css', 'css'],
  ['text/csv', 'csv'],
  ['text/javascript', 'js'],
  ['application/javascript', 'js'],
  ['application/x-javascript', 'js'],
  ['application/json', 'json'],
  ['application/x-json', 'json'],
  ['application/ld+json', 'jsonld'],
  ['application/vnd.api+json', 'api_json'],
  ['text/xml', 'xml'],
  ['application/xml', 'xml'],
  ['application/x-xml', 'xml'],
  ['application/rdf+xml', 'rdf'],
  ['application/atom+xml', 'atom'],
  ['application/rss+xml', 'rss'],
  ['application/yaml', 'yaml'],
  ['application/octet-stream', 'bin'],
  ['application/x-www-form-urlencoded', 'form'],
  ['multipart/form-data', 'form'],
]);

/** The name that `_content_type_format` has for a Content-Type header. */
export function formatOfContentType(header: string | null | undefined): string | undefined {
  return header ? FORMATS.get(header.split(';', 1)[0]!.trim().toLowerCase()) : undefined;
}
