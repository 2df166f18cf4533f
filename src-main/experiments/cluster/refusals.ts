import { InputError } from '@shared/input/diagnostic'
import { errorCode } from '../../failure'
import type { ClusterAddress } from './address'

/** Redis answered and said no, so waiting will not help. */
export class RefusedError extends InputError {}

/** Answers that end by themselves: a server that is loading, full, or in the midst of a failover. */
const PASSING =
  /^(LOADING|BUSY|OOM|READONLY|MASTERDOWN|MISCONF|NOREPLICAS|TRYAGAIN|ERR max number of clients)/
const CERTIFICATE = /CERT|UNABLE_TO_VERIFY|UNABLE_TO_GET_ISSUER|^ERR_SSL_|^ERR_TLS_/

/** Whether the server gave a reason, as opposed to no answer. */
export const isAnswer = (error: unknown): boolean =>
  (error as Error).name === 'ReplyError' || CERTIFICATE.test(errorCode(error))

/** The server's words. It may go on to quote the command, password and all, or its script. */
function reasonOf({ message }: Error, { connection: { password } }: ClusterAddress): string {
  const reason = message.split(/, with args| script: |\n/)[0].slice(0, 200)
  return (password ? reason.replaceAll(password, '…') : reason).replace(/[.\s]+$/, '')
}

function hintFor(message: string): string {
  if (/^NOPERM|ACL|can't (access|run)/.test(message))
    return 'Give the user ~bull:seqwright-* &seqwright-* +@all -@dangerous.'
  return 'Check the database number, and that Redis is one server of version 6.2 or later.'
}

/** Says what went wrong with Redis. It is a `RefusedError` if only a person can put it right. */
export function explainRedisError(error: unknown, address: ClusterAddress): InputError {
  if (error instanceof InputError) return error
  const { shown } = address
  const { name, message } = error as Error
  if (/^(WRONGPASS|NOAUTH|ERR AUTH|ERR invalid password)/.test(message)) {
    return new RefusedError(`Redis at ${shown} did not accept the user name and password.`, {
      hint: 'Give them as redis://user:password@host.',
    })
  }
  if (CERTIFICATE.test(errorCode(error))) {
    return new RefusedError(`TLS to Redis at ${shown} failed: ${reasonOf(error as Error, address)}.`, {
      hint: "Use the host name in its certificate, and add its authority to the system's store or to NODE_EXTRA_CA_CERTS.",
    })
  }
  if (name === 'ReplyError') {
    const answer = `Redis at ${shown} answers "${reasonOf(error as Error, address)}".`
    return PASSING.test(message)
      ? new InputError(answer)
      : new RefusedError(answer, { hint: hintFor(message) })
  }
  const reason = name === 'AbortError' ? 'no answer' : errorCode(error) || 'not a Redis server'
  return new InputError(`Redis cannot be reached at ${shown} (${reason}).`, {
    hint: 'Check the address, and that Redis is running.',
  })
}

export const sentenceFor = (error: unknown, address: ClusterAddress): string =>
  explainRedisError(error, address).diagnostics[0].message
