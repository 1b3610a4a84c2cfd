import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError, messageOf } from '../plan/input-error';
import { Args, EXIT_DONE, UsageError } from './args';
import { CONTENT_SECURITY_POLICY } from './security-policy';

const LOOPBACK = '127.0.0.1';
/** Browser storage belongs to an address, so the port stays the same from run to run where it can. */
const USUAL_PORT = 4780;

const listen = (server: Server, port: number): Promise<void> =>
  new Promise((resolve, reject) => server.once('error', reject).listen(port, LOOPBACK, resolve));

export async function serveCommand(argv: string[]): Promise<number> {
  const args = new Args(argv, ['port']);
  if (args.files.length > 0) throw new UsageError(`There is no command "${args.files[0]}".`);
  const port = args.whole('port', 0, 65_535);
  // The page carries the policy too, but only a header reaches the workers.
  const setHeaders = (response: ServerResponse): unknown =>
    response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
  // `dev` looks files up on each request, so a rebuild needs no restart.
  const server = createServer(
    sirv(fileURLToPath(new URL('../app', import.meta.url)), { dev: true, etag: true, setHeaders }),
  );
  try {
    await listen(server, port ?? USUAL_PORT);
  } catch (error) {
    if (port !== undefined) throw new InputError(`Cannot serve on port ${port}: ${messageOf(error)}`);
    console.error(
      `Port ${USUAL_PORT} is taken. Plans that the browser saved under it will not show at this address.`,
    );
    await listen(server, 0);
  }
  console.log(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
  console.error('Meshplan is running at that address. Ctrl+C stops it.');
  return EXIT_DONE;
}
