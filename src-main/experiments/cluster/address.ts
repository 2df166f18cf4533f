import { isIP } from 'node:net'
import tls from 'node:tls'
import { InputError } from '@shared/input/diagnostic'

export interface ClusterAddress {
  /** The only form that may be shown or stored: it has no password. */
  shown: string
  connection: { host: string; port: number; db: number; username?: string; password?: string; tls?: object }
}

const DEFAULT_PORT = 6379

/** A server that hosts several names needs to be told which. A company's own authority is in the system's store. */
const tlsFor = (host: string): object => ({
  servername: isIP(host) ? undefined : host,
  // Node has this from 22.15.
  ca: tls.getCACertificates && [...tls.getCACertificates('default'), ...tls.getCACertificates('system')],
})

/** No error here repeats the text: a password may be anywhere in an address that does not parse. */
export function parseClusterAddress(text: string): ClusterAddress {
  const refuse = (): never => {
    throw new InputError('The cluster address is not a Redis URL.', {
      hint: 'Write redis://[user:password@]host[:port][/database], and percent-encode / ? # % in the password.',
    })
  }
  const decode = (part: string): string | undefined => {
    try {
      return decodeURIComponent(part) || undefined
    } catch {
      return refuse()
    }
  }
  const url = URL.parse(text.trim()) ?? refuse()
  const { protocol, hostname, host, pathname } = url
  if (!/^rediss?:$/.test(protocol) || !hostname || !/^(\/\d*)?$/.test(pathname) || url.search || url.hash)
    refuse()

  // In redis://word@host, some clients take the word for a password. So it is never shown either.
  const [username, password] = [
    decode(url.username),
    decode(url.password) ?? process.env.SEQWRIGHT_QUEUE_PASSWORD,
  ]
  const db = Number(pathname.slice(1))
  const server = hostname.replace(/^\[|\]$/g, '')
  return {
    shown: `${protocol}//${host}${db > 0 ? `/${db}` : ''}`,
    connection: {
      host: server,
      port: Number(url.port || DEFAULT_PORT),
      db,
      ...(password === undefined ? { password: username } : { username, password }),
      ...(protocol === 'rediss:' && { tls: tlsFor(server) }),
    },
  }
}
