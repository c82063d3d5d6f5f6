import { pathToFileURL } from 'node:url';

const { title, measure } = await import(pathToFileURL(process.argv[2]).href);
console.log(JSON.stringify({ title, figures: await measure() }));
