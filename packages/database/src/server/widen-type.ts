/** SQLite's types, which are wide, in the words of both servers. A type written with sql`` is left as it is. */
export function widenType(type: string): string {
  if (type === 'integer') return 'bigint';
  if (type === 'real') return 'double precision';
  if (type === 'json' || type === 'jsonb') return 'text';
  // Dates are ISO text everywhere, so that they come back as they went in.
  return /^(?:date|datetime|timestamp|timestamptz)(?:\(\d\))?$/.test(type) ? 'varchar(40)' : type;
}
