import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { compare } from './lib/compare.mjs';
import { findNode, installPeers } from './lib/install.mjs';
import { formatRow } from './lib/report.mjs';

const USAGE = 'npm run bench -- [NAME...] [--json] [--node 20 --node 24] [--rounds 9] [--profile DIR]';
const FEWEST_ROUNDS = 7;
const namesIn = (folder) =>
  readdirSync(join(import.meta.dirname, folder)).flatMap((file) => /^(.+)\.mjs$/.exec(file)?.[1] ?? []);
const fileOf = (folder, name) => join(import.meta.dirname, folder, `${name}.mjs`);

/** Those in scale/ have no peer. Each runs once, and only when it is named. */
async function measureScale(name, node) {
  const { stdout } = await promisify(execFile)(node.path, [fileOf('lib', 'measure-process'), fileOf('scale', name)], {
    env: { ...process.env, ...node.env },
  });
  return JSON.parse(stdout);
}

function chooseRows(names) {
  const all = [...namesIn('rows'), ...namesIn('scale')];
  const chosen = names.flatMap((name) => {
    const rows = all.filter((row) => row === name || row.startsWith(`${name}-`));
    if (rows.length === 0) throw new Error(`There is no benchmark "${name}". Choose from ${all.join(', ')}.`);
    return rows;
  });
  return names.length > 0 ? [...new Set(chosen)] : namesIn('rows');
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      json: { type: 'boolean' },
      node: { type: 'string', multiple: true, default: [process.versions.node] },
      rounds: { type: 'string', default: '9' },
      profile: { type: 'string' },
    },
  });
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < FEWEST_ROUNDS) {
    throw new Error(`--rounds takes a whole number from ${FEWEST_ROUNDS} up.`);
  }
  const names = chooseRows(positionals);
  const nodes = values.node.map(findNode);
  installPeers();
  // Reading these adds the same time to every start, which would bring each ratio nearer to 1.
  delete process.env.NODE_EXTRA_CA_CERTS;

  const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${process.platform}`;
  if (!values.json) console.log(`${machine}. Medians of ${rounds} rounds, with the lowest and highest.\n`);
  const rows = [];
  for (const node of nodes) {
    for (const name of names) {
      const options = { node, rounds, profile: values.profile && resolve(values.profile) };
      const running = namesIn('scale').includes(name)
        ? measureScale(name, node)
        : compare(fileOf('rows', name), options);
      const result = await running.catch(({ message }) => ({ error: message }));
      rows.push({ name, node: node.version, ...result });
      if (result.error) process.exitCode = 1;
      if (!values.json) console.log(formatRow(rows.at(-1)));
    }
  }
  if (values.json) console.log(JSON.stringify({ machine, rounds, rows }, null, 2));
}

await main().catch(({ message }) => {
  console.error(`${message}\nUsage: ${USAGE}`);
  process.exitCode = 1;
});
