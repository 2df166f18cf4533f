import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { CALL_PATH, EVENTS_PATH } from '@shared/api/transport'
import { InputError } from '@shared/input/diagnostic'
import { errorCode } from '../failure'
import { Page, SECURITY_HEADERS } from '../page'
import type { App } from '../services/app'
import { serveCall, serveEvents } from './api'
import { createToken, isFromOwnPage, isToken } from './gate'

const ADDRESS = '127.0.0.1'

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${message}\n`)
}

/** Serves the window to an ordinary browser on this machine, under a path that only its user knows. */
export class BrowserHost {
  private readonly token = createToken()
  private ticket: string | undefined
  private readonly server = createServer((request, response) => {
    this.serve(request, response).catch(() => response.destroy())
  })

  constructor(
    private readonly app: App,
    private readonly page = new Page(),
  ) {}

  get url(): string {
    return `${this.origin}/${this.token}/`
  }

  private get origin(): string {
    return `http://${ADDRESS}:${(this.server.address() as AddressInfo).port}`
  }

  /** An address that leads in once. Other users can read a browser's command line, so it never gets the token. */
  createTicket(): string {
    this.ticket = createToken()
    return `${this.origin}/${this.ticket}`
  }

  async listen(port = 0): Promise<void> {
    try {
      await once(this.server.listen(port, ADDRESS), 'listening')
    } catch (error) {
      const reason = { EADDRINUSE: 'in use', EACCES: 'reserved' }[errorCode(error)]
      if (!reason) throw error
      throw new InputError(`Port ${port} is ${reason}.`, { hint: 'Choose another, or leave out --port.' })
    }
  }

  close(): void {
    this.server.close()
    this.server.closeAllConnections()
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeaders(new Map(Object.entries({ ...SECURITY_HEADERS, 'cache-control': 'no-store' })))
    if (!isFromOwnPage(request.headers)) return refuse(response, 403, 'Only this machine may ask.')
    const [, key = '', ...rest] = request.url!.split('?')[0].split('/')
    const ticketed = this.ticket !== undefined && isToken(key, this.ticket)
    if (ticketed) this.ticket = undefined
    else if (!isToken(key, this.token))
      return refuse(response, 403, 'Open the address that Seqwright printed.')
    if (ticketed || rest.length === 0)
      return void response.writeHead(303, { location: `/${this.token}/` }).end()
    return this.route(rest.join('/'), request, response)
  }

  private async route(path: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const isCall = path.startsWith(CALL_PATH)
    if (request.method !== (isCall ? 'POST' : 'GET')) return refuse(response, 405, 'Method not allowed.')
    if (isCall) return serveCall(this.app, path.slice(CALL_PATH.length), request, response)
    if (path === EVENTS_PATH) return serveEvents(this.app, response)
    const file = await this.page.read(path)
    if (file) response.writeHead(200, { 'content-type': file.type }).end(file.body)
    else refuse(response, 404, 'Not found.')
  }
}
