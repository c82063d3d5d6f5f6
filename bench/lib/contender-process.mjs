// Each contender has a process of its own, so that none pays for another's garbage, hooks or call sites.
import { pathToFileURL } from 'node:url';

const [file, name] = process.argv.slice(2);
const { contenders } = await import(pathToFileURL(file).href);
let contender;

async function answer(request) {
  if (request === 'round') return contender.round();
  contender = await contenders[name]();
  return {};
}

process.on('message', (request) => {
  answer(request).then(
    (result) => process.send({ result }),
    (error) => process.send({ error: error?.stack ?? String(error) }),
  );
});
process.once('disconnect', () => void Promise.resolve(contender?.close?.()).finally(() => process.exit()));
// Ctrl-C ends the parent too, and the disconnection then cleans up.
process.on('SIGINT', () => {});
