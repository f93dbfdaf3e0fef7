import { once } from 'node:events';
import { createServer, type AddressInfo, type Server } from 'node:net';

export interface Address {
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
}

/** Resolves to the server's URL. `variables` names the settings to blame when the address cannot be had. */
export async function listen(server: Server, { host, port }: Address, variables: string): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'the port is in use' : message;
    throw new Error(`cannot listen on ${host}:${port} (${variables}): ${reason}`, { cause });
  }
  const bound = server.address() as AddressInfo;
  return `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`;
}

/** For a server that cannot be given port 0: finds a free one on loopback. */
export async function freePort(): Promise<number> {
  const probe = createServer();
  await listen(probe, { host: '127.0.0.1', port: 0 }, 'PORT');
  const bound = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return bound.port;
}
