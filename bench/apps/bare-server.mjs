// Sends the headers and the body that it finds in the file, to every request.
import { AsyncLocalStorage } from 'node:async_hooks';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const { headers, body } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const bytes = Buffer.from(body);
const send = (_, response) => response.writeHead(200, headers).end(bytes);
const storage = process.argv[3] === 'in-context' && new AsyncLocalStorage();
createServer(storage ? (request, response) => storage.run(request, send, request, response) : send).listen(
  Number(process.env.PORT),
  '127.0.0.1',
);
