/** Where runs are to be done. The password lives only here, in the page's memory. */
export interface QueueChoice {
  remote: boolean
  address: string
  password: string
}

export const queueChoice = (address: string | null = null): QueueChoice => ({
  remote: address !== null,
  address: address ?? '',
  password: '',
})

export function queueUrl({ remote, address, password }: QueueChoice): string | undefined {
  if (!remote) return undefined
  const url = address.includes('://') ? address.trim() : `redis://${address.trim()}`
  if (password === '') return url
  return url.replace(
    /:\/\/(?:([^:@/]*)[^@/]*@)?/,
    (_, user = '') => `://${user}:${encodeURIComponent(password)}@`,
  )
}
