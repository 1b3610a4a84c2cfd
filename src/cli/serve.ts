import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../library';
import { asNumber, asText, messageIn, parse, UsageError } from './args';
import type { Command } from './commands';
import { CONTENT_SECURITY_POLICY } from './security-policy';

const LOOPBACK = '127.0.0.1';
/** Browser storage belongs to an address, so the port stays the same from run to run where it can. */
const USUAL_PORT = 4780;

const listen = (server: Server, port: number): Promise<void> =>
  new Promise((resolve, reject) => server.once('error', reject).listen(port, LOOPBACK, resolve));

function portFrom(argv: string[]): number | undefined {
  const { files, options } = parse<{ port?: string }>(argv, { port: asText }, ['port']);
  if (files.length > 0) throw new UsageError(`There is no command "${files[0]}".`);
  const port = options.port === undefined ? undefined : asNumber(options.port);
  if (port === undefined || (Number.isInteger(port) && port >= 0 && port <= 65_535)) return port;
  throw new UsageError(`--port must be a whole number from 0 to 65535, not "${options.port}".`);
}

export const serveCommand: Command = async (argv) => {
  const port = portFrom(argv);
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
    if (port !== undefined) throw new InputError(`Cannot serve on port ${port}: ${messageIn(error)}`);
    console.error(
      `Port ${USUAL_PORT} is taken. Plans that the browser saved under it will not show at this address.`,
    );
    await listen(server, 0);
  }
  console.log(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
  console.error('Meshplan is running at that address. Ctrl+C stops it.');
  return '';
};
