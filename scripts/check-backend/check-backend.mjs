import { checkResource, paramsFor } from './check-resource.mjs';
import { createClient } from './create-client.mjs';
import { findResources } from './find-resources.mjs';
import { loadDocument } from './load-document.mjs';

const ORDER = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** Checks the server at `origin` against a document. It knows nothing of how that server is made. */
export async function checkBackend(file, origin) {
  const document = loadDocument(file);
  const client = createClient(origin, document);
  const resources = findResources(document).sort((a, b) => a.path.length - b.path.length);
  const addresses = new Map();

  /** Choices of values for the parameters of a path, from the nearest resource above it. */
  function addressesFor(path) {
    const plain = path.replace(/\{[^}]+\}/g, '{}');
    const item = [...addresses.keys()].findLast(
      (it) => `${plain}/`.startsWith(`${it}/`) && addresses.get(it).length,
    );
    const count = plain.split('{}').length - 1;
    const choices = addresses.get(item)?.slice(0, 10) ?? [[]];
    return choices.map((known) => Array.from({ length: count }, (_, i) => known[i]));
  }

  const dead = [];
  let unreachable = 0;
  for (const resource of resources) {
    const result = await checkResource(client, resource, addressesFor(resource.path));
    addresses.set(resource.item, result.addresses);
    if (result.fault) dead.push(`${resource.path}: ${result.fault}`);
    if (result.isUnreachable) unreachable++;
  }
  // Then every operation once. What may remove rows goes last, and children before their parents.
  const rank = ({ method, path }) => ORDER.indexOf(method) * 1000 - path.length;
  for (const operation of [...document.operations].sort((a, b) => rank(a) - rank(b))) {
    await client.call(operation, { params: paramsFor(operation, addressesFor(operation.path)[0]) });
  }
  return { resources: resources.length - unreachable, unreachable, dead, ...client.tally };
}
