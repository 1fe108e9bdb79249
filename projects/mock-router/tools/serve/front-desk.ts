import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { MEGABYTE } from '../io/read-text';
import { CONTROL_PATH } from './contract/control-path';
import { ControlApi } from './control/control-api';
import { sendDashboard } from './control/dashboard-page';
import { DashboardPort } from './control/dashboard-port';
import { type DoorHost, HttpDoor } from './door/http-door';
import { NodeTransport } from './door/node-transport';
import { toBody } from './door/read-call';
import { hasBody, readBody } from './http/read-body';
import { readTarget } from './http/read-target';
import { Refusal, refuseUpgrade } from './http/refusal';
import { Sender } from './http/sender';
import { MOCKATON_PATH, MockatonApi } from './mockaton/mockaton-api';
import type { ServerParts } from './mockaton/mockaton-state';

const CONTROL = new RegExp(`^(${CONTROL_PATH}|${MOCKATON_PATH})(?:/([^?]*))?(?:\\?(.*))?$`, 's');

/** Takes each request past the guards, and then to the control calls or to the mocks. */
export class FrontDesk {
  readonly #api: ControlApi;
  readonly #mockaton: MockatonApi;
  #dashboard?: DashboardPort;

  constructor(
    private readonly parts: ServerParts & DoorHost,
    private readonly maxBodyMegabytes: number,
  ) {
    this.#api = new ControlApi(parts.mocks, parts.folder, parts.saver);
    this.#mockaton = new MockatonApi(parts);
  }

  attach(server: Server): void {
    const take = (request: IncomingMessage, response: ServerResponse): void =>
      this.#request(request, response);
    server.on('request', take).on('checkContinue', take);
    server.on('upgrade', (request, socket, head) => {
      if (/^websocket$/i.test(request.headers.upgrade ?? '')) this.#upgrade(request, socket, head);
      else ignoreUpgrade(server, request, socket, head);
    });
  }

  #request(request: IncomingMessage, response: ServerResponse): void {
    const { guards } = this.parts;
    const { origin } = request.headers;
    let sender = new Sender(response);
    const fail = (error: unknown): void => sender.refuse(asRefusal(error));
    try {
      const control = this.#admit(request);
      if (origin && (control || guards.allows(request))) sender = new Sender(response, origin);

      if (
        origin &&
        request.method === 'OPTIONS' &&
        request.headers['access-control-request-method']
      ) {
        if (!control) guards.checkOrigin(request);
        sender.preflight(request);
      } else if (control) {
        this.#control(control, sender).catch(fail);
      } else if (hasBody(request)) {
        readBody(response, this.maxBodyMegabytes)
          .then(
            async (bytes) => new HttpDoor(sender, this.parts, await toBody(request, bytes), bytes),
          )
          .then((door) => this.#enter(door))
          .catch(fail);
      } else {
        this.#enter(new HttpDoor(sender, this.parts));
      }
    } catch (error) {
      fail(error);
    }
  }

  /** Throws for a request that may not enter. Returns the parts of a control call's URL. */
  #admit(request: IncomingMessage): string[] | undefined {
    const { guards, uplink } = this.parts;
    const control = CONTROL.exec(readTarget(request))?.slice(1);
    guards.checkHost(request.headers.host);
    if (control) guards.checkControl(request);
    if (request.headers.via?.includes(uplink.via)) {
      throw new Refusal(508, 'The proxy leads back to this server. Give it another target.');
    }
    return control;
  }

  #enter(door: HttpDoor): void {
    this.parts.mocks.current.pipeline.run(door, door.lifetime);
  }

  async #control([mount, name = '', query = '']: string[], sender: Sender): Promise<void> {
    const body = await readBody(sender.response, this.maxBodyMegabytes);
    if (mount === MOCKATON_PATH) return this.#mockaton.answer(name, body, sender);
    if (!sendDashboard(name, sender)) await this.#api.answer(name, query, body, sender);
  }

  #upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const { guards, mocks } = this.parts;
    const maxPayload = this.maxBodyMegabytes * MEGABYTE;
    socket.on('error', () => socket.destroy());
    try {
      const control = this.#admit(request);
      if (!control) {
        // CORS does not cover sockets, so the server must refuse a foreign page itself.
        guards.checkOrigin(request);
        const transport = new NodeTransport({ request, socket, head, maxPayload }, this.parts);
        return transport.enter(mocks.current.injector);
      }
      if (request.url !== `${CONTROL_PATH}/port`) throw new Refusal(404, 'This is no socket.');
      const dashboard = (this.#dashboard ??= new DashboardPort(mocks));
      const server = new WebSocketServer({ noServer: true, maxPayload });
      server.handleUpgrade(request, socket, head, (client) => dashboard.accept(client));
    } catch (error) {
      const { status, body } = asRefusal(error);
      refuseUpgrade(socket, status, ['content-type: application/json'], body);
    }
  }
}

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  console.error(error);
  return new Refusal(500, `The request failed: ${(error as Error)?.message}`);
}

/** Java and `curl --http2` offer HTTP/2 with a plain request. Node's parser gets it again without. */
function ignoreUpgrade(
  server: Server,
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): void {
  const { method, url, httpVersion, headersDistinct } = request;
  const lines = Object.entries(headersDistinct).flatMap(([name, values = []]) =>
    name === 'upgrade' ? [] : values.map((value) => `${name}: ${value}`),
  );
  const text = [`${method} ${url} HTTP/${httpVersion}`, ...lines, '', ''].join('\r\n');
  socket.unshift(Buffer.concat([Buffer.from(text, 'latin1'), head]));
  server.emit('connection', socket);
}
